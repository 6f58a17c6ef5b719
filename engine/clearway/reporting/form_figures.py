"""What a form may print: a subject's reported values and checks, and the text that the study states."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from clearway.earth.geodesy import Position, sexagesimal, signed_angle
from clearway.evaluation.result import Subject, Value
from clearway.evaluation.status import Status, worst
from clearway.language.absence import NotAuthorized, Undecided
from clearway.language.display import show
from clearway.language.runtime import Record
from clearway.language.spans import Span
from clearway.language.types import TEXT, Quantity, RecordType, Type
from clearway.obstacles.obstacle_set import OPTIONAL_MEASURES
from clearway.reporting.wording import STATUS_WORDS, in_full
from clearway.rulesets.ruleset import Criteria
from clearway.study.value_types import FEET, OBSTACLE, POSITION

LACKS = (Status.INCOMPLETE, Status.NOT_ASSESSED)
# What every form can print, besides the subject's values.
ABOUT_THE_ROW = ("row_number", "row_count", "findings")
_SYMBOLS = {"deg": "°", "degC": "°C", "delta_degC": "°C", "degF": "°F", "delta_degF": "°F"}
_PLACE_PARTS = ("latitude", "longitude", "position")
_OBSTACLE_PARTS = ("type", "id", "description", "elevation", *_PLACE_PARTS, *OPTIONAL_MEASURES)


@dataclass(frozen=True)
class Figure:
    text: str = ""  # empty where the value does not apply
    holds: bool = False  # whether a condition on it is met: it is there, and is neither false nor zero
    lack: Status | None = None


def names_for(type: RecordType, criteria: Criteria) -> set[str]:
    """Every name that a form about this kind of subject may use."""
    names = set(ABOUT_THE_ROW)
    for enclosing in type.chain():
        names |= _text_inputs(enclosing)
        modules = [module for module in criteria.program.modules.values() if module.subject is enclosing]
        names |= {check for module in modules for check in module.checks}
        for rule in (rule for module in modules for rule in module.rules.values() if rule.definition.report):
            parts = _OBSTACLE_PARTS if rule.type is OBSTACLE else _PLACE_PARTS if rule.type is POSITION else ()
            names |= {rule.name, *(f"{rule.name}.{part}" for part in parts)}
    return names


def _text_inputs(type: RecordType) -> set[str]:
    """Numbers are left out, since a figure on a form must be one that the result reports."""
    names = {name for name, field in type.fields.items() if field.type is TEXT}
    for name, field in type.fields.items():
        if isinstance(field.type, RecordType):
            names |= {f"{name}.{part}" for part, inner in field.type.fields.items() if inner.type is TEXT}
    return names


class Figures:
    """The figures of one subject. A number in the form's own `unit` is printed without it."""

    def __init__(self, record: Record, subjects: dict[Record, Subject], unit: str, peers: Sequence[Record]) -> None:
        self._record, self._subjects, self._unit, self._peers = record, subjects, unit, peers

    def __getitem__(self, dotted: str) -> Figure:
        if dotted in ABOUT_THE_ROW:
            return _worded(self._about_the_row(dotted))
        name, _, part = dotted.partition(".")
        record: Record | None = self._record
        while record:
            subject = self._subjects.get(record)
            if subject and name in subject.values:
                return self._reported(subject.values[name], part)
            if subject and (outcomes := [check.status for check in subject.checks if check.rule == name]):
                status = worst(outcomes)
                return Figure(STATUS_WORDS[status], status is Status.PASS, status if status in LACKS else None)
            if name in record.type.fields:
                stated = record.values.get(name)
                stated = stated.values.get(part) if isinstance(stated, Record) else stated
                return _worded(stated if isinstance(stated, str) else "")
            record = record.parent
        return Figure()

    def _about_the_row(self, name: str) -> str:
        if name == "row_number":
            return str(self._peers.index(self._record) + 1)
        if name == "row_count":
            return str(len(self._peers))
        subject = self._subjects.get(self._record)
        return " ".join(dict.fromkeys(_findings(subject))) if subject else ""

    def _reported(self, value: Value, part: str) -> Figure:
        step, lack = value.step, value.status if value.status in LACKS else None
        if step.absence:
            return Figure(str(value) if isinstance(step.absence, NotAuthorized) else "unknown", False, lack)
        held, type = _part_of(step.value, part) if part else (step.value, step.rule.type)
        if held is None:
            return Figure(lack=lack)
        return Figure(self._printed(held, type), held not in (False, "", ()), lack)

    def _printed(self, held: Any, type: Type) -> str:
        if not isinstance(type, Quantity):
            return in_full(held, type)
        text = show(held, type).replace(",", "")
        if isinstance(held, Span) and not re.search(r"\d", text):
            return "unknown"
        unit = str(type.unit)
        return text.replace(f" {unit}", "" if unit == self._unit else _SYMBOLS.get(unit, f" {unit}")) if unit else text


def _findings(subject: Subject) -> Iterator[str]:
    """What fails, awaits approval or is waived, and then each thing that is lacking."""
    yield from (check.message for check in subject.checks if check.status not in (*LACKS, Status.ADVICE, Status.PASS))
    steps = [value.step for value in subject.values.values() if value.status in LACKS]
    for step in (*steps, *(check.step for check in subject.checks if check.step and check.status in LACKS)):
        reasons = [shortfall.message for shortfall in step.shortfalls]
        if step.absence and not (reasons and isinstance(step.absence, Undecided)):
            reasons.append(step.absence.reason)
        yield from (f"{reason[0].upper()}{reason[1:].rstrip('.')}." for reason in reasons if reason)


def _worded(text: str) -> Figure:
    return Figure(text, bool(text))


def _part_of(whole: Any, part: str) -> tuple[Any, Type]:
    position = whole if isinstance(whole, Position) else whole.position
    if part in _PLACE_PARTS:
        latitude, longitude = (
            sexagesimal(position.latitude, 2, "NS"),
            sexagesimal(signed_angle(position.longitude), 3, "EW"),
        )
        return {"latitude": latitude, "longitude": longitude, "position": str(position)}[part], TEXT
    if part == "type":
        return whole.label or whole.kind, TEXT
    if part in ("id", "description"):
        return getattr(whole, part), TEXT
    return whole.elevation if part == "elevation" else dict(whole.measures).get(part), FEET
