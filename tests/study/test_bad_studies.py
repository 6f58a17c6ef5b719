"""A bad study gets its file, line and cause, exit status 2 and no traceback."""

from pathlib import Path

import pytest
import yaml

from support.studies import at, run_cli, write_obstacles, write_terrain

CASES = yaml.safe_load(Path(__file__).with_name("bad_studies.yaml").read_text(encoding="utf-8"))


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    write_terrain(tmp_path / "ground.tif", reach=7)
    write_obstacles(tmp_path / "towers.csv", [("T1", at(0, 1), 500)])


def run_study(content):
    Path("study.yaml").write_bytes(content if isinstance(content, bytes) else content.encode())
    return run_cli("evaluate", "study.yaml")


def test_the_study_is_good_before_each_mistake():
    assert run_study(CASES["study"]).status == 0


@pytest.mark.parametrize("mistake", CASES["mistakes"], ids=lambda mistake: mistake["says"][0][11:60])
def test_a_mistake_gets_its_message(mistake):
    study = CASES["study"].replace(*mistake["edit"])
    status, stdout, stderr = run_study(study)
    quoted = {"^", *map(str.strip, study.splitlines())}
    assert [line.strip().removeprefix("error: ") for line in stderr.splitlines() if line.strip() not in quoted] == (
        mistake["says"]
    )
    assert (status, stdout) == (2, "")


def test_the_line_is_quoted_with_a_caret_under_the_mistake():
    assert run_study(CASES["study"].replace("2500 ft", "2500")).stderr.splitlines()[1:] == [
        "        altitude: 2500",
        "                  ^",
    ]


def test_one_run_reports_several_mistakes():
    study = CASES["study"].replace("single-sensor", "single").replace("2500 ft", "2500").replace("arc: cw", "arc: up")
    places = [line.split(":")[2] for line in run_study(study).stderr.splitlines() if line.startswith("error")]
    assert sorted(map(int, places)) == [8, 14, 15]


@pytest.mark.parametrize("content", [b"", b"just words", b"- a\n- b\n", b"\x89PNG\r\n\x1a\n\x00\x00", b"a: *nowhere"])
def test_a_file_that_is_no_study_is_refused(content):
    status, stdout, stderr = run_study(content)
    assert (status, stdout) == (2, "")
    assert stderr.startswith("error: study.yaml")


def test_a_bad_line_of_an_obstacle_file_stops_the_run():
    Path("towers.csv").write_text("id,latitude,longitude,elevation_ft\nT1,30.01,-40,500\nT2,30.02,-40,tall\n")
    status, stdout, stderr = run_study(CASES["study"])
    assert (status, stdout) == (2, "")
    assert stderr.startswith("error: towers.csv:3")
