"""Vertical clearance, its reduction, the assumed obstacle and rounding."""

import pytest

from support.charts import (
    CHANGE_21,
    HAIR,
    NOTICE,
    SENEAM,
    TP_308,
    chart,
    controlling,
    disc,
    either_side,
    listed,
    radar,
    small_sector,
)
from support.studies import NM, ORIGIN, RULESETS, at, written

FOOT = 0.3048 / NM
ASKED = {"to": "1000 ft", "reason": "Vectors to the ILS"}
APPROVED = {**ASKED, "approval": "A-1"}


def region(name):
    return [{"region": name}] if name else True


@pytest.mark.parametrize(
    ("ruleset", "name", "expected"),
    [
        *[(ruleset, "western-canada", 5000) for ruleset in RULESETS],
        (TP_308, "eastern-canada", 4500),
        (CHANGE_21, "eastern-canada", 5000),
    ],
)
def test_clearance_is_by_where_the_obstacle_stands(tmp_path, ruleset, name, expected):
    """The higher tower is 5 m outside the mountains, and needs only 4,400 ft."""
    towers = [("IN", at(0, 2 - HAIR), 3000), ("OUT", at(0, 2 + HAIR), 3400)]
    outcome = chart(tmp_path, ruleset, towers=towers, mountainous=[{"boundary": disc(ORIGIN, 2), "region": name}])
    assert controlling(outcome) == ("IN", expected)


@pytest.mark.parametrize(
    ("ruleset", "adaptation", "type_", "name", "expected"),
    [
        (NOTICE, "multi-sensor", "ASR", None, 6200),
        (NOTICE, "single-sensor", "ARSR", "eastern-us", 6700),
        (NOTICE, "single-sensor", "ARSR", "western-us", 6900),
        (CHANGE_21, "single-sensor", "ARSR", None, 6200),
        (CHANGE_21, "multi-sensor", "ASR", "hawaii", 6700),
        (CHANGE_21, "multi-sensor", "ASR", "alaska", 6900),
        (CHANGE_21, "multi-sensor", "ASR", None, 6900),
        (SENEAM, "multi-sensor", "ARSR", None, 6200),
        (TP_308, "multi-sensor", "ARSR", None, 6000),
    ],
)
def test_least_clearance_over_5000_ft_terrain(tmp_path, ruleset, adaptation, type_, name, expected):
    keys = {"adaptation": adaptation, "radars": {"RDR": radar(type=type_)}, "mountainous": region(name)}
    outcome = chart(tmp_path, ruleset, ground=5000, reduced_clearance={**APPROVED, "to": "900 ft"}, **keys)
    assert outcome.value("A") == expected
    assert outcome.statuses("reduction_keeps_the_least_clearance") == ["fail"]


@pytest.mark.parametrize("ruleset", [NOTICE, CHANGE_21])
@pytest.mark.parametrize(("height", "expected"), [(900, 7000), (300, 7400)])
def test_a_structure_keeps_1000_ft_and_its_ground_1700(tmp_path, ruleset, height, expected):
    keys = {"adaptation": "multi-sensor", "radars": {"RDR": radar(type="ARSR")}, "mountainous": region("western-us")}
    towers = [listed("T", ORIGIN, 6000, height_agl_ft=height)]
    assert controlling(chart(tmp_path, ruleset, towers=towers, reduced_clearance=APPROVED, **keys)) == ("T", expected)


@pytest.mark.parametrize(("ruleset", "expected"), [(NOTICE, 7200), (CHANGE_21, 6200), (SENEAM, 7000), (TP_308, 7000)])
def test_precipitous_terrain_bars_a_reduction_except_in_change_21(tmp_path, ruleset, expected):
    outcome = chart(tmp_path, ruleset, ground=5000, mountainous=True, precipitous=True, reduced_clearance=APPROVED)
    assert outcome.value("A") == expected
    assert outcome.statuses("reduction_is_not_in_precipitous_terrain") == ([] if ruleset == CHANGE_21 else ["fail"])


@pytest.mark.parametrize(
    ("ruleset", "check"),
    [(NOTICE, "reduction_is_justified"), (CHANGE_21, "reduction_is_approved"), (SENEAM, "reduction_is_approved")],
)
@pytest.mark.parametrize(("request_", "status"), [(ASKED, "needs-approval"), (APPROVED, "pass")])
def test_a_reduction_awaits_approval(tmp_path, ruleset, check, request_, status):
    assert chart(tmp_path, ruleset, mountainous=True, reduced_clearance=request_).statuses(check) == [status]


@pytest.mark.parametrize(("far_edge", "status"), [(4 - HAIR, "pass"), (4 + HAIR, "fail")])
def test_a_reduction_ends_where_250_ft_a_mile_from_the_fix_reaches_full_clearance(tmp_path, far_edge, status):
    """Unreduced, the sector needs 7,200 ft, which is 4 NM of descent to 6,200 ft."""
    fix = {"position": written(at(0, far_edge - 1)), "altitude": "6200 ft"}
    request = {**APPROVED, "intermediate_fix": fix}
    outcome = chart(tmp_path, NOTICE, ground=5000, mountainous=True, reduced_clearance=request)
    assert outcome.statuses("reduction_stays_near_the_approach") == [status]


@pytest.mark.parametrize(("addition", "expected", "status"), [("0 ft", 2200, "advice"), ("300 ft", 2500, "pass")])
def test_seneam_adds_for_precipitous_terrain(tmp_path, addition, expected, status):
    outcome = chart(tmp_path, SENEAM, ground=1000, precipitous=True, precipitous_addition=addition)
    assert (outcome.value("A"), outcome.statuses("precipitous_terrain_is_allowed_for")) == (expected, [status])


