"""The ruleset's forms, filled in from a result."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import TYPE_CHECKING

from clearway.evaluation.result import Result
from clearway.evaluation.status import Status
from clearway.language.runtime import Record
from clearway.reporting.form_figures import Figures
from clearway.reporting.report import Report
from clearway.reporting.wording import STATUS_WORDS, heading

if TYPE_CHECKING:
    from clearway.reporting.form_cells import Cell
    from clearway.reporting.form_templates import Entry, FormTemplate

_STARTS_A_FORMULA = re.compile(r"\s*[=+\-@＝＋－＠]")
_NUMBER = re.compile(r"-?\d+(\.\d+)?")


@dataclass(frozen=True)
class Filled:
    entry: Entry
    cells: list[Cell]


@dataclass(frozen=True)
class Row:
    """What a form says of one subject. Its status is always shown, whatever the template."""

    name: str
    status: Status
    heading: list[Filled]
    body: list[Filled]  # the columns of a table, or the lines of a sheet
    footing: list[Filled]


@dataclass(frozen=True)
class Form:
    template: FormTemplate
    heading: list[Filled]  # of a table. Each sheet has its own.
    rows: list[Row]
    footing: list[Filled]


def forms_of(result: Result) -> list[Form]:
    from clearway.reporting.form_templates import form_templates

    return [_form(template, result) for template in form_templates(result.criteria)]


def form_files(report: Report) -> dict[str, bytes]:
    """Each form as CSV, by its file name."""
    files = {}
    for form in forms_of(report.result):
        text = io.StringIO()
        rows = _sheet_rows(form) if form.template.lines else _table_rows(form)
        csv.writer(text).writerows([_inert(cell) for cell in row] for row in rows)
        # Without the byte order mark, Excel reads UTF-8 as the local code page.
        files[f"form-{form.template.name}.csv"] = text.getvalue().encode("utf-8-sig")
    return files


def _form(template: FormTemplate, result: Result) -> Form:
    subjects = {subject.record: subject for subject in result.subjects}
    records = [record for record in subjects if record.type is template.subject]

    def filled(record: Record, entries: list[Entry]) -> list[Filled]:
        figures = Figures(record, subjects, template.unit, records if record in records else [record])
        return [Filled(entry, [cell.filled(figures) for cell in entry.cells]) for entry in entries]

    on_each = (template.heading, template.lines, template.footing) if template.lines else ([], template.columns, [])
    rows = [Row(each.name, subjects[each].status, *(filled(each, part) for part in on_each)) for each in records]
    if template.lines:
        return Form(template, [], rows, [])
    return Form(
        template, filled(result.study.root, template.heading), rows, filled(result.study.root, template.footing)
    )


def _table_rows(form: Form) -> Iterator[list[str]]:
    yield [*(column.label for column in form.template.columns), "Status"]
    for row in form.rows:
        yield [*("".join(map(str, column.cells)) for column in row.body), STATUS_WORDS[row.status]]


def _sheet_rows(form: Form) -> Iterator[list[str]]:
    """A line with fewer values than there are columns fills the last of them."""
    columns = [column.label for column in form.template.columns]
    yield [f"{heading(form.template.subject.name)} name", "Line", "Item", *columns, "Status"]
    for row in form.rows:
        for line in (line for line in (*row.heading, *row.body, *row.footing) if line.cells):
            cells = [""] * (len(columns) - len(line.cells)) + [str(cell) for cell in line.cells]
            yield [row.name, line.entry.number, line.entry.label, *cells, STATUS_WORDS[row.status]]


def _inert(cell: str) -> str:
    """A leading apostrophe stops a spreadsheet from running text as a formula."""
    text = " ".join(cell.split())
    return f"'{text}" if _STARTS_A_FORMULA.match(text) and not _NUMBER.fullmatch(text) else text
