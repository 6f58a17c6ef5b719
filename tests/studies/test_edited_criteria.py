"""A copy of a ruleset, edited as a procedure designer would."""

import shutil

import pytest

from clearway import shipped
from support.studies import at, evaluate, run_cli, write_chart


@pytest.fixture
def study(tmp_path):
    """A sector of 10 NM, with a tower 2 NM outside it and a taller one 3.5 NM outside."""
    return write_chart(tmp_path, towers=[("Near", at(90, 12), 1500), ("Far", at(180, 13.5), 2500)], reach=16)


@pytest.fixture
def edited(tmp_path):
    copy = shutil.copytree(shipped.CRITERIA / "faa-n8260.57", tmp_path / "ours")

    def edit(file, old, new):
        path = copy / "vectoring-chart" / file
        before, found, after = path.read_text(encoding="utf-8").partition(old)
        assert found
        path.write_text(before + new + after, encoding="utf-8")
        return copy, f"{path}:{before.count(chr(10)) + 1}:"

    return edit


def test_a_wider_buffer_takes_in_another_tower(study, edited):
    ours, _ = edited("buffers.yaml", "value: 3 NM", "value: 4 NM")
    original, changed = evaluate(study), evaluate(study, ours)
    assert (original.value("A"), changed.value("A")) == (2500, 3500)
    assert changed.value("A", "controlling_obstacle")["id"] == "Far"
    assert changed.json["ruleset"]["digest"] != original.json["ruleset"]["digest"]


def test_more_clearance_raises_the_altitude(study, edited):
    ours, _ = edited("clearance.yaml", "value: 1000 ft", "value: 1300 ft")
    assert evaluate(study, ours).value("A") == 2800


def test_a_second_edit_is_not_hidden_by_a_cache(study, edited):
    ours, _ = edited("buffers.yaml", "value: 3 NM", "value: 4 NM")
    assert evaluate(study, ours).value("A") == 3500
    edited("buffers.yaml", "value: 4 NM", "value: 1 NM")
    assert evaluate(study, ours).value("A") == 1200


@pytest.mark.parametrize(
    ("mistake", "cause"),
    [
        ("value: 3 NM + 5 deg", "deg"),
        ("value: 3 NN", "NN"),
        ("value: wide_bufer", "Did you mean 'wide_buffer'?"),
        ("value: narrow_buffer", "narrow_buffer"),
        ("value: 3 NM +", "stops too soon"),
        ("valeu: 3 NM", "valeu"),
        ("value: a: b", "YAML"),
        ("cite: again", "cite"),
    ],
)
def test_a_bad_rule_file_gets_file_line_and_cause(study, edited, mistake, cause):
    ours, place = edited("buffers.yaml", "value: 3 NM", mistake)
    status, stdout, stderr = run_cli("evaluate", study, "--ruleset", ours)
    assert (status, stdout) == (2, "")
    assert f"error: {place}" in stderr
    assert cause in "\n".join(line for line in stderr.splitlines() if line.strip() != mistake)
