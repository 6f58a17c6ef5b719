"""The forms that go through a collection or repeat a step. Each is bounded."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

from clearway.language import calls, nodes, operators, spans
from clearway.language.absence import Fault, NotApplicable
from clearway.language.runtime import Code, Frame
from clearway.language.scope import Scope
from clearway.language.types import ListOf, Quantity, Thing, Type, common_type
from clearway.limits import MOST_TURNS_TO_SETTLE

OfItem = Callable[[Any], Any]


class Searchable(ABC):
    """A collection too large to list. `wanted` and `rank` accept many items at once, and give spans."""

    @abstractmethod
    def extreme(self, frame: Frame, wanted: OfItem, rank: OfItem, highest: bool) -> Any:
        """The wanted item of the highest or lowest rank. Raises an absence where there is none."""

    @abstractmethod
    def matching(self, frame: Frame, wanted: OfItem) -> Sequence[Any]:
        """The wanted items, where they can be listed."""


@dataclass(frozen=True)
class _Clause:
    name: str
    item: Type
    collection: Code
    condition: Code | None

    def at(self, frame: Frame, code: Code | None) -> OfItem:
        """The code as a function of the item, leaving no trace of its own."""

        def of_item(item: Any) -> Any:
            inner = Frame(
                frame.run, frame.record, frame.step, frame.locals, traced=frame.traced and not calls.varies(item)
            )
            frame.locals[self.name] = item
            return code.run(inner) if code else True

        return of_item

    def items(self, frame: Frame) -> Iterator[Any]:
        collection = self.collection.run(frame)
        searched = isinstance(collection, Searchable)
        for item in collection.matching(frame, self.at(frame, self.condition)) if searched else collection:
            frame.run.spend()
            frame.locals[self.name] = item
            if searched or self.condition is None or spans.certain(self.condition.run(frame)):
                yield item


def _clause(node: nodes.Clause, scope: Scope) -> tuple[_Clause, Scope]:
    collection = scope.compile(node.collection)
    type = collection.type
    item = type.item if isinstance(type, ListOf) else type.searched_item if isinstance(type, Thing) else None
    if item is None:
        raise scope.error(node.collection, f"'in' needs a list or obstacles, not {type}")
    inner = scope.with_local(node.name, item, node, in_loop=True)
    return _Clause(node.name, item, collection, inner.condition(node.condition) if node.condition else None), inner


def compile_generator(node: nodes.Generator, scope: Scope) -> Code:
    clauses, inner = [], scope
    for written in node.clauses:
        clause, inner = _clause(written, inner)
        clauses.append(clause)
    item = inner.compile(node.item)

    def generate(frame: Frame, depth: int) -> Iterator[Any]:
        if depth == len(clauses):
            yield item.run(frame)
        else:
            for _ in clauses[depth].items(frame):
                yield from generate(frame, depth + 1)

    return scope.guarded(node, ListOf(item.type), lambda frame: tuple(generate(frame, 0)))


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
        pairs = [(rank.run(frame), item) for item in clause.items(frame)]
        return [(spans.certain(value) if calls.varies(value) else spans.ends(value)[0], item) for value, item in pairs]

    def run(frame: Frame) -> Any:
        if form == "sorted":
            return tuple(item for _, item in sorted(ranked(frame), key=lambda pair: pair[0]))
        if isinstance(clause.collection.type, Thing):
            rank_of = clause.at(frame, rank)
            found = clause.collection.run(frame).extreme(
                frame, clause.at(frame, clause.condition), rank_of, form == "highest"
            )
            rank_of(found)  # puts the winner's own working in the trace
            return found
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
        raise scope.error(
            node, "write settle(NAME from FIRST by NEXT) or fold(NAME from FIRST over ITEM in LIST by NEXT)"
        )
    first = scope.compile(node.first)
    over, inner = _clause(node.over, scope) if node.over else (None, scope)
    following = replace(inner, in_loop=True).with_local(node.name, first.type, node).compile(node.following)
    with scope.checking(node.following, "the first and the next value differ: "):
        result = common_type(first.type, following.type)
        same = operators.equality(result, result)

    def advance(frame: Frame, value: Any) -> Any:
        frame.run.spend()
        frame.locals[node.name] = value
        return following.run(frame)

    def run(frame: Frame) -> Any:
        value = first.run(frame)
        if over:
            for _ in over.items(frame):
                value = advance(frame, value)
            return value
        for _ in range(MOST_TURNS_TO_SETTLE):
            previous, value = value, advance(frame, value)
            if all(spans.certain(same(a, b)) for a, b in zip(_scalar_ends(previous), _scalar_ends(value), strict=True)):
                return value
        raise Fault(f"'{node.name}' has not settled after {MOST_TURNS_TO_SETTLE:,} turns")

    return scope.guarded(node, result, run)


def _scalar_ends(value: Any) -> tuple[Any, Any]:
    return (value, value) if calls.varies(value) else spans.ends(value)
