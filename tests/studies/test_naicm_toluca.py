"""The NAICM and Toluca tables, as the example corrects them and as they are printed."""

import re
from pathlib import Path

import numpy as np
import pytest

from clearway import shipped
from support.rasters import posts_at, write_raster
from support.shared import shared
from support.studies import RULESETS, evaluate

EXAMPLE = shipped.EXAMPLES / "naicm-toluca" / "study.yaml"
AS_PRINTED = Path(__file__).with_name("naicm-toluca-as-printed.yaml")
SECTORS = "CDEFGHIJKNOP"
SUMMIT_METRES = 5400


@pytest.fixture(scope="module")
def terrain():
    return shared("data/terrain/mexico-city")


@pytest.fixture(scope="module")
def corrected(terrain):
    return evaluate(EXAMPLE, terrain=[terrain])


@pytest.fixture(scope="module")
def printed(terrain):
    return evaluate(AS_PRINTED, terrain=[terrain])


@pytest.mark.parametrize("ruleset", RULESETS)
def test_every_ruleset_evaluates_it_unedited_and_stops_at_the_volcanoes(terrain, corrected, ruleset):
    chart = corrected if ruleset == "seneam-2016" else evaluate(EXAMPLE, ruleset, terrain=[terrain])
    assert chart.json["ruleset"]["id"] == ruleset
    assert "".join(each["name"] for each in chart.json["subjects"] if each["kind"] == "sector") == SECTORS
    altitude = chart.subject("E")["values"]["minimum_altitude"]
    assert (chart.subject("E")["status"], altitude["value"]) == ("incomplete", None)
    assert "void" in altitude["message"]
    # Nevado de Toluca, 4,680 m by the maps, controls N. The terrain comes in 20 m steps.
    volcano = chart.value("N", "controlling_obstacle")
    assert (volcano["latitude"], volcano["longitude"]) == pytest.approx((19.10, -99.76), abs=0.02)
    assert 17300 <= chart.value("N") <= 17600


# 5,400 m is 17,717 ft. N 8260.57 adds 200 ft, SENEAM the study's 50 ft of trees, and both 2,000 ft of clearance.
@pytest.mark.parametrize(
    ("ruleset", "altitude", "status"), [("faa-n8260.57", 20000, "pass"), ("seneam-2016", 19800, "incomplete")]
)
def test_a_second_source_fills_the_voids(tmp_path, terrain, ruleset, altitude, status):
    summits = write_raster(tmp_path / "summits.tif", np.full((361, 181), SUMMIT_METRES), posts_at(-98.7, 19.25))
    chart = evaluate(EXAMPLE, ruleset, terrain=[terrain, summits])
    assert chart.value("E") == altitude
    assert chart.subject("E")["status"] == status  # SENEAM also needs the radar coverage
    assert not any("void" in check["message"] for check in chart.subject("E")["checks"])


def test_the_corrections_leave_only_what_the_example_says_they_do(corrected):
    unmet = [
        (subject["name"], check["rule"])
        for subject in corrected.json["subjects"]
        for check in subject["checks"]
        if subject["kind"] == "sector" and check["status"] in ("fail", "advice")
    ]
    assert unmet == [("C", "arc_takes_the_short_way")]
    assert [message[:23] for message in corrected.messages("sectors_do_not_overlap")] == [
        "Sectors F and H overlap",
        "Sectors O and P overlap",
    ]


def test_arcs_that_run_the_wrong_way_are_found(printed):
    found = {
        (name, *map(int, re.findall(r"\d+", message)))
        for name in SECTORS
        for message in printed.messages("arc_takes_the_short_way", name)
    }
    assert found == {("C", 4, 265), ("C", 6, 265), ("F", 6, 336), ("F", 7, 352), ("P", 4, 308)}


def test_the_overlap_of_c_and_d_is_found(printed):
    assert any(
        message.startswith("Sectors C and D overlap by") for message in printed.messages("sectors_do_not_overlap")
    )


def test_a_boundary_that_crosses_itself_is_found(printed):
    assert printed.statuses("boundary_does_not_cross_itself", "F") == ["fail"]


def test_the_arc_whose_ends_differ_in_range_is_found(printed):
    (message,) = (each for each in printed.messages("arc_keeps_its_range", "F") if each.startswith("Side 7"))
    assert [round(float(miles), 1) for miles in re.findall(r"([\d.]+) NM", message)] == [50.0, 55.9]


def test_the_side_that_is_no_radial_is_found(printed):
    assert [message[:6] for message in printed.messages("radial_keeps_its_bearing", "F")] == ["Side 3"]


def test_corners_given_from_the_other_antenna_are_found(printed):
    far_out = [
        message.split()[0]
        for message in printed.messages("radial_agrees_with_coordinates", "F")
        if re.search(r"is \d+,\d+ m", message)
    ]
    assert sorted(far_out) == ["R-140/50", "R-144/24"]


@pytest.mark.parametrize(("names", "variation"), [("DE", 7.18), ("NO", 6.84)])
def test_another_variation_is_found(printed, names, variation):
    for name in names:
        messages = printed.messages("radial_agrees_with_coordinates", name)
        implied = [float(re.search(r"variation of ([\d.]+)", message)[1]) for message in messages]
        assert implied
        assert implied == pytest.approx([variation] * len(implied), abs=0.011)


def test_sectors_that_keep_to_seven_degrees_agree_with_their_coordinates(printed):
    assert {status for name in "CGHIJKP" for status in printed.statuses("radial_agrees_with_coordinates", name)} == {
        "pass"
    }


def test_slivers_between_neighbours_are_found(printed):
    assert any(
        each.startswith("Sectors D and G overlap in a sliver") for each in printed.messages("sectors_leave_no_sliver")
    )
