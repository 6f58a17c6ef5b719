"""What the readers of vector formats return."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from clearway.earth.geodesy import Floats
from clearway.errors import InputError, Location


@dataclass(frozen=True)
class AreaFeature:
    """A named area, as its file draws it. Rings are not repaired, and may cross themselves."""

    name: str
    polygons: list[list[Floats]]  # each is its outer ring, then its holes; rows of longitude and latitude
    altitude: float | None  # metres above sea level
    properties: Mapping[str, str]
    location: Location


@dataclass(frozen=True)
class Feature:
    """One record of a GIS file, in WGS-84. Every array has rows of longitude and latitude."""

    location: Location
    label: str  # names the record in a message, where the file has no lines
    attributes: dict[str, str | float] = field(default_factory=dict)
    points: list[Floats] = field(default_factory=list)
    lines: list[Floats] = field(default_factory=list)
    polygons: list[list[Floats]] = field(default_factory=list)
    third_coordinates: list[float] = field(default_factory=list)
    third_is_elevation: bool = False  # the format itself says metres above sea level

    def error(self, message: str, hint: str | None = None) -> InputError:
        return InputError.at(self.location, f"{self.label}: {message}", hint)

    def flattened(self, coordinates: Any, fewest: int) -> Floats:
        """Longitudes and latitudes, checked. Any third coordinates are noted."""
        try:
            rows = np.array([row[:2] for row in coordinates], dtype=float).reshape(len(coordinates), 2)
            self.third_coordinates.extend(float(row[2]) if len(row) > 2 else np.nan for row in coordinates)
        except (ValueError, TypeError, KeyError, OverflowError):
            raise self.error("the coordinates are not pairs of numbers.") from None
        if len(rows) < fewest:
            raise self.error("the geometry has too few points.")
        if not (np.abs(rows) <= (360, 90)).all():
            hint = "Longitude comes before latitude, and a projected file must name its coordinate system."
            raise self.error("a coordinate is out of range.", hint)
        return rows
