"""Geodesic buffers.

GEOS's own buffer works in a plane and simplifies its input by a hundredth of the distance: 90 m in 5 NM. So the
offset curve is laid out here on the ellipsoid, and GEOS only removes the loops from it.

The curve is the convolution of the boundary with a circle (Guibas, Ramshaw and Stolfi, 1983). It winds round a point
once for each piece of the shape inside the circle about that point, so the buffer is all that it winds round.
"""

from __future__ import annotations

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from clearway.earth import paths
from clearway.earth.geodesy import Floats, GeometryError, Position, direct, inverse, signed_angle
from clearway.earth.shapes import Shape, single_parts

WIDEST_BUFFER = 1_000_000.0
_SHORTEST_SIDE = 0.01  # a shorter side has no dependable bearing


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
        return _enclosed(_offset(np.vstack([line, line[-2::-1]]), distance))
    part = shapely.orient_polygons(part, exterior_cw=True)
    grown = _enclosed(_offset(shapely.get_coordinates(part.exterior), distance))
    for hole in part.interiors:
        west, south, _, north = hole.bounds
        # The count of pieces fails for a circle that holds the whole hole, but then nothing is left of the hole.
        if Position(south, west).distance_to(Position(north, west)) > 2 * (distance + paths.CHORD_ERROR):
            grown = grown.difference(_left_open(_offset(shapely.get_coordinates(hole), distance)))
    return grown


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


def _offset(ring: Floats, distance: float) -> Floats:
    """A closed ring with each side moved left by the distance."""
    kept = _distinct(ring)
    if len(kept) < 3:
        return paths.arc(Position(ring[0, 1], ring[0, 0]), 0, 360, distance)[:-1]
    leaving, back, lengths = inverse(*kept[:-1].T, *kept[1:].T)
    arriving = np.roll(back, 1) + 180
    turn = signed_angle(leaving - arriving)
    turn[turn < -179.9999] += 360  # the end of a line is rounded, whichever way noise has it turn
    widest = paths.widest_turn(distance)

    # Slight bends and roomy inside corners meet at one point. Outside corners get an arc. At a tight inside corner
    # the curve steps straight back.
    cut_back = distance * np.tan(np.radians(np.minimum(np.abs(turn), 179) / 2))
    roomy = (cut_back <= np.minimum(lengths, np.roll(lengths, 1)) / 2) & (turn > -90)
    mitred = np.where(turn >= 0, turn <= widest, roomy)
    counts = np.where(mitred, 1, np.where(turn < 0, 2, np.ceil(turn / widest) + 1)).astype(int)
    corner, step = paths.subdivisions(counts)
    share = np.where(mitred[corner], 0.5, step / np.maximum(counts[corner] - 1, 1))
    reach = np.where(mitred, np.hypot(distance, cut_back), distance)[corner]
    bearings = arriving[corner] - 90 + turn[corner] * share
    curve = np.column_stack(direct(kept[corner, 0], kept[corner, 1], bearings, reach)[:2])
    if np.abs(curve[:, 1]).max() > paths.HIGHEST_LATITUDE or np.ptp(curve[:, 0]) > 180:
        raise GeometryError("the buffer comes too near a pole")
    return curve


def _distinct(ring: Floats) -> Floats:
    """The ring without points that repeat the one before."""
    while len(ring) > 2:
        short = np.hypot(*np.diff(ring, axis=0).T) < _SHORTEST_SIDE / 100_000
        if not short.any():
            break
        kept = ring[:-1][~short]
        ring = np.vstack([kept, kept[:1]])
    return ring
