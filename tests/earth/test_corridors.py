import numpy as np
import pytest
import shapely

from clearway.earth.corridors import corridor, ring_sector, side_of
from clearway.earth.geodesy import GeometryError
from clearway.earth.hulls import hull
from clearway.earth.shapes import Shape
from clearway.earth.tracks import Track
from clearway.earth.turns import turn_by
from support.ground import PLACES, apart, distance_to_line, edge_points, inside, local, random_track, rows

HOME = PLACES[0]


def holds(shape, position):
    return inside(shape, rows(position))[0]


@pytest.mark.parametrize("start", PLACES)
@pytest.mark.parametrize("clockwise", [True, False])
def test_tapered_edges_and_square_ends_are_within_the_tolerance(start, clockwise):
    line = Track.straight(start, 70, 60_000)
    track = Track.join([line, turn_by(line.end, line.bearing_at(60_000), 13_000, clockwise, 130)])
    stations = np.array([(-2000, 500, 900), (65_000, 7000, 3000), (70_000, 1000, 9000), (95_000, 2000, 2000)])
    area = corridor(track, stations)
    for along in np.linspace(-1990, 94_990, 60):
        for side, widths in ((-1, stations[:, 1]), (1, stations[:, 2])):
            width = np.interp(along, stations[:, 0], widths)
            assert holds(area, track.position_at(along, side * (width - 0.6)))
            assert not holds(area, track.position_at(along, side * (width + 0.6)))
    ends = [holds(area, track.position_at(along, 400)) for along in (-2000.6, -1999.4, 94_999.4, 95_000.6)]
    assert ends == [False, True, True, False]


@pytest.mark.parametrize(("seed", "start"), list(enumerate(PLACES * 3)))
def test_an_even_corridor_holds_what_is_near_its_track_without_cracks(seed, start):
    random = np.random.default_rng(seed)
    track, width = random_track(random, start), random.uniform(300, 7000)
    area = corridor(track, [(0, width, width), (track.length, width, width)])
    points = np.vstack([edge_points(area, random, 150), local(start, random.uniform(-15_000, 15_000, (300, 2)))])
    along, right = track.measure(points)
    abeam = (along > 1) & (along < track.length - 1)
    clear_of_ends = (apart(points[:, None], rows(track.start, track.end)) > width + 1).all(axis=1)
    edge = np.arange(len(points)) < len(points) - 300
    assert np.abs(np.abs(right[edge & clear_of_ends]) - width).max(initial=0) < 0.6
    assert inside(area, points[~edge & abeam & (np.abs(right) < width - 0.6)]).all()
    assert not inside(area, points[abeam & (np.abs(right) > width + 0.6)]).any()
    assert area.geometry.geom_type == "Polygon"
    assert all(Shape(shapely.Polygon(hole)).size() > 1000 for hole in area.geometry.interiors)


@pytest.mark.parametrize("seed", range(3))
def test_a_mirrored_corridor_is_the_mirror_image(seed):
    track, mirror = (random_track(np.random.default_rng(seed), HOME, mirrored) for mirrored in (False, True))
    area = corridor(track, [(0, 200, 900), (track.length, 2500, 400)])
    image = corridor(mirror, [(0, 900, 200), (track.length, 400, 2500)])
    flipped = shapely.transform(image.geometry, lambda points: points * (-1, 1) + (2 * HOME.longitude, 0))
    assert area.geometry.symmetric_difference(flipped).area < 1e-5 * area.geometry.area


def test_steps_strips_and_splays_have_their_plane_areas():
    line = Track.straight(HOME, 20, 2000)
    step = corridor(line, [(0, 100, 100), (500, 100, 100), (500, 300, 300), (2000, 300, 300)])
    assert step.size() == pytest.approx(500 * 200 + 1500 * 600, rel=1e-4)
    assert corridor(line, [(0, 0, 0), (2000, 300, 100)]).size() == pytest.approx(400_000, rel=1e-4)
    bent = Track.join([line, Track.straight(line.end, line.bearing_at(2000) - 90, 2000)])
    strip = corridor(bent, [(0, -200, 500), (4000, -200, 500)])
    assert strip.size() == pytest.approx(4000 * 300 + np.pi / 4 * (500**2 - 200**2), rel=1e-3)
    ring = turn_by(HOME, 0, 3000, True, 360)
    assert corridor(ring, [(0, 500, 500), (ring.length, 500, 500)]).size() == pytest.approx(6e6 * np.pi, rel=1e-3)


@pytest.mark.parametrize(
    ("stations", "cause"),
    [
        ([(0, 1, 1)], "two different"),
        ([(5, 1, 1), (0, 1, 1)], "in order"),
        ([(0, 1, -2), (5, 1, 1)], "left edge"),
        ([(0, 1, 1), (np.inf, 1, 1)], "finite"),
    ],
)
def test_impossible_corridors(stations, cause):
    with pytest.raises(GeometryError, match=cause):
        corridor(Track.straight(HOME, 0, 10), stations)


@pytest.mark.parametrize("centre", PLACES)
def test_ring_sectors(centre):
    sector = ring_sector(centre, 300, 40, 8000, 46_000)
    radii = [holds(sector, centre.moved(0, radius)) for radius in (7999.4, 8000.6, 45_999.4, 46_000.6)]
    radials = [holds(sector, centre.moved(bearing, 35_000)) for bearing in (299.999, 300.001, 39.999, 40.001)]
    assert radii == radials == [False, True, True, False]
    assert ring_sector(centre, 0, 360, 3000, 5000).size() == pytest.approx(16e6 * np.pi, rel=1e-3)


@pytest.mark.parametrize("centre", PLACES)
def test_the_side_of_a_geodesic(centre):
    disc, line = Shape.circle(centre, 80_000), Track.straight(centre.moved(200, 300_000), 25, 0)
    right, left = (side_of(disc, line.start, 25, side) for side in (True, False))
    for along in np.linspace(250_000, 350_000, 9):
        for offset in (0.6, -0.6):
            position = line.position_at(along, offset)
            assert (holds(right, position), holds(left, position)) == (offset > 0, offset < 0)
    assert right.size() + left.size() == pytest.approx(disc.size())
    assert side_of(disc, centre.moved(90, 90_000), 0, True).is_empty


@pytest.mark.parametrize("centre", PLACES)
def test_the_hull_of_two_equal_circles_is_a_capsule(centre):
    other = centre.moved(80, 150_000)
    capsule = hull([Shape.circle(centre, 9000), Shape.circle(other, 9000)])
    gaps = distance_to_line(edge_points(capsule, np.random.default_rng(0), 100), rows(centre, other))
    # A geodesic side bows outwards from a line at an even offset, by w L² / 8 R².
    assert gaps.min() > 9000 - 0.6
    assert gaps.max() < 9000 + 0.6 + 9000 * 150_000**2 / 8 / 6.36e6**2


def test_hulls_of_little():
    assert hull([]).is_empty
    assert hull([Shape.point(HOME)]).inner_point().distance_to(HOME) < 0.001
    assert hull([Shape.point(HOME), Shape.point(HOME.moved(30, 900))]).length() == pytest.approx(900)
