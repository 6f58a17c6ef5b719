"""Usage: highest_by_mask.py CHART MOSAIC. Prints each buffered sector's highest post, found with rasterio.mask."""

import json
import sys

import rasterio
from buffered_sectors import buffered_sectors
from rasterio.mask import mask


def highest_post(raster, area):
    try:
        posts, _ = mask(raster, [area], crop=True, all_touched=True, filled=False)
    except ValueError:  # the area lies off the mosaic
        return None
    return float(posts.max()) if posts.count() else None


chart, mosaic = sys.argv[1:]
with rasterio.open(mosaic) as raster:
    names, areas = buffered_sectors(chart)
    highest = [highest_post(raster, area) for area in areas]
print(json.dumps(list(zip(names, highest, strict=True))))
