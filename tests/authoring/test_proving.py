"""Examples, test studies, and the coverage that rests on them."""

import json

import pytest

from clearway.authoring.paragraphs import lies_within
from support.rulesets import mast_study, write_ruleset
from support.studies import run_cli

LISTED = """
paragraphs:
  "1": {title: General, state: administrative}
  "1.1": {title: Clearance}
  "1.2": {title: Search, state: partial, missing: Trees.}
  "1.3": {title: Check}
  "1.10": {title: Minimum}
  "2": {title: Formula}
"""
CALCULATOR = """
records: {turn: {fields: {radius: NM, time: s}}}
rules:
  turn_at(speed):
    cite: "2"
    says: A turn.
    calculator: 2-1
    takes: {speed: kt}
    value: turn(radius=speed * 1 min, time=30 s)
    examples: [{given: {speed: 120 kt}, expect: EXPECTED}]
"""


def states(folder, *options):
    (ruleset,) = json.loads(run_cli("criteria", "coverage", folder, "--json", *options).stdout)["rulesets"]
    return {each["cite"]: each["state"] for each in ruleset["paragraphs"]}


@pytest.mark.parametrize(
    ("expected", "status", "said"),
    [
        ("{radius: 2.0 NM, time: 30 s}", 0, "all passed"),
        ("{radius: {value: 2.1 NM, within: 0.2 NM}}", 0, "all passed"),
        ("{radius: 2.1 NM, time: 30 s}", 1, "expected: {radius: 2.1 NM, time: 30 s}\n    actual:   {radius: 2 NM}"),
        ("not applicable", 1, "= turn(radius=speed * 1 min"),
        ("{radios: 2 NM}", 2, "Did you mean 'radius'?"),
    ],
)
def test_an_example_expects_fields_of_a_record(tmp_path, expected, status, said):
    run = run_cli("criteria", "test", write_ruleset(tmp_path / "r", turns=CALCULATOR.replace("EXPECTED", expected)))
    assert run.status == status
    assert said in run.stdout + run.stderr


@pytest.mark.parametrize(
    ("expect", "status", "said"),
    [
        ("{site: {minimum: 1200 ft, top: near, high_enough: fail, status: fail}}", 0, "1 test study: all passed"),
        ("{site: {minimum: 1400 ft}}", 1, "actual:   1,200 ft"),
        ("{site: {high_enough: pass}}", 1, "actual:   fail (Too low.)"),
        ("{site: {status: pass}}", 1, "actual:   fail (high_enough: Too low.)"),
        ("{site: {minimun: 1200 ft}}", 2, "Did you mean 'minimum'?"),
        ("{sight: {minimum: 1200 ft}}", 2, "the result has no subject 'sight'"),
        ("{site: {}}", 2, "'site' is empty"),
    ],
)
def test_a_test_study_asserts_values_checks_and_statuses(tmp_path, expect, status, said):
    run = run_cli("criteria", "test", write_ruleset(tmp_path / "r", studies__one=mast_study(expect)))
    assert run.status == status
    assert said in run.stdout + run.stderr


def test_only_picks_a_rule_a_module_or_a_file(tmp_path):
    turns = CALCULATOR.replace("EXPECTED", "{time: 30 s}")
    folder = write_ruleset(tmp_path / "r", turns=turns, studies__wrong=mast_study("{site: {minimum: 1 ft}}"))
    for only in ("turn_at", "turns", "turns.turn_at", "turns.yaml", folder / "turns.yaml"):
        assert "1 example (0 printed in the document), 0 test" in run_cli("criteria", "test", folder, "--only", only)[1]
    assert run_cli("criteria", "test", folder, "--only", "studies").status == 1
    assert run_cli("criteria", "test", folder, "--only", "nonsense").status == 2


@pytest.mark.parametrize(
    ("citation", "paragraph", "within"),
    [("Vol 1 1000", "Vol 1 100", False), ("Vol 1 100b(2)", "Vol 1 100", True), ("Annex AB", "Annex A", False)],
)
def test_a_citation_is_cut_only_between_numbers(citation, paragraph, within):
    assert lies_within(citation, paragraph) is within


def test_only_what_a_passing_study_reaches_is_encoded(tmp_path):
    untested = {"1": "administrative", "1.1": "todo", "1.2": "todo", "1.3": "todo", "1.10": "todo", "2": "todo"}
    folder = write_ruleset(tmp_path / "r", paragraphs__all=LISTED)
    assert states(folder) == untested
    write_ruleset(folder, studies__one=mast_study("{site: {minimum: 1 ft}}"))
    assert states(folder) == untested
    write_ruleset(folder, studies__one=mast_study("{site: {minimum: 1200 ft}}", altitude=None))
    assert states(folder) == untested | {"1.1": "encoded", "1.2": "partial", "1.10": "encoded"}
    assert states(folder, "--cite", "1.1") == {"1.1": "encoded"}
    assert states(folder, "--cite", "1.?", "--state", "todo") == {"1.3": "todo"}


@pytest.mark.parametrize(
    ("body", "state"),
    [
        ("calculator: 2-1, value: 1 ft, examples: [{expect: 1 ft}]", "encoded"),
        ("calculator: 2-1, value: 1 ft, examples: [{expect: 2 ft}]", "todo"),
        ("value: 1 ft, examples: [{expect: 1 ft}]", "todo"),
        ("""calculator: 2-1, value: 'not_assessed("lost")', examples: [{expect: not assessed}]""", "todo"),
    ],
)
def test_a_rule_that_no_study_applies_counts_only_as_a_working_calculator(tmp_path, body, state):
    rules = f"rules: {{x: {{cite: 2a, says: X., {body}}}}}"
    assert states(write_ruleset(tmp_path / "r", paragraphs__all=LISTED, more=rules))["2"] == state


def test_without_a_list_the_paragraphs_are_those_cited(tmp_path):
    folder = write_ruleset(tmp_path / "r", studies__one=mast_study("{site: {minimum: 1200 ft}}"))
    assert states(folder) == dict.fromkeys(["1.1a", "1.2", "1.10", "1.3"], "encoded")


def test_a_test_study_can_name_the_obstacles_that_it_places(tmp_path):
    inputs = """
        study: mast
        for: site
        records: {site: {fields: {tower: obstacle}}}
        rules: {tower_top: {cite: "3", says: Its top., report: true, value: tower.elevation}}
    """
    study = mast_study("{site: {tower_top: 900 ft}}").replace("altitude: 1000 ft", "tower: far")
    assert run_cli("criteria", "test", write_ruleset(tmp_path / "r", more=inputs, studies__one=study)).status == 0
