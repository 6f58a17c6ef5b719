"""Usage: highest_by_exactextract.py CHART MOSAIC. Prints each buffered sector's highest post."""

import json
import sys

import rasterio
from buffered_sectors import buffered_sectors
from exactextract import exact_extract

chart, mosaic = sys.argv[1:]
with rasterio.open(mosaic) as raster:
    names, areas = buffered_sectors(chart)
    features = [{"type": "Feature", "properties": {}, "geometry": area.__geo_interface__} for area in areas]
    highest = [each["properties"]["max"] for each in exact_extract(raster, features, "max")]
print(json.dumps(list(zip(names, highest, strict=True))))
