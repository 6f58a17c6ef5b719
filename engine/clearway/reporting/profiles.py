"""What lies along a track that a rule draws as a profile: the ground, surfaces, altitudes, obstacles and fixes."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

import numpy as np
import shapely

from clearway.earth import paths
from clearway.earth.buffers import buffer
from clearway.earth.geodesy import Flags, Floats, Position
from clearway.earth.shapes import Shape
from clearway.earth.tracks import Track
from clearway.errors import InputError
from clearway.evaluation.result import Subject
from clearway.evaluation.surfaces import Sampler
from clearway.obstacles.posts import placed_grids
from clearway.obstacles.terrain import Terrain
from clearway.reporting.features import Feature, Role, areas_of
from clearway.reporting.report import Report, SubjectView

_SAMPLES = 400
_FEWEST_SAMPLES = 3  # a route that only ends on the track has fewer
_BESIDE = 200.0  # metres: a route or a fix this near the track lies on it
_MOST_PROFILES = 12


@dataclass(frozen=True)
class Line:
    role: str  # surface or altitude
    view: SubjectView
    rule: str
    elevations: Floats  # metres at each station, NaN where it is absent


@dataclass(frozen=True)
class Spot:
    feature: Feature
    along: float
    right: float


@dataclass(frozen=True)
class Profile:
    view: SubjectView
    stations: Floats  # metres along the track
    ground: Floats
    lines: list[Line]
    obstacles: list[Spot]
    fixes: list[Spot]


def profiles_of(report: Report) -> list[Profile]:
    wanted = [
        (view, line.track)
        for view in report.subjects
        for value in (*view.subject.values.values(), *view.subject.drawn)
        if value.step.rule.definition.draw == "profile" and not value.step.absence
        for line in (value.step.value if isinstance(value.step.value, tuple) else [value.step.value])
        if line.track.length
    ]
    sampler = Sampler(report.result) if wanted else None
    found = [_profile(report, view, track, sampler) for view, track in wanted[:_MOST_PROFILES] if sampler]
    return [profile for profile in found if profile.lines]


def _profile(report: Report, view: SubjectView, track: Track, sampler: Sampler) -> Profile:
    stations = np.unique([*np.linspace(0, track.length, _SAMPLES), *track.marks])
    points = paths.coordinates([track.position_at(along) for along in stations])
    lines: list[Line] = []
    for other in (each for each in report.subjects if _belongs(each.subject, view.subject)):
        for rule in other.subject.heights:
            if (over := _stretch(other.subject, report.features, track, points, bool(rule.parameter_types))).any():
                elevations = np.full(len(points), np.nan)
                elevations[over] = sampler.elevations(other.subject, rule, points[over])
                is_repeat = any(np.array_equal(elevations, line.elevations, equal_nan=True) for line in lines)
                if np.isfinite(elevations).sum() >= _FEWEST_SAMPLES and not is_repeat:
                    lines.append(Line(str(rule.definition.draw), other, rule.name, elevations))
    shown = {id(line.view.subject) for line in lines}
    obstacles = {
        each.obstacle.position: each for each in report.features if each.obstacle and id(each.subject) in shown
    }
    named = {each.label: each for each in report.features if each.role is Role.POINT and not each.subject}
    return Profile(
        view,
        stations,
        _ground(report.result.study.surroundings.terrain, points),
        lines,
        list(_spots(obstacles.values(), track)),
        [spot for spot in _spots(named.values(), track) if abs(spot.right) < _BESIDE],
    )


def _belongs(subject: Subject, owner: Subject) -> bool:
    """A profile shows its own subject, those that it makes, and those within it."""
    record = subject.record
    if record in owner.made:
        return True
    while record is not owner.record and record.parent:
        record = record.parent
    return record is owner.record


def _stretch(subject: Subject, features: list[Feature], track: Track, points: Floats, slopes: bool) -> Flags:
    """The stations that a subject covers. A level one must follow the track, or every sector over it would show."""
    routes = [each.shape for each in features if each.subject is subject and each.role is Role.ROUTE]
    covering = areas_of(subject, features) if slopes else []
    if not covering and routes:
        on_track = (each for each in routes if abs(track.locate(_middle(each))[1]) < _BESIDE)
        covering = [buffer(each, _BESIDE / 10) for each in on_track]
    near = Shape.union(covering).near(float(points[0, 0]))
    return np.asarray(shapely.intersects_xy(near, *points.T))


def _middle(route: Shape) -> Position:
    middle = route.geometry.interpolate(0.5, normalized=True)
    return Position(middle.y, middle.x)


def _spots(features: Iterable[Feature], track: Track) -> Iterator[Spot]:
    for feature in features:
        along, right = track.locate(feature.shape.inner_point())
        if -_BESIDE <= along <= track.length + _BESIDE:
            yield Spot(feature, along, right)


def _ground(terrain: Terrain, points: Floats) -> Floats:
    """The post under each point, from the first source that has one."""
    ground = np.full(len(points), np.nan)
    for placed in placed_grids(terrain.sources, (*points.min(axis=0), *points.max(axis=0))):
        rows, columns = (np.floor(each).astype(np.intp) for each in placed.find(*points.T))
        wanted = np.isnan(ground) & (rows >= 0) & (rows < placed.grid.rows)
        wanted &= (columns >= 0) & (columns < placed.grid.columns)
        if wanted.any():
            rows, columns = rows[wanted], columns[wanted]
            try:
                window = placed.grid.heights(slice(rows.min(), rows.max() + 1), slice(columns.min(), columns.max() + 1))
            except InputError:
                continue  # no result rests on this file, or the evaluation would have stopped at it
            ground[wanted] = window[rows - rows.min(), columns - columns.min()]
    at_sea = shapely.intersects_xy(terrain.sea.near(float(points[0, 0])), *points.T)
    return np.where(np.isnan(ground) & at_sea, 0.0, ground)
