"""Works out one rule from values given as NAME=VALUE."""

from __future__ import annotations

import json
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from clearway import yaml_text
from clearway.authoring.catalogue import Entry, entries_of, named, not_found
from clearway.authoring.compiled import CompiledRuleset
from clearway.authoring.expectations import NOT_APPLICABLE, shown_in_full
from clearway.authoring.scenes import Scene
from clearway.errors import InputError
from clearway.evaluation.checks import findings
from clearway.evaluation.evaluator import applying
from clearway.evaluation.result import Value
from clearway.evaluation.result_json import plain
from clearway.evaluation.status import Status, worst
from clearway.evaluation.working import Working
from clearway.formats.quantities import parse_unit
from clearway.language.absence import NotApplicable, NotAuthorized
from clearway.language.runtime import Record, Step
from clearway.language.types import ListOf, Quantity, Type
from clearway.yaml_text import Mapping

_COMMAND_LINE = Path("the command line")


@dataclass(frozen=True)
class Calculation:
    entry: Entry
    step: Step | None  # None for a check that does not apply
    type: Type  # in the unit asked for
    status: Status
    answer: str
    message: str
    idle: tuple[str, ...]  # rules that were given a value and not needed

    def to_json(self, depth: int) -> dict[str, Any]:
        step, is_check = self.step, self.entry.rule.definition.level
        is_known = step and not is_check and self.status is Status.PASS
        return {
            "ruleset": {"id": self.entry.ruleset.edition.id, "digest": self.entry.criteria.digest},
            "rule": self.entry.rule.full_name,
            "cite": self.entry.ruleset.cite(step.citation) if step else self.entry.cite,
            **(_measured(step.absence or step.value, self.type) if step and is_known else {"value": None}),
            "text": self.answer,
            "status": str(self.status),
            "message": self.message,
            "working": self._working(Working(step), depth, set()) if step else None,
        }

    def _working(self, working: Working, depth: int, shown: set[Step]) -> dict[str, Any]:
        step, formula = working.step, working.formula
        beneath = working.children if depth and step not in shown else []
        shown.add(step)
        return {
            "rule": working.title,
            "cite": self.entry.ruleset.cite(step.citation),
            "value": working.value,
            **({"formula": formula.written, "filled": formula.filled} if formula else {}),
            "notes": [f"{note.kind}: {note.text}" for note in working.notes],
            "uses": [self._working(child, depth - 1, shown) for child in beneath],
        }


def calculate(
    ruleset: CompiledRuleset, name: str, assignments: Sequence[str], unit: str | None, ground: str | None
) -> Calculation:
    entry = _the_rule(ruleset.sound(), name)
    rule, type = entry.rule, _in_unit(entry.rule.type, unit)
    example = Mapping(given=_given(assignments, entry), **(_given([f"ground={ground}"], entry) if ground else {}))
    scene = Scene(entry.criteria, rule, example, has_ground=bool(ground))
    step: Step | None
    with applying(rule, scene.run):
        if rule.definition.level:
            found = list(findings(rule, scene.record, scene.run))
            status = worst(each.status for each in found)
            found = [each for each in found if each.status is status]
            step, answer = (found[0].step, str(status)) if found else (None, NOT_APPLICABLE)
            message = " ".join(each.message for each in found)
        else:
            step = rule.step(scene.run, scene.record, scene.arguments)
            status, message = _status(step), Value(step).message
            is_bound = step.shortfalls and not step.absence
            answer = "incomplete" if is_bound else shown_in_full(step.absence or step.value, type)
    wanted = _reachable(entry)
    idle = [given for given in example["given"] if _is_idle(given, scene, wanted)]
    return Calculation(entry, step, type, status, answer, message, tuple(idle))


def _reachable(entry: Entry) -> set[str]:
    found, waiting = set(), [entry.rule]
    while waiting:
        if (rule := waiting.pop()).full_name not in found:
            found.add(rule.full_name)
            waiting += [*rule.uses, *filter(None, [rule.module.condition])]
    return found


def _is_idle(given: str, scene: Scene, wanted: set[str]) -> bool:
    rules = {full_name for full_name in scene.run.given if given in (full_name, full_name.partition(".")[2])}
    return bool(rules) and not rules & wanted


def _status(step: Step) -> Status:
    if isinstance(step.absence, NotAuthorized):
        return Status.FAIL
    return Status.PASS if isinstance(step.absence, NotApplicable) and not step.shortfalls else Value(step).status


def _the_rule(ruleset: CompiledRuleset, name: str) -> Entry:
    entries = entries_of(ruleset)
    if not (found := named(entries, name)):
        raise not_found(ruleset, entries, name)
    if all(entry.rule.definition.calculator and entry.rule.name != name for entry in found):
        # A number means the formula where the document prints it, not where another module applies it again.
        found = [entry for entry in found if entry.rule.definition.examples] or found
    if len(found) > 1:
        choices = [f"{e.rule.full_name}{f' --kind {e.criteria.kind}' if e.criteria.kind else ''}" for e in found]
        raise InputError.at(None, f"more than one rule is '{name}'", f"Write one of: {', '.join(choices)}.")
    return found[0]


def _in_unit(type: Type, unit: str | None) -> Type:
    if unit is None:
        return type
    if isinstance(type, ListOf):
        return ListOf(_in_unit(type.item, unit))
    if not isinstance(type, Quantity):
        raise InputError.at(None, f"the answer is {type}, which has no unit")
    try:
        return Quantity(parse_unit(unit, type.unit))
    except ValueError as error:
        raise InputError.at(None, str(error)) from None


def _given(assignments: Sequence[str], entry: Entry) -> Mapping:
    """A dot reaches into a record, unless it joins a module to its rule."""
    rules = {rule.full_name for rule in entry.criteria.program.every_rule()}
    given = Mapping()
    for assignment in assignments:
        path, equals, text = (part.strip() for part in assignment.partition("="))
        if not equals or not all(name.isidentifier() for name in path.split(".")):
            hint = 'Put quotes round one that holds a space: "altitude=2000 ft".'
            raise InputError.at(None, f"'{assignment}' is not written NAME=VALUE", hint)
        quoted = text if text.startswith(("[", "{")) else json.dumps(text, ensure_ascii=False)
        line = yaml_text.parse(f"{path}: {quoted}", _COMMAND_LINE)
        assert isinstance(line, Mapping)
        *outer, name = map(line.key(path).part, [path] if path in rules else path.split("."))
        owner = given
        for each in outer:
            owner = owner.setdefault(each, Mapping())
            if not isinstance(owner, Mapping):
                raise InputError.at(None, f"'{each}' is given twice")
        if name in owner:
            raise InputError.at(None, f"'{path}' is given twice")
        owner[name] = line[path]
    return given


def _measured(value: Any, type: Type) -> dict[str, Any]:
    if isinstance(value, Record) and value.made_by:
        return {"value": {name: _measured(each, value.type.fields[name].type) for name, each in value.values.items()}}
    item = getattr(type, "item", type)
    unit = {"unit": str(item.unit)} if isinstance(item, Quantity) and item.unit.powers else {}
    return {"value": plain(value, type), **unit}
