"""Real coded procedures, drafted as studies."""

import json
from functools import cache

from clearway.evaluation.entry import Evaluation
from clearway.formats.arinc424 import open_navigation_data
from clearway.importing.coded_procedures import draft_procedure, procedures_at
from support.shared import shared
from support.studies import Outcome, written

NORCAL = {"south": 36, "north": 40, "west": -124, "east": -117}
OBSTACLE_CHECKS = {
    "altitude_is_high_enough",
    "surface_is_clear",
    "shuttle_climb_is_clear",
    "qualification_surface_is_clear",
}


@cache
def navigation_data():
    return open_navigation_data(shared("data/navdata/FAACIFP18_260416.xz"))


def procedures_on_the_tiles(*descriptions):
    """(airport, procedure) for each procedure, such as "VOR approach", whose airport lies on terrain/norcal."""
    data = navigation_data()
    found = []
    for airport in data.keys("PA"):
        place = data.records("PA", airport)[0].position(33)
        if NORCAL["south"] <= place.latitude <= NORCAL["north"] and NORCAL["west"] <= place.longitude <= NORCAL["east"]:
            found += [(airport, name) for name, what in procedures_at(data, airport).items() if what in descriptions]
    return found


def central_valley():
    """(latitude, longitude) round the one part of the tiles that 14 CFR 95.15 does not call mountainous."""
    areas = json.loads(shared("data/airspace/part95_regulation_points.geojson").read_text("utf-8"))["features"]
    valley = next(area for area in areas if "Central Valley" in area["properties"]["name"])
    return [(latitude, longitude) for longitude, latitude in valley["geometry"]["coordinates"][0][:-1]]


def mountainous_areas():
    """The value of `mountainous` for a study on the tiles."""
    outline = ["30N 128W", "46N 128W", "46N 110W", "30N 110W"]
    return [{"region": "western-us", "boundary": {"outline": outline, "holes": [list(map(written, central_valley()))]}}]


def with_real_mountains(study):
    """Give a drafted study the designated areas, in place of mountains everywhere."""
    text = study.read_text(encoding="utf-8")
    study.write_text(text.replace("mountainous: true", f"mountainous: {json.dumps(mountainous_areas())}"), "utf-8")
    return study


def has_answer(segment):
    """Whether it has an altitude and an obstacle. A clear precision final names the closest (Volume 1, 216)."""
    found = {name for name, each in segment["values"].items() if each.get("value") is not None}
    return "minimum_altitude" in found and bool(found & {"controlling_obstacle", "closest_obstacle"})


def coded_study(folder, airport, procedure, more="vegetation: 0 ft\n"):
    """Write the procedure as a study on terrain/norcal, with the open sea to its south-west declared."""
    text = draft_procedure(navigation_data(), airport, procedure).text
    text = text.replace("terrain: [terrain/]", f"terrain: [{shared('data/terrain/norcal')}]")
    sea = "sea: [{boundary: [35.9N 124.5W, 37.01N 124.5W, 37.01N 122.99W, 35.9N 122.99W]}]\n"
    path = folder / f"{airport}-{procedure}.yaml"
    path.write_text(text + sea + more, encoding="utf-8")
    return path


def evaluate_all(folder, procedures, more="vegetation: 0 ft\n"):
    """The outcome of each, by a name such as "KSFO L19L". Its study and its JSON are left in the folder."""
    evaluation, found = Evaluation(), {}  # one for all, so that the rules are compiled once
    for airport, name in procedures:
        study = with_real_mountains(coded_study(folder, airport, name, more))
        found[f"{airport} {name}"] = outcome = Outcome(evaluation.of(study))
        study.with_suffix(".json").write_text(json.dumps(outcome.json), encoding="utf-8")
        outcome.result = None  # it holds the terrain
    return found


def failed_obstacle_checks(outcomes):
    """(approach, subject) for each that fails one. The missed approaches of all categories count as one."""
    return {
        (name, each["name"][:-2] if each["kind"] == "missed_approach_segment" else each["name"])
        for name, outcome in outcomes.items()
        for each in outcome.json["subjects"]
        if any(check["rule"] in OBSTACLE_CHECKS and check["status"] == "fail" for check in each["checks"])
    }


def traced_failures(causes):
    """The same pairs, from a table of cause, approach and subjects."""
    return {(name, each) for cause in causes.values() for name, subjects in cause.items() for each in subjects}
