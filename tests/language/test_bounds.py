"""A rule that is run on spans must bound what it gives at every point in them. Searches skip terrain on that."""

import random

import numpy as np
import pytest

from clearway.language import spans
from clearway.language.runtime import Frame, Run, Step
from support.rule_files import compiled, write_ruleset

FORMULAS = [
    *("x + y", "x - y", "x * y", "x / y", "x^2", "x^3", "x^-2", "abs(x)^y", "abs(x)^0.5", "max(x, y) - min(x, 1)"),
    *("round_up(x, 2) + round_nearest(y, 3)", "mod(x, 3)", "clamp(x, -1, y)", "sqrt(abs(x))", "exp(x) + ln(abs(y))"),
    *("sin(x * 40 deg)", "cos(x * 40 deg)", "tan(x * 20 deg)", "atan(x) + acos(y / 10)"),
    *("(0 degT + x * 50 deg) - 10 degT", "x if x < y or not y > 2 else -y", "1 if (x > 0) == (y > 0) else 2"),
    *("interpolate(x, [-3, 0, 4], [5, -2, 1])", "settle(z from x by max(z, round_up(z, 2), y))"),
]
BODIES = [{"value": formula} for formula in FORMULAS] + [
    {"cases": [{"when": "x < -2", "value": "y"}, {"when": "y < 1", "value": "x"}, {"value": "20"}]},
    {"table": {"rows_by": "x", "rows": {"below -1": "y", "-1 to 2": "-30", "above 2": "30"}}},
    {"table": {"rows_by": "x", "between": "interpolate and extrapolate", "rows": {"-3": "y", "0": "9", "4": "-1"}}},
]


@pytest.fixture(scope="module")
def rules(tmp_path_factory):
    takes = {"cite": "1", "takes": {"x": "number", "y": "number"}}
    written = {f"r{number}(x, y)": takes | body for number, body in enumerate(BODIES)}
    folder = write_ruleset(tmp_path_factory.mktemp("bounds") / "own", {"a.yaml": {"rules": written}})
    return compiled(folder).program.modules["a"].rules


@pytest.mark.parametrize("number", range(len(BODIES)))
def test_spans_hold_every_point(number, rules):
    rule, chance = rules[f"r{number}"], random.Random(number)
    frame = Frame(Run(), None, Step(rule, None, ()), {})
    x, y = (np.array([sorted(chance.uniform(-9, 9) for _ in "lmh") for _ in range(60)]) for _ in "xy")
    with np.errstate(all="ignore"):
        together = rule.call(frame, None, tuple(spans.Span(each[:, 0], each[:, 2]) for each in (x, y)))
        for row, (xs, ys) in enumerate(zip(x.tolist(), y.tolist(), strict=True)):
            alone = spans.ends(rule.call(frame, None, (spans.Span(xs[0], xs[2]), spans.Span(ys[0], ys[2]))))
            for low, high in (alone, [end[row] for end in spans.ends(together)]):
                assert all(low - 1e-6 <= rule.call(frame, None, (a, b)) <= high + 1e-6 for a in xs for b in ys)
