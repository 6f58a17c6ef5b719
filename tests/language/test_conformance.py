"""Runs the language's conformance cases."""

from pathlib import Path

import pytest
import yaml

from support.rule_files import compiled, example_failures, write_ruleset


def cases(name):
    text = (Path(__file__).with_name("conformance") / name).read_text(encoding="utf-8")
    return [pytest.param(case, id=title) for title, case in yaml.load(text, yaml.BaseLoader).items()]


@pytest.mark.parametrize("expressions", cases("expressions.yaml"))
def test_expressions(expressions, tmp_path):
    rules = {
        f"case_{number}": {"cite": "1", "value": value, "examples": [{"expect": expected}]}
        for number, (value, expected) in enumerate(expressions.items(), 1)
    }
    assert example_failures(compiled(write_ruleset(tmp_path / "own", {"a.yaml": {"rules": rules}}))) == []


@pytest.mark.parametrize("files", cases("rules.yaml"))
def test_rules(files, tmp_path):
    write_ruleset(tmp_path / "base", files.get("base", {}))
    own = {name: content for name, content in files.items() if name != "base"}
    assert example_failures(compiled(write_ruleset(tmp_path / "own", own, "extends: ../base\n"))) == []
