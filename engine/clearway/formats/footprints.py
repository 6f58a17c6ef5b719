"""Small boxes that together cover an obstacle's points, lines and areas."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np
import shapely

from clearway.earth import paths
from clearway.earth.geodesy import SHORTEST_DEGREE, Floats, signed_angle
from clearway.earth.shapes import Shape
from clearway.limits import MOST_BOXES_PER_OBSTACLE

_SMALLEST_BOX = 10 / SHORTEST_DEGREE
_QUARTERS = np.array([[-1, -1], [-1, 1], [1, -1], [1, 1]])


def covering_boxes(
    points: Sequence[Floats], lines: Sequence[Floats], polygons: Sequence[Sequence[Floats]], radius: float = 0
) -> Floats:
    """Rows of longitude, latitude, half width and half height. `radius` widens every box, in metres."""
    parts = [np.hstack([point, np.zeros_like(point)]) for point in points]
    parts += [_along(paths.densified(line)) for line in lines]
    parts += [_over(rings) for rings in polygons]
    boxes = np.vstack(parts)
    if radius:
        boxes[:, 3] += radius / SHORTEST_DEGREE
        poleward = np.minimum(np.abs(boxes[:, 1]) + boxes[:, 3], 89.9)
        boxes[:, 2] += radius / SHORTEST_DEGREE / np.cos(np.radians(poleward))
    boxes[:, 0] = np.where(np.abs(boxes[:, 0]) > 180, signed_angle(boxes[:, 0]), boxes[:, 0])
    return boxes


def _along(points: Floats) -> Floats:
    line = shapely.LineString(points if len(points) > 1 else np.vstack([points, points]))
    if line.length:
        line = line.segmentize(max(_SMALLEST_BOX, line.length / MOST_BOXES_PER_OBSTACLE))
    ends = shapely.get_coordinates(line)
    return np.hstack([(ends[1:] + ends[:-1]) / 2, np.abs(ends[1:] - ends[:-1]) / 2])


def _over(rings: Sequence[Floats]) -> Floats:
    """Quarter the bounds until each box lies inside the area or is small. A hole counts as part of the obstacle."""
    area = Shape.polygon(rings[0]).geometry
    shapely.prepare(area)
    west, south, east, north = area.bounds
    centres = np.array([[(west + east) / 2, (south + north) / 2]])
    half = np.array([(east - west) / 2, (north - south) / 2])
    if not half.all():
        return np.hstack([centres, [half]])
    smallest = max(_SMALLEST_BOX, 6 * area.length / MOST_BOXES_PER_OBSTACLE)
    kept = []
    while len(centres):
        boxes = shapely.box(*(centres - half).T, *(centres + half).T)
        touching = shapely.intersects(area, boxes)
        finished = touching if 2 * half.max() <= smallest else shapely.covers(area, boxes)
        kept.append(np.hstack([centres[finished], np.tile(half, (finished.sum(), 1))]))
        # A long box is only halved, so that a thin building does not turn into slivers.
        split = half * math.sqrt(2) >= half.max()
        half = np.where(split, half / 2, half)
        steps = np.unique(_QUARTERS * split, axis=0) * half
        centres = (centres[touching & ~finished, None] + steps).reshape(-1, 2)
    return np.vstack(kept)
