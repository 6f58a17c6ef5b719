"""The files of a report that are meant for other tools."""

from __future__ import annotations

from collections.abc import Iterator

from clearway.earth.shapes import polygons
from clearway.evaluation.result import Result, Subject
from clearway.evaluation.result_json import plain
from clearway.evaluation.status import Status
from clearway.formats.aixm_writer import Airspace, aixm_bytes
from clearway.formats.geojson_writer import geojson_bytes
from clearway.formats.kml_writer import kml_bytes
from clearway.formats.map_features import MapFeature
from clearway.json_text import RESULT_LEVELS, json_text
from clearway.language.display import in_unit, show
from clearway.language.types import Quantity
from clearway.reporting.features import Feature, Role, features_of
from clearway.reporting.surface_meshes import surface_features
from clearway.shipped import SCHEMAS
from clearway.study.value_types import FEET, OBSTACLE

_CHART = "vectoring-chart"
_OWN_AREAS = (Role.AREA, Role.ISOLATION)
_COLOURS = {
    Role.GAP: "d81b60",
    Role.SHADOW: "424242",
    Role.BUFFER: "1e88e5",
    Role.SECONDARY: "80cbc4",
    Role.ISOLATION: "ff9800",
    Role.SURFACE: "1e88e5",
    Role.OBSTACLE: "e53935",
}
_USUAL_COLOUR = "ffffff"


def export_files(result: Result) -> dict[str, bytes]:
    """The content of each file, by its name. The same result gives the same bytes."""
    drawn = [feature for feature in features_of(result) if feature.role is not Role.RING]
    mapped = [_mapped(feature, result) for feature in drawn]
    solid = [_mapped(feature, result) for feature in surface_features(result, drawn)]
    files = {
        "result.json": (json_text(result.to_json(), RESULT_LEVELS) + "\n").encode(),
        "result.schema.json": (SCHEMAS / "result.schema.json").read_bytes(),
        "map.geojson": geojson_bytes(mapped),
        "map.kml": kml_bytes(result.name, mapped + solid, {role: _COLOURS.get(role, _USUAL_COLOUR) for role in Role}),
    }
    if result.criteria.kind == _CHART and (sectors := list(_sectors(drawn, result))):
        title = f"{result.name}, evaluated under {result.criteria.edition.id}: {result.status}"
        files["chart.aixm.xml"] = aixm_bytes(result.name, title, sectors)
    return files


def _mapped(feature: Feature, result: Result) -> MapFeature:
    subject, value, obstacle = feature.subject, feature.value, feature.obstacle
    attributes: dict[str, str | float | None] = {"title": feature.title}
    if subject:
        attributes |= {"subject": subject.name, "subject_kind": subject.kind, "status": str(subject.status)}
    if value:
        attributes |= {"value": value.name, "cite": result.cite(value.step.citation)}
    if subject and feature.role in (*_OWN_AREAS, Role.ROUTE):
        attributes |= _figures(subject)
    if obstacle:
        facts = plain(obstacle, OBSTACLE)
        attributes |= {"type": facts["type"], "id": facts["id"], "elevation_ft": facts["elevation"]}
        attributes["provisional"] = "yes" if value and value.step.shortfalls else "no"
    name = subject.name if subject and subject.name else feature.label or feature.title
    return MapFeature(name, str(feature.role), feature.shape, attributes, obstacle.elevation if obstacle else None)


def _figures(subject: Subject) -> dict[str, float | None]:
    """The results in its summary table. One that is incomplete is left empty."""
    figures = {}
    for name in subject.record.type.columns:
        if (value := subject.values.get(name)) and isinstance(type := value.step.rule.type, Quantity):
            key = f"{name}_{type.unit}".rstrip("_").replace("/", "_per_")
            figures[key] = plain(value.step.value, type) if value.status is Status.PASS else None
    return figures


def _sectors(drawn: list[Feature], result: Result) -> Iterator[Airspace]:
    for subject in result.subjects:
        areas = [each.shape for each in drawn if each.subject is subject and each.role in _OWN_AREAS]
        if "minimum_altitude" in subject.values and areas and polygons(areas[0].geometry):
            feet, note = _altitude(subject)
            yield Airspace(subject.name, areas[0], feet, f"Status: {subject.status}. {note}".strip())


def _altitude(sector: Subject) -> tuple[float | None, str]:
    """Other tools read the number and not the note, so the number is never one that the evaluation cannot support."""
    minimum, stated = sector.values["minimum_altitude"], sector.record.values.get("altitude")
    if minimum.status is not Status.PASS:
        return None, f"No altitude is given. {minimum.message}"
    least = in_unit(minimum.step.value, FEET.unit)
    if stated is None:
        return least, ""
    if (feet := in_unit(stated, FEET.unit)) >= least:
        return feet, ""
    return least, f"This is the minimum; the study states {show(stated, FEET)}, which is lower."
