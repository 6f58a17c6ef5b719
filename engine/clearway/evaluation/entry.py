"""Evaluates a study file."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from os import PathLike
from pathlib import Path

from clearway.errors import InputError, did_you_mean
from clearway.evaluation.evaluator import apply_criteria
from clearway.evaluation.functions import LIBRARY
from clearway.evaluation.result import Result
from clearway.rulesets.editions import Edition, find_edition
from clearway.rulesets.ruleset import Criteria, compile_criteria
from clearway.study.study_file import StudyFile, read_study

PathName = str | PathLike[str]


def evaluate(
    study: PathName,
    ruleset: PathName | None = None,
    *,
    terrain: Sequence[PathName] | None = None,
    obstacles: Sequence[PathName] | None = None,
) -> Result:
    """Evaluate a study file. Raises InputError where the study, its data or the rules cannot be used.

    `ruleset` is an id, a short name or a folder. It, `terrain` and `obstacles` replace what the study gives.
    """
    return Evaluation(ruleset, _paths(terrain), _paths(obstacles)).of(Path(study))


@dataclass
class Evaluation:
    """Evaluates any number of studies with the same options, and compiles each ruleset once."""

    ruleset: PathName | None = None
    terrain: list[Path] | None = None
    obstacles: list[Path] | None = None
    _compiled: dict[tuple[object, ...], Criteria] = field(default_factory=dict)

    def criteria(self, file: StudyFile) -> Criteria:
        names = [str(file.document.get(key)) for key in ("ruleset", "fallback")]
        folders = [(file.path.parent / name).resolve() for name in names if (file.path.parent / name).exists()]
        key = (str(file.document.get("kind")), *names, *folders)
        if key not in self._compiled:
            self._compiled[key] = criteria_for(file, self.ruleset)
        return self._compiled[key]

    def of(self, study: Path) -> Result:
        file = StudyFile.open(study)
        criteria = self.criteria(file)
        assert criteria.root
        read = read_study(file, criteria.program.types, criteria.root, self.terrain, self.obstacles)
        return apply_criteria(criteria, read)


def criteria_for(file: StudyFile, ruleset: PathName | None = None) -> Criteria:
    if ruleset is None:
        edition = find_edition(file.stated("ruleset"), file.path.parent)
    else:
        edition = find_edition(ruleset if isinstance(ruleset, str) else Path(ruleset))
    kind = file.stated("kind")
    if kind not in (known := _declared_kinds(edition)):
        hint = did_you_mean(kind, known) or f"The kinds are: {', '.join(known)}."
        raise InputError.at(kind.location, f"{edition.id} knows no kind of study '{kind}'", hint)
    fallback = find_edition(file.stated("fallback"), file.path.parent) if "fallback" in file.document else None
    return compile_criteria(edition, str(kind), LIBRARY, fallback, on_demand=True)


def _declared_kinds(edition: Edition) -> list[str]:
    common = [kind for file in edition.lineage()[0].files for kind in file.kinds]
    return list(dict.fromkeys([*common, *edition.kinds()]))


def _paths(names: Sequence[PathName] | None) -> list[Path] | None:
    if names is None:
        return None
    return [Path(name) for name in ([names] if isinstance(names, str | PathLike) else names)]
