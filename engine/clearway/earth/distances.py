"""The shortest geodesic distance from points to a shape."""

from __future__ import annotations

from weakref import WeakKeyDictionary

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from clearway.earth import paths
from clearway.earth.bounds import Bounds
from clearway.earth.curves import position_of
from clearway.earth.geodesy import MEAN_RADIUS, WGS84, Flags, Floats, GeometryError, Position
from clearway.earth.nearby import sighted
from clearway.earth.patches import Patches
from clearway.earth.shapes import EDGE_DOUBT, Shape, polygons, single_parts

_LONGEST_SIDE = 0.015  # degrees; a side this long dips under 6 cm below the ground
_GROUP = 16  # sides that are ruled out together
_BATCH = 1024


def distance(shape: Shape, points: Floats) -> Floats:
    """Metres from each row of (longitude, latitude) to the shape: zero inside it."""
    return sighted(points, nearest_points(shape, points))[1]


def nearest_points(shape: Shape, points: Floats) -> Floats:
    """For each row, the shape's nearest point: the row itself if that is inside."""
    edge = _edge_of(shape)
    nearest, outside = points.astype(float), ~edge.encloses(points)
    nearest[outside] = edge.nearest(points[outside])
    return nearest


def nearest_point(shape: Shape, position: Position) -> Position:
    return position_of(nearest_points(shape, paths.coordinates([position]))[0])


def distance_between(first: Shape, second: Shape) -> float:
    """Metres between the nearest points of two shapes: zero if they meet."""
    if first.meets(second):
        return 0.0
    pairs = (first, second), (second, first)
    return min(float(distance(shape, shapely.get_coordinates(other.geometry)).min()) for shape, other in pairs)


def distance_bounds(shape: Shape, patches: Patches) -> Bounds:
    """Bounds of `distance` over each patch."""
    edge, centres = _edge_of(shape), patches.centre
    enclosed = edge.encloses(centres)
    # Deep inside a round shape, every side is a rival for the nearest, and none of them matters.
    room = (patches.reach + EDGE_DOUBT) * shape.edge_doubt_in_degrees / EDGE_DOUBT
    measured = ~enclosed
    measured[enclosed] = edge.is_within(centres[enclosed], room[enclosed])
    gap = patches.reach + 1.0
    gap[measured] = sighted(centres[measured], edge.nearest(centres[measured]))[1]
    # Sides are compared by their chords, which rank far ones a little wrongly as the earth's curve varies.
    error = 0.2 + 0.001 * (gap + patches.reach) ** 3 / MEAN_RADIUS**2
    spread = np.where(patches.reach > 0, patches.reach + error, 0.0)
    signed = np.where(enclosed, -gap, gap)
    return Bounds(np.maximum(signed - spread, 0), np.maximum(signed + spread, 0))


def sides_of(geometry: BaseGeometry) -> Floats:
    """Both ends of every side of its lines and rings, as an array of sides × 2 × 2. A point is a side of no length."""
    sides = []
    for part in single_parts(geometry):
        for line in shapely.get_rings(part) if isinstance(part, shapely.Polygon) else [part]:
            rows = shapely.get_coordinates(line)
            sides.append(np.stack([rows[:-1], rows[1:]] if len(rows) > 1 else [rows, rows], axis=1))
    return np.concatenate(sides)


