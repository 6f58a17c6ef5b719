"""Lateral clearance. A 3,000 ft tower stands 5 m inside each edge and a 6,000 ft one 5 m outside: 4,000 ft is right."""

import pytest

from support.charts import CHANGE_21, HAIR, NOTICE, SENEAM, TP_308, chart, controlling, disc, either_side, radar
from support.studies import RULESETS, at, wedge

ONLY_THE_NEAR_TOWER = ("NEAR", 4000)


def out_to(folder, ruleset, edge, towers, **keys):
    sectors = [{"name": "A", "boundary": wedge(88, 92, edge - 2, edge), "radar": "RDR"}]
    return controlling(chart(folder, ruleset, sectors, round_=at(90, edge), reach=10, towers=towers, **keys))


@pytest.mark.parametrize(
    ("ruleset", "mssr", "edge", "last_counted"),
    [
        *[(ruleset, False, 20, 23) for ruleset in RULESETS],
        *[(ruleset, False, 40, 45) for ruleset in (NOTICE, CHANGE_21, SENEAM)],
        # The range is that of the obstacle, and an MSSR earns nothing.
        (NOTICE, False, 34, 37),
        (NOTICE, False, 38, 43),
        (NOTICE, True, 50, 55),
        # The range is that of the boundary.
        *[(ruleset, False, 38, 41) for ruleset in (CHANGE_21, SENEAM)],
        *[(ruleset, False, 39.99, 42.99) for ruleset in (CHANGE_21, SENEAM)],
        *[(ruleset, True, 59.99, 62.99) for ruleset in (CHANGE_21, SENEAM)],
        *[(ruleset, True, 60, 65) for ruleset in (CHANGE_21, SENEAM)],
        (TP_308, False, 54, 57),
        (TP_308, False, 58, 63),
    ],
)
def test_single_sensor_buffer(tmp_path, ruleset, mssr, edge, last_counted):
    radars = {"RDR": radar(reinforced_mssr=mssr)}
    assert out_to(tmp_path, ruleset, edge, either_side(90, last_counted), radars=radars) == ONLY_THE_NEAR_TOWER


@pytest.mark.parametrize(("ruleset", "edge", "change"), [(NOTICE, 36, 40), (TP_308, 56, 60)])
def test_an_obstacle_4_nm_out_counts_only_past_the_range(tmp_path, ruleset, edge, change):
    towers = [("SHORT", at(90, change - HAIR), 6000), ("PAST", at(90, change + HAIR), 3000)]
    assert out_to(tmp_path, ruleset, edge, towers) == ("PAST", 4000)


@pytest.mark.parametrize(("ruleset", "expected"), [(NOTICE, 6200), (CHANGE_21, 1200), (SENEAM, 1200), (TP_308, 1000)])
def test_a_peak_at_42_5_nm_and_an_edge_at_38(tmp_path, ruleset, expected):
    assert out_to(tmp_path, ruleset, 38, [], peaks=[(at(90, 42.5), 5000)])[1] == expected


@pytest.mark.parametrize("ruleset", [CHANGE_21, SENEAM])
def test_a_sector_across_the_arc_takes_both_buffers_untruncated(tmp_path, ruleset):
    """The sector runs from 39 to 41 NM. Its outer part reaches back to 35 NM, and its inner part only to 36."""
    towers = [("NEAR", at(90, 35 + HAIR), 3000), ("FAR", at(90, 35 - HAIR), 6000)]
    assert out_to(tmp_path, ruleset, 41, towers) == ONLY_THE_NEAR_TOWER


@pytest.mark.parametrize(
    ("ruleset", "second_antenna", "last_counted"),
    [(NOTICE, 10, 25), (CHANGE_21, 10, 25), (SENEAM, 10, 25), (TP_308, 10, 23), (TP_308, 50, 25)],
)
def test_multi_sensor_buffer(tmp_path, ruleset, second_antenna, last_counted):
    keys = {"adaptation": "multi-sensor", "radars": {"RDR": radar(), "WEST": radar(at(270, second_antenna))}}
    assert out_to(tmp_path, ruleset, 20, either_side(90, last_counted), **keys) == ONLY_THE_NEAR_TOWER


@pytest.mark.parametrize("ruleset", RULESETS)
def test_without_a_radar_the_buffer_is_wide(tmp_path, ruleset):
    sectors = [{"name": "A", "boundary": disc(at(0, 0), 1)}]
    outcome = chart(tmp_path, ruleset, sectors, radars=None, towers=either_side(10, 6))
    assert controlling(outcome) == ONLY_THE_NEAR_TOWER


@pytest.mark.parametrize("ruleset", RULESETS)
def test_a_gap_in_the_terrain_gives_only_a_lower_bound(tmp_path, ruleset):
    """The terrain stops inside the buffer. What is known needs 4,000 ft: less fails, and more cannot pass."""
    sectors = [
        {"name": name, "boundary": disc(at(bearing, 1), 0.5), "altitude": altitude}
        for name, bearing, altitude in [("LOW", 0, "3900 ft"), ("HIGH", 180, "9000 ft")]
    ]
    outcome = chart(tmp_path, ruleset, sectors, reach=3, towers=[("T", at(0, 0), 3000)])
    minimum = outcome.subject("HIGH")["values"]["minimum_altitude"]
    assert (minimum["value"], minimum["status"], minimum["lower_bound"]) == (None, "incomplete", 4000)
    assert outcome.statuses("altitude_is_high_enough") == ["fail", "incomplete"]
