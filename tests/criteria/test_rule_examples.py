"""Every example that is written inside a shipped rule."""

from functools import cache

import pytest

from clearway.authoring.examples import examples_of, run_example
from clearway.evaluation.functions import LIBRARY
from clearway.rulesets.editions import find_edition, shipped_folders
from clearway.rulesets.ruleset import compile_criteria


@cache
def criteria_of(ruleset, kind):
    return compile_criteria(find_edition(ruleset), kind, LIBRARY)


@pytest.mark.parametrize(
    ("ruleset", "kind"), [(ruleset, kind) for ruleset in shipped_folders() for kind in find_edition(ruleset).kinds()]
)
def test_examples_pass(ruleset, kind):
    criteria = criteria_of(ruleset, kind)
    outcomes = [run_example(criteria, rule, example) for rule, example in examples_of(criteria)]
    failures = [
        f"{outcome.example.location}: {outcome.rule.name} is {outcome.actual}, not {outcome.example['expect']}"
        for outcome in outcomes
        if not outcome.passed
    ]
    assert outcomes
    assert not failures, "\n".join(failures)
