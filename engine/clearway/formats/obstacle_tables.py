"""Obstacles from a table: a CSV file, a sheet, or the attributes of a GIS layer."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping, Sequence
from functools import cached_property
from typing import Any

import numpy as np

from clearway.earth.geodesy import Flags, Floats
from clearway.errors import InputError
from clearway.formats.features import Feature
from clearway.formats.footprints import covering_boxes
from clearway.formats.headings import LENGTH_FIELDS, heading, words_of
from clearway.formats.numbers import doubtful_mark, parse_number, plain
from clearway.formats.obstacle_columns import Column, find_columns
from clearway.formats.obstacle_kinds import kind_of
from clearway.formats.positions import parse_latitude, parse_longitude, parse_position
from clearway.formats.quantities import parse_unit, split_quantity, usual_decimal_mark
from clearway.formats.tables import Cell, Table, cell_text
from clearway.language.units import Unit
from clearway.obstacles.obstacle_set import KINDS, ObstacleSet

THIRD_COORDINATE = "geometry Z"
_METRE = Unit.parse("m")
_NOT_GIVEN = ("", "-", "--", "n/a", "na", "n/d", "nd", "nil", "null", "none", "unknown", "?", "-999", "-9999")
# Nothing on the earth has its top outside these, in metres, so such a number is a placeholder or in the wrong unit.
LOWEST_TOP, HIGHEST_TOP = -450.0, 9000.0


def read_table(table: Table, columns: Mapping[str, str], unit: str | None) -> ObstacleSet:
    reader = _Reader(table, find_columns(table, columns), unit)
    latitude, longitude = reader.positions()
    unplaced = np.flatnonzero((latitude == 0) & (longitude == 0))
    table.refuse((int(row), "the position is 0, 0, which stands for a missing one") for row in unplaced)
    return ObstacleSet.of(longitude=longitude, latitude=latitude, **reader.facts())


def read_layer(features: Sequence[Feature], columns: Mapping[str, str], unit: str | None) -> ObstacleSet:
    for feature in features:
        if not (feature.points or feature.lines or feature.polygons):
            raise feature.error("it has no geometry.")
    table = _attribute_table(features, columns)
    facts = _Reader(table, find_columns(table, columns, has_geometry=True), unit).facts()
    boxes = [covering_boxes(feature.points, feature.lines, feature.polygons) for feature in features]
    owner = np.repeat(np.arange(len(features)), [len(one) for one in boxes])
    longitude, latitude, half_width, half_height = np.vstack(boxes).T
    repeated = {name: column[owner] for name, column in facts.items()}
    return ObstacleSet.of(
        longitude=longitude, latitude=latitude, half_width=half_width, half_height=half_height, **repeated
    )


def _attribute_table(features: Sequence[Feature], columns: Mapping[str, str]) -> Table:
    names = list(dict.fromkeys(name for feature in features for name in feature.attributes))
    rows = [[feature.attributes.get(name, "") for name in names] for feature in features]
    tops = [float(np.max(feature.third_coordinates)) for feature in features]
    if not np.isnan(tops).all():
        has_elevation = any(heading(name).field == "elevation" for name in [*names, *columns])
        is_elevation = all(feature.third_is_elevation for feature in features)
        if THIRD_COORDINATE in columns.values() or not has_elevation:
            names.append("elevation_m" if is_elevation and not has_elevation else THIRD_COORDINATE)
            rows = [[*row, "" if np.isnan(top) else top] for row, top in zip(rows, tops, strict=True)]
    return Table(features[0].location, names, rows, lambda row: (features[row].location, features[row].label))


class _Reader:
    def __init__(self, table: Table, columns: dict[str, Column], unit: str | None) -> None:
        self.table, self.columns, self.unit = table, columns, unit
        self._marks: dict[tuple[str, ...], set[str]] = {}

    def positions(self) -> tuple[Floats, Floats]:
        if {"latitude", "longitude"} <= self.columns.keys():
            return self._angles("latitude", parse_latitude, 90), self._angles("longitude", parse_longitude, 180)
        if "position" not in self.columns:
            raise InputError.at(self.table.location, "The table needs a latitude and a longitude column.")
        positions = self._each(self._texts("position"), parse_position)
        return np.array([one.latitude for one in positions]), np.array([one.longitude for one in positions])

    def facts(self) -> dict[str, Any]:
        """Every column of an ObstacleSet but the position."""
        self._check_reference()
        lengths = {field: self._lengths(field) for field in LENGTH_FIELDS}
        lengths["elevation"] = self._tops(lengths["elevation"], lengths.pop("ground_elevation"), lengths["height"])
        for field in LENGTH_FIELDS[3:]:
            self._refuse(lengths[field] < 0, f"the {field.replace('_', ' ')} is negative")
        descriptions = self._texts("type")
        kinds = np.array([kind_of(description) for description in descriptions], dtype=np.int8)
        marked = np.array(["±" in str(cell) for cell in self._cells("elevation")], dtype=bool)
        is_spot = kinds == KINDS.index("spot-height")
        self._refuse(
            marked & ~is_spot & (kinds != KINDS.index("approximate-spot-height")), "± is read only on a spot height"
        )
        kinds[marked] = KINDS.index("approximate-spot-height")
        needs_interval = np.isin(kinds, [KINDS.index("contour"), KINDS.index("approximate-spot-height")])
        cause = "a contour or an approximate spot height needs the contour interval of its map"
        self._refuse(
            needs_interval & ~(lengths["contour_interval"] > 0),
            cause,
            "Add a column contour_interval_ft or contour_interval_m.",
        )
        ids = [text or self._made_up_id(row) for row, text in enumerate(self._texts("id"))]
        return {"id": np.array(ids, object), "description": np.array(descriptions, object), "kind": kinds, **lengths}

    def _tops(self, top: Floats, ground: Floats, height: Floats) -> Floats:
        if (
            "elevation" in self.columns
            and not self.columns["elevation"].is_stated
            and "ground_elevation" not in self.columns
        ):
            name = self.columns["elevation"].name
            cause = f"the height is more than '{name}', which may therefore be the ground and not the top"
            self._refuse(
                height > top + 1,
                cause,
                f"State columns: {{elevation: {name}}} or columns: {{ground_elevation: {name}}}.",
            )
        self._refuse(height < 0, "the height is negative")
        top = np.fmax(top, ground + height)
        self._refuse(np.isnan(top), "the elevation is missing")
        self._refuse(
            (top < LOWEST_TOP) | (top > HIGHEST_TOP), "the elevation is not one found on the earth", "Check its unit."
        )
        return top

    def _check_reference(self) -> None:
        """A column may say, row by row, that the elevation is not above sea level."""
        wrong = {"agl", "sfc", "gnd", "ground", "ellipsoid", "ellipsoidal", "hae", "w84"}
        if "reference" in self.columns and "elevation" in self.columns:
            texts = self._texts("reference")
            self.table.refuse(
                (row, f"the elevation is given as '{text}', not above sea level")
                for row, text in enumerate(texts)
                if wrong & set(words_of(text))
            )

    def _angles(self, field: str, parse: Callable[[str], float], limit: int) -> Floats:
        column, cells = self.columns[field], self._cells(field)
        letters = self._hemispheres(column, "NS" if field == "latitude" else "EWO")
        if letters is None:
            try:
                angles = np.array(cells, dtype=float)
                if (np.abs(angles) <= limit).all():
                    return angles
            except ValueError:
                pass
        texts = [plain(cell_text(cell)) for cell in cells]
        for row, letter in enumerate(letters or []):
            if not re.search("[A-Za-z]", texts[row]):
                texts[row] = (texts[row].removeprefix("-") if letter in ("S", "W", "O") else texts[row]) + letter
        return np.array(self._each(texts, parse), dtype=float)

    def _hemispheres(self, column: Column, letters: str) -> list[str] | None:
        """Each row's hemisphere, where the heading or a column of its own gives it."""
        if column.hemisphere and column.hemisphere in "SW":
            return [column.hemisphere] * len(self.table.rows)
        for index, name in enumerate(self.table.headings):
            is_named = re.search(r"hem|^(lat|lon)\w* (dir|ref)|^(n ?s|e ?[wo])$", " ".join(words_of(name)))
            if is_named or (abs(index - column.index) == 1 and not heading(name).field):
                cells = [cell_text(cell).upper() for cell in self.table.column(index)]
                if any(cells) and set(cells) <= {*letters, ""}:
                    if not is_named and name:
                        hint = "If it is, name it hemisphere. If not, move it away from the coordinates."
                        raise InputError.at(
                            self.table.location, f"'{name}' may be the hemisphere of '{column.name}'.", hint
                        )
                    self._refuse(np.array(cells) == "", "the hemisphere is missing")
                    return cells
        return None

    def _lengths(self, field: str) -> Floats:
        if field not in self.columns:
            return np.full(len(self.table.rows), np.nan)
        column = self.columns[field]
        row_units = self._texts("unit")
        if field in LENGTH_FIELDS[3:] and column.unit:
            row_units = [""] * len(row_units)
        cells = list(zip(self._cells(field), row_units, strict=True))
        return np.array(self._each(cells, lambda cell: self._length(cell[0], cell[1], field, column)), dtype=float)

    def _length(self, cell: Cell, row_unit: str, field: str, column: Column) -> float:
        text = plain(cell_text(cell)).replace("±", "").strip()
        if text.casefold() in _NOT_GIVEN:
            return np.nan
        try:
            number, written = split_quantity(text)
            written = re.sub(r"(?i) *\bAGL$" if field == "height" else r"(?i) *\bA?MSL$", "", written)
            units = {parse_unit(name, _METRE) for name in (written, row_unit, column.unit) if name}
            if len(units) > 1:
                raise ValueError(f"'{text}' is given in both {' and '.join(sorted(map(str, units)))}")
            if not units and not self.unit:
                hint = f"Name it '{column.name}_ft' or '{column.name}_m', or state unit: ft or unit: m in the study."
                raise InputError.at(self.table.location, f"The column '{column.name}' has no unit.", hint)
            unit = units.pop() if units else parse_unit(str(self.unit), _METRE)
            mark = "." if isinstance(cell, float) else self._mark_for(number, unit)
            return unit.to_base(parse_number(number, mark))
        except ValueError as error:
            raise ValueError(f"in column '{column.name}', {error}") from None

    def _mark_for(self, number: str, unit: Unit) -> str | None:
        """A doubtful mark is never taken for a decimal one on the word of the coordinates alone: that reads too low."""
        doubtful = doubtful_mark(number)
        if doubtful is None:
            return None
        if self._decimal_marks == {"." if doubtful == "," else ","}:
            return next(iter(self._decimal_marks))
        if doubtful in self._marks_in(LENGTH_FIELDS) and len(self._decimal_marks) == 1:
            return doubtful
        return usual_decimal_mark(number, unit) if "," not in self._decimal_marks else None

    @cached_property
    def _decimal_marks(self) -> set[str]:
        return self._marks_in(LENGTH_FIELDS) | self._marks_in(("latitude", "longitude"))

    def _marks_in(self, fields: tuple[str, ...]) -> set[str]:
        """The decimal marks that these columns use beyond doubt."""
        if fields not in self._marks:
            texts = {cell_text(cell) for field in fields for cell in self._cells(field) if isinstance(cell, str)}
            pattern = (
                r"\d([.,])\d+\D*$"
                if "latitude" in fields
                else r"(?:\d([.,])(?:\d{1,2}|\d{4,})|(?:\d{3}|^0)([.,])\d{3})\D*$"
            )
            self._marks[fields] = {match[match.lastindex or 1] for text in texts if (match := re.search(pattern, text))}
        return self._marks[fields]

    def _cells(self, field: str) -> list[Cell]:
        return self.table.column(self.columns[field].index) if field in self.columns else [""] * len(self.table.rows)

    def _texts(self, field: str) -> list[str]:
        return (
            [cell_text(cell) for cell in self._cells(field)] if field in self.columns else [""] * len(self.table.rows)
        )

    def _each(self, cells: Sequence[Any], parse: Callable[[Any], Any]) -> list[Any]:
        """Parse each different cell once, and refuse the rows that fail."""
        values, causes = {}, {}
        for cell in dict.fromkeys(cells):
            try:
                values[cell] = parse(cell)
            except ValueError as error:
                causes[cell] = str(error).rstrip("?")
        if causes:
            self.table.refuse((row, causes[cell]) for row, cell in enumerate(cells) if cell in causes)
        return [values[cell] for cell in cells]

    def _refuse(self, faulty: Flags, cause: str, hint: str | None = None) -> None:
        self.table.refuse(((int(row), cause) for row in np.flatnonzero(faulty)), hint)

    def _made_up_id(self, row: int) -> str:
        location, label = self.table.place(row)
        return " ".join(filter(None, [location.file.name, label, f"line {location.line}" if location.line else ""]))
