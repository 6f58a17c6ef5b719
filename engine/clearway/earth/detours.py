"""The length of the shortest path from a shape to points, without leaving an area.

A longer path would raise a climb surface, so the area is widened by a metre or two and lengths err on the short side.
A point that no path reaches, being outside the area or cut off in it, is given its straight distance.
"""

from __future__ import annotations

from weakref import WeakKeyDictionary

import numpy as np
import shapely
from numpy.typing import NDArray
from shapely.geometry.base import BaseGeometry

from clearway.earth.bounds import Bounds
from clearway.earth.distances import distance, distance_bounds, sides_of
from clearway.earth.geodesy import Flags, Floats, GeometryError, inverse
from clearway.earth.patches import Patches
from clearway.earth.planes import Gnomonic
from clearway.earth.shapes import Shape, polygons, single_parts

Rows = NDArray[np.intp]

_WIDENING = 1.5
_SIMPLIFYING = 0.6
_START_SIMPLIFYING = 0.2
_ERROR = 0.5  # metres by which neighbouring points' lengths may disagree
_BATCH = 1024


def path_length(start: Shape, area: Shape, points: Floats) -> Floats:
    """Metres to each row of (longitude, latitude), from the part of the start that lies in the area."""
    network = _network(start, area)
    lengths = network.lengths(network.plane.flat(points))
    unreached = np.isinf(lengths)
    lengths[unreached] = distance(start, points[unreached])
    return lengths


def path_length_bounds(start: Shape, area: Shape, patches: Patches) -> Bounds:
    """Bounds of `path_length` over as much of each patch as lies in the area, or over all of one that lies outside."""
    network = _network(start, area)
    centres = network.plane.flat(patches.centre)
    patch, hubs, spread = network.fragments(centres, network.plane.enlarged(centres, patches.reach))
    lengths = network.lengths(hubs)
    spread = np.where(spread > 0, spread + _ERROR, 0.0)
    reached = np.isfinite(lengths)
    low, high = np.full(len(patches), np.inf), np.full(len(patches), -np.inf)
    np.minimum.at(low, patch[reached], (lengths - spread)[reached])
    np.maximum.at(high, patch[reached], (lengths + spread)[reached])
    rows = np.union1d(np.flatnonzero(np.isinf(low)), patch[~reached])
    straight = distance_bounds(start, patches[rows])
    low[rows], high[rows] = np.minimum(low[rows], straight.low), np.maximum(high[rows], straight.high)
    return Bounds(np.maximum(low, 0), high)


