"""clearway import"""

from __future__ import annotations

import io
import sys
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from clearway.errors import InputError, Location

if TYPE_CHECKING:
    from clearway.formats.arinc424 import NavigationData


def import_study(
    file: Annotated[Path, typer.Argument(metavar="FILE", help="A published chart, a GIS layer, or ARINC 424 data.")],
    airport: Annotated[str | None, typer.Option("--airport", metavar="ICAO", help="The airport, in ARINC 424.")] = None,
    procedure: Annotated[
        str | None, typer.Option("--procedure", metavar="ID", help="The procedure. Leave it out to list them.")
    ] = None,
    unit: Annotated[
        str | None, typer.Option("--unit", metavar="ft|m", help="The unit of altitudes that do not state one.")
    ] = None,
) -> None:
    """Turn a file into a study that is ready to edit, on standard output."""
    from clearway.formats.arinc424 import open_navigation_data
    from clearway.importing.charts import chart_study

    if unit not in (None, "ft", "m"):
        raise typer.BadParameter("write ft or m", param_hint="--unit")
    if data := open_navigation_data(file):
        text = _coded(data, airport and airport.upper(), procedure and procedure.upper())
    elif airport or procedure:
        raise InputError.at(Location(file), "--airport and --procedure are for ARINC 424 data, and this is not that")
    else:
        text = chart_study(file, unit)
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8")  # a study is UTF-8, whatever the terminal's code page
    sys.stdout.write(text)


def _coded(data: NavigationData, airport: str | None, procedure: str | None) -> str:
    from clearway.importing.coded_procedures import draft_procedure, procedures_at

    if not airport:
        raise InputError.at(Location(data.path), "this is ARINC 424 data: name an airport with --airport")
    if not procedure:
        listed = procedures_at(data, airport)
        print(f"{airport} has {len(listed)} procedures. Choose one with --procedure.", file=sys.stderr)
        return "".join(f"{name:<8}{what}\n" for name, what in listed.items())
    draft = draft_procedure(data, airport, procedure)
    print("The file could not supply:", *(f"  {item}" for item in draft.lacking), sep="\n", file=sys.stderr)
    return draft.text
