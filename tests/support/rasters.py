"""Terrain files that tests make for themselves."""

import numpy as np
import rasterio
from rasterio.transform import Affine

STEP = 1 / 1200


def posts_at(west, north, step=STEP):
    """The transform of a geographic raster whose first post stands here."""
    return Affine(step, 0, west - step / 2, 0, -step, north + step / 2)


def write_raster(path, heights, transform=None, crs="EPSG:4326", driver="GTiff", tags=None, **settings):
    """`settings` are rasterio's: nodata, units, scales, offsets, or a creation option."""
    heights = np.asarray(heights)
    heights = heights.astype("int16") if heights.dtype == np.int64 else heights
    bands = heights.reshape(-1, *heights.shape[-2:])
    afterwards = {name: (settings.pop(name),) for name in ("units", "scales", "offsets") if name in settings}
    count, height, width = bands.shape
    path.parent.mkdir(parents=True, exist_ok=True)
    transform = transform or posts_at(-120, 38)
    with rasterio.open(path, "w", driver, width, height, count, crs, transform, bands.dtype, **settings) as raster:
        for name, value in afterwards.items():
            setattr(raster, name, value)
        raster.update_tags(**tags or {})
        raster.write(bands)
    return path


def write_hgt(path, heights):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(np.asarray(heights, dtype=">i2").tobytes())
    return path


def all_heights(grid):
    return grid.heights(slice(0, grid.rows), slice(0, grid.columns))


def post(grid, row, column):
    """The longitude and latitude of a post."""
    return tuple(grid.locate(np.array([row + 0.5]), np.array([column + 0.5]))[0])
