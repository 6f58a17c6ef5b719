"""Why two rulesets give different values for one study, found by walking the two traces together."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from clearway.earth.shapes import Shape
from clearway.errors import InputError
from clearway.evaluation.evaluator import applying
from clearway.evaluation.result import Result, Subject
from clearway.evaluation.working import Working
from clearway.language.display import show
from clearway.language.runtime import Record, Run, Step
from clearway.language.types import ListOf, Type
from clearway.obstacles.obstacle import Obstacle

SubjectKey = tuple[str, ...]
_Key = tuple[str, SubjectKey]

_SAME_AREA = 1e-5  # as a share of its size


@dataclass(frozen=True)
class Cause:
    """One rule, as each ruleset applied it."""

    first: Step
    second: Step


def subjects_by_key(result: Result) -> dict[SubjectKey, Subject]:
    """The keys hold from one ruleset to another."""
    found: dict[SubjectKey, Subject] = {}
    for subject in result.subjects:
        key = _record_key(subject.record)
        while key in found:
            key += ("again",)
        found[key] = subject
    return found


def differ(first: Step, second: Step) -> bool:
    if first.absence or second.absence:
        return type(first.absence) is not type(second.absence)
    return not _same(first.value, second.value, first.rule.type, second.rule.type)


def causes(first: Step, second: Step, runs: tuple[Run, Run]) -> list[Cause]:
    """The rules at which the two part ways: those whose result differs by their own doing, not only their inputs'."""
    found: dict[tuple[Step, Step], Cause] = {}
    visited = set()
    waiting = [(first, second)] if differ(first, second) else []
    while waiting:
        if (pair := waiting.pop()) in visited:
            continue
        visited.add(pair)
        beneath = [each for each in _counterparts(*pair, runs) if differ(*each)]
        is_passed_up = any(not differ(pair[0], ours) and not differ(pair[1], theirs) for ours, theirs in beneath)
        if not beneath or (_method(pair[0]) != _method(pair[1]) and not is_passed_up):
            found[pair] = Cause(*pair)
        waiting += reversed(beneath)
    return list(found.values())


def _method(step: Step) -> object:
    """How the step was worked out, whatever went into it."""
    working = Working(step)
    formula, table = working.formula, step.rule.definition.table
    return formula and formula.written, table, [each.written for _, each, _ in working.locals]


def _counterparts(first: Step, second: Step, runs: tuple[Run, Run]) -> Iterator[tuple[Step, Step]]:
    """The nearest steps beneath the two that apply a rule of the same name to the same subject."""
    ours, theirs = _beneath(first), _beneath(second)
    reached: set[Step] = set()
    waiting = list(reversed(first.children))
    while waiting:
        if (step := waiting.pop()) in reached:
            continue
        reached.add(step)
        if not (others := theirs.get(_key(step))):
            waiting += reversed(step.children)
            continue
        alike = [other for other in others if _same_arguments(step, other)]
        if alike:
            yield step, alike[0]
        elif step is ours[_key(step)][0]:
            yield _on_equal_terms(step, others[0], runs)


def _on_equal_terms(first: Step, second: Step, runs: tuple[Run, Run]) -> tuple[Step, Step]:
    """Each ruleset may have found its own obstacle. Given the same one, only the rules can differ."""
    types = [list(step.rule.parameter_types.values()) for step in (first, second)]
    if types[0] != types[1]:  # each ruleset has its own records
        return first, second
    try:
        with applying(second.rule, runs[1]):
            theirs = second.rule.step(runs[1], second.record, first.arguments)
        if differ(first, theirs):
            return first, theirs
        with applying(first.rule, runs[0]):
            return first.rule.step(runs[0], first.record, second.arguments), second
    except InputError:
        return first, second


def _beneath(top: Step) -> dict[_Key, list[Step]]:
    """Nearest first."""
    found: dict[_Key, list[Step]] = {}
    level, seen = list(top.children), set(top.children)
    while level:
        for step in level:
            found.setdefault(_key(step), []).append(step)
        level = list(dict.fromkeys(child for step in level for child in step.children if child not in seen))
        seen.update(level)
    return found


def _key(step: Step) -> _Key:
    return step.rule.name, _record_key(step.record)


def _record_key(record: Record | None) -> SubjectKey:
    return (*_record_key(record.parent), record.type.name, record.name) if record else ()


def _same_arguments(first: Step, second: Step) -> bool:
    types = first.rule.parameter_types.values(), second.rule.parameter_types.values()
    return len(first.arguments) == len(second.arguments) and all(map(_same, first.arguments, second.arguments, *types))


def _same(first: Any, second: Any, first_type: Type, second_type: Type) -> bool:
    if isinstance(first, Shape) and isinstance(second, Shape):
        if first.is_empty or second.is_empty:
            return first.is_empty == second.is_empty
        if not (size := first.geometry.area):
            return first.geometry.equals_exact(second.geometry, 1e-8)
        return (first - second).geometry.area + (second - first).geometry.area <= _SAME_AREA * size
    if isinstance(first, Obstacle) and isinstance(second, Obstacle):
        return first.position == second.position and abs(first.elevation - second.elevation) < 1e-3
    if isinstance(first_type, ListOf) and isinstance(second_type, ListOf):
        return len(first) == len(second) and all(
            _same(ours, theirs, first_type.item, second_type.item) for ours, theirs in zip(first, second, strict=True)
        )
    if isinstance(first, float) and isinstance(second, float):
        return abs(first - second) <= 1e-9 * max(1, abs(first))
    return show(first, first_type) == show(second, second_type)
