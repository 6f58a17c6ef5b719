"""For each proposed obstacle: what it changes in any study, and how high it could be without changing anything."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from clearway.earth.geodesy import Position
from clearway.evaluation.result import Finding, Result, Value
from clearway.evaluation.status import Status
from clearway.impact.effects import Effect
from clearway.impact.trials import Trials
from clearway.language.units import FOOT
from clearway.obstacles.obstacle_set import ObstacleSet
from clearway.obstacles.tiles import Indices

# Feet. Nothing stands outside these, so an obstacle that changes nothing at the upper one has no limit.
LOWEST, HIGHEST = -2000, 40_000


@dataclass
class Proposal:
    id: str
    position: Position
    elevation: float  # feet
    rows: Indices
    effects: list[Effect] = field(default_factory=list)
    harmless: int | None = None  # feet; None where no study limits it
    limited_by: Effect | None = None  # what one more foot would change
    unsure_in: list[str] = field(default_factory=list)  # studies that may reach it, and are incomplete or not assessed

    def merged(self, other: Proposal) -> Proposal:
        """With what other studies found for the same obstacle."""
        limits = [each for each in (self, other) if each.harmless is not None]
        lower = min(limits, key=lambda each: each.harmless or 0, default=self)
        return replace(lower, effects=self.effects + other.effects, unsure_in=self.unsure_in + other.unsure_in)

    def to_json(self) -> dict[str, Any]:
        return {
            "id": self.id,
            "latitude": round(self.position.latitude, 8),
            "longitude": round(self.position.longitude, 8),
            "elevation": round(self.elevation, 2),
            "highest_harmless_elevation": self.harmless,
            "limited_by": self.limited_by and _effect_json(self.limited_by),
            "effects": [_effect_json(effect) for effect in self.effects],
            "unsure_in": self.unsure_in,
        }


def _effect_json(effect: Effect) -> dict[str, Any]:
    return {
        **{name: getattr(effect, name) for name in ("study", "kind", "subject", "rule", "cite")},
        "from": effect.before,
        "to": effect.after,
        **({"unit": effect.unit} if effect.unit else {}),
        **({"is_bound": True} if effect.is_bound else {}),
        **({"message": effect.message} if effect.message else {}),
    }


def proposals_in(proposed: ObstacleSet) -> list[Proposal]:
    """The boxes that cover one line or area are one proposal."""
    grouped: dict[tuple[Any, ...], list[int]] = {}
    for row, id in enumerate(proposed.id):
        grouped.setdefault((id, None if proposed.half_width[row] else row), []).append(row)
    found = []
    for rows in map(np.array, grouped.values()):
        top = rows[proposed.elevation[rows].argmax()]
        position = Position(float(proposed.latitude[top]), float(proposed.longitude[top]))
        found.append(Proposal(str(proposed.id[top]), position, float(proposed.elevation[top]) / FOOT, rows))
    return found


def assess(result: Result, proposed: ObstacleSet, proposals: Iterable[Proposal]) -> None:
    """Add one study's answer to each proposal. Each is tried alone."""
    trials = Trials(result, proposed)
    parts: list[Finding | Value] = [check for subject in result.subjects for check in subject.checks]
    parts += [value for subject in result.subjects for value in subject.values.values()]
    unfinished = [part for part in parts if part.status in (Status.INCOMPLETE, Status.NOT_ASSESSED)]
    # Unless it has a bound, its area may never have been drawn, so it cannot be told whether the obstacle is in it.
    may_lack_an_area = any(
        part.status is Status.NOT_ASSESSED or part.step is None or part.step.absence for part in unfinished
    )
    for proposal in proposals:
        reached = bool(trials.reaches(proposal.rows))
        if may_lack_an_area or (reached and unfinished):
            proposal.unsure_in.append(result.name)
        if reached:
            _assess_one(trials, proposal)


def _assess_one(trials: Trials, proposal: Proposal) -> None:
    proposal.effects += trials.effects(proposal.rows, proposal.elevation * FOOT)
    # Only a study that sets a lower limit than those before it needs the limit found.
    low, high = LOWEST, HIGHEST if proposal.harmless is None else proposal.harmless
    if not trials.changes_anything(proposal.rows, high * FOOT):
        return
    while high - low > 1:
        middle = (low + high) // 2
        low, high = (low, middle) if trials.changes_anything(proposal.rows, middle * FOOT) else (middle, high)
    proposal.harmless = low
    proposal.limited_by = next(iter(trials.effects(proposal.rows, high * FOOT)), None)
