"""Runs a ruleset's examples and test studies together."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from fnmatch import fnmatchcase
from pathlib import Path

from clearway.authoring.compiled import CompiledRuleset
from clearway.authoring.examples import Outcome, is_own, run_example
from clearway.authoring.study_tests import run_study, study_files
from clearway.errors import Problems
from clearway.rulesets.rule_files import is_set


@dataclass
class Proofs:
    outcomes: list[Outcome] = field(default_factory=list)
    problems: Problems = field(default_factory=Problems)  # rules, examples and studies that could not be run
    examples: int = 0
    printed: int = 0  # the examples whose answer the document prints
    studies: int = 0

    @property
    def failures(self) -> list[Outcome]:
        return [outcome for outcome in self.outcomes if not outcome.passed]


def prove(ruleset: CompiledRuleset, only: Sequence[str] = ()) -> Proofs:
    """`only` holds rules, modules, files or folders."""
    proofs = Proofs()
    proofs.problems.found += ruleset.problems
    for criteria, rule in ruleset.rules():
        for example in rule.definition.examples if is_own(rule, criteria) else ():
            if _is_chosen(
                only, example.location.file if example.location else None, rule.name, rule.full_name, rule.module.name
            ):
                with proofs.problems.gathering():
                    proofs.outcomes.append(run_example(criteria, rule, example))
                    proofs.examples += 1
                    proofs.printed += is_set(example, "printed")
    for path in study_files(ruleset.edition):
        if _is_chosen(only, path, path.stem):
            with proofs.problems.gathering():
                outcomes = run_study(ruleset, path)
                proofs.outcomes += outcomes
                proofs.studies += bool(outcomes)
    return proofs


def _is_chosen(only: Sequence[str], file: Path | None, *names: str) -> bool:
    def matches(wanted: str) -> bool:
        if any(fnmatchcase(name, wanted) for name in names):
            return True
        if file is None:
            return False
        is_within = Path(wanted).resolve() in (file.resolve(), *file.resolve().parents)
        return is_within or f"/{Path(wanted).as_posix()}/" in f"/{file.as_posix()}/"

    return not only or any(map(matches, only))
