import pytest

from support.rulesets import INPUTS, write_ruleset
from support.studies import run_cli

SITE = "study: mast\nfor: site\n"
LISTED = 'paragraphs: {"1.1": {title: A}, "1.2": {title: B}, "1.3": {title: C}, "1.10": {title: D}}'


def problems(folder, *options):
    lines = run_cli("criteria", "lint", folder, *options).stdout.splitlines()
    return [line.split(": ", 2)[2] for line in lines if line.startswith("error: ")]


def reported(body):
    return f"{SITE}rules:\n  x: {{cite: '1.1', says: X., report: true, {body}}}"


def test_a_sound_ruleset_is_clean_with_or_without_a_list(tmp_path):
    assert run_cli("criteria", "lint", write_ruleset(tmp_path / "r")) == (0, "No problems in r.\n", "")
    assert run_cli("criteria", "lint", write_ruleset(tmp_path / "r", paragraphs__all=LISTED)).status == 0


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (SITE + "rules: {x: {cite: '1.1', says: X., value: 1 ft}}", "nothing uses 'x'"),
        ("rules: {x: {cite: '1.1', says: X., calculator: 1-1, value: 1 ft}}", "nothing uses 'x'"),
        (SITE + "rules: {x: {cite: '1.1', report: true, value: 1 ft}}", "'x' does not say what it means"),
        (
            "checks: {x: {cite: '1.1', says: X., must: 1 > 2, else: No.}}",
            "'x' is never applied: its file has no 'for' line",
        ),
        (
            reported("cases: [{when: altitude > 0 ft, value: 1 ft}]"),
            "the cases of 'x' leave a hole: none is taken where every condition is false",
        ),
        (reported("cases: [{cite: '1.11', value: 1 ft}]"), "paragraph '1.11' is not in the list of r"),
        (reported("value: 1 ft, examples: [{expect: 1}]"), "'1' has no unit: write, for example, 1 ft"),
        (
            reported("value: 1 ft, examples: [{given: {altitud: 1 ft}, expect: 1 ft}]"),
            "'altitud' is not a parameter, an input or a rule",
        ),
        (reported("value: 1 ft, examples: [{given: {x: 2 ft}, expect: 2 ft}]"), "x is given its own value"),
        (
            SITE + "checks: {x: {cite: '1.1', says: X., must: 1 > 2, else: No., examples: [{expect: fails}]}}",
            "'fails' is not a status",
        ),
        (
            "study: mast\nrecords: {site: {columns: [altitude, minimum, clearance]}}",
            "'clearance' is neither an input nor a reported value of site",
        ),
    ],
)
def test_each_problem_is_named(tmp_path, text, message):
    folder = write_ruleset(tmp_path / "r", paragraphs__all=LISTED, more=text)
    assert problems(folder) == [message]
    assert run_cli("criteria", "lint", folder).status == 1


def test_a_general_rule_is_used_if_any_kind_uses_it(tmp_path):
    folder = write_ruleset(
        tmp_path / "r",
        general="rules: {g: {cite: '1', says: G., value: 1 ft}}",
        other=INPUTS.replace("mast", "other"),
        more=reported("value: g"),
    )
    assert problems(folder) == problems(folder, "--kind", "other") == []


def test_all_problems_come_at_once_and_each_once(tmp_path):
    folder = write_ruleset(
        tmp_path / "r",
        general="rules: {g: {cite: '9', value: nonsense}}",
        other=INPUTS.replace("mast", "other"),
        paragraphs__all=LISTED,
    )
    assert sorted(problems(folder)) == [
        "'g' does not say what it means",
        "nothing is called 'nonsense'",
        "paragraph '9' is not in the list of r",
    ]
    assert run_cli("criteria", "lint", folder).status == 2


def test_renumbering_must_match_and_inherited_rules_may_fall_idle(tmp_path):
    write_ruleset(tmp_path / "r")
    override = SITE + "rules: {minimum: {replaces: true, cite: '7', value: 1 ft}}"
    heir = write_ruleset(tmp_path / "h", "extends: ../r\nrenumber: {'1.3': '8', '1.4': '9'}", more=override)
    assert problems(heir) == ["no inherited rule cites '1.4'"]


def test_a_list_of_paragraphs_is_checked(tmp_path):
    listed = "paragraphs: {'1': {title: A, state: partial}, '2': {title: B, state: source-lost}}"
    folder = write_ruleset(
        tmp_path / "r", paragraphs__a=listed, paragraphs__b="paragraphs: {'3': {title: C, state: encoded}}"
    )
    assert sorted(problems(folder)) == [
        "'state' must be administrative or judgement or source-lost or partial",
        "a partial paragraph needs 'missing'",
        "a source-lost paragraph needs 'why'",
    ]


def test_a_broken_kind_does_not_hide_the_unused_rules_of_another(tmp_path):
    folder = write_ruleset(
        tmp_path / "r",
        other=INPUTS.replace("mast", "other") + "rules: {y: {cite: '1', says: Y., value: nonsense}}",
        more=SITE + "rules: {x: {cite: '1', says: X., value: 1 ft}}",
    )
    assert problems(folder) == ["nothing uses 'x'", "nothing is called 'nonsense'"]
