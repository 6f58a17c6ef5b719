"""The FAA Digital Obstacle File in fixed columns."""

from __future__ import annotations

import datetime
import re
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from clearway.earth.geodesy import Flags, Floats
from clearway.errors import InputError, Location, Problem
from clearway.formats.archives import DataFile
from clearway.formats.obstacle_kinds import kind_of
from clearway.language.units import FOOT, NAUTICAL_MILE
from clearway.limits import MOST_PROBLEMS_LISTED
from clearway.obstacles.obstacle_set import ObstacleSet

Characters = NDArray[np.uint8]

# The format's own codes, in metres. 9 and I mean unknown.
HORIZONTAL_ACCURACY = {code: feet * FOOT for code, feet in zip("123456", (20, 50, 100, 250, 500, 1000), strict=True)}
HORIZONTAL_ACCURACY |= {"7": NAUTICAL_MILE / 2, "8": NAUTICAL_MILE, "9": np.nan, " ": np.nan}
VERTICAL_ACCURACY = {
    code: feet * FOOT for code, feet in zip("ABCDEFGH", (3, 10, 20, 50, 125, 250, 500, 1000), strict=True)
}
VERTICAL_ACCURACY |= {"I": np.nan, " ": np.nan}

_WIDTH = 101  # the columns after the accuracy codes are not used
_LONGEST_RECORD = 160
_RECORD = re.compile(r"^\w\w-\w{6} [OU ] .{22,26}\d\d \d\d \d\d\.\d\d[NS] ", re.MULTILINE)
_HEADER = re.compile(r"\s*(CURRENCY DATE.*|LATITUDE\s+LONGITUDE.*|OAS#.*|-+|)\s*")


def is_fixed_width(file: DataFile) -> bool:
    opening = file.opening()
    return opening.startswith("CURRENCY DATE") or bool(_RECORD.search(opening))


def is_change_file(file: DataFile) -> bool:
    return bool(re.search(r"^ACTION +OAS#", file.opening(), re.MULTILINE))


def currency_date(file: DataFile) -> str | None:
    """As year and day of the year, which is how records are dated."""
    match = re.match(r"CURRENCY DATE = (\d\d/\d\d/\d\d)\b", file.opening())
    try:
        return datetime.datetime.strptime(match[1], "%m/%d/%y").strftime("%Y%j") if match else None
    except ValueError:
        return None


def refuse_unless_applied(changes: DataFile, currency_dates: Sequence[str]) -> None:
    """The FAA ships a change file beside full files that already hold its changes. Only then is it passed over."""
    latest = max(re.findall(r"(\d{7}) *$", changes.text(), re.MULTILINE), default="")
    if not currency_dates or latest > min(currency_dates):
        message = "This is a change file of the Digital Obstacle File: it lists only what changed in one cycle."
        raise changes.error(message, "Use the full files of the same cycle, such as DOF.DAT or 32-NV.Dat.")


def read_fixed_width(file: DataFile) -> ObstacleSet:
    records = _Records(file)
    numbers: dict[str, Any] = {
        "latitude": records.angle(36, 2, b"NS", "latitude"),
        "longitude": records.angle(49, 3, b"EW", "longitude"),
        "height": records.whole_number(84, 88, "height") * FOOT,
        "elevation": records.whole_number(90, 94, "elevation") * FOOT,
        "horizontal_accuracy": records.accuracy(98, HORIZONTAL_ACCURACY),
        "vertical_accuracy": records.accuracy(100, VERTICAL_ACCURACY),
    }
    if records.problems:
        raise InputError(*(records.problems[row] for row in sorted(records.problems)[:MOST_PROBLEMS_LISTED]))
    types = [line[62:80] for line in records.lines]
    names = {padded: padded.strip() for padded in set(types)}
    kinds = {padded: kind_of(name) for padded, name in names.items()}
    ids = [line[:9] for line in records.lines]
    return ObstacleSet.of(ids, description=[names[t] for t in types], kind=[kinds[t] for t in types], **numbers)


class _Records:
    """The records as one array of characters, which is many times faster than a loop. Columns count from one."""

    def __init__(self, file: DataFile) -> None:
        self.file = file
        lines = file.text().split("\n")
        self.numbers = [n for n, line in enumerate(lines) if line[35:37].isdigit() or not _HEADER.fullmatch(line)]
        self.lines = [lines[number] for number in self.numbers]
        packed = "".join([line[:_WIDTH].ljust(_WIDTH) for line in self.lines]).encode("latin-1", "replace")
        self.characters: Characters = np.frombuffer(packed, np.uint8).reshape(-1, _WIDTH)
        self.problems: dict[int, Problem] = {}
        lengths = np.fromiter(map(len, self.lines), int, len(self.lines))
        self._require(lengths >= 94, None, lambda _: "The record is cut short.")
        self._require(lengths <= _LONGEST_RECORD, None, lambda _: "The line is too long for one record.")
        for gap in (35, 48, 62, 83, 89, 95):
            self._require(self.characters[:, gap - 1] == ord(" "), gap, lambda _: "The columns are out of line.")

    def whole_number(self, first: int, last: int, name: str) -> Floats:
        field = self.characters[:, first - 1 : last].astype(np.int64)
        is_digit = (field >= ord("0")) & (field <= ord("9"))
        number = (field - ord("0")) @ 10.0 ** np.arange(last - first, -1, -1)
        for row in np.flatnonzero(~is_digit.all(axis=1)):
            text = self.lines[row][first - 1 : last]
            number[row] = float(text) if re.fullmatch(" *-?[0-9]+", text) else np.nan
        self._require(~np.isnan(number), first, lambda line: f"The {name} has '{line[first - 1 : last]}' for a number.")
        return np.asarray(number)

    def angle(self, first: int, digits: int, hemispheres: bytes, name: str) -> Floats:
        after = first + digits
        degrees = self.whole_number(first, after - 1, name)
        minutes, seconds, hundredths = (self.whole_number(after + at, after + at + 1, name) for at in (1, 4, 7))
        angle = degrees + minutes / 60 + (seconds + hundredths / 100) / 3600
        letter = self.characters[:, after + 8]
        sound = np.isin(letter, list(hemispheres)) & (angle <= (90 if digits == 2 else 180))
        sound &= (np.minimum.reduce([degrees, minutes, seconds, hundredths]) >= 0) & (minutes < 60) & (seconds <= 60)
        self._require(sound, first, lambda line: f"'{line[first - 1 : after + 9]}' is not a {name}.")
        return np.where(letter == hemispheres[0], angle, -angle)

    def accuracy(self, column: int, codes: dict[str, float]) -> Floats:
        metres = np.array([codes.get(chr(code), -1) for code in range(256)])[self.characters[:, column - 1]]
        self._require(metres != -1, column, lambda line: f"'{line[column - 1]}' is not an accuracy code.")
        return np.asarray(metres)

    def _require(self, sound: Flags, column: int | None, message: Callable[[str], str]) -> None:
        for row in np.flatnonzero(~sound)[:MOST_PROBLEMS_LISTED].tolist():
            where = Location(self.file.path, self.numbers[row] + 1, column, self.lines[row])
            self.problems.setdefault(row, Problem(message(self.lines[row]), where))
