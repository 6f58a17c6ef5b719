"""Records with a boundary, such as sectors or airspace floors, from the features of vector files."""

from __future__ import annotations

import re
from collections import abc
from collections.abc import Callable, Iterator
from fnmatch import fnmatchcase

import numpy as np

from clearway.earth.shapes import Shape
from clearway.errors import InputError, did_you_mean
from clearway.formats.area_files import AreaFeature, read_areas
from clearway.language.types import RecordType, Words
from clearway.study.boundaries import Boundary
from clearway.study.linked_files import Entry, LinkedFiles, placed_at
from clearway.study.record_layout import drawn_field
from clearway.study.scalars import only_keys, single, words
from clearway.study.value_types import FEET
from clearway.yaml_text import Mapping, Node, Text, listed

_SOURCE_KEYS = ("path", "where", "meeting", "fields", "unit")
_ATTRIBUTE = re.compile(r"\{([^{}]+)\}")
_UNITS = Words(("ft", "m"), declared=True)
_MOST_VALUES_NAMED = 12


def area_entries(
    sources: Node, written: Node | None, type: RecordType, files: LinkedFiles, read_area: Callable[[Node], Shape]
) -> list[Entry]:
    """One entry for each chosen feature, then the study's own. An entry with a feature's name adds to it."""
    own = _own_entries(written, type)
    names = [str(_name_of(entry)) for entry in own]
    additions = {name: own[names.index(name)] for name in names}
    entries: dict[str, Entry] = {}
    used = []
    for source in listed(sources):
        for entry in _from_source(source, type, files, read_area):
            name = distinct_name(entry.known["name"], entries)
            node = entry.node
            if (addition := additions.get(name)) and isinstance(addition.node, Mapping):
                assert isinstance(node, Mapping)
                used.append(addition)
                node = placed_at(addition.node, node | addition.node)
            entries[name] = Entry(node, entry.known | {"name": name}, entry.origin)
    return [*entries.values(), *(entry for entry in own if all(entry is not other for other in used))]


def area_in_file(node: Mapping, files: LinkedFiles) -> Boundary:
    """The chosen features of a file as one area."""
    only_keys(node, ("file", "name", "where"), "an area from a file")
    where = _mapping(node, "where") | ({node.key("name"): node["name"]} if "name" in node else {})
    return Boundary.of_features(_chosen(node["file"], where, files, unit=None, altitudes=False))


def _own_entries(written: Node | None, type: RecordType) -> list[Entry]:
    if type.keyed and isinstance(written, Mapping):
        return [Entry(entry, {"name": str(name)}) for name, entry in written.items()]
    return [Entry(entry) for entry in listed(written)]


def _name_of(entry: Entry) -> object:
    return entry.known.get("name", entry.node.get("name") if isinstance(entry.node, Mapping) else None)


def distinct_name(name: str, taken: abc.Container[str]) -> str:
    """A name that is repeated becomes "A (2)"."""
    distinct, count = name, 1
    while distinct in taken:
        count += 1
        distinct = f"{name} ({count})"
    return distinct


def _from_source(
    source: Node, type: RecordType, files: LinkedFiles, read_area: Callable[[Node], Shape]
) -> Iterator[Entry]:
    if not isinstance(source, Mapping):
        source = placed_at(source, {"path": source})
    only_keys(source, _SOURCE_KEYS, "a file of areas")
    if "path" not in source:
        raise InputError.at(source.location, "a file of areas needs 'path'")
    drawn = drawn_field(type)
    assert drawn
    fields = _mapping(source, "fields")
    only_keys(fields, [name for name in type.fields if name != drawn.name], str(type))
    templates = {name: _template(node) for name, node in fields.items()}
    takes_altitude = "altitude" not in fields and getattr(type.fields.get("altitude"), "type", None) == FEET
    unit = words(source["unit"], _UNITS) if "unit" in source else None
    features = _chosen(source["path"], _mapping(source, "where"), files, unit, takes_altitude)
    attributes = {name for feature in features for name in _attributes(feature)}
    for template in templates.values():
        for name in _ATTRIBUTE.findall(template):
            _require_attribute(template.part(name.strip()), attributes)
    if "meeting" in source:
        features = _meeting(features, read_area(source["meeting"]))
        if not features:
            raise InputError.at(source["meeting"].location, "none of the file's areas meets this one")
    for feature in features:
        filled = {name: text for name, template in templates.items() if (text := _filled(template, feature))}
        known = {"name": str(filled.pop("name", feature.name)), drawn.name: Boundary.of_features([feature])}
        if takes_altitude and feature.altitude is not None:
            known["altitude"] = feature.altitude
        origin = f"for '{feature.name}' of {feature.location.file.name}" if templates else ""
        yield Entry(placed_at(source, filled), known, origin)


