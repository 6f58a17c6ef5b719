"""Positions and distances"""

from __future__ import annotations

from datetime import date
from typing import Any

import numpy as np

from clearway.earth.geodesy import Position, inverse
from clearway.earth.patches import Patches
from clearway.earth.shapes import Shape
from clearway.evaluation.functions.library import LIBRARY
from clearway.language import spans
from clearway.language.display import from_date
from clearway.obstacles.obstacle import Candidates, Place


@LIBRARY.function("inside(place: position, area: area) -> boolean", spans=True)
def _inside(place: Position | Candidates, area: Shape) -> Any:
    """Whether a position or an obstacle is in the area. In a search, one on the edge takes the worse side."""
    if isinstance(place, Candidates):
        return place.inside(area)
    decided = dict(place.sides) if isinstance(place, Place) else {}
    return decided[area] if area in decided else bool(area.may_touch(Patches.at(place))[0])


@LIBRARY.function("distance(first: position, second: position) -> NM", spans=True)
def _distance(first: Position | Candidates, second: Position | Candidates) -> Any:
    """The length of the geodesic between them."""
    if isinstance(second, Candidates):
        first, second = second, first
    other: Position = spans.certain(second)
    if not isinstance(first, Candidates):
        return first.distance_to(other)
    centres, reach = first.patches.centre, first.patches.reach
    middle = inverse(centres[:, 0], centres[:, 1], other.longitude, other.latitude)[2]
    return spans.Span(np.maximum(middle - reach, 0), middle + reach) if reach.any() else spans.Span(middle, middle)


@LIBRARY.function("bearing(start: position, end: position) -> degT")
def _bearing(start: Position, end: Position) -> float:
    """The true bearing of the geodesic as it leaves the start."""
    return start.bearing_to(end)


@LIBRARY.function("moved(start: position, bearing: degT, distance: NM) -> position")
def _moved(start: Position, bearing: float, distance: float) -> Position:
    """The position at this bearing and distance from the start."""
    return start.moved(bearing, distance)


@LIBRARY.function("today() -> date")
def _today() -> float:
    """The date of the evaluation."""
    return from_date(date.today())
