"""A result as a table and a list of findings, for the terminal."""

from __future__ import annotations

import textwrap
from collections import Counter, defaultdict

from rich import box
from rich.console import Console, RenderableType
from rich.table import Table
from rich.text import Text

from clearway.evaluation.result import Result, Subject
from clearway.evaluation.status import Status
from clearway.language.display import show, show_quantity
from clearway.language.types import Quantity
from clearway.obstacles.obstacle import Obstacle
from clearway.reporting.wording import heading
from clearway.study.value_types import AREA, FEET

_STYLES = {Status.FAIL: "bold red", Status.PASS: "green", Status.ADVICE: "cyan", Status.WAIVED: "cyan"}
_WIDTH_WHEN_PIPED = 120
_WIDTH_FOR_ONE_LINE = 110
_KNOCK_ON = "it depends on a value that is incomplete"
_MOST_NAMES = 12
_MOST_READINGS = 8
_MOST_OF_ONE_CHECK = 12


def console() -> Console:
    """Users' text is never read as markup."""
    made = Console(markup=False, highlight=False, emoji=False)
    if not made.is_terminal:
        made.width = max(made.width, _WIDTH_WHEN_PIPED)
    return made


def status_text(status: Status) -> Text:
    return Text(str(status), style=_STYLES.get(status, "yellow"))


def print_result(result: Result) -> None:
    out = console()
    manifest = result.criteria.edition.manifest
    out.print(Text.assemble((result.name, "bold"), f" under {manifest['id']}: ", status_text(result.status)))
    _print_trimmed(" ".join(manifest["standing"].split()), out)
    if fallback := result.criteria.fallback:
        lender = f"{fallback.id}: {fallback.manifest['document']}, {fallback.manifest['edition']}"
        _print_trimmed(f"What it lacks is borrowed from {lender}.", out)
    by_kind: dict[str, list[Subject]] = defaultdict(list)
    for subject in result.subjects:
        by_kind[subject.kind].append(subject)
    for subjects in by_kind.values():
        if subjects[0].record is result.study.root and len(by_kind) > 1:
            _print_values(subjects[0], result, out)
        elif any(subject.values for subject in subjects):
            _print_trimmed(_table(subjects, result, narrow=out.width < _WIDTH_FOR_ONE_LINE), out)
    _print_findings(result, out)
    _print_notes(result, out)
    counts = Counter(check.status for subject in result.subjects for check in subject.checks)
    tally = ", ".join(f"{counts[status]} {status}" for status in Status if counts[status]) or "none"
    _print_trimmed(Text.assemble("Result: ", status_text(result.status), f". Checks: {tally}."), out)


def _print_trimmed(content: RenderableType, out: Console) -> None:
    """Without the spaces that pad each line, which wrap when the window narrows or the text is pasted."""
    for line in out.render_lines(content, pad=False):
        text = Text.assemble(*((segment.text, segment.style or "") for segment in line))
        text.rstrip()
        out.print(text)


def _print_values(subject: Subject, result: Result, out: Console) -> None:
    """The values of the study as a whole, a line each."""
    shown = [value for value in subject.values.values() if value.step.rule.type is not AREA]
    for value in shown:
        out.print(f"{heading(value.name)}: {_cell(subject, value.name)} ({result.cite(value.step.citation)})")
    if shown:
        out.print()


def _print_notes(result: Result, out: Console) -> None:
    table = Table(box=None, show_header=False, pad_edge=False)
    table.add_column(style="dim")
    table.add_column(style="dim", overflow="fold")
    for remark in result.remarks:
        table.add_row("note", remark)
    readings = [note for note in result.notes if note.kind == "reading"]
    for note in (note for note in result.notes if note.kind == "assumption"):
        table.add_row("assumed", f"{result.cite(note.citation)}: {note.text}")
    if len(readings) > _MOST_READINGS:
        cites = ", ".join(sorted({result.cite(note.citation) for note in readings}))
        table.add_row(
            "reading", f"{len(readings)} readings of unclear text, which --out and --json give in full: {cites}."
        )
    else:
        for note in readings:
            table.add_row("reading", f"{result.cite(note.citation)}: {note.text}")
    if table.rows:
        _print_trimmed(table, out)
        out.print()


