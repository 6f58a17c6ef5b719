"""A study that borrows what its ruleset lacks."""

import pytest

import clearway
from clearway.reporting.terminal import print_result
from support.rulesets import INPUTS, write_ruleset

LENDER = {
    "site": """
        study: mast
        for: site
        rules:
          clearance: {cite: L1, value: 500 ft}
          minimum: {cite: L2, report: true, value: 100 ft + clearance + margin(3 NM)}
          unrelated: {cite: L3, value: 7 ft}
        checks:
          high_enough: {cite: L4, must: altitude >= minimum, else: Too low.}
    """,
    "margins": """
        study: mast
        rules:
          margin(run): {cite: L5, takes: {run: NM}, value: run * 10 ft/NM}
    """,
}
STAND_IN = """
    study: mast
    lacking: true
    rules:
      margin(span): {cite: "9", takes: {span: NM}, gives: %s, value: not_assessed("9 refers to another order")}
"""
BOUND = """
    study: mast
    for: site
    rules:
      least:
        cite: "2"
        report: true
        value: 300 ft + margin(2 NM) if assessed(margin(2 NM)) else partly_assessed(300 ft, "the margin is lacking")
    checks:
      enough: {cite: "3", must: altitude >= least, else: Too low.}
"""


def evaluated(tmp_path, fallback=True, altitude="1000 ft", more="", **files):
    # Both rulesets must mean the same records, so one declares them and the other inherits them.
    write_ruleset(tmp_path / "base", site="study: mast\n", inputs=INPUTS)
    for name, texts in (("lender", LENDER), ("own", files)):
        write_ruleset(tmp_path / name, "extends: ../base\n", **texts)
    study = tmp_path / "study.yaml"
    study.write_text(
        f"format: 1\nkind: mast\nruleset: own\n{'fallback: lender' if fallback else ''}\n"
        f"terrain: []\nobstacles: []\ncentre: 10N 20E\naltitude: {altitude}\n{more}"
    )
    return clearway.evaluate(study)


def site(result):
    (subject,) = result.to_json()["subjects"]
    return subject["values"], {check["rule"]: check for check in subject["checks"]}


@pytest.mark.parametrize(("altitude", "status"), [("1000 ft", "not-assessed"), ("299 ft", "fail")])
def test_alone_a_lacking_rule_leaves_a_bound_that_can_fail_but_not_pass(tmp_path, altitude, status):
    result = evaluated(tmp_path, False, altitude, gaps=STAND_IN % "ft", bound=BOUND)
    values, checks = site(result)
    assert (values["least"]["value"], values["least"]["lower_bound"]) == (None, 300)
    assert (values["least"]["status"], checks["enough"]["status"]) == ("not-assessed", status)
    assert "fallback" not in result.to_json()


def test_a_stand_in_is_answered_by_the_fallback_whose_values_cite_it(tmp_path, capsys):
    result = evaluated(tmp_path, gaps=STAND_IN % "ft", bound=BOUND)
    values, _ = site(result)
    assert values["least"] == {"value": 320, "unit": "ft", "cite": "2"}
    assert values["minimum"] == {"value": 630, "unit": "ft", "cite": "L2", "cite_ruleset": "lender"}
    assert result.to_json()["fallback"]["id"] == "lender"
    print_result(result)
    assert "borrowed from lender" in capsys.readouterr().out


def test_a_rule_of_another_type_does_not_answer(tmp_path):
    uses = "study: mast\nfor: site\nrules:\n  turn: {cite: '2', report: true, value: margin(1 NM)}\n"
    values, _ = site(evaluated(tmp_path, gaps=STAND_IN % "deg", uses=uses))
    assert values["turn"]["status"] == "not-assessed"


def own_clearance(heading):
    rules = "rules:\n  clearance: {cite: '1', report: true, value: 900 ft}\n  unrelated: {cite: '1', value: 1 deg}\n"
    return f"study: mast\nfor: site\n{heading}\n{rules}"


def test_a_shared_name_alone_changes_nothing(tmp_path):
    values, _ = site(evaluated(tmp_path, mine=own_clearance("")))
    assert (values["clearance"]["value"], values["minimum"]["value"]) == (900, 630)


def test_one_rule_can_take_the_place_of_the_fallbacks(tmp_path):
    values, checks = site(evaluated(tmp_path, mine=own_clearance("counterparts: [site.clearance, absent]")))
    assert (values["minimum"]["value"], checks["high_enough"]["status"]) == (1030, "fail")


@pytest.mark.parametrize(("altitude", "borrowed"), [("1000 ft", False), ("3000 ft", True)])
def test_a_module_displaces_its_counterpart_only_where_it_applies(tmp_path, altitude, borrowed):
    mine = own_clearance("counterparts: [site]\nwhen: altitude < 2000 ft")
    values, checks = site(evaluated(tmp_path, altitude=altitude, mine=mine))
    assert ("minimum" in values, "high_enough" in checks, "clearance" in values) == (borrowed, borrowed, not borrowed)


@pytest.mark.parametrize(("counterpart", "stays"), [("site", False), ("absent", True)])
def test_a_stand_in_check_stays_unless_the_fallback_has_its_counterpart(tmp_path, counterpart, stays):
    gaps = f"""
        study: mast
        for: site
        lacking: true
        counterparts: [{counterpart}]
        checks:
          lighting: {{cite: "8", must: not_assessed("8 refers to another order"), else: Unlit.}}
    """
    result = evaluated(tmp_path, gaps=gaps)
    assert ("lighting" in site(result)[1], result.status) == (stays, "not-assessed" if stays else "pass")
