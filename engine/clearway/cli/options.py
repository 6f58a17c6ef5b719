"""Options that several commands share."""

from __future__ import annotations

from pathlib import Path
from typing import Annotated

import typer

Study = Annotated[Path, typer.Argument(metavar="STUDY", help="A study file.")]
Ruleset = Annotated[
    str | None, typer.Option("--ruleset", metavar="R", help="An id, a short name or a folder, in place of the study's.")
]
Terrain = Annotated[
    list[Path] | None,
    typer.Option(
        "--terrain", metavar="PATH", help="A terrain file or folder, in place of the study's. May be repeated."
    ),
]
Obstacles = Annotated[
    list[Path] | None,
    typer.Option("--obstacles", metavar="PATH", help="An obstacle file, in place of the study's. May be repeated."),
]
Json = Annotated[bool, typer.Option("--json", help="Print JSON.")]
Studies = Annotated[list[Path], typer.Argument(metavar="STUDY...", help="Study files, or folders of them.")]
Jobs = Annotated[
    int | None, typer.Option("--jobs", metavar="N", min=1, help="How many processes to use. The default is all cores.")
]
Scheduler = Annotated[
    str | None,
    typer.Option("--scheduler", metavar="ADDRESS", help="Send the work to a Dask cluster that sees the same files."),
]
