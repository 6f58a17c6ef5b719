"""Turns a check into findings."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from clearway.evaluation.result import Finding, status_of_bound, why_incomplete
from clearway.evaluation.status import Status
from clearway.language.absence import Absent, Missing, NotApplicable, NotAssessed, NotAuthorized
from clearway.language.rules import Rule
from clearway.language.runtime import Code, Frame, Record, Run, Step
from clearway.language.spans import Uncertain

_WAIVABLE = (Status.FAIL, Status.NEEDS_APPROVAL, Status.NOT_ASSESSED, Status.ADVICE)


def findings(check: Rule, record: Record | None, run: Run) -> Iterator[Finding]:
    """None where it does not apply. With `each`: one for every item that does not pass, or one that all do."""
    check.make_ready()
    if check.items is None:
        yield from _judged(check, check.step(run, record), run)
        return
    listing = check.items.step(run, record)
    if listing.absence:
        yield from _judged(check, listing, run)
        return
    each = [found for item in listing.value for found in _judged(check, check.step(run, record, (item,)), run)]
    unmet = [finding for finding in each if finding.status is not Status.PASS]
    if listing.shortfalls:
        unmet.append(_finding(check, listing, status_of_bound(listing), why_incomplete(listing)))
    yield from unmet or (each if check.definition.level in ("approval", "judgement") else each[:1])


def _judged(check: Rule, step: Step, run: Run) -> Iterator[Finding]:
    level, absence = check.definition.level, step.absence
    needs_person = level in ("approval", "judgement")
    unmet = Status.NEEDS_APPROVAL if needs_person else Status.FAIL if level == "must" else Status.ADVICE
    if isinstance(absence, NotAssessed):
        yield _finding(check, step, Status.NOT_ASSESSED, why_incomplete(step))
    elif isinstance(absence, NotAuthorized):
        yield _finding(check, step, unmet, why_incomplete(step))
    elif step.value is False or (needs_person and step.rule is check and _lacks_its_record(step)):
        yield _finding(check, step, unmet, _run(check.message, step, run))
    elif absence and not isinstance(absence, NotApplicable):
        yield _finding(check, step, Status.INCOMPLETE, why_incomplete(step))
    elif step.shortfalls:
        yield _finding(check, step, status_of_bound(step), why_incomplete(step))
    elif isinstance(step.value, Uncertain):
        yield _finding(check, step, Status.INCOMPLETE, "The data does not decide it.")
    elif not absence:
        recorded = f" Recorded {level}: {step.value}" if needs_person else ""
        yield _finding(check, step, Status.PASS, check.definition.says + recorded)


def _lacks_its_record(step: Step) -> bool:
    """Whether the approval itself is missing, and not an input that decides if one is needed."""
    return isinstance(step.absence, Missing) and step.case is not None


def _finding(check: Rule, step: Step, status: Status, message: str) -> Finding:
    # A message may start with an obstacle, such as "terrain at".
    message = message[0].upper() + message[1:] if message.partition(" ")[0].isalpha() else message
    return Finding(check.name, check.definition.citation, str(check.definition.level), status, message, step)


def _run(code: Code | None, step: Step, run: Run) -> Any:
    return code.run(Frame(run, step.record, step, step.locals)) if code else ""


def waived(finding: Finding, waiver: Record, run: Run) -> Finding:
    """Missing data cannot be waived."""
    if finding.status not in _WAIVABLE:
        return finding
    if finding.step and (limit := finding.step.rule.may_be_waived):
        try:
            allowed = _run(limit, finding.step, run) is True
        except Absent:
            allowed = False
        if not allowed:
            return replace(finding, message=f"{finding.message} The criteria allow no waiver of this.")
    reason, approval = waiver.values["reason"].rstrip("."), waiver.values.get("approval")
    if finding.step and not all(each.of_criteria for each in finding.step.shortfalls):
        return replace(finding, status=Status.INCOMPLETE, message=f"{finding.message} {why_incomplete(finding.step)}")
    if approval is None:
        return replace(finding, status=Status.NEEDS_APPROVAL, message=f"{finding.message} Waiver requested: {reason}.")
    return replace(finding, status=Status.WAIVED, message=f"{finding.message} Waived ({approval}): {reason}.")
