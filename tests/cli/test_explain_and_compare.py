import re

import pytest

from support.studies import at, run_cli, write_chart

OLD, NEW = "faa-n8260.57", "faa-8260.3b-21"


@pytest.fixture(scope="module")
def study(tmp_path_factory):
    sector = {
        "name": "[red]Peñón",
        "boundary": {"circle": "5 NM"},
        "altitude": "4000 ft",
        "reduced_clearance": {"to": "1000 ft", "reason": "Vectors", "approval": "X-1"},
    }
    keys = {"mountainous": True, "peaks": [(at(0, 2), 3030)], "reach": 12, "adaptation": "multi-sensor"}
    return write_chart(tmp_path_factory.mktemp("explain"), [sector], **keys)


def printed(*arguments):
    return " ".join(run_cli(*arguments).stdout.split())


def test_the_leading_value_is_worked_out_with_its_numbers(study):
    text = printed("explain", study, "[red]Peñón")
    assert "Sector [red]Peñón" in text and "minimum_altitude = 4,300 ft [10.5.3c]" in text
    assert "round_up(4,230 ft, 100 ft)" in text and "3,230 ft + 1,000 ft" in text


def test_depth_shortens_the_tree(study):
    text = printed("explain", study, "[red]peñón", "--depth", "0")
    assert "obstacle_altitude = 4,300 ft" in text and "round_up" not in text


def test_a_case_that_did_not_apply_says_why(study):
    text = printed("explain", study, "[red]Peñón", "evaluation_area", "--depth", "0")
    assert "not is_isolation_area: false" in text


def test_a_check_is_explained(study):
    text = printed("explain", study, "[red]Peñón", "altitude_is_high_enough")
    assert "fail: 4,000 ft is 300 ft too low" in text and "4,000 ft >= 4,300 ft" in text


@pytest.mark.parametrize(
    ("arguments", "message"),
    [(["Penon"], "no subject 'Penon'"), (["sector", "minimum_altitud"], "Did you mean 'minimum_altitude'")],
)
def test_an_unknown_name_is_refused(study, arguments, message):
    run = run_cli("explain", study, *arguments)
    assert run.status == 2 and message in run.stderr


def test_a_difference_is_traced_to_its_rule_and_both_paragraphs(study):
    text = printed("compare", study, "--ruleset", NEW, "--ruleset", OLD)
    assert "[red]Peñón minimum_altitude 5,000 ft fail 4,300 ft fail differs" in text
    assert re.search(rf"least_clearance in \S+ {NEW} 10\.2\.5b\(2\)\(a\) 1,700 ft .*?{OLD} 10\.5\.5a 1,000 ft", text)
    assert "unrounded_altitude in" not in text


def test_a_ruleset_does_not_differ_from_itself(study):
    text = printed("compare", study, "--ruleset", OLD, "--ruleset", OLD, "--value", "evaluation_area")
    assert "No difference" in text and "differs" not in text
    assert run_cli("compare", study, "--ruleset", OLD).status == 2
