"""Isolation areas: their size, and what their neighbours may leave out."""

import pytest

from support.charts import CHANGE_21, HAIR, NOTICE, SENEAM, TP_308, chart, controlling, disc, radar
from support.studies import NM, ORIGIN, RULESETS, at

MAST = {"name": "MAST", "isolates": {"obstacles": ["MAST"]}}


def probes(centre, bearing, miles):
    """Towers above any feature, 5 m inside and outside a radius."""
    return [("IN", at(bearing, miles - HAIR, centre), 7000), ("OUT", at(bearing, miles + HAIR, centre), 9000)]


@pytest.mark.parametrize(
    ("ruleset", "fields", "range_", "radius"),
    [
        (NOTICE, {}, 39.99, 3),
        (NOTICE, {}, 40.01, 5),
        *[
            (ruleset, {"reinforced_mssr": mssr}, range_, radius)
            for ruleset in (CHANGE_21, SENEAM)
            for mssr, range_, radius in [(False, 34.99, 3), (False, 35.01, 5), (True, 54.99, 3), (True, 55.01, 5)]
        ],
        (TP_308, {}, 59.99, 3),
        (TP_308, {}, 60.01, 5),
        (TP_308, {"ramp": False}, 10, 5),
    ],
)
def test_radius_round_a_point_on_the_radar_side(tmp_path, ruleset, fields, range_, radius):
    mast = at(0, range_)
    towers = [("MAST", mast, 5000), *probes(mast, 180, radius)]
    outcome = chart(tmp_path, ruleset, [MAST], round_=mast, towers=towers, radars={"RDR": radar(**fields)})
    assert controlling(outcome, "MAST") == ("IN", 8000)


@pytest.mark.parametrize("ruleset", [NOTICE, CHANGE_21, SENEAM])
def test_several_sensors_always_take_5_nm(tmp_path, ruleset):
    towers = [("MAST", ORIGIN, 5000), *probes(ORIGIN, 45, 5)]
    outcome = chart(tmp_path, ruleset, [MAST], towers=towers, adaptation="multi-sensor")
    assert controlling(outcome, "MAST") == ("IN", 8000)


@pytest.mark.parametrize("ruleset", [CHANGE_21, SENEAM])
@pytest.mark.parametrize(("range_", "distance"), [(33.9, 3), (45, 5)])
def test_a_zone_gains_nothing_from_an_mssr(tmp_path, ruleset, range_, distance):
    hill = at(0, range_)
    sectors = [{"name": "HILL", "isolates": {"zone": disc(hill, 1)}}]
    keys = {"towers": probes(hill, 0, 1 + distance), "radars": {"RDR": radar(reinforced_mssr=True)}}
    assert controlling(chart(tmp_path, ruleset, sectors, round_=hill, **keys), "HILL") == ("IN", 8000)


@pytest.mark.parametrize("ruleset", [CHANGE_21, SENEAM])
@pytest.mark.parametrize(("bearing", "radius"), [(180, 3), (0, 5)])
def test_narrowing_holds_only_within_40_nm(tmp_path, ruleset, bearing, radius):
    mast = at(0, 38)
    sectors = [{"name": "MAST", "isolates": {"obstacles": ["MAST"], "narrowed": True}}]
    towers = [("MAST", mast, 5000), *probes(mast, bearing, radius)]
    assert controlling(chart(tmp_path, ruleset, sectors, round_=mast, towers=towers), "MAST") == ("IN", 8000)


@pytest.mark.parametrize("ruleset", RULESETS)
def test_a_neighbour_sees_everything_but_the_feature(tmp_path, ruleset):
    sectors = [{"name": "A", "boundary": disc(ORIGIN, 4)}, MAST]
    towers = [("MAST", ORIGIN, 5000), ("BESIDE", at(0, 50 / NM), 3000)]
    outcome = chart(tmp_path, ruleset, sectors, reach=10, towers=towers)
    assert [controlling(outcome, name) for name in ("A", "MAST")] == [("BESIDE", 4000), ("MAST", 6000)]


