import json
import os
import subprocess
import sys
import time

import pytest

from clearway.evaluation.entry import Evaluation
from clearway.reporting.package_folder import is_whole
from support.studies import at, run_cli, write_chart, write_obstacles


def inventory(folder, count):
    """Study n stands on ground at 100 n ft, so that it needs 100 n + 1,200 ft."""
    for number in range(count):
        (folder / f"s{number}").mkdir(parents=True)
        sectors = [{"name": "A", "boundary": {"circle": "1 NM"}}]
        write_chart(
            folder / f"s{number}",
            sectors,
            ruleset="faa-n8260.57",
            name=f"Study {number}",
            ground=100 * number,
            reach=5,
            airspace_floor="0 ft MSL",
            towers=[("T", at(0, 1), 10)],
        )
    return folder


def minima(out):
    return [study["subjects"][0]["values"]["minimum_altitude"]["value"] for study in json.loads(out)]


def test_a_bad_study_is_reported_and_the_rest_go_on(tmp_path):
    folder = inventory(tmp_path, 2)
    (folder / "bad.yaml").write_text("format: 1\nkind: vectoring-chrt\nruleset: faa\n")
    (folder / "notes.yaml").write_text("colour: red\n")
    status, out, said = run_cli("evaluate", folder, "--json", "--jobs", 1)
    assert (status, minima(out)) == (2, [1200, 1300])
    assert "bad.yaml:2:7: faa-8260.3b-21 knows no kind of study 'vectoring-chrt'" in said
    assert "notes.yaml is not a study" in said


def test_a_rerun_repeats_only_what_changed(tmp_path):
    folder, out = inventory(tmp_path / "in", 2), tmp_path / "out"

    def run():
        status, printed, said = run_cli("evaluate", folder, "--json", "--jobs", 1, "--out", out)
        assert status == 0
        return minima(printed), said.split(". ")[-1].strip()

    assert run() == ([1200, 1300], "0 of 2 were up to date.")
    assert run() == ([1200, 1300], "2 of 2 were up to date.")
    write_obstacles(next((folder / "s1").glob("*.csv")), [("T", at(0, 1), 950)])
    assert run() == ([1200, 2000], "1 of 2 were up to date.")
    (out / "s0-study" / "report.pdf").unlink()
    assert run() == ([1200, 2000], "1 of 2 were up to date.")
    assert '<a href="s1-study/report.html">Study 1</a>' in (out / "index.html").read_text(encoding="utf-8")


def test_a_fault_of_the_program_stops_only_its_study(tmp_path, monkeypatch):
    evaluate = Evaluation.of
    monkeypatch.setattr(Evaluation, "of", lambda self, path: 1 / 0 if "s0" in path.parts else evaluate(self, path))
    status, out, said = run_cli("evaluate", inventory(tmp_path, 2), "--json", "--jobs", 1)
    assert (status, minima(out)) == (2, [1300])
    assert "Clearway failed on this study (ZeroDivisionError" in said


def test_one_process_several_and_a_cluster_agree(tmp_path):
    from distributed import LocalCluster

    folder = inventory(tmp_path, 3)
    alone = run_cli("evaluate", folder, "--json", "--jobs", 1)[1]
    assert minima(alone) == [1200, 1300, 1400]
    assert run_cli("evaluate", folder, "--json", "--jobs", 2)[1] == alone
    local = {"host": "127.0.0.1", "dashboard_address": None, "scheduler_kwargs": {"dashboard_address": "127.0.0.1:0"}}
    with LocalCluster(n_workers=1, threads_per_worker=2, **local) as cluster:
        assert run_cli("evaluate", folder, "--json", "--scheduler", cluster.scheduler_address)[1] == alone


@pytest.mark.skipif(os.name != "posix", reason="needs SIGKILL")
def test_a_killed_batch_resumes(tmp_path):
    folder, out = inventory(tmp_path / "in", 4), tmp_path / "out"
    command = [sys.executable, "-m", "clearway", "evaluate", folder, "--out", out, "--jobs", "1"]
    with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as process:
        while process.poll() is None and not list(out.glob("*/.clearway-receipt.json")):
            time.sleep(0.02)
        process.kill()
    finished = len(list(out.glob("*/.clearway-receipt.json")))
    assert 0 < finished < 4
    status, printed, said = run_cli("evaluate", folder, "--json", "--jobs", 1, "--out", out)
    assert (status, minima(printed)) == (0, [1200, 1300, 1400, 1500])
    assert f"{finished} of 4 were up to date" in said
    assert all(is_whole(out / f"s{number}-study") for number in range(4))
    assert not list(out.rglob(".clearway-unfinished"))
