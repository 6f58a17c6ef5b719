"""Writes KML. Its altitudes are metres above sea level."""

from __future__ import annotations

import html
from collections.abc import Mapping, Sequence
from xml.etree.ElementTree import Element

import shapely
from shapely.geometry.base import BaseGeometry

from clearway.formats.map_features import DEGREE_DECIMALS, MapFeature
from clearway.formats.xml_writer import add, xml_bytes


def kml_bytes(name: str, features: Sequence[MapFeature], colours: Mapping[str, str]) -> bytes:
    """A folder for each layer, in its colour, which is given as RRGGBB."""
    root = Element("kml", xmlns="http://www.opengis.net/kml/2.2")
    document = add(root, "Document")
    add(document, "name", name)
    layers = dict.fromkeys(feature.layer for feature in features)
    for layer in layers:
        _style(document, layer, colours[layer])
    for layer in layers:
        folder = add(document, "Folder")
        add(folder, "name", layer)
        for feature in features:
            if feature.layer == layer:
                _placemark(folder, feature)
    return xml_bytes(root)


def _style(document: Element, layer: str, colour: str) -> None:
    style, blue_first = add(document, "Style", id=layer), colour[4:] + colour[2:4] + colour[:2]
    line = add(style, "LineStyle")
    add(line, "color", f"ff{blue_first}")
    add(line, "width", "2")
    add(style, "PolyStyle/color", f"22{blue_first}")
    # A balloon is HTML, and the usual one would show the name and the data unescaped.
    add(style, "BalloonStyle/text", "$[description]")


def _placemark(folder: Element, feature: MapFeature) -> None:
    placemark = add(folder, "Placemark")
    attributes = {key: str(value) for key, value in feature.attributes.items() if value is not None}
    attributes["layer"] = feature.layer
    lines = [feature.name, *(f"{key}: {value}" for key, value in attributes.items())]
    add(placemark, "name", feature.name)
    add(placemark, "description", "<br>".join(map(html.escape, lines)))
    add(placemark, "styleUrl", f"#{feature.layer}")
    data = add(placemark, "ExtendedData")
    for key, value in attributes.items():
        add(add(data, "Data", name=key), "value", value)
    parts = feature.parts()
    holder = add(placemark, "MultiGeometry") if len(parts) > 1 else placemark
    for part in parts:
        _geometry(add(holder, part.geom_type), part, feature.elevation)


def _geometry(element: Element, part: BaseGeometry, elevation: float | None) -> None:
    if elevation is not None or part.has_z:
        add(element, "altitudeMode", "absolute")
    elif not isinstance(part, shapely.Point):
        add(element, "tessellate", "1")
    if not isinstance(part, shapely.Polygon):
        add(element, "coordinates", _coordinates(part, elevation))
        return
    for side, ring in [("outer", part.exterior), *(("inner", hole) for hole in part.interiors)]:
        add(element, f"{side}BoundaryIs/LinearRing/coordinates", _coordinates(ring, elevation))


def _coordinates(line: BaseGeometry, elevation: float | None) -> str:
    line = line if elevation is None else shapely.force_3d(line, elevation)
    rows = shapely.get_coordinates(line, include_z=line.has_z).tolist()
    return " ".join(
        f"{x:.{DEGREE_DECIMALS}f},{y:.{DEGREE_DECIMALS}f}" + "".join(f",{z:.3f}" for z in up) for x, y, *up in rows
    )
