"""A directed chain of geodesics and arcs, and where things lie along and beside it."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate, pairwise
from typing import NamedTuple

import numpy as np

from clearway.earth import paths
from clearway.earth.bounds import Bounds
from clearway.earth.constructions import crossings, distinct
from clearway.earth.curves import TOUCHING, Arc, Geodesic, seen_from
from clearway.earth.geodesy import MEAN_RADIUS, Flags, Floats, GeometryError, Position, signed_angle
from clearway.earth.patches import Patches
from clearway.earth.roots import roots
from clearway.earth.shapes import Shape

Piece = Geodesic | Arc

_RADIUS_MISMATCH = 0.05  # the share by which an arc's ends may differ in their distance from its centre
_SLACK = 2 * TOUCHING


@dataclass(frozen=True)
class Track:
    """Past either end it goes straight on. Distances to its right are positive."""

    pieces: tuple[Piece, ...]

    @classmethod
    def between(cls, start: Position, end: Position) -> Track:
        return cls((Geodesic.between(start, end),))

    @classmethod
    def straight(cls, start: Position, bearing: float, length: float) -> Track:
        if not length >= 0:
            raise GeometryError("a track's length cannot be negative")
        return cls((Geodesic(start, bearing, length),))

    @classmethod
    def arc(cls, centre: Position, start: Position, end: Position, clockwise: bool) -> Track:
        """An arc through both ends: a full circle if they are the same.

        Published ends are rounded, so the centre is moved until they are equally far from it.
        """
        first, last = centre.distance_to(start), centre.distance_to(end)
        if abs(first - last) > _RADIUS_MISMATCH * max(first, last):
            raise GeometryError(f"the arc starts {first:,.0f} m from its centre but ends {last:,.0f} m from it")
        if start.distance_to(end) < TOUCHING:
            end = start
        elif abs(first - last) > TOUCHING / 10:
            centre = _equally_far(centre, start, end)
        radials = centre.bearing_to(start), centre.bearing_to(end)
        return cls((Arc.between(centre, centre.distance_to(start), *radials, clockwise),))

    @classmethod
    def join(cls, tracks: Iterable[Track]) -> Track:
        """One after another. A geodesic bridges any gap."""
        pieces: list[Piece] = []
        last = None
        for track in tracks:
            if last and last.end.distance_to(track.start) > TOUCHING:
                pieces.append(Geodesic.between(last.end, track.start))
            pieces += track.pieces
            last = track
        if not pieces:
            raise GeometryError("there are no tracks to join")
        return cls(tuple([piece for piece in pieces if piece.length > TOUCHING / 10] or pieces[:1]))

    @cached_property
    def marks(self) -> tuple[float, ...]:
        """The distance along at which each piece starts, and last the whole length."""
        return (0.0, *accumulate(piece.length for piece in self.pieces))

    @property
    def length(self) -> float:
        return self.marks[-1]

    @cached_property
    def start(self) -> Position:
        return self._before.origin

    @cached_property
    def end(self) -> Position:
        return self._after.origin

    def position_at(self, along: float, right: float = 0.0) -> Position:
        piece, within = self._piece_at(along)
        return piece.position_at(within, right)

    def bearing_at(self, along: float) -> float:
        """At a corner, the bearing on which the track leaves it."""
        piece, within = self._piece_at(along)
        return piece.bearing_at(within)

    def part(self, start: float, end: float) -> Track:
        """The stretch between two distances along, which may lie past the ends."""
        if not start <= end:
            raise GeometryError("a part of a track cannot end before it starts")
        stretches = [(self._before, 0.0, -np.inf, 0.0)]
        inner: list[tuple[Piece, float, float, float]] = [
            (piece, low, low, high) for piece, (low, high) in zip(self.pieces, pairwise(self.marks), strict=True)
        ]
        pieces = tuple(
            piece.part(max(start, low) - zero, min(end, high) - zero)
            for piece, zero, low, high in [*stretches, *inner, (self._after, self.length, self.length, np.inf)]
            if min(end, high) - max(start, low) > TOUCHING / 10
        )
        return Track(pieces) if pieces else Track.straight(self.position_at(start), self.bearing_at(start), 0)

    def reversed(self) -> Track:
        return Track(tuple(piece.reversed() for piece in self.pieces[::-1]))

    def shape(self) -> Shape:
        if not self.length:
            return Shape.point(self.start)
        rows = [
            paths.arc(piece.centre, piece.start_radial, piece.sweep, piece.radius)[:-1]
            if isinstance(piece, Arc)
            else paths.coordinates([piece.origin])
            for piece in self.pieces
        ]
        return Shape.line(np.vstack([*rows, paths.coordinates([self.end])]))

    def crossings(self, other: Track) -> list[Position]:
        """Where it meets another track between their ends, in order along this one."""
        found: list[Position] = []
        for piece in self.pieces:
            here = [position for theirs in other.pieces for position in crossings(piece, theirs)]
            found += [here[i] for i in np.argsort(piece.measure(paths.coordinates(here))[0])]
        return distinct(found)

    def measure(self, points: Floats) -> tuple[Floats, Floats]:
        """For rows of (longitude, latitude): how far along the track's nearest point is, and how far right they are.

        Where an end is nearest, they are measured on the straight line that continues it.
        """
        if len(self.pieces) == 1 and isinstance(self.pieces[0], Geodesic):
            return self.pieces[0].measure(points)
        along, right, least = np.zeros(len(points)), np.zeros(len(points)), np.full(len(points), np.inf)
        for view in self._views(points, np.zeros(len(points))):
            nearer = view.faces & (view.gap < least)
            along[nearer], right[nearer] = view.along.low[nearer], view.right.high[nearer]
            least[nearer] = view.gap[nearer]
        return along, right

    def locate(self, position: Position) -> tuple[float, float]:
        """`measure` for one position."""
        along, right = self.measure(paths.coordinates([position]))
        return float(along[0]), float(right[0])

    def measure_patches(self, patches: Patches) -> tuple[Bounds, Bounds]:
        """Bounds of `measure` over each patch: along, then right."""
        reach = np.where(patches.reach > 0, patches.reach + _SLACK, 0.0)
        if len(self.pieces) == 1 and isinstance(self.pieces[0], Geodesic):
            return _beside_geodesic(self.pieces[0], 0.0, patches.centre, reach)
        views = list(self._views(patches.centre, reach))
        farthest = np.min([view.at_most for view in views], axis=0) + reach + _SLACK
        rivals = np.array([view.faces & (view.gap - reach <= farthest) for view in views])

        def hull(each: list[Bounds]) -> Bounds:
            low, high = np.array(each).swapaxes(0, 1)
            return Bounds(np.where(rivals, low, np.inf).min(axis=0), np.where(rivals, high, -np.inf).max(axis=0))

        return hull([view.along for view in views]), hull([view.right for view in views])

    @cached_property
    def _before(self) -> Geodesic:
        return Geodesic(self.pieces[0].position_at(0), self.pieces[0].bearing_at(0))

    @cached_property
    def _after(self) -> Geodesic:
        last = self.pieces[-1]
        return Geodesic(last.position_at(last.length), last.bearing_at(last.length))

    def _piece_at(self, along: float) -> tuple[Piece, float]:
        if along < 0:
            return self._before, along
        for piece, (low, high) in zip(self.pieces, pairwise(self.marks), strict=True):
            if along < high:
                return piece, along - low
        return self._after, along - self.length

    def _views(self, points: Floats, reach: Floats) -> Iterator[_View]:
        for piece, mark in zip(self.pieces, self.marks, strict=False):
            yield _from_piece(piece, mark, points, reach)
        for (arriving, leaving), mark in zip(pairwise(self.pieces), self.marks[1:], strict=False):
            yield _from_corner(arriving, leaving, mark, points, reach)
        for line, mark, outwards in ((self._before, 0.0, -1), (self._after, self.length, 1)):
            along, right = _beside_geodesic(line, mark, points, reach)
            gap = seen_from(line.origin, points)[1]
            faces = along.high >= mark - _SLACK if outwards > 0 else along.low <= mark + _SLACK
            yield _View(faces, gap, gap, along, right)


class _View(NamedTuple):
    """Discs of ground as measured from one piece, corner or end, supposing that it is the nearest."""

    faces: Flags  # whether it can be the nearest to any of the disc
    gap: Floats  # from the disc's centre to it, or to the whole line or circle of a piece
    at_most: Floats  # the track comes at least this near to the disc's centre
    along: Bounds
    right: Bounds


def _stretched(reach: Floats, distance: Floats) -> Floats:
    """The most that the earth's curve can enlarge a reach, in a measure taken this far away."""
    return np.asarray(reach / np.cos(np.minimum(1.01 * (distance + reach) / MEAN_RADIUS, np.pi / 2)))


