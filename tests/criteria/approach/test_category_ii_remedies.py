"""Each remedy that a category II or a breakout penetration proposes clears it, and a step less does not."""

import pytest

from support.precision import MILE, evaluate, place, write_ils
from support.studies import written

SLOW = pytest.mark.sweep
PLANE = {"start": "200 ft", "length": "2400 ft", "width": "400 ft", "slope": "2 percent"}


def runway(right=0, **keys):
    elevations = dict.fromkeys(["threshold_elevation", "end_elevation", "touchdown_zone_elevation"], "100 ft")
    ends = {"threshold": written(place(0, right)), "end": written(place(-8000, right)), "width": "150 ft"}
    return ends | elevations | keys


def category_ii(folder, towers, stated=None, **keys):
    defaults = {
        "runways": {"36": runway(inner_approach_zone=PLANE, approach_light_plane=PLANE)},
        "minima": [{"line": "ILS-CAT-II"} | (stated or {})],
        "misses_to": place(-6 * MILE),
        "reach": 12,
    }
    return evaluate(write_ils(folder, towers=towers, **defaults | keys))


@SLOW
def test_higher_minima_allow_for_an_obstacle_in_surface_a(tmp_path):
    towers = [("T", place(-2000, 100), 144.5)]
    found = category_ii(tmp_path, towers)
    da, rvr = (round(found.value("surface A: T", key)) for key in ["clearing_altitude", "clearing_range"])
    assert (da, rvr) == (245, 1600)
    for lower, expected in [(0, "pass"), (1, "fail")]:
        outcome = category_ii(tmp_path, towers, {"altitude": f"{da - lower} ft", "rvr": f"{rvr - 200 * lower} ft"})
        assert outcome.statuses("stated_altitude_is_high_enough") == [expected]
        assert outcome.statuses("stated_range_is_enough") == [expected]


@SLOW
@pytest.mark.parametrize(
    ("tower", "subject", "top"),
    [
        ((place(-7000), 230), "surface A1: T", ("surface A1: T", "clearing_gradient_altitude")),
        (
            (place(-25000), 700),
            "category II missed approach A, section 2: T",
            ("category II missed approach A", "required_gradient_altitude"),
        ),
    ],
    ids=["A1", "section 2"],
)
def test_only_a_special_procedure_is_cleared_by_a_climb_gradient(tmp_path, tower, subject, top):
    towers = [("T", *tower)]
    found = category_ii(tmp_path, towers)
    gradient, up_to = round(found.value(subject, "clearing_gradient")), round(found.value(*top))

    def status(gradient, special):
        climb = {"gradient": f"{gradient} ft/NM", "up_to": f"{up_to} ft"}
        outcome = category_ii(tmp_path, towers, missed_approach_climb=climb, restricted_use=special)
        return outcome.statuses("low_visibility_line_is_authorized")

    assert status(gradient, special=True) == ["pass"]
    assert status(gradient - 1, special=True) == ["fail"]
    assert status(gradient, special=False) == ["fail"]


@SLOW
@pytest.mark.parametrize(
    ("tower", "accuracy", "gradient"),
    [((place(-7000), 205), "20 ft", 250), ((place(-15076), 410), "50 ft", 277)],
    ids=["A1", "section 2"],
)
def test_an_obstacle_keeps_its_accuracy_under_a_steeper_climb(tmp_path, tower, accuracy, gradient):
    """With 20 ft more, A1's tower needs 125 ft in 4,000 ft. With 50 ft more, section 2's needs 210 ft in a mile."""

    def status(gradient):
        keys = {"obstacle_accuracy": {"horizontal": "0 ft", "vertical": accuracy}}
        climb = {"gradient": f"{gradient} ft/NM", "up_to": "1000 ft"}
        outcome = category_ii(tmp_path, [("T", *tower)], missed_approach_climb=climb, restricted_use=True, **keys)
        return outcome.statuses("low_visibility_line_is_authorized")

    assert status(gradient) == ["pass"]
    assert status(gradient - 1) == ["fail"]


@pytest.mark.parametrize(
    ("keys", "expected"),
    [
        ({"runways": {"36": runway(inner_approach_zone=PLANE)}}, "incomplete"),
        pytest.param({"runways": {"36": runway(approach_light_plane=PLANE)}}, "incomplete", marks=SLOW),
        pytest.param({"misses_to": None}, "incomplete", marks=SLOW),
        pytest.param({"reach": 3}, "incomplete", marks=SLOW),
        pytest.param({}, "pass", marks=SLOW),
    ],
    ids=["no light plane", "no free zone", "no missed approach", "terrain ends", "complete"],
)
def test_a_da_passes_only_when_every_surface_is_searched(tmp_path, keys, expected):
    outcome = category_ii(tmp_path, [], {"altitude": "200 ft"}, **keys)
    assert outcome.statuses("stated_altitude_is_high_enough") == [expected]


@SLOW
@pytest.mark.parametrize("tower", [(place(3600), 201), (place(-4000, 2000), 500)], ids=["in W", "in category I's 1c"])
def test_a_restricted_category_i_forbids_category_ii(tmp_path, tower):
    assert category_ii(tmp_path, [("T", *tower)]).statuses("low_visibility_line_is_authorized") == ["fail"]


@SLOW
def test_lowering_an_obstacle_clears_a_breakout_surface(tmp_path):
    other = {"runway": "36L", "glidepath": {"angle": "3 deg", "crossing_height": "55 ft"}}
    operation = {"lowest_safe_altitude": "2000 ft", "alongside": [other | {"intercept_altitude": "2100 ft"}]}
    fixes = {"FAF": written(place(18000)), "MAP": written(place(0))}
    fixes["NAV"] = {"position": written(place(-9000)), "type": "LOC"}
    keys = {"runways": {"36": runway(), "36L": runway(-5000)}, "fixes": fixes, "facility": "NAV", "reach": 12}

    def outcome(top):
        return evaluate(write_ils(tmp_path, towers=[("T", place(6000, 3000), top)], simultaneous=operation, **keys))

    # Surface 1 is at 469.4 ft and 583.3 ft wide there, and 2,416.7 ft at 11:1 adds 219.7 ft.
    proposed = round(outcome(800).value("breakout surface 2 right: T", "clearing_elevation"))
    assert proposed == 689
    assert set(outcome(proposed).statuses("breakout_surface_is_clear")) == {"pass"}
    assert "advice" in outcome(proposed + 1).statuses("breakout_surface_is_clear")
