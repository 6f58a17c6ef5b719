"""Statistics of the terrain in an area: its heights, their plane of best fit, and the relief round each post."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import shapely
from numpy.typing import NDArray

from clearway.earth.geodesy import LONGEST_DEGREE, SHORTEST_DEGREE, WGS84, Flags, Floats, GeometryError
from clearway.earth.shapes import Shape, polygons
from clearway.obstacles.flat_grid import FlatGrid
from clearway.obstacles.grid import Heights, TerrainSource
from clearway.obstacles.posts import Box, PlacedGrid, Window, placed_grids, windows
from clearway.obstacles.terrain import Terrain, degree_squares

Indices = NDArray[np.intp]

_BLOCK = 512  # rows and columns handled at once
_ON_NODE = 0.01  # metres


def sample(terrain: Terrain, area: Shape) -> TerrainSample:
    """The posts whose centres lie in the area. Voids and missing tiles are left out: see `Terrain.coverage`."""
    sources = list(terrain.sources)
    if not (terrain.sea.is_empty or area.is_empty):
        sea = terrain.sea & Shape(shapely.box(*np.add(area.bounds, [-1, -1, 1, 1])))
        sources.append(TerrainSource(Path("sea"), [_DeclaredSea(*corner, sea) for corner in degree_squares(sea)]))
    return TerrainSample(sources, area)


class _DeclaredSea(FlatGrid):
    """Posts at sea level in the study's sea areas, as a terrain file would have them, and voids elsewhere."""

    def __init__(self, south: int, west: int, sea: Shape) -> None:
        super().__init__(south, west, 0.0, Path("sea"))
        self._edges = _edges(shapely.MultiPolygon(polygons(sea.near(west))))

    def heights(self, rows: slice, columns: slice) -> Heights:
        middles = np.linspace(0.5, self.rows - 0.5, self.rows)
        longitudes, latitudes = self.locate(middles, middles).T
        return np.where(_inside(self._edges, longitudes[columns], latitudes[rows]), 0, np.nan).astype(np.float32)


