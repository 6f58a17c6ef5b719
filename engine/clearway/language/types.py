"""The types of values. A quantity's type is its unit."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

from clearway.errors import InputError, Location, did_you_mean
from clearway.language.units import Unit, spelt_out
from clearway.yaml_text import Node, Text

_DEEPEST_LIST = 3


class Type:
    """`str` of a type is its name in a message."""


class TypeMismatch(Exception):
    def __init__(self, message: str, hint: str | None = None) -> None:
        self.message, self.hint = message, hint


_QUANTITY_NAMES = {
    Unit.parse(unit).dimension: name
    for unit, name in {
        "m": "a length",
        "deg": "an angle",
        "s": "a time",
        "kt": "a speed",
        "ft/NM": "a ratio",
        "degC": "a temperature",
        "delta_degC": "a difference of temperatures",
        "degT": "a true bearing",
        "degM": "a magnetic bearing",
    }.items()
}


@dataclass(frozen=True)
class Quantity(Type):
    """Quantities of one dimension mix freely. The unit is the one that the value is shown in."""

    unit: Unit

    @classmethod
    def of(cls, unit: str) -> Quantity:
        return cls(Unit.parse(unit))

    def __str__(self) -> str:
        if str(self.unit) in ("", "date"):
            return f"a {str(self.unit) or 'number'}"
        return f"{_QUANTITY_NAMES.get(self.unit.dimension, 'a quantity')} ({self.unit})"


@dataclass(frozen=True)
class Simple(Type):
    name: str

    def __str__(self) -> str:
        return self.name


@dataclass(frozen=True)
class Words(Type):
    """Text. With choices, it is one of them."""

    choices: tuple[str, ...] | None = None
    declared: bool = False  # the choices were declared, so any other word is a misspelling

    def __str__(self) -> str:
        return f"one of {', '.join(self.choices)}" if self.declared and self.choices else "text"


@dataclass(frozen=True)
class ListOf(Type):
    item: Type

    def __str__(self) -> str:
        return f"a list, each {self.item}"


@dataclass(eq=False)
class Thing(Type):
    """A type that the host brings, such as an area."""

    name: str
    members: dict[str, tuple[Type, Callable[[Any], Any]]] = field(default_factory=dict)
    stands_for: dict[Thing, Callable[[Any], Any]] = field(default_factory=dict)
    # A collection too large to list, which is searched by `highest` and `lowest`, has items of this type.
    searched_item: Type | None = None

    def __str__(self) -> str:
        return _with_article(self.name)


@dataclass(frozen=True, eq=False)
class Field:
    name: str
    type: Type
    says: str = ""
    required: bool = False
    required_unless: str | None = None  # another field that can take its place
    default: Node | None = None
    least: Text | None = None
    shared: bool = False  # may be given once, on the enclosing record, for all that do not set it
    names_one_of: str | None = None  # the list in which the named record is found
    location: Location | None = None


@dataclass(eq=False)
class RecordType(Type):
    name: str
    says: str = ""
    fields: dict[str, Field] = field(default_factory=dict)
    within: RecordType | None = None
    short: str | None = None  # the field that a bare value fills
    keyed: bool = False  # a list of them may be written as a mapping from their names
    columns: tuple[str, ...] = ()  # the values that a summary table shows
    location: Location | None = None

    def chain(self) -> Iterator[RecordType]:
        """This type, then each that encloses it."""
        current: RecordType | None = self
        while current:
            yield current
            current = current.within

    def __str__(self) -> str:
        return _with_article(self.name)


def _with_article(name: str) -> str:
    return f"{'an' if name[0] in 'aeiou' else 'a'} {name}"


NUMBER = Quantity(Unit())
BOOLEAN = Simple("true or false")
TEXT = Words()
NEVER = Simple("no value")  # the type of not_applicable() and of the items of []


def list_of(item: Type) -> ListOf:
    depth, inner = 1, item
    while isinstance(inner, ListOf):
        depth, inner = depth + 1, inner.item
    if depth > _DEEPEST_LIST:
        raise TypeMismatch(f"lists may be nested at most {_DEEPEST_LIST} deep")
    return ListOf(item)


def fits(given: Type, wanted: Type) -> bool:
    """Whether a value of the given type can be used, unchanged, as the wanted one."""
    if given is NEVER:
        return True
    if isinstance(given, Quantity) and isinstance(wanted, Quantity):
        return given.unit.dimension == wanted.unit.dimension
    if isinstance(given, Words) and isinstance(wanted, Words):
        return not wanted.declared or (given.choices is not None and set(given.choices) <= set(wanted.choices or ()))
    if isinstance(given, ListOf) and isinstance(wanted, ListOf):
        return fits(given.item, wanted.item)
    return given == wanted


def conversion(given: Type, wanted: Type) -> Callable[[Any], Any] | None:
    """How a value stands for one of another type, as an obstacle stands for its position."""
    if isinstance(given, Thing) and isinstance(wanted, Thing):
        return given.stands_for.get(wanted)
    if isinstance(given, ListOf) and isinstance(wanted, ListOf) and (each := conversion(given.item, wanted.item)):
        return lambda items: tuple(map(each, items))
    return None


def common_type(first: Type, second: Type) -> Type:
    """The type of a value that may be either."""
    if first is NEVER or second is NEVER:
        return second if first is NEVER else first
    if isinstance(first, Words) and isinstance(second, Words):
        if first.choices is None or second.choices is None:
            return TEXT
        return Words(tuple(dict.fromkeys(first.choices + second.choices)), first.declared or second.declared)
    if isinstance(first, ListOf) and isinstance(second, ListOf):
        return ListOf(common_type(first.item, second.item))
    if not fits(second, first):
        raise TypeMismatch(f"{first} and {second} cannot be mixed", unit_hint(first, second))
    if isinstance(first, Quantity) and isinstance(second, Quantity) and (first == NUMBER) != (second == NUMBER):
        return second if first == NUMBER else first
    return first


def unit_hint(first: Type, second: Type) -> str | None:
    if NEVER in (first, second):
        return "Give the rule that never has a value a 'gives' line."
    if not (isinstance(first, Quantity) and isinstance(second, Quantity)):
        return None
    if NUMBER in (first, second):
        return f"Give the number a unit, such as {(second if first == NUMBER else first).unit}."
    if {str(first.unit), str(second.unit)} == {"degT", "degM"}:
        return "Convert with true_bearing() or magnetic_bearing()."
    return None


def parse_type(text: str, named: Mapping[str, Type]) -> Type:
    """Read `ft`, `number`, `boolean`, `text`, `one of a, b`, `list of ...` or a declared name."""
    words = " ".join(text.split())
    if words.startswith("list of ") and words.count("list of ") <= _DEEPEST_LIST:
        return ListOf(parse_type(words.removeprefix("list of "), named))
    if words.startswith("one of "):
        return Words(tuple(word.strip() for word in words.removeprefix("one of ").split(",")), declared=True)
    known = {"number": NUMBER, "boolean": BOOLEAN, "text": TEXT, **named}
    if words in known:
        return known[words]
    try:
        return Quantity.of(words)
    except ValueError:
        hint = f"A type is a unit such as ft, 'one of a, b', 'list of TYPE', or one of: {', '.join(sorted(known))}."
        raise TypeMismatch(f"'{words}' is not a type", hint) from None


def type_named(text: Text, named: Mapping[str, Type]) -> Type:
    """`parse_type`, with a mistake reported at its line."""
    try:
        return parse_type(text, named)
    except TypeMismatch as mismatch:
        word = text.removeprefix("list of ")
        hint = spelt_out(word) or did_you_mean(word, [*named, "number", "boolean", "text"]) or mismatch.hint
        raise InputError.at(text.location, mismatch.message, hint) from None
