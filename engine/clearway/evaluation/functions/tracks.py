"""Tracks"""

from __future__ import annotations

from collections.abc import Callable
from functools import wraps
from operator import attrgetter
from typing import Any, ParamSpec, TypeVar

from clearway.earth import constructions, turns
from clearway.earth.curves import Geodesic
from clearway.earth.geodesy import GeometryError, Position
from clearway.earth.shapes import Shape
from clearway.earth.tracks import Track
from clearway.evaluation.functions.library import LIBRARY
from clearway.language.absence import NotAssessed
from clearway.language.types import Quantity, Thing, Words
from clearway.study.value_types import AREA, MILES, POSITION

Arguments = ParamSpec("Arguments")
Made = TypeVar("Made")

_TRUE_BEARING = Quantity.of("degT")


class TrackLine(Shape):
    """A track, which can also be used wherever an area can."""

    def __init__(self, track: Track) -> None:
        super().__init__(track.shape().geometry)
        self.track = track

    def __str__(self) -> str:
        return f"a track from {self.track.start} to {self.track.end}"


LIBRARY.types["left_or_right"] = Words(("left", "right"), declared=True)
LIBRARY.types["track"] = Thing(
    "track",
    {
        "length": (MILES, attrgetter("track.length")),
        "start": (POSITION, attrgetter("track.start")),
        "end": (POSITION, attrgetter("track.end")),
        "start_bearing": (_TRUE_BEARING, lambda line: line.track.bearing_at(0) % 360),
        "end_bearing": (_TRUE_BEARING, lambda line: line.track.bearing_at(line.track.length) % 360),
    },
    {AREA: lambda line: line},
)


def construction(build: Callable[Arguments, Made]) -> Callable[Arguments, Made]:
    """A figure that a study's geometry makes impossible is not assessed, and the rest of the study goes on."""

    @wraps(build)
    def attempt(*arguments: Arguments.args, **named: Arguments.kwargs) -> Made:
        try:
            return build(*arguments, **named)
        except GeometryError as error:
            raise NotAssessed(f"the criteria's construction cannot be drawn: {error}") from None

    return attempt


def _declared(signature: str) -> Callable[[Callable[..., Any]], Any]:
    return lambda build: LIBRARY.function(signature)(construction(build))


@_declared("track_between(start: position, end: position) -> track")
def _track_between(start: Position, end: Position) -> TrackLine:
    """The geodesic from one position to another."""
    return TrackLine(Track.between(start, end))


@_declared("track_from(start: position, bearing: degT, length: NM) -> track")
def _track_from(start: Position, bearing: float, length: float) -> TrackLine:
    """The geodesic that leaves a position on a bearing."""
    return TrackLine(Track.straight(start, bearing, length))


@_declared("arc_track(centre: position, start: position, end: position, turn: left_or_right) -> track")
def _arc_track(centre: Position, start: Position, end: Position, turn: str) -> TrackLine:
    """The arc about a centre from one position to another."""
    return TrackLine(Track.arc(centre, start, end, turn == "right"))


@_declared("joined(tracks: track...) -> track")
def _joined(*lines: TrackLine) -> TrackLine:
    """One track after another. A geodesic bridges any gap."""
    return TrackLine(Track.join(line.track for line in lines))


@_declared("stretch(track: track, start: NM, end: NM) -> track")
def _stretch(line: TrackLine, start: float, end: float) -> TrackLine:
    """The part between two distances along. Past either end a track goes straight on."""
    return TrackLine(line.track.part(start, end))


@_declared("backwards(track: track) -> track")
def _backwards(line: TrackLine) -> TrackLine:
    """The same track, flown the other way."""
    return TrackLine(line.track.reversed())


@_declared("position_on(track: track, along: NM, right: NM?) -> position")
def _position_on(line: TrackLine, along: float, right: float = 0.0) -> Position:
    """The position at a distance along, and to the right of, a track."""
    return line.track.position_at(along, right)


@_declared("bearing_on(track: track, along: NM) -> degT")
def _bearing_on(line: TrackLine, along: float) -> float:
    """The bearing of a track at a distance along it."""
    return line.track.bearing_at(along) % 360


@_declared("intersections(first: track, second: track) -> list of position")
def _intersections(first: TrackLine, second: TrackLine) -> tuple[Position, ...]:
    """Where they cross between their ends, in order along the first."""
    return tuple(first.track.crossings(second.track))


@_declared("course_crossing(first: position, first_bearing: degT, second: position, second_bearing: degT) -> position")
def _course_crossing(first: Position, first_bearing: float, second: Position, second_bearing: float) -> Position:
    """Where the endless geodesics through two positions cross, ahead or behind."""
    return constructions.course_crossing(first, first_bearing, second, second_bearing)


@_declared("range_crossings(track: track, centre: position, range: NM) -> list of position")
def _range_crossings(line: TrackLine, centre: Position, radius: float) -> tuple[Position, ...]:
    """Where a track is at this distance from the centre, in order along it."""
    north = centre.moved(0, radius)
    return tuple(line.track.crossings(Track.arc(centre, north, north, clockwise=True)))


@_declared("turn_by(start: position, bearing: degT, radius: NM, turn: left_or_right, angle: deg) -> track")
def _turn_by(start: Position, bearing: float, radius: float, turn: str, angle: float) -> TrackLine:
    """A turn through an angle."""
    return TrackLine(turns.turn_by(start, bearing, radius, turn == "right", angle))


@_declared("turn_to_bearing(start: position, bearing: degT, radius: NM, turn: left_or_right, until: degT) -> track")
def _turn_to_bearing(start: Position, bearing: float, radius: float, turn: str, until: float) -> TrackLine:
    """A turn until the track runs on another bearing."""
    return TrackLine(turns.turn_to_bearing(start, bearing, radius, turn == "right", until))


@_declared("turn_to_point(start: position, bearing: degT, radius: NM, turn: left_or_right, target: position) -> track")
def _turn_to_point(start: Position, bearing: float, radius: float, turn: str, target: Position) -> TrackLine:
    """A turn until the target is straight ahead, without the line to it."""
    return TrackLine(turns.turn_to_point(start, bearing, radius, turn == "right", target))


@_declared("fillet(first: track, second: track, radius: NM) -> track")
def _fillet(first: TrackLine, second: TrackLine, radius: float) -> TrackLine:
    """The arc that leaves one track and joins the other smoothly."""
    return TrackLine(turns.fillet(first.track, second.track, radius))


@_declared("tangent(first: position, first_radius: NM, second: position, second_radius: NM) -> track")
def _tangent(first: Position, first_radius: float, second: Position, second_radius: float) -> TrackLine:
    """The line from one circle to another. A positive radius is flown round to the right, a negative one to the left.

    A radius of zero is a point.
    """
    leaving, joining = (
        constructions.Circle(centre, abs(radius), radius >= 0)
        for centre, radius in ((first, first_radius), (second, second_radius))
    )
    return TrackLine(turns.tangent_track(leaving, joining))


@_declared("square_tangents(through: position, bearing: degT, centre: position, radius: NM) -> list of track")
def _square_tangents(through: Position, bearing: float, centre: Position, radius: float) -> tuple[TrackLine, ...]:
    """The two perpendiculars from an endless geodesic that touch a circle, in order along the geodesic."""
    if not radius > 0:
        raise GeometryError("a circle needs a radius greater than zero")
    found = constructions.square_tangents(Geodesic.through(through, bearing), centre, radius)
    return tuple(TrackLine(Track.straight(foot, foot.bearing_to(end), foot.distance_to(end))) for foot, end in found)
