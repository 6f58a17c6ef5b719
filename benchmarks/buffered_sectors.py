"""What the two plain scripts share: read an AIXM chart, and buffer its sectors in one local projection."""

from xml.etree import ElementTree

import numpy as np
import shapely
from pyproj import Transformer

BUFFER = 5 * 1852


def sectors(chart):
    """Each sector's name and its polygon, in longitude and latitude."""
    found = []
    for airspace in ElementTree.parse(chart).iterfind(".//{*}Airspace"):
        lists = airspace.iterfind(".//{*}posList")
        outer, *holes = (np.array(each.text.split(), dtype=float).reshape(-1, 2) for each in lists)
        found.append((airspace.findtext(".//{*}name"), shapely.Polygon(outer, holes)))
    return found


def buffered_sectors(chart):
    names, polygons = zip(*sectors(chart), strict=True)
    west, south, east, north = shapely.total_bounds(polygons)
    plane = f"+proj=aeqd +lon_0={(west + east) / 2} +lat_0={(south + north) / 2} +datum=WGS84"
    there = Transformer.from_crs("EPSG:4326", plane, always_xy=True).transform
    back = Transformer.from_crs(plane, "EPSG:4326", always_xy=True).transform
    grown = shapely.buffer(shapely.transform(polygons, there, interleaved=False), BUFFER, quad_segs=16)
    # Without more points, a long side would bend away from its true course once it is back in degrees.
    return names, shapely.transform(shapely.segmentize(grown, 2000), back, interleaved=False)
