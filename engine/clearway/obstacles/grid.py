"""What the search needs from a terrain file."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from clearway.earth.geodesy import Floats

Heights = NDArray[np.float32]


class Grid(ABC):
    """One raster of posts. Opening it reads no heights."""

    path: Path
    rows: int
    columns: int
    is_geographic: bool  # rows run due south and columns due east, evenly in WGS-84 degrees

    @abstractmethod
    def locate(self, rows: Floats, columns: Floats) -> Floats:
        """Rows of WGS-84 (longitude, latitude), with no jump at the 180° meridian.

        (0, 0) is the outer corner of the first cell, so the first post stands at (0.5, 0.5).
        """

    @abstractmethod
    def heights(self, rows: slice, columns: slice) -> Heights:
        """Metres above sea level in a window, NaN where void. Raises InputError for a faulty file."""

    def compact_heights(self, rows: slice, columns: slice) -> Heights | NDArray[np.int16]:
        """The same, as small integers if the file has whole metres and no void here."""
        return self.heights(rows, columns)


@dataclass(frozen=True)
class TerrainSource:
    """One entry of a study's terrain list. Where its grids overlap, the higher post counts."""

    path: Path
    grids: Sequence[Grid]
    coarse_accepted: str | None = None  # the study's reason for trusting coarse terrain
    notes: Sequence[str] = ()  # what was assumed or converted in reading it, for the report
    linked: Sequence[Path] = ()  # the files that its VRTs list
