"""Random sectors and terrain for the tests of the search."""

import math

import numpy as np
import pytest

from support.brute_force import GEOD, Area, Posts
from support.rasters import STEP, posts_at, write_hgt, write_raster
from support.studies import written

# Each is a corner of four whole-degree tiles, as (longitude, latitude).
PLACES = {"mid-latitude": (-120, 37), "70 north": (25, 70), "southern": (169, -45), "180 meridian": (180, -17)}


def seeds(count, in_a_sweep):
    return [*range(count), *(pytest.param(seed, marks=pytest.mark.sweep) for seed in range(count, in_a_sweep))]


def around(origin, bearings, distances):
    bearings, distances = (np.array(each, dtype=float) for each in np.broadcast_arrays(bearings, distances))
    ones = np.ones(len(bearings))
    return np.column_stack(GEOD.fwd(origin[0] * ones, origin[1] * ones, bearings, distances)[:2])


def star(random, origin, near, far):
    count = random.integers(5, 9)
    bearings = (np.arange(count) + random.uniform(0, 0.6, count)) * 360 / count + random.uniform(0, 360)
    return around(origin, bearings, random.uniform(near, far, count))[:: random.choice([-1, 1])]


def random_sectors(random, origin, size):
    """One of each awkward kind, all within `size` metres of the origin."""
    start, end = around(origin, random.uniform(0, 360) + np.array([0, 170]), 0.9 * size)
    cells = size / 140 * np.array([1 / math.cos(math.radians(origin[1])), 1])
    low, high = -np.floor(cells * random.uniform(0.1, 1, 2)) - 0.5, np.floor(cells * random.uniform(0.1, 1, 2)) + 0.5

    def box(west, south, east, north):
        return Area(np.array([(west, south), (west, north), (east, north), (east, south)]) * STEP + origin)

    return {
        "star": Area(star(random, origin, 0.1 * size, size)),
        "thin": Area([start, end, around(end, [random.uniform(0, 360)], 3)[0]]),
        "tiny": Area(star(random, around(origin, [random.uniform(0, 360)], size / 2)[0], 5, 20)),
        "holed": Area(star(random, origin, 0.9 * size, size), star(random, origin, 0.3 * size, 0.45 * size)),
        "on cell edges": box(*low, *high),
        "on tile seams": box(0, 0, *high + 0.5),
    }


def boundary(area):
    """As a study writes it."""
    outline, *holes = ([written((y, (x + 180) % 360 - 180)) for x, y in ring.tolist()] for ring in area.corners)
    return {"outline": outline, "holes": holes} if holes else outline


def sectors_of(areas):
    return [{"name": name, "boundary": boundary(area)} for name, area in areas.items()]


def level_posts(origin, reach):
    """3″ posts at zero, out to `reach` metres, with the middle one on the origin."""
    rows = math.ceil(reach / 92)
    columns = math.ceil(rows * 1.02 / math.cos(math.radians(origin[1])))

    def locate(row, column):
        return origin[0] + (column - columns) * STEP, origin[1] - (row - rows) * STEP

    return Posts(np.zeros((2 * rows + 1, 2 * columns + 1), dtype="int16"), locate)


def write_geotiff(path, posts):
    return write_raster(path, posts.heights, posts_at(*posts.locate(0, 0)), nodata=-32768)


def tiles_of(posts, origin):
    """The south edge, west edge and heights of the four whole-degree tiles round the origin."""
    rows, columns = (size // 2 for size in posts.heights.shape)
    whole = np.pad(posts.heights, [(1200 - rows,) * 2, (1200 - columns,) * 2])
    for down, across in np.ndindex(2, 2):
        west = (origin[0] - 1 + across + 180) % 360 - 180
        yield origin[1] - down, west, whole[down * 1200 :, across * 1200 :][:1201, :1201]


def write_tiles(folder, posts, origin):
    for south, west, heights in tiles_of(posts, origin):
        write_hgt(folder / f"{'NS'[south < 0]}{abs(south):02}{'EW'[west < 0]}{abs(west):03}.hgt", heights)
    return folder
