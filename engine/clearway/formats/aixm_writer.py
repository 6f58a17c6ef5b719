"""Writes areas with minimum altitudes as AIXM 5.1 airspace."""

from __future__ import annotations

import itertools
import uuid
from collections.abc import Iterable
from dataclasses import dataclass
from xml.etree.ElementTree import Element

import shapely

from clearway.earth.geodesy import signed_angle
from clearway.earth.shapes import Shape, polygons
from clearway.formats.map_features import DEGREE_DECIMALS
from clearway.formats.xml_writer import add, xml_bytes

_NAMESPACES = {
    "xmlns:message": "http://www.aixm.aero/schema/5.1/message",
    "xmlns:aixm": "http://www.aixm.aero/schema/5.1",
    "xmlns:gml": "http://www.opengis.net/gml/3.2",
    "xmlns:xsi": "http://www.w3.org/2001/XMLSchema-instance",
}
_LATITUDE_FIRST = "urn:ogc:def:crs:EPSG::4326"
_WITH_IDS = {
    "message:AIXMBasicMessage",
    "gml:TimePeriod",
    "gml:Curve",
    *(f"aixm:Airspace{part}" for part in ("", "TimeSlice", "GeometryComponent", "Volume")),
    *(f"aixm:{name}" for name in ("Surface", "Note", "LinguisticNote")),
}


@dataclass(frozen=True)
class Airspace:
    name: str
    shape: Shape
    feet: float | None  # the minimum altitude above sea level; None is written as unknown
    note: str


def aixm_bytes(name: str, description: str, airspaces: Iterable[Airspace]) -> bytes:
    """The name, with each airspace's own, fixes the identifiers."""
    root = Element("message:AIXMBasicMessage", _NAMESPACES)
    add(root, "gml:description", description)
    for airspace in airspaces:
        _airspace(add(root, "message:hasMember/aixm:Airspace"), airspace, name)
    numbers = itertools.count(1)
    for element in root.iter():
        if element.tag in _WITH_IDS:
            element.set("gml:id", f"id{next(numbers)}")
    return xml_bytes(root)


def _airspace(feature: Element, airspace: Airspace, title: str) -> None:
    identifier = uuid.uuid5(uuid.NAMESPACE_OID, ascii((title, airspace.name)))
    add(feature, "gml:identifier", str(identifier), codeSpace="urn:uuid:")
    state = add(feature, "aixm:timeSlice/aixm:AirspaceTimeSlice")
    period = add(state, "gml:validTime/gml:TimePeriod")
    for end in ("begin", "end"):
        add(period, f"gml:{end}Position", indeterminatePosition="unknown")
    add(state, "aixm:interpretation", "BASELINE")
    add(state, "aixm:sequenceNumber", "1")
    add(state, "aixm:type", "OTHER")
    add(state, "aixm:name", airspace.name)
    component = add(state, "aixm:geometryComponent/aixm:AirspaceGeometryComponent")
    volume = add(component, "aixm:theAirspaceVolume/aixm:AirspaceVolume")
    if airspace.feet is None:
        add(volume, "aixm:minimumLimit", None, **{"xsi:nil": "true", "nilReason": "unknown"})
    else:
        add(volume, "aixm:minimumLimit", str(airspace.feet), uom="FT")
        add(volume, "aixm:minimumLimitReference", "MSL")
    patches = add(add(volume, "aixm:horizontalProjection/aixm:Surface", srsName=_LATITUDE_FIRST), "gml:patches")
    for polygon in map(shapely.orient_polygons, polygons(airspace.shape.geometry)):
        patch = add(patches, "gml:PolygonPatch")
        for side, ring in [("exterior", polygon.exterior), *(("interior", hole) for hole in polygon.interiors)]:
            path = f"gml:{side}/gml:Ring/gml:curveMember/gml:Curve/gml:segments/gml:GeodesicString/gml:posList"
            add(patch, path, _positions(ring))
    note = add(state, "aixm:annotation/aixm:Note")
    add(note, "aixm:purpose", "REMARK")
    add(note, "aixm:translatedNote/aixm:LinguisticNote/aixm:note", airspace.note)


def _positions(ring: shapely.LinearRing) -> str:
    """Geodesics take the short way across the 180° meridian, so a ring need not be cut there."""
    rows = shapely.get_coordinates(ring).tolist()
    return " ".join(f"{y:.{DEGREE_DECIMALS}f} {signed_angle(x):.{DEGREE_DECIMALS}f}" for x, y in rows)
