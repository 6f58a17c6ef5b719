"""An area as a study draws it: corners joined by lines, radials and arcs; circles; holes."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import shapely

from clearway.earth import paths
from clearway.earth.geodesy import Floats, GeometryError, Position, signed_angle
from clearway.earth.shapes import Shape
from clearway.errors import InputError, Problems
from clearway.formats.area_files import AreaFeature
from clearway.study.points import Corner, Origins
from clearway.study.scalars import only_keys, quantity, single
from clearway.study.value_types import MILES
from clearway.yaml_text import Items, Mapping, Node, Text, listed

_CLOCKWISE = {
    "cw": True,
    "clockwise": True,
    "ccw": False,
    "cc": False,
    "anticlockwise": False,
    "counterclockwise": False,
}
_SAME_POINT = 0.01


@dataclass(frozen=True)
class Side:
    """Ranges and sweep are about the centre of an arc or the origin of a radial."""

    number: float
    form: str
    start_range: float | None = None
    end_range: float | None = None
    sweep: float | None = None

    def __str__(self) -> str:
        return f"side {self.number:g}"


class Boundary(Shape):
    """An area that remembers how it was drawn, so that rules can check the drawing."""

    def __init__(
        self, polygons: Sequence[Sequence[Floats]], corners: Sequence[Corner] = (), sides: Sequence[Side] = ()
    ) -> None:
        drawn = [[paths.closed(ring) for ring in polygon] for polygon in polygons]
        self._rings = [ring for polygon in drawn for ring in polygon]
        self.corners, self.sides = tuple(corners), tuple(sides)
        self.stray_holes: list[Position] = []
        super().__init__(Shape.union(self._with_holes(outer, holes) for outer, *holes in drawn).geometry)

    @classmethod
    def of_features(cls, features: Sequence[AreaFeature]) -> Boundary:
        try:
            return cls([polygon for feature in features for polygon in feature.polygons])
        except GeometryError as error:
            raise InputError.at(features[0].location, str(error)) from None

    def _with_holes(self, outer: Floats, holes: Sequence[Floats]) -> Shape:
        area = Shape.of_dense_ring(outer)
        for hole in map(Shape.of_dense_ring, holes):
            if not area.meets(hole):
                self.stray_holes.append(hole.inner_point())
            area -= hole
        return area

    def crossings(self) -> tuple[Position, ...]:
        """Where a ring crosses or touches itself."""
        found = []
        for polygon in (shapely.Polygon(closed) for closed in self._rings if len(closed) > 3):
            if not polygon.is_valid and "[" in (reason := shapely.is_valid_reason(polygon)):
                longitude, latitude = map(float, reason.partition("[")[2].rstrip("]").split())
                found.append(Position(latitude, signed_angle(longitude)))
        return tuple(found)


def read_boundary(node: Node, origins: Origins) -> Boundary:
    """A list of corners, a circle, either as the `outline` of a mapping with `holes`, or several such `parts`."""
    drawing = _Drawing(origins)
    try:
        parts = [node]
        if isinstance(node, Mapping) and "parts" in node:
            only_keys(node, ("parts",), "a boundary in parts")
            parts = listed(node["parts"])
        boundary = Boundary([drawing.polygon(part) for part in parts], list(drawing.corners), drawing.sides)
    except GeometryError as error:
        raise InputError.at(node.location, str(error)) from None
    if boundary.stray_holes:
        raise InputError.at(node.location, f"the hole at {boundary.stray_holes[0]} lies outside the outline")
    if boundary.size() < 1:
        raise InputError.at(node.location, "this boundary encloses no area")
    return boundary


class _Drawing:
    def __init__(self, origins: Origins) -> None:
        self.origins = origins
        self.corners: dict[Corner, None] = {}
        self.sides: list[Side] = []

    def polygon(self, node: Node) -> list[Floats]:
        if not isinstance(node, Mapping) or "outline" not in node:
            return [self.ring(node)]
        only_keys(node, ("outline", "holes"), "a boundary")
        holes = node.get("holes", Items())
        if not isinstance(holes, Items) or any(isinstance(hole, Text) for hole in holes):
            raise InputError.at(holes.location, "'holes' must be a list, each a list of corners or a circle")
        return [self.ring(ring) for ring in (node["outline"], *holes)]

    def ring(self, node: Node) -> Floats:
        if isinstance(node, Items) and len(node) == 1 and isinstance(node[0], Mapping) and "circle" in node[0]:
            node = node[0]
        if isinstance(node, Mapping):
            return self._circle(node)
        if not isinstance(node, Items) or not node or not isinstance(node[0], Text):
            raise InputError.at(node.location, "a boundary is a list that starts with a corner, or {circle: RADIUS}")
        problems = Problems()
        at = self._corner(node[0])
        pieces = [paths.coordinates([at.position])]
        for entry in node[1:]:
            with problems.gathering():
                piece, at = self._side(entry, at)
                pieces.append(piece)
        problems.raise_any()
        ring = np.vstack(pieces)
        closes_itself = len(ring) > 1 and at.position.distance_to(Position(ring[0, 1], ring[0, 0])) < _SAME_POINT
        return ring[:-1] if closes_itself else ring

    def _circle(self, node: Mapping) -> Floats:
        only_keys(node, ("circle", "centre", "center", "outline", "holes"), "a boundary")
        if "circle" not in node or "holes" in node:
            hint = "Write {circle: 10 NM}, or {outline: ..., holes: [...]}."
            raise InputError.at(node.location, "this is not a boundary", hint)
        radius = quantity(node["circle"], MILES)
        if radius <= 0:
            raise InputError.at(node["circle"].location, "a circle's radius must be above zero")
        return paths.arc(self._centre(node, single(node["circle"])), 0, 360, radius)[:-1]

    def _centre(self, node: Mapping, at: Text, of_both_ends: Position | None = None) -> Position:
        if "centre" in node and "center" in node:
            raise InputError.at(node.key("center").location, "give 'centre' or 'center', not both")
        if (named := node.get("centre", node.get("center"))) is not None:
            return self.origins.corner(single(named)).position
        return of_both_ends or self.origins.find(None, at).position

    def _corner(self, node: Node) -> Corner:
        corner = self.origins.corner(single(node))
        self.corners[corner] = None
        return corner

    def _side(self, node: Node, first: Corner) -> tuple[Floats, Corner]:
        number = len(self.sides) + 1.0
        if not isinstance(node, Mapping):
            last = self._corner(node)
            self.sides.append(Side(number, "line"))
            return paths.coordinates([last.position]), last
        only_keys(node, ("arc", "along", "to", "centre", "center"), "a side")
        if "to" not in node or ("arc" in node) == ("along" in node) or node.get("along", "radial") != "radial":
            raise InputError.at(node.location, "write {arc: cw, to: CORNER} or {along: radial, to: CORNER}")
        last = self._corner(node["to"])
        start, end = first.position, last.position
        centre = self._centre(node, node["to"], first.origin if first.origin == last.origin else None)
        ranges = centre.distance_to(start), centre.distance_to(end)
        bearings = centre.bearing_to(start), centre.bearing_to(end)
        if "along" in node:
            turn = abs(signed_angle(bearings[1] - bearings[0])) if min(ranges) > _SAME_POINT else 0.0
            self.sides.append(Side(number, "radial", *ranges, turn))
            return paths.coordinates([end]), last
        clockwise = _CLOCKWISE.get(single(node["arc"]).casefold())
        if clockwise is None:
            raise InputError.at(node["arc"].location, f"an arc runs cw or ccw, not '{node['arc']}'")
        whole = start.distance_to(end) < _SAME_POINT
        sweep = (360.0 if clockwise else -360.0) if whole else paths.sweep_between(*bearings, clockwise)
        self.sides.append(Side(number, "arc", *ranges, abs(sweep)))
        return np.vstack([paths.arc(centre, bearings[0], sweep, *ranges)[1:-1], paths.coordinates([end])]), last
