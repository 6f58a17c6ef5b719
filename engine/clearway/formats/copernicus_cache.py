"""A folder of Copernicus DEM tiles: their names, and the record of which tiles are open sea."""

from __future__ import annotations

import re
from collections.abc import Collection, Sequence
from pathlib import Path

import numpy as np

from clearway.earth.geodesy import Floats
from clearway.errors import InputError, Location
from clearway.obstacles.flat_grid import FlatGrid
from clearway.obstacles.grid import Grid
from clearway.obstacles.terrain import tile_name

Tile = tuple[int, int]  # the south and west edges, in whole degrees

SEA_RECORD = "copernicus-sea-tiles.txt"
# Names give the spacing in tenths of a second, and addresses in metres.
SPACING_CODES = {30: 10, 90: 30}
PRODUCT_NAME = re.compile(r"Copernicus_DSM_(?:COG_)?(\d\d)_([NS])(\d\d)_00_([EW])(\d{3})_00_DEM")

_SEA_HEADING = "# Open sea, at elevation 0: the worldwide list of Copernicus DEM GLO-90 has no such tiles.\n"
_SEA_LINE = re.compile(r"([NS])(\d\d)([EW])(\d{3})")


def tile_at(north_south: str, latitude: str, east_west: str, longitude: str) -> Tile:
    return int(latitude) * (1 if north_south == "N" else -1), int(longitude) * (1 if east_west == "E" else -1)


def product_name(tile: Tile, metres: int) -> str:
    name = tile_name(*tile)
    return f"Copernicus_DSM_COG_{SPACING_CODES[metres]}_{name[:3]}_00_{name[3:]}_00_DEM"


def cached_file(cache: Path, tile: Tile) -> Path | None:
    files = (cache / f"{product_name(tile, metres)}.tif" for metres in SPACING_CODES)
    return next((file for file in files if file.is_file()), None)


def sea_record_text(tiles: Collection[Tile]) -> str:
    return _SEA_HEADING + "".join(f"{tile_name(*tile)}\n" for tile in sorted(tiles))


def read_sea_record(path: Path) -> set[Tile]:
    tiles = set()
    for number, line in enumerate(path.read_text("utf-8-sig", "replace").splitlines(), 1):
        if found := _SEA_LINE.fullmatch(line.strip()):
            tiles.add(tile_at(*found.groups()))
        elif line.strip() and not line.startswith("#"):
            raise InputError.at(Location(path, number), "This is not the name of a tile, such as N36W124.")
    return tiles


def sea_grids(record: Path) -> Sequence[Grid]:
    return [_SeaGrid(tile, record) for tile in sorted(read_sea_record(record))]


class _SeaGrid(FlatGrid):
    """A land tile stops half a cell short of its east and south edges, so the sea beside it reaches in to meet it."""

    def __init__(self, tile: Tile, record: Path) -> None:
        south, west = tile
        super().__init__(south, west, 0.0, record)
        # Half of the widest cell that is published at this latitude, in 3″ cells.
        half_cell = 5 if abs(south + 0.5) > 85 else 3 if abs(south + 0.5) > 80 else 2 if abs(south + 0.5) > 70 else 1
        self._more_rows = 1 if cached_file(record.parent, (south + 1, west)) else 0
        self._more_columns = half_cell if cached_file(record.parent, (south, (west + 179) % 360 - 180)) else 0
        self.rows, self.columns = FlatGrid.rows + self._more_rows, FlatGrid.columns + self._more_columns

    def locate(self, rows: Floats, columns: Floats) -> Floats:
        longitudes = self.west + (columns - self._more_columns) / FlatGrid.columns
        return np.column_stack([longitudes, self.south + 1 - (rows - self._more_rows) / FlatGrid.rows])
