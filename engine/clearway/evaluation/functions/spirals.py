"""Spirals"""

from __future__ import annotations

from clearway.earth.drift import DriftEnvelope
from clearway.earth.geodesy import Position
from clearway.earth.shapes import Shape
from clearway.earth.turns import Spiral, turn_circle
from clearway.evaluation.functions.library import LIBRARY
from clearway.evaluation.functions.tracks import construction
from clearway.language.types import Quantity, Thing
from clearway.study.value_types import AREA, POSITION

_FULL_CIRCLE = 360.0


class SpiralLine(Shape):
    """The first degrees of a spiral, which can also be used wherever an area can."""

    def __init__(self, spiral: Spiral, angle: float) -> None:
        self.spiral, self.angle = spiral, angle
        self.start, self.end = spiral.position_at(0), spiral.position_at(angle)
        super().__init__((spiral.shape(0, angle) if angle > 0 else Shape.point(self.start)).geometry)

    def __str__(self) -> str:
        return f"a spiral from {self.start} to {self.end}"


LIBRARY.types["spiral"] = Thing(
    "spiral",
    {
        "start": (POSITION, lambda line: line.start),
        "end": (POSITION, lambda line: line.end),
        "end_bearing": (Quantity.of("degT"), lambda line: line.spiral.bearing_at(line.angle)),
        "angle": (Quantity.of("deg"), lambda line: line.angle),
    },
    {AREA: lambda line: line},
)


@LIBRARY.function("spiral_from(start: position, bearing: degT, radius: NM, turn: left_or_right, growth: NM) -> spiral")
@construction
def _spiral_from(start: Position, bearing: float, radius: float, turn: str, growth: float) -> SpiralLine:
    """A full circle of turn whose radius grows evenly, by `growth` in all. Its centre is that of turn_by()."""
    centre = turn_circle(start, bearing, radius, turn == "right").centre
    spiral = Spiral(centre, centre.bearing_to(start), radius, growth / _FULL_CIRCLE, turn == "right")
    return SpiralLine(spiral, _FULL_CIRCLE)


@LIBRARY.function("drift_envelope(spiral: spiral) -> spiral")
@construction
def _drift_envelope(line: SpiralLine) -> SpiralLine:
    """A full circle of the outer limit of aircraft that hold a track to the spiral's start, and turn in its wind. They
    start on a heading into the wind, so it lies outside the spiral in places. Its angle is the change of track."""
    s = line.spiral
    return SpiralLine(DriftEnvelope(s.centre, s.start_radial, s.radius, s.growth, s.clockwise), _FULL_CIRCLE)


@LIBRARY.function("spiral_to_point(spiral: spiral, target: position) -> spiral")
@construction
def _spiral_to_point(line: SpiralLine, target: Position) -> SpiralLine:
    """The spiral until the target is straight ahead. It is not assessed if that takes more than a full circle."""
    return SpiralLine(line.spiral, line.spiral.turn_to_point(target))


@LIBRARY.function("spiral_to_bearing(spiral: spiral, until: degT) -> spiral")
@construction
def _spiral_to_bearing(line: SpiralLine, until: float) -> SpiralLine:
    """The spiral until it runs on a bearing."""
    return SpiralLine(line.spiral, line.spiral.turn_to_bearing(until))
