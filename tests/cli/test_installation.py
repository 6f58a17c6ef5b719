from pathlib import Path

from clearway import shipped


def test_an_editable_install_reads_the_criteria_of_the_checkout():
    """The install also leaves a copy among the packages, which goes stale with the first edit."""
    assert Path(__file__).resolve().parents[2] / "criteria" == shipped.CRITERIA
