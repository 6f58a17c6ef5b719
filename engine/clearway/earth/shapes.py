"""Areas, lines and points on the earth."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cached_property, partial
from typing import Any

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from clearway.earth import paths
from clearway.earth.geodesy import MEAN_RADIUS, SHORTEST_DEGREE, WGS84, Flags, Floats, Position, signed_angle
from clearway.earth.patches import Patches

# A drawn shape is within three chord errors of the true one. Ground this near its edge may lie on either side.
EDGE_DOUBT = 0.75
_HAIR = 0.001
_FEW = 16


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
        closed = paths.densified(np.vstack([ring, ring[:1]]))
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
        if self.is_empty or other.is_empty:
            return False
        return bool(shapely.dwithin(self._prepared, other.near(self.longitude), self.edge_doubt_in_degrees))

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
        for polygon in polygons(self.geometry):
            level = shapely.transform(polygon, partial(np.multiply, metres_per_degree(polygon.bounds[1])))
            if level.area > math.pi * radius**2 and not level.buffer(-radius).is_empty:
                return True
        return False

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
        return self._boxes(patches, EDGE_DOUBT)[0]

    @cached_property
    def _prepared(self) -> BaseGeometry:
        shapely.prepare(self.geometry)
        return self.geometry

    def _boxes(self, patches: Patches, margin: float) -> tuple[Flags, Floats, Floats]:
        """Which widened patches meet the bounding box, their centres on this side of 180°, and the margins."""
        centre = patches.centre.copy()
        centre[:, 0] += 360 * np.round((self.longitude - centre[:, 0]) / 360)
        doubt = patches.degrees(margin)
        half = patches.half_size + doubt
        near = (centre + half >= self.bounds[:2]) & (centre - half <= self.bounds[2:])
        return near[:, 0] & near[:, 1], centre, doubt

    def _test(self, predicate: Callable[..., Any], patches: Patches, margin: float) -> Flags:
        answer, centre, doubt = self._boxes(patches, margin)
        if not answer.any():
            return answer
        centre, doubt = centre[answer], doubt[answer]
        half = patches.half_size[answer] + doubt
        low, high = centre - half, centre + half
        if len(centre) > _FEW and self._prepared.contains_properly(shapely.box(*low.min(axis=0), *high.max(axis=0))):
            return answer
        if patches.is_upright:
            outlines: Any = shapely.box(*low.T, *high.T)
        else:
            outlines = _parallelograms(centre, patches.across[answer], patches.down[answer], doubt)
        answer[answer.copy()] = predicate(self._prepared, outlines)
        return answer

    def __str__(self) -> str:
        return "an empty area" if self.is_empty else f"an area round {self.inner_point()}"


NOWHERE = Shape(shapely.GeometryCollection())


def metres_per_degree(latitude: float) -> Floats:
    """Of longitude and of latitude, near enough for judging the width of something small."""
    return np.array([math.cos(math.radians(latitude)) * math.radians(MEAN_RADIUS), math.radians(MEAN_RADIUS)])


def _parallelograms(centre: Floats, across: Floats, down: Floats, doubt: Floats) -> np.ndarray:
    across, down = (step * (1 + 1 / np.linalg.norm(step / doubt, axis=1, keepdims=True)) for step in (across, down))
    corners = [centre - across - down, centre + across - down, centre + across + down, centre - across + down]
    return np.asarray(shapely.polygons(np.stack(corners, axis=1)))


def single_parts(geometry: BaseGeometry) -> Iterator[BaseGeometry]:
    members: Sequence[BaseGeometry] | None = getattr(geometry, "geoms", None)
    if members is not None:
        for member in members:
            yield from single_parts(member)
    elif not geometry.is_empty:
        yield geometry


def polygons(geometry: BaseGeometry) -> list[shapely.Polygon]:
    return [part for part in single_parts(geometry) if isinstance(part, shapely.Polygon)]
