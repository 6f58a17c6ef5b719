"""What the commands that take many studies share."""

from __future__ import annotations

import sys
import uuid
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import TypeVar

from rich import box
from rich.console import Console
from rich.progress import MofNCompleteColumn, Progress
from rich.table import Table
from rich.text import Text

from clearway.batch.inventory import find_studies
from clearway.batch.jobs import Options, Outcome
from clearway.batch.pages import worst_first
from clearway.batch.workers import Workers
from clearway.cli.exits import UNUSABLE_INPUT, exit_status, report_problems
from clearway.errors import InputError
from clearway.evaluation.status import Status
from clearway.reporting.terminal import console, status_text
from clearway.rulesets.editions import find_edition

Item = TypeVar("Item")
Done = TypeVar("Done")


def studies_in(arguments: Sequence[Path], workers: Workers) -> list[Path]:
    studies, others = find_studies(list(arguments))
    for other in others:
        print(f"{other} is not a study, and is passed over.", file=sys.stderr)
    return [study.resolve() for study in studies] if workers.scheduler else studies


def options_of(ruleset: str | None, terrain: Sequence[Path], obstacles: Sequence[Path]) -> Options:
    """A worker may run in another folder, so paths are made absolute."""
    named = find_edition(ruleset).folder.resolve() if ruleset else None
    grounds, towers = ([path.resolve() for path in paths] if paths else None for paths in (terrain, obstacles))
    return Options(uuid.uuid4().hex, named, grounds, towers)


def run_all(workers: Workers, job: Callable[[Item], Done], items: Sequence[Item], doing: str) -> list[Done]:
    """The outcomes in the order of the items, with a progress bar on a terminal."""
    errors = Console(stderr=True)
    columns = (*Progress.get_default_columns(), MofNCompleteColumn())
    with Progress(*columns, console=errors, transient=True, disable=not errors.is_terminal) as progress:
        done = dict(progress.track(workers.run(job, items), total=len(items), description=doing))
    return [done[place] for place in range(len(items))]


def exit_of(outcome: Outcome) -> int:
    """Says on standard error why a study could not be used."""
    for name, path in outcome.kept.items():
        print(f"{name} was not as Clearway wrote it, so it is kept as {path}", file=sys.stderr)
    if outcome.status is None:
        report_problems(InputError(*outcome.problems))
        return UNUSABLE_INPUT
    return exit_status(Status(outcome.status))


def print_outcomes(outcomes: list[Outcome]) -> None:
    table = Table(box=box.SIMPLE_HEAD, pad_edge=False)
    for heading in ("Study", "File", "Ruleset", "Status", "Checks"):
        table.add_column(heading, overflow="fold")
    for outcome in (outcomes[place] for place in worst_first(outcomes)):
        status = status_text(Status(outcome.status)) if outcome.status else Text("cannot be used", "bold red")
        counts = ", ".join(f"{count} {status}" for status, count in outcome.counts.items())
        table.add_row(outcome.name, outcome.file, outcome.ruleset, status, counts)
    console().print(table)
