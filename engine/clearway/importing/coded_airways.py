"""An airway study from the en route records of an ARINC 424 file."""

from __future__ import annotations

from itertools import pairwise

from clearway.errors import InputError, Location, did_you_mean
from clearway.formats.arinc424 import Line, NavigationData
from clearway.importing.coded_legs import CodedAirport, Entry, is_primary
from clearway.importing.coded_procedures import Draft, drafted
from clearway.importing.drafts import amount

SECTION = "ER"

_NAVAID_SECTIONS = ("D", "DB")
_AREA_NAVIGATION = "R"
_NOT_CODED = "obstacle clearance, reception and turning altitudes, the airspace floor, and gaps in the signal"


def unbroken_parts(data: NavigationData, name: str) -> list[list[Line]]:
    """An airway's fixes in order. It may have gaps, and its name may be used again in another part of the world."""
    parts: list[list[Line]] = []
    for line in data.records(SECTION, name):
        if not is_primary(line, 39):
            continue
        if not parts or parts[-1][-1](41) == "E" or parts[-1][-1](2, 4) != line(2, 4):
            parts.append([])
        parts[-1].append(line)
    return [part for part in parts if len(part) > 1]


def draft_airway(data: NavigationData, name: str, between: tuple[str, str] | None = None) -> Draft:
    parts = unbroken_parts(data, name)
    if not parts:
        hint = did_you_mean(name, data.keys(SECTION))
        raise InputError.at(Location(data.path), f"the file has no airway {name}", hint)
    source = CodedAirport(data, "")
    if not all(map(_is_area_navigation, parts)):
        source.lacking.append("changeover points, and the navaids that mark each intersection")
    source.lacking.append(_NOT_CODED)
    if between:
        parts = [_stretch(data, name, parts, between)]
        source.lacking.append("the turns from any part of the airway that is left out")
    routes = {name if len(parts) == 1 else f"{name} part {n}": _route(source, part) for n, part in enumerate(parts, 1)}
    head = {"format": 1, "kind": "airway", "name": name}
    return drafted(head, {"fixes": source.fixes, "routes": routes}, source.lacking)


def _stretch(data: NavigationData, name: str, parts: list[list[Line]], between: tuple[str, str]) -> list[Line]:
    """It runs on to the navaid beyond each fix, because the distance between the navaids sets the widths.

    An area navigation route runs on by one fix, which gives the turns at both ends.
    """
    for part in parts:
        fixes = [line(30, 34) for line in part]
        if between[0] != between[1] and all(fix in fixes for fix in between):
            first, last = sorted(fixes.index(fix) for fix in between)
            if _is_area_navigation(part):
                return part[max(first - 1, 0) : last + 2]
            navaids = [place for place, line in enumerate(part) if line(37, 38) in _NAVAID_SECTIONS]
            start = max((place for place in navaids if place <= first), default=0)
            end = min((place for place in navaids if place >= last), default=len(part))
            return part[start : end + 1]
    hint = "Its fixes are: " + "; ".join(" ".join(line(30, 34) for line in part) for part in parts) + "."
    raise InputError.at(Location(data.path), f"{name} does not run from {between[0]} to {between[1]}", hint)


def _is_area_navigation(part: list[Line]) -> bool:
    kinds = [line(45) == _AREA_NAVIGATION for line in part]
    if any(kinds) and not all(kinds):
        raise part[kinds.index(not kinds[0])].error("only part of this airway is an area navigation route", 45)
    return kinds[0]


def _route(source: CodedAirport, part: list[Line]) -> Entry | list[Entry]:
    legs = _legs(source, part)
    return {"rnav": True, "legs": legs} if _is_area_navigation(part) else legs


def _legs(source: CodedAirport, part: list[Line]) -> list[Entry]:
    """A record holds the altitudes of the segment that leaves its fix, and a leg those of the one that reaches it."""
    legs: list[Entry] = [{"path": "IF", "fix": source.fix(part[0], 30, 35, 37)}]
    for behind, line in pairwise(part):
        minima = [altitude for altitude in (behind.altitude(84), behind.altitude(89)) if altitude is not None]
        if len(set(minima)) > 1:
            source.lacking.append(f"one MEA from {behind(30, 34)} to {line(30, 34)}: the lower of its two is checked")
        legs.append(
            {
                "path": "TF",
                "fix": source.fix(line, 30, 35, 37),
                "altitude": amount(min(minima, default=None), "ft"),
                "highest_altitude": amount(behind.altitude(94), "ft"),
            }
        )
    return legs
