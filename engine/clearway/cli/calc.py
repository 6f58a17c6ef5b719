"""clearway calc"""

from __future__ import annotations

import json
import sys
from collections.abc import Sequence

import click

from clearway.cli import options
from clearway.cli.criteria_options import compiled
from clearway.cli.exits import exit_status


@click.command()
@click.argument("rule", metavar="RULE", help="A name, MODULE.NAME, or a calculator's number.")
@click.option("--ruleset", required=True, metavar="R", help="An id, a short name or a folder.")
@click.argument(
    "values", nargs=-1, metavar="[NAME=VALUE]...", help="Parameters, inputs and other rules, such as altitude=2000ft."
)
@click.option("--unit", metavar="UNIT", help="The unit of the answer.")
@click.option("--ground", metavar="ELEVATION", help="Level terrain, for a rule that searches.")
@options.kind
@options.depth(3)
@options.as_json
def calc(
    rule: str,
    ruleset: str,
    values: Sequence[str],
    unit: str | None,
    ground: str | None,
    kind: str | None,
    depth: int,
    as_json: bool,
) -> None:
    """Work out one rule, and show the working.

    Exit status: 0 there is an answer, 1 a check fails or the criteria do not authorize it, 2 the input cannot be used,
    3 an input is missing or the criteria give no answer.
    """
    from rich.console import Console

    from clearway.authoring.calculator import calculate
    from clearway.reporting.working_tree import WorkingTree

    chosen = compiled([ruleset], (), kind)[0]
    done = calculate(chosen, rule, values, unit, ground)
    for name in done.idle:
        print(f"warning: {done.entry.rule.name} does not use {name}", file=sys.stderr)
    if as_json:
        print(json.dumps(done.to_json(depth), indent=2, allow_nan=False))
    else:
        print(f"{done.answer}: {done.message}" if done.message else done.answer)
        if done.step:
            print()
            Console(highlight=False).print(WorkingTree(chosen.cite, depth).of(done.step))
    sys.exit(exit_status(done.status))
