"""The shipped ILS example does what its comments say."""

import pytest

from clearway.authoring.example_studies import write_example
from support.precision import evaluate
from support.studies import run_cli


def test_the_example_complies_with_its_raised_da(tmp_path):
    outcome = evaluate(write_example("invented-ils", tmp_path).study)
    assert outcome.status == "advice"
    assert outcome.value("final: Harbour crane", "surface") == "X"
    assert outcome.statuses("obstacle_is_under_the_final") == ["advice"]
    assert outcome.value("ILS A") == 120 + 250


@pytest.mark.sweep
def test_a_proposed_obstacle_may_not_use_the_raised_da(tmp_path):
    """W starts 295.35 ft out and rises at 34:1, so 1,454 ft out it is at 154.1 ft."""
    study = write_example("invented-ils", tmp_path).study
    proposed = tmp_path / "proposed.csv"
    proposed.write_text("id,latitude,longitude,elevation_ft\nMast,23.996,-44,158\n")
    status, out, _ = run_cli("impact", study, "--proposed", proposed, "--jobs", 1)
    assert status == 1
    assert "Highest harmless elevation: 154 ft" in out
