"""The GML geometry inside AIXM, as rows of longitude and latitude."""

from __future__ import annotations

import itertools
import re
from xml.etree.ElementTree import Element

import numpy as np

from clearway.earth import paths
from clearway.earth.geodesy import Floats, Position
from clearway.formats.quantities import parse_quantity
from clearway.formats.xml_tree import XmlTree, text_of
from clearway.language.units import Unit

_LINES = ("LinearRing", "LineString", "GeodesicString", "Geodesic", "LineStringSegment")
_ARCS = ("ArcByCenterPoint", "CircleByCenterPoint")
_WRAPPERS = ("Ring", "curveMember", "Curve", "ElevatedCurve", "CompositeCurve", "segments", "exterior", "interior")
_UNSUPPORTED = ("Arc", "ArcString", "Circle", "OrientableCurve", "ArcByBulge", "CubicSpline", "BSpline", "Bezier")
_UNITS = {"[nmi_i]": "NM", "[ft_i]": "ft", "MI": "SM"}
_PARALLEL_STEP = 0.01  # degrees of longitude: a geodesic this short stays within centimetres of the parallel


def length(tree: XmlTree, parent: Element, name: str) -> float | None:
    """A measure with a unit, in metres. None where it is absent or nil."""
    element = parent.find(name)
    if element is None or not (number := text_of(element, ".")):
        return None
    unit = element.get("uom", "")
    try:
        scale = parse_quantity("100 ft" if unit == "FL" else f"1 {_UNITS.get(unit, unit)}", Unit.parse("m"))
        if np.isfinite(metres := float(number) * scale):
            return metres
    except ValueError:
        pass
    cause = f"'{number} {unit}' is not a length" if unit else "has no unit (uom)"
    raise tree.error(element, f"The {name} {cause}.")


class Geometry:
    """One GML point, curve or surface."""

    def __init__(self, tree: XmlTree, element: Element) -> None:
        self.tree, self.element = tree, element
        envelope = tree.root.find("boundedBy/Envelope")
        stated = [part.attrib["srsName"] for part in element.iter() if "srsName" in part.attrib]
        if not stated and envelope is not None and "srsName" in envelope.attrib:
            stated = [envelope.attrib["srsName"]]
        orders = {self._is_latitude_first(name) for name in stated}
        if len(orders) != 1:
            raise tree.error(
                element, "The geometry needs one srsName, which says whether latitude or longitude is first."
            )
        self.latitude_first = orders.pop()

    def point(self) -> Floats:
        return self._positions(self.element)

    def line(self) -> Floats:
        return self._path(self.element, fewest=2)

    def polygons(self) -> list[list[Floats]]:
        patches = self.element.findall("patches/*")
        if not patches or any(len(patch.findall("exterior")) != 1 for patch in patches):
            raise self.tree.error(self.element, "The surface has no outer ring.")
        return [
            [self._path(ring, 3) for ring in patch.findall("exterior") + patch.findall("interior")] for patch in patches
        ]

    def _is_latitude_first(self, name: str) -> bool:
        if re.search(r"CRS:?8[34]$", name, re.IGNORECASE):
            return False
        if re.search(r"EPSG.*\D(4326|4269|4258|4617|4979)$", name, re.IGNORECASE):
            return True
        raise self.tree.error(self.element, f"The srsName '{name}' is not read.", "Use EPSG:4326 or CRS84.")

    def _path(self, element: Element, fewest: int) -> Floats:
        points = np.vstack([np.empty((0, 2)), *self._segments(element)])
        if len(points) < fewest:
            raise self.tree.error(element, f"The {element.tag} has fewer than {fewest} points.")
        return points

    def _segments(self, element: Element) -> list[Floats]:
        if element.tag == "LineStringSegment":
            return [_along_parallels(self._positions(element))]
        if element.tag in _LINES:
            return [self._positions(element)]
        if element.tag in _ARCS:
            return [self._arc(element)]
        if element.tag == "curveMember" and not len(element):
            raise self.tree.error(
                element,
                "The boundary refers to another feature, such as a border.",
                "Export it with its points written out.",
            )
        if element.tag in _UNSUPPORTED or (
            element.tag == "segments" and any(s.tag not in _LINES + _ARCS for s in element)
        ):
            raise self.tree.error(element, "This kind of GML curve is not read.", "Use lines, or arcs by centre point.")
        return [points for child in element for points in self._segments(child)] if element.tag in _WRAPPERS else []

    def _arc(self, element: Element) -> Floats:
        longitude, latitude = self._positions(element)[0]
        radius = length(self.tree, element, "radius")
        if not radius or not 0 < radius < 5e6:
            raise self.tree.error(element, "The arc has no usable radius.")
        start, end = 0.0, 360.0
        if element.tag == "ArcByCenterPoint":
            try:
                start, end = (float(text_of(element, name)) for name in ("startAngle", "endAngle"))
            except ValueError:
                start = end
            if not 0 < abs(end - start) <= 360 or any(
                part.get("uom", "deg") != "deg" for part in element if "Angle" in part.tag
            ):
                raise self.tree.error(element, "The arc needs a start angle and an end angle, in degrees.")
            # Angles run from the first axis towards the second.
            if not self.latitude_first:
                start, end = 90 - start, 90 - end
        return paths.arc(Position(latitude, longitude), start, end - start, radius)

    def _positions(self, element: Element) -> Floats:
        lists = element.findall("posList") or element.findall(".//pos")
        if not lists or any(part.tag in ("pointProperty", "pointRep") and not len(part) for part in element):
            raise self.tree.error(element, f"The {element.tag} does not give its coordinates.")
        usual = "3" if self.element.get("srsName", "").endswith("4979") else "2"
        try:
            dimension = int(lists[0].get("srsDimension") or self.element.get("srsDimension") or usual)
            numbers = np.array(" ".join(part.text or "" for part in lists).split(), dtype=float)
            points = numbers.reshape(-1, dimension)[:, [1, 0] if self.latitude_first else [0, 1]]
        except (ValueError, IndexError):
            points = np.empty((0, 2))
        if not len(points):
            raise self.tree.error(lists[0], "The coordinates are not pairs of numbers.")
        if not (np.abs(points) <= (360, 90)).all():
            order = "latitude" if self.latitude_first else "longitude"
            raise self.tree.error(lists[0], f"A coordinate is out of range. The srsName puts {order} first.")
        return points


def _along_parallels(points: Floats) -> Floats:
    """AIXM draws an edge along a parallel as a straight segment between points of one latitude."""
    pieces = [points[:1]]
    for start, end in itertools.pairwise(points):
        span = abs(end[0] - start[0])
        steps = int(span / _PARALLEL_STEP) + 1 if start[1] == end[1] and span < 180 else 1
        pieces.append(np.linspace(start, end, steps + 1)[1:])
    return np.vstack(pieces)
