"""What each operator accepts, gives and does."""

from __future__ import annotations

import operator
from collections.abc import Callable
from functools import reduce
from typing import Any

from clearway.errors import did_you_mean
from clearway.language import spans
from clearway.language.absence import Absent, Missing, NotApplicable, Undecided, only_for_some
from clearway.language.runtime import Code, Frame
from clearway.language.scope import lacks_unit
from clearway.language.types import (
    BOOLEAN,
    NEVER,
    NUMBER,
    ListOf,
    Quantity,
    Thing,
    Type,
    TypeMismatch,
    Words,
    common_type,
    fits,
    unit_hint,
)
from clearway.language.units import BEARINGS, Unit

Operation = Callable[[Any, Any], Any]

ORDERINGS: dict[str, Operation] = {
    "<=": spans.at_most,
    ">=": lambda left, right: spans.at_most(right, left),
    "<": lambda left, right: spans.negation(spans.at_most(right, left)),
    ">": lambda left, right: spans.negation(spans.at_most(left, right)),
}
_VERBS = {"+": "add", "-": "subtract", "*": "multiply", "/": "divide", "^": "take a power of"}


def strict(symbol: str, left: Code, right: Code) -> tuple[Type, Operation]:
    """The result type and the operation of an operator that needs both of its operands."""
    if symbol in ("==", "!=") and (lacks_unit(left, right.type) or lacks_unit(right, left.type)):
        _require_alike("compare", left, right)
    if symbol in ("==", "!=", "in", "not in"):
        test = _membership(left.type, right.type) if "in" in symbol else equality(left.type, right.type)
        return BOOLEAN, test if symbol in ("==", "in") else lambda a, b: spans.negation(test(a, b))
    if symbol == "+" and isinstance(left.type, ListOf):
        return common_type(left.type, right.type), operator.add
    if not (isinstance(left.type, Quantity) and isinstance(right.type, Quantity)):
        hint = unit_hint(left.type, right.type)
        raise TypeMismatch(f"cannot {_VERBS.get(symbol, 'compare')} {left.type} and {right.type}", hint)
    if symbol in ORDERINGS:
        _require_alike("compare", left, right)
        return BOOLEAN, ORDERINGS[symbol]
    if symbol in "+-":
        return _sum(symbol, left, right, left.type.unit, right.type.unit)
    for side in (left.type, right.type):
        if side.unit.step:
            raise TypeMismatch(f"cannot {_VERBS[symbol]} {side}", "Take a difference first, or use number().")
    if symbol == "^":
        return _power(left.type, right), spans.power
    if symbol == "*":
        return _quantity(product_unit(left.type.unit, right.type.unit)), spans.multiply
    return _quantity(product_unit(left.type.unit, right.type.unit**-1)), spans.divide


def _quantity(unit: Unit) -> Quantity:
    if not unit.is_usable:
        raise TypeMismatch(f"{unit} is too high a power of a unit", "Strip the unit with number().")
    return Quantity(unit)


def product_unit(left: Unit, right: Unit) -> Unit:
    """The unit in which to show a product. It affects no value."""
    unit = Unit(tuple(item for item in (left * right).powers if item[0] != "percent"))
    if len(unit.powers) > 1 and unit.dimension:
        for name, _ in (*unit.powers, ("NM", 1), ("s", 1)):
            if Unit.parse(name).dimension == unit.dimension:
                return Unit.parse(name)
    return unit


def _require_alike(verb: str, left: Code, right: Code) -> None:
    if lacks_unit(left, right.type) or lacks_unit(right, left.type) or not fits(left.type, right.type):
        raise TypeMismatch(f"cannot {verb} {left.type} and {right.type}", unit_hint(left.type, right.type))


def _sum(symbol: str, left: Code, right: Code, first: Unit, second: Unit) -> tuple[Type, Operation]:
    operation = spans.add if symbol == "+" else spans.subtract
    if not (first.step or second.step):
        _require_alike(_VERBS[symbol], left, right)
        return common_type(left.type, right.type), operation
    if symbol == "-" and first.step and first.dimension == second.dimension:
        if str(first) in BEARINGS:
            return Quantity(first.step), lambda a, b: _turn(spans.subtract(a, b))
        return Quantity(first.step), operation
    scale, step = (first, second) if first.step else (second, first)
    if not (scale.step and scale.step.dimension == step.dimension) or (symbol == "-" and not first.step):
        hint = unit_hint(left.type, right.type) or f"A change in {scale} is written in {scale.step}."
        raise TypeMismatch(f"cannot {_VERBS[symbol]} {left.type} and {right.type}", hint)
    if str(scale) in BEARINGS:
        return Quantity(scale), lambda a, b: spans.remainder(operation(a, b), 360.0)
    return Quantity(scale), operation


