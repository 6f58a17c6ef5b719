"""What the readers of vector formats return."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

from clearway.earth.geodesy import Floats
from clearway.errors import Location


@dataclass(frozen=True)
class AreaFeature:
    """A named area, as its file draws it. Rings are not repaired, and may cross themselves."""

    name: str
    polygons: list[list[Floats]]  # each is its outer ring, then its holes; rows of longitude and latitude
    altitude: float | None  # metres above sea level
    properties: Mapping[str, str]
    location: Location
