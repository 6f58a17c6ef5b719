"""Geodesic buffers.

GEOS's own buffer works in a plane and simplifies its input by a hundredth of the distance: 90 m in 5 NM. So the
offset curve is laid out here on the ellipsoid, and GEOS only removes the loops from it.

The curve is the convolution of the boundary with a circle (Guibas, Ramshaw and Stolfi, 1983). It winds round a point
once for each piece of the shape inside the circle about that point, so the buffer is all that it winds round.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from clearway.earth import paths
from clearway.earth.geodesy import Flags, Floats, GeometryError, Position, inverse, signed_angle
from clearway.earth.nearby import NEAR, chord, reached
from clearway.earth.shapes import Shape, polygons, single_parts

WIDEST_BUFFER = 1_000_000.0
_SHORTEST_SIDE = 0.01  # a shorter side has no dependable bearing
_SLIGHTEST_BEND = 0.01  # degrees
_FEW_LOOPS = 6
_BURIED = 3.0  # metres inside a circle, where the drawn edge cannot come


class _Offset(NamedTuple):
    """A curve. Short cuts leave its outer edge alone, but may open false gaps in the circles about some corners."""

    curve: Floats
    corners: Floats
    distance: float

    def is_false(self, gap: shapely.Polygon) -> bool:
        point = shapely.get_coordinates(gap.representative_point())
        return bool((chord(self.corners, point)[2] < max(self.distance - _BURIED / 2, 0) ** 2).any())


def buffer(shape: Shape, distance: float) -> Shape:
    """All ground within the distance of the shape."""
    if not 0 <= distance <= WIDEST_BUFFER:
        raise GeometryError(f"a buffer must be between 0 and {WIDEST_BUFFER / 1000:,.0f} km wide")
    if distance == 0:
        return shape
    return Shape.union(Shape(_buffered(part, distance)) for part in single_parts(shape.geometry))


def inset(shape: Shape, distance: float) -> Shape:
    """The part of an area that is farther than the distance from its edge."""
    return shape - buffer(shape.outline(), distance)


def _buffered(part: BaseGeometry, distance: float) -> BaseGeometry:
    if not isinstance(part, shapely.Polygon):
        line = shapely.get_coordinates(part)
        return _grown(np.vstack([line, line[-2::-1]]), distance)
    part = shapely.orient_polygons(part, exterior_cw=True)
    grown = _grown(shapely.get_coordinates(part.exterior), distance)
    for hole in part.interiors:
        west, south, _, north = hole.bounds
        # The count of pieces fails for a circle that holds the whole hole, but then nothing is left of the hole.
        if Position(south, west).distance_to(Position(north, west)) > 2 * (distance + paths.CHORD_ERROR):
            offset = _offset(shapely.get_coordinates(hole), distance)
            gaps = [gap for gap in polygons(_left_open(offset.curve)) if not offset.is_false(gap)]
            grown = grown.difference(shapely.MultiPolygon(gaps))
    return grown


def _grown(ring: Floats, distance: float) -> BaseGeometry:
    offset = _offset(ring, distance)
    grown = _enclosed(offset.curve)
    gaps = [shapely.Polygon(hole) for part in polygons(grown) for hole in part.interiors] if len(offset.corners) else []
    false = [gap for gap in gaps if offset.is_false(gap)]
    return shapely.union_all([grown, *false]) if false else grown


def _enclosed(curve: Floats) -> BaseGeometry:
    """The ground that the curve winds round at least once, clockwise."""
    polygon = shapely.Polygon(curve)
    return polygon if polygon.is_valid else polygon.buffer(0)


def _left_open(curve: Floats) -> BaseGeometry:
    """What remains of a hole. Its curve is joined to a frame, as GEOS takes a ring's direction from its area."""
    curve = np.roll(curve, -curve[:, 0].argmin(), axis=0)
    margin = np.ptp(curve, axis=0).max()
    (west, south), (east, north) = curve.min(axis=0) - margin, curve.max(axis=0) + margin
    gate = (west, curve[0, 1])
    frame = np.array([gate, (west, north), (east, north), (east, south), (west, south), gate])
    return shapely.Polygon(frame).difference(_enclosed(np.vstack([frame, curve, curve[:1]])))


def _offset(ring: Floats, distance: float) -> _Offset:
    """A closed ring with each side moved left by the distance."""
    kept = _distinct(ring)
    if len(kept) < 3:
        return _Offset(paths.arc(Position(ring[0, 1], ring[0, 0]), 0, 360, distance)[:-1], ring[:0], distance)
    leaving, back, lengths = inverse(*kept[:-1].T, *kept[1:].T)
    arriving = _before(back) + 180
    turn = signed_angle(leaving - arriving)
    turn[turn < -179.9999] += 360  # the end of a line is rounded, whichever way noise has it turn
    widest = paths.widest_turn(distance)

    # Slight bends and roomy inside corners meet at one point. Outside corners get an arc. At a tight inside corner
    # the curve steps straight back.
    cut_back = distance * np.tan(np.radians(np.minimum(np.abs(turn), 179) / 2))
    roomy = (cut_back <= np.minimum(lengths, _before(lengths)) / 2) & (turn > -90)
    mitred = np.where(turn >= 0, turn <= widest, roomy)
    counts = np.where(mitred, 1, np.where(turn < 0, 2, np.ceil(turn / widest) + 1)).astype(int)
    corner, step = paths.subdivisions(counts)
    share = np.where(mitred[corner], 0.5, step / np.maximum(counts[corner] - 1, 1))
    reach = np.where(mitred, np.hypot(distance, cut_back), distance)[corner]
    bearings = arriving[corner] - 90 + turn[corner] * share
    curve = reached(kept, corner, bearings, reach)
    if np.abs(curve[:, 1]).max() > paths.HIGHEST_LATITUDE or np.ptp(curve[:, 0]) > 180:
        raise GeometryError("the buffer comes too near a pole")
    if np.count_nonzero(~mitred & (turn < 0)) <= _FEW_LOOPS or not _BURIED < distance <= NEAR:
        return _Offset(curve, ring[:0], distance)
    return _cut_short(curve, kept, corner, turn < -_SLIGHTEST_BEND, distance)


def _cut_short(curve: Floats, corners: Floats, owners: np.ndarray, in_bay: Flags, distance: float) -> _Offset:
    """The curve without the points that lie, with both neighbours, in the circle about one end of their bay.

    In a bay that is tighter than the distance, each side's offset crosses most of the others, which is slow to undo.
    """
    points, headlands = np.flatnonzero(in_bay[owners]), np.flatnonzero(~in_bay)
    if not len(headlands):
        return _Offset(curve, corners[:0], distance)
    following = np.searchsorted(headlands, owners[points])
    circle = np.full(len(curve), -1)
    for ends in (headlands[following - 1], headlands[following % len(headlands)]):
        within = chord(corners[ends], curve[points])[2] < (distance - _BURIED) ** 2
        circle[points[within]] = ends[within]
    buried = (circle >= 0) & (circle == _before(circle)) & (circle == _before(circle[::-1])[::-1])
    return _Offset(curve[~buried], corners[circle[buried]], distance)


def _before(ring: np.ndarray) -> np.ndarray:
    return np.concatenate([ring[-1:], ring[:-1]])


def _distinct(ring: Floats) -> Floats:
    """The ring without points that repeat the one before."""
    while len(ring) > 2:
        short = np.hypot(*(ring[1:] - ring[:-1]).T) < _SHORTEST_SIDE / 100_000
        if not short.any():
            break
        kept = ring[:-1][~short]
        ring = np.vstack([kept, kept[:1]])
    return ring
