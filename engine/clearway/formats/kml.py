"""KML placemarks. It is read without GDAL, which does not say what each altitude is measured from."""

from __future__ import annotations

import re
from xml.etree.ElementTree import Element

from clearway.earth.geodesy import Floats
from clearway.formats.features import Feature
from clearway.formats.xml_tree import XmlTree, text_of

_GEOMETRIES = ("Point", "LineString", "LinearRing", "Polygon", "Model", "Track", "MultiTrack")


def read_features(tree: XmlTree) -> list[Feature]:
    for link in tree.root.iter("NetworkLink"):
        raise tree.error(
            link, "The KML links to another file, and links are not followed.", "Save the places in one file."
        )
    return [_placemark(tree, placemark) for placemark in tree.root.iter("Placemark")]


def _placemark(tree: XmlTree, placemark: Element) -> Feature:
    name = text_of(placemark, "name")
    attributes: dict[str, str | float] = {"name": name}
    attributes |= {data.get("name", ""): text_of(data, "value") for data in placemark.iter("Data")}
    attributes |= {data.get("name", ""): text_of(data, ".") for data in placemark.iter("SimpleData")}
    geometries = _geometries(placemark)
    is_absolute = all(text_of(geometry, "altitudeMode") == "absolute" for geometry in geometries)
    feature = Feature(tree.location(placemark), f"Placemark '{name}'", attributes, third_is_elevation=is_absolute)
    for geometry in geometries:
        if geometry.tag == "Point":
            feature.points.extend(_coordinates(feature, geometry, 1).reshape(-1, 1, 2))
        elif geometry.tag in ("LineString", "LinearRing"):
            feature.lines.append(_coordinates(feature, geometry, 2))
        elif len(outer := geometry.findall("outerBoundaryIs/LinearRing")) == 1:
            rings = outer + geometry.findall("innerBoundaryIs/LinearRing")
            feature.polygons.append([_coordinates(feature, ring, 3) for ring in rings])
        else:
            raise feature.error(f"its {geometry.tag} is not a point, a line or a polygon with one outer ring.")
    return feature


def _geometries(parent: Element) -> list[Element]:
    nested = [geometry for group in parent.findall("MultiGeometry") for geometry in _geometries(group)]
    return [child for child in parent if child.tag in _GEOMETRIES] + nested


def _coordinates(feature: Feature, geometry: Element, fewest: int) -> Floats:
    rows = [row.split(",") for row in re.sub(r"\s*,\s*", ",", text_of(geometry, "coordinates")).split()]
    if any(len(row) > 3 for row in rows):
        raise feature.error("a position has more than three numbers. Decimals need a point, not a comma.")
    return feature.flattened(rows, fewest)
