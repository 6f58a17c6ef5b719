"""Many small pieces of ground at once: points, terrain cells or blocks of cells."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property
from typing import Any

import numpy as np

from clearway.earth.geodesy import LONGEST_DEGREE, SHORTEST_DEGREE, Floats, Position


class Patches:
    """Parallelograms in longitude and latitude: a centre, and the steps from it to the middles of two sides.

    Each array has one (longitude, latitude) row per patch. A point's steps are zero.
    """

    def __init__(self, centre: Floats, across: Floats, down: Floats) -> None:
        self.centre, self.across, self.down = centre, across, down

    @classmethod
    def points(cls, centre: Floats) -> Patches:
        return _Boxes(centre, np.zeros_like(centre))

    @classmethod
    def at(cls, position: Position) -> Patches:
        return cls.points(np.array([[position.longitude, position.latitude]]))

    @classmethod
    def boxes(cls, centre: Floats, half_size: Floats) -> Patches:
        return _Boxes(centre, half_size)

    @classmethod
    def of_bounds(cls, bounds: Floats) -> Patches:
        """Boxes from rows of west, south, east and north."""
        return _Boxes((bounds[:, :2] + bounds[:, 2:]) / 2, (bounds[:, 2:] - bounds[:, :2]) / 2)

    @classmethod
    def joined(cls, groups: Sequence[Patches]) -> Patches:
        centre = np.concatenate([each.centre for each in groups])
        if all(isinstance(each, _Boxes) for each in groups):
            return _Boxes(centre, np.concatenate([each.half_size for each in groups]))
        across, down = np.concatenate([(each.across, each.down) for each in groups], axis=1)
        return Patches(centre, across, down)

    def __len__(self) -> int:
        return len(self.centre)

    def __getitem__(self, rows: Any) -> Patches:
        return Patches(*rows_of(rows, self.centre, self.across, self.down))

    @cached_property
    def half_size(self) -> Floats:
        """Half the width and height of each patch's bounding box, in degrees."""
        return np.abs(self.across) + np.abs(self.down)

    @cached_property
    def measured(self) -> dict[Any, Any]:
        """Where callers keep what they have worked out about these patches."""
        return {}

    @cached_property
    def is_upright(self) -> bool:
        return not (self.across[:, 1].any() or self.down[:, 0].any())

    @cached_property
    def reach(self) -> Floats:
        """Metres from the centre that hold the whole patch."""
        nearest_equator = np.maximum(np.abs(self.centre[:, 1]) - self.half_size[:, 1], 0)
        east = self.half_size[:, 0] * np.cos(np.radians(nearest_equator))
        reach: Floats = np.hypot(east, self.half_size[:, 1]) * LONGEST_DEGREE
        return reach

    def degrees(self, metres: float) -> Floats:
        """The longitude and latitude that span at least this distance at each patch."""
        degrees = np.empty(self.centre.shape)
        degrees[:, 1] = north = metres / SHORTEST_DEGREE
        degrees[:, 0] = north / np.cos(np.radians(np.minimum(np.abs(self.centre[:, 1]) + self.half_size[:, 1], 89.9)))
        return degrees

    def split(self, parts: int) -> Patches:
        """Each patch cut into parts × parts, in order."""
        centres = self._spread((np.arange(parts) * 2 + 1) / parts - 1)
        across, down = (np.repeat(step / parts, parts * parts, axis=0) for step in (self.across, self.down))
        return Patches(centres, across, down)

    def lattice(self, steps: Floats) -> Patches:
        """A square of points in each patch, in order. A step of -1 or 1 is on its edge."""
        return Patches.points(self._spread(steps))

    def _spread(self, steps: Floats) -> Floats:
        across, down = (part.reshape(1, -1, 1) for part in np.meshgrid(steps, steps))
        spread: Floats = self.centre[:, None] + across * self.across[:, None] + down * self.down[:, None]
        return spread.reshape(-1, 2)


class _Boxes(Patches):
    """Upright patches, which most are. Their steps are seldom needed."""

    is_upright = True

    def __init__(self, centre: Floats, half_size: Floats) -> None:
        self.centre, self.half_size = centre, half_size

    def __getitem__(self, rows: Any) -> Patches:
        return _Boxes(*rows_of(rows, self.centre, self.half_size))

    @cached_property
    def across(self) -> Floats:  # type: ignore[override]
        return self.half_size * (1.0, 0.0)

    @cached_property
    def down(self) -> Floats:  # type: ignore[override]
        return self.half_size * (0.0, -1.0)


def rows_of(rows: Any, *arrays: Floats) -> list[Floats]:
    if not isinstance(rows, np.ndarray):
        return [array[rows] for array in arrays]
    rows = rows.nonzero()[0] if rows.dtype == bool else rows  # take() is several times quicker than indexing
    return [array.take(rows, 0) for array in arrays]
