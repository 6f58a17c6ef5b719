"""Finds rules by name or paragraph, and sets them out for a reader."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from fnmatch import fnmatchcase
from typing import Any

from clearway.authoring.compiled import CompiledRuleset, citations_of
from clearway.authoring.expectations import written
from clearway.authoring.paragraphs import lies_within
from clearway.errors import InputError, did_you_mean
from clearway.language.definitions import Case, Definition
from clearway.language.rules import Rule
from clearway.rulesets.rule_files import is_set
from clearway.rulesets.ruleset import Criteria


@dataclass(frozen=True)
class Entry:
    ruleset: CompiledRuleset
    criteria: Criteria
    rule: Rule

    @property
    def heading(self) -> str:
        parameters = self.rule.definition.parameters
        return f"{self.rule.full_name}({', '.join(parameters)})" if parameters else self.rule.full_name

    @property
    def cite(self) -> str:
        return self.ruleset.cite(self.rule.definition.citation)

    def to_json(self) -> dict[str, Any]:
        rule, definition = self.rule, self.rule.definition
        programs = [each.program for each in self.ruleset.by_kind.values() if self.criteria.kind in (None, each.kind)]
        users = [
            other.full_name
            for program in programs
            for other in program.every_rule()
            if any(used.full_name == rule.full_name for used in other.uses)
        ]
        parts: list[Definition | Case] = [definition, *definition.cases]
        return {
            "rule": rule.full_name,
            "kind": self.criteria.kind,
            "for": rule.module.subject.name if rule.module.subject else None,
            "cite": self.cite,
            "says": definition.says,
            "calculator": definition.calculator,
            "takes": [f"{name}: {type}" for name, type in rule.parameter_types.items()],
            "gives": None if definition.level else str(rule.type),
            "applies_when": _one_line(rule.module.definition.when or "") or None,
            "text": list(text_of(definition)),
            "readings": [part.reading for part in parts if part.reading],
            "assumes": [part.assumes for part in parts if part.assumes],
            "ruleset": definition.ruleset,
            "inherited": definition.ruleset != self.ruleset.edition.id,
            "file": _place(definition),
            "replaces": [f"{each.ruleset} {each.citation.paragraph}" for each in _replaced(definition)],
            "uses": [used.full_name for used in rule.uses],
            "used_by": list(dict.fromkeys(users)),
            "examples": [_example(example) for example in definition.examples],
        }


def entries_of(ruleset: CompiledRuleset) -> list[Entry]:
    return [Entry(ruleset, criteria, rule) for criteria, rule in ruleset.rules() if rule is not rule.module.condition]


def named(entries: list[Entry], name: str) -> list[Entry]:
    """By name, by MODULE.NAME, or by calculator number, of which the last words are enough."""
    number = name.casefold()
    numbered = [(entry, (entry.rule.definition.calculator or "").casefold()) for entry in entries]
    return (
        [entry for entry in entries if name in (entry.rule.name, entry.rule.full_name)]
        or [entry for entry, each in numbered if each and each == number]
        or [entry for entry, each in numbered if each.endswith(f" {number}")]
    )


def matching(entries: list[Entry], wanted: str) -> list[Entry]:
    """Also by module, by paragraph, or by a name with `*` in it."""

    def matches(rule: Rule) -> bool:
        cites = any(lies_within(citation.paragraph, wanted) for citation in citations_of(rule.definition))
        return cites or rule.module.name == wanted or fnmatchcase(rule.name, wanted)

    return named(entries, wanted) or [entry for entry in entries if matches(entry.rule)]


def not_found(ruleset: CompiledRuleset, entries: list[Entry], wanted: str) -> InputError:
    hint = did_you_mean(wanted, [entry.rule.name for entry in entries]) or "`clearway criteria show` lists them."
    return InputError.at(None, f"{ruleset.edition.id} has no rule '{wanted}'", hint)


def text_of(definition: Definition, with_citations: bool = True) -> Iterator[str]:
    """What decides its value, a line at a time."""
    if definition.each:
        yield f"for each {_one_line(definition.each)}"
    if definition.when:
        yield f"only when {_one_line(definition.when)}"
    yield from (f"let {name} = {_one_line(source)}" for name, source in definition.let.items())
    for case in definition.cases:
        lead = (
            f"when {_one_line(case.when)}" if case.when else "otherwise" if definition.cases[1:] else definition.level
        )
        cite = f"  [{case.citation.paragraph}]" if case.citation and with_citations else ""
        yield f"{lead + ': ' if lead else ''}{_one_line(case.value)}{cite}"
    for key, node in (definition.table or {}).items():
        rows = node.items() if key == "rows" else [(key, node)]
        yield from (f"{heading}: {_one_line(written(cells))}" for heading, cells in rows)
    if definition.may_be_waived:
        yield f"may be waived: {_one_line(definition.may_be_waived)}"


def _one_line(text: str) -> str:
    return " ".join(text.split())


def _place(definition: Definition) -> str | None:
    location = definition.name.location
    return f"{location.file}:{location.line}" if location else None


def _replaced(definition: Definition) -> Iterator[Definition]:
    if definition.replaced:
        yield definition.replaced
        yield from _replaced(definition.replaced)


def _example(example: Any) -> str:
    given = f"{written(example['given'])} gives " if "given" in example else ""
    return f"{given}{written(example['expect'])}{' (printed in the document)' if is_set(example, 'printed') else ''}"
