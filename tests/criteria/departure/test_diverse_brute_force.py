"""Diverse departures on real terrain, against a search of every post that shares no code with the engine."""

import csv
import math

import numpy as np
import pytest
import shapely
import yaml
from pyproj import Geod

from clearway.formats.positions import parse_position
from clearway.importing.coded_procedures import draft_procedure
from support.coded import navigation_data
from support.shared import shared
from support.studies import evaluate

pytestmark = pytest.mark.sweep

GEOD = Geod(ellps="WGS84")
FOOT, MILE = 0.3048, 1852 / 0.3048
POST = 1 / 1200
GROWTH = 2 / FOOT  # by which an area may grow
ACROSS_A_CELL = np.linspace(-0.5, 0.5, 5) * POST


def feet(text):
    return float(text.removesuffix(" ft"))


def reno():
    return yaml.load(draft_procedure(navigation_data(), "KRNO", "DIVERSE").text, yaml.BaseLoader), "norcal"


def vancouver():
    with shared("data/navdata/ourairports_runways.csv").open(encoding="utf-8") as file:
        rows = [row for row in csv.DictReader(file) if row["airport_ident"] == "CYVR" and row["closed"] == "0"]

    def end(row, which):
        return f"{float(row[which + '_latitude_deg']):.7f}N {-float(row[which + '_longitude_deg']):.7f}W"

    runways = {
        row[f"{start}_ident"]: {
            "threshold": end(row, start),
            "end": end(row, far),
            "end_elevation": f"{row[f'{far}_elevation_ft']} ft",
            "width": f"{row['width_ft']} ft",
        }
        for row in rows
        for start, far in (("le", "he"), ("he", "le"))
    }
    airport = {"name": "CYVR", "position": "49.1939N 123.1844W", "elevation": "14 ft"}
    study = {"format": 1, "kind": "departure", "ruleset": "tp308", "obstacles": [], "mountainous": True}
    return study | {"airport": airport, "runways": runways}, "vancouver"


class Zones:
    """Paragraph 1202 in a plane about the DER, in feet, with y along the runway."""

    def __init__(self, runway, airport_elevation):
        self.der, threshold = parse_position(runway["end"]), parse_position(runway["threshold"])
        self.back, _, metres = GEOD.inv(self.der.longitude, self.der.latitude, threshold.longitude, threshold.latitude)
        self.length = metres / FOOT + feet(runway.get("displaced_threshold", "0 ft"))
        self.elevation = feet(runway["end_elevation"])
        half, wide = feet(runway["width"]) / 2, 500 + 2 * MILE * math.tan(math.radians(15))
        self.pavement = shapely.box(-half, -self.length, half, 0)
        self.splay = shapely.Polygon([(-500, 0), (500, 0), (wide, 2 * MILE), (-wide, 2 * MILE)])
        self.starts = {1: self.elevation, 2: self.elevation + 2 * MILE / 40, 3: airport_elevation + 400}

    def flat(self, longitudes, latitudes):
        ones = np.ones(len(longitudes))
        bearings, _, metres = GEOD.inv(self.der.longitude * ones, self.der.latitude * ones, longitudes, latitudes)
        angles = np.radians(bearings - self.back - 180)
        return metres / FOOT * np.sin(angles), metres / FOOT * np.cos(angles)

    def needs(self, zone, posts, en_route, slack):
        """The gradient and the climb-to altitude, if each point may be up to `slack` feet from where it is."""
        x, y, top = posts
        points, start = shapely.points(x, y), self.starts[zone]
        to_pavement, to_splay = shapely.distance(points, self.pavement), shapely.distance(points, self.splay)
        ahead = y - (2000 - self.length)
        run, within = {
            1: (y, to_splay <= slack),
            2: (
                np.minimum(to_pavement, to_splay),
                (ahead >= -slack) & ~shapely.within(points, self.splay.buffer(-slack)),
            ),
            3: (to_pavement, ahead <= slack),
        }[zone]
        run = np.maximum(run - slack, 1)
        through = within & (top > start + run / 40) & (top > self.elevation + 152)
        through &= (start + run / 40 <= en_route) | (zone == 1)
        if not through.any():
            return 200, 0
        gradient = ((top - start) / (0.76 * run / MILE))[through].max()
        return max(gradient, 200), self.elevation + (top[through].max() - self.elevation) / 0.76


