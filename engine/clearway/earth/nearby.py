"""Bearings, distances and positions over short ranges, from the chord through the earth.

A search measures millions of them. Within NEAR these agree with the geodesic to half a millimetre, in a fifth of the
time. Farther points take the geodesic itself.
"""

from __future__ import annotations

import numpy as np

from clearway.earth.geodesy import WGS84, Flags, Floats, direct, inverse

NEAR = 80_000.0  # metres
_ECCENTRICITY = WGS84.es  # squared


def chord(origins: Floats, points: Floats) -> tuple[Floats, Floats, Floats]:
    """The straight line to each point: its parts east and north at the origin, and the square of its length."""
    own, other, across = np.radians(origins[:, 1]), np.radians(points[:, 1]), np.radians(points[:, 0] - origins[:, 0])
    sine, cosine, other_sine = np.sin(own), np.cos(own), np.sin(other)
    normal, other_normal = _normal(sine), _normal(other_sine)
    from_axis = other_normal * np.cos(other)
    east, outwards = from_axis * np.sin(across), from_axis * np.cos(across) - normal * cosine
    polewards = (1 - _ECCENTRICITY) * (other_normal * other_sine - normal * sine)
    return east, polewards * cosine - outwards * sine, east**2 + outwards**2 + polewards**2


def sighted(origins: Floats, points: Floats) -> tuple[Floats, Floats]:
    """Bearings and distances, between rows of (longitude, latitude). One row serves for all."""
    east, north, chord_squared = chord(origins, points)
    own = np.radians(origins[:, 1])
    cosine, normal = np.cos(own), _normal(np.sin(own))
    # The ground curves more along a meridian than across it, and a geodesic leaves a little aside of the chord.
    flattening = _ECCENTRICITY / (1 - _ECCENTRICITY) * (cosine / normal) ** 2
    bulge = (chord_squared / normal**2 + 2 * flattening * north**2) / 24
    distances = np.sqrt(chord_squared) * (1 + bulge + 2.7 * bulge**2)
    bearings = np.degrees(np.arctan2(east, north) - flattening * east * north / 6)
    if (far := distances > NEAR).any():
        bearings[far], _, distances[far] = inverse(*chosen(origins, far).T, *chosen(points, far).T)
    return bearings, distances


def reached(origins: Floats, owners: np.ndarray, bearings: Floats, distances: Floats) -> Floats:
    """Rows of (longitude, latitude), each at a bearing and a distance from the origin that owns it."""
    if distances.max(initial=0) > NEAR:
        return np.column_stack(direct(origins[owners, 0], origins[owners, 1], bearings, distances)[:2])
    own, turned = np.radians(origins[:, 1]), np.radians(bearings)
    sine, cosine = np.sin(own)[owners], np.cos(own)[owners]
    normal, east, north = _normal(sine), np.sin(turned), np.cos(turned)
    flattening = _ECCENTRICITY / (1 - _ECCENTRICITY) * cosine * north
    radius = normal / (1 + flattening * cosine * north)
    # Follow the circle that fits the geodesic at its start. The curve twists, and its curvature changes, a little.
    angle = distances / radius
    square, cubic = angle * angle, flattening * angle**3 * radius / 6
    ahead = distances * (1 - square / 6 * (1 - square / 20))
    below = distances * angle / 2 * (1 - square / 12) - 3 * cubic * sine
    aside = cubic * cosine * east
    east, north = ahead * east + aside * north, ahead * north - aside * east
    outwards = (normal - below) * cosine - north * sine
    polewards = (normal * (1 - _ECCENTRICITY) - below) * sine + north * cosine
    latitudes = np.arctan2(polewards, (1 - _ECCENTRICITY) * np.sqrt(east * east + outwards * outwards))
    return np.column_stack([origins[owners, 0] + np.degrees(np.arctan2(east, outwards)), np.degrees(latitudes)])


def _normal(sine_of_latitude: Floats) -> Floats:
    """The radius of curvature across the meridian."""
    return np.asarray(WGS84.a / np.sqrt(1 - _ECCENTRICITY * sine_of_latitude**2))


def chosen(rows: Floats, wanted: Flags) -> Floats:
    """The wanted rows, or the one that serves for all."""
    return rows if len(rows) == 1 else rows[wanted]


def local_radius(latitudes: Floats) -> Floats:
    """Of the sphere that fits the ellipsoid best there."""
    radius: Floats = WGS84.b / (1 - _ECCENTRICITY * np.sin(np.radians(latitudes)) ** 2)
    return radius
