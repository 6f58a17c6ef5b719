import math

import numpy as np
import pytest

from clearway.earth.constructions import Circle, course_crossing, crossings, tangent
from clearway.earth.curves import Arc, Geodesic
from clearway.earth.geodesy import GeometryError, signed_angle
from clearway.earth.tracks import Track
from clearway.earth.turns import Spiral, fillet, turn_by, turn_to_bearing, turn_to_point
from support.ground import PLACES, apart, rows

HOME = PLACES[0]
BOTH_WAYS = pytest.mark.parametrize(("clockwise", "side"), [(True, 1), (False, -1)])


def off(first, second):
    return abs(signed_angle(first - second))


@BOTH_WAYS
@pytest.mark.parametrize("start", PLACES)
def test_turns_end_on_their_bearing_or_heading_for_their_point(start, clockwise, side):
    random = np.random.default_rng(5)
    for bearing, angle, radius, run in random.uniform((0, 1, 500, 50), (360, 358, 9000, 90_000), (8, 4)):
        turn = turn_to_bearing(start, bearing, radius, clockwise, bearing + side * angle)
        assert turn.start.distance_to(start) < 0.001
        assert off(turn.bearing_at(0), bearing) < 1e-6
        assert off(turn.bearing_at(turn.length), bearing + side * angle) < 1e-6
        assert turn.length == pytest.approx(math.radians(angle) * radius, abs=0.01 * radius)
        target = turn.end.moved(bearing + side * angle, run)
        assert turn_to_point(start, bearing, radius, clockwise, target).length == pytest.approx(turn.length, abs=0.01)


@BOTH_WAYS
def test_no_turn_is_made_when_none_is_needed(clockwise, side):
    for bearing in (0, 37, 180, 291):
        assert turn_to_bearing(HOME, bearing, 3000, clockwise, bearing).length == 0
        assert turn_to_point(HOME, bearing, 3000, clockwise, HOME.moved(bearing, 8000)).length == 0
    with pytest.raises(GeometryError, match="inside the turn"):
        turn_to_point(HOME, 0, 3000, clockwise, HOME.moved(side * 90, 2000))
    half = turn_to_point(HOME, 0, 3000, clockwise, HOME.moved(side * 90, 6000))
    assert half.length == pytest.approx(3000 * math.pi, abs=0.5)


@BOTH_WAYS
@pytest.mark.parametrize("crossed", [False, True])
def test_common_tangents(clockwise, side, crossed):
    other = HOME.moved(50, 10_000)
    line = tangent(Circle(HOME, 1000, clockwise), Circle(other, 3000, clockwise != crossed))
    assert line.length == pytest.approx(math.sqrt(10_000**2 - (4000 if crossed else 2000) ** 2), abs=0.01)
    assert line.locate(HOME) == pytest.approx((0, side * 1000), abs=0.001)
    assert line.locate(other) == pytest.approx((line.length, side * (-3000 if crossed else 3000)), abs=0.001)
    with pytest.raises(GeometryError, match="overlap" if crossed else "inside the other"):
        tangent(Circle(HOME, 1000, clockwise), Circle(other, 12_000, clockwise != crossed))


@BOTH_WAYS
def test_fillets(clockwise, side):
    first = Track.straight(HOME, 0, 9000)
    second = Track.straight(first.end, side * 70, 9000)
    arc, lead = fillet(first, second, 4000), 4000 * math.tan(math.radians(35))
    assert first.locate(arc.start) == pytest.approx((9000 - lead, 0), abs=0.01)
    assert second.locate(arc.end) == pytest.approx((lead, 0), abs=0.01)
    with pytest.raises(GeometryError, match="no turn of radius 40,000 m fits"):
        fillet(first, second, 40_000)
    round_home = Track.arc(HOME, first.end, HOME.moved(side * 90, 9000), clockwise)
    assert first.locate(fillet(first, round_home, 2000).start)[0] == pytest.approx(
        math.sqrt(7000**2 - 2000**2), abs=0.01
    )


@BOTH_WAYS
@pytest.mark.parametrize("centre", PLACES)
def test_a_spiral_and_its_tangents(centre, clockwise, side):
    spiral = Spiral(centre, 30, 3000, 12, clockwise)
    assert spiral.position_at(100).distance_to(centre.moved(30 + side * 100, 4200)) < 0.001
    turns = np.linspace(20, 200, 500)
    points = rows(*(centre.moved(30 + side * turn, 3000 + 12 * turn) for turn in turns))
    assert spiral.shape(20, 200).length() == pytest.approx(apart(points[1:], points[:-1]).sum(), abs=0.5)
    for turn in (5, 130, 340):
        here = spiral.position_at(turn)
        bearing = spiral.position_at(turn - 0.001).bearing_to(spiral.position_at(turn + 0.001))
        assert spiral.turn_to_bearing(bearing) == pytest.approx(turn, abs=0.001)
        assert spiral.turn_to_point(here.moved(bearing, 20_000)) == pytest.approx(turn, abs=0.001)
    with pytest.raises(GeometryError, match="does not head for"):
        spiral.turn_to_point(centre)


def test_grazes_and_parallels():
    circle = Arc(HOME, 5000)
    touch = HOME.moved(0, 5000)
    assert [position.distance_to(touch) < 0.5 for position in crossings(Geodesic.through(touch, 90), circle)] == [True]
    assert len(crossings(Geodesic.through(HOME.moved(0, 4999.9), 90), circle)) == 2
    assert not crossings(Geodesic.through(HOME.moved(0, 5000.1), 90), circle)
    with pytest.raises(GeometryError, match="parallel"):
        course_crossing(HOME, 0, touch, 180)
    with pytest.raises(GeometryError, match="radius"):
        turn_by(HOME, 0, 0, True, 90)
