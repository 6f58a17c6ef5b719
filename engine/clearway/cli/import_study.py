"""clearway import"""

from __future__ import annotations

import io
import sys
from pathlib import Path
from typing import TYPE_CHECKING

import click

from clearway.errors import InputError, Location

if TYPE_CHECKING:
    from clearway.formats.arinc424 import NavigationData
    from clearway.importing.coded_procedures import Draft


@click.command("import")
@click.argument("file", type=Path, metavar="FILE", help="A published chart, a GIS layer, or ARINC 424 data.")
@click.option("--airport", metavar="ICAO", help="The airport, in ARINC 424.")
@click.option("--procedure", metavar="ID", help="The procedure. Leave it out to list them.")
@click.option("--airway", metavar="ID", help="An airway, in ARINC 424.")
@click.option("--between", nargs=2, metavar="FIX FIX", help="Only this part of the airway.")
@click.option("--hold", metavar="FIX", help="The holds at a fix: en route, or those of --airport.")
@click.option("--unit", metavar="ft|m", help="The unit of altitudes that do not state one.")
def import_study(
    file: Path,
    airport: str | None,
    procedure: str | None,
    airway: str | None,
    between: tuple[str, str] | None,
    hold: str | None,
    unit: str | None,
) -> None:
    """Turn a file into a study that is ready to edit, on standard output."""
    from clearway.formats.arinc424 import open_navigation_data
    from clearway.importing.charts import chart_study
    from clearway.importing.coded_airways import draft_airway
    from clearway.importing.coded_holds import draft_holds

    if unit not in (None, "ft", "m"):
        raise click.BadParameter("write ft or m", param_hint="--unit")
    if between and not airway:
        raise click.BadParameter("name the airway with --airway", param_hint="--between")
    if (airway and (airport or procedure or hold)) or (hold and procedure):
        raise click.BadParameter("ask for one airway, one holding fix or one procedure")
    data = open_navigation_data(file)
    if data and airway:
        text = _announced(draft_airway(data, airway.upper(), between and (between[0].upper(), between[1].upper())))
    elif data and hold:
        text = _announced(draft_holds(data, hold.upper(), airport and airport.upper()))
    elif data:
        text = _coded(data, airport and airport.upper(), procedure and procedure.upper())
    elif airport or procedure:
        raise InputError.at(Location(file), "--airport and --procedure are for ARINC 424 data, and this is not that")
    elif airway or hold:
        raise InputError.at(Location(file), "--airway and --hold are for ARINC 424 data, and this is not that")
    else:
        text = chart_study(file, unit)
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8")  # a study is UTF-8, whatever the terminal's code page
    sys.stdout.write(text)


def _coded(data: NavigationData, airport: str | None, procedure: str | None) -> str:
    from clearway.importing.coded_procedures import draft_procedure, procedures_at

    if not airport:
        hint = "Or name an airway with --airway, or a holding fix with --hold."
        raise InputError.at(Location(data.path), "this is ARINC 424 data: name an airport with --airport", hint)
    if not procedure:
        listed = procedures_at(data, airport)
        print(f"{airport} has {len(listed)} procedures. Choose one with --procedure.", file=sys.stderr)
        return "".join(f"{name:<8}{what}\n" for name, what in listed.items())
    return _announced(draft_procedure(data, airport, procedure))


def _announced(draft: Draft) -> str:
    print("The file could not supply:", *(f"  {item}" for item in draft.lacking), sep="\n", file=sys.stderr)
    return draft.text
