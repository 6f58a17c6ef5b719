"""Lists the procedures of an ARINC 424 file, and drafts a study of one."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass

from clearway.errors import InputError, Location, did_you_mean
from clearway.formats.arinc424 import Line, NavigationData
from clearway.importing import coded_approach, coded_departure
from clearway.importing.coded_legs import CodedAirport, Entry
from clearway.importing.drafts import block


@dataclass(frozen=True)
class _Kind:
    subsection: str
    describe: Callable[[list[Line]], str]
    draft: Callable[[CodedAirport, str, list[Line]], Entry]


_KINDS = (
    _Kind(
        coded_approach.SUBSECTION,
        lambda lines: f"{coded_approach.approach_type(lines) or 'unknown type of'} approach",
        coded_approach.approach,
    ),
    _Kind(coded_departure.SUBSECTION, coded_departure.describe, coded_departure.departure),
)
_DIVERSE = _Kind("", lambda lines: "diverse departure from each runway", coded_departure.diverse_departures)
_PREAMBLE = """\
ruleset: tp308
terrain: [terrain/]  # `clearway terrain fetch` fills this folder
obstacles: []  # terrain only, until obstacle files are listed here
mountainous: true  # the safe side: the file does not say
# vegetation: 0 ft  # the height of the trees; until it is stated, altitudes are lower bounds"""


@dataclass(frozen=True)
class Draft:
    text: str
    lacking: list[str]  # what the file could not supply


def _procedures(airport: CodedAirport) -> dict[str, tuple[_Kind, list[Line]]]:
    airport.reference()
    found: dict[str, tuple[_Kind, list[Line]]] = {}
    for kind in _KINDS:
        by_name = defaultdict(list)
        for line in airport.records(kind.subsection):
            by_name[line(14, 19)].append(line)
        found |= {name: (kind, lines) for name, lines in by_name.items()}
    if airport.section == "P" and airport.runway_lines():
        found[coded_departure.DIVERSE] = (_DIVERSE, [])
    return found


def procedures_at(data: NavigationData, airport: str) -> dict[str, str]:
    """Each procedure's identifier, and what it is."""
    return {name: kind.describe(lines) for name, (kind, lines) in _procedures(CodedAirport(data, airport)).items()}


def draft_procedure(data: NavigationData, airport_name: str, name: str) -> Draft:
    airport = CodedAirport(data, airport_name)
    procedures = _procedures(airport)
    if name not in procedures:
        hint = did_you_mean(name, procedures) or "Leave out --procedure to list them."
        raise InputError.at(Location(data.path), f"{airport_name} has no procedure {name}", hint)
    kind, lines = procedures[name]
    entries = kind.draft(airport, name, lines)
    head = {"format": 1, "kind": entries.pop("kind"), "name": f"{airport_name} {name}"}
    body = {"airport": airport.airport(), "runways": airport.runways() or None, "fixes": airport.fixes, **entries}
    return drafted(head, body, airport.lacking)


def drafted(head: Entry, body: Entry, lacking: list[str]) -> Draft:
    lacking = list(dict.fromkeys(["terrain, obstacles, trees and mountainous areas", *lacking]))
    text = [
        "# Drafted from ARINC 424 data. The file could not supply:",
        *(f"#   {item}" for item in lacking),
        *(line for key, value in head.items() for line in block(key, value)),
        _PREAMBLE,
        *(line for key, value in body.items() for line in block(key, value)),
    ]
    return Draft("\n".join(text) + "\n", lacking)
