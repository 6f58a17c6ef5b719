import math

import numpy as np
import pytest

from clearway.earth.corridors import ring_sector
from clearway.earth.detours import path_length, path_length_bounds
from clearway.earth.distances import distance, distance_between, distance_bounds, nearest_point
from clearway.earth.geodesy import GeometryError
from clearway.earth.patches import Patches
from clearway.earth.shapes import NOWHERE, Shape
from support.ground import PLACES, apart, distance_to_line, inside, local, random_patches, rows

HOME = PLACES[0]
# Two arms, 20 m apart, joined along the south.
HORSESHOE = [(-3000, -3000), (-3000, 5000), (-10, 5000), (-10, 0), (10, 0), (10, 5000), (3000, 5000), (3000, -3000)]


def star(random, origin):
    angles, radii = np.linspace(0, 2 * np.pi, 25)[:-1], random.uniform(5000, 60_000, 24)
    return local(origin, np.column_stack([radii * np.sin(angles), radii * np.cos(angles)]))


@pytest.mark.parametrize(("seed", "origin"), list(enumerate(PLACES)))
def test_distance_agrees_with_brute_force(seed, origin):
    random = np.random.default_rng(seed)
    ring = star(random, origin)
    points = local(origin, random.uniform(-1, 1, (200, 2)) * random.choice([40_000, 190_000], (200, 1)))
    area, to_edge = Shape.polygon(ring), distance_to_line(points, np.vstack([ring, ring[:1]]))
    assert distance(area, points) == pytest.approx(np.where(inside(area, points), 0, to_edge), abs=0.5)
    assert distance(area.outline(), points) == pytest.approx(to_edge, abs=0.5)
    assert distance(Shape.point(origin), points) == pytest.approx(apart(points, rows(origin)), abs=0.001)


@pytest.mark.parametrize(("seed", "origin"), list(enumerate(PLACES)))
def test_distance_bounds_hold_every_point(seed, origin):
    random = np.random.default_rng(seed)
    area, patches = Shape.polygon(star(random, origin)), random_patches(random, origin, 70_000, 200)
    low, high = distance_bounds(area, patches)
    values = distance(area, patches.lattice(np.linspace(-1, 1, 4)).centre).reshape(200, -1)
    assert ((low[:, None] <= values) & (values <= high[:, None])).all()
    assert (high - low < 2 * patches.reach + 1).all()


def test_the_nearest_point_may_be_in_a_hole():
    ring = ring_sector(HOME, 0, 0, 4000, 9000)
    assert HOME.distance_to(nearest_point(ring, HOME.moved(77, 3000))) == pytest.approx(4000, abs=0.3)
    assert distance(ring, np.empty((0, 2))).shape == (0,)
    with pytest.raises(GeometryError, match="empty shape"):
        distance(NOWHERE, rows(HOME))


@pytest.mark.parametrize("origin", PLACES)
@pytest.mark.parametrize("side", [1, -1])
def test_a_path_goes_round_corners(origin, side):
    def at(*offsets):
        return local(origin, np.array(offsets) * (side, 1))

    area, start = Shape.polygon(at(*HORSESHOE)), Shape.line(at((-3000, 4000), (-1010, 4000)))
    found = path_length(start, area, at((-2000, 1000), (-500, 4000), (1010, 3000), (1010, -2000), (0, 4000)))
    to_corner = math.hypot(1000, 4000)
    expected = [3000, 510, to_corner + 20 + math.hypot(1000, 3000), to_corner + math.hypot(1020, 2000), 1010]
    assert ((found <= np.array(expected) + 0.3) & (found > np.array(expected) - 8)).all()


@pytest.mark.parametrize("origin", PLACES)
def test_a_path_hugs_the_inside_of_a_turn(origin):
    random = np.random.default_rng(2)
    area = ring_sector(origin, 0, 300, 4000, 9000)
    start = Shape.line(rows(origin.moved(0, 4000), origin.moved(0, 9000)))
    angles, radii = random.uniform((0, 4000), (math.radians(300), 9000), (300, 2)).T
    found = path_length(start, area, local(origin, np.column_stack([radii * np.sin(angles), radii * np.cos(angles)])))
    wrapped = angles - np.arccos(4000 / radii)
    expected = np.where(wrapped > 0, 4000 * wrapped + np.sqrt(radii**2 - 4000**2), radii * np.sin(angles))
    assert (found - expected).max() < 0.5
    assert (found - expected).min() > -12


def test_a_path_from_an_area_takes_the_shorter_way_round_a_hole():
    square = np.array([(-1, -1), (-1, 1), (1, 1), (1, -1)])
    area = Shape.polygon(local(HOME, square * 5000)) - Shape.polygon(local(HOME, square * 1000))
    start = Shape.polygon(local(HOME, square * 200 + (0, -3000)))
    found = path_length(start, area, local(HOME, [(0, -3000), (500, 2000), (-500, 2000)]))
    round_hole = math.hypot(800, 1800) + 2000 + math.hypot(500, 1000)
    assert found == pytest.approx([0, round_hole - 2, round_hole - 2], abs=2.5)
    with pytest.raises(GeometryError, match="outside the area"):
        path_length(Shape.point(HOME), area, rows(HOME))


@pytest.mark.parametrize(("seed", "origin"), list(enumerate(PLACES)))
def test_path_bounds_hold_every_point_in_the_area(seed, origin):
    random = np.random.default_rng(seed)
    area = Shape.polygon(local(origin, HORSESHOE)) - Shape.circle(origin.moved(120, 1500), 500)
    start, patches = Shape.point(origin.moved(340, 4500)), random_patches(random, origin, 4000, 150)
    points = patches.lattice(np.linspace(-1, 1, 4)).centre
    values, within = path_length(start, area, points).reshape(150, -1), inside(area, points).reshape(150, -1)
    low, high = path_length_bounds(start, area, patches)
    assert ((low[:, None] <= values) & (values <= high[:, None]))[within].all()


def test_path_bounds_stay_tight_on_the_edge_of_the_area():
    area, start = Shape.polygon(local(HOME, HORSESHOE)), Shape.point(HOME.moved(340, 4500))
    patches = Patches.boxes(local(HOME, [(3005, 4000), (1000, 5000)]), np.full((2, 2), 1e-4))
    low, high = path_length_bounds(start, area, patches)
    assert (high - low < 3 * patches.reach).all()


def test_the_distance_between_shapes():
    centre = HOME
    disc, beside = Shape.circle(centre, 1000), Shape.circle(centre.moved(70, 5000), 1500)
    assert distance_between(disc, beside) == pytest.approx(2500, abs=0.5)
    assert distance_between(disc, Shape.point(centre)) == 0
