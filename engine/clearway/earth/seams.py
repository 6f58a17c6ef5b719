"""Where areas that should share their edges overlap, or leave ground between them."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import compress

import numpy as np
import shapely

from clearway.earth.shapes import Shape, hold_circle, metres_per_degree, polygons

_SHARPEST_MITRE = 50  # a notch sharper than about 2 degrees is closed, and any other corner is restored exactly
_SHORTEST_INLET = 5  # widths; closing leaves shorter scraps in the corner where two curved edges meet


@dataclass(frozen=True)
class Seam:
    """All such ground between the same areas."""

    area: Shape
    between: tuple[float, ...]  # their places in the list, counting from 1

    def __str__(self) -> str:
        return str(self.area)


def overlaps(areas: Sequence[Shape], tolerance: float) -> list[Seam]:
    """The ground that two areas share, where it is wider than the tolerance."""
    geometries = _side_by_side(areas)
    first, second = shapely.STRtree(geometries).query(geometries, predicate="intersects")
    pairs = sorted((a, b) for a, b in zip(first, second, strict=True) if a < b)
    both = geometries[np.array(pairs, dtype=int).reshape(-1, 2)]
    common = shapely.intersection(both[:, 0], both[:, 1])
    solid = compress(zip(common, pairs, strict=True), shapely.area(common) > 0)
    shared = [(piece, pair) for geometry, pair in solid for piece in polygons(geometry)]
    wide = compress(shared, hold_circle([piece for piece, _ in shared], tolerance / 2))
    return _seams([(Shape(piece), pair) for piece, pair in wide])


def gaps(areas: Sequence[Shape], tolerance: float, width: float) -> list[Seam]:
    """The holes among the areas, and inlets narrower than the width, where they are wider than the tolerance."""
    ground = Shape.union(areas)
    if not (filled := ground.filled()).is_empty:
        metres = metres_per_degree(ground.inner_point().latitude)
        level = shapely.transform(filled.geometry, lambda points: points * metres)
        closed = level.buffer(width / 2, join_style="mitre", mitre_limit=_SHARPEST_MITRE)
        closed = closed.buffer(-width / 2, join_style="mitre", mitre_limit=_SHARPEST_MITRE)
        long = [inlet for inlet in polygons(closed - level) if inlet.length / 2 > _SHORTEST_INLET * width]
        inlets = shapely.transform(shapely.MultiPolygon(long), lambda points: points / metres)
        pieces = [*_wide((filled - ground).geometry, tolerance), *_wide(inlets, tolerance)]
        tree = shapely.STRtree(_side_by_side(areas))
        beside = (tree.query(piece.geometry, "dwithin", piece.edge_doubt_in_degrees) for piece in pieces)
        return _seams([(piece, tuple(sorted(places))) for piece, places in zip(pieces, beside, strict=True)])
    return []


def _side_by_side(areas: Sequence[Shape]) -> np.ndarray:
    return np.array([area.near(areas[0].longitude) for area in areas], dtype=object)


def _wide(geometry: shapely.geometry.base.BaseGeometry, tolerance: float) -> list[Shape]:
    pieces = polygons(geometry)
    return [Shape(piece) for piece in compress(pieces, hold_circle(pieces, tolerance / 2))]


def _seams(pieces: list[tuple[Shape, tuple[int, ...]]]) -> list[Seam]:
    grouped: dict[tuple[int, ...], list[Shape]] = defaultdict(list)
    for piece, places in pieces:
        grouped[places].append(piece)
    return [
        Seam(Shape.union(grouped[places]), tuple(float(place) + 1 for place in places)) for places in sorted(grouped)
    ]
