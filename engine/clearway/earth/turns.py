"""Turns at a fixed radius, and the spirals that wind makes of them."""

from __future__ import annotations

import math
from dataclasses import dataclass
from itertools import product

import numpy as np
from numpy.typing import ArrayLike

from clearway.earth import paths
from clearway.earth.constructions import Circle, fillets, tangent
from clearway.earth.curves import TOUCHING, Arc, Geodesic, measure_from, position_of, stepped
from clearway.earth.geodesy import MEAN_RADIUS, Floats, GeometryError, Position, signed_angle
from clearway.earth.roots import roots
from clearway.earth.shapes import Shape
from clearway.earth.tracks import Track


def turn_circle(start: Position, bearing: float, radius: float, clockwise: bool) -> Circle:
    if not radius > 0:
        raise GeometryError("a turn needs a radius greater than zero")
    return Circle(start.moved(bearing + (90 if clockwise else -90), radius), radius, clockwise)


def turn_by(start: Position, bearing: float, radius: float, clockwise: bool, angle: float) -> Track:
    """A turn through some degrees, up to a full circle."""
    circle = turn_circle(start, bearing, radius, clockwise)
    if angle < 0:
        raise GeometryError("the angle of a turn cannot be negative")
    if math.radians(angle) * radius < TOUCHING / 10:
        return Track.straight(start, bearing, 0)
    return Track((Arc(circle.centre, radius, circle.centre.bearing_to(start), circle.side * angle),))


def turn_to_bearing(start: Position, bearing: float, radius: float, clockwise: bool, new_bearing: float) -> Track:
    """The turn until the track's own bearing is the new one. It has no length if it is so already."""
    circle = turn_circle(start, bearing, radius, clockwise)
    spiral = Spiral(circle.centre, circle.centre.bearing_to(start), radius, 0.0, clockwise)
    return turn_by(start, bearing, radius, clockwise, spiral.turn_to_bearing(new_bearing))


def turn_to_point(start: Position, bearing: float, radius: float, clockwise: bool, target: Position) -> Track:
    """The turn until the target is straight ahead, without the line to it."""
    circle = turn_circle(start, bearing, radius, clockwise)
    if circle.centre.distance_to(target) < radius - TOUCHING:
        raise GeometryError("the point lies inside the turn, which therefore never heads for it")
    end = tangent(circle, Circle(target)).origin
    radials = circle.centre.bearing_to(start), circle.centre.bearing_to(end)
    angle = abs(paths.sweep_between(*radials, clockwise)) if start.distance_to(end) > TOUCHING else 0.0
    return turn_by(start, bearing, radius, clockwise, angle)


def tangent_track(leaving: Circle, joining: Circle) -> Track:
    return Track((tangent(leaving, joining),))


def fillet(first: Track, second: Track, radius: float) -> Track:
    """The arc of least turn, at most a half circle, that leaves one track and joins the other between their ends."""
    arcs = [found.arc for pair in product(first.pieces, second.pieces) for found in fillets(*pair, radius)]
    arcs = [arc for arc in arcs if abs(arc.sweep) <= 180 + 1e-6]
    if not arcs:
        raise GeometryError(f"no turn of radius {radius:,.0f} m fits between the two tracks")
    return Track((min(arcs, key=lambda arc: abs(arc.sweep)),))


@dataclass(frozen=True)
class Spiral:
    """It starts on a radial at a radius, which grows by `growth` metres with each degree of turn round the centre."""

    centre: Position
    start_radial: float
    radius: float
    growth: float
    clockwise: bool

    def __post_init__(self) -> None:
        if not (self.radius > 0 and self.growth >= 0):
            raise GeometryError("a spiral needs a radius greater than zero, and cannot shrink")

    def position_at(self, turn: float) -> Position:
        return position_of(self._trace(turn)[0][0])

    def bearing_at(self, turn: float) -> float:
        """The bearing of the spiral itself, which points a little outwards of the circle's."""
        return float(self._trace(turn)[1][0]) % 360

    def shape(self, start: float, end: float) -> Shape:
        """The line between two amounts of turn."""
        if not 0 <= start < end:
            raise GeometryError("a part of a spiral must end after it starts, and cannot start before the spiral")
        count = math.ceil((end - start) / paths.widest_turn(self._flattest_radius(end))) + 1
        return Shape.line(self._trace(np.linspace(start, end, count))[0])

    def turn_to_bearing(self, bearing: float) -> float:
        """The degrees of turn after which it first runs on the bearing."""

        def miss(turns: Floats) -> Floats:
            return np.asarray(self.radius * np.sin(np.radians(self._trace(turns)[1] - bearing)))

        for turn in roots(miss, 0, 360, self._slack):
            if abs(signed_angle(self.bearing_at(turn) - bearing)) < 90:
                return turn
        raise GeometryError("the turn never reaches the bearing")

    def turn_to_point(self, target: Position) -> float:
        """The degrees of turn after which it first heads straight for the target."""
        point = paths.coordinates([target])
        for turn in roots(lambda turns: measure_from(*self._trace(turns), point)[1], 0, 360, self._slack):
            if Geodesic(self.position_at(turn), self.bearing_at(turn)).locate(target)[0] > -TOUCHING:
                return turn
        raise GeometryError("the spiral does not head for the point within one full turn")

    def _flattest_radius(self, end: float) -> float:
        return math.hypot(self.radius + self.growth * end, 2 * math.degrees(self.growth))

    @property
    def _slack(self) -> float:
        return math.degrees(TOUCHING / self.radius)

    def _trace(self, turn: ArrayLike) -> tuple[Floats, Floats]:
        turns, side = np.asarray(turn, dtype=float), 1 if self.clockwise else -1
        radii = self.radius + self.growth * turns
        points, outwards = stepped(paths.coordinates([self.centre]), self.start_radial + side * turns, radii)
        sideways = MEAN_RADIUS * np.sin(radii / MEAN_RADIUS)
        return points, outwards + side * np.degrees(np.arctan2(sideways, math.degrees(self.growth)))
