"""What the writers of GIS files take."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass

import shapely
from shapely.affinity import translate
from shapely.geometry.base import BaseGeometry

from clearway.earth.shapes import Shape, single_parts

DEGREE_DECIMALS = 9  # a tenth of a millimetre


@dataclass(frozen=True)
class MapFeature:
    name: str
    layer: str
    shape: Shape
    attributes: Mapping[str, str | float | None]
    elevation: float | None = None  # metres above sea level

    def parts(self) -> list[BaseGeometry]:
        """Its pieces, cut at the 180° meridian, with outer rings anticlockwise. An area sheds its stray lines."""
        pieces = [piece for part in single_parts(self.shape.geometry) for piece in _within_180(part)]
        dimension = max(map(shapely.get_dimensions, pieces), default=0)
        return [shapely.orient_polygons(piece) for piece in pieces if shapely.get_dimensions(piece) == dimension]


def _within_180(part: BaseGeometry) -> list[BaseGeometry]:
    west, _, east, _ = part.bounds
    first = math.floor((west + 180) / 360)
    last = max(first, math.ceil((east - 180) / 360))
    pieces: list[BaseGeometry] = []
    for middle in range(first * 360, last * 360 + 1, 360):
        piece = part if first == last else part & shapely.box(middle - 180, -90, middle + 180, 90)
        pieces += single_parts(translate(piece, -middle))
    return pieces
