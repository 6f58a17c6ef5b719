"""criteria list, show, diff and new, and calc."""

import json

import pytest

from support.rulesets import write_ruleset
from support.studies import RULESETS, run_cli

FORMULA = """
rules:
  distance_flown(speed, time):
    {cite: "2", says: Distance., calculator: Vol 9 2-1, takes: {speed: kt, time: s}, gives: NM, value: speed * time}
"""
OVERRIDE = "study: mast\nfor: site\nrules: {clearance: {replaces: true, cite: '7', value: 600 ft}}"


@pytest.fixture
def base(tmp_path):
    return write_ruleset(tmp_path / "base", flight=FORMULA)


@pytest.fixture
def heir(base):
    return write_ruleset(base.parent / "heir", "extends: ../base\nrenumber: {'1.2': '8'}", changes=OVERRIDE)


def as_json(*arguments):
    return json.loads(run_cli(*arguments, "--json").stdout)


def test_list_gives_each_edition_with_its_standing():
    found = {each["id"]: each for each in as_json("criteria", "list")["rulesets"]}
    assert set(RULESETS) <= set(found)
    assert found["faa-n8260.57"]["standing"].startswith("Superseded")


def test_show_finds_a_rule_by_name_or_paragraph(heir):
    (own,) = as_json("criteria", "show", heir, "clearance")["rules"]
    assert (own["text"], own["replaces"], own["used_by"]) == (["600 ft"], ["base 1.1a"], ["site.minimum"])
    assert "inherited from base" in run_cli("criteria", "show", heir, "1.10").stdout
    assert "Did you mean 'clearance'?" in run_cli("criteria", "show", heir, "clearence").stderr
    assert [each["rule"] for each in as_json("criteria", "show", heir, "--calculators")["rules"]] == [
        "flight.distance_flown"
    ]


def test_diff_gives_both_values_and_paragraphs_and_ignores_renumbering(base, heir):
    (rule,) = as_json("criteria", "diff", base, heir)["rules"]
    assert (rule["a"], rule["b"]) == ({"cite": "1.1a", "text": ["500 ft"]}, {"cite": "7", "text": ["600 ft"]})


def test_new_writes_a_working_ruleset_that_changes_nothing_yet(base, tmp_path):
    folder = tmp_path / "mine" / "rules"
    assert run_cli("criteria", "new", folder, "--extends", base).status == 0
    assert run_cli("criteria", "lint", folder).status == 0
    assert "1 example (0 printed in the document), 0 test studies: all" in run_cli("criteria", "test", folder).stdout
    assert as_json("criteria", "diff", base, folder)["rules"] == []
    assert (folder / "schemas" / "rules.schema.json").is_file()


def test_new_never_writes_over_files(base, heir):
    assert run_cli("criteria", "new", heir, "--extends", base).status == 2
    assert (heir / "changes.yaml").read_text() == OVERRIDE


@pytest.mark.parametrize("name", ["distance_flown", "flight.distance_flown", "Vol 9 2-1", "2-1"])
def test_calc_converts_units_in_and_out(base, name):
    found = as_json("calc", "--ruleset", base, name, "time=2 min", "speed=120kt", "--unit", "m")
    assert (found["value"], found["unit"], found["cite"]) == (4 * 1852, "m", "2")


@pytest.mark.parametrize(
    ("arguments", "status", "said"),
    [
        (["minimum", "top.elevation=1,200 ft"], 0, "1,700 ft"),
        (["minimum", "centre=10N 20E", "site.clearance=1 ft", "--ground", "100 ft"], 0, "101 ft"),
        (["minimum", "centre=10N 20E"], 3, "incomplete: There is no terrain"),
        (["minimum"], 3, "gives no centre"),
        (["high_enough", "altitude=900 ft", "minimum=1000 ft"], 1, "fail: Too low."),
        (["clearance", "minimum=1 ft"], 0, "clearance does not use minimum"),
        (["clearance", "--unit", "kt"], 2, "'kt' is the wrong kind of unit"),
        (["2-1", "speed=120 kt"], 2, "'time' of distance_flown is not given"),
        (["2-1", "speed=120", "time=1 s"], 2, "'120' has no unit"),
        (["2-1", "speed=120", "kt"], 2, "'kt' is not written NAME=VALUE"),
        (["2-1", "speed=1 kt", "speed=2 kt"], 2, "'speed' is given twice"),
    ],
)
def test_calc_answers_or_says_why_not(base, arguments, status, said):
    run = run_cli("calc", "--ruleset", base, *arguments)
    assert run.status == status
    assert said in run.stdout + run.stderr
