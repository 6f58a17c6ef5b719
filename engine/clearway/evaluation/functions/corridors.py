"""Areas along tracks"""

from __future__ import annotations

import numpy as np
import shapely

from clearway.earth import corridors, paths
from clearway.earth.geodesy import Position
from clearway.earth.shapes import Shape
from clearway.evaluation.functions.library import LIBRARY
from clearway.evaluation.functions.tracks import TrackLine, construction
from clearway.language.absence import Fault

Lengths = tuple[float, ...]


@LIBRARY.function("corridor(track: track, stations: list of NM, left: list of NM, right: list of NM?) -> area")
@construction
def _corridor(line: TrackLine, stations: Lengths, left: Lengths, right: Lengths | None = None) -> Shape:
    """The ground abeam a track, with widths that change evenly between the stations (distances along it).

    Without `right`, both sides are alike. A negative width puts that edge on the other side. Two stations at one
    distance make a step. The ends are square, and an arc closes the outside of each corner.
    """
    right = left if right is None else right
    if not len(stations) == len(left) == len(right):
        raise Fault("a corridor needs one width for each station")
    return corridors.corridor(line.track, list(zip(stations, left, right, strict=True)))


@LIBRARY.function("ring_sector(centre: position, start: degT, end: degT, inner: NM, outer: NM) -> area")
@construction
def _ring_sector(centre: Position, start: float, end: float, inner: float, outer: float) -> Shape:
    """The ground between two radii, clockwise from one bearing to another: all the way round if they are equal."""
    return corridors.ring_sector(centre, start, end, inner, outer)


@LIBRARY.function("side_of(area: area, through: position, bearing: degT, side: left_or_right) -> area")
@construction
def _side_of(area: Shape, through: Position, bearing: float, side: str) -> Shape:
    """The part of an area on one side of an endless geodesic."""
    return corridors.side_of(area, through, bearing, side == "right")


@LIBRARY.function("polygon(corners: position...) -> area")
@construction
def _polygon(*corners: Position) -> Shape:
    """What the geodesics through the corners enclose."""
    if len(corners) < 3:
        raise Fault("a polygon needs three corners")
    return Shape.polygon(paths.coordinates(corners))


@LIBRARY.function("enclosed_by(tracks: track...) -> area")
@construction
def _enclosed_by(*lines: TrackLine) -> Shape:
    """What the tracks enclose, each joined to the next, and the last to the first, by a geodesic."""
    return Shape.polygon(np.vstack([shapely.get_coordinates(line.geometry) for line in lines]))
