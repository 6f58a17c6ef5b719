"""Checks of how a chart is drawn."""

import math
import re

import pytest

from support.studies import ORIGIN, at, evaluate, wedge, write_chart, written

LAYOUT = ("sectors_do_not_overlap", "sectors_leave_no_gap", "sectors_leave_no_sliver")


def chart_of(folder, *boundaries, **keys):
    sectors = [{"name": name, "boundary": boundary} for name, boundary in zip("ABC", boundaries, strict=False)]
    return evaluate(write_chart(folder, sectors, reach=14, **keys))


def ring_round(hole):
    return {"outline": {"circle": "10 NM"}, "holes": [{"circle": f"{hole} NM"}]}


def unmet(chart):
    return {rule: check["status"] for rule in LAYOUT for check in chart.checks(rule) if check["status"] != "pass"}


@pytest.mark.parametrize("centre", [ORIGIN, (-17.0, 179.99), (70.0, 25.0)])
def test_shared_arcs_and_radials_leave_nothing_to_report(tmp_path, centre):
    boundaries = {"circle": "4 NM"}, wedge(10, 190, 4, 10), wedge(190, 10, 4, 10)
    assert unmet(chart_of(tmp_path, *boundaries, centre=centre)) == {}


@pytest.mark.parametrize(
    ("hole", "rule", "status", "words"),
    [
        (4, "sectors_do_not_overlap", "fail", "Sectors A and B overlap by"),
        (4.95, "sectors_leave_no_sliver", "advice", "Sectors A and B overlap in a sliver"),
        (5.05, "sectors_leave_no_sliver", "advice", "Sectors A and B leave a sliver between them"),
        (6, "sectors_leave_no_gap", "advice", "No sector covers"),
    ],
)
def test_overlaps_gaps_and_slivers(tmp_path, hole, rule, status, words):
    chart = chart_of(tmp_path, {"circle": "5 NM"}, ring_round(hole))
    assert unmet(chart) == {rule: status}
    (message,) = chart.messages(rule)
    assert message.startswith(words)
    if size := re.search(r"([\d.]+) NM", message):
        assert float(size[1]) == pytest.approx(math.pi * abs(25 - hole**2), abs=0.02)


def test_a_sliver_that_is_open_at_its_ends_is_found(tmp_path):
    chart = chart_of(tmp_path, wedge(0, 90, 4, 10), wedge(90.3, 180, 4, 10))
    assert unmet(chart) == {"sectors_leave_no_sliver": "advice"}


@pytest.mark.parametrize(
    ("boundary", "rule", "message"),
    [
        (
            ["RDR", "R-000/8", {"arc": "cw", "to": "R-090/9"}],
            "arc_keeps_its_range",
            "Side 2 is an arc whose ends differ in range: 8 NM and 9 NM.",
        ),
        (
            ["RDR", "R-000/8", {"arc": "ccw", "to": "R-090/8"}],
            "arc_takes_the_short_way",
            "Side 2 is an arc of 270 deg. Does it run the right way round?",
        ),
        (
            ["R-000/2", {"along": "radial", "to": "R-002/8"}, "R-090/8"],
            "radial_keeps_its_bearing",
            "Side 1 is called a radial, but its ends differ in bearing by 2 deg.",
        ),
        (
            [f"R-000/8 ({written(at(11, 8))})", "R-090/8", "RDR"],
            "radial_agrees_with_coordinates",
            # One degree at 8 NM is 258.6 m.
            "R-000/8 is 259 m from its coordinates, which are the ones used. They imply a range of 8 NM and a "
            "variation of 11 deg east.",
        ),
    ],
)
def test_a_slip_in_a_boundary_is_named(tmp_path, boundary, rule, message):
    assert chart_of(tmp_path, boundary).messages(rule) == [message]


def test_the_corner_where_two_arcs_meet_is_no_sliver(tmp_path):
    chart = chart_of(tmp_path, {"circle": "4 NM"}, {"circle": "4 NM", "centre": "R-090T/7.8"})
    assert unmet(chart) == {"sectors_do_not_overlap": "fail"}
