"""A profile laid out on a sheet, as SVG."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from clearway.earth.geodesy import Floats
from clearway.language.units import FOOT, NAUTICAL_MILE
from clearway.reporting.map_drawing import shortened, text_width
from clearway.reporting.map_frame import WIDTH
from clearway.reporting.profiles import Line, Profile, Spot, profiles_of
from clearway.reporting.report import Report
from clearway.reporting.templates import render
from clearway.reporting.wording import heading

LEFT, RIGHT, TOP, BOTTOM = 62, WIDTH - 14, 34, 380
_LETTERS = 12
_Box = tuple[float, float, float]  # the middle of a label, and its width


@dataclass(frozen=True)
class Words:
    x: float
    y: float
    text: str
    role: str


class ProfileDrawing:
    def __init__(self, profile: Profile) -> None:
        self.profile = profile
        tops = [spot.feature.obstacle.elevation for spot in profile.obstacles if spot.feature.obstacle]
        feet = np.concatenate([profile.ground, tops, *(line.elevations for line in profile.lines)]) / FOOT
        low, high = float(np.nanmin(feet)), float(np.nanmax(feet))
        step = _step(max(high - low, 100) / 7)
        self._low, self._high = math.floor((low - step / 20) / step * 2) * step / 2, (high // step + 1.3) * step
        self._length = float(profile.stations[-1])
        levels = np.arange(math.ceil(self._low / step), self._high / step) * step
        self.levels = [(self.y(level * FOOT), f"{level:,.0f} ft") for level in levels + 0.0]
        miles = self._length / NAUTICAL_MILE
        self.miles = [(self.x(each * NAUTICAL_MILE), f"{each:g}") for each in np.arange(0, miles, _step(miles / 14))]
        self.stretch = round((BOTTOM - TOP) / ((self._high - self._low) * FOOT) / ((RIGHT - LEFT) / self._length))
        self._taken: list[_Box] = []
        self.words = [*self._fix_names(), *self._line_names(), *self._obstacle_names()]

    def x(self, along: float) -> float:
        return round(LEFT + min(max(along / self._length, 0), 1) * (RIGHT - LEFT), 1)

    def y(self, elevation: float) -> float:
        return round(BOTTOM - (elevation / FOOT - self._low) / (self._high - self._low) * (BOTTOM - TOP), 1)

    def path(self, elevations: Floats, filled: bool = False) -> str:
        known = np.flatnonzero(np.isfinite(elevations))
        parts = []
        for run in np.split(known, np.flatnonzero(np.diff(known) > 1) + 1) if len(known) else ():
            across = [self.x(along) for along in self.profile.stations[run]]
            parts.append("M" + " ".join(f"{x},{self.y(up)}" for x, up in zip(across, elevations[run], strict=True)))
            parts.append(f"V{BOTTOM}H{across[0]}Z" if filled else "")
        return "".join(parts)

    def line_title(self, line: Line) -> str:
        return f"{line.view.title}: {heading(line.rule).lower()}"

    def spot_title(self, spot: Spot) -> str:
        side = "right" if spot.right > 0 else "left"
        return f"{spot.feature.title}, {abs(spot.right) / NAUTICAL_MILE:.2f} NM {side} of the track"

    def _fix_names(self) -> Iterator[Words]:
        for spot in self.profile.fixes:
            yield from self._placed(self.x(spot.along), (TOP - 5, TOP - 19), spot.feature.label, "fix")

    def _line_names(self) -> Iterator[Words]:
        """A level altitude is given in figures, and a sloping surface by name."""
        for line in sorted(self.profile.lines, key=lambda line: line.role):
            known = np.flatnonzero(np.isfinite(line.elevations))
            is_level = np.ptp(line.elevations[known]) < FOOT
            if is_level != (line.role == "altitude"):
                continue
            middle = known[len(known) * 3 // 5]
            text = f"{line.elevations[middle] / FOOT:,.0f} ft" if is_level else shortened(line.view.name, 28)
            y = self.y(line.elevations[middle])
            yield from self._placed(self.x(self.profile.stations[middle]), (y - 7, y + 16), text, line.role)

    def _obstacle_names(self) -> Iterator[Words]:
        for spot in self.profile.obstacles:
            y = self.y(spot.feature.obstacle.elevation if spot.feature.obstacle else 0)
            yield from self._placed(self.x(spot.along), (y - 5, y + 22), spot.feature.label, "obstacle")

    def _placed(self, x: float, heights: tuple[float, ...], text: str, role: str) -> Iterator[Words]:
        """At the first of these heights that is free, if one is."""
        width = text_width(text, _LETTERS)
        x = min(max(x, LEFT + width / 2), WIDTH - width / 2)
        for y in (y for y in heights if y < BOTTOM):
            if all(abs(x - at) > (width + wide) / 2 or abs(y - up) > _LETTERS for at, up, wide in self._taken):
                self._taken.append((x, y, width))
                yield Words(round(x, 1), round(y, 1), text, role)
                return


def _step(least: float) -> float:
    return min(step for power in range(-3, 6) for digit in (1, 2, 5) if (step := digit * 10.0**power) >= least)


@lru_cache(maxsize=1)
def _drawings(report: Report) -> list[ProfileDrawing]:
    return [ProfileDrawing(profile) for profile in profiles_of(report)]


def profile_sheets(report: Report, font: str) -> list[str]:
    frame = {"left": LEFT, "right": RIGHT, "top": TOP, "bottom": BOTTOM, "width": WIDTH}
    return [render("map/profile.svg.j2", drawing=drawing, font=font, **frame) for drawing in _drawings(report)]
