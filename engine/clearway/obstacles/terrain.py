"""A study's terrain: which source speaks for each part of an area, and where none does."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cache, cached_property
from pathlib import Path

import numpy as np
import shapely

from clearway.earth.buffers import inset
from clearway.earth.patches import Patches
from clearway.earth.shapes import EDGE_DOUBT, NOWHERE, Shape
from clearway.obstacles.flat_grid import FlatGrid
from clearway.obstacles.grid import TerrainSource
from clearway.obstacles.tiles import Tile

# Terrain coarser than both of these misses summits by enough to matter.
COARSEST_SECONDS = 3.0
COARSEST_METRES = 100.0

_MOST_TILES_NAMED = 12
_HAIR = 1e-9  # degrees
_WIDEST_CELL = 0.01  # degrees


@dataclass(frozen=True)
class Gap:
    """Ground whose height is not known."""

    message: str
    shape: Shape


@dataclass
class Coverage:
    """Each tile to search, with the part of it that counts where that is not all of it."""

    tiles: list[tuple[Tile, Shape | None]] = field(default_factory=list)
    gaps: list[Gap] = field(default_factory=list)


class _Windows:
    """The files of one source."""

    def __init__(self, source: TerrainSource) -> None:
        self._whole = [Tile(grid) for grid in source.grids]

    def within(self, area: Shape) -> list[Tile]:
        near = area.may_touch_bounds(self._boxes).nonzero()[0]
        return [tile for place in near for tile in self._whole[place].within(area)]

    @cached_property
    def _boxes(self) -> Patches:
        return Patches.of_bounds(np.array([tile.bounds for tile in self._whole]).reshape(-1, 4))


class Terrain:
    """The first source that has a value wins. A sea area lies at sea level unless a source says higher."""

    def __init__(self, sources: Sequence[TerrainSource], sea: Shape = NOWHERE) -> None:
        self.sources, self.sea = sources, sea
        self._windows = [_Windows(source) for source in sources]
        self._sure_sea = inset(sea, EDGE_DOUBT)
        self.searched: dict[Shape, Coverage] = {}
        self._covered: dict[tuple[Tile, ...], Shape] = {}
        self.files_read: dict[Path, None] = {}

    def coverage(self, area: Shape) -> Coverage:
        if area not in self.searched:
            self.searched[area] = Coverage() if area.is_empty else self._cover(area)
        return self.searched[area]

    def _cover(self, area: Shape) -> Coverage:
        coverage = Coverage()
        if self.sea.is_empty and (enough := self._enough_tiles(area)):
            self.files_read.update(dict.fromkeys(tile.grid.path for tile in enough))
            return Coverage([(tile, None) for tile in enough])
        west, south, east, north = area.bounds
        # Beside a sea, the whole of each cell that touches the area matters.
        margin = 4 * area.edge_doubt_in_degrees + (0 if self.sea.is_empty else _WIDEST_CELL)
        unknown = Shape(shapely.box(west - margin, south - margin, east + margin, north + margin))
        with_voids: list[Shape] = []
        for source, windows in zip(self.sources, self._windows, strict=True):
            only = _part_in(area, unknown) if coverage.tiles else None
            tiles = windows.within(area)
            if only:
                tiles = [tile for tile in tiles if only.meets(tile.footprint)]
            coverage.tiles += [(tile, only) for tile in tiles]
            self.files_read.update(dict.fromkeys(tile.grid.path for tile in tiles))
            with_voids += [tile.footprint for tile in tiles if tile.has_voids]
            coarse = [tile for tile in tiles if _is_coarse(tile) and not source.coarse_accepted]
            for tile in tiles:
                if tile not in coarse:
                    unknown -= tile.covered
            if coarse:
                used = _part_in(area, unknown & Shape.union(tile.covered for tile in coarse)) - self._sure_sea
                unknown -= Shape.union(tile.covered for tile in coarse)
                if not used.is_empty:
                    coverage.gaps.append(Gap(_coarse_message(source, coarse), used))
            if not area.nearly_meets(unknown):
                break
        if not self.sea.is_empty:
            coverage.tiles += [(_sea_tile(*corner), self.sea) for corner in degree_squares(area & self.sea)]
        coverage.gaps += _gaps(area, self._dry(unknown, area, coverage), with_voids)
        return coverage

    def _enough_tiles(self, area: Shape) -> tuple[Tile, ...]:
        """The tiles of the first source under the area, if they leave no doubt that they cover it."""
        tiles = tuple(tile for windows in self._windows[:1] for tile in windows.within(area))
        if not tiles or any(map(_is_coarse, tiles)):
            return ()
        if tiles not in self._covered:
            self._covered[tiles] = Shape.union(tile.covered for tile in tiles)
        return tiles if self._covered[tiles].holds_bounds_of(area) else ()

    def _dry(self, unknown: Shape, area: Shape, coverage: Coverage) -> Shape:
        """The unknown ground that is not sea. A void cell is sea only if the sea holds all that is unknown of it."""
        dry = unknown - self._sure_sea
        if self.sea.is_empty or dry.is_empty or not area.nearly_meets(unknown) or area.nearly_meets(dry):
            return dry
        shore = _solid(dry)
        cells = [cells for tile, _ in coverage.tiles for cells in tile.void_cells(shore)]
        return Shape.union([dry, *(unknown & Shape.covering(each[area.may_touch(each)]) for each in cells)])


def _is_coarse(tile: Tile) -> bool:
    seconds, metres = tile.spacing
    return seconds > COARSEST_SECONDS * 1.001 and metres > COARSEST_METRES * 1.001


def _coarse_message(source: TerrainSource, tiles: list[Tile]) -> str:
    metres = max(tile.spacing[1] for tile in tiles)
    return f"the terrain in {source.path.name} is too coarse to show summits (posts {metres:,.0f} m apart)"


@cache
def _sea_tile(south: int, west: int) -> Tile:
    return Tile(FlatGrid(south, west, 0.0, Path("sea")))


def _part_in(area: Shape, ground: Shape) -> Shape:
    """The ground that is in the area, or so near its edge that it may be."""
    if not area.nearly_meets(ground):
        return NOWHERE
    return Shape(area.geometry.buffer(area.edge_doubt_in_degrees * 1.1, quad_segs=2)) & ground


def _gaps(area: Shape, unknown: Shape, with_voids: list[Shape]) -> Iterator[Gap]:
    if unknown.is_empty:
        return
    files = Shape.union(with_voids)
    if not (beyond := _part_in(area, unknown - files)).is_empty:
        names = [tile_name(*corner) for corner in degree_squares(beyond)]
        more = f" and {len(names) - _MOST_TILES_NAMED} more" if len(names) > _MOST_TILES_NAMED else ""
        yield Gap(f"there is no terrain for {', '.join(names[:_MOST_TILES_NAMED])}{more}", beyond)
    if with_voids and not (voids := _part_in(area, _solid(unknown & files))).is_empty:
        parts = sorted(voids.parts(), key=lambda part: -part.geometry.area)
        count = "a void" if len(parts) == 1 else f"{len(parts)} voids, the largest"
        yield Gap(f"the terrain has {count} at {parts[0].inner_point()}", voids)


def _solid(ground: Shape) -> Shape:
    """Without the lines and hairs that are left where two edges coincide."""
    return Shape.union(part for part in ground.parts() if part.geometry.area > _HAIR * part.geometry.length)


def degree_squares(area: Shape) -> list[tuple[int, int]]:
    """The south and west edges of the whole-degree squares that the area meets."""
    if area.is_empty:
        return []
    west, south, east, north = (math.floor(edge) for edge in area.bounds)
    corners = [(latitude, longitude) for latitude in range(south, north + 1) for longitude in range(west, east + 1)]
    met = [(s, w) for s, w in corners if area.meets(Shape(shapely.box(w, s, w + 1, s + 1)))]
    return [(s, (w + 180) % 360 - 180) for s, w in met]


def tile_name(south: int, west: int) -> str:
    return f"{'NS'[south < 0]}{abs(south):02}{'EW'[west < 0]}{abs(west):03}"
