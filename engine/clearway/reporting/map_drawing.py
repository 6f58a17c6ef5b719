"""A report's features laid out on a sheet: outlines, symbols and labels."""

from __future__ import annotations

import unicodedata
from dataclasses import dataclass, replace
from functools import cached_property

import shapely
from shapely.geometry.base import BaseGeometry

from clearway.earth.shapes import polygons
from clearway.reporting.features import Feature, Role, label_of
from clearway.reporting.map_frame import WIDTH, MapFrame, path_data
from clearway.reporting.map_labels import Layout, Placed, Wanted
from clearway.reporting.report import Report, SubjectView
from clearway.reporting.shaded_terrain import terrain_picture
from clearway.reporting.wording import STATUS_MARKS

_SYMBOLS = (Role.POINT, Role.OBSTACLE)
_LABELLED = (Role.ISOLATION, Role.AREA, Role.ROUTE)
_LONGEST_NAME = 16
_MOST_BUFFERS = 20  # more than these at once hide the map
_CLEAR_OF_SYMBOLS = 7
_SPECK = 7


@dataclass(frozen=True)
class Mark:
    """A feature on the sheet."""

    feature: Feature
    view: SubjectView | None
    geometry: BaseGeometry

    @property
    def path(self) -> str:
        return path_data(self.geometry)

    @property
    def spot(self) -> tuple[float, float]:
        x, y = shapely.get_coordinates(self.geometry)[0].tolist()
        return round(x, 2), round(y, 2)


@dataclass(frozen=True)
class Label:
    role: Role
    name: str
    figure: str
    wanted: Wanted
    view: SubjectView | None = None


class MapDrawing:
    def __init__(self, report: Report) -> None:
        self.report = report
        self.frame = MapFrame([feature.shape for feature in _framed(report.features)])
        views = {id(view.subject): view for view in report.subjects}
        self.marks = [Mark(each, views.get(id(each.subject)), self.frame.drawn(each.shape)) for each in report.features]
        self.marks = [*_merged(self.of(Role.GAP)), *(mark for mark in self.marks if mark.feature.role is not Role.GAP)]
        self.is_crowded = len(self.of(Role.BUFFER)) > _MOST_BUFFERS

    def of(self, *roles: str) -> list[Mark]:
        """Large before small, so that none is buried."""
        return sorted((m for m in self.marks if m.feature.role in roles), key=lambda mark: -mark.geometry.area)

    @cached_property
    def terrain(self) -> str | None:
        return terrain_picture(self.report.result.study.surroundings.terrain, self.frame)

    @cached_property
    def labels(self) -> list[tuple[Label, Placed]]:
        layout = Layout(WIDTH, self.frame.height)
        placed: list[tuple[Label, Placed]] = []

        def place(labels: list[Label]) -> None:
            placed.extend((labels[each.index], each) for each in layout.place([label.wanted for label in labels]))

        def reserve(role: Role) -> None:
            for x, y in dict.fromkeys(mark.spot for mark in self.of(role)):
                layout.reserve(x, y, 6, 6)

        place(self._subject_labels())
        reserve(Role.POINT)
        place(self._symbol_labels(Role.POINT))
        reserve(Role.OBSTACLE)
        place(self._ring_labels())
        place(self._symbol_labels(Role.OBSTACLE))
        return placed

    @cached_property
    def outlined(self) -> dict[int, SubjectView]:
        """The subjects that have an area or a line, by number."""
        return {mark.view.number: mark.view for mark in self.of(*_LABELLED) if mark.view}

    def _subject_labels(self) -> list[Label]:
        """The worst come first, then the largest."""
        marks = [mark for mark in self.of(*_LABELLED) if mark.view]
        symbols = shapely.union_all([mark.geometry for mark in self.of(*_SYMBOLS)]).buffer(_CLEAR_OF_SYMBOLS, 2)
        labels: dict[int, Label] = {}
        for index, mark in enumerate(marks):
            assert mark.view
            if mark.view.number not in labels:
                x, y, room = _heart(mark.geometry, [above.geometry for above in marks[index + 1 :]], symbols)
                name = " ".join(
                    filter(None, [STATUS_MARKS[mark.view.status], shortened(mark.view.name.rpartition(": ")[2])])
                )
                figure = label_of(mark.view.subject)
                width = max(text_width(name, 10), text_width(figure, 14)) + 4
                wanted = Wanted(x, y, width, 26 if figure else 14, room, may_lead=True)
                labels[mark.view.number] = Label(Role.AREA, name, figure, wanted, mark.view)
        order = list(STATUS_MARKS)
        return sorted(labels.values(), key=lambda label: order.index(label.view.status) if label.view else 0)

    def _symbol_labels(self, role: Role) -> list[Label]:
        room = 4 if self.is_crowded and role is Role.OBSTACLE else 1000
        marks = self.of(role)
        texts = dict.fromkeys((mark.spot, shortened(mark.feature.label)) for mark in marks)
        if role is Role.POINT:  # a point's own name says more than that of a value which lies on it
            texts = dict.fromkeys(dict(list(texts)).items())
        return [
            Label(role, text, "", Wanted(*at, text_width(text, 10), 10, room, beside=8)) for at, text in texts if text
        ]

    def _ring_labels(self) -> list[Label]:
        labels = []
        for mark in self.of(Role.RING):
            west, north, east, _ = mark.geometry.bounds
            text = mark.feature.label
            labels.append(Label(Role.RING, text, "", Wanted((west + east) / 2, north, text_width(text, 10), 10)))
        return labels


