"""The views of a map that go on paper: the whole, and enlargements where labels have no room."""

from __future__ import annotations

from dataclasses import dataclass
from functools import lru_cache

import numpy as np
import shapely

from clearway.reporting.map_drawing import Label, MapDrawing, Mark
from clearway.reporting.map_frame import WIDTH, path_data
from clearway.reporting.map_labels import Placed

_ZOOMS = (2, 4, 8, 16, 32)
_MOST_ENLARGEMENTS = 12
_BLEED = 20  # pixels: an outline is cut beyond the edge, where the cut does not show


@dataclass(frozen=True)
class Window:
    """Its edges are in pixels of the sheet at its zoom."""

    height: int
    zoom: float = 1
    left: float = 0
    top: float = 0
    number: int = 0

    @classmethod
    def whole(cls, drawing: MapDrawing) -> Window:
        return cls(drawing.frame.height)

    def at(self, x: float, y: float) -> tuple[float, float]:
        return round(x * self.zoom - self.left, 2), round(y * self.zoom - self.top, 2)

    def shows(self, label: Label, placed: Placed) -> bool:
        box = label.wanted
        x, y = self.at(box.x, box.y)
        return (
            placed.least_zoom <= self.zoom < placed.most_zoom
            and abs(x + placed.dx - WIDTH / 2) <= (WIDTH - box.width) / 2
            and abs(y + placed.dy - self.height / 2) <= (self.height - box.height) / 2
        )

    def meets(self, mark: Mark) -> bool:
        return not self.number or bool(mark.geometry.intersects(shapely.box(*self._bounds(0))))

    def path(self, mark: Mark) -> str:
        if not self.number:
            return mark.path
        part = shapely.make_valid(mark.geometry) & shapely.box(*self._bounds(_BLEED))
        return path_data(shapely.transform(part, lambda points: points * self.zoom - np.array([self.left, self.top])))

    @property
    def outline(self) -> str:
        """On the whole map."""
        return path_data(shapely.box(*self._bounds(0)))

    @property
    def corner(self) -> tuple[float, float]:
        return self._bounds(0)[:2]

    def _bounds(self, bleed: float) -> tuple[float, float, float, float]:
        left, top, right, bottom = self.left, self.top, self.left + WIDTH, self.top + self.height
        zoom = self.zoom
        return (left - bleed) / zoom, (top - bleed) / zoom, (right + bleed) / zoom, (bottom + bleed) / zoom


def unlabelled(drawing: MapDrawing, windows: list[Window]) -> set[int]:
    """The numbers of the subjects that none of these windows labels."""
    named = ((label.view.number, label, at) for label, at in drawing.labels if label.view)
    return set(drawing.outlined) - {n for n, label, at in named if any(each.shows(label, at) for each in windows)}


@lru_cache(maxsize=1)
def enlargements(drawing: MapDrawing) -> list[Window]:
    """Each in turn is the one that labels the most subjects not yet labelled, at the least zoom that does so."""
    height, windows = drawing.frame.height, [Window.whole(drawing)]
    while len(windows) <= _MOST_ENLARGEMENTS and (missing := unlabelled(drawing, windows)):
        wanted = [(label, at) for label, at in drawing.labels if label.view and label.view.number in missing]
        choices = [
            Window(
                height,
                zoom,
                round(min(max(label.wanted.x * zoom - WIDTH / 2, 0), WIDTH * (zoom - 1))),
                round(min(max(label.wanted.y * zoom - height / 2, 0), height * (zoom - 1))),
                len(windows),
            )
            for zoom in _ZOOMS
            for label, _ in wanted[:: 1 + len(wanted) // 40]
        ]
        gains = [sum(window.shows(label, at) for label, at in wanted) for window in choices]
        if not any(gains):
            break
        windows.append(choices[gains.index(max(gains))])
    return windows[1:]
