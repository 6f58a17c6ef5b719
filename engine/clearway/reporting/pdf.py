"""A report as a PDF. All text reaches typst as JSON, so none of it can become markup."""

from __future__ import annotations

import json
from dataclasses import asdict
from datetime import UTC, datetime
from typing import TYPE_CHECKING, Any

from clearway import shipped
from clearway.evaluation.status import Status
from clearway.reporting.forms import Filled, Form, forms_of
from clearway.reporting.map_svg import PAPER_FONT, map_sheets
from clearway.reporting.profile_svg import profile_sheets
from clearway.reporting.report import Concern, Kind, Report, SubjectView
from clearway.reporting.wording import STATUS_MARKS, STATUS_WORDS, heading

if TYPE_CHECKING:
    from clearway.reporting.form_templates import Entry

Json = dict[str, Any]


def pdf_bytes(report: Report) -> bytes:
    """The same result on the same date gives the same bytes."""
    import typst

    folder = shipped.REPORTS / "pdf"
    compiler = typst.Compiler(folder / "report.typ", root=folder, font_paths=typst.Fonts(include_system_fonts=False))
    document = compiler.compile(
        format="pdf",
        sys_inputs={
            "report": _json(_document(report)),
            "maps": _json(map_sheets(report)),
            "profiles": _json(profile_sheets(report, PAPER_FONT)),
        },
        timestamp=datetime.fromisoformat(report.provenance.date).replace(tzinfo=UTC),
        pdf_tags=False,
    )
    assert isinstance(document, bytes)
    return document


def _json(document: object) -> str:
    # A file name that is not Unicode holds lone surrogates, which typst cannot take.
    return json.dumps(document, ensure_ascii=False).encode(errors="replace").decode()


def _document(report: Report) -> Json:
    return {
        "name": report.name,
        "kind": report.kind,
        "status": report.status,
        "verdict": report.verdict,
        "limits_of_use": report.limits_of_use,
        "statuses": {status: {"word": STATUS_WORDS[status], "mark": STATUS_MARKS[status]} for status in Status},
        "counts": report.counts,
        "attention": [_concern(concern) for concern in report.attention],
        "approvals": [_concern(concern) for concern in report.approvals],
        "tallies": [asdict(tally) for tally in report.tallies],
        "kinds": [_kind(kind) for kind in report.kinds if _has_summary(kind)],
        "subjects": [_subject(view) for view in report.subjects],
        "inputs": report.inputs,
        "remarks": report.remarks,
        "readings": [asdict(note) for note in report.readings],
        "assumptions": [asdict(note) for note in report.assumptions],
        "provenance": asdict(report.provenance),
        "forms": [_form(form) for form in forms_of(report.result)],
    }


def _concern(concern: Concern) -> Json:
    items = [{"message": item.message, "subjects": [view.name for view in item.subjects]} for item in concern.items]
    return {"status": concern.status, "heading": concern.heading, "cite": concern.cite, "items": items}


def _has_summary(kind: Kind) -> bool:
    """A lone subject has a table only if its type chooses the columns. All its values might not fit across the page."""
    first, _ = kind.rows[0]
    return bool(kind.columns and (len(kind.rows) > 1 or first.subject.record.type.columns))


def _kind(kind: Kind) -> Json:
    return {
        "heading": kind.heading,
        "plural": kind.plural,
        "columns": [asdict(column) for column in kind.columns],
        "rows": [{"name": view.name, "status": view.status, "cells": cells} for view, cells in kind.rows],
    }


def _subject(view: SubjectView) -> Json:
    return {
        "title": view.title,
        "status": view.status,
        "inputs": view.inputs,
        "values": [
            {"heading": row.heading, "text": row.text, "cite": row.cite, "status": row.status, "message": row.message}
            for row in view.values
        ],
        "checks": [
            {"heading": row.heading, "cite": row.cite, "status": row.status, "message": row.message}
            for row in view.checks
            if row.status is not Status.PASS
        ],
    }


def _form(form: Form) -> Json:
    template = form.template
    return {
        "number": template.number,
        "title": template.title,
        "subject": heading(template.subject.name),
        "is_sheet": bool(template.lines),
        "has_map": template.has_map,
        "columns": [_entry(column) for column in template.columns],
        "heading": _filled(form.heading),
        "rows": [
            {"name": row.name, "status": row.status}
            | {"heading": _filled(row.heading), "body": _filled(row.body), "footing": _filled(row.footing)}
            for row in form.rows
        ],
        "footing": _filled(form.footing),
        "notes": template.notes,
        "signatures": template.signatures,
    }


def _entry(entry: Entry) -> Json:
    return {"label": entry.label, "number": entry.number, "sign": entry.sign, "width": entry.width}


def _filled(entries: list[Filled]) -> list[Json]:
    return [
        _entry(each.entry) | {"cells": [{"text": cell.text, "warning": cell.warning} for cell in each.cells]}
        for each in entries
    ]
