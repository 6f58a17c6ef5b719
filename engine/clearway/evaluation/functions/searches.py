"""Obstacles and terrain"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from clearway.earth.geodesy import Floats
from clearway.earth.patches import Patches
from clearway.earth.shapes import Shape
from clearway.evaluation.functions.library import LIBRARY
from clearway.language import spans
from clearway.language.absence import Fault, NotApplicable, Shortfall, Undecided
from clearway.language.loops import OfItem, Searchable
from clearway.language.runtime import Frame
from clearway.obstacles.obstacle import Candidates, Obstacle
from clearway.obstacles.search import Score, Search
from clearway.obstacles.surroundings import Surroundings
from clearway.obstacles.terrain import Gap

_STEPS_PER_SEARCH = 200
_STEPS_PER_SQUARE_DEGREE = 1000
_PATCHES_ACROSS_A_DISPLACEMENT = 32


def _scoring(wanted: OfItem, rank: OfItem, highest: bool) -> Score:
    def score(candidates: Candidates) -> tuple[Floats, Floats]:
        sure, possible = spans.truths(wanted(candidates))
        nothing = np.full(len(candidates), -np.inf)
        if possible is False:
            return nothing, nothing
        low, high = spans.ends(rank(candidates))
        least, most = (low, high) if highest else (-high, -low)
        # A score with no finite bound must still count for more than one that is not wanted.
        return np.where(sure, least, nothing), np.where(possible, np.maximum(most, -1e300), nothing)

    return score


@dataclass(frozen=True)
class _InArea(Searchable):
    area: Shape
    listed: bool
    terrain: bool

    def extreme(self, frame: Frame, wanted: OfItem, rank: OfItem, highest: bool) -> Obstacle:
        world: Surroundings = frame.run.world
        frame.run.spend(_STEPS_PER_SEARCH + int(self.terrain * self.area.geometry.area * _STEPS_PER_SQUARE_DEGREE))
        search = world.search(frame.step, self.area, _scoring(wanted, rank, highest), self.listed, self.terrain)
        gaps = [gap for gap in world.terrain.coverage(self.area).gaps if _may_hide(gap, wanted)] if self.terrain else []
        frame.step.shortfalls.update({Shortfall(gap.message, gap.shape): None for gap in gaps})
        if search.found is None:
            raise Undecided(gaps[0].message) if gaps else NotApplicable("there is no such obstacle in the area")
        if not gaps:
            return search.found
        here, taller = (
            spans.ends(rank(replace(search.found, elevation=search.found.elevation + up)))[0] for up in (0, 1)
        )
        return replace(search.found, unseen=1 if (taller >= here) == highest else -1)

    def matching(self, frame: Frame, wanted: OfItem) -> Sequence[Obstacle]:
        if self.terrain:
            raise Fault("terrain has too many posts to list: use highest() or lowest(), or listed_obstacles()")
        found = []
        for candidates in frame.run.world.go_through(frame.step, self.area):
            possible = np.broadcast_to(spans.truths(wanted(candidates))[1], len(candidates))
            found += [candidates.one(index) for index in np.flatnonzero(possible)]
        return sorted(found, key=lambda obstacle: obstacle.row or 0)

    def __str__(self) -> str:
        return "obstacles and terrain" if self.listed and self.terrain else "terrain" if self.terrain else "obstacles"


def _may_hide(gap: Gap, wanted: OfItem) -> bool:
    """Whether a post of any height in the gap could be one that the search wants."""
    patches = Patches.of_bounds(np.array([part.bounds for part in gap.shape.parts()]))
    unknown = np.full(len(patches), np.inf)
    return wanted(Candidates("terrain", patches, -unknown, unknown, patches.centre, are_blocks=True)) is not False


@dataclass(frozen=True)
class _Displaced(Searchable):
    obstacle: Obstacle
    distance: float

    def extreme(self, frame: Frame, wanted: OfItem, rank: OfItem, highest: bool) -> Obstacle:
        frame.run.spend(_STEPS_PER_SEARCH)
        if self.distance <= 0:
            return self.matching(frame, wanted)[0]
        here = Patches.at(self.obstacle.place)
        square = Patches.boxes(here.centre, here.degrees(self.distance)).split(_PATCHES_ACROSS_A_DISPLACEMENT)
        disc = square[Shape.circle(self.obstacle.place, self.distance).may_touch(square)]
        search = Search(_scoring(wanted, rank, highest))
        search.through(Candidates.copies(self.obstacle, disc, frame.run.world.listing))
        if search.found is None:
            raise NotApplicable("no displaced position meets the condition")
        moved = replace(self.obstacle, place=search.found.place)
        as_it_stands, displaced = (spans.ends(rank(each))[0] for each in (self.obstacle, moved))
        return moved if (displaced > as_it_stands) == highest else self.obstacle

    def matching(self, frame: Frame, wanted: OfItem) -> Sequence[Obstacle]:
        if self.distance > 0:
            raise Fault("displaced positions cannot be listed: use highest() or lowest()")
        if wanted(self.obstacle) is False:
            raise NotApplicable("the obstacle does not meet the condition")
        return [self.obstacle]


@LIBRARY.function("obstacles(area: area) -> obstacles")
def _obstacles(area: Shape) -> Searchable:
    """The listed obstacles in the area and every terrain post whose cell touches it, for highest() or lowest()."""
    return _InArea(area, listed=True, terrain=True)


@LIBRARY.function("terrain(area: area) -> obstacles")
def _terrain(area: Shape) -> Searchable:
    """The terrain posts alone."""
    return _InArea(area, listed=False, terrain=True)


@LIBRARY.function("listed_obstacles(area: area) -> obstacles")
def _listed_obstacles(area: Shape) -> Searchable:
    """Those of the obstacle files alone. These can also be gone through with `for`."""
    return _InArea(area, listed=True, terrain=False)


@LIBRARY.function("displaced(obstacle: obstacle, distance: ft) -> obstacles")
def _displaced(obstacle: Obstacle, distance: float) -> Searchable:
    """The obstacle at every position within the distance, so that highest() finds the most adverse."""
    return _Displaced(obstacle, distance)


@LIBRARY.function("with_elevation(obstacle: obstacle, elevation: ft) -> obstacle", spans=True)
def _with_elevation(obstacle: Obstacle | Candidates, elevation: float | spans.Span) -> Obstacle | Candidates:
    """The same obstacle with its top at this elevation."""
    low, high = spans.ends(elevation)
    if isinstance(obstacle, Candidates):
        return replace(obstacle, low=np.broadcast_to(low, len(obstacle)), high=np.broadcast_to(high, len(obstacle)))
    if np.isfinite(low):
        return replace(obstacle, elevation=float(low), unseen=int(high > low))
    return replace(obstacle, elevation=float(high), unseen=-1) if np.isfinite(high) else spans.certain(elevation)


@LIBRARY.function("labelled(obstacle: obstacle, label: text) -> obstacle")
def _labelled(obstacle: Obstacle, label: str) -> Obstacle:
    """The obstacle under the type that a form gives it."""
    return replace(obstacle, label=label)