def _beside_geodesic(line: Geodesic, mark: float, points: Floats, reach: Floats) -> tuple[Bounds, Bounds]:
    along, right = line.measure(points)
    spread = _stretched(reach, np.abs(right))
    return Bounds(mark + along - spread, mark + along + spread), Bounds(right - reach, right + reach)


def _from_piece(piece: Piece, mark: float, points: Floats, reach: Floats) -> _View:
    along, right = piece.measure(points)
    if isinstance(piece, Arc):
        from_centre = piece.radius - piece.side * right
        sine = _stretched(reach, from_centre) / np.maximum(from_centre, 1e-9)
        per_degree = piece.length / abs(piece.sweep)
        spread = np.degrees(np.arcsin(np.minimum(sine, 1))) * per_degree
        # A disc that holds the centre, or reaches round to the arc's other end, may face any of the arc.
        wraps = np.abs(along - piece.length / 2) + spread > 360 * per_degree - piece.length / 2
        spread[(reach > 0) & ((sine >= 1) | wraps)] = np.inf
    else:
        spread = _stretched(reach, np.abs(right))
    faces = (along + spread >= 0) & (along - spread <= piece.length)
    at_most = np.where((along >= 0) & (along <= piece.length), np.abs(right), np.inf)
    low, high = (mark + np.clip(along + step, 0, piece.length) for step in (-spread, spread))
    return _View(faces, np.abs(right), at_most, Bounds(low, high), Bounds(right - reach, right + reach))


