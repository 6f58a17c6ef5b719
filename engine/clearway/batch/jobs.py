"""The work that a batch hands out. All that goes to and from a worker is plain data."""

from __future__ import annotations

import threading
import time
from dataclasses import asdict, dataclass, field, replace
from pathlib import Path
from typing import Any

from clearway.batch import receipts
from clearway.errors import InputError, Problem
from clearway.evaluation.entry import Evaluation
from clearway.evaluation.result import Result
from clearway.evaluation.status import Status
from clearway.impact.assessment import Proposal, assess, proposals_in
from clearway.obstacles.obstacle_set import ObstacleSet
from clearway.reporting.package import write_report

# Areas and tiles are shared within a process, and GEOS cannot use one from two of a Dask worker's threads.
_ONE_AT_A_TIME = threading.Lock()
_evaluations: dict[str, Evaluation] = {}


@dataclass(frozen=True)
class Options:
    run: str  # names this run, so that a long-lived worker does not keep the rules of an earlier one
    ruleset: Path | None
    terrain: list[Path] | None
    obstacles: list[Path] | None

    def evaluation(self) -> Evaluation:
        if self.run not in _evaluations:
            _evaluations.clear()
            _evaluations[self.run] = Evaluation(self.ruleset, self.terrain, self.obstacles)
        return _evaluations[self.run]


@dataclass
class Outcome:
    """One study's. Without a status, it could not be used."""

    file: str
    name: str = ""
    kind: str = ""
    ruleset: str = ""
    status: str | None = None
    counts: dict[str, int] = field(default_factory=dict)
    document: dict[str, Any] | None = None
    problems: tuple[Problem, ...] = ()
    kept: dict[str, str] = field(default_factory=dict)  # the user's files that were in the report's way
    unchanged: bool = False


def outcome_of(study: Path, result: Result, with_document: bool) -> Outcome:
    statuses = [check.status for subject in result.subjects for check in subject.checks]
    counts = {str(status): statuses.count(status) for status in Status if status in statuses}
    kind, ruleset = str(result.criteria.kind), result.criteria.edition.id
    document = result.to_json() if with_document else None
    return Outcome(str(study), result.name, kind, ruleset, str(result.status), counts, document)


def evaluate_one(job: tuple[Options, Path, Path | None]) -> Outcome:
    options, study, folder = job
    stated = repr((study, options.ruleset, options.terrain, options.obstacles))
    if folder and (earlier := receipts.earlier_outcome(folder, stated)):
        return replace(Outcome(**earlier), problems=(), unchanged=True)
    started = time.time()
    try:
        with _ONE_AT_A_TIME:
            result = options.evaluation().of(study)
            outcome = outcome_of(study, result, with_document=True)
            if folder:
                receipts.forget(folder)
                kept = write_report(result, folder)
                receipts.write_receipt(folder, result, stated, started, asdict(outcome))
                outcome.kept = {name: str(path) for name, path in kept.items()}
    except Exception as error:
        return _unusable(study, error)
    return outcome


def assess_some(job: tuple[Options, list[Path], ObstacleSet]) -> tuple[list[Outcome], list[Proposal]]:
    """Several studies at once, since the limit that one sets saves work in the next."""
    options, studies, proposed = job
    outcomes, proposals = [], proposals_in(proposed)
    for study in studies:
        try:
            with _ONE_AT_A_TIME:
                result = options.evaluation().of(study)
                assess(result, proposed, proposals)
            outcomes.append(outcome_of(study, result, with_document=False))
        except Exception as error:
            outcomes.append(_unusable(study, error))
    return outcomes, proposals


def _unusable(study: Path, error: Exception) -> Outcome:
    """Whatever stops one study must not stop the rest."""
    if isinstance(error, InputError):
        return Outcome(str(study), problems=error.problems)
    if isinstance(error, OSError):
        cause = f"{error.filename or study}: {error.strerror or error}"
    else:
        cause = f"{study}: Clearway failed on this study ({error!r}). Evaluate it alone to see where."
    return Outcome(str(study), problems=(Problem(cause),))