class _Edge:
    """A shape's sides as chords through space, where no projection can distort which is nearest."""

    def __init__(self, shape: Shape) -> None:
        self._longitude = shape.longitude
        self._inside = shapely.union_all(polygons(shape.geometry))
        self._rings = shapely.MultiLineString(list(shapely.get_rings(polygons(self._inside) or [shapely.Polygon()])))
        shapely.prepare([self._inside, self._rings])
        sides = sides_of(shape.geometry)
        counts = np.maximum(np.ceil(np.hypot(*(sides[:, 1] - sides[:, 0]).T) / _LONGEST_SIDE), 1).astype(int)
        side, step = paths.subdivisions(counts)
        shares = (np.column_stack([step, step + 1]) / counts[side, None])[..., None]
        sides = sides[side, :1] + shares * (sides[side, 1:] - sides[side, :1])
        self._sides = np.concatenate([sides, np.repeat(sides[-1:], -len(sides) % _GROUP, axis=0)])
        ends = _in_space(self._sides.reshape(-1, 2)).reshape(-1, _GROUP, 2, 3)
        starts, steps = ends[:, :, 0], ends[:, :, 1] - ends[:, :, 0]
        self._starts, self._steps = (np.moveaxis(each, 2, 0).copy() for each in (starts, steps))  # by axis, for speed
        self._squares = np.maximum((steps**2).sum(axis=2), 1e-12)
        self._hubs = starts[:, _GROUP // 2]
        self._radii = np.linalg.norm(ends - self._hubs[:, None, None], axis=3).max(axis=(1, 2))

    def encloses(self, points: Floats) -> Flags:
        return np.asarray(shapely.intersects_xy(self._inside, self._longitudes(points), points[:, 1]))

    def is_within(self, points: Floats, degrees: Floats) -> Flags:
        """Whether the outline of its polygons comes this near to each point."""
        places = shapely.points(self._longitudes(points), points[:, 1])
        near: Flags = shapely.dwithin(self._rings, places, degrees)  # type: ignore[call-overload]
        return near

    def _longitudes(self, points: Floats) -> Floats:
        return np.asarray(points[:, 0] + 360 * np.round((self._longitude - points[:, 0]) / 360))

    def nearest(self, points: Floats) -> Floats:
        batches = [self._nearest(_in_space(points[i : i + _BATCH])) for i in range(0, len(points), _BATCH)]
        return np.vstack([np.empty((0, 2)), *batches])

    def _nearest(self, places: Floats) -> Floats:
        here, hubs = places - self._hubs[0], self._hubs - self._hubs[0]
        to_hubs = np.sqrt(np.maximum((here**2).sum(axis=1)[:, None] - 2 * here @ hubs.T + (hubs**2).sum(axis=1), 0))
        place, group = np.nonzero(to_hubs - self._radii <= to_hubs.min(axis=1, keepdims=True) + 1)
        offsets = [places[place, axis, None] - self._starts[axis].take(group, 0) for axis in range(3)]
        steps = self._steps.take(group, 1)
        ahead = offsets[0] * steps[0] + offsets[1] * steps[1] + offsets[2] * steps[2]
        shares = np.clip(ahead / self._squares.take(group, 0), 0, 1)
        x, y, z = (offset - shares * step for offset, step in zip(offsets, steps, strict=True))
        squares = x * x + y * y + z * z
        order = np.lexsort((squares.min(axis=1), place))
        best = order[np.searchsorted(place, np.arange(len(places)))]
        member = squares[best].argmin(axis=1)
        sides = self._sides[group[best] * _GROUP + member]
        return np.asarray(sides[:, 0] + shares[best, member, None] * (sides[:, 1] - sides[:, 0]))


_EDGES: WeakKeyDictionary[Shape, _Edge] = WeakKeyDictionary()


def _edge_of(shape: Shape) -> _Edge:
    if shape.is_empty:
        raise GeometryError("there is no distance to an empty shape")
    if shape not in _EDGES:
        _EDGES[shape] = _Edge(shape)
    return _EDGES[shape]


def _in_space(points: Floats) -> Floats:
    longitudes, latitudes = np.radians(points).T
    normal = WGS84.a / np.sqrt(1 - WGS84.es * np.sin(latitudes) ** 2)
    from_axis, height = normal * np.cos(latitudes), normal * (1 - WGS84.es) * np.sin(latitudes)
    return np.column_stack([from_axis * np.cos(longitudes), from_axis * np.sin(longitudes), height])
