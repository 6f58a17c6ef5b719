"""Level ground that needs no file of heights, such as open sea."""

from __future__ import annotations

from pathlib import Path

import numpy as np

from clearway.earth.geodesy import Floats
from clearway.obstacles.grid import Grid, Heights

_CELLS_PER_DEGREE = 1200


class FlatGrid(Grid):
    """One degree square of 3″ cells at one elevation, in metres. The cells end exactly on the whole degrees."""

    rows = columns = _CELLS_PER_DEGREE
    is_geographic = True

    def __init__(self, south: int, west: int, elevation: float, path: Path) -> None:
        self.south, self.west, self.elevation, self.path = south, west, elevation, path

    def locate(self, rows: Floats, columns: Floats) -> Floats:
        return np.column_stack([self.west + columns / self.columns, self.south + 1 - rows / self.rows])

    def heights(self, rows: slice, columns: slice) -> Heights:
        shape = len(range(self.rows)[rows]), len(range(self.columns)[columns])
        return np.full(shape, self.elevation, dtype=np.float32)


class LevelWorld(FlatGrid):
    """The whole earth at one elevation."""

    rows, columns = 180 * _CELLS_PER_DEGREE, 360 * _CELLS_PER_DEGREE

    def __init__(self, elevation: float) -> None:
        super().__init__(-90, -180, elevation, Path("level ground"))

    def locate(self, rows: Floats, columns: Floats) -> Floats:
        return np.column_stack([columns / _CELLS_PER_DEGREE - 180, 90 - rows / _CELLS_PER_DEGREE])
