"""Many areas laid over each other, and cut along all their edges at once."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
import shapely

from clearway.earth.shapes import Shape, polygons

_DECIMALS = 9  # a tenth of a millimetre: a side that two areas draw from opposite ends becomes the same side


class Overlay:
    """The faces into which the edges cut the ground. Each lies wholly inside or outside each area."""

    def __init__(self, areas: Sequence[Shape]) -> None:
        longitude = next((area.longitude for area in areas if not area.is_empty), 0)
        beside = (shapely.MultiPolygon(polygons(area.near(longitude))) for area in areas)
        self.areas = shapely.transform(np.array(list(beside), dtype=object), lambda points: points.round(_DECIMALS))
        edges = shapely.union_all(_distinct_edges(shapely.get_rings(shapely.get_parts(self.areas))))
        self.faces = shapely.get_parts(shapely.polygonize([edges]))
        # Pairs of an area's place and the place of a face in it.
        self.holders, self.held = shapely.STRtree(shapely.point_on_surface(self.faces)).query(self.areas, "intersects")
        self.depths = np.bincount(self.held, minlength=len(self.faces))


def _distinct_edges(rings: np.ndarray) -> np.ndarray:
    """The rings as lines, with each shared side only once: GEOS is slow to find that two long lines coincide."""
    if not len(rings):
        return rings
    points, ring = shapely.get_coordinates(rings, return_index=True)
    corner = np.unique(points.view(complex).ravel(), return_inverse=True)[1]
    start, end = corner[:-1], corner[1:]
    sides = np.flatnonzero((ring[:-1] == ring[1:]) & (start != end))
    either_way = np.minimum(start, end) * len(points) + np.maximum(start, end)
    starts_side = np.zeros(len(points), dtype=bool)
    starts_side[sides[np.unique(either_way[sides], return_index=True)[1]]] = True
    ends_side = np.roll(starts_side, 1)
    used = starts_side | ends_side
    return np.asarray(shapely.linestrings(points[used], indices=np.cumsum(starts_side & ~ends_side)[used] - 1))
