"""Departures drafted from the FAA's coded procedures. The expected values are read from its records."""

from collections import Counter
from functools import cache

import pytest
import yaml

from clearway.formats.arinc424 import open_navigation_data
from clearway.importing.coded_procedures import draft_procedure, procedures_at
from support.coded import coded_study, navigation_data, procedures_on_the_tiles
from support.shared import shared
from support.studies import evaluate


@cache
def twenty_airports():
    return open_navigation_data(shared("data/navdata/FAACIFP18_260416_20_airports.txt"))


def drafted(airport, name):
    return yaml.load(draft_procedure(twenty_airports(), airport, name).text, yaml.BaseLoader)


def test_departures_are_listed():
    listed = procedures_at(twenty_airports(), "KRNO")
    assert (listed["WAGGE8"], listed["ZEFFR9"]) == ("departure", "RNAV departure")
    assert "DIVERSE" in listed


def test_parallel_runways_each_get_the_route():
    study = drafted("KSFO", "MOLEN9")
    assert list(study["routes"]) == ["RW10L", "RW10R", "RW19L", "RW19R", "RW28L", "RW28R"]
    assert [leg["path"] for leg in study["routes"]["RW10R"]["legs"]] == ["CF", "VI", "CF", "TF"]
    assert list(study["transitions"]) == ["ENI"]
    assert "rnav" not in study


def test_an_rnav_departure_says_so():
    assert drafted("KRNO", "ZEFFR9")["rnav"] == "true"


def test_the_end_of_a_falling_runway_is_put_below_a_displaced_threshold():
    study = drafted("KRNO", "DIVERSE")
    assert len(study["diverse_departures"]) == 6
    # 17R falls from 4,415 ft to 4,410 ft at the threshold of 35L, and runs on for 990 ft.
    ends = {name: study["runways"][name]["end_elevation"] for name in ("17R", "35L", "08")}
    assert ends == {"17R": "4409 ft", "35L": "4415 ft", "08": "4400 ft"}


def test_a_gradient_that_is_only_a_lower_bound_says_so_once(tmp_path):
    result = evaluate(coded_study(tmp_path, "KVCB", "SOKOY3", "vegetation: 0 ft\nen_route_altitude: 7000 ft\n"))
    assert [message.count("at least") for message in result.messages("gradient_is_steep_enough", "RW20")] == [1]


@pytest.mark.sweep
def test_every_conventional_departure_on_the_tiles_can_be_evaluated(tmp_path):
    """docs/departures.md gives the counts."""
    constructions, gradients = set(), []
    for airport, name in procedures_on_the_tiles("departure"):
        result = evaluate(coded_study(tmp_path, airport, name, "vegetation: 0 ft\nen_route_altitude: 7000 ft\n"))
        constructions |= {each["values"].get("construction", {}).get("value") for each in result.json["subjects"]}
        routes = [each for each in result.json["subjects"] if each["kind"] == "route" and each["name"].startswith("RW")]
        gradients += [each["values"]["minimum_gradient"].get("status", "found") for each in routes]
    assert constructions >= {"straight", "turning", "combination"}
    assert Counter(gradients) == {"found": 34, "incomplete": 38, "not-assessed": 59}


@pytest.mark.sweep
def test_most_rnav_departures_on_the_tiles_get_a_gradient(tmp_path):
    found = []
    for airport, name in procedures_on_the_tiles("RNAV departure"):
        elevation = navigation_data().records("PA", airport)[0].figure(57, 61)
        more = f"vegetation: 0 ft\nends_under_radar: true\nen_route_altitude: {round(elevation, -3) + 6000} ft\n"
        subjects = evaluate(coded_study(tmp_path, airport, name, more)).json["subjects"]
        found += [each["values"] for each in subjects if each["kind"] == "route" and each["name"].startswith("RW")]
    whole = [each for each in found if each["minimum_gradient"]["value"] and each["controlling_obstacle"]["value"]]
    assert len(whole) >= 0.75 * len(found) > 0
