"""Tries proposed obstacles, one at a time and at any elevation, against one evaluated study."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from clearway.earth.shapes import Shape
from clearway.evaluation.evaluator import apply_criteria, applying
from clearway.evaluation.result import Result, Value
from clearway.impact.effects import Effect, effects, figure, minima_of
from clearway.impact.reevaluation import Dependents, Rerun
from clearway.language.runtime import Step
from clearway.obstacles.obstacle import Candidates
from clearway.obstacles.obstacle_set import ObstacleSet
from clearway.obstacles.surroundings import patches_of
from clearway.obstacles.tiles import Indices


@dataclass(frozen=True)
class _Exposure:
    """What rests on the ground at one spot."""

    touched: dict[Step, None]
    exposed: dict[Step, None]
    minima: list[Step]
    others: list[Step]  # checks, and whatever decides which subjects and rules there are


class Trials:
    def __init__(self, result: Result, proposed: ObstacleSet) -> None:
        self.result = result
        surroundings = result.study.surroundings
        self._first_row = len(surroundings.listing)
        self._listing = ObstacleSet.joined([surroundings.listing, proposed])
        self._dependents = Dependents(result)
        self._minima = minima_of(result.criteria)
        self._exposures: dict[frozenset[Shape], _Exposure] = {}
        self._lookers: dict[Shape, list[Step]] = {}
        for step, looks in surroundings.looks.items():
            for look in (look for look in looks if look.listed):
                self._lookers.setdefault(look.area, []).append(step)
        patches = patches_of(proposed, np.arange(len(proposed)))
        self._holds = {area: area.may_touch(patches) for area in self._lookers}
        rules = list(result.criteria.program.every_rule())
        self._deciding = {
            *(rule for rule in rules if rule.definition.subjects or rule is rule.module.condition),
            *(rule for rule in rules if rule.definition.level not in (None, "should")),
            *(rule.items for rule in rules if rule.items and rule.definition.level != "should"),
        }

    def reaches(self, rows: Indices) -> frozenset[Shape]:
        """The searched areas that the obstacle with these rows stands in."""
        return frozenset(area for area, holds in self._holds.items() if holds[rows].any())

    def changes_anything(self, rows: Indices, elevation: float) -> bool:
        run, exposure = self._rerun(rows, elevation)
        if any(figure(Value(self._again(run, step))) != figure(Value(step)) for step in exposure.minima):
            return True
        return self._may_differ(run, exposure.others) and bool(self._effects(run))

    def effects(self, rows: Indices, elevation: float) -> list[Effect]:
        run, exposure = self._rerun(rows, elevation)
        return self._effects(run) if self._may_differ(run, [*exposure.minima, *exposure.others]) else []

    def _effects(self, run: Rerun) -> list[Effect]:
        result = self.result
        return list(effects(result, apply_criteria(result.criteria, result.study, run), self._minima))

    def _again(self, run: Rerun, step: Step) -> Step:
        with applying(step.rule, run):
            return run.again(step)

    def _may_differ(self, run: Rerun, steps: list[Step]) -> bool:
        for step in steps:
            with applying(step.rule, run):
                if run.differs(step):
                    return True
        return False

    def _rerun(self, rows: Indices, elevation: float) -> tuple[Rerun, _Exposure]:
        reaches = self.reaches(rows)
        if reaches not in self._exposures:
            touched = dict.fromkeys(step for area in self._lookers if area in reaches for step in self._lookers[area])
            exposed = self._dependents.of(touched)
            minima = [step for step in exposed if step.rule in self._minima]
            others = [step for step in exposed if step.rule in self._deciding]
            self._exposures[reaches] = _Exposure(touched, exposed, minima, others)
        exposure = self._exposures[reaches]
        (proposal,) = Candidates.listed(self._listing, rows + self._first_row)
        rise = elevation - proposal.high.max()
        # Its foot stays on the ground, so its height changes with its top.
        measures = {name: each + (rise if name == "height" else 0) for name, each in proposal.measures.items()}
        top = proposal.high + rise
        proposal = replace(proposal, low=top, high=top, measures=measures)
        return Rerun(self.result, self._listing, proposal, reaches, exposure.touched, exposure.exposed), exposure
