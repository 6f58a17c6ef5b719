"""Windows of a terrain grid, small enough to hold in memory, with the highest and lowest post of each block."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property, lru_cache

import numpy as np
import shapely
from numpy.typing import NDArray
from shapely.geometry.base import BaseGeometry

from clearway.earth.geodesy import Floats, inverse
from clearway.earth.patches import Patches
from clearway.earth.shapes import Shape
from clearway.language.units import FOOT
from clearway.obstacles.grid import Grid
from clearway.obstacles.obstacle import Candidates

Indices = NDArray[np.intp]
Heights = NDArray[np.float32] | NDArray[np.int16]

TILE_POSTS = 1280
BLOCK_POSTS = 8  # a block is this many posts, or this many smaller blocks, along each side
TOP_LEVEL = 2
_TILES_IN_MEMORY = 40
_SEAM = 2e-7  # degrees (2 cm): closes the cracks that rounding leaves between files
_BEND_ALLOWANCE = 1.05  # a block of a projected grid is not quite a parallelogram in degrees
_FLOAT32_NOISE = 3e-4
# Width over height. Grids widen their steps in longitude towards the poles; DTED's cells reach 1.29 at 50°.
_WIDEST_CELL = 1.3
_DOWN_A_BLOCK, _ACROSS_A_BLOCK = np.divmod(np.arange(BLOCK_POSTS**2), BLOCK_POSTS)
_DOWN_A_TILE, _ACROSS_A_TILE = np.indices((17, 17)).reshape(2, -1) / 16


class Tile:
    def __init__(self, grid: Grid, rows: range | None = None, columns: range | None = None) -> None:
        self.grid = grid
        self.rows, self.columns = rows or range(grid.rows), columns or range(grid.columns)
        self._rulings: dict[int, tuple[Floats, Floats, Floats, Floats]] = {}

    def within(self, area: Shape) -> list[Tile]:
        """The tiles of this window that may touch the area. No heights are read."""
        if not area.may_meet_box(*self.bounds):
            return []
        if self._parts:
            return [tile for part in self._parts for tile in part.within(area)]
        return [self] if area.nearly_meets(self.footprint) else []

    @cached_property
    def _parts(self) -> list[Tile]:
        def halves(posts: range) -> list[range]:
            cut = -(-len(posts) // (2 * TILE_POSTS)) * TILE_POSTS
            return [half for half in (posts[:cut], posts[cut:]) if half]

        parts = [Tile(self.grid, rows, columns) for rows in halves(self.rows) for columns in halves(self.columns)]
        return parts if len(parts) > 1 else []

    @cached_property
    def bounds(self) -> tuple[float, float, float, float]:
        points = self.locate(_DOWN_A_TILE * len(self.rows), _ACROSS_A_TILE * len(self.columns))
        points = points[np.isfinite(points).all(axis=1)]
        low, high = points.min(axis=0), points.max(axis=0)
        bend = 0 if self.grid.is_geographic else (high - low) / 2 * (_BEND_ALLOWANCE - 1)
        (west, south), (east, north) = (low - bend).tolist(), (high + bend).tolist()
        return west, south, east, north

    def locate(self, rows: Floats, columns: Floats) -> Floats:
        return self.grid.locate(rows + self.rows.start, columns + self.columns.start)

    @cached_property
    def spacing(self) -> tuple[float, float]:
        """The longer side of a cell, in arc seconds of latitude and in metres."""
        row, column = len(self.rows) / 2, len(self.columns) / 2
        points = self.locate(np.array([row, row + 1, row]), np.array([column, column, column + 1]))
        metres = inverse(*points[0], *points[1:].T)[2].max()
        if not self.grid.is_geographic:
            return np.inf, float(metres)
        east, north = np.abs(points[1:] - points[0]).max(axis=0) * 3600
        return float(max(north, east * np.cos(np.radians(points[0, 1])) / _WIDEST_CELL)), float(metres)

    @cached_property
    def _cell(self) -> Floats:
        """The width and height in degrees of a geographic grid's cell."""
        size = np.array([len(self.columns), len(self.rows)], dtype=float)
        first, last = self.locate(np.array([0, size[1]]), np.array([0, size[0]]))
        return np.asarray(np.abs(last - first) / size)

    @property
    def heights(self) -> Heights:
        return _heights(self)

    @cached_property
    def _block_extremes(self) -> list[tuple[Heights, Heights]]:
        """For each level from 1, the lowest and the highest post of each block. These stay when the heights go."""
        levels = [(self.heights, self.heights)]
        for _ in range(TOP_LEVEL):
            levels.append((_reduced(np.fmin, levels[-1][0]), _reduced(np.fmax, levels[-1][1])))
        return levels[1:]

    def _extremes(self, level: int) -> tuple[Heights, Heights]:
        return self._block_extremes[level - 1] if level else (self.heights, self.heights)

    @cached_property
    def highest(self) -> float:
        return float(np.fmax.reduce(self._extremes(TOP_LEVEL)[1].astype(float), axis=None, initial=-np.inf))

    @cached_property
    def footprint(self) -> Shape:
        return self._on_earth(shapely.box(0, 0, len(self.columns), len(self.rows)))

    @cached_property
    def has_voids(self) -> bool:
        _ = self.highest  # made while the heights are in memory
        return self.heights.dtype != np.int16 and bool(np.isnan(self.heights.min()))

    @cached_property
    def covered(self) -> Shape:
        """The footprint less the void cells."""
        if not self.has_voids:
            return self.footprint
        void = np.isnan(self.heights)
        rows, columns = np.nonzero(np.diff(void, axis=1, prepend=False, append=False))
        runs = shapely.box(columns[::2], rows[::2], columns[1::2], rows[::2] + 1)
        return self._on_earth(shapely.box(0, 0, len(self.columns), len(self.rows)) - shapely.union_all(runs))

    def void_cells(self, area: Shape) -> Iterator[Patches]:
        """The void cells that may touch the area, a few rows at a time."""
        if not self.has_voids:
            return
        for top in range(0, len(self.rows), BLOCK_POSTS**2):
            rows, columns = np.nonzero(np.isnan(self.heights[top : top + BLOCK_POSTS**2]))
            cells = self.patches(1, rows + top, columns)
            yield cells[area.may_touch(cells)]

    def _on_earth(self, cells: BaseGeometry) -> Shape:
        cells = cells if self.grid.is_geographic else shapely.segmentize(cells, 4)
        located = shapely.transform(cells, lambda points: self.locate(points[:, 1], points[:, 0]))
        return Shape(located.buffer(_SEAM, join_style="mitre"))

    @cached_property
    def top_blocks(self) -> tuple[Indices, Indices, Candidates]:
        rows, columns = np.nonzero(~np.isnan(self._extremes(TOP_LEVEL)[1]))
        return rows, columns, self._blocks(TOP_LEVEL, rows, columns)

    def blocks_under(self, level: int, rows: Indices, columns: Indices) -> tuple[Indices, Indices, Candidates]:
        """The smaller blocks, or the posts, that make up these blocks. Voids are left out."""
        highest = self._extremes(level - 1)[1]
        rows = (rows[:, None] * BLOCK_POSTS + _DOWN_A_BLOCK).ravel()
        columns = (columns[:, None] * BLOCK_POSTS + _ACROSS_A_BLOCK).ravel()
        kept = (rows < highest.shape[0]) & (columns < highest.shape[1])
        if self.has_voids:
            kept[kept] = ~np.isnan(highest[rows[kept], columns[kept]])
        if not kept.all():
            rows, columns = rows[kept], columns[kept]
        return rows, columns, self._blocks(level - 1, rows, columns)

    def _blocks(self, level: int, rows: Indices, columns: Indices) -> Candidates:
        lowest, highest = self._extremes(level)
        high = _exact(highest[rows, columns])
        patches = self.patches(BLOCK_POSTS**level, rows, columns)
        low = _exact(lowest[rows, columns]) if level else high
        return Candidates("terrain", patches, low, high, patches.centre, are_blocks=level > 0)

    def patches(self, size: int, rows: Indices, columns: Indices) -> Patches:
        """The ground of these blocks of so many posts a side."""
        if self.grid.is_geographic:
            longitudes, half_widths, latitudes, half_heights = self._ruled(size)
            centre, half_size = np.empty((2, len(rows), 2))
            centre[:, 0], half_size[:, 0] = longitudes[columns], half_widths[columns]
            centre[:, 1], half_size[:, 1] = latitudes[rows], half_heights[rows]
            return Patches.boxes(centre, half_size)
        row, half_down = _middles(rows, size, len(self.rows))
        column, half_across = _middles(columns, size, len(self.columns))
        points = self.locate(
            np.concatenate([row, row, row + half_down]), np.concatenate([column, column + half_across, column])
        )
        centre, side, bottom = points.reshape(3, -1, 2)
        allowance = _BEND_ALLOWANCE if size > 1 else 1.0
        return Patches(centre, (side - centre) * allowance, (bottom - centre) * allowance)

    def _ruled(self, size: int) -> tuple[Floats, Floats, Floats, Floats]:
        """In degrees, the middle and half the width of each column of blocks, and the same for each row."""
        if size not in self._rulings:
            (across, half_across), (down, half_down) = (
                _middles(np.arange(-(-len(posts) // size)), size, len(posts)) for posts in (self.columns, self.rows)
            )
            longitudes, latitudes = self.locate(0 * across, across)[:, 0], self.locate(down, 0 * down)[:, 1]
            self._rulings[size] = longitudes, half_across * self._cell[0], latitudes, half_down * self._cell[1]
        return self._rulings[size]


def _middles(blocks: Indices, size: int, posts: int) -> tuple[Floats, Floats]:
    """Where each block's middle is, and half its length, in posts. The last block may be short."""
    start = blocks * float(size)
    half = (np.minimum(start + size, posts) - start) / 2
    return start + half, half


def _exact(heights: Heights) -> Floats:
    """Doubles, with whole feet restored: 6,800 ft stored as float32 metres must not round up to 6,900."""
    metres = heights.astype(float)
    if heights.dtype == np.int16:
        return metres
    whole_feet = np.rint(metres / FOOT) * FOOT
    return np.where((np.abs(whole_feet - metres) < _FLOAT32_NOISE) & (metres != np.rint(metres)), whole_feet, metres)


@lru_cache(maxsize=_TILES_IN_MEMORY)
def _heights(tile: Tile) -> Heights:
    return tile.grid.compact_heights(*(slice(posts.start, posts.stop) for posts in (tile.rows, tile.columns)))


def _reduced(extreme: np.ufunc, heights: Heights) -> Heights:
    for _ in range(2):
        blocks = heights[::BLOCK_POSTS].copy()
        for offset in range(1, BLOCK_POSTS):
            rows = heights[offset::BLOCK_POSTS]
            extreme(blocks[: len(rows)], rows, out=blocks[: len(rows)])
        heights = blocks.T
    return heights
