import json
import os
import subprocess
import sys

import pytest

from clearway.evaluation.functions import LIBRARY
from clearway.memo import Memo
from clearway.rulesets.editions import find_edition
from clearway.rulesets.ruleset import compile_criteria


@pytest.fixture
def maker(tmp_path, monkeypatch):
    monkeypatch.setenv("CLEARWAY_CACHE", str(tmp_path / "cache"))
    path = tmp_path / "grammar"
    path.write_text("first")
    memo = Memo("trees", [path])
    memo.put("key", b"value")
    memo.save()
    return path


def test_entries_last_until_what_made_them_changes(maker):
    assert Memo("trees", [maker]).get("key") == b"value"
    maker.write_text("second")
    assert Memo("trees", [maker]).get("key") is None


def test_a_damaged_file_is_not_believed(maker):
    (file,) = (maker.parent / "cache").iterdir()
    file.write_bytes(file.read_bytes().replace(b"value", b"vague"))
    assert Memo("trees", [maker]).get("key") is None


def test_a_rule_gives_one_answer_cold_warm_and_without_a_cache(tmp_path):
    (tmp_path / "file").touch()
    command = [sys.executable, "-m", "clearway", "calc", "--ruleset", "faa", "--kind", "vectoring-chart", "--json"]
    command += ["wide_buffer_range", "radar.reinforced_mssr=true"]
    answers = [
        subprocess.run(command, env=os.environ | {"CLEARWAY_CACHE": str(folder)}, capture_output=True, check=True)
        for folder in (tmp_path / "cache", tmp_path / "cache", tmp_path / "file" / "cannot-be-made")
    ]
    assert list((tmp_path / "cache").iterdir())
    assert answers[0].stdout == answers[1].stdout == answers[2].stdout
    assert json.loads(answers[1].stdout)["value"] == 60


@pytest.mark.parametrize(
    ("ruleset", "kind", "fallback"), [("seneam", "vectoring-chart", None), ("faa", "approach", "tp308")]
)
def test_rules_compiled_on_demand_are_those_compiled_at_once(ruleset, kind, fallback):
    editions = find_edition(ruleset), kind, LIBRARY, fallback and find_edition(fallback)
    at_once = compile_criteria(*editions).program
    compile_criteria(*editions, on_demand=True)
    later = compile_criteria(*editions, on_demand=True).program

    assert all(rule.compile for rule in later.every_rule())
    for early, late in zip(at_once.every_rule(), later.every_rule(), strict=True):
        assert str(late.type) == str(early.type)
        late.make_ready()
        assert str(late.type) == str(early.type)
        assert [rule.full_name for rule in late.uses] == [rule.full_name for rule in early.uses]
