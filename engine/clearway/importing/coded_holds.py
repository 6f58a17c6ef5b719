"""A holding study from the holding records of an ARINC 424 file, or from the holding legs of an airport."""

from __future__ import annotations

from clearway.errors import InputError, Location, did_you_mean
from clearway.formats.arinc424 import Line, NavigationData
from clearway.importing.coded_legs import CodedAirport, Entry, is_primary
from clearway.importing.coded_procedures import Draft, drafted
from clearway.importing.drafts import amount, east_or_west

_TURNS = {"L": "left", "R": "right"}
_PROCEDURE_SUBSECTIONS = "DEF"
_ARRIVAL = "E"
_HOLDING_LEGS = ("HA", "HF", "HM")
_KEPT_FROM_A_LEG = ("fix", "navaid", "course", "true_course", "turn", "altitude", "speed", "time", "distance")


def draft_holds(data: NavigationData, fix: str, airport: str | None = None) -> Draft:
    """Each different pattern at a fix: those of an airport's procedures or, without one, the holding records."""
    source = CodedAirport(data, airport or "")
    body = {"airport": source.airport()} if airport else {}
    lines = _holding_legs(source) if airport else [line for line in data.records("EP", "") if is_primary(line, 39)]
    read = _from_leg if airport else _from_record
    holds: list[Entry] = []
    for line in lines:
        if line(30, 34) == fix and (hold := read(source, line)) not in holds:
            holds.append(hold)
    if not holds:
        fixes = sorted({line(30, 34) for line in lines})
        listed = f"There are holds at: {' '.join(fixes)}." if airport and fixes else None
        hint = did_you_mean(fix, fixes) or listed or "For the hold of a procedure, name its airport with --airport."
        raise InputError.at(Location(data.path), f"{airport or 'the file'} has no hold at {fix}", hint)
    source.lacking.append("the aircraft that hold, the navaids that mark the fix, and whether aircraft shuttle")
    named = {fix if len(holds) == 1 else f"{fix} {n}": hold for n, hold in enumerate(holds, 1)}
    head = {"format": 1, "kind": "holding", "name": f"Holding at {fix}"}
    return drafted(head, {**body, "fixes": source.fixes, "holds": named}, source.lacking)


def _holding_legs(airport: CodedAirport) -> list[Line]:
    lines = (line for subsection in _PROCEDURE_SUBSECTIONS for line in airport.records(subsection))
    return [line for line in lines if is_primary(line, 39) and line(48, 49) in _HOLDING_LEGS]


def _from_leg(airport: CodedAirport, line: Line) -> Entry:
    leg = airport.leg(line)
    airport.lacking.append("the highest holding altitude, which may need a larger template")
    # An arrival's hold may be an en route one, which is what a study assumes.
    terminal = {"en_route": None if line(13) == _ARRIVAL else False, "shuttle_climb": line(48, 49) == "HA" or None}
    return {key: leg[key] for key in _KEPT_FROM_A_LEG} | terminal


def _from_record(source: CodedAirport, line: Line) -> Entry:
    source.name = line(7, 10)  # a terminal fix is found through its airport
    name, is_true = source.fix(line, 30, 35, 37), line(43) == "T"
    if line(44) not in _TURNS:
        raise line.error("this hold turns neither left nor right", 44)
    record = source.data.find(line(37, 38), line(30, 34), line(35, 36), source.name)
    assert name
    assert record
    if not is_true and not source.fixes[name].get("variation"):
        source.fixes[name]["variation"] = east_or_west(record.variation(75))
        source.lacking.append(f"the navaid of the course at {name}, which is made true by the variation at the fix")
    return {
        "fix": name,
        "course": None if is_true else amount(line.figure(40, 43, 1), "degM"),
        "true_course": amount(line.figure(40, 42), "degT") if is_true else None,
        "turn": _TURNS[line(44)],
        "altitude": amount(line.altitude(50), "ft"),
        "highest_altitude": amount(line.altitude(55), "ft"),
        "speed": amount(line.figure(60, 62) or None, "kt"),
        "time": amount(line.figure(48, 49, 1) or None, "min"),
        "distance": amount(line.figure(45, 47, 1) or None, "NM"),
    }