class _Network:
    """The corners that a shortest path can bend round, and the length of the path to each."""

    def __init__(self, start: Shape, area: Shape) -> None:
        if not polygons(area.geometry):
            raise GeometryError("a path needs an area to stay in")
        self.plane = Gnomonic.around(shapely.get_coordinates(area.geometry))
        widened = self._flat(area).buffer(_WIDENING, join_style="mitre", mitre_limit=1.5)
        self._room = shapely.orient_polygons(widened.simplify(_SIMPLIFYING))
        self._walls = self._room.boundary
        self._sight = self._room.buffer(0.01, join_style="mitre")  # so that a line may graze a wall
        within = (part.intersection(self._room) for part in single_parts(self._flat(start)))
        source = shapely.GeometryCollection([part.simplify(_START_SIMPLIFYING) for part in within])
        if source.is_empty:
            raise GeometryError("the start of the path lies outside the area")
        self._source = shapely.union_all(polygons(source))
        self._sides = sides_of(source)
        self._continues = np.r_[False, (self._sides[1:, 0] == self._sides[:-1, 1]).all(axis=1)]
        shapely.prepare([self._room, self._walls, self._sight, self._source])
        self._corners, self._before, self._after = _inside_corners(self._room)
        self._reached = self._lengths_to_corners()

    def lengths(self, flat: Floats) -> Floats:
        """Infinite where there is no path."""
        lengths = np.full(len(flat), np.inf)
        inside = np.flatnonzero(shapely.intersects_xy(self._sight, *flat.T))
        for i in range(0, len(inside), _BATCH):
            rows = inside[i : i + _BATCH]
            target, corner = np.nonzero(self._grazes(flat[rows]) & np.isfinite(self._reached))
            lengths[rows] = self._shortest(flat[rows], target, self._corners[corner], self._reached[corner])
        return lengths

    def fragments(self, centres: Floats, reach: Floats) -> tuple[Rows, Floats, Floats]:
        """The walls cut discs into fragments. For each: its disc, a point in it, and the longest path from there."""
        cut = reach > 0
        cut[cut] = shapely.dwithin(self._walls, shapely.points(centres[cut]), reach[cut])  # type: ignore[call-overload]
        whole, rows = np.flatnonzero(~cut), np.flatnonzero(cut)
        octagons = shapely.buffer(shapely.points(centres[rows]), reach[rows] / np.cos(np.pi / 8), quad_segs=2)
        parts, owner = shapely.get_parts(shapely.intersection(octagons, self._room), return_index=True)
        solid = shapely.area(parts) > 0
        parts, owner = parts[solid], rows[owner[solid]]
        hubs = shapely.get_coordinates(shapely.point_on_surface(parts))
        corners, part = shapely.get_coordinates(parts, return_index=True)
        spread = np.zeros(len(parts))
        np.maximum.at(spread, part, np.hypot(*(corners - hubs[part]).T))
        # Where the hub cannot see all of its fragment, half the way round the fragment still bounds a path in it.
        winding = shapely.get_num_interior_rings(parts) > 0
        winding[part[~self._clear(hubs[part], corners)]] = True
        spread[winding] = shapely.length(parts[winding]) / 2
        return np.r_[whole, owner], np.vstack([centres[whole], hubs]), np.r_[reach[whole], spread]

    def _flat(self, shape: Shape) -> BaseGeometry:
        return shapely.make_valid(shapely.transform(shapely.segmentize(shape.geometry, 0.02), self.plane.flat))

    def _clear(self, starts: Floats, ends: Floats) -> Flags:
        lines = shapely.linestrings(np.stack([starts, ends], axis=1))
        return np.asarray(shapely.covers(self._sight, lines) | (starts == ends).all(axis=1))

    def _between(self, starts: Floats, ends: Floats) -> Floats:
        return inverse(*self.plane.ground(starts).T, *self.plane.ground(ends).T)[2]

    def _grazes(self, flat: Floats) -> Flags:
        """For each point and corner, whether the line between them leaves both of the corner's walls on one side."""
        offsets = flat[:, None] - self._corners
        return np.asarray(_cross(offsets, self._before) * _cross(offsets, self._after) >= -1e-6)

    def _feet(self, flat: Floats) -> tuple[Rows, Floats]:
        """The places on the start that are nearer to a point than their neighbours are, with that point's row."""
        starts, steps = self._sides[:, 0], self._sides[:, 1] - self._sides[:, 0]
        shares = (flat @ steps.T - (starts * steps).sum(axis=1)) / np.maximum((steps**2).sum(axis=1), 1e-12)
        bettered_before = (shares <= 0) & self._continues & (np.roll(shares, 1, axis=1) < 1)
        bettered_after = (shares > 1) & np.roll(self._continues, -1)
        target, side = np.nonzero(~bettered_before & ~bettered_after)
        return target, starts[side] + np.clip(shares[target, side], 0, 1)[:, None] * steps[side]

    def _shortest(self, flat: Floats, target: Rows, origins: Floats, so_far: Floats) -> Floats:
        """The shortest clear way to each point: straight from the start, or by one of the last legs on offer."""
        direct, feet = self._feet(flat)
        target, origins = np.r_[target, direct], np.vstack([origins, feet])
        totals = np.r_[so_far, np.zeros(len(feet))] + self._between(origins, flat[target])
        lengths = np.where(shapely.intersects_xy(self._source, *flat.T), 0.0, np.inf)
        waiting = np.lexsort((totals, target))
        while len(waiting := waiting[np.isinf(lengths[target[waiting]])]):
            first = np.r_[True, np.diff(target[waiting]) > 0]
            tried, waiting = waiting[first], waiting[~first]
            clear = tried[self._clear(origins[tried], flat[target[tried]])]
            lengths[target[clear]] = totals[clear]
        return lengths

    def _lengths_to_corners(self) -> Floats:
        corners = self._corners
        lengths = self._shortest(corners, np.empty(0, dtype=np.intp), np.empty((0, 2)), np.empty(0))
        grazes = self._grazes(corners)
        one, other = np.nonzero(np.triu(grazes & grazes.T, 1))
        clear = self._clear(corners[one], corners[other])
        one, other = one[clear], other[clear]
        legs = np.full(grazes.shape, np.inf)
        legs[one, other] = legs[other, one] = self._between(corners[one], corners[other])
        settled = np.zeros(len(corners), dtype=bool)
        for _ in corners:
            nearest = np.argmin(np.where(settled, np.inf, lengths))
            settled[nearest] = True
            lengths = np.minimum(lengths, lengths[nearest] + legs[nearest])
        return lengths


def _cross(first: Floats, second: Floats) -> Floats:
    return np.asarray(first[..., 0] * second[..., 1] - first[..., 1] * second[..., 0])


def _inside_corners(room: BaseGeometry) -> tuple[Floats, Floats, Floats]:
    """The corners that jut into the room, and the steps from each to its two neighbours."""
    rings = [shapely.get_coordinates(ring)[:-1] for ring in shapely.get_rings(shapely.get_parts(room))]
    corners = np.vstack(rings)
    before, after = (np.vstack([np.roll(ring, shift, axis=0) for ring in rings]) - corners for shift in (1, -1))
    juts = _cross(before, after) > 0
    return corners[juts], before[juts], after[juts]


_NETWORKS: WeakKeyDictionary[Shape, WeakKeyDictionary[Shape, _Network]] = WeakKeyDictionary()


def _network(start: Shape, area: Shape) -> _Network:
    networks = _NETWORKS.setdefault(area, WeakKeyDictionary())
    if start not in networks:
        networks[start] = _Network(start, area)
    return networks[start]
