"""clearway compare"""

from __future__ import annotations

import sys
from collections.abc import Sequence
from pathlib import Path

import click

from clearway.cli import options
from clearway.cli.exits import exit_status, worst_exit
from clearway.errors import InputError, did_you_mean


@click.command()
@options.study
@click.option(
    "--ruleset",
    "rulesets",
    multiple=True,
    required=True,
    metavar="R",
    help="Give two or more. The others are set against the first.",
)
@click.option(
    "--value",
    "values",
    multiple=True,
    metavar="NAME",
    help="A reported value, in place of the leading one. May be repeated.",
)
@options.terrain
@options.obstacles
def compare(
    study: Path, rulesets: Sequence[str], values: Sequence[str], terrain: Sequence[Path], obstacles: Sequence[Path]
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
    for name in values:
        if name not in reported:
            hint = did_you_mean(name, reported) or f"The values are: {', '.join(reported)}."
            raise InputError.at(None, f"no ruleset reports a value '{name}' for this study", hint)
    print_comparison(results, values)
    sys.exit(worst_exit(exit_status(result.status) for result in results))
