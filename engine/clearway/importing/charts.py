"""Writes a vectoring chart study from a file of sectors. What the file does not say is left for the designer."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path

import numpy as np

from clearway.earth.geodesy import Floats, signed_angle
from clearway.formats.area_files import AreaFeature, read_areas
from clearway.importing.drafts import written
from clearway.language.display import in_unit
from clearway.study.listed_areas import distinct_name
from clearway.study.value_types import FEET, METRES

_TO_STATE = """\
# The file gives only the sectors. State the rest: remove the # and put in the facts.
# Required:
# ruleset:          # faa, seneam or tp308; `clearway criteria list` shows all
# terrain:          # such as [terrain/], which `clearway terrain fetch` can fill
# obstacles:        # such as [towers.csv], or [] to say that there are none
# adaptation:       # single-sensor or multi-sensor
# mountainous:      # true, false, or the mountainous areas
# As the ruleset and the chart need them:
# radars:           # such as {NAME: {position: ..., variation: ..., type: ASR}}
# vegetation:       # the height of the trees, or 0 ft
# airspace_floor:   # such as 1200 ft AGL
"""


def chart_study(path: Path, unit: str | None = None) -> str:
    lines = ["format: 1", "kind: vectoring-chart", f"name: {written(path.name.partition('.')[0] or path.name)}"]
    lines += ["", _TO_STATE, "sectors:"]
    names: set[str] = set()
    for area in read_areas(path, unit=unit):
        names.add(name := distinct_name(area.name, names))
        lines += _sector(area, name)
    return "\n".join(lines) + "\n"


def _sector(area: AreaFeature, name: str) -> Iterator[str]:
    yield f"  - name: {written(name)}"
    if area.altitude is not None:
        feet, metres = in_unit(area.altitude, FEET.unit), in_unit(area.altitude, METRES.unit)
        is_metric = isinstance(metres, int) and not isinstance(feet, int)
        yield f"    altitude: {metres} m" if is_metric else f"    altitude: {feet} ft"
    yield "    boundary:"
    if len(area.polygons) == 1:
        yield from _indented(_polygon(area.polygons[0]), 6)
        return
    yield "      parts:"
    for polygon in area.polygons:
        yield from _indented(_as_item(_polygon(polygon)), 8)


def _polygon(rings: list[Floats]) -> list[str]:
    outline, *holes = map(_corners, rings)
    if not holes:
        return outline
    return ["outline:", *_indented(outline, 2), "holes:", *(line for h in holes for line in _indented(_as_item(h), 2))]


def _corners(ring: Floats) -> list[str]:
    """Nine decimals keep a tenth of a millimetre, so that edges which the file shares stay shared."""
    rows = ring[:-1] if len(ring) > 1 and (ring[0] == ring[-1]).all() else ring
    return [f"- {_degrees(latitude, 'NS')} {_degrees(signed_angle(longitude), 'EW')}" for longitude, latitude in rows]


def _degrees(angle: float, hemispheres: str) -> str:
    return np.format_float_positional(abs(angle), precision=9, trim="0") + hemispheres[bool(angle < 0)]


def _as_item(lines: list[str]) -> list[str]:
    return [f"- {lines[0]}", *_indented(lines[1:], 2)]


def _indented(lines: list[str], spaces: int) -> list[str]:
    return [" " * spaces + line for line in lines]
