"""An approach study from a coded procedure."""

from __future__ import annotations

import re
from itertools import groupby

from clearway.formats.arinc424 import Line
from clearway.importing.coded_legs import CodedAirport, Entry, is_primary
from clearway.importing.drafts import amount
from clearway.language.units import FOOT

SUBSECTION = "F"

_TYPE_OF_ROUTE = {
    **dict.fromkeys("DSV", "VOR"),
    **dict.fromkeys("LUX", "LOC"),
    **dict.fromkeys("NQ", "NDB"),
    **dict.fromkeys("JPR", "RNAV"),
    **{"B": "LOC-BC", "H": "RNP", "I": "ILS", "T": "TACAN"},
}
_TRANSITION = "A"
_LINES_OF_MINIMA = ("LPV", "LNAV/VNAV", "LNAV", "LP")
_NOT_CODED = (
    "the minima (MDA or DA, and visibility), and the aircraft categories",
    "touchdown zone elevations, approach lights and the visual glide slope",
    "the altimeter setting source, the aerodrome's status and the runway's design standard",
)


def approach_type(lines: list[Line]) -> str | None:
    return next((_TYPE_OF_ROUTE.get(line(20)) for line in lines if line(20) != _TRANSITION), None)


def approach(airport: CodedAirport, name: str, records: list[Line]) -> Entry:
    lines = [line for line in records if is_primary(line, 39)]
    type = approach_type(lines)
    if type is None:
        raise lines[-1].error(f"{name} is a type of approach that the rulesets do not know", 20)
    common = [line for line in lines if line(20) != _TRANSITION]
    last = next((place for place, line in enumerate(common) if line(43) == "M"), None)
    if last is None:
        raise common[-1].error(f"{name} has no missed approach point")
    final, missed = common[: last + 1], common[last + 1 :]
    fix_line = next((line for line in final if line(43) == "F"), final[-1])
    runway = _runway(airport, name)
    transitions = groupby((line for line in lines if line(20) == _TRANSITION), key=lambda line: line(21, 25))
    airport.lacking += _NOT_CODED
    return {
        "kind": "approach",
        "type": type,
        "runway": runway,
        "name_letter": _name_letter(name),
        "facility": None if type in ("RNAV", "RNP") else airport.fix(fix_line, 51, 55, 79),
        "with_ils": (type == "LOC" and _has_ils(airport, name)) or None,
        "glidepath": _glidepath(airport, name, type, fix_line, final[-1], runway),
        "minima": [{"line": line} for line in _lines_of_minima(records)] or None,
        "transitions": {route: [airport.leg(line) for line in legs] for route, legs in transitions} or None,
        "final": [airport.leg(line) for line in final],
        "missed_approach": [airport.leg(line) for line in missed] or None,
        "sector_altitudes": _sector_altitudes(airport, fix_line),
    }


def _runway(airport: CodedAirport, name: str) -> str | None:
    if not (match := re.match(r"[A-Z](\d\d[LRC]?)(?!\d)", name)):
        return None
    if match[1] in airport.runway_lines():
        return match[1]
    airport.lacking.append(f"runway {match[1]}, so that the approach is taken as circling only")
    return None


def _has_ils(airport: CodedAirport, name: str) -> bool:
    """Whether a localizer approach (L28L) has an ILS of the same runway and letter (I28L), whose chart it shares."""
    return name[0] == "L" and any(line(14, 19) == f"I{name[1:]}" for line in airport.records(SUBSECTION))


def _name_letter(name: str) -> str | None:
    """The letter that follows the runway (L01LZ, R12-Y) or, for circling only, the kind of approach (VOR-D, VDMA)."""
    match = re.fullmatch(r"[A-Z]\d\d[LRC-]([A-Z])|[A-Z]{3}-?([A-Z])", name)
    return match and (match[1] or match[2])


def _glidepath(
    airport: CodedAirport, name: str, type: str, fix_line: Line, last: Line, runway: str | None
) -> Entry | None:
    angle = abs(last.figure(103, 106, 2) or 0)
    height = airport.runway_lines()[runway].figure(76, 77) if runway else None
    if type == "ILS" and (localizer := airport.data.find("PI", fix_line(51, 54), "", airport.name)):
        angle, height = localizer.figure(88, 90, 2) or angle, localizer.figure(96, 97) or height
    for point in airport.records("P"):
        if point(14, 19) == name and is_primary(point, 27) and point.figure(67, 70, 2):
            in_metres = point(109) == "M"
            angle = point.figure(67, 70, 2) or angle
            height = (point.figure(103, 108, 2 if in_metres else 1) or 0) / (FOOT if in_metres else 1)
    return {"angle": amount(angle, "deg"), "crossing_height": amount(height, "ft")} if angle and height else None


def _lines_of_minima(records: list[Line]) -> list[str]:
    services = [line for line in records if not is_primary(line, 39) and line(40) == "W"]
    authorized = [line(at + 1, at + 10) for line in services for at in (41, 52, 63) if line(at) == "A"]
    return [line for line in _LINES_OF_MINIMA if line in (each.removesuffix("200") for each in authorized)]


def _sector_altitudes(airport: CodedAirport, fix_line: Line) -> Entry | None:
    key = fix_line(107, 111), fix_line(112), fix_line(115, 116)
    line = next((line for line in airport.records("S") if (line(14, 18), line(23), line(21, 22)) == key), None)
    if line is None or line(120) == "T":
        airport.lacking.append("the minimum sector altitudes, or a terminal arrival area in their place")
        return None
    starts = [at for at in range(43, 110, 11) if line(at, at + 10)]
    sectors = [
        {
            "first_bearing": amount(line.figure(at, at + 2), "degM") if len(starts) > 1 else None,
            "last_bearing": amount(line.figure(at + 3, at + 5), "degM") if len(starts) > 1 else None,
            "altitude": amount(line.figure(at + 6, at + 8, -2), "ft"),
        }
        for at in starts
    ]
    radius = max((line.figure(at + 9, at + 10) or 0 for at in starts), default=None)
    return {"centre": airport.fix(line, 14, 19, 21), "radius": amount(radius, "NM"), "sectors": sectors}
