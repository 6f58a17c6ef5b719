import json
import os
import subprocess
import sys

import pytest

import clearway
from support.studies import at, run_cli, write_chart, write_obstacles, write_terrain


def chart(folder, altitude=2500, name="A", **keys):
    """A tower of 1,500 ft needs 2,500 ft."""
    sectors = [{"name": name, "boundary": {"circle": "5 NM"}, "altitude": f"{altitude} ft"}]
    defaults = {"towers": [("T", at(0, 2), 1500)], "airspace_floor": "700 ft AGL", "reach": 9}
    return write_chart(folder, sectors, **{**defaults, **keys})


@pytest.mark.parametrize(
    ("keys", "status", "exit"),
    [
        ({}, "advice", 0),
        ({"altitude": 2400}, "fail", 1),
        ({"reach": 6}, "incomplete", 3),
        ({"airspace_floor": None}, "incomplete", 3),
        ({"altitude": 2400, "reach": 6}, "fail", 1),
        ({"ruleset": "faa"}, "not-assessed", 3),
    ],
)
def test_the_exit_status_follows_the_result(tmp_path, keys, status, exit):
    run = run_cli("evaluate", chart(tmp_path, **keys), "--json")
    assert (run.status, json.loads(run.stdout)["status"], run.stderr) == (exit, status, "")


def test_several_studies_give_the_worst_status_and_a_bad_one_does_not_stop_the_rest(tmp_path):
    good, low = chart(tmp_path / "good"), chart(tmp_path / "low", 2400)
    assert run_cli("evaluate", low, good).status == 1
    run = run_cli("evaluate", tmp_path / "absent.yaml", good, low, "--json")
    assert run.status == 2
    assert [each["status"] for each in json.loads(run.stdout)] == ["advice", "fail"]
    assert "absent.yaml" in run.stderr


def test_options_replace_the_files_of_the_study(tmp_path):
    study = chart(tmp_path)
    terrain = write_terrain(tmp_path / "high.tif", 3000, reach=9)
    obstacles = write_obstacles(tmp_path / "low.csv", [("Low", at(0, 1), 700)])

    def minimum(*options):
        sector = json.loads(run_cli("evaluate", study, "--json", *options).stdout)["subjects"][0]
        return sector["values"]["minimum_altitude"]["value"]

    assert (minimum("--terrain", terrain), minimum("--obstacles", obstacles)) == (4200, 1700)


def test_python_gives_the_same_result_and_no_file_is_written(tmp_path):
    study = chart(tmp_path)
    before = set(tmp_path.iterdir())
    assert json.loads(run_cli("evaluate", study, "--json").stdout) == clearway.evaluate(study).to_json()
    assert set(tmp_path.iterdir()) == before


def test_the_table_gives_the_altitudes_the_obstacle_and_the_paragraph(tmp_path):
    lines = run_cli("evaluate", chart(tmp_path, 2400, name="[bold]:fire:")).stdout.splitlines()
    words = [" ".join(line.split()) for line in lines]
    assert any(line.startswith("[bold]:fire: 2,500 ft 2,400 ft OBS T at 30 02") for line in words)
    assert any(line.startswith("fail [bold]:fire: 10.5.3c 2,400 ft is 100 ft too low") for line in words)
    assert words[-1].startswith("Result: fail. Checks: 1 fail,")
    assert all(line == line.rstrip() for line in lines)


def test_a_gap_in_the_terrain_is_told_once(tmp_path):
    stdout = run_cli("evaluate", chart(tmp_path, reach=6, ruleset="seneam")).stdout
    assert "at least 2,500 ft" in stdout
    assert stdout.lower().count("there is no terrain") == 1
    assert "coverage_altitude" in stdout


def test_a_real_process_with_a_narrow_code_page_gives_no_traceback(tmp_path):
    command = [sys.executable, "-m", "clearway", "evaluate", chart(tmp_path, name="Žižkov")]
    run = subprocess.run(command, capture_output=True, env=os.environ | {"PYTHONIOENCODING": "ascii"}, text=True)
    assert "\\u017di\\u017ekov" in run.stdout
    assert "2,500 ft" in run.stdout
    assert "Traceback" not in run.stderr
