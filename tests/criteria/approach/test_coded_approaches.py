"""Every coded VOR, NDB and localizer approach whose airport lies on terrain/norcal.

docs/approaches.md gives the counts and explains the causes. Each result is left in pytest's folder as JSON.
"""

import pytest

from support.coded import evaluate_all, failed_obstacle_checks, has_answer, procedures_on_the_tiles, traced_failures

pytestmark = pytest.mark.sweep

CLIMB = "straight-in missed approach: climb in hold at"
TRACED = {
    "a climb in the hold": {
        "KBIH X17": {f"{CLIMB} JABIM", "missed approach"},
        "KLVK L25R": {f"{CLIMB} ALTAM"},
        "KMRY L10R": {f"{CLIMB} SNS"},
        "KOAK S10R": {f"{CLIMB} HAYZE"},
        "KVCB VOR-A": {"circling missed approach: climb in hold at DOLCE", "missed approach"},
        "KVIS L30": {f"{CLIMB} EXTRA"},
        "KWLW S34": {f"{CLIMB} WUNIP", "missed approach"},
    },
    "a hold that names no navaid": {"KUKI L15": {"missed approach: hold at QWIKK", "missed approach"}},
    "the full clearance in mountains": {
        "KFAT L29RY": {"FRA: FRA to ZEMUX", "FRA: ZEMUX to SANGO"},
        "KRNO L35L": {"VIKES: WAGGE to APIME"},
    },
    "an intermediate fix that nothing marks": {
        "KMYV L14": {"FONTS to CULUL"},
        "KOAK L28R": {"URZAF to NIXDE", "NIXDE to CUVSA"},
        "KSNS L31": {"CASTS to TATUM"},
    },
    "ground before a stepdown fix": {"KMRY L28L": {"WUXUN to ZILKU"}, "KRNO L35L": {"CALEG to DUYEP"}},
    "an initial fix that nothing marks": {
        "KFLX VOR-B": {"OHOSO: OHOSO to HZN"},
        "KRNO L17RY": {"LIBGE: LIBGE to ROARS"},
        "KSNS S13": {"SANTY: VI leg from SANTY"},
    },
    "the addition for a long final": {"KMRY L28L": {"RODNE to WUXUN"}},
    "a sector that must reach the airport": {"KWLW S34": {"MSA 30 degM to 150 degM"}},
}


@pytest.fixture(scope="module")
def results(tmp_path_factory):
    procedures = procedures_on_the_tiles("VOR approach", "NDB approach", "LOC approach", "LOC-BC approach")
    return evaluate_all(tmp_path_factory.mktemp("approaches"), procedures)


def test_nine_segments_in_ten_get_an_obstacle_and_an_altitude(results):
    assert len(results) == 59
    kinds = ("segment", "turn_segment", "missed_approach_segment")
    segments = [each for outcome in results.values() for each in outcome.json["subjects"] if each["kind"] in kinds]
    assert sum(map(has_answer, segments)) >= 0.9 * len(segments)


def test_every_failed_obstacle_check_has_a_known_cause(results):
    assert failed_obstacle_checks(results) == traced_failures(TRACED)


def test_a_missed_approach_raises_the_mda_no_more_than_it_must(results):
    """Ridges south of San Francisco penetrate from an MDA of 700 ft, and 900 ft clears them with height to spare."""
    assert 700 < results["KSFO L19L"].value("straight-in A") < 900
