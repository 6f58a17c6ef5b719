"""A buffer's drawn edge lies within 0.6 m of the true one."""

import numpy as np
import pytest
import shapely

from clearway.earth.buffers import buffer, inset
from clearway.earth.shapes import Shape
from support.ground import GEOD, PLACES, distance_to_line, edge_points, inside, local, rows

TOLERANCE = 0.6


def arc(radius, start, end, count):
    angles = np.radians(np.linspace(start, end, count))
    return radius * np.column_stack([np.sin(angles), np.cos(angles)])


def noisy(random):
    """As in published charts: rounded coordinates, near repeats and short steps backwards."""
    ring = np.repeat(np.vstack([arc(30_000, 10, 130, 30), arc(12_000, 130, 10, 30)]), 2, axis=0)
    return [ring + random.normal(size=ring.shape) * random.choice([0.003, 0.2, 5], (len(ring), 1))]


def star(random):
    return [arc(1, 0, 345, 24) * random.uniform(1000, 30_000, (24, 1))]


AREAS = {
    "concave arc": lambda random: [np.vstack([arc(25_000, 0, 330, 50), arc(9000, 330, 0, 100)])],
    "holes": lambda random: [arc(40_000, 0, 300, 6), arc(12_000, 0, 350, 36), arc(800, 0, 240, 3) + 20_000],
    "sliver": lambda random: [np.array([(0, 0), (40_000, 30_000), (20_000, 15_000 + random.uniform(1, 4))])],
    "crescent hole": lambda random: [arc(40_000, 0, 300, 6), np.vstack([arc(16_000, 0, 300, 9), arc(4000, 300, 0, 7)])],
    "slit hole": lambda random: [arc(40_000, 0, 300, 6), np.array([(0, -25_000), (300, 0), (0, 25_000), (-300, 0)])],
    "noisy": noisy,
    "star": star,
}
LINES = {
    "long": lambda random: random.uniform(-150_000, 150_000, (3, 2)),
    "scribble": lambda random: np.cumsum(random.normal(size=(25, 2)) * 10 ** random.uniform(0, 4, (25, 1)), axis=0),
    "there and back": lambda random: np.array([(0, 0), (9000, 2000), (0, 0), (0, 50)]),
    "loop": lambda random: arc(7000, 0, 360, 60),
}


def to_lines(points, lines):
    return np.min([distance_to_line(points, line) for line in lines], axis=0)


def check(shape, lines, width, random):
    grown = buffer(shape, width)
    assert grown.geometry.is_valid
    assert np.abs(to_lines(edge_points(grown, random, 40), lines) - width).max() < TOLERANCE
    near = edge_points(shape, random, 25)
    bearings, reach = random.uniform((0, 0), (360, width - 1), (len(near), 2)).T
    assert inside(grown, np.column_stack(GEOD.fwd(*near.T, bearings, reach)[:2])).all()


@pytest.mark.parametrize("kind", AREAS)
@pytest.mark.parametrize(("seed", "origin"), list(enumerate(PLACES)))
def test_areas(kind, seed, origin):
    random = np.random.default_rng(seed)
    outer, *holes = rings = [local(origin, ring) for ring in AREAS[kind](random)]
    area = Shape.polygon(outer) - Shape.union(Shape.polygon(hole) for hole in holes)
    for width in (random.uniform(5, 900), random.uniform(5000, 20_000)):
        check(area, [np.vstack([ring, ring[:1]]) for ring in rings], width, random)


@pytest.mark.parametrize("kind", LINES)
@pytest.mark.parametrize(("seed", "origin"), list(enumerate(PLACES)))
def test_lines(kind, seed, origin):
    random = np.random.default_rng(seed)
    line = local(origin, LINES[kind](random))
    for width in (random.uniform(5, 900), random.uniform(5000, 50_000)):
        check(Shape.line(line), [line], width, random)


@pytest.mark.parametrize(("seed", "origin"), list(enumerate(PLACES)))
def test_insets(seed, origin):
    random = np.random.default_rng(seed)
    ring = local(origin, noisy(random)[0])
    edge = edge_points(inset(Shape.polygon(ring), 3700), random, 40)
    assert np.abs(distance_to_line(edge, np.vstack([ring, ring[:1]])) - 3700).max() < TOLERANCE


@pytest.mark.parametrize("bay", [300, 5000, 9200, 9260, 9300])
@pytest.mark.parametrize("sweep", [90, 200, 345])
def test_a_bay_is_open_only_where_the_buffer_does_not_reach(bay, sweep):
    """The published arcs are rounded to some metres, and many have the radius of their buffer."""
    random, origin = np.random.default_rng(bay + sweep), PLACES[0]
    shore = arc(bay, sweep, 0, sweep // 3)
    ring = local(origin, np.vstack([arc(bay + 4000, 0, sweep, 12), shore + random.uniform(-4, 4, shore.shape)]))
    grown = buffer(Shape.polygon(ring), 9260)
    points = local(origin, random.normal(size=(150, 2)) * 10 ** random.uniform(0.5, 4, (150, 1)))
    beyond = distance_to_line(points, np.vstack([ring, ring[:1]])) - 9260
    clear = np.abs(beyond) > TOLERANCE
    assert np.array_equal(inside(grown, points)[clear], beyond[clear] < 0)
    for hole in (Shape(shapely.Polygon(hole)) for part in grown.parts() for hole in part.geometry.interiors):
        assert distance_to_line(rows(hole.inner_point()), np.vstack([ring, ring[:1]])) > 9260 - TOLERANCE
