"""Areas laid out along a track or round a point."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np
import shapely

from clearway.earth import paths
from clearway.earth.curves import TOUCHING, Arc, Geodesic
from clearway.earth.geodesy import LONGEST_DEGREE, Floats, GeometryError, Position, signed_angle
from clearway.earth.shapes import NOWHERE, Shape, polygons
from clearway.earth.tracks import Piece, Track

_OVERLAP = 0.25  # metres by which neighbouring slabs overlap: more than a chord error, so that no crack is left
_HAIRLINE = 0.2 / LONGEST_DEGREE
_LONGEST_STEP = 5_000.0


class Station(NamedTuple):
    """The widths at a distance along a track. A negative width puts that edge on the other side."""

    along: float
    left: float
    right: float


def corridor(track: Track, stations: Sequence[tuple[float, float, float]]) -> Shape:
    """The ground abeam the track from the first station to the last, with widths that change evenly between them.

    Two stations at one distance make a step. The ends are square, and an arc closes the outside of each corner.
    """
    table = _checked(stations)
    track = track.part(table[0, 0], table[-1, 0])
    table[:, 0] -= table[0, 0]
    slabs: list[Shape] = []
    for piece, (start, end) in zip(track.pieces, pairwise(track.marks), strict=True):
        # A slab that turned too far would lap itself and fill its own middle.
        count = math.ceil(abs(piece.sweep) / 90) if isinstance(piece, Arc) else 1
        for low, high in pairwise(np.linspace(start, end, count + 1)):
            rows = _between(table, low, high)
            if low > 0:
                rows = np.vstack([rows[0] - (_OVERLAP, 0, 0), rows])
            if high < track.length:
                rows = np.vstack([rows, rows[-1] + (_OVERLAP, 0, 0)])
            slabs.append(_slab(piece, rows - (start, 0, 0)))
    for (arriving, leaving), mark in zip(pairwise(track.pieces), track.marks[1:], strict=False):
        slabs += _corner(arriving, leaving, _between(table, mark - TOUCHING, mark + TOUCHING))
    area = Shape.union(Shape(polygon) for slab in slabs for polygon in polygons(slab.geometry))
    return Shape.union(_without_cracks(polygon) for polygon in polygons(area.geometry))


def ring_sector(centre: Position, start_bearing: float, end_bearing: float, inner: float, outer: float) -> Shape:
    """The ground between two radii, clockwise from one bearing to another: all the way round if they are equal."""
    if not 0 <= inner < outer:
        raise GeometryError("a sector's outer radius must exceed its inner one, which cannot be negative")
    sweep = (end_bearing - start_bearing) % 360
    if min(sweep, 360 - sweep) < 1e-9:
        return Shape.circle(centre, outer) - (Shape.circle(centre, inner) if inner else NOWHERE)
    near = paths.arc(centre, start_bearing, sweep, inner) if inner else paths.coordinates([centre])
    return Shape.polygon(np.vstack([paths.arc(centre, start_bearing, sweep, outer), near[::-1]]))


def side_of(shape: Shape, position: Position, bearing: float, right: bool) -> Shape:
    """The part of a shape to the right, or the left, of the endless geodesic through a position."""
    if shape.is_empty:
        return shape
    along, aside = Geodesic(position, bearing).measure(shapely.get_coordinates(shapely.segmentize(shape.geometry, 0.1)))
    aside, margin = aside if right else -aside, 1_000.0
    if aside.min() > margin:
        return shape
    width = max(aside.max(), 0) + margin
    widths = (0.0, width) if right else (width, 0.0)
    stations = [(along.min() - margin, *widths), (along.max() + margin, *widths)]
    return shape & corridor(Track.straight(position, bearing, 0), stations)


def _without_cracks(polygon: shapely.Polygon) -> Shape:
    """Slabs cannot overlap at an arc's centre, where they narrow to nothing, and may leave hairline holes there."""
    holes = [hole for hole in polygon.interiors if not shapely.Polygon(hole).buffer(-_HAIRLINE).is_empty]
    return Shape(shapely.Polygon(polygon.exterior, holes))


def _checked(stations: Sequence[tuple[float, float, float]]) -> Floats:
    table = np.array(stations, dtype=float).reshape(-1, 3)
    if not np.isfinite(table).all():
        raise GeometryError("a corridor's distances and widths must be finite")
    if (np.diff(table[:, 0]) < -TOUCHING).any():
        raise GeometryError("a corridor's stations must be in order along the track")
    if len(table) < 2 or table[-1, 0] - table[0, 0] < TOUCHING:
        raise GeometryError("a corridor needs stations at two different distances along the track")
    if (table[:, 1] + table[:, 2] < -TOUCHING).any():
        raise GeometryError("a corridor's left edge cannot lie to the right of its right edge")
    table[:, 0] = np.maximum.accumulate(table[:, 0])
    return table


def _between(table: Floats, low: float, high: float) -> Floats:
    """The stations of a stretch, with one added at each end. A step at an end is left to the neighbouring stretch."""
    inset = min(TOUCHING / 2, (high - low) / 4)
    first, last = (
        [along, *(np.interp(within, table[:, 0], widths) for widths in table.T[1:])]
        for along, within in ((low, low + inset), (high, high - inset))
    )
    return np.vstack([first, table[(table[:, 0] > low + inset) & (table[:, 0] < high - inset)], last])


def _slab(piece: Piece, rows: Floats) -> Shape:
    steps = [np.linspace(a, b, _steps(piece, a, b), endpoint=False) for a, b in pairwise(rows)]
    along, left, right = np.vstack([*steps, rows[-1]]).T
    return Shape.polygon(np.vstack([piece.beside(along, -left), piece.beside(along, right)[::-1]]))


def _steps(piece: Piece, first: Floats, last: Floats) -> int:
    length = last[0] - first[0]
    widening = np.abs(last - first)[1:].max()
    count = math.hypot(length, widening) / _LONGEST_STEP
    if isinstance(piece, Arc) and length > 0:
        turn = length / piece.radius
        # An edge that widens is a spiral, which bends away from its chords more than a circle does.
        bend = math.hypot(piece.radius + np.abs([first[1:], last[1:]]).max(), 2 * widening / turn)
        count = max(count, math.degrees(turn) / paths.widest_turn(bend))
    return max(math.ceil(count), 1)


def _corner(arriving: Piece, leaving: Piece, rows: Floats) -> Iterator[Shape]:
    inbound = arriving.bearing_at(arriving.length)
    turn = signed_angle(leaving.bearing_at(0) - inbound)
    left, right = rows[:, 1:].max(axis=0)
    reverses = abs(turn) > 180 - 1e-6  # then both sides are outside
    for side, outer, inner in ((1, left, -right), (-1, right, -left)):
        sweep = 180 if reverses else side * turn
        if outer > max(inner, 0) and math.radians(sweep) * outer > TOUCHING:
            start = inbound - 90 if side > 0 else inbound + 90 - sweep
            yield ring_sector(leaving.position_at(0), start, start + sweep, max(inner, 0), outer)