@dataclass(frozen=True)
class _Lattice:
    """Nodes at even steps of longitude and latitude, with rows running south. Most posts stand on a node."""

    longitude: float
    latitude: float
    across: float
    down: float

    @classmethod
    def of(cls, grids: Sequence[PlacedGrid]) -> _Lattice:
        finest = min(grids, key=lambda placed: round(math.log(placed.spacing.prod()), 3))
        return cls(*finest.locate(np.array([0.5]), np.array([0.5]))[0], *finest.spacing)

    def nearest(self, longitudes: Floats, latitudes: Floats) -> tuple[Indices, Indices]:
        # Rounding just short of a half keeps float noise from deciding for posts midway between nodes.
        rows = np.floor((self.latitude - latitudes) / self.down + 0.4999).astype(np.intp)
        return rows, np.floor((longitudes - self.longitude) / self.across + 0.4999).astype(np.intp)

    def box(self, rows: range, columns: range) -> Box:
        west, east = (self.longitude + column * self.across for column in (columns.start - 1, columns.stop))
        north, south = (self.latitude - row * self.down for row in (rows.start - 1, rows.stop))
        return west, south, east, north

    def offset(self, window: Window) -> float:
        """Metres that no post of the window is further than from its node."""
        rows, columns = self.nearest(window.longitudes, window.latitudes)
        east = np.abs(window.longitudes - self.longitude - columns * self.across).max()
        north = np.abs(window.latitudes - self.latitude + rows * self.down).max()
        east *= math.cos(math.radians(np.abs(window.latitudes).min()))
        return math.hypot(east, north) * LONGEST_DEGREE

    def half_widths(self, rows: range, reach: int, radius: float) -> Indices:
        """For each of these rows, and each row up to `reach` away, how many columns lie within the radius; or -1."""
        axis, height = _meridian(self.latitude - np.arange(rows.start - reach, rows.stop + reach) * self.down)
        own = np.arange(len(rows))[None, :] + reach
        other = own + np.arange(-reach, reach + 1)[:, None]
        # Chords stand for geodesics: over 5 km they differ by less than a millimetre.
        spare = radius**2 - (axis[own] - axis[other]) ** 2 - (height[own] - height[other]) ** 2
        sine = np.sqrt(np.clip(spare / np.maximum(4 * axis[own] * axis[other], 1), 0, 1))
        return np.where(spare < 0, -1, np.degrees(2 * np.arcsin(sine)) // self.across).astype(np.intp)


class TerrainSample:
    """Where grids overlap, the first source with a value counts, and within a source the finer grid."""

    def __init__(self, sources: Sequence[TerrainSource], area: Shape) -> None:
        self._sources = sources
        self._area = shapely.MultiPolygon(polygons(area.geometry))
        self._blocks: list[tuple[range, range]] = []
        self._sums = np.zeros((4, 4))  # of the products of 1, east, north and height
        heights: list[Heights] = [np.empty(0, dtype=np.float32)]
        grids = [] if self._area.is_empty else placed_grids(sources, self._area.bounds)
        if grids:
            shapely.prepare(self._area)
            self._edges = _edges(self._area)
            self._lattice = _Lattice.of(grids)
            self._blocks = list(self._cut_into_blocks(grids))
        for rows, columns in self._blocks:
            for window in windows(grids, self._lattice.box(rows, columns)):
                chosen = self._chosen(window, rows, columns)
                heights.append(window.heights[chosen])
                east, north = (part[chosen] for part in self._local_metres(window))
                terms = np.stack([np.ones(len(east)), east, north, heights[-1]])
                self._sums += terms @ terms.T
        self.heights: Floats = np.concatenate(heights, dtype=float)

    def plane_slope(self) -> float:
        """The steepest gradient of the plane of best fit, as rise over run."""
        return float(np.hypot(*self._plane()[0]))

    def plane_deviation(self) -> float:
        """The root mean square of the heights above and below the plane of best fit, in metres."""
        return math.sqrt(max(self._plane()[1], 0))

    def local_relief(self, radius: float) -> Floats:
        """For each of `heights`, the highest less the lowest post within the radius, inside the area or not.

        It is exact where the posts share one lattice of longitude and latitude. Elsewhere the radius grows by up to
        two cell diagonals, so that the relief is never understated.
        """
        if not radius >= 0:
            raise GeometryError("The radius of local relief cannot be negative.")
        relief = np.empty(len(self.heights))
        if not len(relief):
            return relief
        lattice, done = self._lattice, 0
        west, south, east, north = self._area.bounds
        degrees = (radius + 2 * LONGEST_DEGREE * math.hypot(lattice.across, lattice.down)) / SHORTEST_DEGREE
        wide = degrees / math.cos(math.radians(min(max(-south, north) + degrees, 89.9)))
        grids = placed_grids(self._sources, (west - wide, south - degrees, east + wide, north + degrees))
        margin = math.ceil(degrees / lattice.down), math.ceil(wide / lattice.across)
        for rows, columns in self._blocks:
            for part in self._block_relief(grids, rows, columns, margin, radius):
                relief[done : done + len(part)] = part
                done += len(part)
        return relief

    def _block_relief(
        self, grids: Sequence[PlacedGrid], rows: range, columns: range, margin: tuple[int, int], radius: float
    ) -> Iterator[Heights]:
        lattice = self._lattice
        all_rows = range(rows.start - margin[0], rows.stop + margin[0])
        all_columns = range(columns.start - margin[1], columns.stop + margin[1])
        found = windows(grids, lattice.box(all_rows, all_columns))
        highest, lowest = np.full((2, len(all_rows), len(all_columns)), np.nan, dtype=np.float32)
        offset = 0.0
        for window in found:
            present = self._in_block(window, all_rows, all_columns)
            if present.any():
                nodes, heights = self._nodes(window, present, all_rows, all_columns), window.heights[present]
                np.fmax.at(highest.reshape(-1), nodes, heights)
                np.fmin.at(lowest.reshape(-1), nodes, heights)
                offset = max(offset, lattice.offset(window))
        half_widths = lattice.half_widths(rows, margin[0], radius + (2 * offset if offset > _ON_NODE else 0))
        relief = _highest_around(highest, half_widths, margin) + _highest_around(-lowest, half_widths, margin)
        for window in found:
            yield relief.reshape(-1)[self._nodes(window, self._chosen(window, rows, columns), rows, columns)]

    def _plane(self) -> tuple[Floats, float]:
        """Its gradients to the east and the north, and the variance that it leaves."""
        if not len(self.heights):
            raise GeometryError("The area holds no terrain post to fit a plane to.")
        means = self._sums / len(self.heights)
        covariance = means[1:, 1:] - np.outer(means[0, 1:], means[0, 1:])
        gradients = np.linalg.pinv(covariance[:2, :2], rcond=1e-9) @ covariance[:2, 2]
        return gradients, float(covariance[2, 2] - gradients @ covariance[:2, 2])

    def _cut_into_blocks(self, grids: Sequence[PlacedGrid]) -> Iterator[tuple[range, range]]:
        boxes = np.array([placed.box for placed in grids])
        west, south = np.maximum(self._area.bounds[:2], boxes[:, :2].min(axis=0))
        east, north = np.minimum(self._area.bounds[2:], boxes[:, 2:].max(axis=0))
        (top, bottom), (left, right) = self._lattice.nearest(np.array([west, east]), np.array([north, south]))
        for row in range(top, bottom + 1, _BLOCK):
            for column in range(left, right + 1, _BLOCK):
                block = range(row, min(row + _BLOCK, bottom + 1)), range(column, min(column + _BLOCK, right + 1))
                if self._area.intersects(shapely.box(*self._lattice.box(*block))):
                    yield block

    def _in_block(self, window: Window, rows: range, columns: range) -> Flags:
        row, column = self._lattice.nearest(window.longitudes, window.latitudes)
        within = ((row >= rows.start) & (row < rows.stop)) & ((column >= columns.start) & (column < columns.stop))
        valued: Flags = within & ~np.isnan(window.heights)
        return valued

    def _chosen(self, window: Window, rows: range, columns: range) -> Flags:
        chosen = self._in_block(window, rows, columns)
        if window.placed.grid.is_geographic:
            return chosen & _inside(self._edges, window.longitudes[0], window.latitudes[:, 0])
        chosen[chosen.copy()] = shapely.intersects_xy(self._area, *window.positions(chosen))
        return chosen

    def _nodes(self, window: Window, where: Flags, rows: range, columns: range) -> Indices:
        """The places of these posts in a flattened block."""
        row, column = self._lattice.nearest(window.longitudes, window.latitudes)
        nodes: Indices = ((row - rows.start) * len(columns) + (column - columns.start))[where]
        return nodes

    def _local_metres(self, window: Window) -> tuple[Floats, Floats]:
        """East and north on the plane that touches the earth at the middle of the area."""
        west, south, east, north = self._area.bounds
        middle = np.array((south + north) / 2)
        (axis, height), (middle_axis, middle_height) = _meridian(window.latitudes), _meridian(middle)
        turn, tilt = np.radians(window.longitudes - (west + east) / 2), np.radians(middle)
        northing = (height - middle_height) * np.cos(tilt) - (axis * np.cos(turn) - middle_axis) * np.sin(tilt)
        return axis * np.sin(turn), northing


def _meridian(latitudes: Floats) -> tuple[Floats, Floats]:
    """Metres from the earth's axis, and north of the equator's plane."""
    sine, cosine = np.sin(np.radians(latitudes)), np.cos(np.radians(latitudes))
    normal = WGS84.a / np.sqrt(1 - WGS84.es * sine**2)
    return normal * cosine, normal * (1 - WGS84.es) * sine


def _edges(area: shapely.MultiPolygon) -> Floats:
    """Rows of the longitude and latitude of an edge's start, then of its end."""
    points, ring = shapely.get_coordinates(shapely.get_rings(shapely.get_parts(area)), return_index=True)
    edges: Floats = np.hstack([points[:-1], points[1:]])[ring[:-1] == ring[1:]]
    return edges


def _inside(edges: Floats, longitudes: Floats, latitudes: Floats) -> Flags:
    """For rows that run south and columns that run east, the posts with an odd number of edges to their west."""
    first, last = np.sort(np.searchsorted(-latitudes, -edges[:, 1::2]), axis=1).T
    counts = last - first
    rows = np.arange(counts.sum()) + np.repeat(last - np.cumsum(counts), counts)
    x, y, to_x, to_y = np.repeat(edges, counts, axis=0).T
    columns = np.searchsorted(longitudes, x + (latitudes[rows] - y) * (to_x - x) / (to_y - y))
    crossings = np.zeros((len(latitudes), len(longitudes) + 1), dtype=bool)
    np.logical_xor.at(crossings, (rows, columns), True)
    inside: Flags = np.logical_xor.accumulate(crossings[:, :-1], axis=1)
    return inside


def _highest_around(nodes: Heights, half_widths: Indices, margin: tuple[int, int]) -> Heights:
    """The highest node in the disc round each node of a block. The disc is a stack of runs, which widen by steps."""
    rows, columns = nodes.shape[0] - 2 * margin[0], nodes.shape[1] - 2 * margin[1]
    runs = np.full((nodes.shape[0], columns), np.nan, dtype=np.float32)
    highest = np.full((rows, columns), np.nan, dtype=np.float32)
    half_widths = np.minimum(half_widths, margin[1])
    for width in range(half_widths.max() + 1):
        for start in (margin[1] - width, margin[1] + width):
            np.fmax(runs, nodes[:, start : start + columns], out=runs)
        ends_here = half_widths == width
        for shift in np.flatnonzero(ends_here.any(axis=1)):
            where = True if ends_here[shift].all() else ends_here[shift][:, None]
            np.fmax(highest, runs[shift : shift + rows], out=highest, where=where)
    return highest
