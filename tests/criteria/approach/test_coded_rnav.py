"""Every coded RNAV (GPS) approach whose airport lies on terrain/norcal.

docs/rnav-approaches.md gives the counts and explains the causes. Each result is left in pytest's folder as JSON.
"""

import pytest
import yaml

from support.coded import evaluate_all, has_answer, procedures_on_the_tiles

pytestmark = pytest.mark.sweep

FACTS = "vegetation: 0 ft\ntemperature_region: Conus\n"
# The approaches in which each part fails an obstacle check.
FAILING = {
    "hold or missed approach": (
        "C80 R30, E16 R32, KBIH R12-Y, KBIH R12-Z, KFAT R11L, KFAT R11R, KFAT R29L, KFAT R29R, KHTH R28, "
        "KHWD R28L, KJAQ P01, KLVK R25R, KMHR R04R, KMMH R27, KMRY R10R, KMRY R28LY, KMYV R14, KNUQ R14L, "
        "KNUQ R14R, KOAK R10L, KOAK R10R, KOAR R11, KPAO R31, KPVF R05, KRNO R35LY, KRNO R35RX, KRNO R35RY, "
        "KSFO R10L, KSNS R08, KSNS R13, KTCY R12, KUKI R15, O15 RNV-A, O32 R16, O41 R36, O60 R32"
    ),
    "minimum_sector": ("E45 P27, KJAQ P01"),
    "qualification_surface": ("KCIC R13L, KHJO R32, KMAE R30, KRHV R13L, KSPZ R24, KWVI R02, O27 R28, O32 R34"),
    "segment": (
        "E45 P27, KAPC R01LY, KAPC R01LZ, KCPU R31, KFAT R11L, KFAT R11R, KFAT R29L, KFAT R29R, KHAF R30, "
        "KHTH R28, KLVK R25R, KMEV R16, KMEV R34, KMMH R27, KMRY R28LY, KPAO R31, KRNO R17LX, KSQL R30-Y, "
        "KSQL R30-Z, KSTS R14, KTPH R15, KTRK R11, O69 R29"
    ),
}
FAILING_WITH_WIDE_FEEDERS = (
    "1O2 RNV-A, KAPC R19R, KHWD R28L, KLHM R33, KMAE R12, KMYV R14, KOVE R02, KRNO R17RX, KRNO R35LX, KRNO R35LY, "
    "KRNO R35RX, KRNO R35RY, KSNS R31-Y, KSNS R31-Z, KSTS R32, KTCY R12, KTCY R30, O02 R26-Z, O43 R02"
)


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("rnav")


@pytest.fixture(scope="module")
def results(folder):
    return evaluate_all(folder, procedures_on_the_tiles("RNAV approach"), FACTS + "feeders_narrow: true\n")


def fails_an_obstacle_check(subject):
    failed = [check["rule"] for check in subject["checks"] if check["status"] == "fail"]
    return any(rule == "altitude_is_high_enough" or rule.endswith("_is_clear") for rule in failed)


def part_of(subject):
    if subject["kind"] in ("hold", "missed_approach_segment"):
        return "hold or missed approach"
    return "segment" if subject["kind"] == "lp_segment" else subject["kind"]


def is_off_the_tiles(segment):
    return "no terrain" in segment["values"]["minimum_altitude"].get("message", "")


def test_every_segment_on_the_tiles_gets_an_obstacle_and_an_altitude(results):
    assert len(results) == 160
    kinds = ("segment", "lp_segment", "missed_approach_segment")
    segments = [each for outcome in results.values() for each in outcome.json["subjects"] if each["kind"] in kinds]
    assert all(has_answer(each) or is_off_the_tiles(each) for each in segments)
    assert sum(map(has_answer, segments)) >= 0.9 * len(segments)


def test_descent_angles_are_near_the_coded_ones(results, folder):
    """A stepdown altitude is rounded, so the steepest leg after it may differ more."""
    misses = {False: [], True: []}
    for name, outcome in results.items():
        final = yaml.safe_load((folder / f"{name.replace(' ', '-')}.yaml").read_text(encoding="utf-8"))["final"]
        coded = float(final[-1].get("vertical_angle", "0 deg").split()[0])
        procedure = next(each for each in outcome.json["subjects"] if each["kind"] == "procedure")
        if coded and (ours := procedure["values"].get("straight_in_angle", {}).get("value")):
            misses[any("stepdown" in leg.get("role", "") for leg in final)].append(round(abs(ours - coded), 2))
    assert (len(misses[False]), len(misses[True])) == (61, 77)
    assert max(misses[False]) <= 0.06
    assert max(misses[True]) <= 0.14


def test_only_the_known_parts_fail_an_obstacle_check(results):
    failed = {
        (part_of(each), name)
        for name, outcome in results.items()
        for each in outcome.json["subjects"]
        if fails_an_obstacle_check(each)
    }
    assert failed == {(part, name) for part, names in FAILING.items() for name in names.split(", ")}


@pytest.mark.parametrize("name", FAILING_WITH_WIDE_FEEDERS.split(", "))
def test_feeders_are_wide_unless_the_study_narrows_them(tmp_path, name):
    subjects = evaluate_all(tmp_path, [name.split()], FACTS)[name].json["subjects"]
    assert any(part_of(each) == "segment" and fails_an_obstacle_check(each) for each in subjects)


def test_a_missed_approach_raises_the_da_no_more_than_it_must(results):
    """The first estimate at Byron is 1,242 ft, from which section 2 is clear by 226 ft."""
    assert results["C83 R30"].value("LPV A") < 1242 - 226
    assert results["C83 R30"].statuses("section_2_is_clear", "LPV missed approach") == ["pass"]