def _turn(angle: Any) -> Any:
    """The shorter way round, positive to the right."""
    return spans.subtract(180.0, spans.remainder(spans.subtract(180.0, angle), 360.0))


def _power(base: Quantity, exponent: Code) -> Type:
    if not fits(exponent.type, NUMBER):
        raise TypeMismatch(f"a power must be a plain number, not {exponent.type}")
    if not base.unit.dimension:
        return NUMBER
    if exponent.constant is None or exponent.constant % 1 or abs(exponent.constant) > 8:
        raise TypeMismatch(f"{base} can only be raised to a small whole power", "Strip the unit with number().")
    return _quantity(base.unit ** int(exponent.constant))


def equality(left: Type, right: Type) -> Operation:
    if isinstance(left, Words) and isinstance(right, Words):
        for declared, other in ((left, right), (right, left)):
            strays = [word for word in other.choices or () if word not in (declared.choices or ())]
            if declared.declared and not other.declared and strays:
                raise TypeMismatch(f"'{strays[0]}' is not {declared}", did_you_mean(strays[0], declared.choices or ()))
    elif not (fits(left, right) or fits(right, left)):
        raise TypeMismatch(f"cannot compare {left} and {right}", unit_hint(left, right))
    if isinstance(left, Quantity) and str(left.unit) in BEARINGS:
        return lambda a, b: spans.equal(_turn(spans.subtract(a, b)), 0.0)
    if isinstance(left, Quantity):
        return spans.equal
    if isinstance(left, ListOf) and isinstance(right, ListOf):
        same = equality(left.item, right.item)
        return lambda a, b: len(a) == len(b) and reduce(spans.both, map(same, a, b), True)
    if left is BOOLEAN:
        return lambda a, b: spans.either(spans.both(a, b), spans.negation(spans.either(a, b)))
    if isinstance(left, Thing):
        return lambda a, b: _is_among(b, (a,)) if isinstance(b, spans.Uncertain) else _is_among(a, (b,))
    return lambda a, b: spans.certain(a) == spans.certain(b)


def _membership(item: Type, collection: Type) -> Operation:
    if not isinstance(collection, ListOf):
        raise TypeMismatch(f"'in' needs a list, not {collection}", "To test a place against an area, use inside().")
    same = equality(item, collection.item)
    if isinstance(item, Thing):
        return _is_among
    return lambda value, items: reduce(spans.either, (same(value, other) for other in items), False)


def _is_among(value: Any, items: tuple[Any, ...]) -> Any:
    return value.is_among(items) if hasattr(value, "is_among") else spans.certain(value) in items


def lazy(symbol: str, left: Code, right: Code) -> Code:
    """`and`, `or` and `otherwise`, which run their right side only when it matters."""
    if symbol == "otherwise":
        return Code(common_type(left.type, right.type), lambda frame: _first_given(frame, left, right))
    for side in (left.type, right.type):
        if side not in (BOOLEAN, NEVER):
            raise TypeMismatch(f"'{symbol}' joins conditions, and one side is {side}")
    decisive, combine = (True, spans.either) if symbol == "or" else (False, spans.both)

    def run(frame: Frame) -> Any:
        try:
            first = left.run(frame)
        except Missing as missing:
            try:
                if right.run(frame) is decisive:
                    return decisive
            except Absent:
                pass
            raise missing from None
        return decisive if first is decisive else combine(first, right.run(frame))

    return Code(BOOLEAN, run)


def _first_given(frame: Frame, first: Code, second: Code) -> Any:
    try:
        return first.run(frame)
    except (Missing, NotApplicable):
        return second.run(frame)


def choose(condition: Any, then: Callable[[], Any], otherwise: Callable[[], Any]) -> Any:
    if not isinstance(condition, spans.Maybe):
        return then() if condition else otherwise()
    values, absences = [], []
    for branch in (then, otherwise):
        try:
            values.append(branch())
        except Absent as absence:
            absences.append(absence)
    if not absences:
        return spans.blend(condition, *values)
    if not values and type(absences[0]) is type(absences[1]):
        raise absences[0]
    # Left as it is, an absence on one side would be taken, and perhaps caught, for the other side too.
    if not condition.varies:
        raise spans.undecided(condition)
    absent = next((each for each in absences if not isinstance(each, NotApplicable)), None)
    if absent is None:
        raise only_for_some(absences[0], "obstacles")
    raise Undecided(absent.reason) if isinstance(absent, Missing) else absent
