"""Positions, distances and true bearings on the WGS-84 ellipsoid."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray
from pyproj import Geod

Floats = NDArray[np.float64]
Flags = NDArray[np.bool_]

WGS84 = Geod(ellps="WGS84")
MEAN_RADIUS = 6_371_008.8
# A degree of latitude is never shorter than the first, and no degree is longer than the second.
SHORTEST_DEGREE = 110_574.0
LONGEST_DEGREE = 111_694.0


class GeometryError(ValueError):
    """A construction has no answer, such as a tangent from inside its circle."""


@dataclass(frozen=True)
class Position:
    latitude: float
    longitude: float

    def distance_to(self, other: Position) -> float:
        return float(WGS84.inv(self.longitude, self.latitude, other.longitude, other.latitude)[2])

    def bearing_to(self, other: Position) -> float:
        return float(WGS84.inv(self.longitude, self.latitude, other.longitude, other.latitude)[0]) % 360

    def moved(self, bearing: float, distance: float) -> Position:
        longitude, latitude, _ = WGS84.fwd(self.longitude, self.latitude, bearing, distance)
        return Position(latitude, longitude)

    def __str__(self) -> str:
        return f"{sexagesimal(self.latitude, 2, 'NS')} {sexagesimal(signed_angle(self.longitude), 3, 'EW')}"


def sexagesimal(angle: float, digits: int, hemispheres: str) -> str:
    minutes, hundredths = divmod(round(abs(angle) * 360_000), 6000)
    return f"{minutes // 60:0{digits}} {minutes % 60:02} {hundredths / 100:05.2f}{hemispheres[int(angle < 0)]}"


def signed_angle(angle: Any) -> Any:
    """The same angle, or array of angles, from -180 up to 180."""
    return (angle + 180) % 360 - 180


def direct(longitude: ArrayLike, latitude: ArrayLike, bearing: ArrayLike, distance: ArrayLike) -> tuple[Floats, ...]:
    """Longitudes, latitudes and back bearings after a move. Longitudes run on past 180 instead of jumping."""
    arrays = _same_shape(longitude, latitude, bearing, distance)
    longitudes, latitudes, back = WGS84.fwd(*arrays)
    return arrays[0] + signed_angle(longitudes - arrays[0]), np.asarray(latitudes), np.asarray(back)


def inverse(longitude: ArrayLike, latitude: ArrayLike, to_lon: ArrayLike, to_lat: ArrayLike) -> tuple[Floats, ...]:
    """Bearings, back bearings and distances."""
    return tuple(np.asarray(part) for part in WGS84.inv(*_same_shape(longitude, latitude, to_lon, to_lat)))


def _same_shape(*values: ArrayLike) -> tuple[Floats, Floats, Floats, Floats]:
    a, b, c, d = same = np.empty((4, *(np.broadcast(*values).shape or (1,))))
    same[0], same[1], same[2], same[3] = values
    return a, b, c, d
