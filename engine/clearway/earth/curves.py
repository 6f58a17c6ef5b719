"""Geodesics, arcs and offset lines on the ellipsoid, each with a direction.

A place on a curve is given by metres along it. A place beside it also has metres to its right.
"""

from __future__ import annotations

import math
from abc import ABC, abstractmethod
from dataclasses import dataclass, replace
from functools import cache, cached_property

import numpy as np
from numpy.typing import ArrayLike

from clearway.earth import paths
from clearway.earth.geodesy import Flags, Floats, GeometryError, Position, direct, inverse, signed_angle
from clearway.earth.nearby import NEAR, chosen, local_radius, sighted

TOUCHING = 0.01  # metres within which two places are the same
_FARTHEST = 9_900_000.0  # under a quarter of the way round, so two endless geodesics cross once at most


def position_of(point: Floats) -> Position:
    """The position of one (longitude, latitude) row."""
    return Position(float(point[1]), float(signed_angle(point[0])))


def stepped(points: Floats, bearings: ArrayLike, distances: ArrayLike) -> tuple[Floats, Floats]:
    """The points after a move, and the bearings on which they arrive."""
    longitudes, latitudes, back = direct(points[:, 0], points[:, 1], bearings, distances)
    return np.column_stack([longitudes, latitudes]), back + 180


def seen_from(position: Position, points: Floats) -> tuple[Floats, Floats]:
    """The bearings and distances of the points."""
    return sighted(paths.coordinates([position]), points)


def measure_from(origins: Floats, bearings: Floats, points: Floats) -> tuple[Floats, Floats]:
    """How far each point is along, and to the right of, the geodesic through its origin. One row serves for all."""
    along, right, unsettled = _triangle(origins, bearings, points)
    for _ in range(10):
        if not unsettled.any():
            break
        starts, leaving, ends = (chosen(each, unsettled) for each in (origins, bearings, points))
        step, right[unsettled], _ = _triangle(*stepped(starts, leaving, along[unsettled]), ends)
        along[unsettled] += step
        unsettled[unsettled] = np.abs(step) > 1
    return along, right


def _triangle(origins: Floats, bearings: Floats, points: Floats) -> tuple[Floats, Floats, Flags]:
    """Along and right as on a sphere, and which points are too far for that. From the foot, little error is left."""
    towards, distances = sighted(origins, points)
    radius = local_radius(origins[:, 1])
    angle, arc = np.radians(towards - bearings), distances / radius
    sine = np.sin(arc)
    along, right = np.arctan2(sine * np.cos(angle), np.cos(arc)), np.arcsin(sine * np.sin(angle))
    return radius * along, radius * right, np.broadcast_to(distances, along.shape) > NEAR


class Curve(ABC):
    @property
    @abstractmethod
    def span(self) -> tuple[float, float]:
        """The distances along it at which it starts and ends."""

    @abstractmethod
    def trace(self, along: ArrayLike) -> tuple[Floats, Floats]:
        """Its points and its bearings there. It keeps its form past its ends."""

    @abstractmethod
    def measure(self, points: Floats) -> tuple[Floats, Floats]:
        """How far along the foot of each point's perpendicular lies, and how far the point is to the right."""

    def beside(self, along: ArrayLike, right: ArrayLike) -> Floats:
        points, bearings = self.trace(along)
        return stepped(points, bearings + 90, right)[0]

    def position_at(self, along: float, right: float = 0.0) -> Position:
        return position_of(self.beside(along, right)[0])

    def bearing_at(self, along: float) -> float:
        return float(self.trace(along)[1][0]) % 360

    def locate(self, position: Position) -> tuple[float, float]:
        """`measure` for one position."""
        along, right = self.measure(paths.coordinates([position]))
        return float(along[0]), float(right[0])

    def foot(self, position: Position) -> Position:
        """Where the perpendicular from the position meets it, which may be past an end."""
        return self.position_at(self.locate(position)[0])

    def spans(self, along: float) -> bool:
        return self.span[0] - TOUCHING <= along <= self.span[1] + TOUCHING

    def holds(self, position: Position) -> bool:
        along, right = self.locate(position)
        return abs(right) <= TOUCHING and self.spans(along)


