"""Finds what the user asks to have explained, and prints its working."""

from __future__ import annotations

from rich.console import Console
from rich.text import Text

from clearway.errors import InputError, did_you_mean
from clearway.evaluation.result import Result, Subject
from clearway.evaluation.status import Status
from clearway.language.runtime import Step
from clearway.reporting.terminal import console, status_text
from clearway.reporting.working_tree import WorkingTree

_MOST_APPLICATIONS = 6
_MOST_NAMES = 30


def print_explanation(result: Result, subject_name: str, name: str | None, depth: int) -> None:
    subjects = _subjects(result, subject_name)
    wanted = name and name.replace(" ", "_").replace("-", "_")
    if wanted:
        known = {each: None for subject in subjects for each in _explainable(subject, result)}
        if wanted not in known:
            reported = dict.fromkeys(each for subject in subjects for each in _reported(subject))
            hint = did_you_mean(wanted, known) or f"It has: {', '.join(reported)}."
            raise InputError.at(None, f"{subjects[0].record} has no value or check '{name}'", hint)
        subjects = [subject for subject in subjects if wanted in _explainable(subject, result)]
    out = console()
    for subject in subjects:
        title = f"{subject.record} under {result.criteria.edition.id}: "
        out.print(Text.assemble((title[0].upper() + title[1:], "bold"), status_text(subject.status)), end="\n\n")
        _print_working(result, subject, wanted or _leading(subject), depth, out)
        if not wanted:
            out.print(f"Values: {', '.join(subject.values) or 'none'}", style="dim")
            unmet = dict.fromkeys(check.rule for check in subject.checks if check.status is not Status.PASS)
            out.print(f"Checks that do not pass: {', '.join(unmet) or 'none'}", style="dim")


def _subjects(result: Result, name: str) -> list[Subject]:
    """By name; failing that by kind, which is how the study as a whole is asked for."""
    for matches in (
        lambda subject: subject.name == name,
        lambda subject: name.casefold() in (subject.name.casefold(), str(subject.record).casefold()),
        lambda subject: subject.kind == name.casefold().replace(" ", "_"),
    ):
        if found := list(filter(matches, result.subjects)):
            return found
    names = list(dict.fromkeys(subject.name or subject.kind for subject in result.subjects))
    more = " and more" if len(names) > _MOST_NAMES else ""
    hint = did_you_mean(name, names) or f"The subjects are: {', '.join(names[:_MOST_NAMES])}{more}."
    raise InputError.at(None, f"the study has no subject '{name}'", hint)


def _reported(subject: Subject) -> list[str]:
    return [*subject.values, *(check.rule for check in subject.checks)]


def _leading(subject: Subject) -> str:
    columns = [name for name in subject.record.type.columns if name in subject.values]
    worst_first = sorted(subject.checks, key=lambda check: list(Status).index(check.status))
    return next(iter([*columns, *subject.values, *(check.rule for check in worst_first)]))


def _steps(subject: Subject, result: Result) -> list[Step]:
    """All that its results rest on, then what was tried for it and did not apply."""
    visited: set[Step] = set()
    tried = (step for step in result.run.steps.values() if step.record is subject.record and step.absence)
    return [step for top in (*subject.steps(), *tried) for step in top.walk(visited)]


def _explainable(subject: Subject, result: Result) -> list[str]:
    return [*_reported(subject), *(step.rule.name for step in _steps(subject, result))]


def _print_working(result: Result, subject: Subject, name: str, depth: int, out: Console) -> None:
    tree = WorkingTree(result.cite, depth)
    if findings := [check for check in subject.checks if check.rule == name]:
        for finding in findings[:_MOST_APPLICATIONS]:
            out.print(Text.assemble(status_text(finding.status), f": {finding.message}"))
            out.print(tree.of(finding.step) if finding.step else "", "", sep="\n")
        count = len(findings)
    else:
        steps = [step for step in _steps(subject, result) if step.rule.name == name]
        if name in subject.values:
            steps = [subject.values[name].step]
        steps = [step for step in steps if step.record is subject.record] or steps
        for step in steps[:_MOST_APPLICATIONS]:
            out.print(tree.of(step))
            out.print()
        count = len(steps)
    if count > _MOST_APPLICATIONS:
        out.print(f"It was applied {count - _MOST_APPLICATIONS} more times.")
    if tree.is_cut_short:
        out.print("+ has working of its own: give its name as VALUE, or raise --depth.", style="dim")
