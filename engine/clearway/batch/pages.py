"""The pages that sum up a batch, and the impact of proposed obstacles."""

from __future__ import annotations

import json
from collections import Counter
from pathlib import Path
from typing import Any
from urllib.parse import quote

from clearway import __version__
from clearway.batch.jobs import Outcome
from clearway.evaluation.status import Status
from clearway.impact.assessment import LOWEST, Proposal
from clearway.impact.effects import Effect
from clearway.reporting.html_page import plain_page
from clearway.reporting.package import PAGE
from clearway.reporting.package_folder import replace_package
from clearway.reporting.provenance import today
from clearway.reporting.wording import LIMITS_OF_USE

SUMMARY, IMPACT = "index.html", "impact.html"


def worst_first(outcomes: list[Outcome]) -> list[int]:
    order = [None, *map(str, Status)]
    return sorted(range(len(outcomes)), key=lambda place: order.index(outcomes[place].status))


def write_summary(folder: Path, outcomes: list[Outcome], names: list[str]) -> None:
    rows = [(outcomes[place], f"{quote(names[place])}/{PAGE}") for place in worst_first(outcomes)]
    counts = Counter(outcome.status for outcome, _ in rows)
    replace_package(folder, {SUMMARY: _page("html/summary.html.j2", rows=rows, counts=counts)})


def impact_json(proposals: list[Proposal], outcomes: list[Outcome]) -> dict[str, Any]:
    studies = [
        {"file": each.file, "name": each.name, "kind": each.kind, "ruleset": each.ruleset, "status": each.status}
        | ({"problems": [str(problem) for problem in each.problems]} if each.problems else {})
        for each in outcomes
    ]
    return {"format": 1, "obstacles": [proposal.to_json() for proposal in proposals], "studies": studies}


def write_impact(folder: Path, proposals: list[Proposal], outcomes: list[Outcome], inputs: list[Path]) -> None:
    rows = [(outcomes[place], None) for place in worst_first(outcomes)]
    page = _page("html/impact.html.j2", proposals=proposals, rows=rows, change=change, feet=feet, limit=limit)
    document = json.dumps(impact_json(proposals, outcomes), indent=2) + "\n"
    replace_package(folder, {IMPACT: page, "impact.json": document.encode()}, inputs)


def _page(template: str, **values: Any) -> bytes:
    return plain_page(
        template, date=today(), version=__version__, limits_of_use=LIMITS_OF_USE, path=Path, **values
    ).encode()


def feet(elevation: float) -> str:
    return f"{round(elevation, 1):,.10g} ft"


def limit(proposal: Proposal) -> str:
    if proposal.harmless is None:
        return "no limit"
    return "none" if proposal.harmless == LOWEST else feet(proposal.harmless)


def change(effect: Effect) -> str:
    def shown(figure: float | str | None) -> str:
        if figure is None or isinstance(figure, str):
            return figure or "none"
        return f"{'at least ' * effect.is_bound}{round(figure, 2):,.10g} {effect.unit or ''}".rstrip()

    return f"{effect.rule.replace('_', ' ')}: {shown(effect.before)} to {shown(effect.after)}"