def _mapping(source: Mapping, key: str) -> Mapping:
    node = source.get(key, Mapping())
    if not isinstance(node, Mapping):
        raise InputError.at(node.location, f"'{key}' is written as keys with values")
    return node


def _chosen(
    path: Node, where: dict[str, Node], files: LinkedFiles, unit: str | None, altitudes: bool
) -> list[AreaFeature]:
    """A choice that matches nothing is refused, so that a misspelling cannot leave an area out."""
    patterns = {key: [single(value) for value in listed(node)] for key, node in where.items()}
    seen: dict[str, set[str]] = {}

    def wanted(attributes: abc.Mapping[str, str]) -> bool:
        for key, value in attributes.items():
            values = seen.setdefault(key, set())
            if key in patterns:
                values.add(value)
        return all(any(_matches(attributes.get(key, ""), each) for each in patterns[key]) for key in patterns)

    features = read_areas(files.to_read(path), unit=unit, wanted=wanted, altitudes=altitudes)
    for key, choices in patterns.items():
        assert isinstance(key, Text)
        _require_attribute(key, seen)
        for choice in choices:
            if not any(_matches(value, choice) for value in seen[key]):
                hint = did_you_mean(choice, seen[key]) or f"It has: {_some(seen[key])}."
                raise InputError.at(choice.location, f"{path} has no area whose {key} is '{choice}'", hint)
    if not features:
        raise InputError.at(path.location, f"{path} holds no areas" + (" that meet every choice" if where else ""))
    return features


def _matches(value: str, choice: str) -> bool:
    """Case does not matter, and only * is a wildcard."""
    return fnmatchcase(value.strip().casefold(), re.sub(r"[\[?]", r"[\g<0>]", choice.strip().casefold()))


def _require_attribute(name: Text, attributes: abc.Collection[str]) -> None:
    if name not in attributes:
        hint = did_you_mean(name, attributes) or f"It has: {_some(attributes)}."
        raise InputError.at(name.location, f"the file has no attribute '{name}'", hint)


def _some(values: abc.Collection[str]) -> str:
    return ", ".join(sorted(values)[:_MOST_VALUES_NAMED]) + (" and more" if len(values) > _MOST_VALUES_NAMED else "")


def _meeting(features: list[AreaFeature], area: Shape) -> list[AreaFeature]:
    def meets(outline: np.ndarray) -> bool:
        return area.nearly_meets(Shape.polygon(outline))

    return [feature for feature in features if any(meets(outline) for outline, *_ in feature.polygons)]


def _template(node: Node) -> Text:
    if isinstance(node, Mapping) and list(node.values()) == [""]:  # YAML reads an unquoted {ALT} as a mapping
        name = node.key(next(iter(node)))
        return name.part(f"{{{name}}}")
    return single(node)


def _attributes(feature: AreaFeature) -> dict[str, str]:
    return {"name": feature.name, **feature.properties}


def _filled(template: Text, feature: AreaFeature) -> Text | None:
    """None where the feature leaves every attribute of the template empty."""
    attributes = _attributes(feature)
    values = {name: attributes.get(name.strip(), "") for name in _ATTRIBUTE.findall(template)}
    if values and not any(values.values()):
        return None
    return template.part(_ATTRIBUTE.sub(lambda found: values[found[1]], template))
