"""Samples the surfaces and flight paths that rules draw. No result rests on these samples."""

from __future__ import annotations

from contextlib import suppress

import numpy as np

from clearway.earth.geodesy import Floats, Position
from clearway.earth.patches import Patches
from clearway.errors import InputError
from clearway.evaluation.evaluator import applying
from clearway.evaluation.result import Result, Subject
from clearway.language import spans
from clearway.language.absence import Absent
from clearway.language.rules import Rule
from clearway.language.runtime import Frame, Run, Step
from clearway.obstacles.obstacle import Candidates


class Sampler:
    """It starts from a result's working, and leaves that as it is."""

    def __init__(self, result: Result) -> None:
        self._run = Run(result.run.world)
        self._run.steps, self._run.calls = dict(result.run.steps), dict(result.run.calls)

    def elevations(self, subject: Subject, rule: Rule, points: Floats) -> Floats:
        """Metres at rows of (longitude, latitude): the lower end of a bound, and NaN where the rule has no value."""
        level = np.zeros(len(points))
        every = Candidates("terrain", Patches.points(points), level, level, points)
        found = self._at(subject, rule, (every,) if rule.parameter_types else ())
        if found is None and rule.parameter_types:  # not every rule can take many places at once
            each = (
                self._at(subject, rule, (Position(latitude, longitude),)) for longitude, latitude in points.tolist()
            )
            found = np.array([np.nan if one is None else one for one in each])
        heights = level + (np.nan if found is None else found)
        return np.where(np.isfinite(heights), heights, np.nan)

    def _at(self, subject: Subject, rule: Rule, arguments: tuple[object, ...]) -> Floats | None:
        frame = Frame(self._run, subject.record, Step(rule, subject.record, ()), {})
        with suppress(Absent, InputError), applying(rule, self._run):
            return np.asarray(spans.ends(rule.call(frame, subject.record, arguments))[0])
        return None
