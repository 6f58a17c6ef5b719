"""Expected values are read off the records by their columns."""

import pytest
import yaml

from clearway.importing.coded_airways import draft_airway
from clearway.importing.coded_holds import draft_holds
from support.coded import navigation_data
from support.studies import evaluate, run_cli, write_terrain


def record(**fields):
    """An invented record, with each text starting at the column in its key."""
    line = [" "] * 132
    for column, text in fields.items():
        start = int(column[1:]) - 1
        line[start : start + len(text)] = text
    return "".join(line)


@pytest.fixture
def invented(tmp_path):
    records = [
        record(c1="SCAND", c14="AAA", c20="CY0", c28="VD", c33="N30000000W040000000", c75="E0100"),
        record(c1="SCANEAENRT", c14="BRAVO", c20="CY0", c27="R", c33="N30100000W040000000", c75="W0050"),
        record(c1="SCANER", c14="V1", c26="0010AAA  CYD 0V", c45="OL", c84="03000UNKNNFL175"),
        record(c1="SCANER", c14="V1", c26="0020BRAVOCYEA0EE", c45="OL"),
        record(c1="SCANEPENRT", c28="10BRAVOCYEA01800L   1005000FL100200"),
        record(c1="SCANEPENRT", c28="10AAA  CYD 0090TR040  03000"),
    ]
    path = tmp_path / "invented.txt"
    path.write_text("\n".join(records) + "\n")
    return path


def loaded(text):
    return yaml.load(text, yaml.BaseLoader)


def evaluated(file, *options):
    run = run_cli("import", file, *options)
    assert run.status == 0, run.stderr
    study = file.with_name("study.yaml")
    study.write_text(run.stdout.replace("# vegetation", "vegetation"), encoding="utf-8")
    return loaded(run.stdout), evaluate(study, terrain=[write_terrain(file.with_name("flat.tif"), 450)])


def test_an_imported_airway_evaluates(invented):
    study, outcome = evaluated(invented, "--airway", "v1")
    assert study["routes"]["V1"][1] == {
        "path": "TF",
        "fix": "BRAVO",
        "altitude": "3000 ft",
        "highest_altitude": "17500 ft",
    }
    assert outcome.value("V1: AAA to BRAVO") == 2500  # 450 ft, and 2,000 ft for mountains


def test_a_holding_record_evaluates(invented):
    study, outcome = evaluated(invented, "--hold", "bravo")
    assert study["holds"]["BRAVO"] == {
        "fix": "BRAVO",
        "course": "180 degM",
        "turn": "left",
        "altitude": "5000 ft",
        "highest_altitude": "10000 ft",
        "speed": "200 kt",
        "time": "1 min",
    }
    assert outcome.value("BRAVO", "inbound_bearing") == 175
    assert outcome.value("BRAVO", "template_number") == 9  # the 210 kt column at 10,000 ft, 30 NM and over


def test_a_true_holding_course_stays_true(invented):
    hold = loaded(run_cli("import", invented, "--hold", "AAA").stdout)["holds"]["AAA"]
    assert (hold["true_course"], hold["distance"], "course" in hold) == ("90 degT", "4 NM", False)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        (["--airway", "V2"], "no airway V2"),
        (["--airway", "V1", "--between", "AAA", "ZULU"], "Its fixes are: AAA BRAVO."),
        (["--hold", "ZULU"], "no hold at ZULU"),
        (["--between", "AAA", "BRAVO"], "--airway"),
        (["--airway", "V1", "--hold", "AAA"], "one airway"),
    ],
)
def test_a_request_that_the_file_cannot_meet_is_refused(invented, options, message):
    run = run_cli("import", invented, *options)
    assert (run.status, run.stdout) == (2, "")
    assert message in run.stderr


def test_a_part_of_an_airway_runs_on_to_its_navaids():
    draft = draft_airway(navigation_data(), "V244", ("NIKOL", "MERPH"))
    legs = loaded(draft.text)["routes"]["V244"]
    assert [leg["fix"] for leg in legs] == ["LIN", "MERPH", "CFVGJ", "NIKOL", "JABIM", "OAL"]
    assert [leg.get("altitude") for leg in legs[:3]] == [None, "6400 ft", "15300 ft"]
    assert any("LIN to MERPH" in item for item in draft.lacking)


def test_an_area_navigation_route_is_drafted_as_one():
    route = loaded(draft_airway(navigation_data(), "T257").text)["routes"]["T257"]
    assert route["rnav"] == "true"
    fixes = [leg["fix"] for leg in route["legs"]]
    part = loaded(draft_airway(navigation_data(), "T257", (fixes[3], fixes[5])).text)["routes"]["T257"]
    assert [leg["fix"] for leg in part["legs"]] == fixes[2:7]


def test_each_different_hold_of_an_airport_is_drafted_once():
    holds = loaded(draft_holds(navigation_data(), "OLYMM", "KSFO").text)["holds"].values()
    assert [(hold["course"], hold["turn"], hold["en_route"]) for hold in holds] == [
        ("275.2 degM", "left", "false"),
        ("278.2 degM", "left", "false"),
    ]
