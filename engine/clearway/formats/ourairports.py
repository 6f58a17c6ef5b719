"""Runways and helipads from an OurAirports runways.csv."""

from __future__ import annotations

import math
import re
from collections.abc import Collection
from dataclasses import dataclass, field
from pathlib import Path

from clearway.earth.geodesy import Position
from clearway.errors import InputError, Location, Problems, did_you_mean
from clearway.formats import delimited
from clearway.formats.archives import data_files
from clearway.formats.numbers import parse_number
from clearway.formats.positions import parse_latitude, parse_longitude
from clearway.formats.tables import cell_text
from clearway.language.units import FOOT

_COLUMNS = {"airport_ident", "length_ft", "closed"} | {
    f"{end}_{name}" for end in ("le", "he") for name in ("ident", "latitude_deg", "longitude_deg", "elevation_ft")
}
_HELIPAD = re.compile(r"H(\d+[A-Z]?|-?[A-Z]|ELI.*)?|\d+H")


@dataclass(frozen=True)
class RunwayEnd:
    name: str
    position: Position
    elevation: float | None  # metres


@dataclass(frozen=True)
class Runway:
    name: str  # such as 10L/28R
    length: float  # metres: as published, or else between the ends
    ends: tuple[RunwayEnd, RunwayEnd]
    location: Location


@dataclass(frozen=True)
class Helipad:
    name: str
    position: Position
    elevation: float | None  # metres
    location: Location


@dataclass(frozen=True)
class Airport:
    runways: list[Runway] = field(default_factory=list)
    helipads: list[Helipad] = field(default_factory=list)


def read_runways(path: Path | str, airports: Collection[str]) -> dict[str, Airport]:
    """The open runways and helipads of each airport, under the identifier that was asked for."""
    found = {name.upper(): Airport() for name in airports}
    problems, listed = Problems(), set()
    for file in data_files(Path(path)):
        table = delimited.read_table(file, _COLUMNS.issubset)
        if table is None:
            raise file.error(
                "This is not an OurAirports runways.csv: its header lacks airport_ident or the runway ends."
            )
        for index, cell in enumerate(table.column(table.headings.index("airport_ident"))):
            listed.add(ident := cell_text(cell).upper())
            if ident in found:
                row = dict(zip(table.headings, map(cell_text, table.rows[index]), strict=False))
                with problems.gathering():
                    _add(found[ident], row, table.place(index)[0])
    for ident in sorted(found.keys() - listed):
        problems.add(Location(Path(path)), f"The file lists no airport '{ident}'.", did_you_mean(ident, listed))
    problems.raise_any()
    return {name: found[name.upper()] for name in airports}


def _add(airport: Airport, row: dict[str, str], location: Location) -> None:
    if row["closed"].lower() in ("1", "true", "yes"):
        return
    name = "/".join(filter(None, (row["le_ident"], row["he_ident"])))
    try:
        if _HELIPAD.fullmatch(row["le_ident"].upper()):
            pad = _end(row, "le")
            airport.helipads.append(Helipad(pad.name, pad.position, pad.elevation, location))
            return
        low, high = _end(row, "le"), _end(row, "he")
        between = low.position.distance_to(high.position)
        length = _metres(row["length_ft"]) or between
        # Ends are often thresholds, so only a gross difference shows a wrong position.
        if not math.isclose(between, length, rel_tol=0.5):
            raise ValueError(f"its ends are {between / FOOT:,.0f} ft apart, but its length is {length / FOOT:,.0f} ft")
        airport.runways.append(Runway(name, length, (low, high), location))
    except ValueError as error:
        message = f"{row['airport_ident']} {name} cannot be used: {error}."
        raise InputError.at(
            location, message, "Correct the file, or state this airport's runways in the study."
        ) from None


def _end(row: dict[str, str], end: str) -> RunwayEnd:
    latitude, longitude = row[f"{end}_latitude_deg"], row[f"{end}_longitude_deg"]
    if not latitude or not longitude:
        raise ValueError("the file has no coordinates for it")
    position = Position(parse_latitude(latitude), parse_longitude(longitude))
    return RunwayEnd(row[f"{end}_ident"], position, _metres(row[f"{end}_elevation_ft"]))


def _metres(feet: str) -> float | None:
    return parse_number(feet, ".") * FOOT if feet else None
