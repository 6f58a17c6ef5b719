"""Terrain for examples, generated from a recipe of hills and level ground. It stands for no real place."""

from __future__ import annotations

import math
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from clearway import yaml_text
from clearway.earth.geodesy import Floats, Position
from clearway.earth.shapes import metres_per_degree
from clearway.errors import InputError
from clearway.study.points import Origin, Origins
from clearway.study.scalars import only_keys, quantity, single
from clearway.study.value_types import FEET, MILES
from clearway.yaml_text import Mapping, Node, listed

_POSTS_PER_DEGREE = 1200
_MOST_POSTS = 25_000_000
_RIDGE_SPACING = 9000.0  # metres, halved at each finer scale
_SCALES = 5
_WANDER = 6000.0  # metres by which crests and coasts may stray from the recipe
_VALLEY_DEPTH = 0.9  # at most, as a share of the height


@dataclass(frozen=True)
class _Landform:
    """Round a line from `start` to `end`, which may be one point."""

    start: Position
    end: Position
    radius: float
    elevation: float


def generate_terrain(recipe_file: Path, target: Path) -> None:
    """Write a 3″ GeoTIFF. The same recipe always gives the same heights."""
    recipe = _mapping(yaml_text.load(recipe_file), "a terrain recipe", ("centre", "reach"), ("plain", "hills", "flats"))
    centre = Origins({}, None).corner(single(recipe["centre"])).position
    origins = Origins({}, Origin("the centre", centre, None))
    hills, flats = ([_landform(node, origins) for node in listed(recipe.get(key))] for key in ("hills", "flats"))
    plain = quantity(recipe["plain"], FEET) if "plain" in recipe else 0.0

    metres = np.asarray(metres_per_degree(centre.latitude))
    columns, rows = np.ceil(quantity(recipe["reach"], MILES) / metres * _POSTS_PER_DEGREE).astype(int)
    if rows < 1 or 4.0 * rows * columns > _MOST_POSTS:
        raise InputError.at(recipe["reach"].location, f"the reach must give from 1 to {_MOST_POSTS:,} terrain posts")
    longitudes = (round(centre.longitude * _POSTS_PER_DEGREE) + np.arange(-columns, columns + 1)) / _POSTS_PER_DEGREE
    latitudes = (round(centre.latitude * _POSTS_PER_DEGREE) - np.arange(-rows, rows + 1)) / _POSTS_PER_DEGREE
    east, north = (longitudes - centre.longitude) * metres[0], (latitudes - centre.latitude) * metres[1]

    def remoteness(form: _Landform, east: Floats, north: Floats) -> Floats:
        """Each post's distance from the landform's line, in radii."""
        x, y, x_end, y_end = (
            float(offset)
            for each in (form.start, form.end)
            for offset in metres * (each.longitude - centre.longitude, each.latitude - centre.latitude)
        )
        across, up, dx, dy = east - x, north - y, x_end - x, y_end - y
        along = np.clip((across * dx + up * dy) / (dx * dx + dy * dy or 1), 0, 1)
        return np.asarray(np.sqrt((across - along * dx) ** 2 + (up - along * dy) ** 2) / form.radius)

    straight = east.astype("float32")[None, :], north.astype("float32")[:, None]
    winding = [axis + _WANDER * _noise(east, north, seed, creased=False) for seed, axis in enumerate(straight)]
    carved = 1 - _VALLEY_DEPTH * _noise(east, north, seed=2, creased=True)
    heights = np.full(carved.shape, plain, dtype="float32")
    for hill in hills:
        rise = np.clip(1 - remoteness(hill, *winding), 0, 1)
        profile = rise * np.sqrt(rise) * carved
        if (top := profile.max()) > 0:
            heights = np.maximum(heights, plain + (hill.elevation - plain) * profile / top)
    for flat in flats:
        levelled = np.clip(2 - remoteness(flat, *straight), 0, 1)
        heights += (flat.elevation - heights) * levelled
    _write(np.round(heights / FEET.unit.size).astype("int16"), longitudes[0], latitudes[0], target)


def _mapping(node: Node, what: str, required: tuple[str, ...], optional: tuple[str, ...]) -> Mapping:
    if not isinstance(node, Mapping) or any(key not in node for key in required):
        raise InputError.at(node.location, f"{what} needs {', '.join(required)}")
    only_keys(node, required + optional, what)
    return node


def _landform(node: Node, origins: Origins) -> _Landform:
    form = _mapping(node, "a hill or flat", ("at", "radius", "elevation"), ("to",))
    start, end = (origins.corner(single(form.get(key, form["at"]))).position for key in ("at", "to"))
    if (radius := quantity(form["radius"], MILES)) <= 0:
        raise InputError.at(form["radius"].location, "the radius must be above zero")
    return _Landform(start, end, radius, quantity(form["elevation"], FEET))


def _noise(east: Floats, north: Floats, seed: int, creased: bool) -> Floats:
    """Smooth random relief from -1 to 1 or, creased into ridges, from 0 to 1."""
    random = np.random.RandomState(seed)  # numpy promises never to change this generator's stream
    total = np.zeros((len(north), len(east)), dtype="float32")
    for scale in range(_SCALES):
        (row, down), (column, right) = (_lattice(axis * 2**scale / _RIDGE_SPACING) for axis in (north, east))
        knots = random.uniform(-1, 1, (row.max() + 2, column.max() + 2)).astype("float32")
        lines = knots[:, column] * (1 - right) + knots[:, column + 1] * right
        layer = lines[row] * (1 - down[:, None]) + lines[row + 1] * down[:, None]
        total += (np.abs(layer) if creased else layer) / 2 ** (scale + 1)
    return np.asarray(total)


def _lattice(axis: Floats) -> tuple[np.ndarray, np.ndarray]:
    """The knot before each post, and the eased fraction of the way to the next."""
    knot, fraction = np.divmod(axis - math.floor(axis.min()), 1)
    return knot.astype(int), (fraction**2 * (3 - 2 * fraction)).astype("float32")


def _write(feet: np.ndarray, west: float, north: float, target: Path) -> None:
    import rasterio

    step = 1 / _POSTS_PER_DEGREE
    corner = rasterio.Affine(step, 0, west - step / 2, 0, -step, north + step / 2)
    rows, columns = feet.shape
    with rasterio.MemoryFile() as memory:
        with memory.open("GTiff", columns, rows, 1, "EPSG:4326", corner, "int16", -32768, compress="deflate") as file:
            file.units = ("ft",)
            file.update_tags(TIFFTAG_IMAGEDESCRIPTION="Invented terrain. Not for navigation.")
            file.write(feet, 1)
        target.write_bytes(memory.read())
