"""What a result puts on a map. It is found from the types of values, so any kind of study has one."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from enum import StrEnum
from typing import Any

import shapely

from clearway.earth.geodesy import Position
from clearway.earth.shapes import Shape
from clearway.evaluation.result import Result, Subject, Value
from clearway.language import spans
from clearway.language.definitions import Definition
from clearway.language.display import in_unit
from clearway.language.runtime import Record
from clearway.language.types import Quantity
from clearway.language.units import NAUTICAL_MILE
from clearway.obstacles.obstacle import Obstacle
from clearway.reporting.wording import elevation_text, heading, value_text
from clearway.study.record_layout import parts_of
from clearway.study.value_types import FEET

_RING_STEPS = (1, 2, 5, 10, 20, 50, 100, 200, 500)  # NM
_MOST_RINGS = 7


class Role(StrEnum):
    """In the order of drawing, from the bottom up."""

    RING = "ring"
    GAP = "gap"
    SHADOW = "shadow"
    SURROUND = "surround"
    BUFFER = "buffer"
    SECONDARY = "secondary"
    AREA = "area"
    ISOLATION = "isolation"
    ROUTE = "route"
    POINT = "point"
    OBSTACLE = "obstacle"
    SURFACE = "surface"  # in three dimensions, so not on the map


@dataclass(frozen=True)
class Feature:
    role: Role
    shape: Shape
    title: str  # what it is, in full
    label: str = ""  # the few characters that a map prints beside it
    subject: Subject | None = None
    value: Value | None = None
    obstacle: Obstacle | None = None


def features_of(result: Result) -> list[Feature]:
    found = [feature for subject in result.subjects for feature in _of_subject(subject)]
    found += [*_rings(result, found), *_gaps(result), *_named_points(result)]
    return sorted(found, key=lambda feature: list(Role).index(feature.role))


def areas_of(subject: Subject, features: list[Feature]) -> list[Shape]:
    roles = (Role.AREA, Role.SECONDARY, Role.BUFFER)
    return [
        each.shape for each in features if each.subject is subject and each.role in roles and each.shape.geometry.area
    ]


def label_of(subject: Subject) -> str:
    """The values that its rules draw as labels. A bound is marked as one."""
    labels = (value for value in _shown(subject) if str(value.step.rule.definition.draw).startswith("label"))
    return " ".join(map(_label, labels))


def _label(value: Value) -> str:
    step, type = value.step, value.step.rule.type
    if step.absence:
        return "?"
    if step.rule.definition.draw == "label" or not isinstance(type, Quantity):
        return value_text(value)
    low = spans.ends(step.value)[0]
    if not math.isfinite(low):
        return "?"
    return f"{'≥' if isinstance(step.value, spans.Span) else ''}{in_unit(low, type.unit) / 100:g}"


def _shown(subject: Subject) -> list[Value]:
    return [*subject.values.values(), *subject.drawn]


def _of_subject(subject: Subject) -> list[Feature]:
    """A shape that two values share is drawn once, in the role that lies higher.

    A part of the study whose rules give it no outline takes the one that the study states.
    """
    found = [
        replace(feature, subject=subject, value=value)
        for value in _shown(subject)
        if not value.step.absence and _is_mapped(value.step.rule.definition)
        for feature in _of_value(value.step.value, heading(value.name), value.step.rule.definition.draw)
    ]
    found = [replace(each, role=Role.SECONDARY) if _encloses_another(each, found) else each for each in found]
    is_outlined = any(feature.role in (Role.AREA, Role.ISOLATION, Role.ROUTE) for feature in found)
    if subject.record.parent and not is_outlined:
        own = ((name, held) for name, held in subject.record.values.items() if isinstance(held, Shape))
        found += [replace(each, subject=subject) for name, held in own for each in _of_value(held, heading(name), None)]
    found.sort(key=lambda feature: list(Role).index(feature.role))
    return list({id(feature.obstacle or feature.shape): feature for feature in found}.values())


def _is_mapped(rule: Definition) -> bool:
    return rule.draw != "nothing" and (rule.report or rule.draw != "profile")


def _encloses_another(feature: Feature, others: list[Feature]) -> bool:
    """An area with no role of its own is secondary where it is the subject's largest, and has a smaller one in it."""
    if feature.role is not Role.AREA or not feature.value or feature.value.step.rule.definition.draw:
        return False
    size = feature.shape.geometry.area
    if any(each.role in (Role.AREA, Role.SECONDARY) and each.shape.geometry.area > size for each in others):
        return False
    smaller = (each.shape for each in others if each.role is Role.AREA and each.shape.geometry.area < size)
    return any(feature.shape.meets(Shape.point(each.inner_point())) for each in smaller)


