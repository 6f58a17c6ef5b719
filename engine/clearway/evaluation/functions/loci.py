"""Loci: lines at a changing distance from a geodesic"""

from __future__ import annotations

from dataclasses import dataclass

from clearway.earth import constructions
from clearway.earth.curves import Geodesic, Locus
from clearway.earth.geodesy import GeometryError, Position
from clearway.earth.tracks import Track
from clearway.evaluation.functions.library import LIBRARY
from clearway.evaluation.functions.tracks import TrackLine, construction
from clearway.language.types import Thing
from clearway.study.value_types import POSITION


@dataclass(frozen=True)
class LocusLine:
    curve: Locus

    @property
    def start(self) -> Position:
        return self.curve.position_at(0)

    @property
    def end(self) -> Position:
        return self.curve.position_at(self.curve.base.length)

    def __str__(self) -> str:
        return f"a locus from {self.start} to {self.end}"


LIBRARY.types["locus"] = Thing(
    "locus", {"start": (POSITION, lambda line: line.start), "end": (POSITION, lambda line: line.end)}, {}
)


@LIBRARY.function("locus_beside(start: position, end: position, start_offset: NM, end_offset: NM) -> locus")
@construction
def _locus_beside(start: Position, end: Position, start_offset: float, end_offset: float) -> LocusLine:
    """The line whose distance to the right of a geodesic changes evenly from one end to the other."""
    return LocusLine(Locus(Geodesic.between(start, end), start_offset, end_offset))


@LIBRARY.function("locus_point(locus: locus, along: NM) -> position")
@construction
def _locus_point(line: LocusLine, along: float) -> Position:
    """Its point abeam a distance along its geodesic."""
    return line.curve.position_at(along)


@LIBRARY.function("locus_course(locus: locus, along: NM) -> degT")
@construction
def _locus_course(line: LocusLine, along: float) -> float:
    """Its course at that point."""
    return line.curve.bearing_at(along)


@LIBRARY.function("locus_foot(locus: locus, place: position) -> position")
@construction
def _locus_foot(line: LocusLine, place: Position) -> Position:
    """Where the perpendicular from a position meets it, which may be past an end."""
    return line.curve.foot(place)


@LIBRARY.function("locus_crossings(locus: locus, track: track) -> list of position")
@construction
def _locus_crossings(line: LocusLine, other: TrackLine) -> tuple[Position, ...]:
    """Where it crosses a track between their ends, in order along the locus."""
    found = [position for piece in other.track.pieces for position in constructions.crossings(line.curve, piece)]
    return tuple(sorted(constructions.distinct(found), key=lambda position: line.curve.locate(position)[0]))


@LIBRARY.function("loci_crossings(first: locus, second: locus) -> list of position")
@construction
def _loci_crossings(first: LocusLine, second: LocusLine) -> tuple[Position, ...]:
    """Where two loci cross between their ends."""
    return tuple(constructions.crossings(first.curve, second.curve))


@LIBRARY.function("loci_fillet(first: locus, second: locus, radius: NM) -> track")
@construction
def _loci_fillet(first: LocusLine, second: LocusLine, radius: float) -> TrackLine:
    """The arc of less than a half turn that leaves one locus and joins the other smoothly."""
    for found in constructions.fillets(first.curve, second.curve, radius):
        if abs(found.arc.sweep) < 180:
            return TrackLine(Track((found.arc,)))
    raise GeometryError("no arc of that radius touches both loci")
