"""clearway evaluate"""

from __future__ import annotations

import sys
from collections.abc import Sequence
from pathlib import Path

import click

from clearway.cli import options
from clearway.cli.exits import exit_status, worst_exit
from clearway.json_text import RESULT_LEVELS, json_text


@click.command()
@options.studies
@options.ruleset
@options.terrain
@options.obstacles
@click.option("--out", type=Path, metavar="DIR", help="Write the report here. Several studies get a folder each.")
@options.as_json
@options.jobs
@options.scheduler
def evaluate(
    studies: Sequence[Path],
    ruleset: str | None,
    terrain: Sequence[Path],
    obstacles: Sequence[Path],
    out: Path | None,
    as_json: bool,
    jobs: int | None,
    scheduler: str | None,
) -> None:
    """Evaluate studies: each minimum altitude, what controls it, and the checks.

    Exit status: 0 complies, 1 a check fails or awaits approval, 2 the input cannot be used, 3 something is incomplete
    or not assessed. With several studies or a folder, this prints a line for each, or with --json a list; and with
    --out it writes a summary page, and skips the studies whose reports are up to date.
    """
    if len(studies) == 1 and not studies[0].is_dir() and not scheduler:
        sys.exit(_one(studies[0], ruleset, terrain, obstacles, out, as_json))

    from clearway.batch import inventory, pages
    from clearway.batch.jobs import evaluate_one
    from clearway.batch.workers import Workers
    from clearway.cli import batches

    workers = Workers(jobs, scheduler)
    found, shared = batches.studies_in(studies, workers), batches.options_of(ruleset, terrain, obstacles)
    names = inventory.folder_names(found)
    work = [(shared, study, out and out.resolve() / name) for study, name in zip(found, names, strict=True)]
    outcomes = batches.run_all(workers, evaluate_one, work, "Evaluating")
    exits = [batches.exit_of(outcome) for outcome in outcomes]
    if as_json:
        print(json_text([each.document for each in outcomes if each.document], RESULT_LEVELS + 1))
    else:
        batches.print_outcomes(outcomes)
    if out:
        pages.write_summary(out, outcomes, names)
        unchanged = sum(outcome.unchanged for outcome in outcomes)
        print(f"The summary is {out / pages.SUMMARY}. {unchanged} of {len(found)} were up to date.", file=sys.stderr)
    sys.exit(worst_exit(exits))


def _one(
    study: Path,
    ruleset: str | None,
    terrain: Sequence[Path],
    obstacles: Sequence[Path],
    out: Path | None,
    as_json: bool,
) -> int:
    from clearway.evaluation.entry import evaluate as evaluate_study

    result = evaluate_study(study, ruleset, terrain=terrain or None, obstacles=obstacles or None)
    if as_json:
        print(json_text(result.to_json(), RESULT_LEVELS))
    else:
        from clearway.reporting.terminal import print_result

        print_result(result)
    if out:
        from clearway.reporting.package import PAGE, write_report

        for name, path in write_report(result, out).items():
            print(f"{name} was not as Clearway wrote it, so it is kept as {path}", file=sys.stderr)
        print(f"The report is {out / PAGE}, with the PDF and the exports beside it.", file=sys.stderr)
    return exit_status(result.status)
