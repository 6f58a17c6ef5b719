"""Tables: exact keys, bands with stated ends, interpolation, and cells that are not authorized."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import partial
from itertools import pairwise
from typing import Any

from clearway.errors import InputError, did_you_mean
from clearway.language import spans
from clearway.language.absence import NotAssessed, NotAuthorized
from clearway.language.display import show
from clearway.language.operators import ORDERINGS, choose
from clearway.language.parser import parse_expression
from clearway.language.runtime import Code, Frame
from clearway.language.scope import Scope
from clearway.language.types import BOOLEAN, NEVER, NUMBER, Quantity, Type, Words, common_type, fits, unit_hint
from clearway.yaml_text import Mapping, Text, listed

Lookup = Callable[[Frame, Callable[[int], Any]], Any]

_BAND = re.compile(r"(?:(?P<opens>from|above) )?(?P<low>.+?)(?: to (?P<closes>below )?(?P<high>.+))?")
_OPEN_BELOW = re.compile(r"(?P<closes>below|up to) (?P<high>.+)")


@dataclass(frozen=True)
class _Band:
    heading: Text
    index: int
    low: float
    high: float
    holds_low: bool = True
    holds_high: bool = True

    def holds(self, key: Any) -> Any:
        above = ORDERINGS[">=" if self.holds_low else ">"](key, self.low)
        return spans.both(above, ORDERINGS["<=" if self.holds_high else "<"](key, self.high))


def compile_table(table: Mapping, scope: Scope) -> Code:
    headings = list(table["rows"])
    columns = table.get("columns")
    if (columns is None) != ("columns_by" not in table):
        raise InputError.at(table.location, "'columns' and 'columns_by' go together")
    width = len(columns) if columns else 1
    cells: list[list[Code]] = []
    result: Type = NEVER
    for heading in headings:
        row = listed(table["rows"][heading])
        if len(row) != width:
            raise InputError.at(heading.location, f"this row has {len(row)} cells, and the table has {width} columns")
        cells.append([_cell(cell, scope) for cell in row])
        for cell, code in zip(row, cells[-1], strict=True):
            with replace(scope, source=cell).checking(0, "in a table, "):
                result = common_type(result, code.type)
    if "interpolate" in (table.get("between", "") + table.get("between_columns", "")) and not isinstance(
        result, Quantity
    ):
        raise InputError.at(table.location, f"cannot interpolate {result}")
    size = len(headings) + width
    by_row = _axis(table["rows_by"], headings, table.get("between"), scope)
    by_column = _axis(table["columns_by"], columns, table.get("between_columns"), scope) if columns else None

    def run(frame: Frame) -> Any:
        frame.run.spend(size // 10)
        if by_column is None:
            return by_row(frame, lambda row: cells[row][0].run(frame))
        return by_row(frame, lambda row: by_column(frame, lambda column: cells[row][column].run(frame)))

    return scope.guarded(0, result, run)


def _compiled(source: Text, scope: Scope) -> Code:
    return replace(scope, source=source).compile(parse_expression(source))


def _cell(source: Text, scope: Scope) -> Code:
    def refuse(_: Frame) -> None:
        raise NotAuthorized(f"the table of {scope.rule.name} does not authorize it")

    return Code(NEVER, refuse) if source == "not authorized" else _compiled(source, scope)


def _axis(key_source: Text, headings: Sequence[Text], between: Text | None, scope: Scope) -> Lookup:
    key = _compiled(key_source, scope)

    def outside(value: Any) -> Any:
        shown = "an obstacle's value" if isinstance(value, spans.Span) and value.varies else show(value, key.type)
        raise NotAssessed(f"the table of {scope.rule.name} has no entry for {key_source} = {shown}")

    if between and not isinstance(key.type, Quantity):
        raise InputError.at(between.location, f"nothing lies between headings that are {key.type}")
    if isinstance(key.type, Quantity):
        bands = sorted((_band(text, index, key.type, scope) for index, text in enumerate(headings)), key=_band_order)
        if between and "olate" in between:
            return _interpolated(key, bands, between == "interpolate and extrapolate", outside)
        return _banded(key, _closed(bands, between, key.type), outside)
    if not (isinstance(key.type, Words) or key.type is BOOLEAN):
        raise InputError.at(key_source.location, f"a table cannot be looked up by {key.type}")
    return _keyed(key, _keys(headings, key.type), outside)


def _keys(headings: Sequence[Text], type: Type) -> dict[str, int]:
    choices = type.choices if isinstance(type, Words) else ("true", "false")
    found: dict[str, int] = {}
    for index, heading in enumerate(headings):
        for word in heading.split(" or "):
            if word in found:
                raise InputError.at(heading.location, f"the table has '{word}' twice")
            if choices and word not in (*choices, "otherwise") and getattr(type, "declared", True):
                raise InputError.at(heading.location, f"'{word}' is not {type}", did_you_mean(word, choices))
            found[word] = index
    if "otherwise" not in found and (lacking := [word for word in choices or () if word not in found]):
        hint = "Add it, or an 'otherwise' entry."
        raise InputError.at(headings[-1].location, f"the table has no entry for {', '.join(lacking)}", hint)
    return found


def _keyed(key: Code, keys: dict[str, int], outside: Callable[[Any], Any]) -> Lookup:
    def lookup(frame: Frame, cell: Callable[[int], Any]) -> Any:
        def entry(word: str) -> Any:
            index = keys.get(word, keys.get("otherwise"))
            return outside(word) if index is None else cell(index)

        value = key.run(frame)
        return (
            entry(value) if isinstance(value, str) else choose(value, partial(entry, "true"), partial(entry, "false"))
        )

    return lookup


def _band(heading: Text, index: int, type: Quantity, scope: Scope) -> _Band:
    def limit(text: str) -> float:
        code = _compiled(heading.part(text), scope)
        if code.constant is None or not fits(code.type, type) or (code.type == NUMBER) != (type == NUMBER):
            raise InputError.at(
                heading.location, f"this heading must be {type}, written out", unit_hint(code.type, type)
            )
        return float(code.constant)

    words = " ".join(heading.split())
    if match := _OPEN_BELOW.fullmatch(words):
        return _Band(heading, index, -math.inf, limit(match["high"]), holds_high=match["closes"] != "below")
    if not (match := _BAND.fullmatch(words)):
        raise InputError.at(heading.location, "the heading is empty")
    low = limit(match["low"])
    high = limit(match["high"]) if match["high"] else math.inf if match["opens"] else low
    if high < low:
        raise InputError.at(heading.location, "this band ends before it starts")
    return _Band(heading, index, low, high, match["opens"] != "above", not match["closes"])


def _band_order(band: _Band) -> tuple[float, bool]:
    return band.low, not band.holds_low


def _closed(bands: list[_Band], between: str | None, type: Quantity) -> list[_Band]:
    """The bands, with each gap given to the next higher or lower one. Any other gap or overlap is a mistake."""
    exact_keys = all(band.low == band.high for band in bands)
    for place in range(len(bands) - 1):
        lower, upper = bands[place : place + 2]
        meet = abs(lower.high - upper.low) <= spans.TOLERANCE
        if (meet and lower.holds_high and upper.holds_low) or (not meet and lower.high > upper.low):
            hint = "Start one with 'above', or end the other with 'to below'."
            raise InputError.at(upper.heading.location, f"'{upper.heading}' overlaps '{lower.heading}'", hint)
        if meet and (lower.holds_high or upper.holds_low):
            continue
        if between == "next higher":
            bands[place + 1] = replace(upper, low=lower.high, holds_low=not lower.holds_high)
        elif between == "next lower":
            bands[place] = replace(lower, high=upper.low, holds_high=not upper.holds_low)
        elif not exact_keys:
            gap = f"at {show(upper.low, type)}" if meet else f"from {show(lower.high, type)} to {show(upper.low, type)}"
            hint = "Close it, or say 'between: next higher' or 'between: next lower'."
            raise InputError.at(upper.heading.location, f"the table has a gap {gap}", hint)
    return bands


def _first_that_holds(value: Any, bands: Sequence[_Band], result: Callable[[_Band], Any], outside: Any) -> Any:
    """The result of the band that holds the value, or a span over all the bands that may."""
    tests = [(test, band) for band in bands if (test := band.holds(value)) is not False]
    gapless = all(abs(lower.high - upper.low) <= spans.TOLERANCE for lower, upper in pairwise(bands))
    whole = replace(bands[0], high=bands[-1].high, holds_high=bands[-1].holds_high)
    if not tests or (tests[0][0] is not True and not (gapless and whole.holds(value) is True)):
        if tests and not value.varies:
            raise spans.undecided(value)
        return outside(value)

    def from_band(place: int) -> Any:
        test, band = tests[place]
        return choose(place == len(tests) - 1 or test, partial(result, band), partial(from_band, place + 1))

    return from_band(0)


def _banded(key: Code, bands: list[_Band], outside: Callable[[Any], Any]) -> Lookup:
    return lambda frame, cell: _first_that_holds(key.run(frame), bands, lambda band: cell(band.index), outside)


def _interpolated(key: Code, points: list[_Band], extrapolate: bool, outside: Callable[[Any], Any]) -> Lookup:
    if len(points) < 2 or any(point.low != point.high for point in points):
        raise InputError.at(points[0].heading.location, "interpolation needs two or more headings, each one value")
    for lower, upper in pairwise(points):
        if upper.low - lower.low <= spans.TOLERANCE:
            raise InputError.at(upper.heading.location, f"'{upper.heading}' overlaps '{lower.heading}'")
    pieces = [_Band(a.heading, place, a.low, b.low, place == 0) for place, (a, b) in enumerate(pairwise(points))]
    if extrapolate:
        pieces[0] = replace(pieces[0], low=-math.inf)
        pieces[-1] = replace(pieces[-1], high=math.inf)

    def lookup(frame: Frame, cell: Callable[[int], Any]) -> Any:
        value = key.run(frame)

        def along(piece: _Band) -> Any:
            lower, upper = points[piece.index : piece.index + 2]
            for point in (lower, upper):
                if spans.equal(value, point.low) is True:
                    return cell(point.index)
            share = spans.divide(spans.subtract(value, lower.low), upper.low - lower.low)
            start = cell(lower.index)
            return spans.add(start, spans.multiply(share, spans.subtract(cell(upper.index), start)))

        return _first_that_holds(value, pieces, along, outside)

    return lookup
