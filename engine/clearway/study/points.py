"""A point as a study writes it: coordinates, a name, a radial and range, or a radial with its coordinates."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass

from clearway.earth.geodesy import Position, signed_angle
from clearway.errors import InputError, did_you_mean
from clearway.formats.positions import parse_position
from clearway.formats.quantities import parse_quantity
from clearway.language.units import NAUTICAL_MILE, Unit
from clearway.yaml_text import Text

_RADIAL = re.compile(
    r"(?:(?P<origin>.+?)\s+)?R[-‐–]?\s*(?P<bearing>\d+(?:\.\d+)?)\s*°?\s*(?P<north>[TM])?\s*/\s*"
    r"(?P<range>\d+(?:\.\d+)?)\s*(?P<unit>[a-z]*)\s*(?:\((?P<coordinates>.+)\))?",
    re.IGNORECASE,
)
_LIKE_A_RADIAL = re.compile(r"(?:^|\s)R[-‐–]?\s*\d|^\d+(?:\.\d+)?\s*/\s*\d+(?:\.\d+)?(?:\s*NM)?$", re.IGNORECASE)
_LONE_NUMBER = re.compile(r"[-+]?\d+(?:\.\d+)?[NSEW]?")
_LONGEST_RANGE = 1000 * NAUTICAL_MILE


@dataclass(frozen=True)
class Origin:
    """A named point that radials and arcs can start from."""

    name: str
    position: Position
    variation: float | None


@dataclass(frozen=True)
class Corner:
    """The last three are known where both a radial and coordinates are given. The coordinates then govern."""

    position: Position
    written: str
    origin: Position | None = None  # of its radial
    miss: float | None = None
    implied_variation: float | None = None
    implied_range: float | None = None

    def __str__(self) -> str:
        return self.written


@dataclass(frozen=True)
class Origins:
    named: Mapping[str, Origin]
    usual: Origin | None  # the one meant where none is named

    def find(self, name: str | None, at: Text) -> Origin:
        if name is None and self.usual is None:
            hint = "Name the sector's radar, or the point itself, as in 'ABC R-200/17' or 'centre: ABC'."
            raise InputError.at(at.location, "it is not clear which point this is measured from", hint)
        if name is not None and name not in self.named:
            raise InputError.at(at.location, f"there is no point called '{name}'", did_you_mean(name, self.named))
        origin = self.usual if name is None else self.named[name]
        assert origin is not None
        return origin

    def corner(self, text: Text) -> Corner:
        written = " ".join(text.split())
        if written in self.named:
            return Corner(self.named[written].position, written)
        try:
            radial = _RADIAL.fullmatch(written)
            return self._on_radial(radial, text) if radial else Corner(parse_position(written), written)
        except ValueError as error:
            raise InputError.at(text.location, str(error), self._hint(written)) from None

    def _hint(self, written: str) -> str | None:
        if _LONE_NUMBER.fullmatch(written):
            return "Inside { } or [ ], put quotes round a position that holds a comma."
        if _LIKE_A_RADIAL.search(written) and not _RADIAL.fullmatch(written):
            return "A radial and range is written as R-200/17, or as R-200T/17 for a true bearing."
        return did_you_mean(written, self.named)

    def _on_radial(self, radial: re.Match[str], text: Text) -> Corner:
        origin = self.find(radial["origin"], text)
        bearing = float(radial["bearing"])
        distance = parse_quantity(f"{radial['range']} {radial['unit'] or 'NM'}", Unit.parse("NM"))
        if bearing > 360 or distance > _LONGEST_RANGE:
            raise ValueError(f"'{text}' is out of range: a radial runs to 360 and a range to 1,000 NM")
        variation = 0.0 if (radial["north"] or "").upper() == "T" else origin.variation
        if variation is None:
            hint = f"Give {origin.name} a variation, such as 7E, or write a true bearing as R-{radial['bearing']}T."
            raise InputError.at(text.location, f"this radial is magnetic, and {origin.name} has no variation", hint)
        computed = origin.position.moved(bearing + variation, distance)
        if not radial["coordinates"]:
            return Corner(computed, radial[0], origin.position)
        stated = parse_position(radial["coordinates"])
        return Corner(
            stated,
            radial[0].partition("(")[0].strip(),
            origin.position,
            stated.distance_to(computed),
            signed_angle(origin.position.bearing_to(stated) - bearing),
            origin.position.distance_to(stated),
        )
