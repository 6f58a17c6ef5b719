"""A local plane in which geodesics are straight."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from clearway.earth import paths
from clearway.earth.curves import seen_from, stepped
from clearway.earth.geodesy import MEAN_RADIUS, Floats, GeometryError, Position

_WIDEST = 2_000_000.0


@dataclass(frozen=True)
class Gnomonic:
    """Metres east and north of a centre. No distance is shorter in the plane than on the ground."""

    centre: Position

    @classmethod
    def around(cls, points: Floats) -> Gnomonic:
        longitudes = np.unwrap(points[:, 0], period=360)
        latitudes = points[:, 1]
        plane = cls(Position((latitudes.min() + latitudes.max()) / 2, (longitudes.min() + longitudes.max()) / 2))
        if seen_from(plane.centre, points)[1].max() > _WIDEST:
            raise GeometryError(f"the shapes spread over more than {2 * _WIDEST / 1000:,.0f} km")
        return plane

    def flat(self, points: Floats) -> Floats:
        bearings, distances = seen_from(self.centre, points)
        radii = MEAN_RADIUS * np.tan(np.minimum(distances / MEAN_RADIUS, 1.5))
        return np.column_stack([radii * np.sin(np.radians(bearings)), radii * np.cos(np.radians(bearings))])

    def ground(self, flat: Floats) -> Floats:
        distances = MEAN_RADIUS * np.arctan(np.hypot(*flat.T) / MEAN_RADIUS)
        return stepped(paths.coordinates([self.centre]), np.degrees(np.arctan2(*flat.T)), distances)[0]

    def enlarged(self, flat: Floats, reach: Floats) -> Floats:
        """A distance in the plane that holds all ground within reach of each point."""
        arc = np.arctan(np.hypot(*flat.T) / MEAN_RADIUS) + reach / MEAN_RADIUS
        return np.asarray(reach / np.cos(np.minimum(1.01 * arc, 1.55)) ** 2)
