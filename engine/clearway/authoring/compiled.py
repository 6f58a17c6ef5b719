"""A ruleset compiled for each of its kinds of study, as the authoring tools see it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from clearway.errors import InputError, Location, Problem, Problems, did_you_mean
from clearway.evaluation.entry import Evaluation
from clearway.evaluation.functions import LIBRARY
from clearway.language.definitions import Citation, Definition
from clearway.language.rules import Rule
from clearway.rulesets.editions import Edition, find_edition, shipped_folders
from clearway.rulesets.ruleset import Criteria, compile_criteria


@dataclass(frozen=True)
class CompiledRuleset:
    edition: Edition
    only_kind: str | None
    by_kind: dict[str | None, Criteria]  # the kinds that compile; None holds the general rules
    problems: tuple[Problem, ...]  # why the others do not

    @classmethod
    def of(cls, edition: Edition, only_kind: str | None = None) -> CompiledRuleset:
        problems = Problems()
        by_kind: dict[str | None, Criteria] = {}
        with problems.gathering():
            kinds = [kind for kind in edition.kinds() if only_kind in (None, kind)]
            for kind in kinds if only_kind else [None, *kinds]:
                with problems.gathering():
                    by_kind[kind] = compile_criteria(edition, kind, LIBRARY)
        return cls(edition, only_kind, by_kind, tuple(dict.fromkeys(problems.found)))

    @cached_property
    def with_fallbacks(self) -> Evaluation:
        """Compiles it once for each fallback that a test study names."""
        return Evaluation(self.edition.folder)

    def sound(self) -> CompiledRuleset:
        if self.problems:
            raise InputError(*self.problems)
        return self

    def rules(self) -> Iterator[tuple[Criteria, Rule]]:
        """Every rule and check. A general rule comes once, and not again with each kind."""
        layers = self.edition.lineage() if self.by_kind else ()
        general = {file.path for layer in layers for file in layer.files if not file.kinds}
        seen: set[tuple[str, Location | None, str]] = set()
        for criteria in self.by_kind.values():
            for rule in criteria.program.every_rule():
                place = rule.definition.name.location
                if (key := (rule.full_name, place, rule.definition.ruleset)) not in seen:
                    yield criteria, rule
                if place and place.file in general:
                    seen.add(key)

    def cite(self, citation: Citation) -> str:
        """A paragraph, with its ruleset where that is another."""
        own = citation.ruleset == self.edition.id or not citation.paragraph
        return citation.paragraph if own else f"{citation.paragraph} ({citation.ruleset})"


def editions_named(names: Sequence[str], kind: str | None = None) -> list[Edition]:
    """All the shipped ones where none is named. With a kind, those that have criteria for it."""
    editions = [find_edition(name) for name in names or shipped_folders()]
    if kind is None:
        return editions
    if having := [edition for edition in editions if kind in edition.kinds()]:
        return having
    known = sorted({each for edition in editions for each in edition.kinds()})
    hint = did_you_mean(kind, known) or f"The kinds are: {', '.join(known) or 'none'}."
    raise InputError.at(None, f"there are no criteria for the kind of study '{kind}'", hint)


def citations_of(definition: Definition) -> list[Citation]:
    cases = [case.citation for case in definition.cases if case.citation]
    return list(dict.fromkeys([definition.citation, *cases, *definition.applied_by]))


def yaml_files(folder: Path) -> list[Path]:
    return sorted(path for path in folder.glob("*") if path.suffix.lower() in (".yaml", ".yml") and path.name[0] != ".")
