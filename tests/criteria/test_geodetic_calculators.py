"""TP 308's geodetic calculators, given the printed tests of Volume 2, Appendix A as a user would type them."""

import csv
import functools
import math

import pytest

from clearway.authoring.calculator import calculate
from clearway.cli.criteria_options import compiled
from support.shared import shared
from support.studies import GEOD, NM, written

pytestmark = pytest.mark.sweep


@functools.cache
def tp308():
    return compiled(["tp308"], (), "holding")[0]


def answer(number, **values):
    """None where there is no solution."""
    found = calculate(tp308(), f"A-{number}", [f"{name}={value}" for name, value in values.items()], None, None).step
    return None if found.absence else found.value


class Row(dict):
    def place(self, name):
        return (float(self[f"{name}_lat"]), float(self[f"{name}_lon"])) if self[f"{name}_lat"] else None

    def at(self, name):
        return written(self.place(name))

    def miles(self, name):
        return f"{self[f'{name}_nm']} NM"

    def true(self, name):
        return f"{float(self[f'{name}_deg']) % 360} degT"

    def locus(self, prefix=""):
        ends = f"start: {self.at(f'{prefix}geo_start')}, end: {self.at(f'{prefix}geo_end')}"
        offsets = f"start_offset: {self.miles(f'{prefix}start_dist')}, end_offset: {self.miles(f'{prefix}end_dist')}"
        return f"{{{ends}, {offsets}}}"

    def line(self):
        return {"start": self.at("start"), "azimuth": self.true("azimuth")}

    def circle(self):
        return {"centre": self.at("center"), "radius": self.miles("radius")}

    def arc(self):
        ends = {name: self.true(name) for name in ("start_azimuth", "end_azimuth")}
        return self.circle() | ends | {"turn": self.turn}

    @property
    def turn(self):
        return "left" if float(self["direction"]) > 0 else "right"

    def holds(self, found, *names):
        found, printed = [each for each in found if each], [self.place(name) for name in names if self.place(name)]
        assert len(found) == len(printed)
        for latitude, longitude in printed:
            assert min(GEOD.inv(longitude, latitude, each.longitude, each.latitude)[2] for each in found) <= 0.01

    def holds_length(self, metres, name):
        """Distances are printed to five decimals."""
        assert metres / NM == pytest.approx(float(self[f"{name}_nm"]), abs=1e-5)

    def holds_azimuth(self, found, name, metres=NM):
        """So are azimuths. Over a short line, the rounding of its ends counts for more."""
        turn = (found - float(self[f"{name}_deg"]) + 180) % 360 - 180
        assert abs(turn) <= 1e-5 + math.degrees(0.0005 / metres)

    def holds_projection(self, found):
        self.holds([found.values["foot"]], "intercept")
        self.holds_length(found.values["length"], "dist_to_intercept")
        self.holds_azimuth(found.values["azimuth"], "azimuth_to_intercept", found.values["length"])

    def holds_arc(self, arc):
        self.holds([arc.values[name] for name in ("centre", "start", "end")] if arc else [], *ARC_POINTS)
        assert not arc or arc.values["turn"] == self.turn


ARC_POINTS = ("center", "tangent1", "tangent2")
CROSSINGS = ("intersection1", "intersection2")


def direct(row):
    row.holds([answer("3.4.1", **row.line(), length=row.miles("distance"))], "dest")


def inverse(row):
    found = answer("3.4.2", start=row.at("start"), end=row.at("dest")).values
    row.holds_length(found["length"], "distance")
    row.holds_azimuth(found["azimuth"], "azimuth", found["length"])
    row.holds_azimuth(found["reverse_azimuth"], "reverse_azimuth", found["length"])


def point_on_geodesic(row):
    places = {name: row.at(name) for name in ("start", "end", "point")}
    assert answer("3.6", **places, length_code=row["length_code"]) == (row["result"] == "1")


def point_on_arc(row):
    assert answer("3.7", **row.arc(), point=row.at("point")) == (row["result"] == "1")


def arc_length(row):
    assert answer("3.8", **row.arc()) == pytest.approx(float(row["length_nm"]) * NM, abs=0.01)
    assert answer("6.3", **row.arc()) == pytest.approx(float(row["approx_length_nm"]) * NM, abs=0.01)


def point_on_locus(row):
    assert answer("3.11", line=row.locus(), point=row.at("point")) == (row["result"] == "1")


def locus_course_at_point(row):
    row.holds([answer("3.10", line=row.locus(), point=row.at("geo_point"))], "point")
    row.holds_azimuth(answer("3.12", line=row.locus(), point=row.at("point")), "locus_course")


def course_intersect(row):
    bearings = {"first_bearing": row.true("azimuth1"), "second_bearing": row.true("azimuth2")}
    row.holds([answer("4.1", first=row.at("p1"), second=row.at("p2"), **bearings)], "intersection")


def arc_intersect(row):
    radii = {"first_radius": row.miles("radius1"), "second_radius": row.miles("radius2")}
    row.holds(answer("4.2", first=row.at("center1"), second=row.at("center2"), **radii), *CROSSINGS)


def geodesic_arc_intersect(row):
    row.holds(answer("4.3", **row.line(), **row.circle()), *CROSSINGS)


def tangent_fixed_radius_arc(row):
    courses = {"first_bearing": row.true("azimuth1"), "second_bearing": row.true("azimuth2")}
    row.holds_arc(answer("4.4", first=row.at("start1"), second=row.at("start2"), radius=row.miles("radius"), **courses))


def geodesic_locus_intersect(row):
    row.holds([answer("4.5", start=row.at("start"), end=row.at("end"), line=row.locus())], "intersection")


def locus_arc_intersect(row):
    row.holds(answer("4.6", line=row.locus(), **row.circle()), *CROSSINGS)


def locus_intersect(row):
    row.holds([answer("4.7", one=row.locus("l1_"), other=row.locus("l2_"))], "intersection")


def locus_tangent_fixed_radius_arc(row):
    row.holds_arc(answer("4.8", one=row.locus("l1_"), other=row.locus("l2_"), radius=row.miles("radius")))


def perp_intercept(row):
    row.holds_projection(answer("5.1", **row.line(), point=row.at("point")))


def locus_perp_intercept(row):
    row.holds_projection(answer("5.2", line=row.locus(), point=row.at("point")))


def point_to_arc_tangents(row):
    row.holds(answer("5.3", point=row.at("point"), **row.circle()), "tangent1", "tangent2")


def perp_tangent_points(row):
    found = answer("5.4", **row.line(), **row.circle())
    row.holds([each.values["foot"] for each in found], "intercept1", "intercept2")
    row.holds([each.values["contact"] for each in found], "tangent1", "tangent2")


TABLES = [
    *(direct, point_on_geodesic, point_on_arc, arc_length, point_on_locus, locus_course_at_point, course_intersect),
    *(arc_intersect, geodesic_arc_intersect, tangent_fixed_radius_arc, geodesic_locus_intersect, locus_arc_intersect),
    *(locus_intersect, locus_tangent_fixed_radius_arc, perp_intercept, locus_perp_intercept, point_to_arc_tangents),
    *(perp_tangent_points, inverse),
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