def _table(subjects: list[Subject], result: Result, narrow: bool) -> Table:
    type = subjects[0].record.type
    reported = [name for each in subjects for name, value in each.values.items() if value.step.rule.type is not AREA]
    wanted = type.columns or dict.fromkeys(reported)
    columns = [name for name in wanted if name in reported or any(name in each.record.values for each in subjects)]
    table = Table(box=box.SIMPLE_HEAD, pad_edge=False, collapse_padding=True)
    table.add_column(heading(type.name), overflow="fold")
    for name in columns:
        values = [each.values[name] for each in subjects if name in each.values]
        cites = dict.fromkeys(result.cite(value.step.citation) for value in values)
        shown_as = values[0].step.rule.type if values else type.fields[name].type
        cited = "\n".join(cites) or "as stated"
        if isinstance(shown_as, Quantity):  # a heading about as wide as its numbers
            table.add_column("\n".join([*textwrap.wrap(heading(name), 12), cited]), justify="right", overflow="fold")
        else:
            table.add_column(f"{heading(name)}\n{cited}", overflow="fold")
    table.add_column("Status", no_wrap=True)
    for subject in subjects:
        table.add_row(subject.name, *(_cell(subject, name, narrow) for name in columns), status_text(subject.status))
    return table


def _cell(subject: Subject, name: str, narrow: bool = False) -> str:
    if name not in subject.values:
        declared = subject.record.type.fields.get(name)
        return show(subject.record.values[name], declared.type) if declared and name in subject.record.values else ""
    value = subject.values[name]
    found = value.step.value
    text = str(value)
    if isinstance(found, Obstacle):
        top = show_quantity(round(found.elevation / FEET.unit.size, 1) * FEET.unit.size, FEET.unit)
        label = str(found).removesuffix(f" at {found.position}")
        text = f"{label}, {top}\n{found.position}" if narrow else f"{found}, {top}"
    is_provisional = value.step.shortfalls and not value.step.absence and not text.startswith("at ")
    return f"{text} (so far)" if is_provisional else text


def _print_findings(result: Result, out: Console) -> None:
    """All that is not a pass, worst first. Subjects with the same finding share a line."""
    grouped: dict[tuple[Status, str, str, str], list[Subject]] = defaultdict(list)
    for subject in result.subjects:
        unmet: list[tuple[Status, str, str, str]] = [
            (c.status, c.rule, result.cite(c.citation), c.message)
            for c in subject.checks
            if c.status is not Status.PASS
        ]
        values = sorted(subject.values.values(), key=lambda value: value.name not in subject.record.type.columns)
        unmet = [
            (v.status, v.name, result.cite(v.step.citation), v.message) for v in values if v.status is not Status.PASS
        ] + unmet
        told: set[str] = set()
        for status, rule, cite, message in unmet:
            if status in (Status.INCOMPLETE, Status.NOT_ASSESSED) or rule in subject.values:
                message = _untold(message, told)
            if message:
                grouped[status, rule, cite, message].append(subject)
    table = Table(box=None, show_header=False, pad_edge=False)
    table.add_column(no_wrap=True)
    for width in (24, 24, None):
        table.add_column(max_width=width, overflow="fold")
    shown: Counter[tuple[Status, str]] = Counter()
    for key in sorted(grouped, key=lambda key: list(Status).index(key[0])):
        status, rule, cite, message = key
        shown[status, rule] += 1
        if status is not Status.ADVICE or shown[status, rule] <= _MOST_OF_ONE_CHECK:
            table.add_row(status_text(status), _names(grouped[key], result), cite, message)
    for (status, rule), count in shown.items():
        if status is Status.ADVICE and count > _MOST_OF_ONE_CHECK:
            table.add_row(
                status_text(status), "", "", f"{count - _MOST_OF_ONE_CHECK} more from {rule}; --json has all."
            )
    if grouped:
        _print_trimmed(table, out)
        out.print()


def _untold(message: str, told: set[str]) -> str:
    """The causes in a message that have not been given yet. One gap in the data leaves many values incomplete."""
    causes = [cause[:1].lower() + cause[1:] for cause in message.rstrip(".").split("; ")]
    fresh = [cause for cause in causes if cause not in told]
    told.update(causes)
    if fresh == causes:
        return message
    written = dict(zip(causes, message.rstrip(".").split("; "), strict=True))
    text = "; ".join(written[cause] for cause in fresh if cause != _KNOCK_ON)
    return text and f"{text[0].upper()}{text[1:]}."


def _names(subjects: list[Subject], result: Result) -> str:
    names = [subject.kind if subject.record is result.study.root else subject.name for subject in subjects]
    more = f" and {len(names) - _MOST_NAMES} more" if len(names) > _MOST_NAMES else ""
    return ", ".join(names[:_MOST_NAMES]) + more
