"""A table of cells under headings, whichever kind of file it came from."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from itertools import islice

from clearway import limits
from clearway.errors import InputError, Location, Problem
from clearway.formats.headings import is_only_units

# A number is one that the file itself types as a number, so its decimal mark is not in doubt.
Cell = str | float
Row = Sequence[Cell]
HeaderTest = Callable[[Sequence[str]], bool]

MOST_TITLE_ROWS = 50


@dataclass(frozen=True)
class Table:
    location: Location  # of the headings
    headings: list[str]
    rows: Sequence[Row]
    place: Callable[[int], tuple[Location, str]]  # where a row is, and words that name it if its location cannot

    def column(self, index: int) -> list[Cell]:
        return [row[index] for row in self.rows]

    def refuse(self, faults: Iterable[tuple[int, str]], hint: str | None = None) -> None:
        """Stop if there is any fault, each being a row and its cause."""
        problems = []
        for row, cause in islice(faults, limits.MOST_PROBLEMS_LISTED):
            location, label = self.place(row)
            problems.append(
                Problem(f"{label}: {cause}." if label else f"{cause[0].upper()}{cause[1:]}.", location, hint)
            )
        if problems:
            raise InputError(*problems)


def cell_text(cell: Cell) -> str:
    return cell.strip() if isinstance(cell, str) else f"{cell:.15g}"


def is_blank(row: Row) -> bool:
    return not any(cell.strip() if isinstance(cell, str) else True for cell in row)


def looks_like_data(row: Row) -> bool:
    """Whether a row outside any table might be an obstacle, and so must not be passed over."""
    numbers = [
        text for text in map(cell_text, row) if re.match(r"[-+−NSEWO]? ?\d", text) and not re.search("[a-z]{4}", text)
    ]
    return len(numbers) >= 3 or (len(numbers) == 2 and any(len(re.findall(r"\d", text)) > 10 for text in numbers))


def find_header(rows: Sequence[Row], is_header: HeaderTest) -> tuple[int, list[str]] | None:
    """The last row of the header, and the headings. A row of units under the names is part of them."""
    for index, row in enumerate(rows[:MOST_TITLE_ROWS]):
        headings = [cell_text(cell) for cell in row[: limits.MOST_TABLE_COLUMNS]]
        if not is_header(headings):
            continue
        below = [cell_text(cell) for cell in rows[index + 1]] if index + 1 < len(rows) else []
        if any(below) and len(below) <= len(headings) and all(map(is_only_units, below)):
            headings[: len(below)] = [f"{name} {units}".strip() for name, units in zip(headings, below, strict=False)]
            return index + 1, headings
        return index, headings
    return None


def is_furniture(row: Row, header: Row) -> bool:
    """A blank row, a comment, or the header again where two files were joined."""
    first = cell_text(row[0]) if row else ""
    if not first:
        return is_blank(row)
    return row == header or (first.startswith("#") and is_blank(row[1:]))


def check_size(location: Location, rows: int, columns: int) -> None:
    if rows > limits.MOST_TABLE_ROWS or columns > limits.MOST_TABLE_COLUMNS:
        limit = f"{limits.MOST_TABLE_ROWS:,} rows and {limits.MOST_TABLE_COLUMNS:,} columns"
        raise InputError.at(location, f"The table is larger than the limit of {limit}.")
