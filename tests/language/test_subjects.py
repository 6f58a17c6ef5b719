"""Records that rules make, and modules that may not apply, as a whole study sees them."""

from support.rule_files import write_ruleset
from support.studies import evaluate, write_study

INPUTS = """\
study: route
root: route
records:
  route: {fields: {length: NM}}
  stage: {within: route, fields: {name: text, share: number}}
for: route
rules:
  stages: {cite: 1, subjects: true, value: '[stage(name = "S{n}", share = n / 3) for n in [1, 2]]'}
"""
STAGES = """\
study: route
for: stage
rules:
  run: {cite: 2, report: true, value: share * length}
checks:
  short: {cite: 2, must: run <= 4 NM, else: "{run} is too long."}
"""
IN_DOUBT = """\
study: route
for: route
when: so_far(at_least(length, "a gap")) > 100 NM
checks:
  never: {cite: 3, must: false, else: It is too long.}
"""


def outcome(folder, files, **inputs):
    ruleset = write_ruleset(folder / "own", {"inputs.yaml": INPUTS, **files})
    return evaluate(write_study(folder, kind="route", reach=1, **inputs), ruleset)


def test_made_records_are_subjects(tmp_path):
    found = outcome(tmp_path, {"stages.yaml": STAGES}, length="9 NM")
    assert [found.value(name, "run") for name in ("S1", "S2")] == [3, 6]
    assert found.statuses("short") == ["pass", "fail"]


def test_a_missing_input_leaves_them_incomplete(tmp_path):
    assert outcome(tmp_path, {"stages.yaml": STAGES}).statuses("short") == ["incomplete", "incomplete"]


def test_a_module_is_not_passed_over_on_incomplete_data(tmp_path):
    assert outcome(tmp_path, {"stages.yaml": STAGES, "doubt.yaml": IN_DOUBT}, length="3 NM").status == "incomplete"
