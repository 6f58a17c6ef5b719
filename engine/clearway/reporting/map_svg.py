"""A report's map as SVG."""

from __future__ import annotations

from dataclasses import dataclass
from functools import lru_cache

from clearway.evaluation.status import Status
from clearway.language.units import NAUTICAL_MILE
from clearway.reporting.features import Role
from clearway.reporting.map_drawing import MapDrawing
from clearway.reporting.map_frame import WIDTH
from clearway.reporting.map_windows import Window, enlargements, unlabelled
from clearway.reporting.report import Report
from clearway.reporting.templates import render
from clearway.reporting.wording import STATUS_MARKS, STATUS_WORDS, heading

PAPER_FONT = "Libertinus Serif"  # built into typst
_LONGEST_SCALE = 180
_KEY_COLUMNS = 4
_NAMES = {Role.RING: "Range ring", Role.GAP: "Gap in the terrain data", Role.POINT: "Named point"}


@dataclass(frozen=True)
class Key:
    """One line of the legend. Its symbol is a role or a status."""

    symbol: str
    text: str


@lru_cache(maxsize=1)
def drawing_of(report: Report) -> MapDrawing | None:
    return MapDrawing(report) if report.features else None


def map_svg(report: Report, *, interactive: bool = False, font: str = PAPER_FONT) -> str:
    """A picture with its legend, scale and north; or, for a page's script to move, the map alone with every label.

    It is empty where the result has nothing to draw.
    """
    drawing = drawing_of(report)
    return _drawn(drawing, Window.whole(drawing), [], interactive, font) if drawing else ""


def map_sheets(report: Report, *, font: str = PAPER_FONT) -> list[str]:
    """For paper: the whole map, then numbered enlargements of where it has no room for its labels."""
    if (drawing := drawing_of(report)) is None:
        return []
    closer = enlargements(drawing)
    whole = _drawn(drawing, Window.whole(drawing), closer, False, font)
    return [whole, *(_drawn(drawing, window, [], False, font) for window in closer)]


def _drawn(drawing: MapDrawing, window: Window, closer: list[Window], interactive: bool, font: str) -> str:
    miles_per_unit = drawing.frame.metres_per_unit / NAUTICAL_MILE / window.zoom
    missing = set() if interactive or window.number else unlabelled(drawing, [window, *closer])
    lengths = (digit * 10.0**power for power in range(-2, 4) for digit in (1, 2, 5))
    miles = max(length for length in lengths if length / miles_per_unit <= _LONGEST_SCALE)
    keys = legend(drawing, on_paper=not interactive)
    return render(
        "map/map.svg.j2",
        drawing=drawing,
        window=window,
        enlargements=closer,
        unlabelled=len(missing),
        width=WIDTH,
        height=drawing.frame.height,
        interactive=interactive,
        font=font,
        miles_per_unit=f"{miles_per_unit:.6g}",
        scale=(round(miles / miles_per_unit, 1), f"{miles:g} NM"),
        key_rows=[keys[start : start + _KEY_COLUMNS] for start in range(0, len(keys), _KEY_COLUMNS)],
        caption=caption(drawing),
    )


def legend(drawing: MapDrawing, on_paper: bool = False) -> list[Key]:
    keys = []
    for role in reversed(Role):
        marks = drawing.of(role)
        if marks and not (role is Role.BUFFER and on_paper and drawing.is_crowded):
            names = dict.fromkeys(heading(mark.feature.value.name) for mark in marks if mark.feature.value)
            keys.append(Key(role, _NAMES.get(role) or (next(iter(names)) if len(names) == 1 else heading(role))))
    statuses = {mark.view.status for mark in drawing.marks if mark.view} - {Status.PASS}
    return keys + [Key(status, STATUS_WORDS[status]) for status in STATUS_MARKS if status in statuses]


def caption(drawing: MapDrawing) -> str:
    """What the figures in the labels are."""
    shown = (
        value for view in drawing.report.subjects for value in (*view.subject.values.values(), *view.subject.drawn)
    )
    meanings: dict[str, None] = {}
    for rule in (value.step.rule for value in shown if str(value.step.rule.definition.draw).startswith("label")):
        unit = "" if rule.definition.draw == "label" else f" in hundreds of {getattr(rule.type, 'unit', 'units')}"
        meanings[heading(rule.name).lower() + unit] = None
    labels = f"Labels give the name and the {' or '.join(meanings)}. " if meanings else ""
    return f"{labels}The shaded terrain is for display only. Not for navigation."
