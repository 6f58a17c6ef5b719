"""From the numbers in a terrain file to metres above sea level."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from clearway.errors import InputError, Location
from clearway.language.units import FOOT
from clearway.obstacles.grid import Heights

Note = Callable[[str], None]  # records, for the report, something that was assumed about a file

METRES_IN = {"m": 1.0, "ft": FOOT}
SEA_LEVEL, ELLIPSOID = "sea-level", "ellipsoid"

# In metres. No land lies outside the first range, and the geoid stays within the second.
_LOWEST_GROUND, _HIGHEST_GROUND = -500.0, 9000.0
_LOWEST_GEOID, _HIGHEST_GEOID = -110.0, 90.0
_VOID_MARKS = (-32768, -32767, -9999, -999, 32767, 65535)
_HUGE = 1e30

_NAMED_FEET = re.compile(r"(?<![a-z0-9])(ft|feet|foot|ftus|pies|pieds)(?![a-z])")
_NAMED_ELLIPSOID = re.compile(r"ell?ipso|(?<![a-z])(ellip|ellps|hae)(?![a-z])|arcticdem|^(setsm|rema|tdm1)_")


@dataclass(frozen=True)
class Stated:
    """What the study says about the heights of a terrain source."""

    unit: str | None = None
    vertical_datum: str | None = None
    geoid_height: float | None = None

    def check(self, path: Path) -> None:
        fault = None
        if self.unit not in (None, *METRES_IN):
            fault = f"The unit of terrain is m or ft, not '{self.unit}'."
        elif self.vertical_datum not in (None, SEA_LEVEL, ELLIPSOID):
            fault = f"The vertical datum of terrain is {SEA_LEVEL} or {ELLIPSOID}, not '{self.vertical_datum}'."
        elif self.geoid_height is not None and self.vertical_datum != ELLIPSOID:
            fault = f"geoid_height applies only with vertical_datum: {ELLIPSOID}."
        elif not _LOWEST_GEOID <= (self.geoid_height or 0) <= _HIGHEST_GEOID:
            fault = (
                f"A geoid height lies between {_LOWEST_GEOID:g} and {_HIGHEST_GEOID:g} m, not {self.geoid_height:g}."
            )
        if fault:
            raise InputError.at(Location(path), fault)


@dataclass(frozen=True)
class HeightScale:
    """Metres above sea level are `factor` times the stored number, plus `shift`."""

    path: Path
    factor: float = 1.0
    shift: float = 0.0

    def leaves_alone(self, stored: NDArray[Any]) -> bool:
        """Whether all these numbers are heights in metres as they stand."""
        is_plain = self.factor == 1 and self.shift == 0
        return not stored.size or bool(is_plain and stored.min() >= _LOWEST_GROUND and stored.max() <= _HIGHEST_GROUND)

    def metres(self, stored: NDArray[Any], void: NDArray[np.bool_] | None = None) -> Heights:
        with np.errstate(over="ignore", invalid="ignore"):
            is_plain = self.factor == 1 and self.shift == 0
            heights = (stored if is_plain else stored.astype(float) * self.factor + self.shift).astype(np.float32)
        if void is not None:
            heights[void] = np.nan
        if self.leaves_alone(heights):
            return heights
        heights[np.isin(stored, _VOID_MARKS) | (heights < _LOWEST_GROUND) | (heights > _HUGE)] = np.nan
        if (heights > _HIGHEST_GROUND).any():
            raise InputError.at(
                Location(self.path),
                f"A height of {np.nanmax(heights):,.0f} m is above any ground: "
                "the heights look like feet, or voids have no nodata tag.",
                "If they are feet, give this terrain `unit: ft` in the study.",
            )
        return heights


def metres_per_unit(path: Path, stated: Stated, tagged: str | None, note: Note, map_in_feet: bool = False) -> float:
    if stated.unit and tagged and stated.unit != tagged:
        raise InputError.at(Location(path), f"The study says that heights are in {stated.unit}, the file in {tagged}.")
    unit = stated.unit or tagged
    if unit is None and (map_in_feet or _NAMED_FEET.search(path.name.lower())):
        sign = "its map coordinates are in feet" if map_in_feet else "its name suggests feet"
        raise InputError.at(
            Location(path),
            f"The file gives no unit for its heights, and {sign}.",
            "Give this terrain `unit: ft` or `unit: m` in the study.",
        )
    if unit is None:
        note("no unit is tagged or stated; heights were read as metres, which is higher than feet")
    elif unit == "ft":
        note("heights were converted from feet")
    return METRES_IN[unit or "m"]


def shift_to_sea_level(path: Path, stated: Stated, tagged: str | None, note: Note) -> float:
    if stated.vertical_datum and tagged and stated.vertical_datum != tagged:
        raise InputError.at(
            Location(path), f"The study gives the vertical datum as {stated.vertical_datum}, the file as {tagged}."
        )
    datum = stated.vertical_datum or tagged
    if datum is None and _NAMED_ELLIPSOID.search(path.name.lower()):
        raise InputError.at(
            Location(path),
            "The file gives no vertical datum, and its name suggests heights above the ellipsoid.",
            f"Give this terrain `vertical_datum: {SEA_LEVEL}` or `vertical_datum: {ELLIPSOID}` in the study.",
        )
    if datum is None:
        note("no vertical datum is tagged or stated; heights were read as above sea level, not above the ellipsoid")
    if datum != ELLIPSOID:
        return 0.0
    if stated.geoid_height is None:
        raise InputError.at(
            Location(path),
            "Heights are above the ellipsoid, which lies up to 110 m from sea level, and Clearway has no geoid model.",
            f"Convert the file, or state `vertical_datum: {ELLIPSOID}` and the area's lowest `geoid_height`.",
        )
    note(f"ellipsoid heights were brought to sea level with the stated geoid height of {stated.geoid_height:g} m")
    return -stated.geoid_height
