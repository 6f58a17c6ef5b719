"""The types of a sound program's rules, as bytes. With them a later run compiles only the rules that it uses."""

from __future__ import annotations

import marshal
from collections.abc import Iterable, Mapping
from typing import Any

from clearway.language.types import BOOLEAN, NEVER, NUMBER, TEXT, ListOf, Quantity, Type, Words
from clearway.language.units import Unit

_CONSTANTS = (BOOLEAN, NEVER, NUMBER, TEXT)  # these are compared by identity


def packed(signatures: Iterable[Type], types: Mapping[str, Type]) -> bytes:
    names = {id(type): str(name) for name, type in types.items()}

    constants = {id(type): place for place, type in enumerate(_CONSTANTS)}

    def plain(type: Type) -> tuple[Any, ...]:
        if id(type) in names:
            return "named", names[id(type)]
        if id(type) in constants:
            return "constant", constants[id(type)]
        if isinstance(type, Quantity):
            return "quantity", tuple((str(name), power) for name, power in type.unit.powers)
        if isinstance(type, Words):
            return "words", type.choices and tuple(map(str, type.choices)), type.declared
        if isinstance(type, ListOf):
            return "list", plain(type.item)
        raise TypeError(f"{type} has no name to be found by")

    return marshal.dumps([plain(type) for type in signatures])


def unpacked(content: bytes, types: Mapping[str, Type]) -> list[Type]:
    def restored(form: str, first: Any, declared: bool = False) -> Type:
        if form == "quantity":
            return Quantity(Unit(first))
        if form == "words":
            return Words(first, declared)
        if form == "list":
            return ListOf(restored(*first))
        return types[first] if form == "named" else _CONSTANTS[first]

    return [restored(*each) for each in marshal.loads(content)]
