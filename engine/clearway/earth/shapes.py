"""Areas, lines and points on the earth."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cached_property, partial
from typing import Any

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry, BaseMultipartGeometry

from clearway.earth import paths
from clearway.earth.geodesy import MEAN_RADIUS, SHORTEST_DEGREE, WGS84, Flags, Floats, Position, signed_angle
from clearway.earth.patches import Patches

# A drawn shape is within three chord errors of the true one. Ground this near its edge may lie on either side.
EDGE_DOUBT = 0.75
_HAIR = 0.001
_FEW = 48


class Shape:
    """A shapely geometry in longitude and latitude, whose longitudes run on past 180 instead of jumping."""

    def __init__(self, geometry: BaseGeometry) -> None:
        self.geometry = geometry

    @classmethod
    def point(cls, position: Position) -> Shape:
        return cls(shapely.Point(position.longitude, position.latitude))

    @classmethod
    def line(cls, points: Floats) -> Shape:
        """The geodesics through rows of (longitude, latitude)."""
        return cls(shapely.LineString(paths.densified(points)))

    @classmethod
    def polygon(cls, ring: Floats) -> Shape:
        """All that a ring of geodesics encloses. A ring that crosses itself keeps every loop."""
        return cls.of_dense_ring(paths.closed(ring))

    @classmethod
    def of_dense_ring(cls, closed: Floats) -> Shape:
        """The same for a ring that is already closed and dense."""
        if len(closed) < 4:
            return cls(shapely.LineString(closed))
        polygon = shapely.Polygon(closed)
        if polygon.is_valid:
            return cls(polygon)
        loops = shapely.polygonize(shapely.get_parts(shapely.node(polygon.exterior)))
        return cls(shapely.union_all([*shapely.get_parts(loops), polygon.exterior]))

    @classmethod
    def circle(cls, centre: Position, radius: float) -> Shape:
        return cls.polygon(paths.arc(centre, 0, 360, radius)[:-1]) if radius > 0 else cls.point(centre)

    @classmethod
    def covering(cls, patches: Patches) -> Shape:
        """All the ground of these patches."""
        return cls(shapely.union_all(_parallelograms(patches.centre, patches.across, patches.down)))

    @classmethod
    def union(cls, shapes: Iterable[Shape]) -> Shape:
        present = [shape for shape in shapes if not shape.is_empty]
        if len(present) == 1:
            return present[0]
        return cls(shapely.union_all([shape.near(present[0].longitude) for shape in present]))

    def __and__(self, other: Shape) -> Shape:
        return Shape(shapely.intersection(self.geometry, other.near(self.longitude)))

    def __sub__(self, other: Shape) -> Shape:
        if self.is_empty or other.is_empty:
            return self
        return Shape(shapely.difference(self.geometry, other.near(self.longitude)))

    def meets(self, other: Shape) -> bool:
        return bool(self._prepared.intersects(other.near(self.longitude)))

    def nearly_meets(self, other: Shape) -> bool:
        """Whether they come within EDGE_DOUBT of each other."""
        if self.is_empty or other.is_empty:
            return False
        beside = other.near(self.longitude)
        if self._prepared.intersects(beside):
            return True
        if not shapely.dwithin(self._prepared, beside, self.edge_doubt_in_degrees):
            return False
        # Away from the equator, that many degrees reach too far north and south.
        metres = partial(np.multiply, (EDGE_DOUBT / self.edge_doubt_in_degrees, SHORTEST_DEGREE))
        first, second = shapely.transform([self.geometry, beside], metres)
        shapely.prepare(first)
        return bool(shapely.dwithin(first, second, EDGE_DOUBT))

    def holds_bounds_of(self, other: Shape) -> bool:
        """A quick test that it holds the other shape with room to spare."""
        west, south, east, north = other.bounds
        room, turns = 4 * other.edge_doubt_in_degrees, 360 * round((self.longitude - other.longitude) / 360)
        return bool(
            self._prepared.covers(shapely.box(west + turns - room, south - room, east + turns + room, north + room))
        )

    def may_meet_box(self, west: float, south: float, east: float, north: float) -> bool:
        """A quick test by bounds alone."""
        left, bottom, right, top = self.bounds
        doubt = self.edge_doubt_in_degrees
        if self.is_empty or south - doubt > top or north + doubt < bottom:
            return False
        return bool(abs(signed_angle(self.longitude - (west + east) / 2)) <= (east - west + right - left) / 2 + doubt)

    @cached_property
    def is_empty(self) -> bool:
        return bool(self.geometry.is_empty)

    @cached_property
    def bounds(self) -> tuple[float, float, float, float]:
        """West, south, east and north."""
        return self.geometry.bounds

    @cached_property
    def longitude(self) -> float:
        return 0.0 if self.is_empty else (self.bounds[0] + self.bounds[2]) / 2

    @cached_property
    def edge_doubt_in_degrees(self) -> float:
        poleward = max(abs(self.bounds[1]), abs(self.bounds[3]))
        return EDGE_DOUBT / SHORTEST_DEGREE / math.cos(math.radians(min(poleward, 89.9)))

    def near(self, longitude: float) -> BaseGeometry:
        """The geometry, moved by whole turns to lie nearest this longitude."""
        turns = round((longitude - self.longitude) / 360)
        if not turns:
            return self.geometry
        return shapely.transform(self.geometry, lambda points: points + np.array([360.0 * turns, 0]))

    def parts(self) -> list[Shape]:
        """Its separate polygons, lines and points."""
        return [Shape(part) for part in single_parts(self.geometry)]

    def outline(self) -> Shape:
        return Shape.union(
            Shape(p.boundary if isinstance(p, shapely.Polygon) else p) for p in single_parts(self.geometry)
        )

    def filled(self) -> Shape:
        """Its polygons without their holes."""
        return Shape.union(Shape(shapely.Polygon(polygon.exterior)) for polygon in polygons(self.geometry))

    def size(self) -> float:
        """Square metres."""
        oriented = (shapely.orient_polygons(polygon) for polygon in polygons(self.geometry))
        return sum(WGS84.geometry_area_perimeter(polygon)[0] for polygon in oriented)

    def length(self) -> float:
        """Metres along its lines and round its polygons."""
        return sum(WGS84.geometry_length(part) for part in single_parts(self.outline().geometry))

    def holds_circle(self, radius: float) -> bool:
        """Whether a circle of this radius fits anywhere in it. Good to about a hundredth of the radius."""
        return bool(hold_circle(polygons(self.geometry), radius).any())

    def inner_point(self) -> Position:
        point = self.geometry.representative_point()
        return Position(point.y, signed_angle(point.x))

    def may_touch(self, patches: Patches) -> Flags:
        """For each patch, whether any of it may lie in the shape."""
        return self._test(shapely.intersects, patches, EDGE_DOUBT)

    def surely_holds(self, patches: Patches) -> Flags:
        """For each patch, whether all of it lies in the shape beyond doubt."""
        return self._test(shapely.covers, patches, EDGE_DOUBT)

    def overlaps(self, patches: Patches) -> Flags:
        """For each patch, whether it meets the shape exactly as drawn."""
        return self._test(shapely.intersects, patches, _HAIR)

    def may_touch_bounds(self, patches: Patches) -> Flags:
        west, south, east, north = self.bounds
        half, doubt = patches.half_size, self.edge_doubt_in_degrees
        across = np.abs(signed_angle(patches.centre[:, 0] - self.longitude)) - half[:, 0] <= (east - west) / 2 + doubt
        down = np.abs(patches.centre[:, 1] - (south + north) / 2) - half[:, 1] <= (north - south) / 2 + doubt
        near: Flags = across & down
        return near

    @cached_property
    def _prepared(self) -> BaseGeometry:
        shapely.prepare(self.geometry)
        return self.geometry

    def _test(self, predicate: Callable[..., Any], patches: Patches, margin: float) -> Flags:
        if self.is_empty:
            return np.zeros(len(patches), dtype=bool)
        if len(patches) <= _FEW:
            return self._test_each(predicate, patches, margin)
        answer = self.may_touch_bounds(patches)
        if answer.any():
            answer[answer.copy()] = self._test_each(predicate, patches if answer.all() else patches[answer], margin)
        return answer

    def _test_each(self, predicate: Callable[..., Any], patches: Patches, margin: float) -> Flags:
        centre, doubt = patches.centre.copy(), patches.degrees(margin)
        centre[:, 0] += 360 * np.rint((self.longitude - centre[:, 0]) / 360)
        half = patches.half_size + doubt
        (west, south), (east, north) = (centre - half).T, (centre + half).T
        if len(patches) <= _FEW and patches.is_upright:
            return np.asarray(predicate(self._prepared, shapely.box(west, south, east, north)))
        answer = np.zeros(len(patches), dtype=bool)
        if len(patches) > _FEW:
            if self._prepared.contains_properly(shapely.box(west.min(), south.min(), east.max(), north.max())):
                return ~answer
            if predicate is shapely.intersects:  # a centre is far quicker to test than an outline
                answer |= shapely.intersects_xy(self._prepared, *centre.T)
        rest = (~answer).nonzero()[0]
        if patches.is_upright:
            outlines: Any = shapely.box(west[rest], south[rest], east[rest], north[rest])
        else:
            outlines = _parallelograms(centre[rest], patches.across[rest], patches.down[rest], doubt[rest])
        answer[rest] = predicate(self._prepared, outlines)
        return answer

    def __str__(self) -> str:
        return "an empty area" if self.is_empty else f"an area round {self.inner_point()}"


NOWHERE = Shape(shapely.GeometryCollection())


def metres_per_degree(latitude: float) -> Floats:
    """Of longitude and of latitude, near enough for judging the width of something small."""
    return np.array([math.cos(math.radians(latitude)) * math.radians(MEAN_RADIUS), math.radians(MEAN_RADIUS)])


def hold_circle(pieces: Sequence[shapely.Polygon], radius: float) -> Flags:
    """For each polygon, whether a circle of this radius fits in it."""
    level = np.array(pieces, dtype=object)
    metres = np.full((len(level), 2), math.radians(MEAN_RADIUS))
    metres[:, 0] *= np.cos(np.radians(shapely.bounds(level)[:, 1]))
    points, owners = shapely.get_coordinates(level, return_index=True)
    level = shapely.set_coordinates(level, points * metres[owners])
    size, hull = shapely.area(level), shapely.convex_hull(level)
    # Size over perimeter settles most: the largest circle is at least that, and in a convex piece at most twice that.
    holds: Flags = (size > radius * shapely.length(level)) & (shapely.get_num_interior_rings(level) == 0)
    in_doubt = ~holds & (size > math.pi * radius**2) & (2 * shapely.area(hull) > radius * shapely.length(hull))
    holds[in_doubt] = ~shapely.is_empty(shapely.buffer(level[in_doubt], -radius))
    return holds


def _parallelograms(centre: Floats, across: Floats, down: Floats, doubt: Floats | None = None) -> np.ndarray:
    if doubt is not None:
        across, down = (step * (1 + 1 / np.linalg.norm(step / doubt, axis=1, keepdims=True)) for step in (across, down))
    corners = [centre - across - down, centre + across - down, centre + across + down, centre - across + down]
    return np.asarray(shapely.polygons(np.stack(corners, axis=1)))


def single_parts(geometry: BaseGeometry) -> Iterator[BaseGeometry]:
    if isinstance(geometry, BaseMultipartGeometry):
        for member in shapely.get_parts(geometry):
            yield from single_parts(member)
    elif not geometry.is_empty:
        yield geometry


def polygons(geometry: BaseGeometry) -> list[shapely.Polygon]:
    if isinstance(geometry, shapely.Polygon):
        return [] if geometry.is_empty else [geometry]
    if isinstance(geometry, shapely.MultiPolygon | shapely.GeometryCollection):
        return [polygon for member in shapely.get_parts(geometry) for polygon in polygons(member)]
    return []
