"""What counts as a change, and when no change is no all clear, on a kind of study that a user declares."""

import json

import pytest

from clearway.evaluation.functions import LIBRARY
from clearway.impact.effects import minima_of
from clearway.rulesets.editions import find_edition
from clearway.rulesets.ruleset import compile_criteria
from support.rule_files import write_ruleset
from support.studies import ORIGIN, at, run_cli, write_obstacles, write_study, written

SITE = """
study: site
root: site
for: site
records:
  site:
    fields: {centre: position, radius: NM, lighting: boolean}
rules:
  lowest_altitude: {cite: "1", report: true, minimum: true, value: 9000 ft}
  masts: {cite: "2", value: "[o for o in listed_obstacles(circle(centre, radius))]"}
checks:
  mast_is_acceptable: {cite: "2", each: mast in masts, must: "CONDITION", else: It is not.}
"""


def impact_on_site(folder, condition, **keys):
    write_ruleset(folder / "sites", {"site.yaml": SITE.replace("CONDITION", condition)})
    study = write_study(folder, kind="site", ruleset="sites", centre=ORIGIN, reach=4, name="Site", **keys)
    study.write_text(f"{study.read_text(encoding='utf-8')}centre: {written(ORIGIN)}\n", encoding="utf-8")
    proposed = write_obstacles(folder / "new.csv", [("NEW", at(90, 1), 800)])
    status, out, _ = run_cli("impact", study, "--proposed", proposed, "--json", "--jobs", 1)
    (obstacle,) = json.loads(out)["obstacles"]
    return status, obstacle, run_cli("impact", study, "--proposed", proposed, "--jobs", 1)[1]


@pytest.mark.parametrize(
    ("beyond", "becomes"), [("lighting", "incomplete"), ("not_assessed('it needs a survey')", "not-assessed")]
)
def test_a_check_that_can_no_longer_be_decided_is_a_change(tmp_path, beyond, becomes):
    condition = f"true if mast.elevation <= 500 ft else {beyond}".replace("'", '\\"')
    status, obstacle, _ = impact_on_site(tmp_path, condition, radius="2 NM")
    assert (status, obstacle["highest_harmless_elevation"]) == (1, 500)
    assert [effect["to"] for effect in obstacle["effects"]] == [becomes]


def test_a_waiver_for_one_obstacle_does_not_hide_another(tmp_path):
    waivers = [{"check": "mast_is_acceptable", "reason": "The old mast is lit.", "approval": "W-1"}]
    towers = [("OLD", at(0, 1), 900)]
    _, obstacle, _ = impact_on_site(tmp_path, "mast.elevation <= 500 ft", radius="2 NM", towers=towers, waivers=waivers)
    assert (obstacle["highest_harmless_elevation"], [each["to"] for each in obstacle["effects"]]) == (500, ["waived"])


def test_an_area_that_could_not_be_drawn_gives_no_all_clear(tmp_path):
    status, obstacle, _ = impact_on_site(tmp_path, "mast.elevation <= 500 ft")
    assert (status, obstacle["effects"], obstacle["unsure_in"]) == (3, [], ["Site"])


def test_where_nothing_may_stand_no_elevation_is_harmless(tmp_path):
    _, obstacle, printed = impact_on_site(tmp_path, "false", radius="2 NM")
    assert obstacle["highest_harmless_elevation"] == -2000
    assert "Highest harmless elevation: none" in printed


@pytest.mark.parametrize("ruleset", ["faa", "faa-n8260.57", "seneam", "tp308"])
def test_every_published_minimum_is_watched(ruleset):
    edition = find_edition(ruleset)
    published = ("minimum_", "visibility", "runway_visual_range", "close_in_notes", "needs_climb_in_hold")
    for kind in edition.kinds():
        criteria = compile_criteria(edition, kind, LIBRARY, on_demand=True)
        reported = {rule for rule in criteria.program.every_rule() if rule.definition.report}
        assert [rule.full_name for rule in reported - minima_of(criteria) if rule.name.startswith(published)] == []