def _framed(features: list[Feature]) -> list[Feature]:
    """A far radar and its rings, or a wide safe area and all that is found in it, would shrink all else."""
    wide = {id(each.subject) for each in features if each.role is Role.SURROUND}
    own = [each for each in features if each.subject and id(each.subject) not in wide]
    return [*own, *(each for each in features if each.role is Role.GAP and not wide)] or features


def _merged(gaps: list[Mark]) -> list[Mark]:
    """All gaps as one, and a circle round each that is too small to see."""
    if not gaps:
        return []
    feature = replace(gaps[0].feature, title="Terrain data is missing or too coarse here")
    whole = shapely.union_all([_solid(gap.geometry) for gap in gaps])
    circles = [part.centroid.buffer(_SPECK, 6) for part in polygons(whole) if part.length < 4 * _SPECK]
    drawn = [whole, shapely.union_all(circles).boundary] if circles else [whole]
    return [Mark(feature, None, geometry) for geometry in drawn]


def _heart(geometry: BaseGeometry, above: list[BaseGeometry], symbols: BaseGeometry) -> tuple[float, float, float]:
    """The middle of the largest circle in the part of it that shows, and that circle's radius."""
    if not geometry.area:
        longest = max(shapely.get_parts(geometry), key=lambda part: part.length)
        middle = longest.interpolate(0.5, normalized=True) if longest.length else longest.centroid
        return middle.x, middle.y, longest.length / 2
    area = _solid(geometry)
    covers = [_solid(other) for other in above if other.area and other.envelope.intersects(area.envelope)]
    shown = area - shapely.union_all(covers) if covers else area
    shown = shown if shown.area > area.area / 20 else area
    clear = shown if symbols.is_empty else shown - symbols
    circle = shapely.maximum_inscribed_circle(_solid(clear if clear.area > shown.area * 0.7 else shown), 0.05)
    x, y = circle.coords[0]
    return x, y, circle.length


def _solid(geometry: BaseGeometry) -> shapely.MultiPolygon:
    return shapely.MultiPolygon(list(polygons(shapely.make_valid(geometry))))


def shortened(name: str, longest: int = _LONGEST_NAME) -> str:
    return name if len(name) <= longest else f"{name[: longest - 1]}…"


def text_width(text: str, size: float) -> float:
    """Generous for a bold face without serifs."""
    ems = (
        1.0 if c in "MWmw@%…" or unicodedata.east_asian_width(c) in "WF" else 0.32 if c in " ,.:iIl!" else 0.6
        for c in text
    )
    return round(size * (sum(ems) + 0.13 * sum(map(str.isupper, text))), 1)
