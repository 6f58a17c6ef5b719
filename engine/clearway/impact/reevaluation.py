"""Evaluates a study again with one more obstacle, and repeats only the steps that it can change."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from typing import Any

from clearway.earth.shapes import Shape
from clearway.evaluation.result import Result
from clearway.language import spans
from clearway.language.runtime import Run, Step, StepKey
from clearway.obstacles.obstacle import Candidates
from clearway.obstacles.obstacle_set import ObstacleSet
from clearway.obstacles.search import Score, Search
from clearway.obstacles.surroundings import Look, Surroundings


class Dependents:
    """For each step of a result, the steps that rest on it."""

    def __init__(self, result: Result) -> None:
        self._parents: dict[Step, list[Step]] = defaultdict(list)
        for step in result.run.steps.values():
            for child in step.children:
                self._parents[child].append(step)

    def of(self, steps: Iterable[Step]) -> dict[Step, None]:
        """The steps themselves, then all that rest on them."""
        found = dict.fromkeys(steps)
        waiting = list(found)
        while waiting:
            for parent in self._parents.get(waiting.pop(), ()):
                if parent not in found:
                    found[parent] = None
                    waiting.append(parent)
        return found


@dataclass(frozen=True)
class _WithProposal(Surroundings):
    before: Surroundings | None = None
    proposal: Candidates | None = None
    reaches: frozenset[Shape] = frozenset()  # the areas, of those searched before, that it stands in
    # For a step whose inputs are as they were, its earlier searches: only the proposal is left to try.
    unchanged: dict[StepKey, list[Look]] = field(default_factory=dict)

    def listed_in(self, area: Shape) -> list[Candidates]:
        assert self.before and self.proposal
        touching = area.may_touch(self.proposal.patches)
        return [*self.before.listed_in(area), *([self.proposal.take(touching)] if touching.any() else [])]

    def go_through(self, by: Any, area: Shape) -> list[Candidates]:
        self.unchanged.pop(by.key, None)
        return self.listed_in(area)

    def search(self, by: Any, area: Shape, score: Score, listed: bool, terrain: bool) -> Search:
        assert self.proposal
        earlier = self.unchanged.get(by.key)
        look = earlier.pop(0) if earlier else None
        if look is None or look.search is None or (look.area, look.listed) != (area, listed):
            self.unchanged.pop(by.key, None)
            return super().search(by, area, score, listed, terrain)
        search = replace(look.search, score=score)
        if listed and area in self.reaches:
            alone = len(self.proposal) == 1
            search.through(self.proposal.take(slice(None) if alone else area.may_touch(self.proposal.patches)))
        if search.found != look.search.found:
            del self.unchanged[by.key]  # its next search may rest on this one
        return search


class Rerun(Run):
    """`touched` are the steps that looked where the proposal stands, and `exposed` those and all that rest on them."""

    def __init__(
        self,
        result: Result,
        listing: ObstacleSet,
        proposal: Candidates,
        reaches: frozenset[Shape],
        touched: dict[Step, None],
        exposed: dict[Step, None],
    ) -> None:
        before = result.study.surroundings
        super().__init__(_WithProposal(before.terrain, listing, {}, before, proposal, reaches))
        self.calls = result.run.calls
        self._earlier, self._touched, self._exposed = result.run.steps, touched, exposed
        self._verifying: set[Step] = set()

    def recall(self, key: StepKey) -> Step | None:
        if step := self.steps.get(key):
            return step
        earlier = self._earlier.get(key)
        if earlier is None or earlier not in self._exposed or earlier in self._verifying:
            return earlier
        self._verifying.add(earlier)
        try:
            # In the order in which they were used, so that none is tried that the step would no longer need.
            if any(self.differs(child) for child in earlier.children if child in self._exposed):
                return None
        finally:
            self._verifying.remove(earlier)
        if earlier in self._touched:
            self.world.unchanged[key] = list(self.world.before.looks[earlier])
            return None
        self.steps[key] = earlier
        return earlier

    def again(self, earlier: Step) -> Step:
        return earlier.rule.step(self, earlier.record, earlier.arguments)

    def differs(self, earlier: Step) -> bool:
        if earlier.key in self.steps and not self.steps[earlier.key].finished:
            return True
        now = self.again(earlier)
        return now is not earlier and outcome(now) != outcome(earlier)


def outcome(step: Step) -> tuple[Any, ...]:
    """All of a step that those resting on it can see."""
    return _comparable(step.value), type(step.absence), tuple(step.shortfalls)


def _comparable(value: Any) -> Any:
    if isinstance(value, tuple):
        return tuple(map(_comparable, value))
    if isinstance(value, spans.Maybe):
        return "undecided"
    return ("from", *spans.ends(value)) if isinstance(value, spans.Span) else value
