"""Brute-force geometry straight from pyproj, to check the engine's own against."""

import numpy as np
import shapely
from pyproj import Geod

from clearway.earth.geodesy import Position
from clearway.earth.patches import Patches
from clearway.earth.tracks import Track
from clearway.earth.turns import turn_by

GEOD = Geod(ellps="WGS84")
PLACES = [Position(37.6, -122.4), Position(70.0, 25.0), Position(-45.0, 168.7), Position(-16.7, 179.99)]


def rows(*positions):
    return np.array([(position.longitude, position.latitude) for position in positions])


def local(origin, east_north):
    """Rows of (longitude, latitude) for rows of metres east and north."""
    east, north = np.array(east_north, dtype=float).T
    ones = np.ones(len(east))
    bearings = np.degrees(np.arctan2(east, north))
    return np.column_stack(
        GEOD.fwd(origin.longitude * ones, origin.latitude * ones, bearings, np.hypot(east, north))[:2]
    )


def apart(first, second):
    first, second = np.broadcast_arrays(first, second)
    return GEOD.inv(first[..., 0], first[..., 1], second[..., 0], second[..., 1])[2]


def distance_to_line(points, line):
    """The least distance from each point to the geodesics through the rows of a line, by narrowing in on each."""
    bearings, _, lengths = GEOD.inv(*line[:-1].T, *line[1:].T)
    to_corners = apart(points[:, None], line[None])
    least = to_corners.min(axis=1)
    point, side = np.nonzero(to_corners[:, :-1] + to_corners[:, 1:] - lengths <= 2 * least[:, None])

    def gap(along):
        return apart(points[point], np.column_stack(GEOD.fwd(*line[side].T, bearings[side], along)[:2]))

    low, high = np.zeros(len(side)), lengths[side]
    while len(side) and (high - low).max() > 0.02:
        middle = (low + high) / 2
        falling = gap(middle + 0.004) < gap(middle - 0.004)
        low, high = np.where(falling, middle, low), np.where(falling, high, middle)
    np.minimum.at(least, point, gap(low))
    return least


def inside(shape, points):
    longitudes = points[:, 0] + 360 * np.round((shape.longitude - points[:, 0]) / 360)
    return shapely.intersects_xy(shape.geometry, longitudes, points[:, 1])


def edge_points(shape, random, count):
    """Corners of the drawn edge, and points on its sides."""
    edge = shape.outline().geometry
    corners = random.permutation(shapely.get_coordinates(edge))[:count]
    between = shapely.line_interpolate_point(edge, random.random(count), normalized=True)
    return np.vstack([corners, shapely.get_coordinates(between)])


def random_track(random, start, mirrored=False):
    """Straights and turns, some of which meet at a corner. From due north, its mirror image is about the meridian."""
    sign = -1 if mirrored else 1
    track = Track.straight(start, 0, random.uniform(2000, 9000))
    for _ in range(4):
        bearing = track.bearing_at(track.length) + sign * random.choice([0, random.uniform(-150, 150)])
        if random.random() < 0.5:
            more = Track.straight(track.end, bearing, random.uniform(500, 9000))
        else:
            clockwise = (random.random() < 0.5) != mirrored
            more = turn_by(track.end, bearing, random.uniform(800, 6000), clockwise, random.uniform(10, 300))
        track = Track.join([track, more])
    return track


def random_patches(random, origin, spread, count):
    """Skewed patches from about a metre to a few kilometres across."""
    size = 10 ** random.uniform(-5, -1.7, (count, 1))
    across, down = (size * random.uniform(-1, 1, (count, 2)) for _ in range(2))
    return Patches(local(origin, random.uniform(-spread, spread, (count, 2))), across, down)
