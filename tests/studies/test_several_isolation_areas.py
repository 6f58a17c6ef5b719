"""Isolation areas that lie on top of a sector."""

import pytest

from support.studies import RULESETS, at, evaluate, write_chart, written


@pytest.mark.parametrize("order", [("East", "West"), ("West", "East")])
def test_each_sector_leaves_out_the_feature_that_is_isolated_in_it(tmp_path, order):
    towers = [("East", at(90, 12), 3000), ("West", at(270, 12), 4000)]
    sectors = [{"name": f"Round {id}", "boundary": {"circle": "6 NM", "centre": written(top)}} for id, top, _ in towers]
    sectors += [{"name": id, "isolates": {"obstacles": [id]}} for id in order]
    chart = evaluate(write_chart(tmp_path, sectors, towers=towers))
    # Level ground at 0, the 200 ft assumed obstacle and 1,000 ft of clearance.
    assert [chart.value(name) for name in ("Round East", "Round West", "East", "West")] == [1200, 1200, 4000, 5000]


@pytest.mark.parametrize("ruleset", RULESETS)
def test_the_airspace_floor_over_an_isolated_hill_does_not_raise_the_sector_round_it(tmp_path, ruleset):
    hill = {"name": "Hill", "isolates": {"zone": {"circle": "1 NM"}}}
    sectors = [{"name": "A", "boundary": {"circle": "10 NM"}}, hill]
    study = write_chart(tmp_path, sectors, peaks=[(at(0, 0), 5000)], airspace_floor="2000 ft AGL", reach=15)
    chart = evaluate(study, ruleset)
    margin = 300 if ruleset == "faa-8260.3b-21" else 0
    assert (chart.value("A"), chart.value("Hill")) == (2000 + margin, 7000 + margin)
