"""All that stands round a study: its terrain and its listed obstacles."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np

from clearway.earth.geodesy import signed_angle
from clearway.earth.patches import Patches
from clearway.earth.shapes import Shape
from clearway.obstacles.obstacle import Candidates, Obstacle
from clearway.obstacles.obstacle_set import ObstacleSet
from clearway.obstacles.search import Score, Search
from clearway.obstacles.terrain import Terrain
from clearway.obstacles.tiles import Indices


@dataclass(frozen=True)
class Look:
    """One look into an area. Without a search, its listed obstacles were gone through."""

    area: Shape
    listed: bool
    search: Search | None = None


@dataclass(frozen=True)
class Surroundings:
    terrain: Terrain
    listing: ObstacleSet
    looks: dict[Any, list[Look]] = field(default_factory=dict)  # by who looked, to tell what a new obstacle can change

    def search(self, by: Any, area: Shape, score: Score, listed: bool, terrain: bool) -> Search:
        search = Search(score)
        for candidates in self.listed_in(area) if listed else ():
            search.through(candidates)
        if terrain:
            search.through_terrain(self.terrain.coverage(area), area)
        self.looks.setdefault(by, []).append(Look(area, listed, search))
        return search

    def go_through(self, by: Any, area: Shape) -> list[Candidates]:
        self.looks.setdefault(by, []).append(Look(area, listed=True))
        return self.listed_in(area)

    @cached_property
    def _northwards(self) -> Indices:
        return np.argsort(self.listing.latitude, kind="stable")

    @cached_property
    def _latitudes(self) -> np.ndarray:
        return self.listing.latitude[self._northwards]

    @cached_property
    def _longitudes(self) -> np.ndarray:
        return self.listing.longitude[self._northwards]

    @cached_property
    def _tallest_box(self) -> float:
        return float(self.listing.half_height.max(initial=0))

    @cached_property
    def _widest_box(self) -> float:
        return float(self.listing.half_width.max(initial=0))

    def listed_in(self, area: Shape) -> list[Candidates]:
        listing = self.listing
        if area.is_empty or not len(listing):
            return []
        margin = self._tallest_box + area.edge_doubt_in_degrees
        first, last = np.searchsorted(self._latitudes, [area.bounds[1] - margin, area.bounds[3] + margin])
        rows = self._northwards[first:last]
        aside = np.abs(signed_angle(self._longitudes[first:last] - area.longitude))
        reach = (area.bounds[2] - area.bounds[0]) / 2 + self._widest_box + area.edge_doubt_in_degrees
        rows = np.sort(rows[aside <= reach])
        return Candidates.listed(listing, rows[area.may_touch(patches_of(listing, rows))])

    def with_id(self, id: str) -> list[Obstacle]:
        """More than one where the id is that of a line or an area."""
        groups = Candidates.listed(self.listing, np.flatnonzero(self.listing.id == id))
        return [group.one(index) for group in groups for index in range(len(group))]


def patches_of(listing: ObstacleSet, rows: Indices) -> Patches:
    centres = np.column_stack([listing.longitude[rows], listing.latitude[rows]])
    return Patches.boxes(centres, np.column_stack([listing.half_width[rows], listing.half_height[rows]]))
