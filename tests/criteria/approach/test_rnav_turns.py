"""TP 308 Volume 2, 6.2.9, 7.1.9 and 7.1.10: aircraft flown through random turns, and the same turns in a mirror."""

import math
import random
from typing import NamedTuple

import numpy as np
import pytest
import shapely

import clearway
from support.studies import GEOD, NM, ORIGIN, at, write_study, written

KNOT = NM / 3600
TURN_ACCELERATION = 9.80665 * math.tan(math.radians(18))
POSITION_ERROR = 1 * NM  # the along-track tolerance, which is a radius
IAF = at(180, 18)
AIRPORT = at(180, 35)  # among the turns, so that they lie on both sides of the 30 NM at which the width changes


class Turn(NamedTuple):
    name: str
    fix: tuple[float, float]
    inbound: float
    change: float
    altitude: int
    fly_over: bool

    def mirrored(self):
        """The same turn across the meridian of the final."""
        fix = self.fix[0], 2 * ORIGIN[1] - self.fix[1]
        return self._replace(name=f"M{self.name}", fix=fix, inbound=-self.inbound, change=-self.change)

    @property
    def airspeed(self):
        indicated, cooling = 300 if self.altitude >= 10_000 else 250, 0.00198 * self.altitude
        return KNOT * indicated * 171233 * math.sqrt(303 - cooling) / (288 - cooling) ** 2.628

    @property
    def wind(self):
        return KNOT * (0.00198 * self.altitude + 47)


def random_turns(seed, count):
    chance = random.Random(seed)
    for n in range(count):
        fix = at(chance.uniform(130, 230), chance.uniform(36, 46), IAF)
        outbound = GEOD.inv(fix[1], fix[0], IAF[1], IAF[0])[0]
        change = chance.choice([-1, 1]) * chance.uniform(1, 90)
        yield Turn(f"T{n}", fix, outbound - change, change, chance.randrange(3000, 12_000, 100), n % 2 == 1)


def areas_of(folder, turns, rnp=None):
    """The primary and the whole area of each segment, by its name. With an RNP, the approach is RNP AR."""
    accuracy = {"rnp": f"{rnp} NM"} if rnp else {}
    fixes = {"IAF": IAF, "IF": at(180, 11), "FAF": at(180, 5), "MAP": ORIGIN}
    transitions = {}
    for turn in turns:
        fixes |= {turn.name: turn.fix, f"{turn.name}S": at(turn.inbound + 180, 14, turn.fix)}
        altitudes = dict.fromkeys(["altitude", "highest_altitude"], f"{turn.altitude} ft")
        transitions[turn.name] = [
            {"path": "IF", "fix": f"{turn.name}S"},
            {"path": "TF", "fix": turn.name, "fly_over": turn.fly_over, **altitudes, **accuracy},
            {"path": "TF", "fix": "IAF", "role": "IAF", "altitude": "3000 ft", **accuracy},
        ]
    study = write_study(
        folder,
        reach=1,
        kind="approach",
        ruleset="tp308-7",
        type="RNP" if rnp else "RNAV",
        mountainous=False,
        categories=["C"],
        circling_categories=[],
        airport={"name": "TEST", "position": written(AIRPORT), "elevation": "0 ft", "variation": "0E"},
        fixes={name: written(position) for name, position in fixes.items()},
        transitions=transitions,
        final=[
            {"path": "IF", "fix": "IAF", "role": "IAF", "altitude": "3000 ft"},
            {"path": "TF", "fix": "IF", "role": "IF", "altitude": "2500 ft"},
            {"path": "TF", "fix": "FAF", "role": "FAF", "altitude": "1700 ft"},
            {"path": "TF", "fix": "MAP", "role": "MAP"},
        ],
    )
    return {
        subject.name: [subject.values[name].step.value.geometry for name in ("primary_area", "evaluation_area")]
        for subject in clearway.evaluate(study).subjects
        if "least_length" in subject.values
    }


# A track is a list of complex numbers, in metres from the fix: ahead along the inbound course, and into the turn.


