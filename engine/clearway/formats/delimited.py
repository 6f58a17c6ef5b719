"""CSV as people save it: any usual delimiter, a title above the header, blank rows."""

from __future__ import annotations

import csv
import io
from itertools import islice

from clearway.errors import Location
from clearway.formats import tables
from clearway.formats.archives import DataFile
from clearway.formats.headings import LENGTH_FIELDS, heading
from clearway.formats.tables import HeaderTest, Row, Table

_DELIMITERS = ",;\t|"


def read_table(file: DataFile, is_header: HeaderTest) -> Table | None:
    """None if no row is a header."""
    text = file.text()
    tables.check_size(Location(file.path), text.count("\n"), 0)
    for delimiter in _DELIMITERS:
        try:
            opening = list(
                islice(
                    csv.reader(io.StringIO(text[:100_000]), delimiter=delimiter, skipinitialspace=True),
                    tables.MOST_TITLE_ROWS,
                )
            )
        except csv.Error:
            continue
        if header := tables.find_header(opening, is_header):
            return _table(file, text, delimiter, *header)
    return None


def _table(file: DataFile, text: str, delimiter: str, header_row: int, headings: list[str]) -> Table:
    rows, lines = _rows(file, text, delimiter, len(headings))
    header = rows[header_row]
    for row, line in zip(rows[:header_row], lines, strict=False):
        if tables.looks_like_data(row):
            raise file.error("This row of data is above the header.", line=line)
    kept = [index for index in range(header_row + 1, len(rows)) if not tables.is_furniture(rows[index], header)]
    location = Location(file.path, lines[header_row])
    tables.check_size(location, len(kept), len(header))
    body = [rows[index] for index in kept]
    table = Table(location, headings, body, lambda row: (Location(file.path, lines[kept[row]]), ""))
    _square(table, body)
    return table


def _rows(file: DataFile, text: str, delimiter: str, width: int) -> tuple[list[Row], list[int]]:
    """The rows, and the line on which each begins."""
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)
    rows: list[Row] = []
    lines = [1]
    try:
        for row in reader:
            # A stray quotation mark would swallow the obstacles that follow it.
            if reader.line_num > lines[-1] and any("\n" in cell and cell.count(delimiter) >= width - 1 for cell in row):
                raise file.error("A quotation mark opens here and is not closed on this line.", line=lines[-1])
            rows.append(tuple(row))
            lines.append(reader.line_num + 1)
    except csv.Error as error:
        raise file.error(
            f"The line cannot be read: {error}.", "Look for a quotation mark that is not closed.", lines[-1]
        ) from None
    return rows, lines


def _square(table: Table, body: list[Row]) -> None:
    """Give every row the header's width, unless a cell may have moved to another column."""
    width = len(table.headings)
    named = max(index for index, name in enumerate(table.headings) if name) + 1
    lengths = set(map(len, body))
    if lengths <= {width} and named == width:
        return
    measured = [index + 1 for index, name in enumerate(table.headings) if heading(name).field in LENGTH_FIELDS]
    needed = max(measured, default=named)

    def has_moved(row: Row) -> bool:
        return len(row) < needed or not tables.is_blank(row[named:]) or (len(row) > width and len(lengths) > 1)

    faults = (
        (index, f"the row has {len(row)} cells, and the header names {named}")
        for index, row in enumerate(body)
        if has_moved(row)
    )
    table.refuse(faults, "Give every column a cell, and put a value that holds the delimiter in quotation marks.")
    body[:] = [(*row, *[""] * (width - len(row))) for row in body]
