"""Runs the examples that are written inside rules."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass

from clearway.authoring.expectations import expected_status, shown_in_full, status_of, step_test, written
from clearway.authoring.scenes import Scene
from clearway.errors import Location
from clearway.evaluation.checks import findings
from clearway.evaluation.evaluator import applying
from clearway.language.definitions import Citation
from clearway.language.rules import Rule
from clearway.language.runtime import Run, Step
from clearway.rulesets.editions import COMMON
from clearway.rulesets.ruleset import Criteria
from clearway.yaml_text import Mapping


@dataclass(frozen=True)
class Outcome:
    """One expectation against what the rules gave."""

    what: str
    location: Location | None
    passed: bool
    expected: str
    actual: str
    step: Step | None
    reached: frozenset[Citation]

    def __str__(self) -> str:
        return f"{self.location}: {self.what}\n    expected: {self.expected}\n    actual:   {self.actual}"


def is_own(rule: Rule, criteria: Criteria) -> bool:
    """Inherited examples belong to their ruleset, whose numbers this one may have changed."""
    edition = criteria.edition
    extends_none = edition.parent is None or edition.parent.id == COMMON
    is_shipped = edition.folder.parent == edition.lineage()[0].folder.parent
    return rule.definition.ruleset == edition.id or (rule.definition.ruleset == COMMON and (is_shipped or extends_none))


def examples_of(criteria: Criteria) -> Iterator[tuple[Rule, Mapping]]:
    for rule in criteria.program.every_rule():
        if is_own(rule, criteria):
            yield from ((rule, example) for example in rule.definition.examples)


def run_example(criteria: Criteria, rule: Rule, example: Mapping) -> Outcome:
    return read_example(criteria, rule, example)()


def read_example(criteria: Criteria, rule: Rule, example: Mapping) -> Callable[[], Outcome]:
    """The example, ready to run. Raises InputError where it is badly written."""
    scene, expected = Scene(criteria, rule, example), example["expect"]

    def outcome(passed: bool, actual: str, step: Step | None) -> Outcome:
        return Outcome(rule.name, example.location, passed, written(expected), actual, step, reached_in(scene.run))

    def run_check() -> Outcome:
        with applying(rule, scene.run):
            found = list(findings(rule, scene.record, scene.run))
        actual = status_of(found)
        return outcome(actual == status, actual, next((each.step for each in found if each.status == actual), None))

    def run_rule() -> Outcome:
        with applying(rule, scene.run):
            step = rule.step(scene.run, scene.record, scene.arguments)
        instead = test(step)
        actual = shown_in_full(step.absence or step.value, rule.type) if instead is None else instead
        return outcome(instead is None, actual, step)

    if rule.definition.level:
        status = expected_status(expected)
        return run_check
    test = step_test(expected, rule.type, example.get("within"), scene.read)
    return run_rule


def reached_in(run: Run) -> frozenset[Citation]:
    """Asking whether a module applies does not reach its paragraph, unless it does apply."""
    steps = run.steps.values()
    refused = {step.citation for step in steps if step.rule is step.rule.module.condition and step.value is not True}
    applied = {step.citation for step in steps if step.rule is not step.rule.module.condition or step.value is True}
    return frozenset(run.reached - (refused - applied))
