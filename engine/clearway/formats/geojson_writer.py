"""Writes GeoJSON as RFC 7946 has it."""

from __future__ import annotations

import json
from collections.abc import Iterable
from typing import Any

import shapely

from clearway.formats.map_features import DEGREE_DECIMALS, MapFeature


def geojson_bytes(features: Iterable[MapFeature]) -> bytes:
    """One feature a line. Heights are attributes, since GeoJSON's third coordinate is above the ellipsoid."""
    lines = [json.dumps(_feature(each), separators=(",", ":"), allow_nan=False) for each in features]
    return ('{"type":"FeatureCollection","features":[\n' + ",\n".join(lines) + "\n]}\n").encode()


def _feature(feature: MapFeature) -> dict[str, Any]:
    parts = [
        shapely.transform(part, lambda rows: rows.round(DEGREE_DECIMALS)).__geo_interface__ for part in feature.parts()
    ]
    geometry = parts[0]
    if len(parts) > 1:
        geometry = {"type": f"Multi{geometry['type']}", "coordinates": [part["coordinates"] for part in parts]}
    properties = {"name": feature.name, "layer": feature.layer, **feature.attributes}
    return {"type": "Feature", "properties": properties, "geometry": geometry}
