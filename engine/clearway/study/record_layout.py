"""Which keys a record takes, and which records it holds."""

from __future__ import annotations

from collections.abc import Iterator
from functools import lru_cache

from clearway.language.runtime import Record
from clearway.language.types import Field, ListOf, RecordType
from clearway.study.value_types import AREA


def item_record(declared: Field) -> RecordType | None:
    """The type of the records that a field holds. Records that it only names are held elsewhere."""
    item = declared.type.item if isinstance(declared.type, ListOf) else declared.type
    return item if isinstance(item, RecordType) and not declared.names_one_of else None


def drawn_field(type: RecordType | None) -> Field | None:
    """The field that takes the area of a feature in a file."""
    return next((each for each in type.fields.values() if each.type is AREA), None) if type else None


def shared_fields(type: RecordType) -> dict[str, Field]:
    """The fields of its parts that may be given once on this record."""
    parts = filter(None, map(item_record, type.fields.values()))
    return {
        each.name: each
        for part in parts
        for each in part.fields.values()
        if each.shared and each.name not in type.fields
    }


def runway_field(type: RecordType | None) -> Field | None:
    """The field that takes an airport's runways from a file."""
    declared = type.fields.get("runways") if type else None
    runway = item_record(declared) if declared else None
    return declared if runway and "ends" in runway.fields else None


@lru_cache(maxsize=1000)
def file_key(declared: Field) -> str | None:
    """The key, such as `sectors_from`, that fills a list from files. None where no file can fill it."""
    item = item_record(declared) if isinstance(declared.type, ListOf) else None
    return f"{declared.name}_from" if drawn_field(item) or runway_field(item) else None


def keys_of(type: RecordType) -> list[str]:
    fields = type.fields | shared_fields(type)
    return [*fields, *filter(None, map(file_key, fields.values()))]


def parts_of(record: Record) -> Iterator[Record]:
    """The records that it holds, at every depth, in the order of the file."""
    for declared in record.type.fields.values():
        if item_record(declared) and declared.name in record.values:
            held = record.values[declared.name]
            for part in held if isinstance(held, tuple) else (held,):
                if part.parent is record:
                    yield part
                    yield from parts_of(part)
