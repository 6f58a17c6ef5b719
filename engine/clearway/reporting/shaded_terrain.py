"""A picture of the terrain under a map. It is resampled, so it is for display only."""

from __future__ import annotations

import base64
import warnings
from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray

from clearway.earth.geodesy import Floats
from clearway.errors import InputError
from clearway.obstacles.grid import Heights
from clearway.obstacles.terrain import Terrain
from clearway.obstacles.tiles import Tile
from clearway.reporting.map_frame import WIDTH, MapFrame

NO_TERRAIN = (226, 226, 229)
SEA_LEVEL = (219, 233, 243)
_LOW_TO_HIGH = np.array([(230, 238, 220), (241, 238, 212), (234, 217, 188), (222, 201, 186), (244, 240, 238)])
_LEAST_RELIEF = 600.0  # metres: flat land is not tinted as if it were mountains
_PIXELS_PER_UNIT = 2
_MOST_TILES = 120  # beyond this, only the files that the evaluation read are shown


def terrain_picture(terrain: Terrain, frame: MapFrame) -> str | None:
    """A JPEG that fills the sheet, as a data address. None where no terrain lies on it."""
    heights = np.full((frame.height * _PIXELS_PER_UNIT, WIDTH * _PIXELS_PER_UNIT), np.nan, np.float32)
    for tile in _tiles(terrain, frame):
        try:
            _paint(heights, tile, frame)
        except InputError:
            continue  # no result rests on this file, or the evaluation would have stopped at it
    if np.isnan(heights).all():
        return None
    picture = _jpeg(_shaded(heights, frame.metres_per_unit / _PIXELS_PER_UNIT))
    return f"data:image/jpeg;base64,{base64.b64encode(picture).decode()}"


def _tiles(terrain: Terrain, frame: MapFrame) -> Iterator[Tile]:
    ground = frame.ground
    tiles = [tile for source in terrain.sources for grid in source.grids for tile in Tile(grid).within(ground)]
    return (tile for tile in tiles if len(tiles) <= _MOST_TILES or tile.grid.path in terrain.files_read)


def _paint(heights: Heights, tile: Tile, frame: MapFrame) -> None:
    """Fill the pixels that are still empty. A cubic fit turns pixels into posts, whatever the file's projection."""
    size = np.array([len(tile.rows), len(tile.columns)])
    posts = np.stack(np.meshgrid(*(np.linspace(0, count, 9) for count in size)), axis=-1).reshape(-1, 2)
    pixels = frame.on_sheet(tile.locate(*posts.T)) * _PIXELS_PER_UNIT
    if not np.isfinite(pixels).all():
        return
    low, high = pixels.min(axis=0), pixels.max(axis=0)
    (left, top), (right, bottom) = np.clip([np.floor(low), np.ceil(high)], 0, heights.shape[::-1]).astype(int)
    window = heights[top:bottom, left:right]
    if not np.isnan(window).any():
        return

    def powers(values: Floats, axis: int) -> Floats:
        return np.vander((values - low[axis]) / (high[axis] - low[axis]) - 0.5, 4)

    terms = powers(pixels[:, 1], 1)[:, :, None] * powers(pixels[:, 0], 0)[:, None, :]
    fits = np.linalg.lstsq(terms.reshape(len(posts), -1), posts)[0].T.reshape(2, 4, 4)
    down, across = powers(np.arange(top, bottom) + 0.5, 1), powers(np.arange(left, right) + 0.5, 0)
    rows, columns = (down @ fit @ across.T for fit in fits)
    wanted = np.isnan(window) & (rows > -0.5) & (rows < size[0] + 0.5) & (columns > -0.5) & (columns < size[1] + 0.5)
    grid = tile.grid.heights(slice(tile.rows.start, tile.rows.stop), slice(tile.columns.start, tile.columns.stop))
    window[wanted] = _between_posts(grid, rows[wanted] - 0.5, columns[wanted] - 0.5)


def _between_posts(grid: Heights, rows: Floats, columns: Floats) -> Floats:
    rows, columns = np.clip(rows, 0, grid.shape[0] - 1), np.clip(columns, 0, grid.shape[1] - 1)
    top, left, bottom, right = (end(at).astype(int) for end in (np.floor, np.ceil) for at in (rows, columns))
    upper, lower = (grid[row, left] + (grid[row, right] - grid[row, left]) * (columns - left) for row in (top, bottom))
    return np.asarray(upper + (lower - upper) * (rows - top))


def _shaded(heights: Heights, metres_per_pixel: float) -> NDArray[np.uint8]:
    """Bands of red, green and blue: tinted by height and lit from the north-west."""
    unknown, lowest = np.isnan(heights), float(np.nanmin(heights))
    southwards, eastwards = np.gradient(heights, metres_per_pixel)
    light = 1 + np.clip(0.3 * np.tanh(2 * np.nan_to_num(southwards + eastwards)), None, 0.07)
    levels = np.linspace(lowest, max(float(np.nanmax(heights)), lowest + _LEAST_RELIEF), len(_LOW_TO_HIGH))
    bands = []
    for tints, sea, nothing in zip(_LOW_TO_HIGH.T, SEA_LEVEL, NO_TERRAIN, strict=True):
        band = np.where(heights == 0, sea, np.interp(heights, levels, tints) * light)
        bands.append(np.where(unknown, nothing, band).clip(0, 255).astype(np.uint8))
    return np.stack(bands)


def _jpeg(bands: NDArray[np.uint8]) -> bytes:
    from rasterio.errors import NotGeoreferencedWarning
    from rasterio.io import MemoryFile

    count, height, width = bands.shape
    with warnings.catch_warnings(action="ignore", category=NotGeoreferencedWarning), MemoryFile(ext=".jpg") as memory:
        with memory.open(driver="JPEG", width=width, height=height, count=count, dtype="uint8", quality=80) as file:
            file.write(bands)
        return bytes(memory.read())
