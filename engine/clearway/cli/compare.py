"""clearway compare"""

from __future__ import annotations

from typing import Annotated

import typer

from clearway.cli import options
from clearway.cli.exits import exit_status, worst_exit
from clearway.errors import InputError, did_you_mean


def compare(
    study: options.Study,
    rulesets: Annotated[
        list[str],
        typer.Option("--ruleset", metavar="R", help="Give two or more. The others are set against the first."),
    ],
    values: Annotated[
        list[str] | None,
        typer.Option("--value", metavar="NAME", help="A reported value, in place of the leading one. May be repeated."),
    ] = None,
    terrain: options.Terrain = None,
    obstacles: options.Obstacles = None,
) -> None:
    """Evaluate a study under several rulesets, and show the rule and paragraphs behind each difference.

    The exit status is the worst that `evaluate` would give.
    """
    from clearway.evaluation.entry import evaluate
    from clearway.reporting.comparison import print_comparison

    if len(rulesets) < 2:
        raise InputError.at(None, "there is nothing to compare: give --ruleset two or more times")
    results = [evaluate(study, each, terrain=terrain or None, obstacles=obstacles or None) for each in rulesets]
    reported = dict.fromkeys(name for result in results for subject in result.subjects for name in subject.values)
    for name in values or ():
        if name not in reported:
            hint = did_you_mean(name, reported) or f"The values are: {', '.join(reported)}."
            raise InputError.at(None, f"no ruleset reports a value '{name}' for this study", hint)
    print_comparison(results, values or ())
    raise typer.Exit(worst_exit(exit_status(result.status) for result in results))
