"""The runways and helipads of a study's airports, from an OurAirports file."""

from __future__ import annotations

from clearway.earth.geodesy import Position
from clearway.errors import InputError
from clearway.formats.ourairports import Airport, read_runways
from clearway.language.types import RecordType
from clearway.study.linked_files import Entry, LinkedFiles, placed_at
from clearway.study.record_layout import item_record
from clearway.study.scalars import single
from clearway.yaml_text import Items, Mapping, Node, Text, listed


def airport_entries(source: Node, written: Node | None, type: RecordType, files: LinkedFiles) -> list[Entry]:
    """The airports that the study names. One that states its own runways or helipads is not looked up."""
    named = _named(written)
    if not named:
        hint = "List them by their identifiers, as in airports: [KFAT, KFCH]."
        raise InputError.at(source.location, "the study does not say which airports to take from this file", hint)
    wanted = [name for name, node in named if not {"runways", "helipads"} & set(node)]
    found = read_runways(files.to_read(source), wanted)
    return [
        Entry(
            placed_at(node, node | _surfaces(found[name], name, type)) if name in found else node, {"name": str(name)}
        )
        for name, node in named
    ]


def _named(written: Node | None) -> list[tuple[Text, Mapping]]:
    if isinstance(written, Mapping) and "name" not in written:
        pairs = [(written.key(name), node) for name, node in written.items()]
    else:
        pairs = [(_name_in(node), node if isinstance(node, Mapping) else "") for node in listed(written)]
    for _, node in pairs:
        if node != "" and not isinstance(node, Mapping):
            raise InputError.at(node.location, "an airport is written as keys with values")
    return [(name, node or placed_at(name, {})) for name, node in pairs]


def _name_in(node: Node) -> Text:
    if isinstance(node, Mapping) and "name" not in node:
        raise InputError.at(node.location, "an airport needs 'name'")
    return single(node["name"] if isinstance(node, Mapping) else node)


def _surfaces(airport: Airport, name: Text, type: RecordType) -> dict[str, Items]:
    """The file's facts as the study would write them, as far as this kind of study declares them."""
    if not (airport.runways or airport.helipads):
        raise InputError.at(name.location, f"the file lists no open runway or helipad at {name}")

    def written(position: Position) -> Text:
        return name.part(f"{position.latitude:.9f}, {position.longitude:.9f}")

    runway_type = item_record(type.fields["runways"])
    assert runway_type
    runways = Items()
    for runway in airport.runways:
        facts = {
            "name": name.part(runway.name),
            "ends": Items(written(end.position) for end in runway.ends),
            "length": name.part(f"{runway.length:.6f} m"),
        }
        runways.append(
            placed_at(name, {key: node for key, node in facts.items() if key in runway_type.fields and node})
        )
    surfaces = {"runways": runways, "helipads": Items(written(pad.position) for pad in airport.helipads)}
    return {key: items for key, items in surfaces.items() if key in type.fields}
