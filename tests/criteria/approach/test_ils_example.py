"""The shipped ILS example does what its comments say."""

from clearway.authoring.example_studies import write_example
from support.precision import evaluate


def test_the_example_complies_with_its_raised_da(tmp_path):
    outcome = evaluate(write_example("invented-ils", tmp_path).study)
    assert outcome.status == "advice"
    assert outcome.value("final: Harbour crane", "surface") == "X"
    assert outcome.value("ILS A") == 120 + 250
