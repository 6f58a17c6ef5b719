"""ARINC 424 navigation data: fixed-width records, found by section and read by their columns.

The two Python parsers do not serve: one is under the GPL, and the other decodes records for display. Neither says
which line is faulty, and only a few dozen of a file's 400,000 records are needed for one procedure.
"""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from clearway.earth.geodesy import Position
from clearway.errors import InputError, Location
from clearway.formats.archives import DataFile, data_files
from clearway.formats.positions import parse_position

RECORD_LENGTH = 132

_FIRST_RECORD = re.compile(r"HDR01|[ST][A-Z ]{3}[A-Z].{100,}")
_AIRPORT_SECTIONS = "PH"


def open_navigation_data(path: Path) -> NavigationData | None:
    """The ARINC 424 file at the path or in its archive, if there is one."""
    return next((NavigationData(file) for file in data_files(path) if is_arinc424(file)), None)


def is_arinc424(file: DataFile) -> bool:
    first = file.opening().partition("\n")[0].rstrip("\r")
    return len(first) == RECORD_LENGTH and bool(_FIRST_RECORD.match(first))


@dataclass(frozen=True, slots=True)
class Line:
    """One record. Columns count from 1 and include both ends, as the specification prints them."""

    text: str
    file: Path
    number: int

    def __call__(self, first: int, last: int | None = None) -> str:
        return self.text[first - 1 : last or first].strip()

    def error(self, message: str, column: int | None = None) -> InputError:
        return InputError.at(Location(self.file, self.number, column, self.text), message)

    def figure(self, first: int, last: int, decimals: int = 0) -> float | None:
        if not (digits := self(first, last)):
            return None
        if not re.fullmatch(r"[-+]?[0-9]+", digits):
            raise self.error(f"'{digits}' is not a number", first)
        return int(digits) / 10.0**decimals

    def position(self, first: int) -> Position | None:
        if not (packed := self(first, first + 18)):
            return None
        match = re.fullmatch(r"([NS])(\d{6})(\d\d)([EW])(\d{7})(\d\d)", packed)
        try:
            return parse_position(match.expand(r"\2.\3\1 \5.\6\4") if match else packed)
        except ValueError:
            raise self.error(f"'{packed}' is not a position", first) from None

    def variation(self, first: int) -> float | None:
        """East is positive. A station that is set to true north has none."""
        side = self(first)
        if side not in ("E", "W", "T", "G", ""):
            raise self.error(f"'{self(first, first + 4)}' is not a variation", first)
        size = self.figure(first + 1, first + 4, 1)
        return None if size is None or side in ("G", "") else {"E": size, "W": -size, "T": 0.0}[side]

    def altitude(self, first: int) -> float | None:
        """Feet."""
        written = self(first, first + 4)
        if written in ("UNKNN", "NESTB", "UNLTD"):
            return None
        return self.figure(first + 2, first + 4, -2) if written.startswith("FL") else self.figure(first, first + 4)


class NavigationData:
    """A file's records by section, such as "D" or "PF", and by airport or, outside airports, by identifier."""

    def __init__(self, file: DataFile) -> None:
        self.path = file.path
        self._lines = file.content.decode("latin-1").splitlines()
        self._index: dict[tuple[str, str], list[int]] = defaultdict(list)
        for place, text in enumerate(self._lines):
            if not text.strip("\x1a \t") or text.startswith(("HDR", "EOF")):
                continue
            if len(text) != RECORD_LENGTH:
                raise file.error(f"this record has {len(text)} characters, not {RECORD_LENGTH}", line=place + 1)
            if text[4] in _AIRPORT_SECTIONS and text[5] == " ":
                self._index[text[4] + text[12], text[6:10].strip()].append(place)
            else:
                self._index[text[4:6].strip(), text[13:18].strip()].append(place)

    def records(self, section: str, key: str) -> list[Line]:
        return [Line(self._lines[place], self.path, place + 1) for place in self._index.get((section, key), ())]

    def keys(self, section: str) -> Iterator[str]:
        return (key for found, key in self._index if found == section)

    def find(self, section: str, name: str, region: str, airport: str) -> Line | None:
        """The record that a procedure refers to by its name, ICAO region and section."""
        if section in ("PA", "HA"):
            return next(iter(self.records(section, name)), None)
        if section[:1] in _AIRPORT_SECTIONS and section != "PN":
            width = 17 if section == "PI" else 18
            return next((line for line in self.records(section, airport) if line(14, width) == name), None)
        matches = [line for line in self.records(section, name) if line(20, 21) == region]
        return min(matches, key=lambda line: line(7, 10) != airport, default=None)
