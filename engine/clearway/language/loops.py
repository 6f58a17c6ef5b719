"""The forms that go through a collection or repeat a step. Each is bounded."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from itertools import count
from typing import Any

from clearway.language import calls, nodes, operators, spans
from clearway.language.absence import Fault, NotApplicable, only_for_some
from clearway.language.runtime import Code, Frame, extent
from clearway.language.scope import Scope
from clearway.language.types import ListOf, Quantity, Thing, Type, TypeMismatch, common_type, fits, list_of
from clearway.limits import MOST_TURNS_TO_SETTLE

ITERATION_USAGE = "write settle(NAME from FIRST by NEXT) or fold(NAME from FIRST over ITEM in LIST by NEXT)"
_DEEPEST_ITERATION = 4
_SEARCHED_PER_STEP = 200
# A `let` is worked out when first needed, perhaps in the middle of another loop that uses the same name.
_slots = (f"loop {number}" for number in count())

OfItem = Callable[[Any], Any]


class Searchable(ABC):
    """A collection too large to list. `wanted` and `rank` accept many items at once, and give spans."""

    @abstractmethod
    def extreme(self, frame: Frame, wanted: OfItem, rank: OfItem, highest: bool) -> Any:
        """The wanted item of the highest or lowest rank. Raises an absence where there is none."""

    @abstractmethod
    def matching(self, frame: Frame, wanted: OfItem) -> Sequence[Any]:
        """The wanted items, where they can be listed."""


class _Tally:
    """Follows a loop whose rule may not apply to an item. The loop does not apply only if that holds for all."""

    def __init__(self, items: str = "items") -> None:
        self._items = items
        self._absence: NotApplicable | None = None
        self._some_count = False

    def of(self, code: OfItem, item: Any, in_its_place: Any = None, is_filter: bool = False) -> Any:
        try:
            value = code(item)
            self._some_count |= not is_filter or value is not False
        except NotApplicable as absence:
            value, self._absence = in_its_place, absence
        self.lacks(self._absence)
        return value

    def lacks(self, absence: NotApplicable | None) -> None:
        self._absence = absence
        if absence and self._some_count:
            raise only_for_some(absence, self._items)

    def close(self) -> None:
        if self._absence:
            raise self._absence


@dataclass(frozen=True)
class _Clause:
    slot: str
    item: Type
    collection: Code
    condition: Code | None

    def at(self, frame: Frame, code: Code | None) -> OfItem:
        """The code as a function of the item, leaving no trace of its own."""

        def of_item(item: Any) -> Any:
            many = calls.varies(item)
            frame.run.spend(len(item) // _SEARCHED_PER_STEP if many else 0)
            inner = Frame(frame.run, frame.record, frame.step, frame.locals, traced=frame.traced and not many)
            frame.locals[self.slot] = item
            return code.run(inner) if code else True

        return of_item

    def items(self, frame: Frame) -> Iterator[Any]:
        collection = self.collection.run(frame)
        tally, condition = _Tally(), self.condition
        if isinstance(collection, Searchable):
            wanted = partial(tally.of, self.at(frame, condition), in_its_place=False, is_filter=True)
            collection, condition = collection.matching(frame, wanted), None
        for item in collection:
            frame.run.spend()
            frame.locals[self.slot] = item
            if condition is None or spans.certain(tally.of(condition.run, frame, False, is_filter=True)):
                yield item
        tally.close()

    def search(self, frame: Frame, rank: Code, highest: bool) -> Any:
        collection, filters, ranks = self.collection.run(frame), _Tally("obstacles"), _Tally("obstacles")
        wanted = partial(filters.of, self.at(frame, self.condition), in_its_place=False, is_filter=True)
        rank_of = partial(ranks.of, self.at(frame, rank), in_its_place=0.0)
        found = collection.extreme(frame, wanted, rank_of, highest)
        filters.close()
        rank_of(found)  # puts the winner's own working in the trace
        ranks.close()
        return found


def _clause(node: nodes.Clause, scope: Scope) -> tuple[_Clause, Scope]:
    collection = scope.compile(node.collection)
    type = collection.type
    item = type.item if isinstance(type, ListOf) else type.searched_item if isinstance(type, Thing) else None
    if item is None:
        raise scope.error(node.collection, f"'in' needs a list or obstacles, not {type}")
    slot = next(_slots)
    inner = scope.with_local(node.name, item, node, slot)
    return _Clause(slot, item, collection, inner.condition(node.condition) if node.condition else None), inner


def compile_generator(node: nodes.Generator, scope: Scope) -> Code:
    clauses, inner = [], scope
    for written in node.clauses:
        clause, inner = _clause(written, inner)
        clauses.append(clause)
    item = inner.compile(node.item)

    def turns(frame: Frame, depth: int, tally: _Tally) -> Iterator[Any]:
        if depth == len(clauses):
            yield tally.of(item.run, frame)
            return
        try:
            for _ in clauses[depth].items(frame):
                yield from turns(frame, depth + 1, tally)
        except NotApplicable as absence:
            tally.lacks(absence)

    def run(frame: Frame) -> tuple[Any, ...]:
        tally = _Tally()
        items = frame.run.bounded(turns(frame, 0, tally))
        tally.close()
        return items

    with scope.checking(node):
        return scope.guarded(node, list_of(item.type), run)


def compile_selection(node: nodes.Selection, scope: Scope) -> Code:
    form = scope.text(node.callee)
    if (node.rank is not None) != (form in ("highest", "lowest", "sorted")):
        raise scope.error(node, "'by' goes with highest, lowest and sorted, and they need it")
    if node.rank is None and form != "first":
        name = nodes.Name(node.clause.start, node.clause.start + len(node.clause.name), node.clause.name)
        items = nodes.Generator(node.clause.start, node.clause.end, name, [node.clause])
        return scope.compile(nodes.Call(node.start, node.end, node.callee, [(None, items)]))
    clause, inner = _clause(node.clause, scope)
    if node.rank is None:
        return scope.guarded(node, clause.item, lambda frame: _first(clause, frame))
    rank = inner.compile(node.rank)
    if not isinstance(rank.type, Quantity):
        raise scope.error(node.rank, f"'by' needs a number or a quantity, not {rank.type}")

    def ranked(frame: Frame) -> list[tuple[float, Any]]:
        # Among incomplete values the lower bounds decide; the shortfall marks what follows as incomplete too.
        tally = _Tally()
        pairs = [(tally.of(rank.run, frame), item) for item in clause.items(frame)]
        tally.close()
        return [(spans.certain(value) if calls.varies(value) else spans.ends(value)[0], item) for value, item in pairs]

    def run(frame: Frame) -> Any:
        if form == "sorted":
            return tuple(item for _, item in sorted(ranked(frame), key=lambda pair: pair[0]))
        if isinstance(clause.collection.type, Thing):
            return clause.search(frame, rank, form == "highest")
        if not (pairs := ranked(frame)):
            raise NotApplicable("there is none to choose from")
        return (max if form == "highest" else min)(pairs, key=lambda pair: pair[0])[1]

    return scope.guarded(node, ListOf(clause.item) if form == "sorted" else clause.item, run)


def _first(clause: _Clause, frame: Frame) -> Any:
    for item in clause.items(frame):
        return item
    raise NotApplicable("none meets the condition")


def compile_iteration(node: nodes.Iteration, scope: Scope) -> Code:
    if scope.text(node.callee) != ("fold" if node.over else "settle"):
        raise scope.error(node, ITERATION_USAGE)
    if scope.iterations == _DEEPEST_ITERATION:
        raise scope.error(node, f"settle and fold may be nested at most {_DEEPEST_ITERATION} deep")
    scope, slot = replace(scope, iterations=scope.iterations + 1), next(_slots)
    first = scope.compile(node.first)
    over, inner = _clause(node.over, scope) if node.over else (None, scope)
    following = inner.with_local(node.name, first.type, node, slot).compile(node.following)
    with scope.checking(node.following, "the first and the next value differ: "):
        result = common_type(first.type, following.type)
        if result != first.type:  # as when it starts from an empty list
            following = inner.with_local(node.name, result, node, slot).compile(node.following)
            if not fits(following.type, result):
                raise TypeMismatch(f"{result} and {following.type} cannot be mixed")
        same = operators.equality(result, result)

    def advance(frame: Frame, value: Any) -> Any:
        frame.run.spend()
        frame.locals[slot] = value
        return following.run(frame)

    def run(frame: Frame) -> Any:
        value = first.run(frame)
        if over:
            for _ in over.items(frame):
                value = advance(frame, value)
            return value
        for _ in range(MOST_TURNS_TO_SETTLE):
            previous, value = value, advance(frame, value)
            frame.run.spend(extent(value) // 2)
            if all(same(a, b) is True for a, b in zip(_exact_ends(previous), _exact_ends(value), strict=True)):
                return value
        raise Fault(f"'{node.name}' has not settled after {MOST_TURNS_TO_SETTLE:,} turns")

    return scope.guarded(node, result, run)


def _exact_ends(value: Any) -> list[Any]:
    """A bound has settled when both of its ends have."""
    if isinstance(value, spans.Span):
        return [spans.span(end, end) for end in spans.ends(value)]
    return [spans.certain(value)] * 2
