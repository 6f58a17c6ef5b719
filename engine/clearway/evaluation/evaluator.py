"""Applies compiled criteria to the records of a study. It knows no kind of study and no criteria."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from itertools import groupby, product

import numpy as np

from clearway.call_stack import with_room
from clearway.errors import InputError
from clearway.evaluation.checks import findings, waived
from clearway.evaluation.data_remarks import data_remarks
from clearway.evaluation.result import Finding, Result, Subject, Value, status_of_bound, why_incomplete
from clearway.evaluation.status import Status
from clearway.language.absence import Absent, Fault, NotApplicable, NotAssessed, Undecided
from clearway.language.definitions import Citation
from clearway.language.rules import Module, Rule
from clearway.language.runtime import Frame, Record, Run, Step
from clearway.limits import MOST_SUBJECTS
from clearway.rulesets.map_roles import HEIGHT_ROLES
from clearway.rulesets.ruleset import Criteria
from clearway.study.record_layout import item_record, parts_of
from clearway.study.study_file import Study

# One rule runs quicker on many records in a row. With more than these, their terrain might not stay in memory.
_SIDE_BY_SIDE = 32


def apply_criteria(criteria: Criteria, study: Study, run: Run | None = None) -> Result:
    """A `run` is given to evaluate the same study again, and the remarks on its inputs are then not repeated."""
    evaluator = _Evaluator(criteria, study, run or Run(study.surroundings))
    with np.errstate(all="ignore"):
        with_room(evaluator.visit_all)
    return Result(study, criteria, evaluator.subjects, evaluator.run, [] if run else list(evaluator.remarks()))


@contextmanager
def applying(rule: Rule, run: Run) -> Iterator[None]:
    """Gives one top-level rule its own allowance of work, and reports at that rule what goes over it."""
    with np.errstate(all="ignore"), _Allowance(rule, run):
        yield


class _Allowance:
    def __init__(self, rule: Rule, run: Run) -> None:
        self._rule = rule
        run.work = 0

    def __enter__(self) -> None:
        pass

    def __exit__(self, _: object, fault: BaseException | None, __: object) -> None:
        if isinstance(fault, (Fault, RecursionError)):
            reason = str(fault) if isinstance(fault, Fault) else "rules call each other too deeply"
            raise InputError.at(self._rule.definition.name.location, reason) from None


class _Evaluator:
    def __init__(self, criteria: Criteria, study: Study, run: Run) -> None:
        self.criteria, self.study, self.run = criteria, study, run
        self.subjects: list[Subject] = []
        self._visited: set[Record] = set()
        self._unused_waivers: list[Record] = list(study.header.values.get("waivers", ()))

    def visit_all(self) -> None:
        for _, group in groupby((*parts_of(self.study.root), self.study.root), lambda record: record.type):
            alike = list(group)
            for start in range(0, len(alike), _SIDE_BY_SIDE):
                self._visit(alike[start : start + _SIDE_BY_SIDE])

    def _visit(self, alike: list[Record]) -> None:
        subjects = [Subject(record, {}, []) for record in alike if record not in self._visited]
        self._visited.update(alike)
        for module in self.criteria.program.modules.values() if subjects else ():
            if module.subject is alike[0].type:
                self._apply(module, [subject for subject in subjects if self._applies(module, subject)])
        for subject in subjects:
            record, made = subject.record, subject.made
            if record is self.study.root and not (self.subjects or made or subject.values or subject.checks):
                subject.checks.append(self._nothing_applies())
            for part in made:
                self._visit([part])
            if subject.values or subject.checks:
                subject.checks[:] = [self._with_waiver(finding, record) for finding in subject.checks]
                self.subjects.append(subject)

    def _applies(self, module: Module, subject: Subject) -> bool:
        rule = module.condition or next((other.condition for other in module.gives_way_to if other.condition), None)
        if rule is None:
            return not module.gives_way_to
        step = Step(rule, subject.record, ())
        try:
            with _Allowance(rule, self.run):
                if module.applies(Frame(self.run, subject.record, step, {}), subject.record):
                    return True
            if step.shortfalls:  # the missing data might have made it apply
                raise Undecided
            return False
        except Absent as absence:
            step.absence = absence
            if module.checks or any(
                each.definition.report or each.definition.subjects for each in module.rules.values()
            ):
                subject.checks.append(_unsettled(module.name, step))
            return False

    def _apply(self, module: Module, subjects: list[Subject]) -> None:
        for rule, subject in product(module.shown, subjects):
            if not self._is_displaced(rule, subject.record):
                self._show(rule, subject)
        for check, subject in product(module.checks.values(), subjects):
            if not self._is_displaced(check, subject.record):
                with _Allowance(check, self.run):
                    subject.checks.extend(findings(check, subject.record, self.run))

    def _show(self, rule: Rule, subject: Subject) -> None:
        """Add to the subject what the rule reports, draws or makes."""
        if rule.definition.draw in HEIGHT_ROLES:
            subject.heights.append(rule)
            if not rule.definition.report:
                return
        with _Allowance(rule, self.run):
            step = rule.step(self.run, subject.record)
            if len(self._visited) > MOST_SUBJECTS:
                raise Fault(f"the rules make more than {MOST_SUBJECTS:,} subjects")
        if isinstance(step.absence, NotApplicable) and not step.shortfalls:
            return
        if rule.definition.report:
            subject.values[rule.full_name if rule.name in subject.values else rule.name] = Value(step)
        elif rule.definition.draw:
            subject.drawn.append(Value(step))
        if rule.definition.subjects and (step.absence or step.shortfalls):
            subject.checks.append(_unsettled(rule.name, step))
        if rule.definition.subjects and not step.absence:
            subject.made.extend(step.value if isinstance(step.value, tuple) else [step.value])

    def _is_displaced(self, rule: Rule, record: Record) -> bool:
        """Whether the ruleset and its fallback both have it, and the other's counts. In doubt, both do."""
        if rule.is_withdrawn or not rule.yields_to:
            return rule.is_withdrawn
        with _Allowance(rule, self.run), suppress(Absent):
            frame = Frame(self.run, record, Step(rule, record, ()), {})
            return any(module.applies(frame, record) for module in rule.yields_to)
        return False

    def _nothing_applies(self) -> Finding:
        edition, root = self.criteria.edition, self.study.root
        parts = [each.name for each in root.type.fields.values() if each.required and item_record(each)]
        if empty := [name for name in parts if root.values.get(name) == ()]:
            message = f"The study lists no {' and no '.join(empty)}, so there is nothing to assess."
            return Finding("parts_are_listed", Citation("", edition.id), "must", Status.INCOMPLETE, message)
        message = f"{edition.id} has no criteria that apply to this {self.criteria.kind} study."
        return Finding("criteria_exist", Citation("", edition.id), "must", Status.NOT_ASSESSED, message)

    def _with_waiver(self, finding: Finding, record: Record) -> Finding:
        for waiver in self.study.header.values.get("waivers", ()):
            if (
                waiver.values["check"] == finding.rule
                and waiver.values.get("subject", self.study.root.name) == record.name
            ):
                if finding.status is not Status.PASS and waiver in self._unused_waivers:
                    self._unused_waivers.remove(waiver)
                return waived(finding, waiver, self.run)
        return finding

    def remarks(self) -> Iterator[str]:
        if not self.study.obstacle_files:
            yield "Terrain only: the study lists no obstacle files."
        yield from data_remarks(self.study)
        for source in self.study.surroundings.terrain.sources:
            yield from source.notes
            if source.coarse_accepted:
                yield f"The study accepts the terrain in {source.path.name} even if coarse: {source.coarse_accepted}"
        if not self.study.surroundings.terrain.sea.is_empty:
            yield "Where the study declares sea, the surface is taken at sea level unless the terrain is higher."
        for waiver in self._unused_waivers:
            subject = waiver.values.get("subject", "the study")
            yield f"The waiver of {waiver.values['check']} for {subject} matches no finding under this ruleset."


def _unsettled(name: str, step: Step) -> Finding:
    """Where it cannot be told which rules apply, that must not look like a pass."""
    if step.absence:
        status = Status.NOT_ASSESSED if isinstance(step.absence, NotAssessed) else Status.INCOMPLETE
    else:
        status = status_of_bound(step)
    return Finding(name, step.citation, "must", status, why_incomplete(step), step)
