"""The sheet that a map is drawn on: a conformal projection, with true north up at its centre."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
import shapely
from pyproj import Proj
from shapely.geometry.base import BaseGeometry

from clearway.earth.geodesy import Floats
from clearway.earth.shapes import Shape, single_parts
from clearway.language.units import NAUTICAL_MILE

WIDTH = 1000
_HEIGHTS = (560, 860)  # the least and the most
_MARGIN = 1.08
_LEAST_SPAN = 2 * NAUTICAL_MILE
_DETAIL = 0.01  # of a unit of the sheet: no more than a pixel at the greatest zoom


class MapFrame:
    """x runs right and y down, in units of which the sheet is WIDTH across."""

    def __init__(self, shapes: Sequence[Shape]) -> None:
        points = np.vstack([shapely.get_coordinates(shape.near(shapes[0].longitude)) for shape in shapes])
        self._longitude, latitude = (points.min(axis=0) + points.max(axis=0)) / 2
        self._projection = Proj(proj="sterea", lat_0=latitude, lon_0=self._longitude, ellps="WGS84")
        metres = np.column_stack(self._projection(*points.T))
        across, up = np.maximum(np.ptp(metres, axis=0) * _MARGIN, _LEAST_SPAN)
        self.height = int(np.clip(WIDTH * up / across, *_HEIGHTS))
        self.metres_per_unit = float(max(across / WIDTH, up / self.height))
        self._centre = (metres.min(axis=0) + metres.max(axis=0)) / 2
        self._middle = np.array([WIDTH, self.height]) / 2
        self._unit = np.array([self.metres_per_unit, -self.metres_per_unit])

    def on_sheet(self, points: Floats) -> Floats:
        """From rows of (longitude, latitude)."""
        return np.asarray((np.column_stack(self._projection(*points.T)) - self._centre) / self._unit + self._middle)

    def drawn(self, shape: Shape) -> BaseGeometry:
        return shapely.transform(shape.geometry, self.on_sheet).simplify(_DETAIL)

    @property
    def ground(self) -> Shape:
        """All that the sheet shows."""
        edge = shapely.get_coordinates(shapely.box(0, 0, WIDTH, self.height).segmentize(50))
        east, north = ((edge - self._middle) * self._unit + self._centre).T
        longitudes, latitudes = self._projection(east, north, inverse=True)
        longitudes = self._longitude + (longitudes - self._longitude + 180) % 360 - 180
        return Shape(shapely.MultiPoint(np.column_stack([longitudes, latitudes])).convex_hull)


def path_data(geometry: BaseGeometry) -> str:
    """The `d` of an SVG path. A lone point is a line of no length, which a round cap makes a dot."""
    runs = []
    for part in single_parts(geometry):
        is_polygon = isinstance(part, shapely.Polygon)
        for line in shapely.get_rings(part) if is_polygon else [part]:
            points = " ".join(f"{x:.2f},{y:.2f}" for x, y in shapely.get_coordinates(line).tolist())
            runs.append(f"M{points}{'Z' if is_polygon or isinstance(part, shapely.Point) else ''}")
    return "".join(runs)
