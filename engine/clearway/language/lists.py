"""Lists, text and absent values"""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import reduce
from typing import Any

from clearway.language import spans
from clearway.language.absence import Fault, Missing, NotApplicable, NotAssessed, NotAuthorized, Shortfall
from clearway.language.arithmetic import quantity_of
from clearway.language.functions import CORE
from clearway.language.runtime import Frame
from clearway.language.types import NEVER, NUMBER, ListOf, Quantity, Type, TypeMismatch, common_type
from clearway.limits import LONGEST_LIST


def _item(types: Sequence[Type]) -> Type:
    if not isinstance(types[0], ListOf):
        raise TypeMismatch(f"it needs a list, not {types[0]}")
    return types[0].item


def _counted(types: Sequence[Type]) -> Type:
    _item(types)
    return NUMBER


def _neighbour(types: Sequence[Type]) -> Type:
    return common_type(_item(types), types[1])


def _same_list(types: Sequence[Type]) -> Type:
    return ListOf(_item(types))


def _series(types: Sequence[Type]) -> Type:
    ends = quantity_of(types[:2])
    quantity_of([types[2], Quantity(ends.unit.step or ends.unit)])
    return ListOf(ends)


def _at(items: tuple[Any, ...], index: int) -> Any:
    if not 0 <= index < len(items):
        raise NotApplicable("the list has no such item")
    return items[index]


def _index(items: tuple[Any, ...], item: Any) -> int:
    for index, other in enumerate(items):
        if spans.equal(item, other) if isinstance(item, float) else item == other:
            return index
    raise NotApplicable("the item is not in the list")


@CORE.function("any(conditions: boolean...) -> boolean", spans=True)
def _any(*conditions: Any) -> Any:
    """Whether at least one holds."""
    return reduce(spans.either, conditions, False)


@CORE.function("all(conditions: boolean...) -> boolean", spans=True)
def _all(*conditions: Any) -> Any:
    """Whether every one holds. True of an empty list."""
    return reduce(spans.both, conditions, True)


@CORE.function("count(list) -> number", _counted, spans=True)
def _count(items: tuple[Any, ...]) -> float:
    """How many items there are."""
    return float(len(items))


@CORE.function("first(list) -> an item", _item, spans=True)
def _first(items: tuple[Any, ...]) -> Any:
    """The first item. Of an empty list, it does not apply."""
    return _at(items, 0)


@CORE.function("last(list) -> an item", _item, spans=True)
def _last(items: tuple[Any, ...]) -> Any:
    """The last item."""
    return _at(items, len(items) - 1)


@CORE.function("item(list, place: number) -> an item", _item)
def _nth(items: tuple[Any, ...], place: float) -> Any:
    """The item at this place, counting from 1."""
    if abs(place - round(place)) > spans.TOLERANCE:
        raise Fault(f"a list has no place {place:g}")
    return _at(items, round(place) - 1)


@CORE.function("place_of(list, item) -> number", lambda types: _neighbour(types) and NUMBER)
def _place_of(items: tuple[Any, ...], item: Any) -> float:
    """Where the item stands, counting from 1."""
    return _index(items, item) + 1.0


@CORE.function("before(list, item) -> an item", _neighbour)
def _before(items: tuple[Any, ...], item: Any) -> Any:
    """The item before this one. For the first, it does not apply."""
    return _at(items, _index(items, item) - 1)


@CORE.function("after(list, item) -> an item", _neighbour)
def _after(items: tuple[Any, ...], item: Any) -> Any:
    """The item after this one. For the last, it does not apply."""
    return _at(items, _index(items, item) + 1)


@CORE.function("distinct(list) -> a list", _same_list)
def _distinct(items: tuple[Any, ...]) -> tuple[Any, ...]:
    """The list without repeats."""
    return tuple(dict.fromkeys(items))


@CORE.function("reversed(list) -> a list", _same_list, spans=True)
def _reversed(items: tuple[Any, ...]) -> tuple[Any, ...]:
    """The list from its last item to its first."""
    return items[::-1]


@CORE.function("steps(first, last, step) -> a list", _series)
def _steps(first: float, last: float, step: float) -> tuple[float, ...]:
    """The values from first up to last, a step apart. A negative step counts down."""
    if step == 0 or (last - first) / step >= LONGEST_LIST:
        raise Fault(f"a list may hold at most {LONGEST_LIST:,} items")
    return tuple(first + step * index for index in range(math.floor(max((last - first) / step, -1) + 1e-9) + 1))


@CORE.function("join(texts: list of text, separator: text) -> text")
def _join(texts: tuple[str, ...], separator: str) -> str:
    """The texts in a row, with the separator between them."""
    if sum(map(len, texts)) + len(separator) * len(texts) > LONGEST_LIST:
        raise Fault(f"text may be at most {LONGEST_LIST:,} characters long")
    return separator.join(texts)


@CORE.function("at_least(value, reason: text) -> the same quantity", lambda types: quantity_of(types[:1]), spans=True)
def _at_least(frame: Frame, value: Any, reason: str) -> Any:
    """The value as a lower bound, because of something that is not known. What follows from it is incomplete."""
    frame.step.shortfalls[Shortfall(reason)] = None
    return spans.span(spans.ends(value)[0], math.inf)


@CORE.function(
    "partly_assessed(value, reason: text) -> the same quantity", lambda types: quantity_of(types[:1]), spans=True
)
def _partly_assessed(frame: Frame, value: Any, reason: str) -> Any:
    """The value as a lower bound, because criteria that could raise it are lacking. What follows is not assessed."""
    frame.step.shortfalls[Shortfall(reason, of_criteria=True)] = None
    return spans.span(spans.ends(value)[0], math.inf)


@CORE.function("so_far(value) -> the same quantity", quantity_of, spans=True)
def _so_far(value: Any) -> Any:
    """For a value that is only a bound, the number that the data at hand gives. It stays incomplete."""
    if not isinstance(value, spans.Span) or value.varies:
        return value
    finite = [end for end in (value.low, value.high) if math.isfinite(end)]
    return finite[0] if finite else spans.certain(value)


@CORE.function("not_applicable(reason: text?) -> no value", lambda _: NEVER)
def _not_applicable(reason: str = "") -> None:
    """The rule does not apply here."""
    raise NotApplicable(reason)


@CORE.function("missing(reason: text) -> no value", lambda _: NEVER)
def _missing(reason: str) -> None:
    """The study lacks something. What needs the value is incomplete."""
    raise Missing(reason)


@CORE.function("not_assessed(reason: text) -> no value", lambda _: NEVER)
def _not_assessed(reason: str) -> None:
    """The criteria are lost or lie in another document. What needs the value is not assessed."""
    raise NotAssessed(reason)


@CORE.function("not_authorized(reason: text?) -> no value", lambda _: NEVER)
def _not_authorized(reason: str = "") -> None:
    """The criteria forbid it. A check that needs the value fails."""
    raise NotAuthorized(reason)
