"""Finds the obstacle with the highest score, exactly, and skips the terrain that a bound proves cannot win."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from clearway.earth.geodesy import Flags, Floats
from clearway.earth.shapes import Shape
from clearway.language.absence import Fault
from clearway.obstacles.obstacle import Candidates, Obstacle
from clearway.obstacles.terrain import Coverage
from clearway.obstacles.tiles import TOP_LEVEL, Indices, Tile

# The least and the most that each candidate can score. Minus infinity is one that does not count.
Score = Callable[[Candidates], tuple[Floats, Floats]]

_TIE = 1e-6
_FINEST_REACH = 0.35  # metres: the worst point of a cell is sought down to patches of this size
_CORNERS_AND_MIDDLES = np.array([-1.0, 0.0, 1.0])
_FIRST_BATCH, _LARGEST_BATCH = 4, 1024
_MOST_AT_ONCE = 4096
_POSITION_DECIMALS = 7


@dataclass
class Search:
    """Of equal scores, a listed obstacle beats terrain, then the northernmost wins, then the westernmost."""

    score: Score
    found: Obstacle | None = None
    best: float = -np.inf
    _north: float = -np.inf
    _west: float = np.inf

    def through_terrain(self, coverage: Coverage, area: Shape) -> None:
        for tile, only in sorted(coverage.tiles, key=lambda entry: -entry[0].highest):
            rows, columns, blocks = tile.top_blocks
            near = area.may_touch_bounds(blocks.patches)
            within = [area, only] if only else [area]
            self._descend(tile, TOP_LEVEL, rows[near], columns[near], blocks.take(near), within)

    def _descend(
        self, tile: Tile, level: int, rows: Indices, columns: Indices, blocks: Candidates, within: list[Shape]
    ) -> None:
        if not len(blocks):
            return
        _, most = self.score(blocks)
        most = np.where(np.isnan(most), np.inf, most)
        north_west = blocks.posts + blocks.patches.half_size * (-1, 1) if level else blocks.posts
        waiting = np.lexsort((north_west[:, 0], -north_west[:, 1], -most))
        size = _FIRST_BATCH if level else _FIRST_BATCH**3
        while len(waiting := waiting[self._could_win(most[waiting], north_west[waiting], listed=False)]):
            batch, waiting = waiting[:size], waiting[size:]
            size = min(size * 4, _LARGEST_BATCH)
            batch = batch[within[0].may_touch(blocks.patches[batch])]
            for only in within[1:]:
                batch = batch[only.overlaps(blocks.patches[batch])]
            if len(batch) and level:
                self._descend(tile, level - 1, *tile.blocks_under(level, rows[batch], columns[batch]), within)
            elif len(batch):
                self.through(blocks.take(batch))

    def through(self, candidates: Candidates) -> None:
        """Try candidates of known elevation, each at the worst point of its patch."""
        least, most = self.score(candidates)
        is_point = candidates.patches.reach == 0
        if np.isnan(most[is_point]).any():
            raise Fault("for some obstacle, this has no value")
        most = np.where(np.isnan(most), np.inf, most)
        settled = least >= most - _TIE
        self._offer(candidates, most, settled)
        open_ = ~settled & self._could_win(most, candidates.posts, candidates.rows is not None)

        # Where the edge of an area runs through a patch, the obstacle is tried on both sides of it.
        for area, doubtful in list(candidates.doubts.items()):
            if (open_ & doubtful).any():
                for inside in (True, False):
                    self.through(candidates.take(open_ & doubtful).on_side(area, inside))
                open_ &= ~doubtful
        self._offer(candidates, most, open_ & is_point)
        waiting = np.flatnonzero(open_ & ~is_point)
        waiting = waiting[np.argsort(-most[waiting], kind="stable")]
        for start in range(0, len(waiting), _MOST_AT_ONCE):
            self._refine(candidates.take(waiting[start : start + _MOST_AT_ONCE]), most[waiting[start:]][:_MOST_AT_ONCE])

    def _refine(self, candidates: Candidates, most: Floats) -> None:
        listed = candidates.rows is not None
        if (hopeful := self._could_win(most, candidates.posts, listed)).any():
            tried = candidates.take(hopeful)
            self.through(tried.spread(tried.patches.lattice(_CORNERS_AND_MIDDLES)))
        divisible = (candidates.patches.reach > _FINEST_REACH) & np.isfinite(most)
        if (hopeful := divisible & self._could_win(most, candidates.posts, listed)).any():
            tried = candidates.take(hopeful)
            self.through(tried.spread(tried.patches.split(4)))

    def _could_win(self, scores: Floats, north_west: Floats, listed: bool) -> Flags:
        higher: Flags = scores > self.best + _TIE
        if self.found is None or (self.found.row is not None and not listed):
            return higher
        west, north = np.round(north_west, _POSITION_DECIMALS).T
        earlier: Flags = (north > self._north) | ((north == self._north) & (west < self._west))
        return higher | ((scores >= self.best - _TIE) & (earlier | (listed and self.found.row is None)))

    def _offer(self, candidates: Candidates, scores: Floats, among: Flags) -> None:
        rows = np.flatnonzero(among & self._could_win(scores, candidates.posts, candidates.rows is not None))
        if len(rows):
            rows = rows[scores[rows] >= scores[rows].max() - _TIE]
            west, north = np.round(candidates.posts[rows], _POSITION_DECIMALS).T
            first = np.lexsort((west, -north))[0]
            self.found, self.best = candidates.one(rows[first]), max(float(scores[rows[first]]), self.best)
            self._north, self._west = north[first], west[first]
