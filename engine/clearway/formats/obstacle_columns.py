"""Which column of a table holds each fact about an obstacle."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from clearway.errors import InputError, did_you_mean
from clearway.formats.headings import FIELDS, heading, words_of
from clearway.formats.tables import Table


@dataclass(frozen=True)
class Column:
    index: int
    name: str
    unit: str | None
    hemisphere: str
    is_stated: bool  # by the study, or by a heading that leaves no doubt


def stated_field(key: str) -> tuple[str, str | None]:
    """The field and unit that a key of `columns` names, such as elevation_ft."""
    field, _, unit = key.rpartition("_") if key.endswith(("_ft", "_m")) else (key, "", "")
    if field not in FIELDS:
        hint = did_you_mean(field, FIELDS) or f"The fields are {', '.join(FIELDS)}."
        raise InputError.at(None, f"'{key}' under `columns` is not a field of an obstacle.", hint)
    return field, unit or None


def names_a_position(headings: Sequence[str], columns: Mapping[str, str]) -> bool:
    present = [words_of(name) for name in headings]
    fields = {heading(name).field for name in headings}
    fields |= {stated_field(key)[0] for key, name in columns.items() if words_of(name) in present}
    return {"latitude", "longitude"} <= fields or (
        "position" in fields and sum(map(bool, headings)) > 1 and len(fields - {None}) + len(columns) > 1
    )


def find_columns(table: Table, columns: Mapping[str, str], has_geometry: bool = False) -> dict[str, Column]:
    found = {stated_field(key)[0]: _stated(table, key, name) for key, name in columns.items()}
    taken = {column.index for column in found.values()}
    candidates: dict[str, list[int]] = {}
    for index, name in enumerate(table.headings):
        field = heading(name).field
        is_unused = has_geometry and field in ("latitude", "longitude", "position", "split_angle")
        if field and field not in found and index not in taken and not is_unused:
            candidates.setdefault(field, []).append(index)
    doubtful = candidates.pop("vertical", [])
    for field, indexes in candidates.items():
        best = min(heading(table.headings[index]).rank for index in indexes)
        first, *others = [index for index in indexes if heading(table.headings[index]).rank == best]
        if others and field not in ("id", "type", "reference", "split_angle"):
            names = f"'{table.headings[first]}' and '{table.headings[others[0]]}'"
            hint = f"Say which in the study, as in columns: {{{field}: {table.headings[first]}}}."
            raise InputError.at(table.location, f"Both {names} could be the {field.replace('_', ' ')}.", hint)
        found[field] = _recognised(table, first)
    if "split_angle" in found:
        message = f"Degrees, minutes and seconds are in separate columns, such as '{found['split_angle'].name}'."
        raise InputError.at(table.location, message, "Join them into one column each for latitude and longitude.")
    _settle_heights(table, found, doubtful)
    return found


def _stated(table: Table, key: str, name: str) -> Column:
    matches = [index for index, other in enumerate(table.headings) if other == name.strip()]
    matches = matches or [index for index, other in enumerate(table.headings) if words_of(other) == words_of(name)]
    if len(matches) != 1:
        message = f"There is {'more than one' if matches else 'no'} column '{name}', which the study gives for {key}."
        raise InputError.at(table.location, message, did_you_mean(name, table.headings))
    meaning, unit = heading(table.headings[matches[0]]), stated_field(key)[1]
    if unit and meaning.unit not in (None, unit):
        raise InputError.at(
            table.location, f"The column '{name}' is in {meaning.unit}, but the study gives it for {key}."
        )
    return Column(matches[0], name, unit or meaning.unit, meaning.hemisphere, is_stated=True)


def _recognised(table: Table, index: int) -> Column:
    meaning = heading(table.headings[index])
    return Column(index, table.headings[index], meaning.unit, meaning.hemisphere, meaning.says_top)


def _settle_heights(table: Table, found: dict[str, Column], doubtful: list[int]) -> None:
    """A plain "height" is above the ground only beside an elevation, as in an AIP's tables."""
    names = [table.headings[index] for index in doubtful]
    heights = [index for index in doubtful if "z" not in words_of(table.headings[index])]
    if "elevation" in found:
        tops = [name for name in names if heading(name).says_top]
        if tops and not found["elevation"].is_stated:
            hint = f"Say which in the study, as in columns: {{elevation: {tops[0]}}}."
            raise InputError.at(
                table.location, f"Both '{found['elevation'].name}' and '{tops[0]}' could be the top.", hint
            )
        if len(heights) == 1 and "height" not in found and not tops:
            found["height"] = _recognised(table, heights[0])
    elif not {"ground_elevation", "height"} <= found.keys():
        if names:
            message = f"'{names[0]}' could be above the ground or above sea level."
            hint = (
                f"If it is the top above sea level, state columns: {{elevation: {names[0]}}} in the study. If it is "
                f"above the ground, state columns: {{height: {names[0]}}} and give a ground_elevation column."
            )
        else:
            message = "No column gives the elevation of the top above sea level."
            hint = "Name it elevation_ft or elevation_m, or give both ground_elevation_ft and height_agl_ft."
        raise InputError.at(table.location, message, hint)
