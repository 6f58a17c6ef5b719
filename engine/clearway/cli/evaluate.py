"""clearway evaluate"""

from __future__ import annotations

import json
from pathlib import Path
from typing import Annotated

import typer

from clearway.cli import options
from clearway.cli.exits import UNUSABLE_INPUT, exit_status, report_problems, worst_exit
from clearway.errors import InputError


def evaluate(
    studies: Annotated[list[Path], typer.Argument(metavar="STUDY...", help="Study files.")],
    ruleset: options.Ruleset = None,
    terrain: options.Terrain = None,
    obstacles: options.Obstacles = None,
    as_json: options.Json = False,
) -> None:
    """Evaluate studies: each minimum altitude, what controls it, and the checks.

    Exit status: 0 complies, 1 a check fails or awaits approval, 2 the input cannot be used, 3 something is incomplete
    or not assessed. With several studies, --json prints a list.
    """
    from clearway.evaluation.entry import evaluate as evaluate_study

    exits, documents = [], []
    for study in studies:
        try:
            result = evaluate_study(study, ruleset, terrain=terrain or None, obstacles=obstacles or None)
        except InputError as error:
            report_problems(error)
            exits.append(UNUSABLE_INPUT)
            continue
        exits.append(exit_status(result.status))
        if as_json:
            documents.append(result.to_json())
        else:
            from clearway.reporting.terminal import print_result

            print_result(result)
    if as_json and (documents or len(studies) > 1):
        print(json.dumps(documents if len(studies) > 1 else documents[0], indent=2, allow_nan=False))
    raise typer.Exit(worst_exit(exits))
