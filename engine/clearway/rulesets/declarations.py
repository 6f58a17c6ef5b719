"""The records and choices that rule files declare: the inputs of each kind of study."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import islice

from clearway.errors import InputError, Problems
from clearway.language.types import Field, ListOf, RecordType, Type, Words, type_named
from clearway.rulesets.rule_files import is_set
from clearway.yaml_text import Mapping, Text, listed

_MOST_NESTED_DEFAULTS = 100
_DEEPEST_DEFAULT = 5


def declared_types(documents: Sequence[Mapping], built_in: dict[str, Type], problems: Problems) -> dict[str, Type]:
    """The built-in and the declared types. A record that is declared again gains the new fields."""
    types = dict(built_in)
    records: list[tuple[RecordType, Mapping]] = []
    for document in documents:
        for name, words in document.get("choices", {}).items():
            earlier = types.get(name, Words(()))
            if not isinstance(earlier, Words):
                problems.add(name.location, f"'{name}' is already the name of a type")
                continue
            types[name] = Words(
                tuple(dict.fromkeys(map(str, (*(earlier.choices or ()), *listed(words))))), declared=True
            )
        for name, entry in document.get("records", {}).items():
            record = types.setdefault(name, RecordType(str(name), location=name.location))
            if isinstance(record, RecordType):
                records.append((record, entry))
            else:
                problems.add(name.location, f"'{name}' is already the name of a type")
    for record, entry in records:
        if any(field.type is types.get("path") for field in record.fields.values()):
            problems.add(entry.location, f"{record} says how a file is read, and cannot be changed")
            continue
        for name, field in entry.get("fields", {}).items():
            with problems.gathering():
                _add_field(record, name, field if isinstance(field, Mapping) else Mapping(type=field), types)
        with problems.gathering():
            _describe(record, entry, types)
    for record in dict(records):
        for field in record.fields.values():
            with problems.gathering():
                _check_reference(record, field)
                if _defaults_made(field, 0) > _MOST_NESTED_DEFAULTS:
                    raise InputError.at(field.location, f"the default of '{field.name}' leads to too many others")
    named_lists = {field.names_one_of for record in dict(records) for field in record.fields.values()}
    for record in dict(records):
        record.fields = dict(sorted(record.fields.items(), key=lambda item: _reading_order(item[1], named_lists)))
    return types


def record_named(name: Text, types: dict[str, Type]) -> RecordType:
    record = type_named(name, types)
    if not isinstance(record, RecordType):
        raise InputError.at(name.location, f"this must name a record, not {record}")
    return record


def _add_field(record: RecordType, name: Text, entry: Mapping, types: dict[str, Type]) -> None:
    if name in record.fields:
        raise InputError.at(name.location, f"{record} already has an input '{name}'")
    record.fields[str(name)] = Field(
        name=str(name),
        type=type_named(entry["type"], types),
        says=" ".join(entry.get("says", "").split()),
        required=is_set(entry, "required"),
        required_unless=entry.get("required_unless"),
        default=entry.get("default"),
        least=entry.get("least"),
        shared=is_set(entry, "shared"),
        names_one_of=entry.get("names_one_of"),
        location=name.location,
    )


def _describe(record: RecordType, entry: Mapping, types: dict[str, Type]) -> None:
    record.says = " ".join(entry.get("says", record.says).split())
    record.keyed |= is_set(entry, "keyed")
    record.columns = tuple(map(str, listed(entry.get("columns")))) or record.columns
    if "short" in entry:
        short = record.fields.get(entry["short"])
        if short is None or _leads_back(short, record):
            raise InputError.at(entry["short"].location, f"'short' must name a plain input of {record}")
        record.short = short.name
    if "within" in entry:
        outer = record_named(entry["within"], types)
        if record in islice(outer.chain(), len(types)):
            raise InputError.at(entry["within"].location, f"{record} cannot be within itself")
        record.within = outer


def _reading_order(field: Field, named_lists: set[str | None]) -> int:
    """A list that other inputs name is read before them, whichever file declares it. Named points come first."""
    if field.name not in named_lists:
        return 2
    return 0 if "position" in getattr(getattr(field.type, "item", None), "fields", ()) else 1


def _leads_back(short: Field, record: RecordType) -> bool:
    """Whether a bare value for this field would be read as the same record again, for ever."""
    held = getattr(short.type, "item", short.type)
    if not isinstance(held, RecordType) or short.names_one_of:
        return False
    return held is record or (held.short is not None and _leads_back(held.fields[held.short], record))


def _defaults_made(field: Field, depth: int) -> int:
    """How many records a field's default makes, whose own fields have defaults in turn. It stops at too many."""
    held = field.type
    while isinstance(held, ListOf):
        held = held.item
    if field.default in (None, []) or field.names_one_of or not isinstance(held, RecordType):
        return 0
    made = 1 if depth < _DEEPEST_DEFAULT else _MOST_NESTED_DEFAULTS + 1
    for inner in held.fields.values():
        if made <= _MOST_NESTED_DEFAULTS:
            made += _defaults_made(inner, depth + 1)
    return made * len(listed(field.default))


def _check_reference(record: RecordType, field: Field) -> None:
    if field.names_one_of:
        wanted = field.type if isinstance(field.type, ListOf) else ListOf(field.type)
        lists = [
            outer.fields[field.names_one_of].type for outer in record.chain() if field.names_one_of in outer.fields
        ]
        if wanted not in lists or not isinstance(wanted.item, RecordType):
            raise InputError.at(field.location, f"no enclosing record has '{field.names_one_of}' as {wanted}")
