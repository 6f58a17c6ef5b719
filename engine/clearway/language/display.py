"""Values as people read them."""

from __future__ import annotations

import math
from datetime import date, timedelta
from typing import Any

from clearway.language.absence import Absent
from clearway.language.runtime import Record
from clearway.language.spans import Maybe, Span
from clearway.language.types import ListOf, Quantity, Type
from clearway.language.units import DAY, Unit

_EPOCH = date(1970, 1, 1)
_DECIMALS = {"ft": 2, "m": 2, "kt": 2, "ft/NM": 2, "degC": 2, "degF": 2}


def as_date(value: float) -> date:
    days = math.floor(value / DAY)
    return _EPOCH + timedelta(days=min(max(days, (date.min - _EPOCH).days), (date.max - _EPOCH).days))


def from_date(day: date) -> float:
    return (day - _EPOCH).days * DAY


def in_unit(value: float, unit: Unit) -> float:
    """The number in this unit, without the noise of converting it. Whole numbers come back as int."""
    number = float(f"{round(unit.from_base(value), 10):.12g}")
    return int(number) if number.is_integer() and abs(number) < 1e15 else number


def show(value: Any, type: Type) -> str:
    if isinstance(value, Absent):
        return value.state.replace("-", " ")
    if isinstance(value, Maybe):
        return "undecided"
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(type, Quantity):
        return _show_span(value, type.unit) if isinstance(value, Span) else show_quantity(value, type.unit)
    if isinstance(type, ListOf):
        return ", ".join(show(item, type.item) for item in value) or "none"
    if isinstance(value, Record):
        return value.name or str(value)
    return str(value)


def show_quantity(value: float, unit: Unit) -> str:
    name = str(unit)
    if name == "date":
        return as_date(value).isoformat()
    number = unit.from_base(value)
    decimals = _DECIMALS.get(name, 4 if name else 6)
    digits = f"{round(number, decimals) + 0.0:,.{decimals}f}".rstrip("0").rstrip(".")
    if digits == "0" and abs(number) > 1e-7:
        digits = f"{number:.2g}"
    return f"{digits} {name}".rstrip()


def _show_span(value: Span, unit: Unit) -> str:
    low, high = (show_quantity(end, unit) if math.isfinite(end) else None for end in (value.low, value.high))
    if low and high:
        return f"{low} to {high}"
    return f"at least {low}" if low else f"at most {high}" if high else "an unknown amount"
