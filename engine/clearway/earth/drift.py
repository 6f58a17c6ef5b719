"""How far the wind can carry a turn that starts from a track."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from clearway.earth import paths
from clearway.earth.curves import stepped
from clearway.earth.geodesy import Floats, GeometryError
from clearway.earth.turns import Spiral

_DIRECTIONS = np.linspace(-math.pi, math.pi, 33)
_NARROWINGS = 4
_LEAST_TURN = 1e-3  # degrees: with no turn at all, every wind is as bad as any other


@dataclass(frozen=True)
class DriftEnvelope(Spiral):
    """The outer limit of turns at a steady rate, in a wind from any direction. `growth` is the drift in each degree.

    Each aircraft holds the track until it turns, so it starts on a heading into the wind. A spiral leaves that out.
    A turn is here the change of track, and not the angle at the centre.
    """

    def __post_init__(self) -> None:
        super().__post_init__()
        if self._wind >= 1:
            raise GeometryError("the wind is as fast as the aircraft, which therefore cannot hold a track")

    @property
    def _wind(self) -> float:
        """As a share of the airspeed."""
        return math.degrees(self.growth) / self.radius

    def _flattest_radius(self, end: float) -> float:
        return 2 * super()._flattest_radius(end)

    def _trace(self, turn: ArrayLike) -> tuple[Floats, Floats]:
        turns, side = np.atleast_1d(np.asarray(turn, dtype=float)), 1 if self.clockwise else -1
        outward, ahead = self._farthest(np.radians(np.maximum(turns, _LEAST_TURN))[:, None])
        ahead = np.where(turns < _LEAST_TURN, np.radians(turns), ahead)
        radials = np.degrees(np.arctan2(ahead, outward))
        points, outwards = stepped(
            paths.coordinates([self.centre]), self.start_radial + side * radials, self.radius * np.hypot(outward, ahead)
        )
        return points, outwards + side * (90 + turns - radials)

    def _farthest(self, turns: Floats) -> tuple[Floats, Floats]:
        """Where the worst wind for each turn leaves the aircraft."""
        worst, spread = np.zeros_like(turns), _DIRECTIONS
        for _ in range(_NARROWINGS):
            outward, ahead = self._flown(turns, worst + spread)
            worst = worst + spread[np.argmax(outward * np.cos(turns) + ahead * np.sin(turns), axis=1)][:, None]
            spread = spread * 2 / (len(spread) - 1)
        outward, ahead = self._flown(turns, worst)
        return outward[:, 0], ahead[:, 0]

    def _flown(self, turns: Floats, directions: Floats) -> tuple[Floats, Floats]:
        """The end of a turn in radii from the still-air centre: towards the start, and along the first track."""
        first = -np.arcsin(self._wind * np.sin(directions))
        last = turns - np.arcsin(self._wind * np.sin(directions - turns))
        drift = self._wind * (last - first)
        return (
            1 - np.cos(first) + np.cos(last) - drift * np.sin(directions),
            np.sin(last) - np.sin(first) + drift * np.cos(directions),
        )
