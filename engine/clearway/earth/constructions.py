"""Crossings, tangents and fillets of curves, good to a centimetre."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from clearway.earth import paths
from clearway.earth.curves import TOUCHING, Arc, Curve, Geodesic, measure_from, position_of, stepped
from clearway.earth.geodesy import Floats, GeometryError, Position
from clearway.earth.roots import roots


@dataclass(frozen=True)
class Circle:
    """A circle and the way round it. With no radius it is a point."""

    centre: Position
    radius: float = 0.0
    clockwise: bool = True

    def __post_init__(self) -> None:
        if not self.radius >= 0:
            raise GeometryError("a circle's radius cannot be negative")

    @property
    def side(self) -> int:
        return 1 if self.clockwise else -1


@dataclass(frozen=True)
class Fillet:
    """An arc that leaves one curve and joins another, with the distance along each at which it does."""

    arc: Arc
    leaves: float
    joins: float


def crossings(first: Curve, second: Curve) -> list[Position]:
    """Where two curves meet, in order along the first. Curves that run together have no crossing."""
    places = roots(lambda along: second.measure(first.trace(along)[0])[1], *first.span, TOUCHING)
    return distinct([position for position in map(first.position_at, places) if second.holds(position)])


def distinct(positions: list[Position]) -> list[Position]:
    return [p for i, p in enumerate(positions) if all(p.distance_to(q) > 2 * TOUCHING for q in positions[:i])]


def course_crossing(first: Position, first_bearing: float, second: Position, second_bearing: float) -> Position:
    """Where two endless geodesics cross, whether ahead or behind."""
    found = crossings(Geodesic.through(first, first_bearing), Geodesic.through(second, second_bearing))
    if not found:
        raise GeometryError("the two courses are parallel")
    return found[0]


def tangent(leaving: Circle, joining: Circle) -> Geodesic:
    """The geodesic that leaves one circle and joins another, going each one's way round. Either may be a point."""
    apart = leaving.centre.distance_to(joining.centre)
    if apart < TOUCHING or apart < abs(leaving.side * leaving.radius - joining.side * joining.radius) - TOUCHING:
        if not (leaving.radius and joining.radius):
            raise GeometryError("there is no tangent through a point inside the circle")
        cause = "one lies inside the other" if leaving.side == joining.side else "they overlap"
        raise GeometryError(f"the circles have no such tangent, because {cause}")
    centre, target = paths.coordinates([leaving.centre]), paths.coordinates([joining.centre])

    def departures(headings: Floats) -> tuple[Floats, Floats]:
        points, outwards = stepped(centre, headings - 90 * leaving.side, leaving.radius)
        return points, outwards + 90 * leaving.side

    def miss(headings: Floats) -> Floats:
        return measure_from(*departures(headings), target)[1] - joining.side * joining.radius

    straight = leaving.centre.bearing_to(joining.centre)
    # More than a right angle off the line of centres, a tangent would point backwards.
    square = np.array([straight - 90, straight + 90])
    headings = roots(miss, square[0], square[1], 1e-9) or [square[np.argmin(np.abs(miss(square)))]]
    points, bearings = departures(np.array(headings[:1]))
    line = Geodesic(position_of(points[0]), float(bearings[0]) % 360)
    return Geodesic(line.origin, line.bearing, max(line.locate(joining.centre)[0], 0.0))


def tangent_points(position: Position, centre: Position, radius: float) -> tuple[Position, Position]:
    """Where the two tangents from a position touch a circle: the left one first, as seen from the position."""
    left, right = (tangent(Circle(position), Circle(centre, radius, clockwise)) for clockwise in (True, False))
    return left.position_at(left.length), right.position_at(right.length)


def square_tangents(line: Geodesic, centre: Position, radius: float) -> list[tuple[Position, Position]]:
    """The two perpendiculars to an endless line that touch a circle, each as its foot and its point of contact."""
    target, middle = paths.coordinates([centre]), line.locate(centre)[0]

    def miss(along: Floats) -> Floats:
        feet, bearings = line.trace(along)
        return np.abs(measure_from(feet, bearings + 90, target)[1]) - radius

    places = roots(miss, middle - 2 * radius, middle + 2 * radius, TOUCHING)
    squares = [Geodesic(line.position_at(along), line.bearing_at(along) + 90) for along in places]
    return [(square.origin, square.foot(centre)) for square in squares]


def fillets(first: Curve, second: Curve, radius: float) -> list[Fillet]:
    """Every arc of the radius that leaves the first curve and joins the second smoothly, the least turn first."""
    if not radius > 0:
        raise GeometryError("a fillet needs a radius greater than zero")
    found = (fillet for side in (1, -1) for fillet in _fillets(first, second, radius, side))
    return sorted(found, key=lambda fillet: abs(fillet.arc.sweep))


def _fillets(first: Curve, second: Curve, radius: float, side: int) -> Iterator[Fillet]:
    offset = side * radius
    for leaves in roots(lambda along: second.measure(first.beside(along, offset))[1] - offset, *first.span, TOUCHING):
        centre = first.position_at(leaves, offset)
        joins = second.locate(centre)[0]
        if second.spans(joins):
            start, end = centre.bearing_to(first.position_at(leaves)), centre.bearing_to(second.position_at(joins))
            yield Fillet(Arc.between(centre, radius, start, end, side > 0), leaves, joins)
