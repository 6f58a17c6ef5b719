"""clearway impact"""

from __future__ import annotations

import json
import sys
from collections.abc import Sequence
from functools import reduce
from pathlib import Path
from typing import TYPE_CHECKING

import click

from clearway.cli import options
from clearway.cli.criteria_options import counted
from clearway.cli.exits import COMPLIES, FAILS, UNFINISHED, UNUSABLE_INPUT, worst_exit

if TYPE_CHECKING:
    from clearway.impact.assessment import Proposal

_STUDIES_PER_JOB = 25
_MOST_NAMED = 5


@click.command()
@options.studies
@click.option(
    "--proposed", type=Path, required=True, metavar="FILE", help="The proposed obstacles, in any obstacle format."
)
@options.ruleset
@options.terrain
@options.obstacles
@click.option("--out", type=Path, metavar="DIR", help="Write the report here.")
@options.as_json
@options.jobs
@options.scheduler
def impact(
    studies: Sequence[Path],
    proposed: Path,
    ruleset: str | None,
    terrain: Sequence[Path],
    obstacles: Sequence[Path],
    out: Path | None,
    as_json: bool,
    jobs: int | None,
    scheduler: str | None,
) -> None:
    """Show what each proposed obstacle changes, and how high it could be without changing anything.

    Exit status: 0 nothing changes, 1 something does, 2 an input cannot be used, 3 nothing is seen to change, but a
    study that may be affected is incomplete or not assessed.
    """
    from clearway.batch import pages
    from clearway.batch.jobs import assess_some
    from clearway.batch.workers import Workers
    from clearway.cli import batches
    from clearway.formats.obstacle_files import read_obstacles

    workers, listing = Workers(jobs, scheduler), read_obstacles(proposed)
    found, shared = batches.studies_in(studies, workers), batches.options_of(ruleset, terrain, obstacles)
    size = min(-(-len(found) // workers.count), _STUDIES_PER_JOB)
    work = [(shared, found[first : first + size], listing) for first in range(0, len(found), size)]
    parts = batches.run_all(workers, assess_some, work, "Assessing")
    outcomes = [outcome for some, _ in parts for outcome in some]
    proposals = [reduce(lambda a, b: a.merged(b), same) for same in zip(*(each for _, each in parts), strict=True)]
    exits = [UNUSABLE_INPUT for outcome in outcomes if batches.exit_of(outcome) == UNUSABLE_INPUT]
    for proposal in proposals:
        proposal.unsure_in += [outcome.file for outcome in outcomes if outcome.status is None]
        exits.append(FAILS if proposal.effects else UNFINISHED if proposal.unsure_in else COMPLIES)
    if as_json:
        print(json.dumps(pages.impact_json(proposals, outcomes), indent=2, allow_nan=False))
    else:
        _print(proposals)
    if out:
        pages.write_impact(out, proposals, outcomes, [proposed, *found])
        print(f"The report is {out / pages.IMPACT}.", file=sys.stderr)
    sys.exit(worst_exit(exits))


def _print(proposals: list[Proposal]) -> None:
    from rich.text import Text

    from clearway.batch.pages import change, feet, limit
    from clearway.reporting.terminal import console
    from clearway.reporting.wording import titled

    out = console()
    for proposal in proposals:
        verdict = (counted(len(proposal.effects), "change"), "bold red") if proposal.effects else ("no change", "green")
        head = f" at {proposal.position}, {feet(proposal.elevation)}: "
        out.print(
            Text.assemble((proposal.id, "bold"), head, verdict, f". Highest harmless elevation: {limit(proposal)}")
        )
        for effect in proposal.effects:
            out.print(f"  {effect.study}, {titled(effect.kind, effect.subject)}: {change(effect)} ({effect.cite})")
        if (first := proposal.limited_by) and not proposal.effects:
            out.print(f"  limited by {first.study}, {titled(first.kind, first.subject)} ({first.cite})", style="dim")
    if unsure := list(dict.fromkeys(name for proposal in proposals for name in proposal.unsure_in)):
        more = f" and {len(unsure) - _MOST_NAMED} more" if len(unsure) > _MOST_NAMED else ""
        names = ", ".join(unsure[:_MOST_NAMED]) + more
        out.print(f"There may be other effects, because these studies are not complete: {names}.", style="yellow")
