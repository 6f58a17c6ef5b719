"""Runs the examples that are written inside rules."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from clearway.authoring.scenes import Scene
from clearway.earth.patches import Patches
from clearway.errors import InputError
from clearway.evaluation.checks import findings
from clearway.evaluation.evaluator import applying
from clearway.evaluation.status import worst
from clearway.formats.quantities import parse_unit, split_quantity
from clearway.language import spans
from clearway.language.display import show
from clearway.language.rules import Rule
from clearway.language.runtime import Run, Step
from clearway.language.types import ListOf, Quantity, Type
from clearway.rulesets.editions import COMMON
from clearway.rulesets.ruleset import Criteria
from clearway.study import scalars
from clearway.study.value_types import AREA, METRES, OBSTACLE, POSITION
from clearway.yaml_text import Mapping, Text, listed

_ABSENCES = ("not applicable", "missing", "incomplete", "not assessed", "not authorized")


@dataclass(frozen=True)
class Outcome:
    rule: Rule
    example: Mapping
    passed: bool
    actual: str
    run: Run
    step: Step | None


def examples_of(criteria: Criteria) -> Iterator[tuple[Rule, Mapping]]:
    """The ruleset's own examples. Those that it inherits belong to their ruleset, whose numbers it may have changed."""
    for rule in criteria.program.every_rule():
        if rule.definition.ruleset in (criteria.edition.id, COMMON):
            yield from ((rule, example) for example in rule.definition.examples)


def run_example(criteria: Criteria, rule: Rule, example: Mapping) -> Outcome:
    """Raises InputError where the example itself is badly written."""
    scene = Scene(criteria, rule, example)
    expected = example["expect"]
    with applying(rule, scene.run):
        if rule.definition.level:
            found = list(findings(rule, scene.record, scene.run))
            status = str(worst(finding.status for finding in found)) if found else "not applicable"
            return Outcome(rule, example, status == expected, status, scene.run, found[0].step if found else None)
        step = rule.step(scene.run, scene.record, scene.arguments)
    actual = show(step.absence or step.value, rule.type)
    if step.absence or step.shortfalls or expected in _ABSENCES:
        actual = actual if step.absence or not step.shortfalls else "incomplete"
        return Outcome(rule, example, actual == expected, actual, scene.run, step)
    return Outcome(rule, example, _agrees(step.value, expected, rule.type, example, scene), actual, scene.run, step)


def _agrees(value: Any, expected: Any, type: Type, example: Mapping, scene: Scene) -> bool:
    if isinstance(type, ListOf):
        wanted = listed(expected)
        return len(value) == len(wanted) and all(
            _agrees(item, each, type.item, example, scene) for item, each in zip(value, wanted, strict=True)
        )
    if isinstance(type, Quantity):
        return bool(spans.at_most(abs(value - scalars.quantity(expected, type)), _tolerance(expected, type, example)))
    if type is POSITION:
        within = scalars.quantity(example["within"], METRES) if "within" in example else 0.5
        return bool(value.distance_to(scene.read(expected, POSITION)) <= within)
    if type is AREA:
        if not isinstance(expected, Mapping) or not expected:
            raise InputError.at(
                expected.location, "an area is expected by the positions that it 'holds' and 'excludes'"
            )
        scalars.only_keys(expected, ("holds", "excludes"), "an expected area")
        places = [(key, scene.read(text, POSITION)) for key in expected for text in listed(expected[key])]
        return all(value.may_touch(Patches.at(place))[0] == (key == "holds") for key, place in places)
    if type is OBSTACLE:
        return bool((value.id or value.kind) == expected)
    return show(value, type) == scalars.single(expected)


def _tolerance(expected: Text, type: Quantity, example: Mapping) -> float:
    """Half of the last digit written, unless the example says otherwise."""
    if "within" in example:
        return scalars.quantity(example["within"], Quantity(type.unit.step or type.unit))
    if str(type.unit) == "date":
        return 0.0
    digits, unit = split_quantity(expected)
    decimals = re.search(r"\.(\d+)", digits)
    return 0.5 * 10.0 ** -len(decimals[1] if decimals else "") * (parse_unit(unit, type.unit).size if unit else 1.0)
