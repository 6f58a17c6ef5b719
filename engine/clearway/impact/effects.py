"""The differences between two results that matter: a minimum that moves, and a check that is no longer met."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass

from clearway.evaluation.result import Result, Subject, Value
from clearway.evaluation.status import Status
from clearway.language import spans
from clearway.language.display import in_unit
from clearway.language.rules import Rule
from clearway.language.types import Quantity
from clearway.rulesets.ruleset import Criteria


@dataclass(frozen=True)
class Effect:
    study: str
    kind: str
    subject: str
    rule: str
    cite: str
    before: float | str | None  # a figure in `unit`, a check's status, or None where there is no value
    after: float | str | None
    unit: str | None = None
    is_bound: bool = False  # the figures rest on incomplete data
    message: str = ""


def minima_of(criteria: Criteria) -> set[Rule]:
    """The rules marked `minimum` or, where a ruleset marks none, every reported quantity."""
    reported = [rule for rule in criteria.program.every_rule() if rule.definition.report]
    marked = {rule for rule in reported if rule.definition.minimum}
    return marked or {rule for rule in reported if isinstance(rule.type, Quantity)}


def effects(before: Result, after: Result, minima: set[Rule]) -> Iterator[Effect]:
    earlier, later = _by_name(before), _by_name(after)
    for key, either in (later | earlier).items():
        was, subject = (each.get(key) or Subject(either.record, {}, []) for each in (earlier, later))
        where = after.name, subject.kind, subject.name
        for name in dict.fromkeys([*subject.values, *was.values]):
            old, new = was.values.get(name), subject.values.get(name)
            known = new or old
            if known and known.step.rule in minima and figure(old) != figure(new):
                type = known.step.rule.type
                unit = str(type.unit) if isinstance(type, Quantity) else None
                cite = after.cite(known.step.citation)
                yield Effect(*where, name, cite, figure(old), figure(new), unit, bool(known.step.shortfalls))
        unmet = Counter((check.rule, check.status) for check in was.checks)
        statuses = {check.rule: str(check.status) for check in was.checks}
        for check in subject.checks:
            unmet[check.rule, check.status] -= 1
            # A waived finding counts too, as the waiver was given for other obstacles.
            if check.level != "should" and check.status is not Status.PASS and unmet[check.rule, check.status] < 0:
                cite = after.cite(check.citation)
                yield Effect(
                    *where, check.rule, cite, statuses.get(check.rule), str(check.status), message=check.message
                )


def figure(value: Value | None) -> float | str | None:
    """Of an incomplete value, the bound that is known."""
    if value is None or value.step.absence:
        return None if value is None else str(value)
    type, known = (
        value.step.rule.type,
        [end for end in spans.ends(value.step.value) if end not in (math.inf, -math.inf)],
    )
    return in_unit(known[0], type.unit) if isinstance(type, Quantity) and known else str(value)


def _by_name(result: Result) -> dict[tuple[str, str, int], Subject]:
    seen: Counter[tuple[str, str]] = Counter()
    named = {}
    for subject in result.subjects:
        seen[subject.kind, subject.name] += 1
        named[subject.kind, subject.name, seen[subject.kind, subject.name]] = subject
    return named