@dataclass(frozen=True)
class Geodesic(Curve):
    """It runs `length` ahead of its origin, and `behind` the other way."""

    origin: Position
    bearing: float
    length: float = _FARTHEST
    behind: float = 0.0

    @classmethod
    def between(cls, start: Position, end: Position) -> Geodesic:
        length = start.distance_to(end)
        if length < TOUCHING:
            raise GeometryError("a line needs two different positions")
        return cls(start, start.bearing_to(end), length)

    @classmethod
    def through(cls, position: Position, bearing: float) -> Geodesic:
        """Endless in both directions."""
        return cls(position, bearing, _FARTHEST, _FARTHEST)

    @property
    def span(self) -> tuple[float, float]:
        return -self.behind, self.length

    def trace(self, along: ArrayLike) -> tuple[Floats, Floats]:
        return stepped(paths.coordinates([self.origin]), self.bearing, along)

    def measure(self, points: Floats) -> tuple[Floats, Floats]:
        return measure_from(paths.coordinates([self.origin]), np.array([self.bearing]), points)

    def part(self, start: float, end: float) -> Geodesic:
        return Geodesic(self.position_at(start), self.bearing_at(start), end - start)

    def reversed(self) -> Geodesic:
        return Geodesic(
            self.position_at(self.length), (self.bearing_at(self.length) + 180) % 360, self.length + self.behind
        )


@dataclass(frozen=True)
class Arc(Curve):
    """All at one distance from its centre, from a radial through `sweep` degrees: clockwise when positive."""

    centre: Position
    radius: float
    start_radial: float = 0.0
    sweep: float = 360.0

    def __post_init__(self) -> None:
        if not self.radius > 0:
            raise GeometryError("an arc needs a radius greater than zero")
        if not 0 < abs(self.sweep) <= 360:
            raise GeometryError("an arc must turn by more than 0° and at most 360°")

    @classmethod
    def between(cls, centre: Position, radius: float, start_radial: float, end_radial: float, clockwise: bool) -> Arc:
        """Equal radials give the full circle."""
        sweep = paths.sweep_between(start_radial, end_radial, clockwise)
        return cls(centre, radius, start_radial, sweep or (360 if clockwise else -360))

    @property
    def side(self) -> int:
        """1 when the centre is on its right, otherwise -1."""
        return 1 if self.sweep > 0 else -1

    @cached_property
    def length(self) -> float:
        # A degree's length varies a little round a circle on the ellipsoid, so it is sampled and integrated.
        nodes, weights = _quadrature()
        radials, nudge = self.start_radial + self.sweep * (nodes + 1) / 2, 0.01
        before, after = (self._on(radials + step)[0] for step in (-nudge, nudge))
        per_radian = inverse(*before.T, *after.T)[2] / (2 * math.sin(math.radians(nudge)))
        return float(per_radian @ weights) / 2 * math.radians(abs(self.sweep))

    @property
    def span(self) -> tuple[float, float]:
        return 0.0, self.length

    def trace(self, along: ArrayLike) -> tuple[Floats, Floats]:
        points, outwards = self._on(self.start_radial + np.asarray(along, dtype=float) * self.sweep / self.length)
        return points, outwards + 90 * self.side

    def measure(self, points: Floats) -> tuple[Floats, Floats]:
        radials, distances = seen_from(self.centre, points)
        past_middle = signed_angle(radials - self.start_radial - self.sweep / 2)
        return (past_middle / self.sweep + 0.5) * self.length, self.side * (self.radius - distances)

    def part(self, start: float, end: float) -> Arc:
        first, share = start / self.length, min((end - start) / self.length, 1)
        return replace(self, start_radial=self.start_radial + self.sweep * first, sweep=self.sweep * share)

    def reversed(self) -> Arc:
        return replace(self, start_radial=self.start_radial + self.sweep, sweep=-self.sweep)

    def _on(self, radials: Floats) -> tuple[Floats, Floats]:
        return stepped(paths.coordinates([self.centre]), radials, self.radius)


@cache
def _quadrature() -> tuple[Floats, Floats]:
    return np.polynomial.legendre.leggauss(12)


@dataclass(frozen=True)
class Locus(Curve):
    """A line whose offset to the right of a geodesic changes evenly. Distances along are those of the geodesic."""

    base: Geodesic
    start_offset: float
    end_offset: float

    def __post_init__(self) -> None:
        if not self.base.length > 0:
            raise GeometryError("an offset line needs a base of some length")

    @property
    def span(self) -> tuple[float, float]:
        return self.base.span

    @property
    def slope(self) -> float:
        return (self.end_offset - self.start_offset) / self.base.length

    def trace(self, along: ArrayLike) -> tuple[Floats, Floats]:
        feet, bearings = self.base.trace(along)
        offsets = self.start_offset + self.slope * np.asarray(along, dtype=float)
        points, outwards = stepped(feet, bearings + 90, offsets)
        # By convention its course is the base's plus the slope, ignoring that an offset line is slightly shorter.
        return points, outwards - 90 + math.degrees(math.atan(self.slope))

    def measure(self, points: Floats) -> tuple[Floats, Floats]:
        along = self.base.measure(points)[0]
        for _ in range(20):
            step, right, _ = _triangle(*self.trace(along), points)
            along += step / math.hypot(1, self.slope)
            if not (np.abs(step) > TOUCHING / 10).any():
                break
        return along, right
