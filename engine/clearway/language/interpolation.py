"""Piecewise straight lines"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from clearway.language import spans
from clearway.language.absence import Fault
from clearway.language.arithmetic import quantity_of
from clearway.language.functions import CORE
from clearway.language.types import ListOf, Type, TypeMismatch


def _interpolated(types: Sequence[Type]) -> Type:
    at, keys, values = types
    if not (isinstance(keys, ListOf) and isinstance(values, ListOf)):
        raise TypeMismatch("the keys and the values must be lists")
    quantity_of([at, keys.item])
    return quantity_of([values.item])


@CORE.function("interpolate(at, keys, values) -> one of the values' kind", _interpolated, spans=True)
def _interpolate(at: Any, keys: tuple[float, ...], values: tuple[float, ...]) -> Any:
    """The value on the straight lines through the keys and values, and level beyond the first and the last."""
    spans.certain((keys, values))
    if not keys or len(keys) != len(values) or (np.diff(keys) < -spans.TOLERANCE).any():
        raise Fault("there must be one value for each key, and the keys must rise")
    low, high = spans.ends(at)
    first = np.interp(low, keys, values)
    if low is high:
        return spans.span(first, first)
    last = np.interp(high, keys, values)
    least, most = np.minimum(first, last), np.maximum(first, last)
    for key, value in zip(keys, values, strict=True):
        passed = (low <= key) & (key <= high)
        least, most = np.where(passed, np.minimum(least, value), least), np.where(passed, np.maximum(most, value), most)
    return spans.span(least[()], most[()])
