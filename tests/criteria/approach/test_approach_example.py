"""The shipped localizer example does what its comments say."""

from clearway.authoring.example_studies import write_example
from support.studies import evaluate


def test_the_example_complies_at_the_lowest_altitudes_that_its_obstacles_allow(tmp_path):
    outcome = evaluate(write_example("invented-approach", tmp_path).study)
    assert outcome.status == "advice"
    assert outcome.value("FINAL to STEPP", "controlling_obstacle")["id"] == "Radio mast"
    assert outcome.value("FINAL to STEPP") == 1040  # 780 + 250 ft, up to the next 20
    assert outcome.value("straight-in A") == 640  # the chimney's 385 + 250 ft
    assert outcome.value("circling A") == 200 + 500
    assert outcome.value("circling D", "controlled_by") == "the circling area"
    assert outcome.value("MSA 100 degM to 280 degM") == 3600  # the range, its trees and 1,000 ft
