"""Which rules do any work: those that evaluating a study can apply, and calculators that have an example."""

from __future__ import annotations

from clearway.language.rules import Rule
from clearway.language.types import RecordType
from clearway.rulesets.ruleset import Criteria
from clearway.study.record_layout import item_record


def used_rules(criteria: Criteria) -> set[Rule]:
    subjects = _subject_types(criteria)
    waiting = [rule for rule in criteria.program.every_rule() if _is_tested_calculator(rule)]
    for module in criteria.program.modules.values():
        if module.subject in subjects:
            waiting += module.checks.values()
            waiting += (rule for rule in module.rules.values() if is_applied_by_itself(rule))
    used: set[Rule] = set()
    while waiting:
        if (rule := waiting.pop()) not in used:
            used.add(rule)
            waiting += rule.uses
            waiting += (module.condition for module in (rule.module, *rule.module.gives_way_to) if module.condition)
    return used


def is_applied_by_itself(rule: Rule) -> bool:
    written = rule.definition
    return bool(written.level or written.report or written.subjects or written.draw)


def _is_tested_calculator(rule: Rule) -> bool:
    return bool(rule.definition.calculator and rule.definition.examples)


def _subject_types(criteria: Criteria) -> set[RecordType]:
    """The records that a study holds, and those that rules make into subjects."""
    found: set[RecordType] = set()
    waiting = [criteria.root]
    while waiting:
        if (type := waiting.pop()) and type not in found:
            found.add(type)
            waiting += map(item_record, type.fields.values())
            for module in criteria.program.modules.values():
                makers = [rule for rule in module.rules.values() if rule.definition.subjects and module.subject is type]
                made = [getattr(rule.type, "item", rule.type) for rule in makers]
                waiting += (each for each in made if isinstance(each, RecordType))
    return found
