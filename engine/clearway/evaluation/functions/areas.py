"""Areas"""

from __future__ import annotations

from collections.abc import Callable

import shapely

from clearway.earth import buffers
from clearway.earth.geodesy import Position
from clearway.earth.hulls import hull
from clearway.earth.paths import CHORD_ERROR
from clearway.earth.shapes import NOWHERE, Shape
from clearway.evaluation.functions.library import LIBRARY
from clearway.language.absence import NotApplicable
from clearway.language.spans import at_most

# A boundary drawn on a range arc lies up to a chord error inside it.
_ON_THE_ARC = 3 * CHORD_ERROR


@LIBRARY.function("circle(centre: position, radius: NM) -> area")
def _circle(centre: Position, radius: float) -> Shape:
    """All ground within the radius."""
    return Shape.circle(centre, radius)


@LIBRARY.function("buffer(area: area, distance: NM) -> area")
def _buffer(area: Shape, distance: float) -> Shape:
    """All ground within the distance of an area, a line or a point."""
    return buffers.buffer(area, distance)


@LIBRARY.function("inset(area: area, distance: NM) -> area")
def _inset(area: Shape, distance: float) -> Shape:
    """The part of an area that is farther than the distance from its edge."""
    return buffers.inset(area, distance)


@LIBRARY.function("union(areas: area...) -> area")
def _union(*areas: Shape) -> Shape:
    """All ground in any of them."""
    return Shape.union(areas)


@LIBRARY.function("overlap(first: area, second: area) -> area")
def _overlap(first: Shape, second: Shape) -> Shape:
    """The ground in both."""
    return first & second


@LIBRARY.function("without(area: area, removed: area) -> area")
def _without(area: Shape, removed: Shape) -> Shape:
    """The first area less the second."""
    return area - removed


@LIBRARY.function("outline(area: area) -> area")
def _outline(area: Shape) -> Shape:
    """The lines round an area and round its holes."""
    return area.outline()


@LIBRARY.function("filled(area: area) -> area")
def _filled(area: Shape) -> Shape:
    """An area without its holes."""
    return area.filled()


@LIBRARY.function("pieces(area: area) -> list of area")
def _pieces(area: Shape) -> tuple[Shape, ...]:
    """Its separate parts."""
    return tuple(area.parts())


def _outside_range(area: Shape, centre: Position, radius: float, counts: Callable[[float], bool]) -> Shape:
    points = [part for part in area.parts() if isinstance(part.geometry, shapely.Point)]
    others = Shape.union(part for part in area.parts() if not isinstance(part.geometry, shapely.Point))
    far_points = [point for point in points if counts(centre.distance_to(point.inner_point()))]
    return Shape.union([others - Shape.circle(centre, radius - _ON_THE_ARC), *far_points])


@LIBRARY.function("at_or_beyond(area: area, centre: position, range: NM) -> area")
def _at_or_beyond(area: Shape, centre: Position, radius: float) -> Shape:
    """The part that is at least this far from the centre. An edge drawn on that range counts."""
    return _outside_range(area, centre, radius, lambda distance: at_most(radius, distance))


@LIBRARY.function("beyond(area: area, centre: position, range: NM) -> area")
def _beyond(area: Shape, centre: Position, radius: float) -> Shape:
    """As at_or_beyond, except that a point exactly on the range does not count."""
    return _outside_range(area, centre, radius, lambda distance: not at_most(distance, radius))


@LIBRARY.function("is_empty(area: area) -> boolean")
def _is_empty(area: Shape) -> bool:
    """Whether nothing is left of it."""
    return area.is_empty


@LIBRARY.function("meets(first: area, second: area) -> boolean")
def _meets(first: Shape, second: Shape) -> bool:
    """Whether they touch or overlap."""
    return first.meets(second)


@LIBRARY.function("wider_than(area: area, width: m) -> boolean")
def _wider_than(area: Shape, width: float) -> bool:
    """Whether a circle of this diameter fits somewhere in it."""
    return area.holds_circle(width / 2)


@LIBRARY.function("size(area: area) -> NM^2")
def _size(area: Shape) -> float:
    """How much ground it covers."""
    return area.size()


@LIBRARY.function("point_in(area: area) -> position")
def _point_in(area: Shape) -> Position:
    """A position inside it, for a message."""
    if area.is_empty:
        raise NotApplicable("the area is empty")
    return area.inner_point()


@LIBRARY.function("nowhere() -> area")
def _nowhere() -> Shape:
    """The empty area."""
    return NOWHERE


@LIBRARY.function("hull(areas: area...) -> area")
def _hull(*areas: Shape) -> Shape:
    """The areas joined by tangents: what a string pulled tight round them encloses."""
    return NOWHERE if all(area.is_empty for area in areas) else hull(areas)


@LIBRARY.function("nearly_meets(first: area, second: area) -> boolean")
def _nearly_meets(first: Shape, second: Shape) -> bool:
    """Whether they overlap or share an edge, as far as the drawing's accuracy can tell."""
    return first.nearly_meets(second)
