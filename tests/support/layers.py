"""GeoJSON layers that tests write for themselves."""

import json


def square(west, south, side=0.1):
    return [[west, south], [west + side, south], [west + side, south + side], [west, south + side], [west, south]]


def write_layer(path, *features):
    """Each feature is its properties, then one or more polygons, each a list of rings."""
    records = [
        {"type": "Feature", "properties": properties, "geometry": {"type": "MultiPolygon", "coordinates": polygons}}
        for properties, *polygons in features
    ]
    path.write_text(json.dumps({"type": "FeatureCollection", "features": records}), encoding="utf-8")
    return path
