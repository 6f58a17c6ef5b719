"""Every coded ILS whose airport lies on terrain/norcal."""

import pytest

from support.coded import coded_study, has_answer, procedures_on_the_tiles, with_real_mountains
from support.precision import evaluate

pytestmark = pytest.mark.sweep


def test_nine_segments_in_ten_get_an_obstacle_and_an_altitude(tmp_path):
    procedures = procedures_on_the_tiles("ILS approach")
    assert len(procedures) == 33
    segments = []
    for airport, name in procedures:
        subjects = evaluate(with_real_mountains(coded_study(tmp_path, airport, name))).json["subjects"]
        assert {"qualification_surface", "initial_climb", "line_of_minima"} <= {each["kind"] for each in subjects}, name
        segments += [each for each in subjects if each["kind"] in ("segment", "missed_approach_segment")]
    assert sum(map(has_answer, segments)) >= 0.9 * len(segments)
