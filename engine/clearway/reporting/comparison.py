"""One study under several rulesets, side by side, for the terminal."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from rich import box
from rich.console import Console
from rich.padding import Padding
from rich.table import Table
from rich.text import Text

from clearway.earth.shapes import Shape
from clearway.evaluation.differences import Cause, SubjectKey, causes, differ, subjects_by_key
from clearway.evaluation.result import Result, Subject, Value
from clearway.evaluation.status import Status, worst
from clearway.evaluation.working import Working
from clearway.language.runtime import Step
from clearway.language.types import Quantity
from clearway.language.units import NAUTICAL_MILE
from clearway.reporting.terminal import console, status_text
from clearway.study.record_layout import parts_of

Row = list[Subject | None]  # one subject, under each ruleset

_MOST_NAMES = 8


def print_comparison(results: Sequence[Result], values: Sequence[str] = ()) -> None:
    """`values` are those to compare. The default is each subject's leading value."""
    out = console()
    keyed = [subjects_by_key(result) for result in results]
    keys: dict[SubjectKey, None] = {key: None for subjects in keyed for key in subjects}
    rows = [[subjects.get(key) for subjects in keyed] for key in keys]
    out.print(Text(results[0].name, "bold"))
    out.print(_side_by_side(rows, results, values))
    for place, other in enumerate(results[1:], 1):
        _print_differences([[row[0], row[place]] for row in rows], (results[0], other), values, out)


def _compared(row: Sequence[Subject | None], asked: Sequence[str]) -> list[str]:
    subjects = list(filter(None, row))
    reported = {name: value for subject in subjects for name, value in subject.values.items()}
    if asked:
        return [name for name in asked if name in reported]
    record = subjects[0].record
    has_parts = record.parent is None and any(part.type.columns for part in parts_of(record))
    names = [name for name in (*record.type.columns, *(() if has_parts else reported)) if name in reported]
    return [name for name in names if isinstance(reported[name].step.rule.type, Quantity)][:1]


def _side_by_side(rows: list[Row], results: Sequence[Result], asked: Sequence[str]) -> Table:
    table = Table(box=box.SIMPLE_HEAD, pad_edge=False)
    for heading in ("Subject", "Value", *(result.criteria.edition.id for result in results), ""):
        table.add_column(heading, overflow="fold")
    for row in rows:
        subject = next(filter(None, row))
        names: list[str | None] = [*_compared(row, asked)]
        for name in names or [None]:
            values = [each.values.get(name) if each and name else None for each in row]
            steps = [value.step for value in values if value]
            is_same = len(steps) in (0, len(row)) and not any(differ(steps[0], step) for step in steps[1:])
            cells = map(_cell, row, values)
            table.add_row(_name(subject), name or "", *cells, "" if is_same else "differs")
    table.add_section()
    table.add_row("Whole study", "", *(status_text(result.status) for result in results), "")
    return table


def _cell(subject: Subject | None, value: Value | None) -> Text:
    if subject is None:
        return Text("no such subject")
    return Text.assemble(f"{value}  " if value else "", status_text(subject.status))


def _name(subject: Subject) -> str:
    return subject.name if subject.record.parent and subject.name else subject.kind


def _print_differences(rows: list[Row], results: tuple[Result, Result], asked: Sequence[str], out: Console) -> None:
    """Subjects that differ by the same rule and paragraphs share an entry, with a complete one as its example."""
    by_rule: dict[tuple[str, str, str], dict[str, Cause]] = {}
    by_check: dict[tuple[str, str, str], dict[str, None]] = {}
    runs = results[0].run, results[1].run
    for ours, theirs in ((first, second) for first, second in rows if first and second):
        for name in _compared([ours, theirs], asked):
            if name in ours.values and name in theirs.values:
                for cause in causes(ours.values[name].step, theirs.values[name].step, runs):
                    cites = results[0].cite(cause.first.citation), results[1].cite(cause.second.citation)
                    by_rule.setdefault((cause.first.rule.name, *cites), {}).setdefault(_name(ours), cause)
        for rule in dict.fromkeys(check.rule for check in (*ours.checks, *theirs.checks)):
            first, second = _outcome(ours, rule, results[0]), _outcome(theirs, rule, results[1])
            if first[0] is not second[0]:
                by_check.setdefault((rule, first[1], second[1]), {})[_name(ours)] = None
    ids = [result.criteria.edition.id for result in results]
    out.print(Text(f"{ids[0]} against {ids[1]}", "bold underline"))
    unmatched = [list(_unmatched(rows, side)) for side in (0, 1)]
    for id, told in zip(ids, unmatched, strict=True):
        for line in told:
            out.print(f"Only under {id}: {line}")
    if not (by_rule or by_check or any(unmatched)):
        out.print("No difference in these values, or in the checks.")
    for (rule, *paragraphs), found in by_rule.items():
        example, cause = min(found.items(), key=lambda entry: bool(entry[1].first.shortfalls))
        shown = f"; figures for {example}" if len(found) > 1 else ""
        out.print(Text.assemble((rule, "bold"), f" in {_names(list(found))}{shown}"))
        sides = _grid()
        for id, paragraph, step in zip(ids, paragraphs, (cause.first, cause.second), strict=True):
            sides.add_row(id, Text(paragraph, "cyan"), _worked(step))
        out.print(Padding(sides, (0, 0, 0, 2), expand=False))
    if by_check:
        table = Table("Check", "In", *ids, box=box.SIMPLE_HEAD, pad_edge=False)
        for (rule, *outcomes), subjects in by_check.items():
            table.add_row(rule, _names(list(subjects)), *outcomes)
        table.columns[0].no_wrap = True
        table.columns[1].overflow = "fold"
        out.print(table)
    else:
        out.print()


def _unmatched(rows: list[Row], side: int) -> Iterator[str]:
    """The subjects that the other ruleset lacks: by name, or by their findings where they have no values."""
    alone = [subject for row in rows if (subject := row[side]) and not row[1 - side]]
    if names := [_name(subject) for subject in alone if subject.values]:
        yield f"{_names(names)}."
    checks = (check for subject in alone if not subject.values for check in subject.checks)
    yield from dict.fromkeys(check.message for check in checks if check.status is not Status.PASS)


def _grid() -> Table:
    grid = Table.grid(padding=(0, 2))
    for _ in range(3):
        grid.add_column(overflow="fold")
    return grid


def _worked(step: Step) -> Text:
    working = Working(step)
    formula = working.formula
    value = working.value
    if isinstance(step.value, Shape) and (size := step.value.size()):
        value = f"{size / NAUTICAL_MILE**2:,.1f} square NM"
    if formula is None or working.is_constant:
        return Text(value)
    return Text.assemble(value, (f"  = {formula.written if formula.filled == value else formula.filled}", "dim"))


def _outcome(subject: Subject, rule: str, result: Result) -> tuple[Status, str]:
    """A check that only one ruleset makes is a difference only where it does not pass."""
    findings = [check for check in subject.checks if check.rule == rule]
    status = worst(check.status for check in findings)
    if not findings:
        return status, "not checked"
    paragraph = result.cite(findings[0].citation)
    return status, f"{status} [{paragraph}]" if paragraph else str(status)


def _names(names: list[str]) -> str:
    more = f" and {len(names) - _MOST_NAMES} more" if len(names) > _MOST_NAMES else ""
    return ", ".join(names[:_MOST_NAMES]) + more
