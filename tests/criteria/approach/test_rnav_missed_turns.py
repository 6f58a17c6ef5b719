"""TP 308 Volume 2, 7.5: aircraft flown through random missed approach turns, and the same turns in a mirror."""

import math
import random

import numpy as np
import pytest
import shapely

from clearway.evaluation.entry import Evaluation
from support.studies import GEOD, NM, ORIGIN, at, write_study, written

pytestmark = pytest.mark.sweep

EVALUATION = Evaluation()
KNOT = NM / 3600
MDA, TOP = 600, 3000
FINAL = {"A": 90, "B": 120, "C": 140, "D": 165}
MISSED = {"A": 110, "B": 150, "C": 240, "D": 265}
INSIDE = 10  # metres: the tracks start this far within the limits, since they are flown on a plane


def airspeed(indicated, altitude):
    cooling = 0.00198 * altitude
    return KNOT * round(indicated * 171233 * math.sqrt(303 - cooling) / (288 - cooling) ** 2.628)


def design_wind(altitude):
    return KNOT * (30 if altitude <= 2000 else round(0.00198 * altitude + 47))


def primary_area(folder, category, fixes, legs):
    """Of a missed approach from a final that runs north to the origin."""
    folder.mkdir()
    places = {name: at(math.degrees(math.atan2(x, y)), math.hypot(x, y) / NM) for name, (x, y) in fixes.items()}
    study = write_study(
        folder,
        terrain=[],
        kind="approach",
        ruleset="tp308-7",
        type="RNAV",
        mountainous=False,
        categories=[category],
        circling_categories=[],
        minima=[{"line": "circling", "altitude": f"{MDA} ft"}],
        airport={"name": "TEST", "position": written(ORIGIN), "elevation": "0 ft", "variation": "0E"},
        fixes={name: written(place) for name, place in (places | {"FAF": at(180, 5), "MAP": ORIGIN}).items()},
        final=[
            {"path": "IF", "fix": "FAF", "role": "FAF", "altitude": "1700 ft"},
            {"path": "TF", "fix": "MAP", "role": "MAP"},
        ],
        missed_approach=legs,
    )
    (missed,) = (subject for subject in EVALUATION.of(study).subjects if subject.name == "LNAV missed approach")
    return shapely.transform(missed.values["primary_area"].step.value.geometry, flat)


def flat(rows):
    bearings, _, ranges = GEOD.inv(np.full(len(rows), ORIGIN[1]), np.full(len(rows), ORIGIN[0]), *rows.T)
    return np.column_stack([ranges * np.sin(np.radians(bearings)), ranges * np.cos(np.radians(bearings))])


def towards(bearing, length):
    return length * np.array([math.sin(bearing), math.cos(bearing)])


def flown(start, speed, bank, wind, target):
    """A right turn from a track due north until the track points at the target, and then straight to it."""
    step = math.radians(0.1)
    seconds = step / min(9.80665 * math.tan(math.radians(bank)) / speed, math.radians(3))
    headings = math.asin(-wind[0] / speed) + step * (np.arange(4000) + 0.5)
    velocities = towards_each(headings, speed) + wind
    places = start + seconds * velocities.cumsum(axis=0)
    still_to_turn = (np.arctan2(*(target - places).T) - np.arctan2(*velocities.T)) % math.tau
    end = np.flatnonzero(still_to_turn < 0.01)[0]
    return np.vstack([places[:end:10], np.linspace(places[end], target, 50)])


def towards_each(bearings, length):
    return length * np.column_stack([np.sin(bearings), np.cos(bearings)])


def assert_holds(area, paths):
    places = np.vstack(paths)
    outside = shapely.points(places[~shapely.contains_xy(area, *places.T)])
    assert not len(outside), f"a track leaves the area by {shapely.distance(area, outside).max():.0f} m"


def assert_mirrored(right, left):
    assert shapely.hausdorff_distance(right, shapely.transform(left, lambda rows: rows * (-1, 1))) < 2


@pytest.mark.parametrize("seed", range(8))
def test_a_turn_at_an_altitude_stays_in_the_primary_area(tmp_path, seed):
    chance = random.Random(seed)
    category, turn_altitude = "ABCD"[seed % 4], chance.randrange(700, 1900, 100)
    angle = 30 + 30 * (seed * 3 % 8 + chance.random())
    fix = towards(math.radians(angle), chance.uniform(24, 29) * NM)
    right, left = (
        primary_area(
            tmp_path / turn,
            category,
            {"END": fix * (side, 1)},
            [
                {"path": "CA", "course": "360 degM", "altitude": f"{turn_altitude} ft"},
                {"path": "DF", "fix": "END", "turn": turn, "altitude": f"{TOP} ft"},
            ],
        )
        for side, turn in ((1, "right"), (-1, "left"))
    )
    assert_mirrored(right, left)
    altitude = min(turn_altitude + angle / 12 * (250 if category in "AB" else 500), TOP)  # 7.1.6b(ii)
    speed = airspeed(MISSED[category], altitude)
    flat_surface = 12 * (airspeed(FINAL[category], MDA) + 10 * KNOT) + 0.6 * NM
    latest = flat_surface + (turn_altitude - MDA) / 200 * NM + 6 * speed - INSIDE
    paths = []
    for _ in range(400):
        past_cd = chance.choice([INSIDE, latest, chance.uniform(INSIDE, latest)])
        width = min(0.9 * NM + past_cd * math.tan(math.radians(15)), 3 * NM) - INSIDE
        start = chance.choice([-width, width, chance.uniform(-width, width)]), past_cd - 0.3 * NM
        paths.append(flown(start, speed, 15, towards(chance.uniform(0, math.tau), design_wind(altitude)), fix))
    assert_holds(right, paths)


