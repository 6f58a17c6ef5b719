"""The Victor airways on terrain/norcal, evaluated and set beside the altitudes that the FAA publishes."""

import gzip
import json
from itertools import pairwise
from typing import NamedTuple

import yaml

from clearway.importing.coded_airways import draft_airway, unbroken_parts
from support.coded import NORCAL, mountainous_areas, navigation_data
from support.shared import shared
from support.studies import evaluate

SEA = [{"boundary": ["35.9N 124.5W", "37.01N 124.5W", "37.01N 122.99W", "35.9N 122.99W"]}]


class Segment(NamedTuple):
    airway: str
    start: dict  # the FAA's record, which holds the altitudes of the segment that leaves it
    end: dict
    values: dict
    has_lower_bound_only: bool

    def __str__(self):
        return f"{self.airway} {name_of(self.start)} to {name_of(self.end)}"

    def value(self, name):
        return self.values[name]["value"]

    @property
    def meas(self):
        return [
            self.start[k] for k in ("minimumEnrouteAltitudeFt", "minimumEnrouteAltitudeOppositeFt") if k in self.start
        ]

    @property
    def moca(self):
        return self.start.get("minimumObstructionClearanceAltitudeFt")

    @property
    def published(self):
        return self.moca or min(self.meas)


def name_of(point):
    return point.get("identifier", point["name"])


def on_the_tiles(point):
    return NORCAL["south"] < point["lat"] < NORCAL["north"] and NORCAL["west"] < point["lon"] < NORCAL["east"]


def published_airways():
    with gzip.open(shared("data/navdata/nasr_airways.json.gz")) as file:
        return [each for each in json.load(file)["records"] if each["type"] == "VICTOR"]


def is_compared(start, end):
    return on_the_tiles(start) and on_the_tiles(end) and "minimumEnrouteAltitudeFt" in start


def count_of_published_segments():
    return sum(is_compared(*pair) for airway in published_airways() for pair in pairwise(airway["waypoints"]))


def segments(folder):
    """Each pair of fixes once for each airway, where both lie on the tiles and the FAA gives an altitude."""
    for airway in published_airways():
        name, points = airway["designation"], airway["waypoints"]
        if not any(map(on_the_tiles, points)):
            continue
        records = {name_of(point): point for point in points}
        for part in unbroken_parts(navigation_data(), name):
            inside = [fix for line in part if (fix := line(30, 34)) in records and on_the_tiles(records[fix])]
            if len(inside) < 2:
                continue
            outcome = evaluate(_study(folder, name, (inside[0], inside[-1]), records))
            found = {subject["name"]: subject["values"] for subject in outcome.json["subjects"]}
            for start, end in pairwise(points):
                values = found.get(f"{name}: {name_of(start)} to {name_of(end)}")
                if values and is_compared(start, end):
                    yield Segment(name, start, end, values, values["minimum_altitude"]["value"] is None)


def _study(folder, name, between, records):
    study = yaml.load(draft_airway(navigation_data(), name, between).text, yaml.BaseLoader)
    for behind, leg in pairwise(study["routes"][name]):
        leg["highest_altitude"] = "9999 ft"  # turning altitudes are not compared
        if changeover := records.get(behind["fix"], {}).get("changeoverDistanceNm"):
            leg["changeover"] = f"{changeover} NM"
    study |= {
        "terrain": [str(shared("data/terrain/norcal"))],
        "sea": SEA,
        "vegetation": "0 ft",
        "mountainous": mountainous_areas(),
    }
    path = folder / f"{name}.yaml"
    path.write_text(yaml.safe_dump(study, sort_keys=False), encoding="utf-8")
    return path
