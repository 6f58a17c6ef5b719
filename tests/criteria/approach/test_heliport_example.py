"""The shipped helicopter example does what its comments say."""

from clearway.authoring.example_studies import write_example
from support.precision import evaluate


def test_the_missed_approach_raises_the_mda(tmp_path):
    outcome = evaluate(write_example("invented-heliport", tmp_path).study)
    assert outcome.status == "advice"
    assert outcome.value("SHORE to MISS") == 290 + 250
    # The 900 ft mast is 1.785 NM past the MAP, where 20:1 has gained 542 ft: 900 - 542 + 250 = 608.
    assert outcome.value("straight-in A") == 620
