"""The syntax tree of an expression. `start` and `end` are offsets in its text."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

from clearway.language.units import Unit


@dataclass(eq=False)
class Node:
    start: int
    end: int


@dataclass(eq=False)
class Number(Node):
    number: float
    unit: Unit


@dataclass(eq=False)
class String(Node):
    """Text, with the expressions in its braces."""

    parts: list[str | Node]


@dataclass(eq=False)
class Name(Node):
    name: str


@dataclass(eq=False)
class Member(Node):
    owner: Node
    name: str


@dataclass(eq=False)
class Call(Node):
    callee: Node
    arguments: list[tuple[str | None, Node]]


@dataclass(eq=False)
class Unary(Node):
    operator: str
    operand: Node


@dataclass(eq=False)
class Binary(Node):
    operator: str
    operator_at: int
    left: Node
    right: Node


@dataclass(eq=False)
class Conditional(Node):
    condition: Node
    then: Node
    otherwise: Node


@dataclass(eq=False)
class ListOfItems(Node):
    items: list[Node]


@dataclass(eq=False)
class Clause(Node):
    """`name in collection where condition`"""

    name: str
    collection: Node
    condition: Node | None


@dataclass(eq=False)
class Generator(Node):
    """`item for name in collection where condition`"""

    item: Node
    clauses: list[Clause]


@dataclass(eq=False)
class Selection(Node):
    """`highest(name in collection where condition by rank)`"""

    callee: Node
    clause: Clause
    rank: Node | None


@dataclass(eq=False)
class Iteration(Node):
    """`settle(name from first by following)`, or `fold(name from first over item in collection by following)`"""

    callee: Node
    name: str
    first: Node
    over: Clause | None
    following: Node


class SyntaxMistake(Exception):
    def __init__(self, offset: int, message: str, hint: str | None = None) -> None:
        self.offset, self.message, self.hint = offset, message, hint


def children(node: Node) -> Iterator[Node]:
    for value in vars(node).values():
        for item in value if isinstance(value, list) else [value]:
            child = item[1] if isinstance(item, tuple) else item
            if isinstance(child, Node):
                yield child
