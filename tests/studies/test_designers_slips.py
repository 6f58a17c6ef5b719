"""A study that contradicts itself must not pass, and the result must name the slip."""

import pytest

from clearway.authoring.example_studies import write_example
from support.studies import evaluate, run_cli

JOINING_LEG = "    - {path: CF, fix: INNER, role: IF, navaid: IXS, course: 100 degM, altitude: 2800 ft}\n"


def edited(example, folder, *edits):
    study = write_example(example, folder).study
    text = study.read_text()
    for old, new in edits:
        assert old in text
        text = text.replace(old, new, 1)
    study.write_text(text)
    return evaluate(study)


def unmet(outcome):
    return {
        check["rule"]: check["message"]
        for subject in outcome.json["subjects"]
        for check in subject["checks"]
        if check["status"] == "incomplete"
    }


@pytest.fixture(scope="module")
def approach(tmp_path_factory):
    return edited(
        "invented-approach",
        tmp_path_factory.mktemp("slips"),
        ("type: LOC\n", "type: LOC\ncategories: [A]\n"),  # one category is quicker
        (JOINING_LEG, ""),
        ("FAF, navaid: IXS, course: 100", "FAF, navaid: IXS, course: 280"),
        ("elevation: 200 ft, variation", "elevation: 61 ft, variation"),
        ("\nsector_altitudes:", "  - {path: DF, fix: XSD, altitude: 3000 ft}\nsector_altitudes:"),
    )


@pytest.mark.parametrize(
    ("check", "words"),
    [
        ("transition_leads_to_the_final", "Transition OUTER does not end"),
        ("course_agrees_with_fixes", "The course of INNER to FINAL"),
        ("airport_is_as_high_as_its_runways", "200 ft, above the airport elevation of 61 ft"),
        ("missed_approach_ends_at_its_hold", "after its HM leg"),
    ],
)
def test_a_slip_in_an_approach_is_named(approach, check, words):
    assert words in unmet(approach)[check]


def test_swapped_runway_ends_and_a_leg_without_a_course_are_named(tmp_path):
    west, east = "24 00 00N 044 00 40W", "24 00 00N 043 59 20W"
    swap = (f"threshold: {west}, end: {east}", f"threshold: {east}, end: {west}")
    quicker = [('  RW27:\n    runway: "27"\n', ""), ("visual_climb: {altitude: 2500 ft}", "")]
    outcome = edited("invented-departures", tmp_path, swap, ("VI, course: 135 degM,", "VI,"), *quicker)
    lines = (tmp_path / "study.yaml").read_text().splitlines()
    line = next(number for number, text in enumerate(lines, 1) if "path: VI" in text)
    assert unmet(outcome)["runway_points_as_numbered"].startswith("Runway 09 does not point")
    assert f"no course for the leg of route SOUTH (line {line})" in str(outcome.json)


def test_a_missing_variation_is_not_blamed_on_the_terrain_or_the_airport(tmp_path):
    told = str(edited("invented-holding", tmp_path, (", variation: 15W", "")).json["subjects"])
    assert "no variation for the course at SOUTH" in told
    assert "neither terrain" not in told
    assert "no airport" not in told


def test_a_ruleset_that_assesses_nothing_is_not_said_to_agree(tmp_path):
    study = write_example("invented-holding", tmp_path).study
    text = run_cli("compare", study, "--ruleset", "tp308", "--ruleset", "seneam").stdout
    assert "Only under tp308-7: ISL, CORAL, SOUTH." in text
    assert "has no criteria that apply to this holding study" in text
    assert "No difference" not in text


def test_without_an_intermediate_fix_the_initial_leg_does_not_get_the_lesser_clearance(tmp_path):
    outcome = edited("invented-ils", tmp_path, ("fix: INNER, role: IF,", "fix: INNER,"))
    leg = next(subject for subject in outcome.json["subjects"] if subject["name"] == "OUTER to INNER")
    assert leg["status"] == "incomplete"
    assert leg["values"].get("minimum_altitude", {}).get("value") is None
    assert "an IAF but no IF" in str(leg)


def test_a_study_that_lists_no_holds_is_told_so(tmp_path):
    study = write_example("invented-holding", tmp_path).study
    study.write_text(study.read_text().partition("\nholds:")[0] + "\nholds: {}\n")
    assert unmet(evaluate(study)) == {"parts_are_listed": "The study lists no holds, so there is nothing to assess."}
