"""Where an obstacle lies: the measures that surfaces are written in"""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from clearway.earth import detours, distances
from clearway.earth.bounds import Bounds
from clearway.earth.geodesy import Floats, Position
from clearway.earth.patches import Patches
from clearway.earth.shapes import Shape
from clearway.evaluation.functions.library import LIBRARY
from clearway.evaluation.functions.tracks import TrackLine, construction
from clearway.language import spans
from clearway.language.absence import NotApplicable
from clearway.obstacles.obstacle import Candidates

Place = Position | Candidates


def _measured(
    place: Place,
    key: tuple[Any, ...],
    at_points: Callable[[Floats], tuple[Floats, ...]],
    over_patches: Callable[[Patches], tuple[Bounds, ...]],
) -> tuple[Any, ...]:
    """Numbers for one position, and spans for many obstacles. Each batch is measured once, however many rules ask."""
    if not isinstance(place, Candidates):
        return tuple(float(values[0]) for values in at_points(Patches.at(place).centre))
    known = place.patches.measured
    if key not in known:
        if place.patches.reach.any():
            known[key] = tuple(spans.Span(*bounds) for bounds in over_patches(place.patches))
        else:
            known[key] = tuple(spans.Span(values, values) for values in at_points(place.patches.centre))
    found: tuple[Any, ...] = known[key]
    return found


def _beside(place: Place, line: TrackLine) -> tuple[Any, ...]:
    return _measured(place, ("beside", line), line.track.measure, line.track.measure_patches)


def _somewhere(area: Shape) -> Shape:
    if area.is_empty:
        raise NotApplicable("there is no distance to an empty area")
    return area


@LIBRARY.function("along(place: position, track: track) -> NM", spans=True)
def _along(place: Place, line: TrackLine) -> Any:
    """How far along the track its nearest point is: negative before the start."""
    return _beside(place, line)[0]


@LIBRARY.function("right_of(place: position, track: track) -> NM", spans=True)
def _right_of(place: Place, line: TrackLine) -> Any:
    """How far to the right of the track it is: negative to the left."""
    return _beside(place, line)[1]


@LIBRARY.function("abeam(place: position, track: track) -> NM", spans=True)
def _abeam(place: Place, line: TrackLine) -> Any:
    """How far from the track it is, on either side."""
    return spans.absolute(_beside(place, line)[1])


@LIBRARY.function("distance_to(place: position, area: area) -> NM", spans=True)
@construction
def _distance_to(place: Place, area: Shape) -> Any:
    """The shortest distance to an area, a line or a point: zero inside."""
    return _measured(
        place,
        ("distance", _somewhere(area)),
        lambda points: (distances.distance(area, points),),
        lambda patches: (distances.distance_bounds(area, patches),),
    )[0]


@LIBRARY.function("distance_within(place: position, start: area, area: area) -> NM", spans=True)
@construction
def _distance_within(place: Place, start: Shape, area: Shape) -> Any:
    """The shortest path from the start that stays inside the area. To a place outside it, the straight distance."""
    return _measured(
        place,
        ("path", _somewhere(start), area),
        lambda points: (detours.path_length(start, area, points),),
        lambda patches: (detours.path_length_bounds(start, area, patches),),
    )[0]


@LIBRARY.function("distance_between(first: area, second: area) -> NM")
@construction
def _distance_between(first: Shape, second: Shape) -> float:
    """The shortest distance between two areas, lines or points: zero if they meet."""
    return distances.distance_between(_somewhere(first), _somewhere(second))


@LIBRARY.function("nearest_point(area: area, to: position) -> position")
@construction
def _nearest_point(area: Shape, to: Position) -> Position:
    """The point of an area or a line that is nearest to a position."""
    return distances.nearest_point(_somewhere(area), to)
