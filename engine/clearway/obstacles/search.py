"""Finds the obstacle with the highest score, exactly, and skips the terrain that a bound proves cannot win."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from itertools import accumulate, pairwise

import numpy as np

from clearway.earth.geodesy import Flags, Floats, signed_angle
from clearway.earth.shapes import Shape
from clearway.language.absence import Fault
from clearway.obstacles.obstacle import Candidates, Obstacle
from clearway.obstacles.terrain import Coverage
from clearway.obstacles.tiles import TOP_LEVEL, Indices, Tile

# The least and the most that each candidate can score. Minus infinity is one that does not count.
Score = Callable[[Candidates], tuple[Floats, Floats]]
_Blocks = tuple[Indices, Indices, Candidates]  # with their rows and columns in a tile

_TIE = 1e-6
_FINEST_REACH = 0.35  # metres: the worst point of a cell is sought down to patches of this size
_FINEST_REACH_AT_A_SPOT = 1e-4
_ROUND_ONE_SPOT = 12  # fewer than the 16 parts of a patch, so a rule with no bound anywhere is split only once
_CORNERS_AND_MIDDLES = np.array([-1.0, 0.0, 1.0])
_FIRST_BATCH, _LARGEST_BATCH = 8, 1024
_SPARE = 4  # times a batch is tested against the area at once, as many of the best lie outside it
_MOST_AT_ONCE = 4096
_POSITION_DECIMALS = 7
_SAME_MERIDIAN = 1e-8


@dataclass
class Search:
    """Of equal scores, a listed obstacle beats terrain, then the northernmost wins, then the westernmost."""

    score: Score
    found: Obstacle | None = None
    best: float = -np.inf
    _north: float = -np.inf
    _west: float = np.inf

    def through_terrain(self, coverage: Coverage, area: Shape) -> None:
        if not coverage.tiles:
            return
        tops = [tile.top_blocks for tile, _ in coverage.tiles]
        blocks = Candidates.joined_blocks([blocks for _, _, blocks in tops])
        near = area.may_touch_bounds(blocks.patches)
        if not near.any():
            return
        most = np.full(len(blocks), -np.inf)
        most[near] = self._bounds(blocks.take(near))[1]
        by_tile = [most[start:end] for start, end in pairwise([0, *accumulate(len(rows) for rows, _, _ in tops)])]
        hopes = [each.max(initial=-np.inf) for each in by_tile]
        for place in sorted(range(len(tops)), key=lambda place: -hopes[place]):
            if hopes[place] >= self.best - _TIE:
                tile, only = coverage.tiles[place]
                self._descend(tile, TOP_LEVEL, tops[place], (by_tile[place], by_tile[place]), area, only)

    def _bounds(self, candidates: Candidates) -> tuple[Floats, Floats]:
        least, most = self.score(candidates)
        return least, np.where(np.isnan(most), np.inf, most)

    def _descend(
        self, tile: Tile, level: int, among: _Blocks, scores: tuple[Floats, Floats], area: Shape, only: Shape | None
    ) -> None:
        """Open the most promising blocks first, and only while one could still win."""
        (rows, columns, blocks), (least, most) = among, scores
        waiting, size = self._hopeful(blocks, most, np.arange(len(most))), _FIRST_BATCH
        while len(waiting):
            ready, waiting = _foremost(waiting, most, rows, columns, min(size * _SPARE, _LARGEST_BATCH))
            ready = ready[area.may_touch(blocks.patches[ready])]
            if only:
                ready = ready[only.overlaps(blocks.patches[ready])]
            if not len(ready):
                size *= 4
            while len(ready):
                batch, ready, size = ready[:size], ready[size:], min(size * 4, _LARGEST_BATCH)
                if level:
                    under = tile.blocks_under(level, rows[batch], columns[batch])
                    self._descend(tile, level - 1, under, self._bounds(under[2]), area, only)
                elif (least[batch] >= most[batch] - _TIE).all():
                    self._offer(blocks, most, batch)
                else:
                    self.through(blocks.take(batch))
                ready, waiting = self._hopeful(blocks, most, ready), self._hopeful(blocks, most, waiting)

    def _hopeful(self, blocks: Candidates, most: Floats, among: Indices) -> Indices:
        """Those of these blocks or posts that could win."""
        among = among[most[among] >= self.best - _TIE] if self.found else among[most[among] > self.best]
        if not len(among) or most[among].min() > self.best + _TIE:
            return among
        north_west = blocks.posts[among]
        if blocks.are_blocks:
            north_west += blocks.patches.half_size[among] * (-1, 1)
        return among[self._could_win(most[among], north_west, listed=False)]

    def through(self, candidates: Candidates) -> None:
        """Try candidates of known elevation, each at the worst point of its patch."""
        least, most = self.score(candidates)
        is_point = candidates.patches.reach == 0
        if np.isnan(most[is_point]).any():
            raise Fault("for some obstacle, this has no value")
        most = np.where(np.isnan(most), np.inf, most)
        settled = least >= most - _TIE
        self._offer(candidates, most, np.flatnonzero(settled))
        open_ = ~settled & self._could_win(most, candidates.posts, candidates.rows is not None)

        # Where the edge of an area runs through a patch, the obstacle is tried on both sides of it.
        for area, doubtful in list(candidates.doubts.items()):
            if (open_ & doubtful).any():
                for inside in (True, False):
                    self.through(candidates.take(open_ & doubtful).on_side(area, inside))
                open_ &= ~doubtful
        self._offer(candidates, most, np.flatnonzero(open_ & is_point))
        waiting = np.flatnonzero(open_ & ~is_point)
        waiting = waiting[np.argsort(-most[waiting], kind="stable")]
        for start in range(0, len(waiting), _MOST_AT_ONCE):
            self._refine(candidates.take(waiting[start : start + _MOST_AT_ONCE]), most[waiting[start:]][:_MOST_AT_ONCE])

    def _refine(self, candidates: Candidates, most: Floats) -> None:
        listed = candidates.rows is not None
        if (hopeful := self._could_win(most, candidates.posts, listed)).any():
            tried = candidates.take(hopeful)
            self.through(tried.spread(tried.patches.lattice(_CORNERS_AND_MIDDLES)))
        hopeful = self._could_win(most, candidates.posts, listed)
        if hopeful.sum() <= _ROUND_ONE_SPOT:  # such as the tip of a cone, or the origin of a gradient
            hopeful &= candidates.patches.reach > _FINEST_REACH_AT_A_SPOT
        else:
            hopeful &= (candidates.patches.reach > _FINEST_REACH) & np.isfinite(most)
        if hopeful.any():
            tried = candidates.take(hopeful)
            self.through(tried.spread(tried.patches.split(4)))

    def _could_win(self, scores: Floats, north_west: Floats, listed: bool) -> Flags:
        higher: Flags = scores > self.best + _TIE
        if self.found is None or (self.found.row is not None and not listed):
            return higher
        level: Flags = scores >= self.best - _TIE
        if listed and self.found.row is None:
            return level
        if (tied := level & ~higher).any():
            west, north = np.round(north_west[tied], _POSITION_DECIMALS).T
            is_further_west = signed_angle(west - self._west) < -_SAME_MERIDIAN
            higher[tied] = (north > self._north) | ((north == self._north) & is_further_west)
        return higher

    def _offer(self, candidates: Candidates, scores: Floats, rows: Indices) -> None:
        rows = rows[self._could_win(scores[rows], candidates.posts[rows], candidates.rows is not None)]
        if len(rows):
            rows = rows[scores[rows] >= scores[rows].max() - _TIE]
            west, north = np.round(candidates.posts[rows], _POSITION_DECIMALS).T
            first = np.lexsort((signed_angle(west - west[0]), -north))[0]
            self.found, self.best = candidates.one(rows[first]), max(float(scores[rows[first]]), self.best)
            self._north, self._west = north[first], west[first]


def _foremost(among: Indices, most: Floats, rows: Indices, columns: Indices, count: int) -> tuple[Indices, Indices]:
    """So many of the best, in order and with ties from the first row and column, and then the rest."""
    rest = among[:0]
    if len(among) > count:
        is_best = most[among] >= np.partition(most[among], -count)[-count]
        among, rest = among[is_best], among[~is_best]
    among = among[np.lexsort((columns[among], rows[among], -most[among]))]
    return among[:count], np.concatenate([among[count:], rest])
