"""Turns the entries of a rule file into definitions."""

from __future__ import annotations

import re
from dataclasses import replace

from clearway.errors import InputError
from clearway.language.definitions import CHECK_LEVELS, Case, Citation, Definition
from clearway.yaml_text import Mapping, Text

_BODIES = ("value", "cases", "table")
_PART_OF_A_BODY = ("let", "takes", "gives", "when", "each", "else", "may_be_waived")


def name_in(heading: Text) -> Text:
    return heading.part(heading.partition("(")[0])


def is_set(entry: Mapping, key: str) -> bool:
    return bool(entry.get(key) == "true")


def read_definition(
    heading: Text, entry: Mapping, ruleset: str, is_check: bool, inherited: Definition | None
) -> Definition:
    """A rule or check. One that replaces another keeps what it does not restate, but not its reading or examples."""
    name = name_in(heading)
    kind, choices = ("check", CHECK_LEVELS) if is_check else ("rule", _BODIES)
    bodies = [key for key in choices if key in entry]
    if inherited and bool(inherited.level) != is_check:
        raise InputError.at(heading.location, f"the inherited '{name}' is not a {kind}")
    if len(bodies) > 1 or not (bodies or inherited):
        raise InputError.at(heading.location, f"{kind} '{name}' needs exactly one of: {', '.join(choices)}")
    if inherited and not bodies:
        return _restated(heading, entry, ruleset, inherited)
    if "cite" not in entry:
        raise InputError.at(heading.location, f"{kind} '{name}' cites no paragraph", "Add a 'cite' line.")
    if is_check and "else" not in entry and entry.get("must", "").partition("(")[0] != "not_assessed":
        raise InputError.at(heading.location, f"check '{name}' has no 'else' message")
    parameters = tuple(heading.part(word) for word in re.findall(r"\w+", heading)[1:])
    kept_types = {key: type for key, type in inherited.takes.items() if key in parameters} if inherited else {}
    return Definition(
        name=name,
        ruleset=ruleset,
        citation=Citation(str(entry["cite"]), ruleset),
        says=_prose(entry, "says") or (inherited.says if inherited else ""),
        parameters=parameters,
        takes=kept_types | entry.get("takes", {}),
        gives=entry.get("gives", inherited.gives if inherited else None),
        when=entry.get("when"),
        let=entry.get("let", {}),
        cases=_cases(entry, bodies[0], ruleset),
        table=entry.get("table"),
        reading=_prose(entry, "reading"),
        assumes=_prose(entry, "assumes"),
        report=is_set(entry, "report") if "report" in entry else bool(inherited and inherited.report),
        minimum=is_set(entry, "minimum") if "minimum" in entry else bool(inherited and inherited.minimum),
        subjects=is_set(entry, "subjects") if "subjects" in entry else bool(inherited and inherited.subjects),
        draw=_prose(entry, "draw") or (inherited.draw if inherited else None),
        calculator=_prose(entry, "calculator"),
        examples=tuple(entry.get("examples", ())),
        level=bodies[0] if is_check else None,
        each=entry.get("each"),
        message=entry.get("else"),
        may_be_waived=entry.get("may_be_waived"),
        replaced=inherited,
    )


def _restated(heading: Text, entry: Mapping, ruleset: str, inherited: Definition) -> Definition:
    """The inherited value, under this ruleset's own paragraph, words or examples."""
    for key in _PART_OF_A_BODY:
        if key in entry:
            raise InputError.at(entry.key(key).location, f"'{key}' cannot be changed alone: restate the whole rule")
    kept = replace(
        inherited,
        ruleset=ruleset,
        says=_prose(entry, "says") or inherited.says,
        reading=_prose(entry, "reading") or inherited.reading,
        assumes=_prose(entry, "assumes") or inherited.assumes,
        report=is_set(entry, "report") if "report" in entry else inherited.report,
        minimum=is_set(entry, "minimum") if "minimum" in entry else inherited.minimum,
        draw=_prose(entry, "draw") or inherited.draw,
        calculator=_prose(entry, "calculator") or inherited.calculator,
        examples=tuple(entry.get("examples", ())),
        replaced=inherited,
    )
    if "cite" not in entry:
        return kept
    cases = tuple(replace(case, citation=None) for case in inherited.cases)
    return replace(kept, name=name_in(heading), citation=Citation(str(entry["cite"]), ruleset), cases=cases)


def _cases(entry: Mapping, body: str, ruleset: str) -> tuple[Case, ...]:
    if body != "cases":
        return () if body == "table" else (Case(entry[body]),)
    return tuple(
        Case(
            case["value"],
            case.get("when"),
            Citation(str(case["cite"]), ruleset) if "cite" in case else None,
            _prose(case, "says") or "",
            _prose(case, "reading"),
            _prose(case, "assumes"),
        )
        for case in entry["cases"]
    )


def _prose(entry: Mapping, key: str) -> str | None:
    return " ".join(entry[key].split()) if key in entry else None
