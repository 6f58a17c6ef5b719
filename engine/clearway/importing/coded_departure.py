"""A departure study from a coded departure (SID), or of every runway of an airport."""

from __future__ import annotations

from itertools import groupby

from clearway.formats.arinc424 import Line
from clearway.importing.coded_legs import CodedAirport, Entry, is_primary, reciprocal
from clearway.importing.drafts import amount

SUBSECTION = "D"
DIVERSE = "DIVERSE"  # longer than any coded identifier

_ENGINE_OUT = "0"
_COMMON_ROUTE, _EN_ROUTE_TRANSITION = "258M", "369SV"
_RNAV = "456FMS"
_NOT_CODED = (
    "the lowest en route altitude, at which a departure ends (en_route_altitude)",
    "the published climb gradients, and the visual climb over the airport",
)


def describe(lines: list[Line]) -> str:
    return "RNAV departure" if _is_rnav(lines) else "departure"


def _is_rnav(lines: list[Line]) -> bool:
    return any(line(20) in _RNAV for line in lines)


def diverse_departures(airport: CodedAirport, name: str, records: list[Line]) -> Entry:
    airport.lacking += _NOT_CODED
    runways = _runways(airport)
    return {"kind": "departure", "runways": runways, "diverse_departures": {f"RW{each}": each for each in runways}}


def departure(airport: CodedAirport, name: str, records: list[Line]) -> Entry:
    """One route for each runway, with the common route joined on."""
    lines = [line for line in records if is_primary(line, 39)]
    if any(line(20) == _ENGINE_OUT for line in lines):
        raise lines[0].error(f"{name} is an engine-out departure, which the rulesets do not know", 20)
    parts = [(key, list(legs)) for key, legs in groupby(lines, key=lambda line: (line(20), line(21, 25)))]
    common = [(served, legs) for (type, served), legs in parts if type in _COMMON_ROUTE]
    starts = [(served, legs) for (type, served), legs in parts if type not in _COMMON_ROUTE + _EN_ROUTE_TRANSITION]
    airport.lacking += _NOT_CODED
    runways, routes = _runways(airport), {}
    for runway in runways:
        own, shared = (
            [line for served, legs in part if _serves(served, runway) for line in legs] for part in (starts, common)
        )
        if own or (shared and (not starts or shared[0](21, 22) == "RW")):
            if own and shared and shared[0](48, 49) == "IF" and shared[0](30, 34) == own[-1](30, 34):
                legs = [*map(airport.leg, own[:-1]), _joined(airport.leg(own[-1]), airport.leg(shared[0]))]
                legs += map(airport.leg, shared[1:])
            else:
                legs = [airport.leg(line) for line in own + shared]
            routes[f"RW{runway}"] = {"runway": runway, "legs": legs}
    airport.lacking += [
        f"the runway of the route from {served}, which is left out"
        for served, _ in starts
        if not any(_serves(served, runway) for runway in runways)
    ]
    if not routes:
        raise lines[0].error(f"{name} leaves from no runway that the file holds", 21)
    transitions = {
        served: [airport.leg(line) for line in legs] for (type, served), legs in parts if type in _EN_ROUTE_TRANSITION
    }
    return {
        "kind": "departure",
        "runways": runways,
        "rnav": _is_rnav(lines) or None,
        "routes": routes,
        "transitions": transitions or None,
    }


def _joined(last: Entry, first: Entry) -> Entry:
    """The common route repeats the fix at which it begins, and may add limits there."""
    return last | {key: first[key] for key in ("altitude", "highest_altitude", "speed") if last[key] is None}


def _serves(served: str, runway: str) -> bool:
    """RW28B stands for all the parallel runways 28."""
    return served in ("", "ALL", f"RW{runway}", f"RW{runway[:2]}B")


def _runways(airport: CodedAirport) -> dict[str, Entry]:
    """The file gives the elevations of thresholds. Past a displaced one, a falling runway is taken to go on falling."""
    runways, lines = airport.runways(), airport.runway_lines()
    for name, runway in runways.items():
        opposite = lines.get(reciprocal(name))
        if runway["end_elevation"]:
            continue
        near, far = lines[name].figure(67, 71), opposite.figure(67, 71) if opposite else None
        if opposite is None or near is None or far is None:
            airport.lacking.append(f"the elevation of the far end of runway {name}")
            continue
        threshold, far_threshold = runway["threshold"], runways[reciprocal(name)]["threshold"]
        share = threshold.distance_to(runway["end"]) / max(threshold.distance_to(far_threshold), 1)
        runway["end_elevation"] = amount(min(far, near + (far - near) * share) // 1, "ft")
        airport.lacking.append(f"the elevation of the far end of runway {name}, which is estimated from the thresholds")
    return runways