def _from_corner(arriving: Piece, leaving: Piece, mark: float, points: Floats, reach: Floats) -> _View:
    inbound, outbound = arriving.bearing_at(arriving.length), leaving.bearing_at(0)
    towards, gap = seen_from(leaving.position_at(0), points)
    spread = _stretched(reach, gap)

    def ahead(bearing: float) -> Floats:
        return np.asarray(gap * np.cos(np.radians(towards - bearing)))

    faces = (ahead(inbound) + spread >= -_SLACK) & (ahead(outbound) - spread <= _SLACK)
    aside = ahead(inbound + signed_angle(outbound - inbound) / 2 + 90)
    low = np.where(aside - spread >= 0, gap - reach, -gap - reach)
    high = np.where(aside + spread < 0, reach - gap, gap + reach)
    along = np.full(len(points), mark)
    return _View(faces, gap, gap, Bounds(along, along), Bounds(low, high))


def _equally_far(centre: Position, start: Position, end: Position) -> Position:
    """The centre, moved parallel to the chord until both ends are as far from it."""
    chord = Geodesic.between(start, end)
    right = chord.locate(centre)[1]

    def miss(along: Floats) -> Floats:
        points = chord.beside(along, right)
        return seen_from(start, points)[1] - seen_from(end, points)[1]

    return chord.position_at(next(iter(roots(miss, 0, chord.length, TOUCHING)), chord.length / 2), right)
