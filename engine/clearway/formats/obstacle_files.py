"""Obstacles from any supported file, folder or archive."""

from __future__ import annotations

from collections.abc import Mapping
from functools import partial
from pathlib import Path

from clearway.errors import InputError, Location
from clearway.formats import delimited, dof, dof_csv, obstacle_tables, xlsx
from clearway.formats.aixm_obstacles import read_vertical_structures
from clearway.formats.archives import DataFile, data_files
from clearway.formats.obstacle_columns import names_a_position, stated_field
from clearway.formats.quantities import parse_unit
from clearway.formats.vector_files import open_vectors
from clearway.formats.xml_tree import XmlTree
from clearway.language.units import Unit
from clearway.obstacles.obstacle_set import ObstacleSet

_OLD_WORKBOOK = b"\xd0\xcf\x11\xe0"


def read_obstacles(
    path: Path | str, *, columns: Mapping[str, str] | None = None, unit: str | None = None
) -> ObstacleSet:
    """Every obstacle, or an InputError: none is ever skipped.

    `columns` maps a field to the file's heading for it, as in {"elevation": "Z"}. `unit` is for lengths that have none.
    """
    _check_options(Path(path), columns or {}, unit)
    sets, change_files = [], []
    currency_dates: list[str] = []
    for file in data_files(Path(path)):
        if dof.is_change_file(file):
            change_files.append(file)
        elif dof.is_fixed_width(file):
            sets.append(dof.read_fixed_width(file))
            currency_dates += filter(None, [dof.currency_date(file)])
        else:
            sets += _read(file, columns or {}, unit)
    for file in change_files:
        dof.refuse_unless_applied(file, currency_dates)
    obstacles = ObstacleSet.joined(sets)
    if not len(obstacles):
        raise InputError.at(
            Location(Path(path)), "It lists no obstacles.", "If there are none, write obstacles: [] in the study."
        )
    return obstacles


def _check_options(path: Path, columns: Mapping[str, str], unit: str | None) -> None:
    for key in columns:
        stated_field(key)
    try:
        parse_unit(unit or "m", Unit.parse("m"))
    except ValueError:
        raise InputError.at(Location(path), f"The unit stated for this file, '{unit}', is not ft or m.") from None


def _read(file: DataFile, columns: Mapping[str, str], unit: str | None) -> list[ObstacleSet]:
    if file.content.startswith(_OLD_WORKBOOK) or ".ods" in file.path.parent.suffix:
        raise file.error("This kind of workbook is not read.", "Save it as .xlsx or .csv, without a password.")
    if published := dof_csv.read_as_published(file):
        return [published]
    vectors = open_vectors(file)
    if isinstance(vectors, XmlTree):
        return [read_vertical_structures(vectors)]
    if vectors is not None:
        return [obstacle_tables.read_layer(layer, columns, unit) for layer in vectors if layer]
    is_header = partial(names_a_position, columns=columns)
    if file.is_workbook:
        tables = xlsx.read_tables(file, is_header)
    else:
        tables = list(filter(None, [delimited.read_table(file, is_header)]))
    if not tables:
        hint = "The plainest header is id,latitude,longitude,elevation_ft. The study can name others under `columns`."
        raise file.error("No header row names a latitude and a longitude.", hint)
    return [
        dof_csv.read_table(table)
        if dof_csv.is_csv_edition(table.headings)
        else obstacle_tables.read_table(table, columns, unit)
        for table in tables
    ]