def _of_value(value: Any, title: str, draw: str | None) -> Iterator[Feature]:
    if isinstance(value, tuple):
        for item in value:
            yield from _of_value(item, title, draw)
    elif isinstance(value, Obstacle):
        title, label = (
            f"{title}: {value}, {elevation_text(value)}",
            f"{math.ceil(in_unit(value.elevation, FEET.unit)):,} ft",
        )
        yield Feature(Role.OBSTACLE, Shape.point(value.position), title, label, obstacle=value)
    elif isinstance(value, Position):
        yield Feature(Role.POINT, Shape.point(value), f"{title}: {value}", title)
    elif isinstance(value, Shape) and not value.is_empty:
        usual = (Role.POINT, Role.ROUTE, Role.AREA)[int(shapely.get_dimensions(value.geometry))]
        yield Feature(Role(str(draw)) if draw in list(Role) else usual, value, title)


def _gaps(result: Result) -> Iterator[Feature]:
    """One feature for each reason, however many subjects meet it."""
    places: dict[str, dict[Shape, None]] = {}
    for step in (step for subject in result.subjects for step in subject.steps()):
        for shortfall in step.shortfalls:
            if isinstance(shortfall.where, Shape) and not shortfall.where.is_empty:
                places.setdefault(shortfall.message, {})[shortfall.where] = None
    for message, shapes in places.items():
        yield Feature(Role.GAP, Shape.union(shapes), message[:1].upper() + message[1:])


def _position(record: Any) -> Position | None:
    held = record.values.get("position") if isinstance(record, Record) else None
    return held if isinstance(held, Position) else None


def _named_points(result: Result) -> Iterator[Feature]:
    for record in parts_of(result.study.root):
        if record.name and (position := _position(record)):
            yield Feature(Role.POINT, Shape.point(position), f"{heading(str(record))}: {position}", record.name)


def _rings(result: Result, drawn: list[Feature]) -> Iterator[Feature]:
    """Round each point that can serve the whole study, such as a radar, out to the farthest area that names it."""
    reach: dict[Record, float] = {}
    for feature in drawn:
        if feature.subject and feature.role in (Role.AREA, Role.ISOLATION):
            record = feature.subject.record
            for name, declared in record.type.fields.items():
                if (
                    declared.shared
                    and declared.names_one_of
                    and (centre := _position(named := record.values.get(name)))
                ):
                    corners = shapely.get_coordinates(feature.shape.geometry.convex_hull.simplify(0.002))
                    farthest = max(centre.distance_to(Position(latitude, longitude)) for longitude, latitude in corners)
                    assert isinstance(named, Record)
                    reach[named] = max(reach.get(named, 0), farthest / NAUTICAL_MILE)
    farthest = max(reach.values(), default=0)
    step = next((step for step in _RING_STEPS if farthest <= step * _MOST_RINGS), _RING_STEPS[-1])
    for named, miles in reach.items():
        for radius in range(step, math.ceil(miles) + 1, step):
            ring = Shape.circle(named.values["position"], radius * NAUTICAL_MILE).outline()
            label = f"{radius} NM {named.name}" if len(reach) > 1 else f"{radius} NM"
            yield Feature(Role.RING, ring, f"{radius} NM from {named.name}", label)
