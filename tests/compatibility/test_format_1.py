"""What was written against format 1 must keep working. Never edit the files in format-1: add a migration."""

import json
from pathlib import Path

import jsonschema
import pytest

import clearway
from clearway import shipped
from support.public_names import public_names
from support.studies import run_cli

KEPT = Path(__file__).parent / "format-1"
RESULT = json.loads((KEPT / "result.json").read_text(encoding="utf-8"))


def keys_in(node, path=()):
    """The path of every key. An item of a list is known by its name or its rule."""
    if isinstance(node, dict):
        return {path} | {each for key, held in node.items() for each in keys_in(held, (*path, key))}
    items = [item for item in node if isinstance(item, dict)] if isinstance(node, list) else []
    return {path} | {each for item in items for each in keys_in(item, (*path, item.get("name") or item.get("rule")))}


@pytest.mark.parametrize("study", sorted(KEPT.glob("*.yaml")), ids=lambda path: path.stem)
def test_a_kept_study_is_evaluated(study):
    result = clearway.evaluate(study)
    minima = [value for subject in result.subjects for value in subject.values.values() if "minimum" in value.name]
    assert minima
    assert not [value.message for value in minima if value.status in ("incomplete", "not-assessed")]


def test_the_kept_ruleset_loads_and_passes_its_examples():
    assert run_cli("criteria", "lint", KEPT / "own-ruleset").status == 0
    assert "3 examples" in (run := run_cli("criteria", "test", KEPT / "own-ruleset")).stdout
    assert run.status == 0


def test_the_kept_result_fits_the_schema_and_all_its_keys_are_still_given():
    jsonschema.validate(RESULT, json.loads((shipped.SCHEMAS / "result.schema.json").read_text(encoding="utf-8")))
    today = clearway.evaluate(KEPT / "vectoring-chart.yaml").to_json()
    assert not keys_in(RESULT) - keys_in(today)


def test_every_public_name_still_exists():
    kept = (line.partition(": ") for line in (KEPT / "names.txt").read_text(encoding="utf-8").splitlines())
    today = public_names()
    assert not [f"{owner}: {name}" for owner, _, names in kept for name in names.split() if name not in today[owner]]
