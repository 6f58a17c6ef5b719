"""Shapefiles and GeoPackages, through pyogrio."""

from __future__ import annotations

import tempfile
import warnings
from pathlib import Path
from typing import Any

import numpy as np
import shapely

from clearway.errors import Location
from clearway.formats.archives import DataFile
from clearway.formats.features import Feature
from clearway.formats.geojson import add_geometry
from clearway.formats.projections import to_wgs84

_SHAPEFILE, _GEOPACKAGE = b"\0\0\x27\x0a", b"SQLite format 3\0"


def is_gis_file(file: DataFile) -> bool:
    """Judged by content, so that GDAL never sees a file that points to other files or hosts."""
    return file.content.startswith((_SHAPEFILE, _GEOPACKAGE))


def read_layers(file: DataFile) -> list[list[Feature]]:
    import pyogrio

    is_shapefile = file.content.startswith(_SHAPEFILE)
    missing = {".shx", ".dbf", ".prj"} - {part.suffix for part in file.companions}
    if is_shapefile and missing:
        raise file.error(f"The shapefile needs its {' and '.join(sorted(missing))} beside it.")
    if not is_shapefile and file.content[68:70] != b"GP":
        raise file.error("This database is not a GeoPackage.")
    with tempfile.TemporaryDirectory() as folder, warnings.catch_warnings():
        warnings.simplefilter("ignore")
        copy = Path(folder, "layer.shp" if is_shapefile else "layer.gpkg")
        copy.write_bytes(file.content)
        for part in file.companions:
            copy.with_suffix(part.suffix).write_bytes(part.content)
        try:
            names = [name for name, geometry_type in pyogrio.list_layers(copy) if geometry_type]
            layers = [pyogrio.raw.read(copy, layer=name, datetime_as_string=True) for name in names]
            if is_shapefile and len(layers[0][2]) != _records(file):
                raise file.error("The shapefile's .dbf and .shx do not hold the same records, or one is cut short.")
            return [
                _features(file, "" if is_shapefile else name, layer) for name, layer in zip(names, layers, strict=True)
            ]
        except (RuntimeError, ValueError, IndexError, shapely.errors.ShapelyError) as error:
            raise file.error(f"The file is damaged: {str(error).replace(str(copy), file.path.name)}") from None


def _records(file: DataFile) -> int:
    """The records that the index lists, less those that the attribute table marks as deleted."""
    parts = {part.suffix: part.content for part in file.companions}
    table = parts[".dbf"]
    start, size = int.from_bytes(table[8:10], "little"), int.from_bytes(table[10:12], "little")
    return (len(parts[".shx"]) - 100) // 8 - table[start::size].count(b"*")


def _features(file: DataFile, layer_name: str, layer: Any) -> list[Feature]:
    about, _, geometries, columns = layer
    if not about["crs"] or "Undefined" in about["crs"]:
        raise file.error("The layer does not name its coordinate system.", "Assign one in your GIS.")
    projection = to_wgs84(about["crs"], file)
    features = []
    for row, geometry in enumerate(shapely.from_wkb(geometries)):
        attributes = {name: _cell(column[row]) for name, column in zip(about["fields"], columns, strict=True)}
        label = f"Feature {row + 1}" + (f" of layer '{layer_name}'" if layer_name else "")
        features.append(Feature(Location(file.path), label, attributes))
        add_geometry(features[-1], geometry and geometry.__geo_interface__, projection)
    return features


def _cell(value: object) -> str | float:
    if isinstance(value, np.number):
        return "" if np.isnan(value) else float(str(value))
    return "" if value is None else str(value)
