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
