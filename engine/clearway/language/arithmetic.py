"""Numbers"""

from __future__ import annotations

import calendar
import math
from collections.abc import Callable, Sequence
from functools import reduce
from typing import Any

import numpy as np

from clearway.language import spans
from clearway.language.absence import Fault, NotApplicable
from clearway.language.display import as_date, from_date
from clearway.language.functions import CORE
from clearway.language.types import NUMBER, Quantity, Type, TypeMismatch, common_type
from clearway.language.units import BEARINGS, Unit


def quantity_of(types: Sequence[Type]) -> Quantity:
    """The one kind of quantity that all the arguments share."""
    shared = reduce(common_type, types)
    if not isinstance(shared, Quantity):
        raise TypeMismatch(f"it needs a number or a quantity, not {shared}")
    return shared


def _amount(types: Sequence[Type]) -> Quantity:
    shared = quantity_of(types)
    if shared.unit.step:
        raise TypeMismatch(f"it cannot be applied to {shared}", "Take a difference first.")
    return shared


def _averaged(types: Sequence[Type]) -> Quantity:
    shared = quantity_of(types)
    if str(shared.unit) in BEARINGS:
        raise TypeMismatch("bearings have no average", "Write first + (second - first) / 2.")
    return shared


def _stepped(types: Sequence[Type]) -> Type:
    value = quantity_of(types[:1])
    if value.unit.zero:
        raise TypeMismatch(f"it cannot round {value}", "Round number(value, degF) instead.")
    step = quantity_of([types[1], Quantity(value.unit.step or value.unit)])
    return value if value.unit.step else step


