"""The CSV edition of the FAA Digital Obstacle File."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from clearway.earth.geodesy import Flags, Floats
from clearway.formats import obstacle_tables
from clearway.formats.archives import DataFile
from clearway.formats.dof import HORIZONTAL_ACCURACY, VERTICAL_ACCURACY
from clearway.formats.obstacle_kinds import kind_of
from clearway.formats.tables import Cell, Table, cell_text
from clearway.language.units import FOOT
from clearway.obstacles.obstacle_set import ObstacleSet

_COLUMNS = {
    "id": "OAS",
    "latitude": "LATDEC",
    "longitude": "LONDEC",
    "elevation_ft": "AMSL",
    "height_ft": "AGL",
    "type": "TYPE",
}
_TYPES = {"OAS": "O", "TYPE": "O", "ACCURACY": "O", "LATDEC": "f8", "LONDEC": "f8", "AGL": "i4", "AMSL": "i4"}


def is_csv_edition(headings: Sequence[str]) -> bool:
    return _TYPES.keys() <= set(headings)


def read_as_published(file: DataFile) -> ObstacleSet | None:
    """A quick way through a faultless file. None leaves it to the table reader, which copes or names the fault."""
    headings = file.opening().partition("\n")[0].strip().split(",")
    if not is_csv_edition(headings) or len(lines := file.text().strip().split("\n")) < 2:
        return None
    try:
        layout = np.dtype([(name, _TYPES.get(name, "U1")) for name in headings])
        rows = np.loadtxt(lines[1:], dtype=layout, delimiter=",", quotechar='"', comments=None, ndmin=1)
    except ValueError:
        return None
    latitude, longitude, elevation = rows["LATDEC"], rows["LONDEC"], rows["AMSL"] * FOOT
    accuracies, is_code = _accuracies(rows["ACCURACY"].tolist())
    sound = (abs(latitude) <= 90) & (abs(longitude) <= 180) & (latitude != 0) & (rows["AGL"] >= 0) & is_code
    if (
        len(rows) != len(lines) - 1
        or not (sound & (elevation > -200) & (elevation < obstacle_tables.HIGHEST_TOP)).all()
    ):
        return None
    types = [name.strip() for name in rows["TYPE"].tolist()]
    return ObstacleSet.of(
        [number.strip() for number in rows["OAS"].tolist()],
        longitude,
        latitude,
        elevation,
        height=rows["AGL"] * FOOT,
        description=types,
        kind=list(map(kind_of, types)),
        horizontal_accuracy=accuracies[:, 0],
        vertical_accuracy=accuracies[:, 1],
    )


def read_table(table: Table) -> ObstacleSet:
    cells = table.column(table.headings.index("ACCURACY"))
    accuracies, is_code = _accuracies(cells)
    table.refuse((row, f"'{cells[row]}' is not an accuracy code") for row in np.flatnonzero(~is_code).tolist())
    obstacles = obstacle_tables.read_table(table, _COLUMNS, None)
    return replace(obstacles, horizontal_accuracy=accuracies[:, 0], vertical_accuracy=accuracies[:, 1])


def _accuracies(cells: Sequence[Cell]) -> tuple[Floats, Flags]:
    """Rows of horizontal and vertical accuracy from codes such as 4D, and which cells are codes."""
    places = {cell: place for place, cell in enumerate(dict.fromkeys(cells))}
    codes = [re.fullmatch("([1-9]?) *([A-I]?)", cell_text(cell)) for cell in places]
    metres = [(HORIZONTAL_ACCURACY[c[1] or " "], VERTICAL_ACCURACY[c[2] or " "]) if c else (-1, -1) for c in codes]
    rows = np.array(metres, dtype=float).reshape(-1, 2)[[places[cell] for cell in cells]]
    return rows, rows[:, 0] != -1
