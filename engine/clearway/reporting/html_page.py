"""The report as one page that works offline."""

from __future__ import annotations

import base64
import hashlib
import json
from typing import Any

from clearway.reporting.map_svg import caption, drawing_of, legend, map_svg
from clearway.reporting.profile_svg import profile_sheets
from clearway.reporting.report import Report
from clearway.reporting.templates import render
from clearway.reporting.working_data import WorkingData
from clearway.shipped import REPORTS

_SCRIPTS = ("working.js", "map.js", "page.js")


def html_page(report: Report) -> str:
    """Its policy lets nothing run or load but its own script, style and pictures."""
    style, script = _asset("report.css"), "\n".join(map(_asset, _SCRIPTS))
    working, drawing = WorkingData(report.result), drawing_of(report)
    policy = (
        f"default-src 'none'; img-src data:; style-src '{_digest(style)}'; script-src '{_digest(script)}'; "
        "base-uri 'none'; form-action 'none'"
    )
    return render(
        "html/report.html.j2",
        report=report,
        policy=policy,
        style=style,
        script=script,
        step_numbers=working.numbers,
        working=json.dumps(working.as_json(), separators=(",", ":")).replace("<", "\\u003c"),
        drawing=drawing,
        map=map_svg(report, interactive=True),
        profiles=profile_sheets(report, "inherit"),
        legend=legend(drawing) if drawing else [],
        caption=caption(drawing) if drawing else "",
    )


def plain_page(template: str, **values: Any) -> str:
    """A page in the report's style, with no script."""
    style = _asset("report.css")
    policy = f"default-src 'none'; img-src data:; style-src '{_digest(style)}'; base-uri 'none'; form-action 'none'"
    return render(template, style=style, policy=policy, **values)


def _asset(name: str) -> str:
    return (REPORTS / "html" / name).read_text(encoding="utf-8")


def _digest(text: str) -> str:
    return f"sha256-{base64.b64encode(hashlib.sha256(text.encode()).digest()).decode()}"
