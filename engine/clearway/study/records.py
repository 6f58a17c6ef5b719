"""Reads YAML into records, as their types declare."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from clearway.errors import InputError, Problems, did_you_mean
from clearway.language.runtime import Record
from clearway.language.types import BOOLEAN, Field, ListOf, Quantity, RecordType, Type, Words
from clearway.obstacles.surroundings import Surroundings
from clearway.study import scalars
from clearway.study.boundaries import Boundary, read_boundary
from clearway.study.linked_files import LinkedFiles
from clearway.study.listed_areas import area_entries, area_in_file
from clearway.study.points import Origin, Origins
from clearway.study.record_layout import drawn_field, file_key, item_record, keys_of, shared_fields
from clearway.study.value_types import AREA, LEVEL, OBSTACLE, PATH, POSITION, Variation
from clearway.yaml_text import Mapping, Node, listed

THE_ONLY_ONE = "the only one"


@dataclass
class RecordReader:
    folder: Path  # that relative paths start from
    surroundings: Surroundings | None = None
    lenient: bool = False  # an example gives only the inputs that its rule needs
    files: LinkedFiles = field(init=False)
    _origins: dict[str, Origin] = field(default_factory=dict)
    _written: dict[Record, Mapping] = field(default_factory=dict)
    _shared: dict[tuple[Record, str], Any] = field(default_factory=dict)

    def __post_init__(self) -> None:
        self.files = LinkedFiles(self.folder)

    def record(
        self, node: Node, type: RecordType, parent: Record | None, known: dict[str, Any] | None = None
    ) -> Record:
        if not isinstance(node, Mapping):
            if type.short is None:
                raise InputError.at(node.location, f"{type} is written as keys with values: {', '.join(type.fields)}")
            start, node = node.start, Mapping({type.short: node})
            node.start = start
        record = Record(type, dict(known or {}), parent, node.location)
        self._written[record] = node
        problems = Problems()
        with problems.gathering():
            scalars.only_keys(node, keys_of(type), str(type))
        for declared in type.fields.values():
            with problems.gathering():
                self._fill(record, declared, node)
            if declared.name in node and declared.name not in record.values and _holds_points(declared):
                break  # every radial and reference would fail after it
        # Mistakes in shared values are reported even where every part sets its own.
        for declared in shared_fields(type).values():
            if _gives(node, declared) and not problems.found:
                with problems.gathering():
                    self._shared_value(record, declared)
        if "position" in record.values and record.name:
            self._origins.setdefault(record.name, _origin(record))
        problems.raise_any()
        return record

    def _fill(self, record: Record, declared: Field, node: Mapping) -> None:
        name, parent = declared.name, record.parent
        if _gives(node, declared):
            record.values[name] = self._given_value(record, declared, node)
        elif name in record.values:
            return
        elif declared.shared and parent and _gives(self._written.get(parent, Mapping()), declared):
            record.values[name] = self._shared_value(parent, declared)
        elif declared.default == THE_ONLY_ONE:
            if len(candidates := self._candidates(declared, record)) == 1:
                record.values[name] = candidates[0]
        elif declared.default is not None:
            record.values[name] = self.field_value(declared.default, declared, record)
        elif not self.lenient and (declared.required or (declared.required_unless or name) not in (name, *node)):
            # One line for the whole study, where a shared value would mend every part at once.
            owner = parent if declared.shared and parent else record
            raise InputError.at(owner.location, f"{owner} needs '{name}'", declared.says or None)

    def _shared_value(self, owner: Record, declared: Field) -> Any:
        if (owner, declared.name) not in self._shared:
            self._shared[owner, declared.name] = self._given_value(owner, declared, self._written[owner])
        return self._shared[owner, declared.name]

    def _given_value(self, record: Record, declared: Field, node: Mapping) -> Any:
        if (key := file_key(declared)) not in node:
            return self.field_value(node[declared.name], declared, record)
        type, sources, written = item_record(declared), node[str(key)], node.get(declared.name)
        assert type
        if drawn_field(type):
            entries = area_entries(sources, written, type, self.files, lambda area: self._area(area, record))
        else:
            from clearway.study.listed_runways import airport_entries

            entries = airport_entries(sources, written, type, self.files)
        problems, records = Problems(), []
        for entry in entries:
            with problems.gathering(), entry.blamed():
                records.append(self.record(entry.node, type, record, entry.known))
        problems.raise_any()
        _require_distinct_names(records)
        return tuple(records)

    def field_value(self, node: Node, declared: Field, record: Record) -> Any:
        if not declared.names_one_of:
            value = self.value(node, declared.type, record)
            if (
                declared.least
                and isinstance(declared.type, Quantity)
                and value < scalars.quantity(declared.least, declared.type)
            ):
                raise InputError.at(node.location, f"'{declared.name}' cannot be less than {declared.least}")
            return value
        by_name = {candidate.name: candidate for candidate in self._candidates(declared, record)}
        names = [scalars.single(name) for name in (listed(node) if isinstance(declared.type, ListOf) else [node])]
        for name in names:
            if name not in by_name:
                hint = did_you_mean(name, by_name)
                raise InputError.at(name.location, f"there is no '{name}' among the {declared.names_one_of}", hint)
        found = tuple(by_name[name] for name in names)
        return found if isinstance(declared.type, ListOf) else found[0]

    def _candidates(self, declared: Field, record: Record) -> tuple[Record, ...]:
        name = str(declared.names_one_of)
        return next((outer.values[name] for outer in _outwards(record) if name in outer.values), ())

    def value(self, node: Node, type: Type, record: Record | None) -> Any:
        if isinstance(type, ListOf):
            return self._list(node, type.item, record)
        if isinstance(type, RecordType):
            return self.record(node, type, record)
        if isinstance(type, Variation):
            return scalars.variation(node, record.values.get("position") if record else None)
        if isinstance(type, Quantity):
            return scalars.quantity(node, type)
        if isinstance(type, Words):
            return scalars.words(node, type)
        if type is BOOLEAN:
            return scalars.truth(node)
        if type is LEVEL:
            return scalars.level(node)
        if type is POSITION:
            return self.origins(record).corner(scalars.single(node)).position
        if type is AREA:
            return self._area(node, record)
        if type is PATH:
            return self.files.path(node, record.type.name if record else "")
        if type is OBSTACLE:
            return self._obstacles(node)[0]
        raise InputError.at(node.location, f"{type} cannot be written in a study")

    def _list(self, node: Node, item: Type, record: Record | None) -> tuple[Any, ...]:
        if item is OBSTACLE:
            return tuple(obstacle for id in listed(node) for obstacle in self._obstacles(id))
        problems, items = Problems(), []
        if isinstance(item, RecordType) and item.keyed and isinstance(node, Mapping):
            for name, entry in node.items():
                with problems.gathering():
                    items.append(self.record(entry, item, record, {"name": str(name)}))
        else:
            for entry in listed(node):
                with problems.gathering():
                    items.append(self.value(entry, item, record))
        problems.raise_any()
        _require_distinct_names(items)
        return tuple(items)

    def _area(self, node: Node, record: Record | None) -> Boundary:
        if isinstance(node, Mapping) and "file" in node:
            return area_in_file(node, self.files)
        return read_boundary(node, self.origins(record))

    def _obstacles(self, node: Node) -> list[Any]:
        id = scalars.single(node)
        if not (found := self.surroundings.with_id(id) if self.surroundings else []):
            raise InputError.at(id.location, f"the obstacle files have no obstacle '{id}'")
        return found

    def origins(self, record: Record | None) -> Origins:
        """Radials start from the point that the record names, such as its radar; failing that, from the only one."""
        for outer in _outwards(record):
            for declared in outer.type.fields.values():
                named = outer.values.get(declared.name)
                if declared.names_one_of and isinstance(named, Record) and "position" in named.values:
                    return Origins(self._origins, _origin(named))
        return Origins(self._origins, next(iter(self._origins.values())) if len(self._origins) == 1 else None)


def _gives(node: Mapping, declared: Field) -> bool:
    return declared.name in node or file_key(declared) in node


def _holds_points(declared: Field) -> bool:
    held = item_record(declared)
    return bool(held and "position" in held.fields)


def _origin(record: Record) -> Origin:
    return Origin(record.name, record.values["position"], record.values.get("variation"))


def _outwards(record: Record | None) -> Iterator[Record]:
    while record:
        yield record
        record = record.parent


def _require_distinct_names(items: list[Any]) -> None:
    seen: set[str] = set()
    for item in items:
        if isinstance(item, Record) and item.name:
            if item.name in seen:
                raise InputError.at(item.location, f"there is already {item.type} called '{item.name}'")
            seen.add(item.name)
