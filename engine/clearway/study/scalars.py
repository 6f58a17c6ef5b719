"""Single values in a study, typed by their declaration."""

from __future__ import annotations

import re
from collections.abc import Collection
from datetime import date

from clearway.earth.geodesy import Position
from clearway.errors import InputError, Problems, did_you_mean
from clearway.formats.magnetic import modelled_variation
from clearway.formats.positions import parse_variation
from clearway.formats.quantities import parse_quantity
from clearway.language.display import from_date
from clearway.language.types import Quantity, Words
from clearway.study.value_types import FEET, Level
from clearway.yaml_text import Mapping, Node, Text

_TRUTHS = {"true": True, "yes": True, "false": False, "no": False}
_LEVEL = re.compile(r"(?P<height>.+?)\s*(?P<reference>AGL|SFC|GND|AMSL|MSL|ASL)", re.IGNORECASE)
_GROUND = {"AGL", "SFC", "GND", "SURFACE"}
_MODELLED = re.compile(r"WMM\s+(?P<date>.+)", re.IGNORECASE)


def single(node: Node) -> Text:
    if not isinstance(node, Text):
        raise InputError.at(node.location, "a single value is needed here, not a list or keys")
    if not node.strip():
        raise InputError.at(node.location, "the value is left empty")
    return node


def only_keys(node: Mapping, known: Collection[str], owner: str) -> None:
    problems = Problems()
    for key in node:
        if key not in known:
            hint = did_you_mean(key, known) or f"The keys here are: {', '.join(known)}."
            if node[key] == "" and key[:1].isdigit():
                hint = "Inside { } or [ ], put quotes round a value that holds a comma."
            problems.add(node.key(key).location, f"'{key}' is not a key of {owner}", hint)
    problems.raise_any()


def quantity(node: Node, type: Quantity) -> float:
    text = single(node)
    try:
        return from_date(_date(text)) if str(type.unit) == "date" else float(parse_quantity(text, type.unit))
    except ValueError as error:
        raise InputError.at(text.location, str(error)) from None


def _date(text: str) -> date:
    try:
        return date.fromisoformat(text.strip())
    except ValueError:
        raise ValueError(f"'{text}' is not a date written as YYYY-MM-DD") from None


def truth(node: Node) -> bool:
    text = single(node)
    if text.casefold() not in _TRUTHS:
        raise InputError.at(text.location, f"'{text}' is neither true nor false")
    return _TRUTHS[text.casefold()]


def words(node: Node, type: Words) -> str:
    text = single(node)
    if not (type.declared and type.choices):
        return str(text).strip()
    for choice in sorted(type.choices, key=lambda choice: choice != text):
        if choice.casefold() == text.strip().casefold():
            return choice
    raise InputError.at(text.location, f"'{text}' is not {type}", did_you_mean(text, type.choices))


def level(node: Node) -> Level:
    text = single(node)
    if set(text.upper().split()) <= _GROUND - {"AGL"}:
        return Level(0.0, above_ground=True)
    if not (match := _LEVEL.fullmatch(text.strip())):
        hint = f"Write '{text} AGL' or '{text} MSL'."
        raise InputError.at(text.location, f"'{text}' could be above the ground or above sea level", hint)
    return Level(quantity(text.part(match["height"]), FEET), match["reference"].upper() in _GROUND)


def variation(node: Node, position: Position | None) -> float:
    """`7E`, or `WMM 2026-01-01` for the World Magnetic Model at the position on that date."""
    text = single(node)
    try:
        if not (modelled := _MODELLED.fullmatch(text.strip())):
            return parse_variation(text)
        if position is None:
            raise ValueError("the magnetic model needs a position beside the variation")
        return modelled_variation(position, _date(modelled["date"]))
    except ValueError as error:
        raise InputError.at(text.location, str(error)) from None
