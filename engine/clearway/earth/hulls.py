"""Convex hulls with geodesic sides."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np
import shapely

from clearway.earth.curves import position_of
from clearway.earth.planes import Gnomonic
from clearway.earth.shapes import NOWHERE, Shape


def hull(shapes: Iterable[Shape]) -> Shape:
    """What a string pulled tight round the shapes encloses."""
    rows = [shapely.get_coordinates(shape.geometry) for shape in shapes if not shape.is_empty]
    if not rows:
        return NOWHERE
    points = np.vstack(rows)
    plane = Gnomonic.around(points)
    flat = shapely.MultiPoint(plane.flat(points)).convex_hull
    corners = plane.ground(shapely.get_coordinates(flat))
    if isinstance(flat, shapely.Polygon):
        return Shape.polygon(corners[:-1])
    return Shape.line(corners) if len(corners) > 1 else Shape.point(position_of(corners[0]))
