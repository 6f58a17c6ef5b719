"""One obstacle, and many of them at once as a rule sees them during a search."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from clearway.earth.geodesy import Flags, Floats, Position, signed_angle
from clearway.earth.patches import Patches, rows_of
from clearway.earth.shapes import Shape
from clearway.language import spans
from clearway.obstacles.obstacle_set import KINDS, OPTIONAL_MEASURES, ObstacleSet

Sides = tuple[tuple[Shape, bool], ...]

_SAME_POST = 1e-9  # degrees


@dataclass(frozen=True)
class Place(Position):
    """Where an obstacle does most harm: a point of its cell, and the side taken of each edge that runs through it."""

    sides: Sides = ()


@dataclass(frozen=True)
class Obstacle:
    kind: str
    position: Position
    elevation: float
    place: Place
    id: str | None = None
    description: str = ""
    row: int | None = None  # in the study's obstacle set
    measures: tuple[tuple[str, float], ...] = ()
    half_size: tuple[float, float] = (0.0, 0.0)  # degrees, for a piece of a line or an area
    label: str | None = None  # the type that a form gives it
    unseen: int = 0  # 1 where missing terrain may hide a higher one, -1 a lower

    @property
    def elevation_bound(self) -> Any:
        return spans.span(*sorted([self.elevation, self.unseen * np.inf if self.unseen else self.elevation]))

    def is_among(self, others: Iterable[Obstacle]) -> bool:
        # Two tiles that share a post may place it a rounding error apart.
        return any(self.row == other.row and self.position.distance_to(other.position) < 1e-4 for other in others)

    def __str__(self) -> str:
        what = self.label or self.description or self.kind.replace("-", " ")
        name = self.id if not self.label and what in (self.id or "").split()[1:] else f"{what} {self.id or ''}".strip()
        return f"{name} at {self.position}"


@dataclass(frozen=True)
class Candidates(spans.Uncertain):
    """Obstacles of one kind, or blocks of terrain posts, each anywhere in its patch and from `low` to `high`."""

    kind: str
    patches: Patches
    low: Floats
    high: Floats
    posts: Floats  # the position that is reported, whichever part of the patch is looked at
    measures: dict[str, Floats] = field(default_factory=dict)
    rows: NDArray[np.intp] | None = None
    listing: ObstacleSet | None = None
    sides: Sides = ()
    doubts: dict[Shape, Flags] = field(default_factory=dict)  # the edges that a rule found running through patches
    are_blocks: bool = False

    __hash__ = object.__hash__

    @classmethod
    def listed(cls, listing: ObstacleSet, rows: NDArray[np.intp]) -> list[Candidates]:
        """These rows, in groups of one kind that give the same measures."""
        signature = listing.kind[rows].astype(int)
        for name in OPTIONAL_MEASURES:
            signature = signature * 2 + np.isnan(getattr(listing, name)[rows])
        groups = []
        for group in (rows[signature == value] for value in np.unique(signature)):
            posts = np.column_stack([listing.longitude[group], listing.latitude[group]])
            patches = Patches.boxes(posts, np.column_stack([listing.half_width[group], listing.half_height[group]]))
            columns = {name: getattr(listing, name)[group] for name in OPTIONAL_MEASURES}
            measures = {name: column for name, column in columns.items() if not np.isnan(column[0])}
            top = listing.elevation[group]
            groups.append(cls(KINDS[listing.kind[group[0]]], patches, top, top, posts, measures, group, listing))
        return groups

    @classmethod
    def copies(cls, obstacle: Obstacle, patches: Patches, listing: ObstacleSet) -> Candidates:
        """One obstacle, tried in each of these patches."""
        count = len(patches)
        top = np.full(count, obstacle.elevation)
        posts = np.tile([obstacle.position.longitude, obstacle.position.latitude], (count, 1))
        measures = {name: np.full(count, value) for name, value in obstacle.measures}
        rows = None if obstacle.row is None else np.full(count, obstacle.row)
        return cls(obstacle.kind, patches, top, top, posts, measures, rows, listing)

    @classmethod
    def joined_blocks(cls, groups: Sequence[Candidates]) -> Candidates:
        patches = Patches.joined([each.patches for each in groups])
        low, high = np.concatenate([each.low for each in groups]), np.concatenate([each.high for each in groups])
        return cls("terrain", patches, low, high, patches.centre, are_blocks=True)

    def __len__(self) -> int:
        return len(self.high)

    def take(self, index: Any, patches: Patches | None = None) -> Candidates:
        high, posts = rows_of(index, self.high, self.posts)
        return Candidates(
            self.kind,
            self.patches[index] if patches is None else patches,
            high if self.low is self.high else self.low[index],
            high,
            posts,
            {name: column[index] for name, column in self.measures.items()},
            None if self.rows is None else self.rows[index],
            self.listing,
            self.sides,
            are_blocks=self.are_blocks,
        )

    def spread(self, patches: Patches) -> Candidates:
        """Each candidate repeated over its share of these finer patches."""
        return self.take(np.repeat(np.arange(len(self)), len(patches) // len(self)), patches)

    def on_side(self, area: Shape, inside: bool) -> Candidates:
        return replace(self, sides=(*self.sides, (area, inside)), doubts={})

    def inside(self, area: Shape) -> Any:
        for decided, inside in self.sides:
            if decided is area:
                return inside
        possible = area.may_touch(self.patches)
        sure = possible.copy()
        sure[possible] = area.surely_holds(self.patches[possible])
        self.doubts[area] = possible & ~sure
        return spans.maybe(sure, possible)

    def is_among(self, others: Iterable[Obstacle]) -> Any:
        if self.rows is not None:
            among = np.isin(self.rows, [other.row for other in others if other.row is not None])
            return spans.maybe(among, among)
        among = np.zeros(len(self), dtype=bool)
        reach = self.patches.half_size + _SAME_POST if self.are_blocks else _SAME_POST
        for post in (other.position for other in others if other.row is None):
            among |= (np.abs(signed_angle(self.posts - (post.longitude, post.latitude))) <= reach).all(axis=1)
        return spans.maybe(among & (not self.are_blocks), among)

    def one(self, index: int) -> Obstacle:
        (longitude, latitude), (at_longitude, at_latitude) = self.posts[index], self.patches.centre[index]
        row = None if self.rows is None else int(self.rows[index])
        listing, at = (None, 0) if row is None else (self.listing, row)
        return Obstacle(
            self.kind,
            Position(float(latitude), _wrapped(longitude)),
            float(self.high[index]),
            Place(float(at_latitude), _wrapped(at_longitude), self.sides),
            str(listing.id[at]) if listing else None,
            str(listing.description[at]) if listing else "",
            row,
            tuple((name, float(column[index])) for name, column in self.measures.items()),
            (float(listing.half_width[at]), float(listing.half_height[at])) if listing else (0.0, 0.0),
        )


def _wrapped(longitude: float) -> float:
    return float(longitude if abs(longitude) <= 180 else signed_angle(longitude))
