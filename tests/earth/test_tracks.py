import numpy as np
import pytest
import shapely

from clearway.earth.curves import position_of
from clearway.earth.geodesy import GeometryError, signed_angle
from clearway.earth.patches import Patches
from clearway.earth.tracks import Track
from clearway.earth.turns import turn_by
from support.ground import GEOD, PLACES, apart, distance_to_line, local, random_patches, random_track, rows

HOME = PLACES[0]
CASES = list(enumerate(PLACES * 2))


@pytest.mark.parametrize("start", PLACES)
def test_a_straight_track_measures_points_set_out_from_it(start):
    random = np.random.default_rng(1)
    along, right = random.uniform(-300_000, 300_000, (2, 500))
    *feet, back = GEOD.fwd(np.full(500, start.longitude), np.full(500, start.latitude), np.full(500, 63.0), along)
    points = np.column_stack(GEOD.fwd(*feet, back - 90, right)[:2])
    whole = Track.straight(start, 63, 90_000)
    for track in (whole, Track.join([whole.part(0, 20_000), whole.part(20_000, 90_000)])):
        assert np.abs(np.array(track.measure(points)) - [along, right]).max() < 0.01
    assert apart(rows(whole.position_at(along[0], right[0])), points[:1]) < 0.001


@pytest.mark.parametrize(("seed", "start"), CASES)
def test_measure_finds_the_nearest_point(seed, start):
    random = np.random.default_rng(seed)
    track = random_track(random, start)
    points = local(start, random.uniform(-15_000, 15_000, (40, 2)))
    along, right = track.measure(points)
    nearest = rows(*(track.position_at(place) for place in np.clip(along, 0, track.length)))
    drawn = shapely.get_coordinates(track.shape().geometry)
    assert apart(points, nearest) == pytest.approx(distance_to_line(points, drawn), abs=0.25)
    for point, place, offset in zip(points, along, right, strict=True):
        if place in track.marks:
            assert track.position_at(place).distance_to(position_of(point)) == pytest.approx(abs(offset), abs=0.01)
        else:
            assert track.position_at(place, offset).distance_to(position_of(point)) < 0.01
    back, left = track.reversed().measure(points)
    assert np.abs([back + along - track.length, left + right]).max() < 0.02


@pytest.mark.parametrize(("seed", "start"), CASES)
def test_patch_bounds_hold_every_point(seed, start):
    random = np.random.default_rng(seed)
    circle = turn_by(start, 10, 3000, seed % 2 == 0, 360)
    for track in (random_track(random, start), circle, Track.straight(start, 40, 5000)):
        patches = random_patches(random, start, 12_000, 300)
        measured = track.measure(patches.lattice(np.linspace(-1, 1, 4)).centre)
        for values, (low, high) in zip(measured, track.measure_patches(patches), strict=True):
            assert (low[:, None] <= values.reshape(300, -1)).all()
            assert (values.reshape(300, -1) <= high[:, None]).all()


def test_bounds_stay_tight_where_pieces_meet_smoothly():
    line = Track.straight(HOME, 0, 5000)
    track = Track.join([line, turn_by(line.end, 0, 4000, True, 90)])
    centres = rows(*(track.position_at(along, -6000) for along in np.linspace(4800, 5200, 41)))
    patches = Patches.boxes(centres, np.full((41, 2), 1e-4))
    for low, high in track.measure_patches(patches):
        assert (high - low < 2.01 * patches.reach).all()


def test_the_outside_of_a_sharp_right_turn_is_on_the_left():
    line = Track.straight(HOME, 0, 5000)
    track = Track.join([line, Track.straight(line.end, 160, 5000)])
    for bearing in (280, 0, 60):
        assert track.locate(line.end.moved(bearing, 700)) == pytest.approx((5000, -700))


@pytest.mark.parametrize("seed", range(4))
def test_a_mirrored_track_swaps_left_and_right(seed):
    track, mirror = (random_track(np.random.default_rng(seed), HOME, mirrored) for mirrored in (False, True))
    offsets = np.random.default_rng(seed).uniform(-15_000, 15_000, (200, 2))
    along, right = track.measure(local(HOME, offsets))
    assert np.abs(np.array(mirror.measure(local(HOME, offsets * (-1, 1)))) - [along, -right]).max() < 0.01


def test_a_part_may_run_past_the_ends():
    track = random_track(np.random.default_rng(3), HOME)
    for start, end in ((-700, track.length + 900), (3000, 12_000), (-900, -100), (50, 50)):
        part = track.part(start, end)
        assert part.length == pytest.approx(end - start, abs=0.01)
        for along in np.linspace(0, end - start, 7):
            assert part.position_at(along).distance_to(track.position_at(start + along)) < 0.01


@pytest.mark.parametrize(("clockwise", "degrees", "bearing"), [(True, 90, 90), (False, 270, 270)])
def test_an_arc_goes_the_way_it_is_told(clockwise, degrees, bearing):
    track = Track.arc(HOME, HOME.moved(0, 5000), HOME.moved(90, 5000), clockwise)
    assert track.length == pytest.approx(np.radians(degrees) * 5000, abs=0.01)
    assert signed_angle(track.bearing_at(0) - bearing) == pytest.approx(0, abs=1e-6)


def test_an_arc_passes_through_rounded_ends():
    start, end = HOME.moved(10, 5000), HOME.moved(100, 5030)
    track = Track.arc(HOME, start, end, True)
    assert max(track.start.distance_to(start), track.end.distance_to(end)) < 0.001
    assert HOME.distance_to(track.position_at(track.length / 2)) == pytest.approx(5015, abs=15)


def test_a_gap_is_bridged_and_crossings_come_in_order():
    up, down = Track.straight(HOME, 0, 1000), Track.straight(HOME.moved(0, 1000).moved(90, 400), 180, 1000)
    track = Track.join([up, down])
    assert track.length == pytest.approx(2400)
    found = track.crossings(Track.straight(HOME.moved(0, 300).moved(90, 900), 270, 2000))
    assert [track.locate(position)[0] for position in found] == pytest.approx([300, 2100], abs=0.2)


@pytest.mark.parametrize(
    ("build", "cause"),
    [
        (lambda: Track.between(HOME, HOME), "two different positions"),
        (lambda: Track.straight(HOME, 0, -1), "negative"),
        (lambda: Track.arc(HOME, HOME.moved(0, 5000), HOME.moved(90, 7000), True), "ends 7,000 m"),
        (lambda: Track.arc(HOME, HOME, HOME, True), "radius"),
        (lambda: Track.join([]), "no tracks"),
        (lambda: Track.straight(HOME, 0, 10).part(5, 2), "end before it starts"),
    ],
)
def test_impossible_tracks(build, cause):
    with pytest.raises(GeometryError, match=cause):
        build()
