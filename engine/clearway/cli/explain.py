"""clearway explain"""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

import click

from clearway.cli import options


@click.command()
@options.study
@click.argument("subject", metavar="SUBJECT", help="The name of a sector, a segment or the like.")
@click.argument("value", required=False, metavar="[VALUE]", help="A value, a check, or any rule named in a tree.")
@options.depth(3)
@options.ruleset
@options.terrain
@options.obstacles
def explain(
    study: Path,
    subject: str,
    value: str | None,
    depth: int,
    ruleset: str | None,
    terrain: Sequence[Path],
    obstacles: Sequence[Path],
) -> None:
    """Show how a value or a check was worked out: its formula, paragraph and inputs, and which case applied.

    Without VALUE, the subject's leading value is explained.
    """
    from clearway.evaluation.entry import evaluate
    from clearway.reporting.explanation import print_explanation

    result = evaluate(study, ruleset, terrain=terrain or None, obstacles=obstacles or None)
    print_explanation(result, subject, value, depth)
