import json
import random
import re

import pytest

from clearway.evaluation.entry import Evaluation
from clearway.formats.obstacle_files import read_obstacles
from clearway.impact.assessment import assess, proposals_in
from support.studies import at, run_cli, wedge, write_chart, write_obstacles

EVALUATION = Evaluation()


def impact(*arguments):
    status, out, _ = run_cli("impact", *arguments, "--json", "--jobs", 1)
    return status, {obstacle["id"]: obstacle for obstacle in json.loads(out)["obstacles"]}


def published(study, towers=None):
    """All that a whole evaluation publishes, with the towers as ordinary obstacles."""
    EVALUATION.obstacles = [write_obstacles(study.with_name("trial.csv"), towers)] if towers else None
    subjects = EVALUATION.of(study).to_json()["subjects"]
    EVALUATION.obstacles = None
    minima = [
        (subject["name"], name, value["value"])
        for subject in subjects
        for name, value in subject["values"].items()
        if name in ("minimum_altitude", "minimum_winter_altitude")
    ]
    return minima, [(each["name"], c["rule"]) for each in subjects for c in each["checks"] if c["status"] == "fail"]


def test_a_turbine_raises_the_sector_that_its_buffer_reaches(tmp_path):
    """Level ground at 130 ft needs 130 + 200 + 1,000 = 1,330, so 1,400 ft. A structure may reach 400 ft."""
    sectors = [{"name": "A", "boundary": {"circle": "10 NM"}, "altitude": "1400 ft"}]
    study = write_chart(tmp_path, sectors, ruleset="faa-n8260.57", ground=130, airspace_floor="700 ft MSL")
    towers = [("in", at(90, 12.9), 640), ("low", at(180, 5), 380), ("out", at(90, 13.1), 5000)]
    status, found = impact(study, "--proposed", write_obstacles(tmp_path / "farm.csv", towers))
    assert status == 1
    assert [found[id]["highest_harmless_elevation"] for id in ("in", "low", "out")] == [400, 400, None]
    assert [(e["subject"], e["rule"], e["from"], e["to"], e["cite"]) for e in found["in"]["effects"]] == [
        ("A", "minimum_altitude", 1400, 1700, "10.5.3c"),
        ("A", "altitude_is_high_enough", "pass", "fail", "10.5.3c"),
    ]
    assert found["low"]["effects"] == found["out"]["effects"] == []
    assert found["low"]["limited_by"]["subject"] == "A"


def test_the_lowest_limit_of_several_studies_holds(tmp_path):
    studies = [
        write_chart(tmp_path / name, ruleset="faa-n8260.57", ground=ground, name=name, airspace_floor="700 ft MSL")
        for name, ground in (("high", 900), ("low", 300), ("middle", 600))
        if not (tmp_path / name).mkdir()
    ]
    status, found = impact(*studies, "--proposed", write_obstacles(tmp_path / "mast.csv", [("M", at(0, 3), 450)]))
    assert (status, found["M"]["highest_harmless_elevation"], found["M"]["limited_by"]["study"]) == (0, 500, "low")


def test_no_change_in_an_incomplete_study_is_not_an_all_clear(tmp_path):
    study = write_chart(tmp_path, ruleset="faa-n8260.57", reach=8, name="Short of terrain")
    status, found = impact(study, "--proposed", write_obstacles(tmp_path / "mast.csv", [("M", at(0, 3), 100)]))
    assert (status, found["M"]["effects"], found["M"]["unsure_in"]) == (3, [], ["Short of terrain"])


def test_the_report_keeps_names_as_text(tmp_path):
    study = write_chart(tmp_path, ruleset="faa-n8260.57")
    proposed = write_obstacles(tmp_path / "mast.csv", [("<script>", at(0, 3), 900)])
    assert run_cli("impact", study, "--proposed", proposed, "--out", tmp_path / "out").status == 1
    page = (tmp_path / "out" / "impact.html").read_text(encoding="utf-8")
    assert "&lt;script&gt;" in page
    assert "<script>" not in page
    assert "minimum altitude: 1,200 ft to 1,900 ft" in re.sub("<[^>]*>", "", page)


@pytest.mark.parametrize("ruleset", ["faa-n8260.57", "faa-8260.3b-21", "seneam-2016", "tp308-7"])
def test_the_harmless_elevation_changes_nothing_and_a_foot_more_does(tmp_path, ruleset):
    chance = random.Random(ruleset)
    request = {"reason": "Vectors", "approval": "A-1"}
    sectors = [
        {"name": "N", "boundary": wedge(0, 170, 1, 9), "reduced_clearance": {"to": "1200 ft", **request}},
        {"name": "S", "boundary": wedge(170, 340, 1, 9), "round_assumed_obstacle": request},
    ]
    study = write_chart(
        tmp_path,
        sectors,
        ruleset=ruleset,
        reach=16,
        peaks=[(at(chance.uniform(0, 360), chance.uniform(0, 12)), chance.randrange(500, 3000)) for _ in range(5)],
        mountainous=[{"boundary": wedge(45, 225, 0.5, 15)}],
        altimeter_source={"elevation": "0 ft", "lowest_mean_minimum": "-20 degC"},
    )
    places = [at(chance.uniform(10, 330), chance.uniform(1, 11)) for _ in range(3)]
    proposed = read_obstacles(write_obstacles(tmp_path / "new.csv", [(f"T{n}", p, 1) for n, p in enumerate(places)]))
    proposals = proposals_in(proposed)
    assess(EVALUATION.of(study), proposed, proposals)
    before = published(study)
    for proposal, place in zip(proposals, places, strict=True):
        assert published(study, [("T", place, proposal.harmless)]) == before
        assert published(study, [("T", place, proposal.harmless + 1)]) != before
