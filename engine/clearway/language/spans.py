"""Arithmetic on numbers that are only known to lie between two ends.

One mechanism serves three needs. A rule about an obstacle runs over arrays of them at once. Run over a block of
terrain, it bounds every post in the block. And a value that rests on missing data is a span with one open end.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from functools import reduce
from typing import Any

import numpy as np

from clearway.language.absence import Fault, Undecided

# Far below any real difference, and far above the noise of converting between units.
TOLERANCE = 1e-8
_ROUNDING_TOLERANCE = 1e-9


class Uncertain:
    """A value that is not one plain value."""

    __slots__ = ()

    @property
    def varies(self) -> bool:
        """Whether it stands for many obstacles at once."""
        return True


_MAY_BE_UNCERTAIN = (Uncertain, tuple)


class Span(Uncertain):
    """Numbers, or arrays of them, from `low` to `high`. Where `low is high` they are exact."""

    __slots__ = ("high", "low")

    def __init__(self, low: Any, high: Any) -> None:
        self.low, self.high = low, high

    @property
    def varies(self) -> bool:
        return bool(getattr(self.low, "ndim", 0) or getattr(self.high, "ndim", 0))


class Maybe(Uncertain):
    """Truth that holds throughout (`sure`), or at least somewhere (`possible`)."""

    __slots__ = ("possible", "sure")

    def __init__(self, sure: Any, possible: Any) -> None:
        self.sure, self.possible = sure, possible

    @property
    def varies(self) -> bool:
        return bool(np.ndim(self.sure) or np.ndim(self.possible))


def ends(value: Any) -> tuple[Any, Any]:
    return (value.low, value.high) if isinstance(value, Span) else (value, value)


def truths(value: Any) -> tuple[Any, Any]:
    return (value.sure, value.possible) if isinstance(value, Maybe) else (value, value)


def span(low: Any, high: Any) -> Any:
    if isinstance(low, np.ndarray) or isinstance(high, np.ndarray):
        return Span(low, high)
    return float(low) if low == high else Span(float(low), float(high))


def maybe(sure: Any, possible: Any) -> Any:
    """Plain truth where all agree, so that conditionals stay lazy."""
    if np.all(sure):
        return True
    return Maybe(sure, possible) if np.any(possible) else False


def rising(function: Callable[..., Any], *values: Any) -> Any:
    """Apply a function that never falls when an argument rises."""
    lows, highs, is_exact = [], [], True
    for value in values:
        low, high = ends(value)
        lows.append(low)
        highs.append(high)
        is_exact &= low is high
    low = function(*lows)
    return span(low, low if is_exact else function(*highs))


def negative(value: Any) -> Any:
    if not isinstance(value, Span):
        return -value
    low = -value.high
    return Span(low, low if value.low is value.high else -value.low)


def add(left: Any, right: Any) -> Any:
    return rising(np.add, left, right) if isinstance(left, Span) or isinstance(right, Span) else left + right


def subtract(left: Any, right: Any) -> Any:
    return add(left, negative(right))


def multiply(left: Any, right: Any) -> Any:
    if not (isinstance(left, Span) or isinstance(right, Span)):
        return left * right
    (a, b), (c, d) = ends(left), ends(right)
    if a is b and c is d:
        return rising(np.multiply, left, right)
    # An open end times zero is zero, not NaN.
    products = [np.where((x == 0) | (y == 0), 0.0, x * y)[()] for x in (a, b) for y in (c, d)]
    return span(reduce(np.minimum, products), reduce(np.maximum, products))


def divide(left: Any, right: Any) -> Any:
    if not isinstance(right, Span):
        if right == 0:
            raise Fault("this divides by zero")
        return multiply(left, 1 / right) if isinstance(left, Span) else left / right
    low, high = np.divide(1.0, right.high), np.divide(1.0, right.low)
    if right.low is right.high:
        return multiply(left, Span(low, low))
    return multiply(left, unbounded_where((right.low <= 0) & (right.high >= 0), low, high))


def unbounded_where(condition: Any, low: Any, high: Any) -> Any:
    return span(np.where(condition, -np.inf, low)[()], np.where(condition, np.inf, high)[()])


def power(base: Any, exponent: Any) -> Any:
    if not (isinstance(base, Span) or isinstance(exponent, Span)):
        try:
            return math.pow(base, exponent)
        except OverflowError:
            raise Fault("the result is too large to be a number") from None
        except ValueError:
            raise Fault(f"{base:g} has no power {exponent:g}") from None
    (low, high), (least, most) = ends(base), ends(exponent)
    if low is high and least is most:
        return rising(np.power, base, exponent)
    if isinstance(exponent, Span):
        result = rising(np.exp, multiply(exponent, rising(lambda x: np.log(np.maximum(x, 0.0)), base)))
        return unbounded_where(low < 0, *ends(result))
    if exponent % 1:
        base = greatest([base, 0.0])  # only there is it defined
    if exponent < 0:
        return divide(1.0, power(base, -exponent))
    return rising(lambda x: np.power(x, exponent), absolute(base) if exponent % 2 == 0 else base)


def absolute(value: Any) -> Any:
    low, high = ends(value)
    if low is high:
        return rising(np.abs, value)
    return span(np.maximum(np.maximum(low, -high), 0.0), np.maximum(-low, high))


def greatest(values: Sequence[Any]) -> Any:
    return reduce(lambda a, b: rising(np.maximum, a, b), values) if Span in map(type, values) else max(values)


def least(values: Sequence[Any]) -> Any:
    return reduce(lambda a, b: rising(np.minimum, a, b), values) if Span in map(type, values) else min(values)


def rounded(value: Any, step: float, direction: str) -> Any:
    """Round "up", "down" or to the "nearest" step, where a tie goes up."""
    if isinstance(step, Span) or step <= 0:
        raise Fault("a rounding step must be one value above zero")
    if direction == "up":
        return rising(lambda x: np.ceil(x / step - _ROUNDING_TOLERANCE) * step + 0.0, value)
    lift = _ROUNDING_TOLERANCE + (0.5 if direction == "nearest" else 0.0)
    return rising(lambda x: np.floor(x / step + lift) * step, value)


def remainder(value: Any, divisor: Any) -> Any:
    """The remainder, from zero up to the divisor."""
    whole = rounded(value, divisor, "down")
    (low, high), (first, last) = ends(value), ends(whole)
    if low is high:
        return rising(lambda x: np.maximum(x - first, 0.0), value)
    wraps = first != last
    return span(np.where(wraps, 0.0, np.maximum(low - first, 0.0))[()], np.where(wraps, divisor, high - first)[()])


def sine(degrees: Any) -> Any:
    low, high = ends(degrees)
    if low is high:
        return rising(lambda x: np.sin(np.radians(x)), degrees)
    a, b = np.sin(np.radians(low)), np.sin(np.radians(high))

    def passes(angle: float) -> Any:
        return np.floor((high - angle) / 360) >= np.ceil((low - angle) / 360)

    return span(np.where(passes(270), -1.0, np.minimum(a, b))[()], np.where(passes(90), 1.0, np.maximum(a, b))[()])


def tangent(degrees: Any) -> Any:
    low, high = ends(degrees)
    result = rising(lambda x: np.tan(np.radians(x)), degrees)
    if low is high:
        return result
    return unbounded_where(np.floor((high - 90) / 180) >= np.ceil((low - 90) / 180), *ends(result))


def at_most(left: Any, right: Any) -> Any:
    if not (isinstance(left, Span) or isinstance(right, Span)):
        return bool(left <= right + TOLERANCE)
    (a, b), (c, d) = ends(left), ends(right)
    # NaN, from a block that strays outside a function's domain, must leave the answer open.
    return maybe(b <= c + TOLERANCE, np.logical_not(a > d + TOLERANCE))


def equal(left: Any, right: Any) -> Any:
    return both(at_most(left, right), at_most(right, left))


def negation(value: Any) -> Any:
    return Maybe(np.logical_not(value.possible), np.logical_not(value.sure)) if isinstance(value, Maybe) else not value


def both(left: Any, right: Any) -> Any:
    if not (isinstance(left, Maybe) or isinstance(right, Maybe)):
        return left and right
    (a, b), (c, d) = truths(left), truths(right)
    return maybe(np.logical_and(a, c), np.logical_and(b, d))


def either(left: Any, right: Any) -> Any:
    return negation(both(negation(left), negation(right)))


def blend(condition: Maybe, then: Any, otherwise: Any) -> Any:
    """The value of a conditional whose condition is in doubt: whatever either branch allows."""
    sure, possible = condition.sure, condition.possible

    def pick(first: Any, second: Any, doubtful: Callable[[Any, Any], Any]) -> Any:
        return np.where(sure, first, np.where(possible, doubtful(first, second), second))[()]

    if isinstance(then, bool | Maybe):
        (a, b), (c, d) = truths(then), truths(otherwise)
        return maybe(pick(a, c, np.logical_and), pick(b, d, np.logical_or))
    if isinstance(then, float | Span):
        (a, b), (c, d) = ends(then), ends(otherwise)
        return span(pick(a, c, np.minimum), pick(b, d, np.maximum))
    if then == otherwise:
        return then
    raise undecided(condition)


def undecided(value: Uncertain) -> Exception:
    """What to raise where one plain value is needed."""
    if value.varies:
        return Fault("in a search, only numbers and true or false may depend on the obstacle")
    return Undecided("it depends on a value that is incomplete")


def certain(value: Any) -> Any:
    if isinstance(value, Uncertain):
        raise undecided(value)
    if isinstance(value, tuple):
        for item in value:
            if isinstance(item, _MAY_BE_UNCERTAIN):
                certain(item)
    return value
