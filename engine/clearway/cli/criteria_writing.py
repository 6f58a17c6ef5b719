"""clearway criteria new and schema"""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

import click

from clearway.cli import options
from clearway.cli.criteria_options import compiled


@click.command()
@click.argument("folder", type=Path, metavar="DIR", help="A new folder, whose name becomes the id.")
@click.option("--extends", required=True, metavar="R", help="The ruleset whose rules it inherits.")
@options.kind
def new(folder: Path, extends: str, kind: str | None) -> None:
    """Start a ruleset of your own, with one commented override and its example."""
    from clearway.authoring.new_ruleset import write_ruleset

    for path in write_ruleset(folder, compiled([extends], (), kind)[0]):
        print(f"Wrote {path}")
    print("Edit the files, then run `clearway criteria lint` and `clearway criteria test` on the folder.")


@click.command()
@click.option("--out", type=Path, required=True, metavar="DIR", help="The folder to write them to.")
@options.rulesets
def schema(out: Path, rulesets: Sequence[str]) -> None:
    """Write the JSON Schemas with which an editor completes and checks studies and rule files."""
    from clearway.authoring.compiled import editions_named
    from clearway.authoring.study_schemas import write_schemas

    for path in write_schemas(editions_named(rulesets), out):
        print(f"Wrote {path}")
