"""The coded RNP AR approaches on the terrain tiles. With -s it prints what docs/rnp-approaches.md reports."""

from collections import Counter

import pytest
import yaml

import clearway
from support.coded import coded_study, procedures_on_the_tiles

pytestmark = pytest.mark.sweep

FACTS = "vegetation: 0 ft\ntemperature_region: Conus\ncircling_categories: []\n"
RNAV_MISSED = "RNP missed approach"
OBSTACLE_CHECKS = {
    "altitude_is_high_enough",
    "section_1_is_clear",
    "section_2_is_clear",
    "shuttle_climb_is_clear",
    "qualification_surface_is_clear",
}


@pytest.fixture(scope="module")
def approaches(tmp_path_factory):
    """The drafted study and the result of each, by name."""
    folder = tmp_path_factory.mktemp("rnp")
    paths = [coded_study(folder, *found, FACTS) for found in procedures_on_the_tiles("RNP approach")]
    return {path.stem: (yaml.safe_load(path.read_text(encoding="utf-8")), clearway.evaluate(path)) for path in paths}


def subjects(approaches, kind=None):
    return [(name, s) for name, (_, result) in approaches.items() for s in result.subjects if kind in (None, s.kind)]


def has_altitude(subject):
    values = [subject.values.get(name) for name in ("minimum_altitude", "controlling_obstacle")]
    return all(value and value.status.value == "pass" for value in values)


def test_the_drafts_carry_each_legs_rnp_the_arc_centres_and_the_glidepath(approaches):
    assert len(approaches) == 23
    for study, _ in approaches.values():
        routes = [*study.get("transitions", {}).values(), study["final"], study["missed_approach"]]
        legs = [leg for route in routes for leg in route]
        assert all("rnp" in leg for leg in legs if leg["path"] in ("TF", "RF"))
        assert all(leg["centre"] in study["fixes"] and leg["turn"] for leg in legs if leg["path"] == "RF")
        assert study["glidepath"]["angle"] == study["final"][-1]["vertical_angle"]


def test_nine_in_ten_segments_have_an_obstacle_and_an_altitude(approaches):
    segments = [s for _, s in subjects(approaches, "segment")]
    missed = [s for _, s in subjects(approaches, "missed_approach_segment")]
    print(f"segments: {sum(map(has_altitude, segments))} of {len(segments)}")
    print(f"missed approaches: {sum(map(has_altitude, missed))} of {len(missed)}")
    assert sum(map(has_altitude, segments + missed)) >= 0.9 * len(segments + missed)


def test_a_da_is_a_lower_bound_only_where_the_missed_approach_is_not_assessed(approaches):
    bounded = {
        name
        for name, (_, result) in approaches.items()
        if result.subject("RNP 0.3 A").values["minimum_altitude"].status.value != "pass"
    }
    not_assessed = {
        name
        for name, missed in subjects(approaches, "missed_approach_segment")
        if any(c.rule == "route_is_assessed" and c.status.value != "pass" for c in missed.checks)
    }
    rnav = {name for name, missed in subjects(approaches, "missed_approach_segment") if missed.name == RNAV_MISSED}
    print(f"lower bounds: {sorted(bounded)}")
    print(f"RNAV missed approaches: {sorted(rnav)}")
    assert bounded == not_assessed
    assert bounded == {"KOAK-H12-Z"}  # its climb is held down at a fix
    assert rnav == {"KOAK-H28RZ", "KSJC-H30RZ", "KSMF-H17LZ", "KSMF-H17RZ"}


def test_the_angle_from_the_pfaf_is_near_the_coded_one(approaches):
    misses = {}
    for name, procedure in subjects(approaches, "procedure"):
        ours, coded = str(procedure.values["angle_from_pfaf"]), approaches[name][0]["glidepath"]["angle"]
        misses[name] = round(abs(float(ours.split()[0]) - float(coded.split()[0])), 2)
    print({name: miss for name, miss in misses.items() if miss})
    assert max(misses.values()) <= 0.06
    assert list(misses.values()).count(0) >= 19


def test_the_only_failed_obstacle_checks_are_of_the_climb_in_the_hold_at_bishop(approaches):
    failed = [(name, s, c) for name, s in subjects(approaches) for c in s.checks if c.status.value == "fail"]
    print(Counter(check.rule for _, _, check in failed))
    low = [(name, s) for name, s, check in failed if check.rule in OBSTACLE_CHECKS]
    assert {(name, s.kind) for name, s in low} == {("KBIH-H30", "hold"), ("KBIH-H30", "missed_approach_segment")}

    # The route and the level hold are clear. Only the larger template of the shuttle climb reaches the peak.
    bishop = approaches["KBIH-H30"][1]
    for name in ("missed approach: hold at NIKOL", next(s.name for _, s in low if s.kind != "hold")):
        needed = str(bishop.subject(name).values["unrounded_altitude"])
        assert float(needed.split()[0].replace(",", "")) <= 13_000
