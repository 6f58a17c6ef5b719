"""The types that the earth and its obstacles add to the rule language."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from operator import attrgetter
from typing import Any

import shapely

from clearway.earth.geodesy import Position
from clearway.earth.shapes import Shape
from clearway.language import spans
from clearway.language.absence import Missing, NotApplicable
from clearway.language.display import show_quantity
from clearway.language.types import BOOLEAN, NUMBER, TEXT, ListOf, Quantity, Thing, Type, Words
from clearway.language.units import Unit
from clearway.obstacles.obstacle import Candidates, Obstacle
from clearway.obstacles.obstacle_set import GROUND_KINDS, KINDS, OPTIONAL_MEASURES

FEET, METRES, MILES, DEGREES = (Quantity.of(unit) for unit in ("ft", "m", "NM", "deg"))


class Variation(Quantity):
    """An angle, written with E or W."""


@dataclass(frozen=True)
class Level:
    """A height that says what it is measured from."""

    height: float
    above_ground: bool

    def __str__(self) -> str:
        return f"{show_quantity(self.height, FEET.unit)} {'AGL' if self.above_ground else 'MSL'}"


def _stated(name: str) -> Callable[[Any], Any]:
    def getter(owner: Any) -> Any:
        if (value := getattr(spans.certain(owner), name)) is None:
            raise NotApplicable(f"{owner} has no {name}")
        return value

    return getter


def _members(**types: Type) -> dict[str, tuple[Type, Callable[[Any], Any]]]:
    return {name: (type, _stated(name)) for name, type in types.items()}


def _elevation(obstacle: Obstacle | Candidates) -> Any:
    return spans.Span(obstacle.low, obstacle.high) if isinstance(obstacle, Candidates) else obstacle.elevation_bound


def _measure(name: str) -> Callable[[Any], Any]:
    def getter(obstacle: Obstacle | Candidates) -> Any:
        if (value := dict(obstacle.measures).get(name)) is None:
            raise Missing(f"the {name.replace('_', ' ')} of the {obstacle.kind} is not given")
        return spans.span(value, value)

    return getter


def _place(obstacle: Obstacle | Candidates) -> Any:
    return obstacle if isinstance(obstacle, Candidates) else obstacle.place


def _footprint(obstacle: Obstacle) -> Shape:
    position, (half_width, half_height) = spans.certain(obstacle).position, obstacle.half_size
    if not (half_width and half_height):
        return Shape.point(position)
    x, y = position.longitude, position.latitude
    return Shape(shapely.box(x - half_width, y - half_height, x + half_width, y + half_height))


def _point(position: Position) -> Shape:
    return Shape.point(spans.certain(position))


AREA = Thing("area")
POSITION = Thing("position", _members(latitude=DEGREES, longitude=DEGREES), {AREA: _point})
LEVEL = Thing("level", _members(height=FEET, above_ground=BOOLEAN))
PATH = Thing("path")
OBSTACLE = Thing(
    "obstacle",
    {
        "elevation": (FEET, _elevation),
        "position": (POSITION, _place),
        "kind": (Words(KINDS, declared=True), attrgetter("kind")),
        "is_ground": (BOOLEAN, lambda obstacle: obstacle.kind in GROUND_KINDS),
        **{name: (FEET, _measure(name)) for name in OPTIONAL_MEASURES},
        **_members(id=TEXT, description=TEXT, label=TEXT),
    },
    {POSITION: _place, AREA: _footprint},
)
OBSTACLES = Thing("set of obstacles", searched_item=OBSTACLE)
CORNER = Thing(
    "boundary corner",
    _members(position=POSITION, written=TEXT, miss=METRES, implied_variation=DEGREES, implied_range=MILES),
)
SIDE = Thing(
    "boundary side",
    _members(
        number=NUMBER,
        form=Words(("line", "radial", "arc"), declared=True),
        start_range=MILES,
        end_range=MILES,
        sweep=DEGREES,
    ),
)
SEAM = Thing("seam", _members(area=AREA, between=ListOf(NUMBER)), {AREA: attrgetter("area")})

VALUE_TYPES: dict[str, Type] = {
    "area": AREA,
    "position": POSITION,
    "level": LEVEL,
    "path": PATH,
    "variation": Variation(Unit.parse("deg")),
    "obstacle": OBSTACLE,
    "obstacles": OBSTACLES,
    "boundary_corner": CORNER,
    "boundary_side": SIDE,
    "seam": SEAM,
}
