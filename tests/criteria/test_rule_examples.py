"""The shipped rulesets: their examples and test studies pass, no paragraph is left to do, and they lint clean."""

from functools import cache

import pytest

from clearway.authoring.compiled import CompiledRuleset
from clearway.authoring.coverage import coverage
from clearway.authoring.lint import lint
from clearway.authoring.proofs import prove
from clearway.rulesets.editions import find_edition, shipped_folders


@cache
def compiled(ruleset):
    return CompiledRuleset.of(find_edition(ruleset))


@pytest.mark.parametrize("ruleset", shipped_folders())
def test_examples_and_test_studies_pass_and_reach_every_paragraph(ruleset):
    proofs = prove(compiled(ruleset))
    faults = [*proofs.problems.found, *proofs.failures]
    assert not faults, "\n".join(map(str, faults))
    assert proofs.examples

    reached = {citation for outcome in proofs.outcomes for citation in outcome.reached}
    assert not [each.paragraph.cite for each in coverage(compiled(ruleset), known=reached) if each.state == "todo"]


def test_shipped_rulesets_lint_clean():
    problems = lint([compiled(ruleset) for ruleset in shipped_folders()])
    assert not problems, "\n".join(map(str, problems))
