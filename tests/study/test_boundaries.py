"""Boundaries as a study writes them, against positions and sizes worked out without the engine."""

import math

import pytest
import shapely

from clearway import yaml_text
from clearway.earth.geodesy import Position
from clearway.study.boundaries import read_boundary
from clearway.study.points import Origin, Origins
from support.studies import GEOD, NM, ORIGIN, at, written

VOR = at(90, 30)
RADAR = Origin("RDR", Position(*ORIGIN), 10.0)
ORIGINS = Origins({"RDR": RADAR, "San Mateo": Origin("San Mateo", Position(*VOR), -20.0)}, RADAR)


@pytest.fixture
def read(tmp_path):
    def read(text):
        (tmp_path / "boundary.yaml").write_text(text, encoding="utf-8")
        return read_boundary(yaml_text.load(tmp_path / "boundary.yaml"), ORIGINS)

    return read


def holds(boundary, position):
    return boundary.geometry.contains(shapely.Point(position[::-1]))


def square_miles(boundary):
    return boundary.size() / NM**2


@pytest.mark.parametrize(
    ("corner", "expected"),
    [
        ("R-200/17", at(210, 17)),
        ("R-200M/17", at(210, 17)),
        ("R-200T/17", at(200, 17)),
        ("R-355/17", at(5, 17)),
        ("R-360T/17", at(0, 17)),
        ("r 200.5° / 17.25 NM", at(210.5, 17.25)),
        ("R-200/18.52 km", at(210, 10)),
        ("RDR R-200/17", at(210, 17)),
        ("San Mateo R-200/17", at(180, 17, VOR)),
        ("San Mateo", VOR),
        ("30 30 00N 040 15 00W", (30.5, -40.25)),
        ("R-200/17 (30 30 00N 040 15 00W)", (30.5, -40.25)),
    ],
)
def test_a_corner_is_where_it_says(read, corner, expected):
    found = read(f"[{corner}, R-100T/50, R-120T/50]").corners[0].position
    assert GEOD.inv(found.longitude, found.latitude, expected[1], expected[0])[2] < 0.01


@pytest.mark.parametrize(("way", "sweep", "inside", "outside"), [("cw", 90, 0, 180), ("ccw", 270, 180, 0)])
def test_an_arc_runs_the_way_that_it_says_across_north(read, way, sweep, inside, outside):
    boundary = read(f"[RDR, R-315T/20, {{arc: {way}, to: R-045T/20}}]")
    assert square_miles(boundary) == pytest.approx(math.pi * 20**2 * sweep / 360, rel=1e-3)
    assert holds(boundary, at(inside, 19.99))
    assert not holds(boundary, at(inside, 20.01))
    assert not holds(boundary, at(outside, 10))


def test_an_arc_may_have_another_centre(read):
    boundary = read("[San Mateo R-000T/5, {arc: cw, to: San Mateo R-180T/5, centre: San Mateo}]")
    assert holds(boundary, at(90, 4.99, VOR))
    assert not holds(boundary, at(270, 1, VOR))


def test_an_arc_between_two_radials_of_one_point_is_about_that_point(read):
    boundary = read("[San Mateo R-000T/5, {arc: cw, to: San Mateo R-180T/5}]")
    assert square_miles(boundary) == pytest.approx(math.pi * 25 / 2, rel=1e-3)


@pytest.mark.parametrize(
    ("text", "centre"),
    [
        ("{circle: 8 NM}", ORIGIN),
        ("[{circle: 8 NM}]", ORIGIN),
        ("[R-010/8, {arc: cw, to: R-010/8}]", ORIGIN),
        ("{circle: 8 NM, centre: San Mateo}", VOR),
        ("{circle: 14816 m, center: R-090T/30}", VOR),
    ],
)
def test_a_circle(read, text, centre):
    boundary = read(text)
    for bearing in range(0, 360, 37):
        assert holds(boundary, at(bearing, 7.998, centre))
        assert not holds(boundary, at(bearing, 8.002, centre))


def test_holes_are_left_out(read):
    boundary = read("{outline: {circle: 20 NM}, holes: [{circle: 5 NM}, {circle: 2 NM, centre: R-090T/12}]}")
    assert square_miles(boundary) == pytest.approx(math.pi * (400 - 25 - 4), rel=1e-3)
    assert [holds(boundary, at(90, miles)) for miles in (3, 7, 12, 16)] == [False, True, False, True]


def test_a_line_is_a_geodesic(read):
    boundary = read("[30N 045W, 30N 035W, 29N 040W]")
    ((longitude, latitude),) = GEOD.npts(-45, 30, -35, 30, 1)
    assert latitude > 30.09
    assert holds(boundary, (latitude - 0.0001, longitude))
    assert not holds(boundary, (latitude + 0.0001, longitude))


def test_neither_the_order_of_corners_nor_closing_the_ring_matters(read):
    a, b, c, d = (written(at(bearing, miles)) for bearing, miles in ((0, 9), (80, 14), (170, 4), (260, 12)))
    first, *others = (read(f"[{', '.join(ring)}]") for ring in ([a, b, c, d], [d, c, b, a], [c, d, a, b, c]))
    for other in others:
        assert (first - other).size() + (other - first).size() < 1e-5 * first.size()
        assert other.crossings() == ()


def test_a_boundary_that_crosses_itself_keeps_both_loops(read):
    boundary = read("[R-045T/10, R-225T/10, R-315T/10, R-135T/10]")
    assert holds(boundary, at(90, 5))
    assert holds(boundary, at(270, 5))
    (crossing,) = boundary.crossings()
    assert (crossing.latitude, crossing.longitude) == pytest.approx(ORIGIN, abs=1e-4)
