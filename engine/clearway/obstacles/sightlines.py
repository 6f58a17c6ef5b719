"""How low an antenna can see over the terrain.

Every post is sorted into a cell of bearing and range, which keeps the steepest line of sight to any of its posts. So no
summit falls between two rays, and the answer errs upwards by at most the width of a cell.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from clearway.earth import paths
from clearway.earth.geodesy import MEAN_RADIUS, Floats, Position, direct
from clearway.earth.nearby import chord
from clearway.earth.shapes import NOWHERE, Shape, polygons
from clearway.obstacles.tiles import Tile

BEARINGS = 3600
RING = 200.0  # metres
FARTHEST = 600_000.0
_WEDGE = 2 * math.pi / BEARINGS
_ROWS_AT_ONCE = 128
_TILES_KEPT = 40


@dataclass(frozen=True)
class Antenna:
    position: Position
    elevation: float
    earth_factor: float  # refraction bends a ray as if the earth were this many times as large

    def drop(self, ranges: Floats) -> Floats:
        """How far the earth falls away below a level ray."""
        return ranges**2 / (2 * self.earth_factor * MEAN_RADIUS)

    def plan(self, points: Floats) -> Floats:
        """Rows of (longitude, latitude) as metres east and north, true in bearing and range from the antenna."""
        east, north, _ = chord(paths.coordinates([self.position]), points)
        along_the_ground = 1 + (east**2 + north**2) / (6 * MEAN_RADIUS**2)
        return np.column_stack([east * along_the_ground, north * along_the_ground])


class Sight:
    """The lowest altitude that is in sight, for each cell of bearing and range that may touch an area."""

    def __init__(self, antenna: Antenna, area: Shape, tiles: Sequence[Tile]) -> None:
        self._antenna, self._area = antenna, area
        plan = shapely.transform(area.geometry, antenna.plan)
        farthest = float(np.hypot(*shapely.get_coordinates(plan).T).max())
        plan = plan.buffer(math.hypot(RING, farthest * _WEDGE) / 2 * 1.01)
        self._wedges = wedges = _wedges_over(plan)
        rings = math.ceil(farthest / RING) + 1
        slopes = np.full((len(wedges), rings), -np.inf, dtype=np.float32)
        for first, steepest in (_steepest(tile, antenna) for tile in tiles):
            part = slopes[:, first : first + steepest.shape[1]]
            np.maximum(part, steepest[wedges % BEARINGS, : part.shape[1]], out=part)
        slopes = np.maximum.accumulate(slopes, axis=1).clip(min=-1)
        edges: Floats = np.linspace(0, rings * RING, rings + 1)
        near, far = (antenna.elevation + slopes * each + antenna.drop(each) for each in (edges[:-1], edges[1:]))
        bearings, middles = (wedges[:, None] + 0.5) * _WEDGE, edges[:-1] + RING / 2
        shapely.prepare(plan)
        touching = shapely.intersects_xy(plan, np.sin(bearings) * middles, np.cos(bearings) * middles)
        self._altitudes = np.where(touching, np.maximum(near, far), -np.inf)

    @property
    def altitude(self) -> float:
        """The lowest at which the whole area is in sight."""
        return float(self._altitudes.max())

    def shadow(self, altitude: float) -> Shape:
        """The part of the area that is out of sight at this altitude."""
        from rasterio.features import shapes

        hidden = self._altitudes > altitude
        if not hidden.any():
            return NOWHERE
        cells = [shapely.geometry.shape(each) for each, _ in shapes(hidden.view(np.uint8), hidden)]
        smoothed = shapely.segmentize(shapely.simplify(shapely.buffer(cells, 0.5, join_style="mitre"), 0.5), 10)
        drawn = shapely.make_valid(shapely.transform(smoothed, self._located))
        return Shape.union(Shape(piece) for each in drawn for piece in polygons(each)) & self._area

    def _located(self, cells: Floats) -> Floats:
        place, bearings = self._antenna.position, np.degrees((cells[:, 1] + self._wedges[0]) * _WEDGE)
        return np.column_stack(direct(place.longitude, place.latitude, bearings, cells[:, 0].clip(min=0) * RING)[:2])


def _wedges_over(plan: BaseGeometry) -> np.ndarray:
    """The numbers of the wedges of bearing that hold a shape, running on past north."""
    hull = plan.convex_hull
    if hull.intersects(shapely.Point(0, 0)):
        return np.arange(BEARINGS)
    bearings = np.unwrap(np.arctan2(*shapely.get_coordinates(hull).T)) / _WEDGE
    return np.arange(math.floor(bearings.min()), math.floor(bearings.max()) + 1)


@lru_cache(maxsize=_TILES_KEPT)
def _steepest(tile: Tile, antenna: Antenna) -> tuple[int, np.ndarray]:
    """The first ring that the tile reaches and, by wedge and ring from there, the steepest slope to a post."""
    heights, reach = tile.heights, tile.spacing[1] / math.sqrt(2)
    footprint = shapely.transform(shapely.segmentize(tile.footprint.geometry, 0.02), antenna.plan)
    first = max(int(footprint.distance(shapely.Point(0, 0)) / RING) - 1, 0)
    rings = int(np.hypot(*shapely.get_coordinates(footprint).T).max() / RING) + 2 - first
    steepest = np.full((BEARINGS, rings), -np.inf, dtype=np.float32)
    for top in range(0, len(heights), _ROWS_AT_ONCE):
        band = heights[top : top + _ROWS_AT_ONCE]
        rows, columns = np.nonzero(~np.isnan(band))
        east, north = antenna.plan(tile.locate(np.add(rows, top + 0.5), np.add(columns, 0.5))).T
        ranges = np.hypot(east, north)
        apart = ranges > reach  # the antenna stands on its own cell
        ranges, wedges = ranges[apart], np.floor(np.arctan2(east[apart], north[apart]) / _WEDGE).astype(np.intp)
        slopes = (band[rows, columns][apart] - antenna.elevation - antenna.drop(ranges)) / ranges
        cells = wedges % BEARINGS * rings + ((ranges / RING).astype(np.intp) - first)
        np.maximum.at(steepest.ravel(), cells, slopes.astype(np.float32))
    # A post stands for its whole cell, which near the antenna spans many wedges.
    spans = np.ceil(np.arcsin(reach / np.maximum((np.arange(rings) + first) * RING, reach)) / _WEDGE)
    for step in range(1, int(spans[0]) + 1):
        part = steepest[:, : np.count_nonzero(spans >= step)]
        part[:] = np.maximum(part, np.maximum(np.roll(part, 1, axis=0), np.roll(part, -1, axis=0)))
    return first, steepest
