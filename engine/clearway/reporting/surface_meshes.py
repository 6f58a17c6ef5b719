"""The surfaces that rules draw, as faces in three dimensions."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from clearway.earth.shapes import Shape, polygons
from clearway.evaluation.result import Result
from clearway.evaluation.surfaces import Sampler
from clearway.reporting.features import Feature, Role, areas_of
from clearway.reporting.wording import heading

_CUTS = 8  # each way, so that faces follow a surface that bends
_SMOOTHING = 500  # an outline may move by this part of its size


def surface_features(result: Result, features: list[Feature]) -> Iterator[Feature]:
    sampler = Sampler(result)
    for subject in result.subjects:
        areas = areas_of(subject, features)
        for rule in (rule for rule in subject.heights if rule.definition.draw == "surface" and areas):
            flat = _triangles(areas) if rule.parameter_types else polygons(_smoothed(Shape.union(areas)))
            corners, owners = shapely.get_coordinates(flat, return_index=True)
            places, place_of = np.unique(corners, axis=0, return_inverse=True)
            heights = sampler.elevations(subject, rule, places)[place_of]
            faces = shapely.set_coordinates(shapely.force_3d(flat), np.column_stack([corners, np.nan_to_num(heights)]))
            if known := list(np.delete(faces, owners[np.isnan(heights)])):
                title = f"{heading(rule.name)} ({result.cite(rule.definition.citation)})"
                yield Feature(Role.SURFACE, Shape(shapely.GeometryCollection(known)), title, subject=subject)


def _smoothed(area: Shape) -> BaseGeometry:
    west, south, east, north = area.bounds
    return shapely.simplify(area.geometry, min(east - west, north - south) / _SMOOTHING)


def _triangles(areas: list[Shape]) -> list[shapely.Polygon]:
    """A surface creases where its primary and secondary areas meet, so no triangle crosses that edge."""
    whole = Shape.union(areas)
    west, south, east, north = whole.bounds
    cuts = [[(x, south), (x, north)] for x in np.linspace(west, east, _CUTS + 1)[1:-1]]
    cuts += [[(west, y), (east, y)] for y in np.linspace(south, north, _CUTS + 1)[1:-1]]
    edges = [each.boundary for area in areas for each in polygons(_smoothed(Shape(area.near(whole.longitude))))]
    cells = shapely.get_parts(shapely.polygonize([shapely.union_all([*edges, *shapely.linestrings(cuts)])]))
    within = cells[shapely.intersects(whole.geometry, shapely.point_on_surface(cells))]
    return list(shapely.get_parts(shapely.constrained_delaunay_triangles(within)))