@pytest.mark.parametrize("ruleset", RULESETS)
def test_a_tower_on_an_isolated_hill_still_counts(tmp_path, ruleset):
    sectors = [{"name": "A", "boundary": disc(ORIGIN, 5)}, {"name": "HILL", "isolates": {"zone": disc(ORIGIN, 1)}}]
    keys = {"peaks": [(ORIGIN, 5000)], "towers": [("TOWER", at(0, 0.5), 3000)]}
    outcome = chart(tmp_path, ruleset, sectors, reach=11, **keys)
    assert controlling(outcome) == ("TOWER", 4000)
    assert outcome.value("HILL") == (6000 if ruleset == TP_308 else 6200)


@pytest.mark.parametrize("ruleset", RULESETS)
@pytest.mark.parametrize(("radius", "status", "neighbour"), [(3, "pass", 3000), (2.99, "fail", 6000)])
def test_an_area_drawn_too_small_gives_no_relief(tmp_path, ruleset, radius, status, neighbour):
    sectors = [
        {"name": "A", "boundary": disc(ORIGIN, 4), "altitude": "3000 ft"},
        {**MAST, "boundary": disc(ORIGIN, radius)},
    ]
    outcome = chart(tmp_path, ruleset, sectors, reach=10, towers=[("MAST", ORIGIN, 5000), ("LOW", at(0, 4), 2000)])
    assert outcome.statuses("isolation_area_is_wide_enough") == [status]
    assert outcome.value("A") == neighbour


@pytest.mark.parametrize("ruleset", RULESETS)
def test_a_neighbour_on_a_distant_radar_keeps_its_own_5_nm(tmp_path, ruleset):
    sectors = [{"name": "A", "boundary": disc(ORIGIN, 4), "radar": "FAR"}, {**MAST, "radar": "RDR"}]
    radars = {"RDR": radar(), "FAR": radar(at(270, 80))}
    outcome = chart(tmp_path, ruleset, sectors, reach=12, radars=radars, towers=[("MAST", ORIGIN, 5000)])
    assert controlling(outcome) == ("MAST", 6000)


@pytest.mark.parametrize(("altitude", "status"), [("5900 ft", "pass"), ("6000 ft", "fail")])
def test_the_notice_wants_it_higher_than_its_surroundings(tmp_path, altitude, status):
    sectors = [{"name": "A", "boundary": disc(ORIGIN, 4), "altitude": altitude}, MAST]
    outcome = chart(tmp_path, NOTICE, sectors, towers=[("MAST", ORIGIN, 5000)])
    assert outcome.statuses("isolation_area_is_higher") == [status]


def test_combined_features_take_the_highest_altitude(tmp_path):
    sectors = [{"name": "FARM", "isolates": {"obstacles": ["WEST", "EAST"]}}]
    towers = [("WEST", at(270, 1), 2000), ("EAST", at(90, 1), 2450), ("OUT", at(90, 4 + HAIR), 9000)]
    assert controlling(chart(tmp_path, SENEAM, sectors, towers=towers), "FARM") == ("EAST", 3500)


def test_a_built_area_is_cut_off_at_a_higher_sector_and_a_drawn_one_must_be(tmp_path):
    higher = {"name": "HIGH", "boundary": ["30N 41W", "30.2N 41W", "30.2N 39W", "30N 39W"], "altitude": "9000 ft"}
    mast = at(180, 1)
    keys = {"towers": [("MAST", mast, 5000)]}
    built = chart(tmp_path, SENEAM, [higher, MAST], **keys)
    # The geodesic between the corners bulges 0.0038° north of the parallel. Uncut, the area would reach 30.033°.
    assert built.value("MAST", "charted_area")["bounds"][3] == pytest.approx(30.0038, abs=0.0002)
    drawn = chart(tmp_path, SENEAM, [higher, {**MAST, "boundary": disc(mast, 3)}], **keys)
    assert drawn.statuses("isolation_area_stops_at_higher_sectors") == ["fail"]
