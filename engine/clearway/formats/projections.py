"""From a GIS file's coordinate system to WGS-84."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import pyproj

from clearway.formats.archives import DataFile

Projection = Callable[[Any], Any]


def to_wgs84(system: str, file: DataFile) -> Projection:
    """Converts rows of x and y. Further columns pass through."""
    pyproj.network.set_network_enabled(False)  # type: ignore[attr-defined]
    try:
        source = pyproj.CRS.from_user_input(system).to_2d()
        transformer = pyproj.Transformer.from_crs(source, "OGC:CRS84", always_xy=True, allow_ballpark=False)
    except pyproj.exceptions.ProjError:
        message = f"The coordinate system '{system[:60]}' has no known conversion to WGS-84."
        raise file.error(message, "Export the layer in WGS-84 (EPSG:4326).") from None

    def convert(rows: Any) -> Any:
        longitudes, latitudes = transformer.transform([row[0] for row in rows], [row[1] for row in rows])
        return [(x, y, *row[2:]) for x, y, row in zip(longitudes, latitudes, rows, strict=True)]

    return convert
