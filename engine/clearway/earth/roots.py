"""Where a smooth function of one variable is zero."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from clearway.earth.geodesy import Floats

Miss = Callable[[Floats], Floats]

_GRAZE = 0.001


def roots(miss: Miss, low: float, high: float, slack: float) -> list[float]:
    """Where a miss, in metres, is zero, in order. It may turn a few times, and a graze counts.

    A root within `slack` outside the range is moved to the end. A miss that is zero throughout has no roots.
    """
    step = max(high - low, slack) / 48
    places = low + step * np.arange(-1.5, 50)
    values = miss(places)
    if np.abs(values).max() < _GRAZE:
        return []
    found = [_crossing(miss, places[i], places[i + 1]) for i in np.flatnonzero(np.diff(values > 0))]
    # Two roots may hide between samples, where the miss dips towards zero and turns back.
    size = np.abs(values)
    before, here, after = size[:-2], size[1:-1], size[2:]
    one_sign = (values[:-2] * values[1:-1] > 0) & (values[1:-1] * values[2:] > 0)
    for i in np.flatnonzero(one_sign & (here < before) & (here <= after) & (3 * here < before + after + _GRAZE)):
        place, depth = _dip(miss, places[i], places[i + 2], np.sign(values[i]))
        if depth < -_GRAZE / 1000:
            found += [_crossing(miss, places[i], place), _crossing(miss, place, places[i + 2])]
        elif depth < _GRAZE:
            found.append(place)
    return sorted(min(max(root, low), high) for root in found if low - slack <= root <= high + slack)


def _crossing(miss: Miss, low: float, high: float) -> float:
    for _ in range(5):
        places = np.linspace(low, high, 13)
        values = miss(places)
        i = int(np.argmax(np.diff(values > 0)))
        low, high = places[i], places[i + 1]
    drop = values[i] - values[i + 1]
    return float(low + (high - low) * (np.clip(values[i] / drop, 0, 1) if drop else 0))


def _dip(miss: Miss, low: float, high: float, sign: float) -> tuple[float, float]:
    for _ in range(8):
        places = np.linspace(low, high, 17)
        values = sign * miss(places)
        i = int(np.argmin(values))
        low, high = places[max(i - 1, 0)], places[min(i + 1, 16)]
    return float(places[i]), float(values[i])
