"""Statistics of terrain"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from clearway.earth.geodesy import Floats
from clearway.earth.shapes import Shape
from clearway.evaluation.functions.library import LIBRARY
from clearway.language.absence import Fault, Shortfall, Undecided
from clearway.language.runtime import Frame
from clearway.language.types import Thing
from clearway.obstacles import relief

LIBRARY.types["heights"] = Thing("sample of heights")

_POSTS_PER_STEP = 1000
_WIDEST_RELIEF = 10_000.0


@dataclass(frozen=True, eq=False)
class _Heights:
    """One height for each post of an area. They are read on demand, since a trace must not keep millions of them."""

    area: Shape
    relief_radius: float | None = None

    def sample(self, frame: Frame) -> relief.TerrainSample:
        area, sample = frame.run.calls.get(("last terrain sample",), (None, None))
        if area is not self.area:
            sample = relief.sample(frame.run.world.terrain, self.area)
            frame.run.calls["last terrain sample",] = self.area, sample
        gaps = frame.run.world.terrain.coverage(self.area).gaps
        frame.step.shortfalls.update({Shortfall(gap.message, gap.shape): None for gap in gaps})
        frame.run.spend(len(sample.heights) // _POSTS_PER_STEP)
        if not len(sample.heights):
            raise Undecided(gaps[0].message if gaps else "the area holds no terrain post")
        found: relief.TerrainSample = sample
        return found

    def values(self, frame: Frame) -> Floats:
        sample = self.sample(frame)
        return sample.heights if self.relief_radius is None else sample.local_relief(self.relief_radius)

    def ground(self, frame: Frame) -> relief.TerrainSample:
        if self.relief_radius is not None:
            raise Fault("a plane is fitted to terrain_heights(), not to local_relief()")
        return self.sample(frame)

    def __str__(self) -> str:
        return "the terrain posts" if self.relief_radius is None else "the relief round each post"


@LIBRARY.function("terrain_heights(area: area) -> heights")
def _terrain_heights(area: Shape) -> _Heights:
    """The elevations of the terrain posts that stand in the area."""
    return _Heights(area)


@LIBRARY.function("local_relief(posts: heights, radius: NM) -> heights")
def _local_relief(posts: _Heights, radius: float) -> _Heights:
    """For each post, the highest less the lowest post within the radius."""
    if not 0 < radius <= _WIDEST_RELIEF:
        raise Fault(f"the radius must be above zero and at most {_WIDEST_RELIEF / 1000:g} km")
    return _Heights(posts.area, radius)


@LIBRARY.function("average(posts: heights) -> m")
def _average(frame: Frame, posts: _Heights) -> float:
    """Their mean."""
    return float(posts.values(frame).mean())


@LIBRARY.function("percentile(posts: heights, rank: number) -> m")
def _percentile(frame: Frame, posts: _Heights, rank: float) -> float:
    """The height below which this percentage of them lie, interpolated between neighbours."""
    if not 0 <= rank <= 100:
        raise Fault("a percentile runs from 0 to 100")
    return float(np.percentile(posts.values(frame), rank))


@LIBRARY.function("plane_slope(posts: heights) -> number")
def _plane_slope(frame: Frame, posts: _Heights) -> float:
    """The steepest gradient of the plane that fits them best."""
    return posts.ground(frame).plane_slope()


@LIBRARY.function("plane_deviation(posts: heights) -> m")
def _plane_deviation(frame: Frame, posts: _Heights) -> float:
    """The root mean square of their heights above and below that plane."""
    return posts.ground(frame).plane_deviation()