@pytest.mark.parametrize(
    ("ruleset", "mountainous", "trees", "top"),
    [
        (NOTICE, False, 80, ("AAO", 1200)),
        (NOTICE, True, 80, ("AAO", 1200)),
        (CHANGE_21, False, 80, ("AAO", 1200)),
        (CHANGE_21, False, 250, ("TER", 1250)),
        (CHANGE_21, True, 80, ("TER", 1080)),
        (SENEAM, False, 80, ("AAO", 1280)),
        (SENEAM, True, 80, ("TER", 1080)),
        (TP_308, False, 80, ("TER", 1080)),
    ],
)
def test_what_stands_on_1000_ft_terrain(tmp_path, ruleset, mountainous, trees, top):
    outcome = chart(tmp_path, ruleset, ground=1000, mountainous=mountainous, vegetation=f"{trees} ft")
    obstacle = outcome.value("A", "controlling_obstacle")
    assert (obstacle["type"], obstacle["elevation"]) == top


@pytest.mark.parametrize(("ruleset", "expected"), [(NOTICE, 3200), (CHANGE_21, None), (SENEAM, None), (TP_308, None)])
def test_unstated_trees_leave_no_altitude_unless_the_assumed_obstacle_stands_for_them(tmp_path, ruleset, expected):
    assert chart(tmp_path, ruleset, ground=1000, mountainous=True, vegetation=None).value("A") == expected


def test_tp_308_takes_a_contour_to_a_foot_under_the_next(tmp_path):
    towers = [listed("C", ORIGIN, 700, type="contour", contour_interval_ft=100)]
    outcome = chart(tmp_path, TP_308, towers=towers, vegetation="60 ft")
    assert outcome.value("A", "unrounded_altitude") == pytest.approx(700 + 99 + 60 + 1000)


def spot_heights(bearing, miles, origin=ORIGIN):
    """Exempt, the higher one needs 4,100 ft. The lower needs 4,200 ft with its assumed obstacle."""
    near, far = (position for _, position, _ in either_side(bearing, miles, origin))
    return [listed("IN", near, 3100, type="spot height"), listed("OUT", far, 3000, type="spot height")]


@pytest.mark.parametrize(
    ("ruleset", "expected"), [(CHANGE_21, ("OUT", 4200)), (NOTICE, ("IN", 4300)), (SENEAM, ("IN", 4300))]
)
def test_only_change_21_takes_declared_exemptions(tmp_path, ruleset, expected):
    exemptions = [{"boundary": disc(ORIGIN, 2)}]
    outcome = chart(tmp_path, ruleset, towers=spot_heights(0, 2), assumed_obstacle_exemptions=exemptions)
    assert controlling(outcome) == expected


@pytest.mark.parametrize(
    ("length", "surveyed", "radius", "expected"),
    [(3200, True, 10_000, ("OUT", 4200)), (3201, True, 20_000, ("OUT", 4200)), (3201, False, 20_000, ("IN", 4300))],
)
def test_seneam_exempts_a_radius_round_runway_ends(tmp_path, length, surveyed, radius, expected):
    runway = {"ends": [written(at(180, length * FOOT)), written(ORIGIN)], "length": f"{length} ft"}
    airports = {"FIELD": {"obstacle_data": surveyed, "runways": [runway]}}
    assert controlling(chart(tmp_path, SENEAM, towers=spot_heights(0, radius * FOOT), airports=airports)) == expected


def test_seneam_joins_helipads_by_tangents(tmp_path):
    airports = {"PADS": {"obstacle_data": True, "helipads": [written(at(0, 1)), written(at(180, 1))]}}
    outcome = chart(tmp_path, SENEAM, towers=spot_heights(90, 5000 * FOOT), airports=airports)
    assert controlling(outcome) == ("OUT", 4200)


@pytest.mark.parametrize(
    ("ruleset", "ground", "tower", "expected"),
    [
        *[
            (ruleset, *row)
            for ruleset in (CHANGE_21, SENEAM)
            for row in [(1849, 2000, 3000), (1850, 2000, 3100), (1849, 2001, 3100)]
        ],
        (NOTICE, 1801, 0, 3100),
        (TP_308, 2001, 0, 3100),
    ],
)
def test_rounding_when_the_nearest_increment_is_asked_for(tmp_path, ruleset, ground, tower, expected):
    request = {"reason": "Glideslope intercept", "approval": "A-2"}
    outcome = chart(tmp_path, ruleset, ground=ground, towers=[("T", ORIGIN, tower)], round_assumed_obstacle=request)
    assert outcome.value("A") == expected


@pytest.mark.parametrize("ruleset", RULESETS)
def test_rounding_is_otherwise_up(tmp_path, ruleset):
    assert chart(tmp_path, ruleset, ground=1801).value("A") == (2900 if ruleset == TP_308 else 3100)


@pytest.mark.parametrize(
    ("tower", "altitude", "floor", "status"),
    [(2049, 3000, 0, "waived"), (2050, 3000, 0, "fail"), (2149, 3100, 0, "fail"), (2049, 3000, 3100, "fail")],
)
def test_an_existing_obstruction_may_keep_its_old_rounding(tmp_path, tower, altitude, floor, status):
    waiver = {"check": "altitude_is_high_enough", "subject": "A", "reason": "Existing tower", "approval": "W-1"}
    sectors = small_sector(altitude=f"{altitude} ft", airspace_floor=f"{floor} ft MSL")
    outcome = chart(tmp_path, NOTICE, sectors, towers=[("T", ORIGIN, tower)], waivers=[waiver])
    assert outcome.statuses("altitude_is_high_enough") == [status]
