"""clearway criteria new and schema"""

from __future__ import annotations

from pathlib import Path
from typing import Annotated

import typer

from clearway.cli.criteria_options import Kind, Rulesets, compiled


def new(
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="A new folder, whose name becomes the id.")],
    extends: Annotated[str, typer.Option("--extends", metavar="R", help="The ruleset whose rules it inherits.")],
    kind: Kind = None,
) -> None:
    """Start a ruleset of your own, with one commented override and its example."""
    from clearway.authoring.new_ruleset import write_ruleset

    for path in write_ruleset(folder, compiled([extends], None, kind)[0]):
        print(f"Wrote {path}")
    print("Edit the files, then run `clearway criteria lint` and `clearway criteria test` on the folder.")


def schema(
    out: Annotated[Path, typer.Option("--out", metavar="DIR", help="The folder to write them to.")],
    rulesets: Rulesets = None,
) -> None:
    """Write the JSON Schemas with which an editor completes and checks studies and rule files."""
    from clearway.authoring.compiled import editions_named
    from clearway.authoring.study_schemas import write_schemas

    for path in write_schemas(editions_named(rulesets or ()), out):
        print(f"Wrote {path}")
