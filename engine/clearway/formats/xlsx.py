"""Excel workbooks. Every sheet is read, hidden sheets and rows too."""

from __future__ import annotations

import io
import warnings
from typing import Any

from clearway.errors import InputError, Location
from clearway.formats import tables
from clearway.formats.archives import DataFile
from clearway.formats.tables import Cell, HeaderTest, Row, Table

_UNCALCULATED = "a formula with no saved result"


def read_tables(file: DataFile, is_header: HeaderTest) -> list[Table]:
    """A table for each sheet that has a header. A sheet of notes is passed over; one of data is not."""
    found = []
    sheets = _sheets(file)
    headers = {name: tables.find_header(rows, is_header) for name, rows in sheets.items()}
    if not any(headers.values()):
        return []
    for name, rows in sheets.items():
        header = headers[name]
        for number, row in enumerate(rows[: header[0] if header else None], 1):
            if tables.looks_like_data(row):
                message = f"Sheet '{name}': this row of data has no header above it that names a position."
                raise file.error(message, "Add the header, or remove what is not an obstacle.", number)
        if header:
            found.append(_table(file, name, rows, *header))
    return found


def _table(file: DataFile, name: str, rows: list[Row], header_row: int, headings: list[str]) -> Table:
    kept = [
        index for index in range(header_row + 1, len(rows)) if not tables.is_furniture(rows[index], rows[header_row])
    ]
    body = [(*rows[index], *[""] * (len(headings) - len(rows[index]))) for index in kept]
    location = Location(file.path, header_row + 1)
    return Table(location, headings, body, lambda row: (Location(file.path, kept[row] + 1), f"Sheet '{name}'"))


def _sheets(file: DataFile) -> dict[str, list[Row]]:
    import openpyxl

    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            values, formulas = (
                openpyxl.load_workbook(io.BytesIO(file.content), read_only=True, data_only=results, keep_links=False)
                for results in (True, False)
            )
            return {sheet.title: _rows(file, sheet, formulas[sheet.title]) for sheet in values.worksheets}
    except InputError:
        raise
    except Exception as error:  # openpyxl passes on whatever its parsers raise
        raise file.error(f"The workbook is damaged: {str(error).partition(chr(10))[0]}") from None


def _rows(file: DataFile, values: Any, formulas: Any) -> list[Row]:
    # Some programs state too small a size for the sheet, which would lose rows.
    values.reset_dimensions()
    formulas.reset_dimensions()
    rows: list[Row] = []
    for cells, sources in zip(values.iter_rows(), formulas.iter_rows(values_only=True), strict=True):
        row = [_cell(cell, source) for cell, source in zip(cells, sources, strict=True)]
        while row and row[-1] == "":
            row.pop()
        rows.append(row)
        tables.check_size(Location(file.path), len(rows), len(row))
    return rows


def _cell(cell: Any, source: object) -> Cell:
    if cell.value is None:
        return _UNCALCULATED if source and cell.data_type != "str" else ""
    return float(cell.value) if type(cell.value) in (int, float) else str(cell.value)