@pytest.mark.parametrize("fly_over", [False, True])
@pytest.mark.parametrize("seed", range(4))
def test_a_turn_at_a_fix_stays_in_the_primary_area(tmp_path, seed, fly_over):
    chance = random.Random(seed + 100 * fly_over)
    category, change = "ABCD"[seed % 4], math.radians(chance.uniform(40, 90))
    fix = np.array([0, 10 * NM])
    end = fix + towards(change, 19 * NM)
    legs = [{"path": "TF", "fix": "ONE", "fly_over": fly_over}, {"path": "TF", "fix": "END", "altitude": f"{TOP} ft"}]
    right, left = (
        primary_area(tmp_path / str(side), category, {"ONE": fix, "END": end * (side, 1)}, legs) for side in (1, -1)
    )
    assert_mirrored(right, left)
    speed, paths = airspeed(MISSED[category], TOP), []
    for _ in range(400):
        wind = towards(chance.uniform(0, math.tau), design_wind(TOP))
        if fly_over:  # from anywhere across the primary area, and back to the course at 30 degrees
            start = fix + np.array([chance.uniform(-2, 2) * NM, chance.choice([-NM, NM - INSIDE]) + 6 * speed])
            turn = flown(start, speed, 15, wind, fix + towards(change + math.radians(30), 1e5 * NM))[:-49]
            outside = (turn[-1] - fix) @ towards(change - math.pi / 2, 1)
            rejoined = turn[-1] + towards(change + math.radians(30), 2 * max(outside, 0))
            path = np.vstack([turn, np.linspace(turn[-1], rejoined, 50)])
            paths.append(path[(path - end) @ towards(change, 1) < 0])
        else:
            radius = (speed + wind @ towards(change / 2, 1)) ** 2 / (9.80665 * math.tan(math.radians(18)))
            start = fix + towards(0, -radius * math.tan(change / 2)) + towards(chance.uniform(0, math.tau), NM)
            paths.append(flown(start, speed, 18, wind, end))
    assert_holds(right, paths)


def turn_at(fix, inbound, end, speed, wind, fly_over, error):
    """A turn either way, begun `error` from its place. It is flown as a right turn from north, and then turned back."""
    change = (math.atan2(*(end - fix)) - inbound + math.pi) % math.tau - math.pi
    axes = np.array([towards(inbound + math.copysign(math.pi / 2, change), 1), towards(inbound, 1)])
    wind, change = axes @ wind, abs(change)
    if fly_over:
        start = error + towards(0, 6 * speed)
        path = flown(start, speed, 18, wind, towards(change + math.radians(30), 1e5 * NM))[:-49]
    else:
        radius = (speed + wind @ towards(change / 2, 1)) ** 2 / (9.80665 * math.tan(math.radians(18)))
        path = flown(error + towards(0, -radius * math.tan(change / 2)), speed, 18, wind, axes @ (end - fix))
    return fix + path @ axes


@pytest.mark.parametrize("seed", range(4))
def test_later_turns_stay_in_the_primary_area(tmp_path, seed):
    chance = random.Random(seed)
    category, side = "ABCD"[seed], chance.choice([-1, 1])
    courses = np.radians(
        np.cumsum([chance.uniform(50, 130), side * chance.uniform(40, 60), -side * chance.uniform(40, 90)])
    )
    one, two, end = towards_each(courses, 16 * NM).cumsum(axis=0)
    legs = [
        {"path": "CA", "course": "360 degM", "altitude": "1200 ft"},
        {"path": "DF", "fix": "ONE", "turn": "right"},
        {"path": "TF", "fix": "TWO"},
        {"path": "TF", "fix": "END", "altitude": f"{TOP} ft"},
    ]
    area = primary_area(tmp_path / "study", category, {"ONE": one, "TWO": two, "END": end}, legs)
    speed, paths = airspeed(MISSED[category], TOP), []
    for _ in range(200):
        wind, error = towards(chance.uniform(0, math.tau), design_wind(TOP)), towards(chance.uniform(0, math.tau), NM)
        start = chance.uniform(-0.9, 0.9) * NM, chance.uniform(-0.3, 3.6) * NM
        inbound = math.atan2(*(one - flown(start, speed, 15, wind, one)[-2]))
        for fly_over in (False, True):
            paths.append(turn_at(one, inbound, two, speed, wind, fly_over, error))
            paths.append(turn_at(two, courses[1], end, speed, wind, fly_over, error))
    assert_holds(area, paths)
