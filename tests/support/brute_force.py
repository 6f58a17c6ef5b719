"""A search that looks at every post, with geodesic distances from pyproj. It shares no code with the engine."""

from typing import NamedTuple

import numpy as np
from pyproj import Geod

GEOD = Geod(ellps="WGS84")
ALLOWANCE = 2.0  # metres by which an area may grow
_STEP = 400.0  # metres between the points of an outline
_CORNERS = np.array([(-0.5, -0.5), (-0.5, 0.5), (0.5, 0.5), (0.5, -0.5)])


def seen_from(origin, points):
    """Rows of (longitude, latitude) as east + i north, at their true distance and bearing from the origin."""
    ones = np.ones(len(points))
    bearings, _, distances = GEOD.inv(origin[0] * ones, origin[1] * ones, points[:, 0], points[:, 1])
    return 1j * distances * np.exp(-1j * np.radians(bearings))


def _to_ring(points, ring):
    """The least distance from each point to the sides of a ring, in a plane."""
    sides, offsets = np.roll(ring, -1) - ring, points[:, None] - ring
    return np.abs(offsets - sides * np.clip((offsets / sides).real, 0, 1)).min(axis=1)


def _encloses(ring, points):
    start, end = ring - points[:, None], np.roll(ring, -1) - points[:, None]
    crosses = (start.imag > 0) != (end.imag > 0)
    return (crosses & (((start.conj() * end).imag > 0) == (end.imag > 0))).sum(axis=1) % 2 == 1


def _between(cell, ring):
    """The distance between two outlines, which is zero where they cross."""

    def straddles(first, second):
        sides = (np.roll(first, -1) - first)[:, None]
        left = (sides.conj() * (second - first[:, None])).imag > 0
        return left != np.roll(left, -1, axis=1)

    if (straddles(cell, ring) & straddles(ring, cell).T).any():
        return 0.0
    return min(_to_ring(cell, ring).min(), _to_ring(ring, cell).min())


class Area:
    """An outline and its holes, each a ring of (longitude, latitude) joined by geodesics."""

    def __init__(self, *rings):
        self.corners = [np.asarray(ring, dtype=float) for ring in rings]
        self.rings = [np.vstack(list(self._sides(ring))) for ring in self.corners]

    @staticmethod
    def _sides(ring):
        for start, end in zip(ring, np.roll(ring, -1, axis=0), strict=True):
            yield [start, *GEOD.npts(*start, *end, int(GEOD.inv(*start, *end)[2] // _STEP) + 1)]

    def distance(self, corners):
        """From a cell to the area. Where the area holds all of the cell, minus the distance to its edge."""
        cell, *rings = (seen_from(corners[0], each) for each in (corners, *self.rings))
        to_edge = min(_between(cell, ring) for ring in rings)
        if any(_encloses(cell, ring[:1])[0] for ring in rings):
            return 0.0
        return -to_edge if sum(_encloses(ring, cell[:1])[0] for ring in rings) % 2 else to_edge

    def rough_distances(self, points):
        """The same for many points, in one plane: good to a metre."""
        flat, *rings = (seen_from(self.corners[0][0], each) for each in (points, *self.corners))
        to_edge = np.min([_to_ring(flat, ring) for ring in rings], axis=0)
        return np.where(sum(_encloses(ring, flat) for ring in rings) % 2, -to_edge, to_edge)


class Posts(NamedTuple):
    heights: np.ndarray
    locate: object  # from rows and columns, whole at the posts, to longitudes and latitudes

    def positions(self):
        rows, columns = np.indices(self.heights.shape)
        return np.column_stack(self.locate(rows.ravel(), columns.ravel()))

    def cell(self, index):
        return np.column_stack(self.locate(*(np.unravel_index(index, self.heights.shape) + _CORNERS).T))

    def distances(self, area, exact_near=0.0):
        """From each cell to the area. Those that are not near this distance only fall on the right side of it."""
        distances = area.rough_distances(self.positions())
        diagonal = abs(seen_from(self.cell(0)[0], self.cell(0))[2])
        for index in np.flatnonzero(np.abs(distances - exact_near) < 0.6 * diagonal + 5):
            distances[index] = area.distance(self.cell(index))
        return distances

    def ranges(self, point, index):
        """The least and greatest distance from a point to a cell."""
        cell, origin = seen_from(point, self.cell(index)), np.zeros(1, dtype=complex)
        return 0.0 if _encloses(cell, origin)[0] else _to_ring(origin, cell)[0], np.abs(cell).max()

    def highest(self, area, buffer):
        """The highest post whose cell is within the buffer, and the highest within the allowance beyond it."""
        heights = self.heights.ravel()
        diagonal = abs(seen_from(self.cell(0)[0], self.cell(0))[2])
        near = np.flatnonzero(area.rough_distances(self.positions()) < buffer + 0.6 * diagonal + 5)
        most = -np.inf
        for index in near[np.argsort(-heights[near])]:
            distance = area.distance(self.cell(index))
            if distance <= buffer + ALLOWANCE:
                most = max(most, heights[index])
            if distance <= buffer + 0.001:
                return heights[index], most
        raise AssertionError("the area is off the terrain")
