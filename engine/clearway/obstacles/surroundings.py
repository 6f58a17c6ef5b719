"""All that stands round a study: its terrain and its listed obstacles."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from clearway.earth.geodesy import signed_angle
from clearway.earth.patches import Patches
from clearway.earth.shapes import Shape
from clearway.obstacles.obstacle import Candidates, Obstacle
from clearway.obstacles.obstacle_set import ObstacleSet
from clearway.obstacles.terrain import Terrain
from clearway.obstacles.tiles import Indices


@dataclass(frozen=True)
class Surroundings:
    terrain: Terrain
    listing: ObstacleSet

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
        centres = np.column_stack([listing.longitude[rows], listing.latitude[rows]])
        patches = Patches.boxes(centres, np.column_stack([listing.half_width[rows], listing.half_height[rows]]))
        return Candidates.listed(listing, rows[area.may_touch(patches)])

    def with_id(self, id: str) -> list[Obstacle]:
        """More than one where the id is that of a line or an area."""
        groups = Candidates.listed(self.listing, np.flatnonzero(self.listing.id == id))
        return [group.one(index) for group in groups for index in range(len(group))]
