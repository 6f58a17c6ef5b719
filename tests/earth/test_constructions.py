"""The geodetic test results of TP 308 Volume 2, Appendix A, at their stated tolerance of one centimetre."""

import csv
import math

import pytest

from clearway.earth.constructions import course_crossing, crossings, fillets, square_tangents, tangent_points
from clearway.earth.curves import Arc, Geodesic, Locus
from clearway.earth.geodesy import GeometryError, Position, signed_angle
from support.shared import shared

NM = 1852.0
PRINTED = 1e-5  # the last printed place of bearings and distances


class Row(dict):
    def number(self, name):
        return float(self[name])

    def metres(self, name):
        return self.number(f"{name}_nm") * NM

    def at(self, name):
        return Position(self.number(f"{name}_lat"), self.number(f"{name}_lon")) if self[f"{name}_lat"] else None

    def all(self, *names):
        return [self.at(name) for name in names if self.at(name)]

    def locus(self, prefix=""):
        base = Geodesic.between(self.at(f"{prefix}geo_start"), self.at(f"{prefix}geo_end"))
        return Locus(base, self.metres(f"{prefix}start_dist"), self.metres(f"{prefix}end_dist"))

    def line(self):
        return Geodesic.through(self.at("start"), self.number("azimuth_deg"))

    def circle(self, suffix=""):
        return Arc(self.at(f"center{suffix}"), self.metres(f"radius{suffix}"))

    def arc(self):
        radials = self.number("start_azimuth_deg"), self.number("end_azimuth_deg")
        return Arc.between(self.at("center"), self.metres("radius"), *radials, self.number("direction") < 0)


def same(found, printed):
    assert len(found) == len(printed)
    for position in printed:
        assert min(position.distance_to(other) for other in found) <= 0.01


def same_bearing(found, printed, over=math.inf):
    # Printed positions are rounded to 0.3 mm, which shows in the bearing of a short line.
    assert abs(signed_angle(found - printed)) <= PRINTED + math.degrees(0.0003 / over)


def direct(row):
    same([row.at("start").moved(row.number("azimuth_deg"), row.metres("distance"))], row.all("dest"))


def inverse(row):
    line = Geodesic.between(row.at("start"), row.at("dest"))
    assert line.length == pytest.approx(row.metres("distance"), abs=PRINTED * NM)
    same_bearing(line.bearing, row.number("azimuth_deg"), line.length)
    same_bearing(line.reversed().bearing, row.number("reverse_azimuth_deg"), line.length)


def point_on_geodesic(row):
    line = Geodesic.between(row.at("start"), row.at("end"))
    line = [line, Geodesic(line.origin, line.bearing), Geodesic.through(line.origin, line.bearing)]
    assert line[int(row["length_code"])].holds(row.at("point")) == (row["result"] == "1")


def point_on_arc(row):
    assert row.arc().holds(row.at("point")) == (row["result"] == "1")


def point_on_locus(row):
    assert row.locus().holds(row.at("point")) == (row["result"] == "1")


def locus_course_at_point(row):
    locus = row.locus()
    along = locus.locate(row.at("point"))[0]
    same([locus.base.position_at(along)], row.all("geo_point"))
    same_bearing(locus.bearing_at(along), row.number("locus_course_deg"))


def arc_length(row):
    assert row.arc().length == pytest.approx(row.metres("length"), abs=0.01)


def course_intersect(row):
    found = course_crossing(row.at("p1"), row.number("azimuth1_deg"), row.at("p2"), row.number("azimuth2_deg"))
    same([found], row.all("intersection"))
    for end in ("p1", "p2"):
        assert found.distance_to(row.at(end)) == pytest.approx(row.metres(f"dist_to_{end}"), abs=PRINTED * NM)
        same_bearing(found.bearing_to(row.at(end)), row.number(f"azimuth_to_{end}_deg"), row.metres(f"dist_to_{end}"))


def arc_intersect(row):
    same(crossings(row.circle("1"), row.circle("2")), row.all("intersection1", "intersection2"))


def geodesic_arc_intersect(row):
    same(crossings(row.line(), row.circle()), row.all("intersection1", "intersection2"))
    same(crossings(row.circle(), row.line()), row.all("intersection1", "intersection2"))


def geodesic_locus_intersect(row):
    line = Geodesic.through(row.at("start"), row.at("start").bearing_to(row.at("end")))
    same(crossings(row.locus(), line), row.all("intersection"))


def locus_arc_intersect(row):
    same(crossings(row.locus(), row.circle()), row.all("intersection1", "intersection2"))


def locus_intersect(row):
    same(crossings(row.locus("l1_"), row.locus("l2_")), row.all("intersection"))


def check_fillet(row, first, second):
    arcs = [found.arc for found in fillets(first, second, row.metres("radius")) if abs(found.arc.sweep) < 180]
    points = [position for arc in arcs for position in (arc.centre, arc.position_at(0), arc.position_at(arc.length))]
    same(points, row.all("center", "tangent1", "tangent2"))
    assert all(arc.side == -row.number("direction") for arc in arcs)


def tangent_fixed_radius_arc(row):
    # The first course leaves its point, and the second arrives at its own.
    second = Geodesic(row.at("start2"), row.number("azimuth2_deg"), 0, behind=2000 * NM)
    check_fillet(row, Geodesic(row.at("start1"), row.number("azimuth1_deg"), 2000 * NM), second)


def locus_tangent_fixed_radius_arc(row):
    check_fillet(row, row.locus("l1_"), row.locus("l2_"))


def check_intercept(row, curve):
    foot, length = curve.foot(row.at("point")), row.metres("dist_to_intercept")
    same([foot], row.all("intercept"))
    assert abs(curve.locate(row.at("point"))[1]) == pytest.approx(length, abs=PRINTED * NM)
    same_bearing(row.at("point").bearing_to(foot), row.number("azimuth_to_intercept_deg"), length)


def perp_intercept(row):
    check_intercept(row, row.line())


def locus_perp_intercept(row):
    check_intercept(row, row.locus())


def point_to_arc_tangents(row):
    given = row.at("point"), row.at("center"), row.metres("radius")
    if row.at("tangent1"):
        same(tangent_points(*given), row.all("tangent1", "tangent2"))
    else:
        with pytest.raises(GeometryError, match="inside the circle"):
            tangent_points(*given)


def perp_tangent_points(row):
    feet, contacts = zip(*square_tangents(row.line(), row.at("center"), row.metres("radius")), strict=True)
    same(feet, row.all("intercept1", "intercept2"))
    same(contacts, row.all("tangent1", "tangent2"))


TABLES = [
    *(direct, inverse, point_on_geodesic, point_on_arc, point_on_locus, locus_course_at_point, arc_length),
    *(course_intersect, arc_intersect, geodesic_arc_intersect, geodesic_locus_intersect, locus_arc_intersect),
    *(locus_intersect, tangent_fixed_radius_arc, locus_tangent_fixed_radius_arc, perp_intercept),
    *(locus_perp_intercept, point_to_arc_tangents, perp_tangent_points),
]


@pytest.mark.parametrize("check", TABLES)
def test_every_printed_row(check):
    rows = list(csv.DictReader(shared(f"sources/geodesy/{check.__name__}.csv").read_text().splitlines()))
    failures = []
    for row in rows:
        try:
            check(Row(row))
        except AssertionError as error:
            failures.append(f"line {row['line']}: {str(error).splitlines()[0]}")
    assert rows
    assert not failures, "\n".join(failures)
