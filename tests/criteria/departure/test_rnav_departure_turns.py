"""TP 308 Volume 2, 4.3: aircraft flown through random departure turns, and the same turns in a mirror."""

import math
import random
from typing import NamedTuple

import numpy as np
import pytest
import shapely

import clearway
from support.studies import GEOD, NM, ORIGIN, write_study, written

KNOT = NM / 3600
TURN_ACCELERATION = 9.80665 * math.tan(math.radians(18))
RUNWAY = 8000 * 0.3048
TURN_FIX = 14 * NM
KINDS = ("fly-by", "fly-over", "fly-over direct", "climb direct", "intercept")

# A place is a complex number, in metres from the end of the runway: north along it, and into the turn.


class Turn(NamedTuple):
    name: str
    kind: str
    angle: float  # radians, from the turning point to the last fix
    side: int
    altitude: int

    @property
    def corner(self):
        return self.altitude / 200 * NM if self.kind == "climb direct" else TURN_FIX

    @property
    def target(self):
        return self.corner + 26 * NM * np.exp(1j * self.angle)

    @property
    def airspeed(self):
        cooling = 0.00198 * self.altitude
        return KNOT * 265 * 171233 * math.sqrt(303 - cooling) / (288 - cooling) ** 2.628

    @property
    def wind(self):
        return KNOT * (30 if self.altitude <= 2000 else 0.00198 * self.altitude + 47)

    def on_the_earth(self, places):
        ones = np.ones(len(places))
        return GEOD.fwd(ORIGIN[1] * ones, ORIGIN[0] * ones, self.side * np.angle(places, deg=True), np.abs(places))[:2]

    def position(self, place):
        longitudes, latitudes = self.on_the_earth(np.array([place + 0j]))
        return float(latitudes[0]), float(longitudes[0])


def random_turns(seed, count):
    chance = random.Random(seed)
    for n in range(count):
        kind = KINDS[n % len(KINDS)]
        angle = math.radians(chance.uniform(10, 200 if "direct" in kind else 90))
        altitude = {"climb direct": chance.randrange(500, 1900, 100), "intercept": 7000}.get(kind)
        yield Turn(f"T{n}", kind, angle, 1, altitude or chance.randrange(3000, 7000, 100))


def legs_of(turn):
    last = {"fix": turn.name, "turn": "right" if turn.side > 0 else "left"}
    if turn.kind == "climb direct":
        return [{"path": "VA", "course": "360 degM", "altitude": f"{turn.altitude} ft"}, {"path": "DF", **last}]
    if turn.kind == "intercept":
        course = GEOD.inv(*turn.position(turn.corner)[::-1], *turn.position(turn.target)[::-1])[1] + 180
        return [{"path": "VI", "course": "360 degM"}, {"path": "CF", "true_course": f"{course % 360} degT", **last}]
    return [
        {"path": "DF", "fix": "AHEAD", "fly_over": True},
        {"path": "TF", "fix": "TURN", "fly_over": "over" in turn.kind, "highest_altitude": f"{turn.altitude} ft"},
        {"path": "DF" if "direct" in turn.kind else "TF", **last},
    ]


def areas_of(folder, turns):
    """For each turn, the primary and the whole area of its route."""
    any_turn = turns[0]
    fixes = {"AHEAD": any_turn.position(4 * NM), "TURN": any_turn.position(TURN_FIX)}
    fixes |= {turn.name: turn.position(turn.target) for turn in turns}
    runway = {"threshold": written(any_turn.position(-RUNWAY)), "end": written(ORIGIN), "end_elevation": "0 ft"}
    study = write_study(
        folder,
        terrain=[],
        kind="departure",
        ruleset="tp308-7",
        rnav=True,
        mountainous=False,
        en_route_altitude="15000 ft",
        airport={"name": "TEST", "position": written(ORIGIN), "elevation": "0 ft", "variation": "0E"},
        runways={"36": runway},
        fixes={name: written(position) for name, position in fixes.items()},
        routes={turn.name: {"runway": "36", "legs": legs_of(turn)} for turn in turns},
    )
    sections = [subject for subject in clearway.evaluate(study).subjects if "primary_area" in subject.values]
    return {
        turn.name: [
            shapely.union_all([s.values[area].step.value.geometry for s in sections if s.name.split()[0] == turn.name])
            for area in ("primary_area", "evaluation_area")
        ]
        for turn in turns
    }


