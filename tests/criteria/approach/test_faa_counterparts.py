"""The FAA rulesets meet TP 308 where they mean to. A counterpart that is renamed would be passed over in silence."""

import pytest

from clearway.evaluation.entry import LIBRARY
from clearway.rulesets.editions import find_edition
from clearway.rulesets.ruleset import compile_criteria


def program_of(ruleset):
    return compile_criteria(find_edition(ruleset), "approach", LIBRARY).program


@pytest.fixture(scope="module")
def lender():
    return program_of("tp308")


@pytest.mark.parametrize("ruleset", ["faa-8260.3b-21", "faa-n8260.57"])
def test_each_counterpart_exists_and_none_is_an_accident_of_naming(lender, ruleset):
    own = [module for module in program_of(ruleset).modules.values() if module.definition.ruleset == ruleset]
    offered = {
        name
        for module in lender.modules.values()
        for owner in (module.name, *module.definition.bases)
        for name in (owner, *(f"{owner}.{rule}" for rule in (*module.rules, *module.checks)))
    }
    assert {name for module in own for name in module.definition.counterparts} - offered == set()
    assert {module.name for module in own} & offered == set()
