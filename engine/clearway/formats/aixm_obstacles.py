"""AIXM 5.1 vertical structures."""

from __future__ import annotations

import math
from xml.etree.ElementTree import Element

from clearway.earth.geodesy import Floats
from clearway.formats import gml
from clearway.formats.footprints import covering_boxes
from clearway.formats.obstacle_kinds import kind_of
from clearway.formats.xml_tree import XmlTree, text_of
from clearway.obstacles.obstacle_set import ObstacleSet

_HANGING = ("CATENARY", "CABLE_CAR", "TRANSMISSION_LINE")


def read_vertical_structures(tree: XmlTree) -> ObstacleSet:
    """Every part of every time slice counts, whatever its dates or its schedule."""
    structures = list(tree.root.iter("VerticalStructure"))
    if not structures:
        raise tree.file.error("The XML holds no AIXM 5.1 vertical structures, so it is not an obstacle file.")
    sets = []
    for structure in structures:
        states = [state for state in structure.iter("VerticalStructureTimeSlice") if state.find("part/*") is not None]
        if not states:
            raise tree.error(structure, "The vertical structure has no part with a position.")
        for state in states:
            name = text_of(state, "name") or text_of(structure, "identifier") or structure.get("id", "")
            parts = state.findall("part/VerticalStructurePart")
            sets += [_part(tree, name, state, part, parts) for part in parts]
    return ObstacleSet.joined(sets)


def _part(tree: XmlTree, name: str, state: Element, part: Element, parts: list[Element]) -> ObstacleSet:
    geometry = _geometry(tree, part)
    description = text_of(part, "type") or text_of(state, "type")
    measured = geometry
    if not text_of(geometry, "elevation") and geometry.tag == "ElevatedCurve" and description in _HANGING:
        # A cable hangs no higher than the highest of its supports.
        supports = [other for one in parts if text_of(other := _geometry(tree, one), "elevation")]
        if len(supports) > 1:
            measured = max(supports, key=lambda support: gml.length(tree, support, "elevation") or 0)
    elevation = gml.length(tree, measured, "elevation")
    if elevation is None:
        raise tree.error(geometry, f"A part of '{name}' has no elevation.")
    datum = text_of(measured, "verticalDatum")
    if "ELLIPS" in datum.upper() or "WGS" in datum.upper():
        raise tree.error(measured, f"The elevation of '{name}' is on the datum {datum}, not above sea level.")
    measures = {
        "height": gml.length(tree, part, "verticalExtent"),
        "horizontal_accuracy": gml.length(tree, geometry, "horizontalAccuracy"),
        "vertical_accuracy": gml.length(tree, measured, "verticalAccuracy"),
    }
    boxes = _boxes(tree, state, geometry, is_only_part=len(parts) == 1)
    return ObstacleSet.of(
        [name] * len(boxes),
        boxes[:, 0],
        boxes[:, 1],
        elevation,
        half_width=boxes[:, 2],
        half_height=boxes[:, 3],
        description=description,
        kind=kind_of(description),
        **{field: metres for field, metres in measures.items() if metres is not None},
    )


def _geometry(tree: XmlTree, part: Element) -> Element:
    found = [shape for child in part if child.tag.startswith("horizontalProjection") for shape in child]
    if len(found) != 1:
        raise tree.error(part, "The part of a vertical structure needs one point, line or area.")
    return found[0]


def _boxes(tree: XmlTree, state: Element, element: Element, is_only_part: bool) -> Floats:
    geometry = gml.Geometry(tree, element)
    radius, length, width = (abs(gml.length(tree, state, name) or 0) for name in ("radius", "length", "width"))
    if element.tag.endswith("Surface"):
        return covering_boxes([], [], geometry.polygons())
    if element.tag.endswith("Curve"):
        return covering_boxes([], [geometry.line()], [], max(radius, width / 2))
    # The length and width of a group describe the whole group, not each member.
    return covering_boxes([geometry.point()], [], [], max(radius, math.hypot(length, width) / 2 if is_only_part else 0))
