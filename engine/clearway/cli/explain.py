"""clearway explain"""

from __future__ import annotations

from typing import Annotated

import typer

from clearway.cli import options


def explain(
    study: options.Study,
    subject: Annotated[str, typer.Argument(metavar="SUBJECT", help="The name of a sector, a segment or the like.")],
    value: Annotated[
        str | None, typer.Argument(metavar="[VALUE]", help="A value, a check, or any rule named in a tree.")
    ] = None,
    depth: Annotated[int, typer.Option("--depth", min=0, metavar="N", help="How many levels to work out.")] = 3,
    ruleset: options.Ruleset = None,
    terrain: options.Terrain = None,
    obstacles: options.Obstacles = None,
) -> None:
    """Show how a value or a check was worked out: its formula, paragraph and inputs, and which case applied.

    Without VALUE, the subject's leading value is explained.
    """
    from clearway.evaluation.entry import evaluate
    from clearway.reporting.explanation import print_explanation

    result = evaluate(study, ruleset, terrain=terrain or None, obstacles=obstacles or None)
    print_explanation(result, subject, value, depth)
