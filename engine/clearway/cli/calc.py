"""clearway calc"""

from __future__ import annotations

import json
import sys
from typing import Annotated

import typer

from clearway.cli import options
from clearway.cli.criteria_options import Depth, Kind, compiled
from clearway.cli.exits import exit_status


def calc(
    rule: Annotated[str, typer.Argument(metavar="RULE", help="A name, MODULE.NAME, or a calculator's number.")],
    ruleset: Annotated[str, typer.Option("--ruleset", metavar="R", help="An id, a short name or a folder.")],
    values: Annotated[
        list[str] | None,
        typer.Argument(metavar="[NAME=VALUE]...", help="Parameters, inputs and other rules, such as altitude=2000ft."),
    ] = None,
    unit: Annotated[str | None, typer.Option("--unit", metavar="UNIT", help="The unit of the answer.")] = None,
    ground: Annotated[
        str | None, typer.Option("--ground", metavar="ELEVATION", help="Level terrain, for a rule that searches.")
    ] = None,
    kind: Kind = None,
    depth: Depth = 3,
    as_json: options.Json = False,
) -> None:
    """Work out one rule, and show the working.

    Exit status: 0 there is an answer, 1 a check fails or the criteria do not authorize it, 2 the input cannot be used,
    3 an input is missing or the criteria give no answer.
    """
    from rich.console import Console

    from clearway.authoring.calculator import calculate
    from clearway.reporting.working_tree import WorkingTree

    chosen = compiled([ruleset], None, kind)[0]
    done = calculate(chosen, rule, values or (), unit, ground)
    for name in done.idle:
        print(f"warning: {done.entry.rule.name} does not use {name}", file=sys.stderr)
    if as_json:
        print(json.dumps(done.to_json(depth), indent=2, allow_nan=False))
    else:
        print(f"{done.answer}: {done.message}" if done.message else done.answer)
        if done.step:
            print()
            Console(highlight=False).print(WorkingTree(chosen.cite, depth).of(done.step))
    raise typer.Exit(exit_status(done.status))
