"""What an evaluation found."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from clearway.evaluation.status import Status, worst
from clearway.language.absence import NotAssessed, NotAuthorized
from clearway.language.definitions import Citation
from clearway.language.display import show
from clearway.language.rules import Rule
from clearway.language.runtime import Note, Record, Run, Step
from clearway.rulesets.ruleset import Criteria
from clearway.study.study_file import Study


@dataclass(frozen=True)
class Value:
    """A reported value. Its step holds the working."""

    step: Step

    @property
    def name(self) -> str:
        return self.step.rule.name

    @property
    def status(self) -> Status:
        absence = self.step.absence
        if isinstance(absence, NotAssessed):
            return Status.NOT_ASSESSED
        if absence and not isinstance(absence, NotAuthorized):
            return Status.INCOMPLETE
        if self.step.shortfalls:
            return status_of_bound(self.step)
        return Status.ADVICE if absence else Status.PASS

    @property
    def message(self) -> str:
        """Why there is no value, or only a bound."""
        return why_incomplete(self.step)

    def __str__(self) -> str:
        return show(self.step.absence or self.step.value, self.step.rule.type)


@dataclass(frozen=True)
class Finding:
    """The outcome of one check."""

    rule: str
    citation: Citation
    level: str  # must, should, approval or judgement
    status: Status
    message: str
    step: Step | None = None


@dataclass(frozen=True)
class Subject:
    record: Record
    values: dict[str, Value]
    checks: list[Finding]
    drawn: list[Value] = field(default_factory=list)  # on the map, though not reported
    heights: list[Rule] = field(default_factory=list)  # the surfaces and altitudes that a drawing may sample
    made: list[Record] = field(default_factory=list)  # the further subjects that its rules make

    @property
    def kind(self) -> str:
        return self.record.type.name

    @property
    def name(self) -> str:
        return self.record.name

    @property
    def status(self) -> Status:
        return worst([*(value.status for value in self.values.values()), *(check.status for check in self.checks)])

    def steps(self) -> Iterator[Step]:
        yield from (value.step for value in self.values.values())
        yield from (check.step for check in self.checks if check.step)


@dataclass(frozen=True)
class Result:
    study: Study
    criteria: Criteria
    subjects: list[Subject]
    run: Run
    remarks: list[str] = field(default_factory=list)  # about the inputs

    @property
    def name(self) -> str:
        return self.study.header.name

    @property
    def status(self) -> Status:
        return worst(subject.status for subject in self.subjects)

    def subject(self, name: str) -> Subject:
        """The first subject of this name. Raises KeyError where there is none."""
        for subject in self.subjects:
            if subject.name == name:
                return subject
        raise KeyError(name)

    @cached_property
    def notes(self) -> list[Note]:
        """The readings and assumptions that the values and checks rest on."""
        visited: set[Step] = set()
        tops = (top for subject in self.subjects for top in subject.steps())
        found = {(note.kind, note.text): note for top in tops for step in top.walk(visited) for note in step.notes}
        return list(found.values())

    def cite(self, citation: Citation) -> str:
        """A paragraph, with its ruleset where that is not the study's."""
        own = citation.ruleset == self.criteria.edition.id
        return citation.paragraph if own else f"{citation.paragraph} ({citation.ruleset})"

    def to_json(self) -> dict[str, Any]:
        """What `clearway evaluate --json` prints."""
        from clearway.evaluation.result_json import result_json

        return result_json(self)


def status_of_bound(step: Step) -> Status:
    """Missing data is the worse cause, so it decides where criteria are lacking too."""
    lacks_only_criteria = step.shortfalls and all(each.of_criteria for each in step.shortfalls)
    return Status.NOT_ASSESSED if lacks_only_criteria else Status.INCOMPLETE


def why_incomplete(step: Step) -> str:
    reasons = [*([step.absence.reason] if step.absence else []), *(each.message for each in step.shortfalls)]
    text = "; ".join(filter(None, dict.fromkeys(reasons)))
    return text and f"{text[0].upper()}{text[1:].rstrip('.')}."
