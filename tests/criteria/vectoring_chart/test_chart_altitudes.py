"""Airspace, coverage and cold, and what is asked of the chart as a whole."""

import re
from datetime import date, timedelta

import pytest

from support.charts import (
    CHANGE_21,
    HAIR,
    NOTICE,
    SENEAM,
    TP_308,
    chart,
    criteria_of,
    disc,
    listed,
    radar,
    small_sector,
)
from support.studies import ORIGIN, RULESETS, at


@pytest.mark.parametrize(("ruleset", "expected"), [(NOTICE, 6000), (CHANGE_21, 6300), (SENEAM, 6000), (TP_308, 6000)])
def test_a_floor_above_ground_takes_no_buffer(tmp_path, ruleset, expected):
    spots = [
        listed("IN", at(0, 1 - HAIR), 2000, type="spot height"),
        listed("OUT", at(0, 1 + HAIR), 3000, type="spot height"),
    ]
    outcome = chart(tmp_path, ruleset, towers=spots, airspace_floor="4000 ft AGL")
    assert (outcome.value("A"), outcome.value("A", "controlled_by")) == (expected, "TER/AS")


@pytest.mark.parametrize(("gap", "expected"), [(-HAIR, 14500), (HAIR, 3000)])
def test_a_floor_for_everywhere_does_not_hide_a_higher_one(tmp_path, gap, expected):
    floors = [{"floor": "3000 ft MSL"}, {"floor": "14500 ft MSL", "boundary": disc(at(0, 3 + gap), 2)}]
    assert chart(tmp_path, NOTICE, airspace_floor=floors).value("A") == expected


@pytest.mark.parametrize(("altitude", "status"), [("5200 ft", "advice"), ("5300 ft", "pass")])
def test_the_notice_recommends_300_ft_above_the_floor(tmp_path, altitude, status):
    outcome = chart(tmp_path, NOTICE, small_sector(altitude=altitude), airspace_floor="5000 ft MSL")
    assert outcome.statuses("altitude_has_a_margin_above_the_floor") == [status]


def test_change_21_may_come_down_to_the_floor(tmp_path):
    keys = {"airspace_floor": "5000 ft MSL", "reduced_airspace_buffer": {"reason": "Arrivals"}}
    assert chart(tmp_path, CHANGE_21, **keys).value("A") == 5000


@pytest.mark.parametrize("ruleset", RULESETS)
@pytest.mark.parametrize("second", [3900, 4000])
def test_a_second_altitude_clears_obstacles_and_tp_308_has_none(tmp_path, ruleset, second):
    sectors = small_sector(altitude="14800 ft", dual_altitude={"altitude": f"{second} ft", "reason": "Class G"})
    outcome = chart(tmp_path, ruleset, sectors, towers=[("T", ORIGIN, 3000)], airspace_floor="14500 ft MSL")
    check = "no_altitude_is_below_controlled_airspace" if ruleset == TP_308 else "dual_altitude_clears_obstacles"
    assert outcome.statuses(check) == ["pass" if second == 4000 and ruleset != TP_308 else "fail"]


@pytest.mark.parametrize(("ruleset", "expected"), [(SENEAM, 8100), (CHANGE_21, 1200)])
def test_only_seneam_requires_coverage(tmp_path, ruleset, expected):
    assert (
        chart(tmp_path, ruleset, coverage_altitude="7000 ft", radio_coverage_altitude="8001 ft").value("A") == expected
    )


def test_missing_inputs_leave_their_checks_incomplete(tmp_path):
    outcome = chart(tmp_path, SENEAM)
    assert (outcome.value("A"), outcome.value("A", "altitude_in_hundreds")) == (1200, 12)
    for check in ("altitude_has_coverage", "altitude_is_in_controlled_airspace"):
        assert outcome.statuses(check) == ["incomplete"]


