"""Lines of sight"""

from __future__ import annotations

import math
from typing import Any

from clearway.earth.buffers import buffer
from clearway.earth.geodesy import Position
from clearway.earth.hulls import hull
from clearway.earth.shapes import Shape
from clearway.evaluation.functions.library import LIBRARY
from clearway.language import spans
from clearway.language.absence import Fault, NotApplicable, Shortfall
from clearway.language.runtime import Frame
from clearway.obstacles.sightlines import FARTHEST, RING, Antenna, Sight

_STEPS_PER_TILE = 2000
_ANTENNA = "antenna: position, elevation: ft, earth_factor: number"


def _sight(frame: Frame, area: Shape, antenna: Antenna) -> tuple[Sight, bool]:
    """With whether the terrain on the way has a gap."""
    if area.is_empty:
        raise NotApplicable("the area is empty")
    west, south, east, north = area.bounds
    if max(antenna.position.distance_to(Position(y, x)) for x in (west, east) for y in (south, north)) > FARTHEST:
        raise Fault(f"a line of sight may be at most {FARTHEST / 1000:g} km long")
    if antenna.earth_factor <= 0:
        raise Fault("the earth factor must be above zero")
    # An area's altitude and its shadow are asked for in turn. Only the last sight is kept, as it is large.
    asked, coverage, sight = frame.run.calls.get(("last sight",), (None, None, None))
    if asked != (area, antenna):
        coverage = frame.run.world.terrain.coverage(buffer(hull([area, Shape.point(antenna.position)]), RING))
        frame.run.spend(_STEPS_PER_TILE * len(coverage.tiles))
        sight = Sight(antenna, area, [tile for tile, _ in coverage.tiles])
        frame.run.calls["last sight",] = (area, antenna), coverage, sight
    frame.step.shortfalls.update({Shortfall(gap.message, gap.shape): None for gap in coverage.gaps})
    return sight, bool(coverage.gaps)


@LIBRARY.function(f"sight_altitude(area: area, {_ANTENNA}) -> ft")
def _sight_altitude(frame: Frame, area: Shape, antenna: Position, elevation: float, earth_factor: float) -> Any:
    """The lowest altitude at which an antenna sees the whole area over the terrain. Rays run straight over an earth
    `earth_factor` times as large. Listed obstacles and trees are left out."""
    sight, has_gap = _sight(frame, area, Antenna(antenna, elevation, earth_factor))
    return spans.span(sight.altitude, math.inf) if has_gap else sight.altitude


@LIBRARY.function(f"out_of_sight(area: area, {_ANTENNA}, altitude: ft) -> area")
def _out_of_sight(
    frame: Frame, area: Shape, antenna: Position, elevation: float, earth_factor: float, altitude: float
) -> Shape:
    """The part of the area where the terrain hides this altitude from the antenna."""
    return _sight(frame, area, Antenna(antenna, elevation, earth_factor))[0].shadow(altitude)
