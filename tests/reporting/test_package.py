"""`clearway evaluate --out`, and what it does to a folder."""

import hashlib
import os
import subprocess
import sys
from pathlib import Path

import pytest

from clearway.errors import InputError
from clearway.reporting.package_folder import replace_package
from support.studies import at, run_cli, write_chart

EARLIER = {"report.html": b"earlier page", "report.pdf": b"earlier pdf", "form-a.csv": b"earlier form"}
LATER = {"report.html": b"later page", "report.pdf": b"later pdf", "form-b.csv": b"later form"}


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir() if path.is_file()}


def small_chart(folder, **keys):
    return write_chart(folder, [{"name": "A", "boundary": {"circle": "2 NM"}}], reach=8, **keys)


def test_the_same_inputs_give_the_same_bytes_in_any_folder_and_process(tmp_path, monkeypatch):
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "1000000000")
    first, second = (small_chart(tmp_path / name, towers=[("T", at(10, 1), 900)]) for name in ("here", "there"))
    run = run_cli("evaluate", first, "--out", tmp_path / "one")
    command = [sys.executable, "-m", "clearway", "evaluate", second.name, "--out", "../two"]
    subprocess.run(command, cwd=second.parent, capture_output=True, check=False)

    files = contents(tmp_path / "one")
    assert str(tmp_path / "one" / "report.html") in run.stderr
    assert {"report.html", "report.pdf", "map.svg", "result.json"} <= set(files)
    assert files == contents(tmp_path / "two")
    assert not any(tmp_path.name.encode() in content for content in files.values())
    page = files["report.html"].decode()
    assert "2001-09-09" in page
    for input in first.parent.iterdir():
        assert hashlib.sha256(input.read_bytes()).hexdigest() in page


def test_several_studies_get_a_folder_each_and_a_bad_one_gets_none(tmp_path):
    studies = [small_chart(tmp_path / name, name=name) for name in ("north", "south")]
    run = run_cli("evaluate", *studies, tmp_path / "absent.yaml", "--out", tmp_path / "out")
    assert run.status == 2
    assert sorted(path.name for path in (tmp_path / "out").glob("*/")) == ["north-study", "south-study"]
    assert "<h1>south</h1>" in (tmp_path / "out/south-study/report.html").read_text(encoding="utf-8")


def test_only_its_own_unchanged_files_are_replaced_or_removed(tmp_path):
    replace_package(tmp_path, EARLIER)
    own = {"notes.txt": b"mine", "report.pdf": b"signed", "form-b.csv": b"mine too"}
    for name, content in own.items():
        (tmp_path / name).write_bytes(content)
    assert set(replace_package(tmp_path, LATER)) == {"report.pdf", "form-b.csv"}
    files = contents(tmp_path)
    assert f"{hashlib.sha256(b'later pdf').hexdigest()}  report.pdf\n".encode() in files.pop("report.sha256")
    assert files == LATER | {"notes.txt": b"mine", "report-kept-1.pdf": b"signed", "form-b-kept-1.csv": b"mine too"}


@pytest.mark.parametrize("failing", range(6))
def test_a_failure_at_any_move_is_undone(tmp_path, monkeypatch, failing):
    replace_package(tmp_path, EARLIER)
    (tmp_path / "report.pdf").write_bytes(b"signed")
    before, calls, replace = contents(tmp_path), iter(range(99)), Path.replace

    def replace_or_fail(source, target):
        if next(calls) == failing:
            raise PermissionError(13, "in use by another program")
        return replace(source, target)

    monkeypatch.setattr(Path, "replace", replace_or_fail)
    with pytest.raises(InputError, match="cannot write the report: in use"):
        replace_package(tmp_path, LATER)
    assert contents(tmp_path) == before


@pytest.mark.skipif(os.name == "nt", reason="needs POSIX signals")
@pytest.mark.parametrize(("stop", "during", "left"), [("SIGKILL", "fsync", EARLIER), ("SIGTERM", "replace", LATER)])
def test_a_killed_run_leaves_one_whole_package(tmp_path, stop, during, left):
    replace_package(tmp_path, EARLIER)
    script = f"""
import os, pathlib, signal, sys
from clearway.reporting.package_folder import replace_package
real = os.{during}
os.{during} = lambda *arguments: (real(*arguments), signal.raise_signal(signal.{stop}))
replace_package(pathlib.Path(sys.argv[1]), {LATER})
"""
    assert subprocess.run([sys.executable, "-c", script, tmp_path], check=False).returncode < 0
    assert {name: content for name, content in contents(tmp_path).items() if name != "report.sha256"} == left
    assert replace_package(tmp_path, LATER) == {}
    assert {path.name for path in tmp_path.iterdir()} == {*LATER, "report.sha256"}


def test_it_refuses_to_replace_an_input_or_to_write_into_a_file(tmp_path):
    (input := tmp_path / "form-b.csv").write_bytes(b"obstacles")
    with pytest.raises(InputError, match="would replace an input"):
        replace_package(tmp_path, LATER, [input])
    with pytest.raises(InputError, match="needs a folder"):
        replace_package(input, LATER)
    assert contents(tmp_path) == {"form-b.csv": b"obstacles"}
