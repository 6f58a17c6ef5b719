"""Where areas that should share their edges overlap, or leave ground between them."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import combinations, compress
from typing import TypeVar

import shapely

from clearway.earth.overlay import Overlay
from clearway.earth.shapes import Shape, hold_circle, metres_per_degree, polygons

_SHARPEST_MITRE = 50  # a notch sharper than about 2 degrees is closed, and any other corner is restored exactly
_SHORTEST_INLET = 5  # widths; closing leaves shorter scraps in the corner where two curved edges meet

_Key = TypeVar("_Key")
_Value = TypeVar("_Value")


@dataclass(frozen=True)
class Seam:
    """All such ground between the same areas."""

    area: Shape
    between: tuple[float, ...]  # their places in the list, counting from 1

    def __str__(self) -> str:
        return str(self.area)


def overlaps(areas: Sequence[Shape], tolerance: float) -> list[Seam]:
    """The ground that two areas share, where it is wider than the tolerance."""
    overlay = _overlay(tuple(areas))
    shared = overlay.depths[overlay.held] > 1
    holders = _grouped(zip(overlay.held[shared].tolist(), overlay.holders[shared].tolist(), strict=True))
    faces = _grouped((pair, face) for face, places in holders.items() for pair in combinations(sorted(places), 2))
    pieces = []
    for pair, common in faces.items():
        is_cut = overlay.depths[common].max() > 2  # by the edge of a third area
        whole = polygons(shapely.union_all(overlay.faces[common])) if is_cut else overlay.faces[common]
        pieces += [(pair, piece) for piece in whole]
    return _seams(compress(pieces, hold_circle([piece for _, piece in pieces], tolerance / 2)))


def gaps(areas: Sequence[Shape], tolerance: float, width: float) -> list[Seam]:
    """The holes among the areas, and inlets narrower than the width, where they are wider than the tolerance."""
    overlay = _overlay(tuple(areas))
    if not len(overlay.faces):
        return []
    filled = Shape(shapely.coverage_union_all(overlay.faces))
    pieces = [*overlay.faces[overlay.depths == 0], *_inlets(filled, width)]
    wide = list(compress(pieces, hold_circle(pieces, tolerance / 2)))
    places, beside = shapely.STRtree(wide).query(overlay.areas, "dwithin", filled.edge_doubt_in_degrees).tolist()
    between = _grouped(zip(beside, places, strict=True))
    return _seams((tuple(sorted(between[place])), piece) for place, piece in enumerate(wide))


@lru_cache(maxsize=1)
def _overlay(areas: tuple[Shape, ...]) -> Overlay:
    """Rules usually ask for the overlaps and the gaps of the same areas."""
    return Overlay(areas)


def _inlets(ground: Shape, width: float) -> list[shapely.Polygon]:
    metres = metres_per_degree(ground.inner_point().latitude)
    level = shapely.transform(ground.geometry, lambda points: points * metres)
    closed = level.buffer(width / 2, join_style="mitre", mitre_limit=_SHARPEST_MITRE)
    closed = closed.buffer(-width / 2, join_style="mitre", mitre_limit=_SHARPEST_MITRE)
    long = [inlet for inlet in polygons(closed - level) if inlet.length / 2 > _SHORTEST_INLET * width]
    return polygons(shapely.transform(shapely.MultiPolygon(long), lambda points: points / metres))


def _grouped(pairs: Iterable[tuple[_Key, _Value]]) -> dict[_Key, list[_Value]]:
    groups = defaultdict(list)
    for key, value in pairs:
        groups[key].append(value)
    return groups


def _seams(pieces: Iterable[tuple[tuple[int, ...], shapely.Polygon]]) -> list[Seam]:
    return [
        Seam(Shape(shapely.multipolygons(parts)), tuple(float(place) + 1 for place in places))
        for places, parts in sorted(_grouped(pieces).items())
    ]
