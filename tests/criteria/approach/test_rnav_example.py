"""The shipped RNAV example does what its comments say."""

from clearway.authoring.example_studies import write_example
from support.studies import evaluate


def test_the_example_gives_every_line_and_the_mast_sets_the_mda(tmp_path):
    outcome = evaluate(write_example("invented-rnav", tmp_path).study)
    assert outcome.status == "advice"
    for category in "ABCD":
        assert outcome.value(f"LPV {category}") == 120 + 200
        assert outcome.value(f"LNAV/VNAV {category}") == 120 + 250
        assert outcome.value(f"LNAV {category}") == 430 + 250
    assert outcome.value("LNAV A", "controlling_obstacle")["id"] == "Radio mast"
    assert outcome.value("circling A") == 430 + 250
    assert outcome.value("West outside 10 NM") == 3800  # 2,700 ft, 50 ft of trees and 1,000 ft, rounded up
    assert outcome.statuses("section_2_is_clear") == ["pass"] * 3
