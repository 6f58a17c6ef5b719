"""How a boundary was drawn"""

from __future__ import annotations

from clearway.earth import seams
from clearway.earth.geodesy import Position
from clearway.earth.shapes import Shape
from clearway.evaluation.functions.library import LIBRARY
from clearway.study.boundaries import Boundary, Side
from clearway.study.points import Corner


@LIBRARY.function("corners(boundary: area) -> list of boundary_corner")
def _corners(boundary: Shape) -> tuple[Corner, ...]:
    """The corners that the study wrote. An area from a file or a rule has none."""
    return boundary.corners if isinstance(boundary, Boundary) else ()


@LIBRARY.function("sides(boundary: area) -> list of boundary_side")
def _sides(boundary: Shape) -> tuple[Side, ...]:
    """The lines, radials and arcs that the study wrote."""
    return boundary.sides if isinstance(boundary, Boundary) else ()


@LIBRARY.function("crossings(boundary: area) -> list of position")
def _crossings(boundary: Shape) -> tuple[Position, ...]:
    """For each ring that crosses itself, one place where it does."""
    return boundary.crossings() if isinstance(boundary, Boundary) else ()


@LIBRARY.function("overlaps(areas: list of area, tolerance: m) -> list of seam")
def _overlaps(areas: tuple[Shape, ...], tolerance: float) -> tuple[seams.Seam, ...]:
    """For each pair of areas, the ground that they share, where it is wider than the tolerance."""
    return tuple(seams.overlaps(areas, tolerance))


@LIBRARY.function("gaps(areas: list of area, tolerance: m, width: m) -> list of seam")
def _gaps(areas: tuple[Shape, ...], tolerance: float, width: float) -> tuple[seams.Seam, ...]:
    """The holes among areas, and the inlets narrower than the width, where they are wider than the tolerance."""
    return tuple(seams.gaps(areas, tolerance, width))
