"""The posts of several grids in a box of longitude and latitude, with each piece of ground counted once."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from clearway.earth.geodesy import Flags, Floats
from clearway.obstacles.grid import Grid, Heights, TerrainSource

Box = tuple[float, float, float, float]  # west, south, east and north

_SAME_POST = 0.01  # of a cell
_FLOAT_NOISE = 1e-6  # of a cell
_MOST_STEPS = 30


class PlacedGrid:
    """A grid, moved by whole turns of longitude to lie near an area."""

    def __init__(self, grid: Grid, rank: int, turns: int = 0) -> None:
        self.grid, self.rank, self._shift = grid, rank, np.array([360.0 * turns, 0])
        down, across = _outline(2 if grid.is_geographic else 33)
        outline = self.locate(down * grid.rows, across * grid.columns)
        self.box: Box = (*outline.min(axis=0), *outline.max(axis=0))
        self._steps = self._steps_at(grid.rows / 2, grid.columns / 2)
        self.spacing = np.abs(self._steps).max(axis=0)  # degrees of longitude and latitude
        if grid.is_geographic:
            self.spacing = (outline.max(axis=0) - outline.min(axis=0)) / (grid.columns, grid.rows)

    def locate(self, rows: Floats, columns: Floats) -> Floats:
        places: Floats = self.grid.locate(rows, columns) + self._shift
        return places

    def find(self, longitudes: Floats, latitudes: Floats) -> tuple[Floats, Floats]:
        """The rows and columns of places in or near the grid: the inverse of `locate`."""
        if self.grid.is_geographic:
            return (self.box[3] - latitudes) / self.spacing[1], (longitudes - self.box[0]) / self.spacing[0]
        places = np.column_stack([longitudes, latitudes])
        cells = np.tile([self.grid.rows / 2, self.grid.columns / 2], (len(places), 1))
        for _ in range(_MOST_STEPS):
            correction = (places - self.locate(*cells.T)) @ np.linalg.inv(self._steps_at(*cells.mean(axis=0)))
            cells += correction
            if np.abs(correction).max() < _FLOAT_NOISE:
                break
        return cells[:, 0], cells[:, 1]

    def window(self, box: Box) -> Window | None:
        """Every cell that touches the box, and a few more."""
        west, south = np.maximum(box[:2], self.box[:2])
        east, north = np.minimum(box[2:], self.box[2:])
        if west > east or south > north:
            return None
        down, across = _outline(2 if self.grid.is_geographic else 17)
        found = self.find(west + across * (east - west), south + down * (north - south))
        rows, columns = (
            slice(max(math.floor(indices.min()) - 1, 0), min(math.ceil(indices.max()) + 1, count))
            for indices, count in zip(found, (self.grid.rows, self.grid.columns), strict=True)
        )
        if rows.start >= rows.stop or columns.start >= columns.stop:
            return None
        down, across = np.arange(rows.start, rows.stop) + 0.5, np.arange(columns.start, columns.stop) + 0.5
        heights = np.array(self.grid.heights(rows, columns))
        if self.grid.is_geographic:
            longitudes = (self.box[0] + across * self.spacing[0])[None, :]
            latitudes = (self.box[3] - down * self.spacing[1])[:, None]
        else:
            places = self.locate(np.repeat(down, len(across)), np.tile(across, len(down)))
            longitudes, latitudes = places.T.reshape(2, *heights.shape)
        return Window(self, rows.start, columns.start, longitudes, latitudes, heights, ~np.isnan(heights))

    def _steps_at(self, row: float, column: float) -> Floats:
        """The change of longitude and latitude over one row, and over one column."""
        places = self.locate(row + np.array([0.0, 1, 0]), column + np.array([0.0, 0, 1]))
        steps: Floats = places[1:] - places[0]
        return steps


@dataclass(frozen=True)
class Window:
    """Part of a grid. In a geographic one, the longitudes are a single row and the latitudes a single column."""

    placed: PlacedGrid
    first_row: int
    first_column: int
    longitudes: Floats
    latitudes: Floats
    heights: Heights  # NaN where void, or where another grid gives this ground
    has_value: Flags

    def positions(self, where: Flags) -> tuple[Floats, Floats]:
        return np.broadcast_to(self.longitudes, where.shape)[where], np.broadcast_to(self.latitudes, where.shape)[where]

    def give_way_to(self, earlier: Window) -> None:
        """Drop the posts that stand in its valued cells. Of two coinciding posts of one source, the higher stays."""
        west, south, east, north = earlier.placed.box + np.array([-1, -1, 1, 1]) * np.tile(earlier.placed.spacing, 2)
        near = (self.longitudes >= west) & (self.longitudes <= east)
        near = near & ((self.latitudes >= south) & (self.latitudes <= north)) & ~np.isnan(self.heights)
        if not near.any():
            return
        own = np.flatnonzero(near)
        down, across = earlier.placed.find(*self.positions(near))
        rows = np.floor(down + _FLOAT_NOISE).astype(np.intp) - earlier.first_row
        columns = np.floor(across + _FLOAT_NOISE).astype(np.intp) - earlier.first_column
        height, width = earlier.heights.shape
        taken = (rows >= 0) & (rows < height) & (columns >= 0) & (columns < width)
        taken[taken] = earlier.has_value[rows[taken], columns[taken]]
        if earlier.placed.rank == self.placed.rank:
            same = taken & (np.abs(down % 1 - 0.5) < _SAME_POST) & (np.abs(across % 1 - 0.5) < _SAME_POST)
            cells = rows[same], columns[same]
            earlier.heights[cells] = np.maximum(earlier.heights[cells], self.heights.flat[own[same]])
        self.heights.flat[own[taken]] = np.nan


def placed_grids(sources: Sequence[TerrainSource], box: Box) -> list[PlacedGrid]:
    """The grids that touch the box, in the order in which they count: by source, then the finer first."""
    found = []
    for rank, source in enumerate(sources):
        for grid in source.grids:
            west, south, east, north = PlacedGrid(grid, rank).box
            if south <= box[3] and north >= box[1]:
                turns = range(math.ceil((box[0] - east) / 360), math.floor((box[2] - west) / 360) + 1)
                found += [PlacedGrid(grid, rank, turn) for turn in turns]
    return sorted(found, key=lambda placed: (placed.rank, round(math.log(placed.spacing.prod()), 3)))


def windows(grids: Sequence[PlacedGrid], box: Box) -> list[Window]:
    """Each post in the box stands in one of these at most. Those just outside it may be repeated."""
    found: list[Window] = []
    for placed in grids:
        if window := placed.window(box):
            for earlier in found:
                window.give_way_to(earlier)
            found.append(window)
    return found


def _outline(count: int) -> tuple[Floats, Floats]:
    """Points round the unit square, so many to a side."""
    along, low, high = np.linspace(0, 1, count), np.zeros(count), np.ones(count)
    return np.concatenate([along, along, low, high]), np.concatenate([low, high, along, along])
