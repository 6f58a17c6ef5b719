"""Every coded ILS whose airport lies on terrain/norcal.

docs/precision-approaches.md gives the counts and explains the causes. Each result is left in pytest's folder as JSON.
"""

import pytest

from support.coded import evaluate_all, failed_obstacle_checks, has_answer, procedures_on_the_tiles, traced_failures

pytestmark = pytest.mark.sweep

CLIMB = "ILS missed approach: climb in hold at"
TRACED = {
    "a terrain cell by the threshold": {"KCIC I13L": {"GQS to 490 ft"}},
    "no climb gradient in the coded file": {"KRNO I17RX": {"missed approach"}, "KRNO I17RZ": {"missed approach"}},
    "the full clearance in mountains": {
        "KFAT I29RY": {"FRA: FRA to ZEMUX", "FRA: ZEMUX to SANGO"},
        "KRNO I35L": {"VIKES: WAGGE to APIME"},
    },
    "an intermediate fix that nothing marks": {
        "KMYV I14": {"FONTS to CULUL"},
        "KOAK I28R": {"URZAF to NIXDE", "NIXDE to CUVSA"},
    },
    "an initial fix that nothing marks": {"KRNO I17RY": {"LIBGE: LIBGE to ROARS"}},
    "a climb in the hold": {
        "KLVK I25R": {f"{CLIMB} ALTAM"},
        "KMRY I10R": {f"{CLIMB} SNS"},
        "KRNO I17RY": {f"{CLIMB} NICER"},
        "KVIS I30": {f"{CLIMB} EXTRA"},
    },
}


@pytest.fixture(scope="module")
def results(tmp_path_factory):
    return evaluate_all(tmp_path_factory.mktemp("ils"), procedures_on_the_tiles("ILS approach"))


def test_nine_segments_in_ten_get_an_obstacle_and_an_altitude(results):
    assert len(results) == 33
    segments = []
    for name, outcome in results.items():
        subjects = outcome.json["subjects"]
        assert {"qualification_surface", "initial_climb", "line_of_minima"} <= {each["kind"] for each in subjects}, name
        segments += [each for each in subjects if each["kind"] in ("segment", "missed_approach_segment")]
    assert sum(map(has_answer, segments)) >= 0.9 * len(segments)


def test_every_failed_obstacle_check_has_a_known_cause(results):
    assert failed_obstacle_checks(results) == traced_failures(TRACED)