def posts_near(zones, folder, en_route):
    """Every post that could rise through a surface: longitudes, latitudes and feet."""
    found, lowest = [], min(zones.starts[2], zones.starts[3])
    for tile in shared(f"data/terrain/{folder}").glob("*.hgt"):
        south, west = int(tile.stem[1:3]), -int(tile.stem[4:7])
        if abs(south + 0.5 - zones.der.latitude) > 1.6 or abs(west + 0.5 - zones.der.longitude) > 2.1:
            continue
        top = np.fromfile(tile, ">i2").reshape(1201, 1201) / FOOT
        longitudes, latitudes = np.meshgrid(west + np.arange(1201) * POST, south + 1 - np.arange(1201) * POST)
        east = (longitudes - zones.der.longitude) * math.cos(math.radians(zones.der.latitude))
        least_run = (np.hypot(east, latitudes - zones.der.latitude) * 60 * 0.98 - 2.3) * MILE
        surface = np.where(least_run > 0, lowest + least_run / 40, zones.elevation + 152)
        keep = (top > surface) & (surface < en_route)
        found.append(np.array([longitudes[keep], latitudes[keep], top[keep]]))
    return np.hstack(found)


def bracket(zones, zone, posts, en_route):
    """The least and the most that the zone can need, from 25 points in each cell that is in contention."""
    longitudes, latitudes, top = posts
    x, y = zones.flat(longitudes, latitudes)
    run = np.maximum(np.hypot(x, y) - 2.3 * MILE, 1)
    sample = np.argsort(-top)[:2000].tolist() + list(range(0, len(top), 50))
    gradient, climb_to = zones.needs(zone, (x[sample], y[sample], top[sample]), en_route, 0)
    steeper = (top - zones.starts[zone]) / (0.76 * run / MILE) >= gradient
    higher = zones.elevation + (top - zones.elevation) / 0.76 >= climb_to
    side = {1: np.hypot(x, y) < 2.3 * MILE, 2: y > 1700 - zones.length, 3: y < 2300 - zones.length}[zone]
    keep = (steeper | higher) & side
    spots = [
        (*zones.flat(longitudes[keep] + east, latitudes[keep] + north), top[keep])
        for east in ACROSS_A_CELL
        for north in ACROSS_A_CELL
    ]
    half_a_step = math.hypot(304, 304) / 8
    return [zones.needs(zone, np.hstack(spots), en_route, slack) for slack in (0, half_a_step + GROWTH)]


def found(subject, name, default):
    value = subject["values"].get(name, {})
    return value.get("value") or value.get("lower_bound") or default


@pytest.mark.parametrize(
    ("airport", "en_route", "is_on_the_tiles"), [(reno, 8700, True), (reno, 13000, False), (vancouver, 9000, False)]
)
def test_each_zone_of_each_runway_agrees(tmp_path, airport, en_route, is_on_the_tiles):
    study, folder = airport()
    study |= {
        "terrain": [str(shared(f"data/terrain/{folder}"))],
        "vegetation": "0 ft",
        "en_route_altitude": f"{en_route} ft",
        "diverse_departures": {f"RW{name}": name for name in study["runways"]},
    }
    (tmp_path / "study.yaml").write_text(yaml.safe_dump(study), encoding="utf-8")
    result = evaluate(tmp_path / "study.yaml")
    assert len(study["runways"]) == 6
    for name, runway in study["runways"].items():
        zones = Zones(runway, feet(study["airport"]["elevation"]))
        posts = posts_near(zones, folder, en_route)
        for zone in (1, 2, 3):
            least, most = bracket(zones, zone, posts, en_route)
            subject = result.subject(f"RW{name} zone {zone}")
            assert least[0] - 1e-6 <= found(subject, "required_gradient", None) <= most[0] + 0.01, (name, zone)
            assert least[1] - 0.01 <= found(subject, "required_climb_to", 0) <= most[1] + 0.01, (name, zone)
        assert (result.value(f"RW{name}", "minimum_climb_to") is not None) == is_on_the_tiles