def anticipated(turn, wind):
    """The arc that needs the design bank where the ground speed is greatest, flown from course to course."""
    courses = np.exp(1j * np.linspace(0, turn.angle, 30))
    drift = wind / courses
    ground_speed = max(drift.real + np.sqrt(turn.airspeed**2 - drift.imag**2))
    radius = ground_speed**2 / min(TURN_ACCELERATION, 9.80665 * math.tan(turn.angle / 2))
    return turn.corner - radius * math.tan(turn.angle / 2) + 1j * radius * (1 - courses)


def banked(turn, wind, start):
    """A turn at the design bank in the wind, until the fix is ahead or the course is intercepted at 30 degrees."""
    outbound, heading, track = np.exp(1j * turn.angle), -math.asin(wind.imag / turn.airspeed), [start + 0j]
    while True:
        velocity = turn.airspeed * np.exp(1j * heading) + wind
        if "direct" in turn.kind and abs(np.angle((turn.target - track[-1]) / velocity, deg=True)) < 1:
            return np.r_[track, np.linspace(track[-1], turn.target, 40)]
        track.append(track[-1] + velocity)
        if "direct" not in turn.kind and ((track[-1] - turn.corner) / outbound).imag >= 0:
            return np.array(track)
        if "direct" in turn.kind or np.angle(velocity / outbound, deg=True) < 30:
            heading += TURN_ACCELERATION / turn.airspeed


def flight(turn, chance):
    wind, error = (size * np.exp(1j * chance.uniform(0, math.tau)) for size in (turn.wind, NM))
    if turn.kind == "climb direct":
        run = chance.uniform(0, turn.corner)
        return banked(turn, wind, run + 1j * chance.uniform(-1, 1) * run * math.tan(math.radians(15)))
    if turn.kind == "fly-over direct":
        return banked(turn, wind, turn.corner + error)
    return error + (banked(turn, wind, turn.corner) if turn.kind == "fly-over" else anticipated(turn, wind))


def assert_flights_stay_inside(areas, turns, seed):
    chance = random.Random(seed)
    for turn in turns:
        primary = areas[turn.name][0].buffer(2 / 111_000)  # the legs' areas meet along the edge of the first
        for _ in range(25):
            assert shapely.contains_xy(primary, *turn.on_the_earth(flight(turn, chance))).all(), turn


TURNS = list(random_turns(seed=308, count=5))


@pytest.fixture(scope="module")
def areas(tmp_path_factory):
    mirrored = [turn._replace(name=f"M{turn.name}", side=-1) for turn in TURNS]
    return areas_of(tmp_path_factory.mktemp("turns"), TURNS + mirrored)


def test_aircraft_at_the_design_speed_bank_and_wind_stay_in_the_primary_area(areas):
    assert_flights_stay_inside(areas, TURNS, seed=308)


@pytest.mark.sweep
def test_they_do_so_in_many_more_turns(tmp_path):
    turns = list(random_turns(seed=7, count=60))
    assert_flights_stay_inside(areas_of(tmp_path, turns), turns, seed=7)


def test_a_mirrored_route_has_mirrored_areas(areas):
    five_metres = 5 / 111_000
    for turn in TURNS:
        for area, image in zip(areas[turn.name], areas[f"M{turn.name}"], strict=True):
            turned_back = shapely.transform(image, lambda points: points * (-1, 1) + (2 * ORIGIN[1], 0))
            assert area.buffer(five_metres).contains(turned_back), turn
            assert turned_back.buffer(five_metres).contains(area), turn
