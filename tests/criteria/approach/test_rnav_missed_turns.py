"""TP 308 Volume 2, 7.5: aircraft flown through random missed approach turns, and the same turns in a mirror."""

import math
import random

import numpy as np
import pytest
import shapely

import clearway
from support.landscapes import seeds
from support.studies import GEOD, NM, ORIGIN, at, write_study, written

pytestmark = pytest.mark.sweep

KNOT = NM / 3600
MDA = 600
INDICATED = {"A": 110, "B": 150, "C": 240, "D": 265}
WIND = KNOT * (0.00198 * 3000 + 47)


def airspeed(category, altitude):
    cooling = 0.00198 * altitude
    return KNOT * INDICATED[category] * 171233 * math.sqrt(303 - cooling) / (288 - cooling) ** 2.628


def primary_area(folder, category, fixes, legs):
    """Of a missed approach from a final that runs north to the origin."""
    folder.mkdir()
    places = {name: at(math.degrees(math.atan2(x, y)), math.hypot(x, y) / NM) for name, (x, y) in fixes.items()}
    study = write_study(
        folder,
        reach=1,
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
    (missed,) = (subject for subject in clearway.evaluate(study).subjects if subject.name == "LNAV missed approach")
    return shapely.transform(missed.values["primary_area"].step.value.geometry, flat)


def flat(rows):
    bearings, _, ranges = GEOD.inv(np.full(len(rows), ORIGIN[1]), np.full(len(rows), ORIGIN[0]), *rows.T)
    return np.column_stack([ranges * np.sin(np.radians(bearings)), ranges * np.cos(np.radians(bearings))])


def towards(bearing, length):
    return length * np.array([math.sin(bearing), math.cos(bearing)])


def flown(start, speed, bank, wind, target):
    """A right turn from north until the ground track points at the target, and then straight to it."""
    place, heading, path = np.array(start), math.asin(-wind[0] / speed), []
    rate = min(9.80665 * math.tan(math.radians(bank)) / speed, math.radians(3))
    while True:
        velocity, ahead = towards(heading, speed) + wind, target - place
        if (math.atan2(*ahead) - math.atan2(*velocity) + 0.2) % math.tau < 0.2:
            return np.vstack([*path, np.linspace(place, target, 50)])
        path.append(place)
        place, heading = place + velocity, heading + rate


class LeavesTheAreaError(AssertionError):
    pass


PAST_THE_SPIRAL = pytest.mark.xfail(
    raises=LeavesTheAreaError, strict=False, reason="some of the latest turns pass outside the spirals of 7.5.6"
)


def assert_holds(area, path):
    outside = path[~shapely.contains_xy(area, *path.T)]
    if len(outside):
        raise LeavesTheAreaError(f"by {shapely.distance(area, shapely.points(outside)).max():.0f} m")


def assert_mirrored(right, left):
    assert shapely.hausdorff_distance(right, shapely.transform(left, lambda rows: rows * (-1, 1))) < 2


@PAST_THE_SPIRAL
@pytest.mark.parametrize("seed", seeds(1, 4))
def test_a_turn_at_an_altitude_stays_in_the_primary_area(tmp_path, seed):
    chance = random.Random(seed)
    category, turn_altitude = chance.choice("ABCD"), chance.randrange(700, 1900, 100)
    fix = towards(math.radians(chance.uniform(30, 200)), chance.uniform(24, 29) * NM)
    right, left = (
        primary_area(
            tmp_path / turn,
            category,
            {"END": fix * (side, 1)},
            [
                {"path": "CA", "course": "360 degM", "altitude": f"{turn_altitude} ft"},
                {"path": "DF", "fix": "END", "turn": turn, "altitude": "3000 ft"},
            ],
        )
        for side, turn in ((1, "right"), (-1, "left"))
    )
    assert_mirrored(right, left)
    speed = airspeed(category, 3000)
    latest = (0.6 + (turn_altitude - MDA) / 200) * NM + 6 * speed
    for _ in range(60):
        start = chance.uniform(-0.5, 0.5) * NM, chance.choice([-0.29 * NM, latest, chance.uniform(0, latest)])
        path = flown(start, speed, 15, towards(chance.uniform(0, math.tau), WIND), fix)
        assert_holds(right, path)


@pytest.mark.parametrize("fly_over", [False, pytest.param(True, marks=PAST_THE_SPIRAL)])
@pytest.mark.parametrize("seed", seeds(1, 2))
def test_a_turn_at_a_fix_stays_in_the_primary_area(tmp_path, seed, fly_over):
    chance = random.Random(seed + 100 * fly_over)
    category, change = chance.choice("ABCD"), math.radians(chance.uniform(40, 90))
    fix = np.array([0, 10 * NM])
    end = fix + towards(change, 19 * NM)
    legs = [{"path": "TF", "fix": "ONE", "fly_over": fly_over}, {"path": "TF", "fix": "END", "altitude": "3000 ft"}]
    right, left = (
        primary_area(tmp_path / str(side), category, {"ONE": fix, "END": end * (side, 1)}, legs) for side in (1, -1)
    )
    assert_mirrored(right, left)
    speed, bank = airspeed(category, 3000), 15 if fly_over else 18
    for _ in range(60):
        wind = towards(chance.uniform(0, math.tau), WIND)
        radius = (speed + wind @ towards(change / 2, 1)) ** 2 / (9.80665 * math.tan(math.radians(bank)))
        past_fix = 6 * speed if fly_over else -radius * math.tan(change / 2)
        start = fix + towards(0, past_fix) + towards(chance.uniform(0, math.tau), NM)
        if fly_over:  # back to the course at 30 degrees, and then along it
            turn = flown(start, speed, bank, wind, fix + towards(change + math.radians(30), 1e5 * NM))[:-49]
            outside = max((turn[-1] - fix) @ towards(change - math.pi / 2, 1), 0)
            rejoined = turn[-1] + towards(change + math.radians(30), 2 * outside)
            path = np.vstack([turn, np.linspace(turn[-1], rejoined, 50)])
        else:
            path = flown(start, speed, bank, wind, end)
        assert_holds(right, path)
