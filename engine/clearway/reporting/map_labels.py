"""Places labels so that none covers another, at any zoom.

A label keeps its size on the screen while the map grows under it, so each has a range of zooms at which it shows.
At zoom 1 a unit of the sheet is a pixel, as on paper.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from clearway.earth.geodesy import Floats

ZOOMS = 2.0 ** (np.arange(-8, 25) / 4)
_GAP = 1.5  # pixels round each label
# Among many labels, one for every speck would bury the map.
_CROWD, _LEAST_ROOM_IN_A_CROWD = 40, 10
_LEADERS = (9, 20, 34)  # pixels
_DIRECTIONS = [(math.cos(turn), -math.sin(turn)) for turn in np.radians([0, 180, 90, 270, 45, 135, 315, 225])]


@dataclass(frozen=True)
class Wanted:
    """A label to place. Its size is in pixels, and the rest in units of the sheet."""

    x: float
    y: float
    width: float
    height: float
    room: float = math.inf  # the radius of its area round it
    beside: float = 0  # pixels from a symbol; 0 puts it on the spot
    may_lead: bool = False  # whether it may stand off, at the end of a line, while its area is too small for it


@dataclass(frozen=True)
class Placed:
    index: int
    dx: float
    dy: float
    least_zoom: float
    most_zoom: float  # it shows below this
    has_leader: bool = False


class Layout:
    def __init__(self, width: float, height: float) -> None:
        self._sheet = np.outer(ZOOMS, [width, height])
        self._taken = np.empty((4, 0, len(ZOOMS)), np.float32)  # left, top, right and bottom of each, at each zoom

    def reserve(self, x: float, y: float, width: float, height: float) -> None:
        self._take(self._boxes(Wanted(x, y, width, height), 0, 0), 0, len(ZOOMS))

    def place(self, labels: Sequence[Wanted]) -> list[Placed]:
        """Earlier labels come first. No label with a leader takes the place of one without."""
        placed, firsts = [], []
        least_room = _LEAST_ROOM_IN_A_CROWD if len(labels) > _CROWD else 0
        for index, label in enumerate(labels):
            offsets = _round(label, label.beside) if label.beside else [(0.0, 0.0)]
            fits = label.room * ZOOMS >= max(label.width, label.height) * 0.36
            fits[-1] = True
            found = self._best(index, label, offsets, fits, len(ZOOMS))
            placed += found
            firsts.append(int(np.searchsorted(ZOOMS, found[0].least_zoom)) if found else len(ZOOMS))
        for index, (label, end) in enumerate(zip(labels, firsts, strict=True)):
            if label.may_lead and end:
                offsets = [offset for length in _LEADERS for offset in _round(label, length)]
                spot = self._boxes(Wanted(label.x, label.y, 0, 0), 0, 0)
                found = self._best(
                    index, label, offsets, self._free(spot) & (label.room * ZOOMS >= least_room), end, has_leader=True
                )
                placed += found
                if found:
                    self._take(spot, int(np.searchsorted(ZOOMS, found[0].least_zoom)), end)
        return placed

    def _best(
        self,
        index: int,
        label: Wanted,
        offsets: list[tuple[float, float]],
        allowed: np.ndarray,
        end: int,
        has_leader: bool = False,
    ) -> list[Placed]:
        """The offset that stays free for the longest run of zooms below `end`, if there is one."""
        starts = []
        for offset in offsets:
            blocked = np.flatnonzero(~(allowed & self._free(self._boxes(label, *offset)))[:end])
            starts.append(int(blocked[-1]) + 1 if len(blocked) else 0)
            if not starts[-1]:
                break
        start = min(starts)
        if start >= end:
            return []
        offset = offsets[starts.index(start)]
        self._take(self._boxes(label, *offset), start, end)
        most = float(ZOOMS[end]) if end < len(ZOOMS) else math.inf
        return [Placed(index, *offset, float(ZOOMS[start]) if start else 0, most, has_leader)]

    def _boxes(self, label: Wanted, dx: float, dy: float) -> Floats:
        centres = np.outer(ZOOMS, [label.x, label.y]) + np.array([dx, dy])
        half = np.array([label.width, label.height]) / 2 + _GAP
        return np.hstack([centres - half, centres + half])

    def _free(self, boxes: Floats) -> np.ndarray:
        low, high = boxes[:, :2], boxes[:, 2:]
        taken, (left, top, right, bottom) = self._taken, np.ascontiguousarray(boxes.T, np.float32)
        covered = ((taken[0] < right) & (taken[1] < bottom) & (taken[2] > left) & (taken[3] > top)).any(axis=0)
        return np.asarray(~covered & ((low >= 0) & (high <= self._sheet)).all(axis=1))

    def _take(self, boxes: Floats, start: int, end: int) -> None:
        """It shows right up to the zoom at `end`, so it holds its place there too."""
        held = np.full_like(boxes, np.nan)
        held[start : end + 1] = boxes[start : end + 1]
        self._taken = np.concatenate([self._taken, held.T[:, None]], axis=1, dtype=np.float32)


def _round(label: Wanted, distance: float) -> list[tuple[float, float]]:
    """Offsets that leave this much between the spot and the label's edge."""
    return [
        (
            round(x * distance + round(x) * label.width / 2, 1),
            round(y * distance + round(y) * label.height / 2, 1),
        )
        for x, y in _DIRECTIONS
    ]