def _root(types: Sequence[Type]) -> Type:
    unit = _amount(types).unit
    if any(power % 2 for _, power in unit.dimension):
        raise TypeMismatch(f"{types[0]} has no square root", "Strip the unit with number().")
    if not unit.dimension:
        return NUMBER
    if all(power % 2 == 0 for _, power in unit.powers):
        return Quantity(Unit(tuple((name, power // 2) for name, power in unit.powers)))
    base = {"length": "ft", "angle": "deg", "time": "s", "temperature_difference": "delta_degC"}
    return Quantity(Unit(tuple((base[name], power // 2) for name, power in unit.dimension)))


def _some(values: tuple[Any, ...]) -> tuple[Any, ...]:
    if not values:
        raise NotApplicable("the list is empty")
    return values


def _on_domain(name: str, function: Callable[[Any], Any], value: Any, low: float, high: float = math.inf) -> Any:
    """A rising function that is defined from low to high only."""
    if not isinstance(value, spans.Span) and not low - spans.TOLERANCE <= value <= high + spans.TOLERANCE:
        raise Fault(f"{name}() is not defined for {value:g}")
    if isinstance(value, spans.Span) and value.low is value.high:
        return spans.rising(function, value)
    return spans.rising(lambda x: function(np.clip(x, low, high)), value)


@CORE.function("max(values...) -> the same quantity", quantity_of, spans=True)
def _max(*values: Any) -> Any:
    """The greatest. Of an empty list, it does not apply."""
    return spans.greatest(_some(values))


@CORE.function("min(values...) -> the same quantity", quantity_of, spans=True)
def _min(*values: Any) -> Any:
    """The least. Of an empty list, it does not apply."""
    return spans.least(_some(values))


@CORE.function("clamp(value, low, high) -> the same quantity", quantity_of, spans=True)
def _clamp(value: Any, low: Any, high: Any) -> Any:
    """The value, held between low and high."""
    return spans.least([spans.greatest([value, low]), high])


@CORE.function("sum(values...) -> the same quantity", _amount, spans=True)
def _sum(*values: Any) -> Any:
    """The total."""
    return reduce(spans.add, values, 0.0)


@CORE.function("mean(values...) -> the same quantity", _averaged, spans=True)
def _mean(*values: Any) -> Any:
    """The average. Of an empty list, it does not apply."""
    return spans.divide(_sum(*_some(values)), len(values))


@CORE.function("abs(value) -> the same quantity", _amount, spans=True)
def _abs(value: Any) -> Any:
    """The size, without its sign."""
    return spans.absolute(value)


@CORE.function("round_up(value, step) -> the same quantity", _stepped, spans=True)
def _round_up(value: Any, step: float) -> Any:
    """The next multiple of the step. An exact multiple stays as it is."""
    return spans.rounded(value, step, "up")


@CORE.function("round_down(value, step) -> the same quantity", _stepped, spans=True)
def _round_down(value: Any, step: float) -> Any:
    """The multiple of the step at or below the value."""
    return spans.rounded(value, step, "down")


@CORE.function("round_nearest(value, step) -> the same quantity", _stepped, spans=True)
def _round_nearest(value: Any, step: float) -> Any:
    """The nearest multiple of the step. A tie goes up."""
    return spans.rounded(value, step, "nearest")


@CORE.function("mod(value, divisor) -> the same quantity", _amount, spans=True)
def _mod(value: Any, divisor: float) -> Any:
    """The remainder, which is never negative."""
    return spans.remainder(value, divisor)


@CORE.function("sqrt(value) -> its root", _root, spans=True)
def _sqrt(value: Any) -> Any:
    """The square root."""
    return _on_domain("sqrt", np.sqrt, value, 0.0)


@CORE.function("exp(value: number) -> number", spans=True)
def _exp(value: Any) -> Any:
    """e to this power."""
    return spans.rising(np.exp, value)


@CORE.function("ln(value: number) -> number", spans=True)
def _ln(value: Any) -> Any:
    """The natural logarithm."""
    return _on_domain("ln", np.log, value, 0.0)


@CORE.function("sin(angle: deg) -> number", spans=True)
def _sin(angle: Any) -> Any:
    """The sine. An angle has a unit, so a ratio in radians is written `x / r * 1 rad`."""
    return spans.sine(angle)


@CORE.function("cos(angle: deg) -> number", spans=True)
def _cos(angle: Any) -> Any:
    """The cosine."""
    return spans.sine(spans.add(angle, 90.0))


@CORE.function("tan(angle: deg) -> number", spans=True)
def _tan(angle: Any) -> Any:
    """The tangent."""
    return spans.tangent(angle)


@CORE.function("asin(ratio: number) -> deg", spans=True)
def _asin(ratio: Any) -> Any:
    """The angle with this sine."""
    return _on_domain("asin", lambda x: np.degrees(np.arcsin(x)), ratio, -1.0, 1.0)


@CORE.function("acos(ratio: number) -> deg", spans=True)
def _acos(ratio: Any) -> Any:
    """The angle with this cosine."""
    return spans.subtract(90.0, _on_domain("acos", lambda x: np.degrees(np.arcsin(x)), ratio, -1.0, 1.0))


@CORE.function("atan(ratio: number) -> deg", spans=True)
def _atan(ratio: Any) -> Any:
    """The angle with this tangent, or of this gradient."""
    return spans.rising(lambda x: np.degrees(np.arctan(x)), ratio)


@CORE.function("atan2(rise: m, run: m) -> deg")
def _atan2(rise: float, run: float) -> float:
    """The angle of a rise over a run, from -180 to 180 deg."""
    return math.degrees(math.atan2(rise, run))


@CORE.function("true_bearing(bearing: degM, variation: deg) -> degT", spans=True)
def _true_bearing(bearing: Any, variation: Any) -> Any:
    """A magnetic bearing made true. Variation is positive to the east."""
    return spans.remainder(spans.add(bearing, variation), 360.0)


@CORE.function("magnetic_bearing(bearing: degT, variation: deg) -> degM", spans=True)
def _magnetic_bearing(bearing: Any, variation: Any) -> Any:
    """A true bearing made magnetic."""
    return spans.remainder(spans.subtract(bearing, variation), 360.0)


@CORE.function("months_after(day: date, months: number) -> date")
def _months_after(day: float, months: float) -> float:
    """The same day of a later month, or that month's last day."""
    start = as_date(day)
    year, month = divmod(start.year * 12 + start.month - 1 + int(months), 12)
    if not 1 <= year <= 9999:
        raise Fault("the date is out of range")
    return from_date(start.replace(year, month + 1, min(start.day, calendar.monthrange(year, month + 1)[1])))
