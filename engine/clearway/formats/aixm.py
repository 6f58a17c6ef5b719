"""AIXM 5.1 airspace."""

from __future__ import annotations

from xml.etree.ElementTree import Element

from clearway.formats import gml
from clearway.formats.features import AreaFeature
from clearway.formats.xml_tree import XmlTree, text_of


def read_airspace(tree: XmlTree) -> list[AreaFeature]:
    areas = [_airspace(tree, feature) for feature in tree.root.iter("Airspace")]
    if not areas:
        raise tree.file.error("The XML holds no AIXM 5.1 airspace.")
    return areas


def _airspace(tree: XmlTree, feature: Element) -> AreaFeature:
    slices = feature.findall("timeSlice/AirspaceTimeSlice")
    if len(slices) != 1:
        raise tree.error(feature, f"The airspace has {len(slices)} time slices.", "Export a snapshot for one date.")
    state = slices[0]
    name = text_of(state, "name") or text_of(state, "designator") or feature.get("id", "")
    polygons, altitudes = [], set()
    properties = _simple_values(state)
    for component in state.iterfind("geometryComponent/AirspaceGeometryComponent"):
        operation = text_of(component, "operation")
        volume = component.find("theAirspaceVolume/AirspaceVolume")
        surface = None if volume is None else volume.find("horizontalProjection/*")
        if volume is None or surface is None or operation not in ("", "BASE", "UNION"):
            message = f"The airspace '{name}' is built from other shapes, and has no outline of its own."
            raise tree.error(component, message, "Export it with its outline written out.")
        polygons += gml.Geometry(tree, surface).polygons()
        values = _simple_values(volume)
        if any("Limit" in key and properties.get(key, value) != value for key, value in values.items()):
            raise tree.error(
                component, f"The parts of airspace '{name}' have different limits.", "Make each an airspace."
            )
        properties |= values
        altitudes.add(_minimum_altitude(tree, volume))
    if not polygons:
        raise tree.error(feature, f"The airspace '{name}' has no outline.")
    altitude = altitudes.pop() if len(altitudes) == 1 else None
    return AreaFeature(name, polygons, altitude, properties, tree.location(feature))


def _minimum_altitude(tree: XmlTree, volume: Element) -> float | None:
    """A limit above the ground is no altitude; it stays among the properties."""
    limit, reference = text_of(volume, "minimumLimit"), text_of(volume, "minimumLimitReference")
    if limit in ("", "GND", "UNL", "FLOOR", "CEILING") or reference not in ("", "MSL", "STD"):
        return None
    if not reference and volume.find("minimumLimit[@uom='FL']") is None:
        message = "The minimumLimit could be above the ground or above sea level."
        raise tree.error(volume, message, "Add a minimumLimitReference, such as MSL.")
    return gml.length(tree, volume, "minimumLimit")


def _simple_values(element: Element) -> dict[str, str]:
    return {child.tag: f"{text} {child.get('uom', '')}".strip() for child in element if (text := text_of(child, "."))}
