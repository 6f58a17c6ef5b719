"""GeoJSON. It is read without GDAL, which drops a faulty geometry silently and follows links."""

from __future__ import annotations

import json
from typing import Any

from clearway.errors import Location
from clearway.formats.archives import DataFile
from clearway.formats.features import Feature
from clearway.formats.projections import Projection, to_wgs84
from clearway.limits import DEEPEST_NESTING


def read_features(file: DataFile) -> list[Feature]:
    try:
        document = json.loads(file.text())
        if document["type"] == "FeatureCollection":
            records = document["features"]
        else:
            records = [document if document["type"] == "Feature" else {"geometry": document}]
        projection = to_wgs84(str(document["crs"]["properties"]["name"]), file) if document.get("crs") else None
        return [_feature(file, number, record, projection) for number, record in enumerate(records, 1)]
    except json.JSONDecodeError as error:
        raise file.error(f"The JSON is not well formed: {error.msg}.", line=error.lineno) from None
    except RecursionError:
        raise file.error(f"The JSON is nested deeper than the limit of {DEEPEST_NESTING}.") from None
    except (KeyError, TypeError, AttributeError, ValueError, OverflowError):
        raise file.error("The JSON is not GeoJSON: it needs features, each with a geometry and properties.") from None


def add_geometry(feature: Feature, geometry: Any, projection: Projection | None) -> None:
    """Add a GeoJSON geometry to the feature."""

    def rows(coordinates: Any, fewest: int) -> Any:
        return feature.flattened(projection(coordinates) if projection else coordinates, fewest)

    if not geometry:
        raise feature.error("it has no geometry.")
    try:
        if geometry["type"] == "GeometryCollection":
            for member in geometry["geometries"]:
                add_geometry(feature, member, projection)
            return
        kind = geometry["type"].removeprefix("Multi")
        for part in [geometry["coordinates"]] if kind == geometry["type"] else geometry["coordinates"]:
            if kind == "Point":
                feature.points.append(rows([part], 1))
            elif kind == "LineString":
                feature.lines.append(rows(part, 2))
            elif kind == "Polygon":
                feature.polygons.append([rows(ring, 3) for ring in (part[0], *part[1:])])
            else:
                raise feature.error(f"a geometry of type '{kind}' is not read.")
    except (KeyError, IndexError, TypeError, AttributeError, ValueError):
        raise feature.error("the geometry is empty or malformed.") from None


def _feature(file: DataFile, number: int, record: Any, projection: Projection | None) -> Feature:
    feature = Feature(Location(file.path), f"Feature {number}", _flat(record.get("properties") or {}))
    if record.get("id") is not None:
        feature.attributes.setdefault("fid", str(record["id"]))
    add_geometry(feature, record.get("geometry"), projection)
    return feature


def _flat(properties: dict[str, Any], prefix: str = "", depth: int = 0) -> dict[str, str | float]:
    """Nested objects become dotted names, such as floor.reference."""
    if depth > DEEPEST_NESTING:
        raise RecursionError
    flat: dict[str, str | float] = {}
    for name, value in properties.items():
        if isinstance(value, dict):
            flat |= _flat(value, f"{prefix}{name}.", depth + 1)
        elif type(value) in (int, float):
            flat[prefix + name] = float(value)
        else:
            flat[prefix + name] = "" if value is None else value if isinstance(value, str) else json.dumps(value)
    return flat
