"""RNAV and helicopter departures whose data is lacking, or makes no route."""

import pytest

from support.studies import ORIGIN, at, evaluate, write_study, written

FIXES = {"A": written(at(0, 6)), "B": written(at(0, 8)), "C": written(at(0, 14))}
CLIMB = {"path": "VA", "course": "360 degM", "altitude": "500 ft"}


def departure(folder, **keys):
    study = {
        "kind": "departure",
        "ruleset": "tp308-7",
        "reach": 4,
        "rnav": True,
        "mountainous": False,
        "vegetation": "0 ft",
        "en_route_altitude": "1500 ft",
        "airport": {"name": "TEST", "position": written(ORIGIN), "elevation": "0 ft", "variation": "0E"},
        "heliport": {"position": written(at(0, 4)), "elevation": "0 ft"},
        "runways": {"36": {"threshold": written(at(180, 1)), "end": written(ORIGIN), "end_elevation": "0 ft"}},
        "fixes": FIXES,
    }
    return evaluate(write_study(folder, **study | keys))


ROUTES = {
    "NO LEGS": [{"path": "IF", "fix": "A"}],
    "NO ALTITUDE": [{"path": "VA", "course": "360 degM"}, {"path": "DF", "fix": "A"}],
    "NO FIX": [CLIMB, {"path": "DF"}],
    "NO COURSE TO JOIN": [{"path": "VI", "course": "360 degM"}],
    "COURSE NEVER MET": [{"path": "VI", "course": "360 degM"}, {"path": "CF", "fix": "A", "course": "180 degM"}],
    "OFF THE TERRAIN": [CLIMB, {"path": "DF", "fix": "B"}],
}
HELICOPTERS = {
    "NO WAYPOINT": {"idf": "A", "waypoints": []},
    "NO LENGTH": {"idf": "A", "waypoints": ["A"]},
    "NO GROUND": {"idf": "A", "waypoints": ["B"], "idf_altitude": "500 ft"},
}


@pytest.fixture(scope="module")
def result(tmp_path_factory):
    return departure(
        tmp_path_factory.mktemp("departures"),
        routes={name: {"runway": "36", "legs": legs} for name, legs in ROUTES.items()},
        transitions={
            "ADRIFT": [{"path": "IF", "fix": "C"}, {"path": "TF", "fix": "B"}],
            "ONWARD": [{"path": "IF", "fix": "B"}, {"path": "TF", "fix": "C"}],
        },
        helicopter_departures=HELICOPTERS,
    )


@pytest.mark.parametrize("name", [*ROUTES, *HELICOPTERS])
def test_no_gradient_is_given(result, name):
    assert result.value(name, "minimum_gradient") is None
    assert result.subject(name)["status"] != "pass"


@pytest.mark.parametrize("name", ["ADRIFT", "ONWARD"])
def test_a_transition_with_no_route_or_no_terrain_does_not_pass(result, name):
    assert result.subject(name)["status"] in ("incomplete", "not-assessed")