@pytest.mark.parametrize(("altitude", "status"), [("6800 ft", "fail"), ("6900 ft", "pass")])
def test_winter_altitude(tmp_path, altitude, status):
    """A.5 is 6,200 ft, 5,000 above the source. Standard there is 12.6 °C, so C.6 is 5 x 32.6 x 4 = 652 ft."""
    source = {"elevation": "1200 ft", "lowest_mean_minimum": "-20 degC", "lowest_mean": "0 degC"}
    sectors = small_sector(altitude="6200 ft", winter_altitude=altitude)
    outcome = chart(tmp_path, TP_308, sectors, towers=[("T", ORIGIN, 5200)], altimeter_source=source)
    assert outcome.value("A", "temperature_correction") == pytest.approx(652, abs=1)
    assert (outcome.value("A"), outcome.value("A", "minimum_winter_altitude")) == (6200, 6900)
    assert outcome.statuses("winter_altitude_is_high_enough") == [status]


@pytest.mark.parametrize(("mean", "statuses"), [("0 degC", ["fail"]), ("0.1 degC", [])])
def test_one_altitude_serves_all_year_only_where_no_month_freezes(tmp_path, mean, statuses):
    source = {"elevation": "0 ft", "lowest_mean_minimum": "-5 degC", "lowest_mean": mean}
    outcome = chart(tmp_path, TP_308, small_sector(altitude="1000 ft"), altimeter_source=source)
    assert outcome.statuses("winter_altitude_is_high_enough") == statuses


@pytest.mark.parametrize("ruleset", RULESETS)
def test_a_winter_altitude_is_never_below_the_minimum(tmp_path, ruleset):
    outcome = chart(tmp_path, ruleset, small_sector(winter_altitude="3900 ft"), towers=[("T", ORIGIN, 3000)])
    assert outcome.statuses("winter_altitude_is_not_below_the_minimum") == ["fail"]


@pytest.mark.parametrize(("ruleset", "cite"), [(NOTICE, "10.5.2"), (TP_308, "Annex B 2"), (SENEAM, "3.1.2")])
@pytest.mark.parametrize(("extent", "status"), [(1, "pass"), (1.2, "fail")])
def test_the_chart_reaches_far_enough(tmp_path, ruleset, cite, extent, status):
    keys = {"radars": {"RDR": radar(range=f"{extent} NM")}, "delegated_airspace": disc(ORIGIN, extent)}
    check = "chart_covers_the_delegated_airspace" if ruleset == SENEAM else "chart_covers_the_radar_range"
    assert [(each["cite"], each["status"]) for each in chart(tmp_path, ruleset, **keys).checks(check)] == [
        (cite, status)
    ]


def test_the_chart_is_drawn_to_true_north_round_its_antenna(tmp_path):
    outcome = chart(tmp_path, NOTICE, name="Chart")
    assert outcome.value("Chart", "chart_north") == 0
    assert outcome.value("Chart", "chart_centre") == {"latitude": ORIGIN[0], "longitude": ORIGIN[1]}


@pytest.mark.parametrize(("days_ago", "status"), [(364, "pass"), (367, "fail"), (-2, "fail")])
def test_yearly_review(tmp_path, days_ago, status):
    outcome = chart(tmp_path, SENEAM, reviewed=date.today() - timedelta(days_ago))
    assert outcome.statuses("review_is_current") == [status]


def test_the_chart_names_its_facility_and_base_chart(tmp_path):
    (message,) = chart(tmp_path, SENEAM).messages("chart_is_identified")
    assert "facility and base_chart" in message
    base_chart = {"name": "Visual chart", "edition": "3", "date": "2015-06-01"}
    assert chart(tmp_path, SENEAM, facility="TMA", base_chart=base_chart).statuses("chart_is_identified") == ["pass"]


def test_seneam_cites_only_its_own_paragraphs():
    for rule in criteria_of(SENEAM).program.every_rule():
        for part in (rule.definition, *rule.definition.cases):
            assert part.citation is None or part.citation.ruleset == SENEAM, rule.name
            assert not re.search(r"8260|\b10\.\d\.\d", f"{part.says} {part.reading}"), rule.name