def fly_by(turn, wind):
    """The arc that needs the standard bank where the ground speed is greatest, flown from course to course."""
    angle = math.radians(abs(turn.change))
    courses = np.exp(1j * np.linspace(0, angle, 30))
    drift = wind / courses
    ground_speed = max(drift.real + np.sqrt(turn.airspeed**2 - drift.imag**2))
    radius = ground_speed**2 / min(TURN_ACCELERATION, 9.80665 * math.tan(angle / 2))
    return -radius * math.tan(angle / 2) + 1j * radius * (1 - courses)


def fly_over(turn, wind):
    """Six seconds straight on, a turn at the standard bank in the wind, and a 30 degree intercept of the course."""
    outbound = np.exp(1j * math.radians(abs(turn.change)))
    heading = -math.asin(wind.imag / turn.airspeed)
    track = [0j]
    while len(track) <= 6 or (track[-1] / outbound).imag < 0:
        velocity = turn.airspeed * np.exp(1j * heading) + wind
        track.append(track[-1] + velocity)
        if len(track) > 6 and np.angle(velocity / outbound, deg=True) < 30:
            heading += TURN_ACCELERATION / turn.airspeed
    return np.array(track)


def on_the_earth(turn, track):
    bearings = turn.inbound + math.copysign(1, turn.change) * np.angle(track, deg=True)
    ones = np.ones(len(track))
    return GEOD.fwd(turn.fix[1] * ones, turn.fix[0] * ones, bearings, np.abs(track))[:2]


def assert_flights_stay_inside(areas, turns, seed, position_error=POSITION_ERROR):
    chance = random.Random(seed)
    for turn in turns:
        name = turn.name
        primary = areas[f"{name}: {name}S to {name}"][0] | areas[f"{name}: {name} to IAF"][0]
        for _ in range(25):
            wind, error = (size * np.exp(1j * chance.uniform(0, math.tau)) for size in (turn.wind, position_error))
            track = (fly_over if turn.fly_over else fly_by)(turn, wind) + error
            assert shapely.contains_xy(primary, *on_the_earth(turn, track)).all(), (turn, wind, error)


TURNS = list(random_turns(seed=308, count=8))


@pytest.fixture(scope="module")
def areas(tmp_path_factory):
    return areas_of(tmp_path_factory.mktemp("turns"), TURNS + [turn.mirrored() for turn in TURNS])


def test_aircraft_at_the_design_speed_bank_and_wind_stay_in_the_primary_area(areas):
    assert_flights_stay_inside(areas, TURNS, seed=308)


@pytest.mark.sweep
def test_they_do_so_in_many_more_turns(tmp_path):
    turns = list(random_turns(seed=7, count=40))
    assert_flights_stay_inside(areas_of(tmp_path, turns), turns, seed=7)


@pytest.mark.parametrize("segment", ["{0}: {0}S to {0}", "{0}: {0} to IAF"])
def test_a_mirrored_route_has_mirrored_areas(areas, segment):
    assert_mirrored(areas, TURNS, segment)


def test_rnp_fly_by_turns_hold_an_aircraft_one_rnp_astray_and_are_mirrored(tmp_path):
    turns = [turn._replace(fly_over=False) for turn in TURNS[:4]]
    areas = areas_of(tmp_path, turns + [turn.mirrored() for turn in turns], rnp=0.3)
    assert_flights_stay_inside(areas, turns, seed=308, position_error=0.3 * NM)
    assert_mirrored(areas, turns, "{0}: {0}S to {0}")
    assert_mirrored(areas, turns, "{0}: {0} to IAF")


def assert_mirrored(areas, turns, segment):
    two_metres = 2 / 111_000
    for turn in turns:
        for area, image in zip(areas[segment.format(turn.name)], areas[segment.format(f"M{turn.name}")], strict=True):
            turned_back = shapely.transform(image, lambda points: points * (-1, 1) + (2 * ORIGIN[1], 0))
            assert area.buffer(two_metres).contains(turned_back), turn
            assert turned_back.buffer(two_metres).contains(area), turn
