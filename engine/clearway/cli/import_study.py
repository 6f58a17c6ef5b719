"""clearway import"""

from __future__ import annotations

import io
import sys
from pathlib import Path
from typing import Annotated

import typer


def import_study(
    file: Annotated[Path, typer.Argument(metavar="FILE", help="A published chart or a GIS layer of areas.")],
    unit: Annotated[
        str | None, typer.Option("--unit", metavar="ft|m", help="The unit of altitudes that do not state one.")
    ] = None,
) -> None:
    """Turn a file into a study that is ready to edit, on standard output."""
    from clearway.study.chart_import import chart_study

    if unit not in (None, "ft", "m"):
        raise typer.BadParameter("write ft or m", param_hint="--unit")
    text = chart_study(file, unit)
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8")  # a study is UTF-8, whatever the terminal's code page
    sys.stdout.write(text)
