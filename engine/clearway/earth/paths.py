"""Geodesics and arcs as rows of (longitude, latitude), close enough together to be joined by straight lines."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from clearway.earth.geodesy import LONGEST_DEGREE, MEAN_RADIUS, Floats, GeometryError, Position, direct, inverse

CHORD_ERROR = 0.2  # metres between a drawn chord and its curve
HIGHEST_LATITUDE = 88.0


def coordinates(positions: Sequence[Position]) -> Floats:
    return np.array([(position.longitude, position.latitude) for position in positions], dtype=float).reshape(-1, 2)


def densified(points: Floats) -> Floats:
    """The geodesics through the points, with longitudes that do not jump at the 180° meridian."""
    points = np.array(points, dtype=float)
    if len(points) < 2:
        return points
    if np.ptp(points[:, 0]) >= 180:
        points[:, 0] = np.unwrap(points[:, 0], period=360)
    longest = np.hypot(*np.diff(points, axis=0).T) * LONGEST_DEGREE
    # Sides that are surely shorter than a chord, like most of a drawn arc's, need no geodesic.
    long = longest > _longest_chord(min(np.abs(points[:, 1]).max() + 1, HIGHEST_LATITUDE))
    bearings, lengths = np.zeros((2, len(long)))
    bearings[long], _, lengths[long] = inverse(*points[:-1][long].T, *points[1:][long].T)
    # A long geodesic may bow towards the pole, by less than half its length.
    poleward = min(np.abs(points[:, 1]).max() + math.degrees(lengths.max() / MEAN_RADIUS) / 2, HIGHEST_LATITUDE)
    pieces = np.maximum(np.ceil(lengths / _longest_chord(poleward)), 1).astype(int)
    leg, step = subdivisions(pieces)
    between = step > 0
    dense = points[leg]
    leg, step = leg[between], step[between]
    moved = direct(points[leg, 0], points[leg, 1], bearings[leg], lengths[leg] * step / pieces[leg])
    dense[between] = np.column_stack(moved[:2])
    dense = np.vstack([dense, points[-1:]])
    if np.abs(dense[:, 1]).max() > HIGHEST_LATITUDE:
        raise GeometryError(f"shapes beyond latitude {HIGHEST_LATITUDE:g}° are not supported")
    return dense


def closed(ring: Floats) -> Floats:
    """The geodesics through the points, and back to the first."""
    is_closed = len(ring) > 1 and (ring[0] == ring[-1]).all()
    return densified(ring if is_closed else np.vstack([ring, ring[:1]]))


def arc(centre: Position, start_bearing: float, sweep: float, radius: float, end_radius: float | None = None) -> Floats:
    """An arc, clockwise for a positive sweep. With an end radius, it is a spiral that widens evenly."""
    end_radius = radius if end_radius is None else end_radius
    if max(radius, end_radius) >= math.radians(90 - abs(centre.latitude)) * MEAN_RADIUS:
        raise GeometryError("an arc that reaches a pole is not supported")
    count = max(math.ceil(abs(sweep) / widest_turn(max(radius, end_radius))), 1) + 1
    bearings = np.linspace(start_bearing, start_bearing + sweep, count)
    radii = np.linspace(radius, end_radius, count)
    return np.column_stack(direct(centre.longitude, centre.latitude, bearings, radii)[:2])


def sweep_between(start_bearing: float, end_bearing: float, clockwise: bool) -> float:
    return (end_bearing - start_bearing) % 360 if clockwise else -((start_bearing - end_bearing) % 360)


def widest_turn(radius: float) -> float:
    """The degrees of an arc that one chord may stand for."""
    return min(math.degrees(math.sqrt(8 * CHORD_ERROR / max(radius, CHORD_ERROR))), 15.0)


def subdivisions(counts: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """For counts [2, 3]: the owners [0, 0, 1, 1, 1] and the steps [0, 1, 0, 1, 2]."""
    owner = np.repeat(np.arange(len(counts)), counts)
    return owner, np.arange(len(owner)) - (np.cumsum(counts) - counts)[owner]


def _longest_chord(latitude: float) -> float:
    # Drawn in longitude and latitude, a geodesic curves by at most about 1.1 tan(latitude) / R.
    return math.sqrt(8 * MEAN_RADIUS * CHORD_ERROR / (1.2 * max(math.tan(math.radians(latitude)), 0.3)))
