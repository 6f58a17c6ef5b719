"""The words and marks that every document uses for names, values and statuses."""

from __future__ import annotations

import re
from functools import cache, lru_cache
from typing import Any

from clearway.earth.shapes import Shape
from clearway.evaluation.result import Value
from clearway.evaluation.status import Status
from clearway.language.display import show, show_quantity
from clearway.language.runtime import Record
from clearway.language.types import ListOf, Type
from clearway.language.units import NAUTICAL_MILE
from clearway.obstacles.obstacle import Obstacle
from clearway.shipped import REPORTS
from clearway.study.boundaries import Boundary
from clearway.study.value_types import FEET, Variation

LIMITS_OF_USE = (
    "This report supports the review of a qualified procedure designer. "
    "It does not replace approval or flight inspection."
)

STATUS_WORDS = {
    Status.FAIL: "Fails",
    Status.NEEDS_APPROVAL: "Needs approval",
    Status.INCOMPLETE: "Incomplete",
    Status.NOT_ASSESSED: "Not assessed",
    Status.WAIVED: "Waived",
    Status.ADVICE: "Advice",
    Status.PASS: "Passes",
}
# Characters that every font has, so that a status never rests on colour alone.
STATUS_MARKS = dict(zip(Status, ("×", "!", "?", "–", "W", "i", ""), strict=True))
VERDICTS = {
    Status.FAIL: "Does not comply",
    Status.NEEDS_APPROVAL: "Needs approval",
    Status.INCOMPLETE: "Incomplete: data is missing",
    Status.NOT_ASSESSED: "Not fully assessed: criteria are missing",
    Status.WAIVED: "Complies, with waivers",
    Status.ADVICE: "Complies, with advice",
    Status.PASS: "Complies",
}


def heading(name: str) -> str:
    words = " ".join(_abbreviations().get(word, word) for word in name.replace(".", ":_").split("_"))
    return words[:1].upper() + words[1:]


@cache
def _abbreviations() -> dict[str, str]:
    lines = (REPORTS / "abbreviations.txt").read_text(encoding="utf-8").splitlines()
    return {word.lower(): word for line in lines if not line.startswith("#") for word in line.split()}


def titled(kind: str, name: str) -> str:
    """Such as "Sector G". A name that already tells its kind stands alone."""
    title = name if name.split()[:1] == kind.split("_")[:1] else f"{heading(kind)} {name}".strip()
    return title[:1].upper() + title[1:]


def plural(noun: str) -> str:
    if parts := re.fullmatch("(.+?)( (?:of|on|in) .+)", noun):
        return plural(parts[1]) + parts[2]
    if noun.endswith("y") and noun[-2:-1] not in "aeiou":
        return f"{noun[:-1]}ies"
    return noun if noun.endswith("minima") else f"{noun}es" if noun.endswith(("s", "x", "ch", "sh")) else f"{noun}s"


def elevation_text(obstacle: Obstacle) -> str:
    return show_quantity(obstacle.elevation, FEET.unit)


def value_text(value: Value) -> str:
    """As `str`, with an obstacle's elevation, and a warning on what missing data could change."""
    step = value.step
    if step.absence:
        return str(value)
    text = in_full(step.value, step.rule.type)
    return f"{text} (so far)" if step.shortfalls and not text.startswith("at ") else text


def in_full(value: Any, type: Type) -> str:
    """A record with no name is spelt out, field by field."""
    if isinstance(value, Obstacle):
        return f"{value}, {elevation_text(value)}"
    if isinstance(type, ListOf) and isinstance(value, tuple):
        return "; ".join(in_full(item, type.item) for item in value) or "none"
    if isinstance(value, Record) and not value.name:
        return ", ".join(f"{name.lower()}: {text}" for name, text in stated(value)) or str(value)
    if isinstance(value, Shape):
        return _shape_text(value)
    if isinstance(type, Variation) and isinstance(value, float) and value:
        return f"{show(abs(value), type)} {'E' if value > 0 else 'W'}"
    return show(value, type)


@lru_cache(maxsize=2048)
def _shape_text(shape: Shape) -> str:
    if shape.is_empty:
        return "nowhere"
    if size := shape.size():
        return f"an area of {size / NAUTICAL_MILE**2:,.2f} NM² round {shape.inner_point()}"
    if type(shape) is Shape and (length := shape.length()):
        return f"a line of {length / NAUTICAL_MILE:,.2f} NM through {shape.inner_point()}"
    return str(shape)


def _as_stated(value: Any, type: Type) -> str:
    corners = value.corners if isinstance(value, Boundary) else ()
    return in_full(value, type) + (f", with corners {'; '.join(map(str, corners))}" if corners else "")


def stated(record: Record) -> list[tuple[str, str]]:
    """The heading and text of each field that has a value."""
    given = ((name, field, record.values.get(name)) for name, field in record.type.fields.items() if name != "name")
    return [(heading(name), _as_stated(value, field.type)) for name, field, value in given if value not in (None, ())]
