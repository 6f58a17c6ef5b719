"""The least and greatest value that a measure takes over each of many patches."""

from __future__ import annotations

from typing import NamedTuple

from clearway.earth.geodesy import Floats


class Bounds(NamedTuple):
    low: Floats
    high: Floats
