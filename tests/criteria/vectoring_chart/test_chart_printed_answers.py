"""The answers that the documents print, each from a whole study, and Annex F on real terrain."""

import math

import numpy as np
import pytest

from support.charts import HAIR, NOTICE, SENEAM, TP_308, chart, disc, listed, radar
from support.shared import shared
from support.studies import GEOD, NM, ORIGIN, at

# Area, type, latitude, longitude, elevation, reduction, airspace, adjustment, altitude, dual altitude, AAO rounding.
APPENDIX_2 = [
    ("A", "AAO", "19 33 37.63", "98 57 44.15", 5047, 1000, 1200, -47, 6000, None, "authorized"),
    ("AA", "AAO", "19 41 19.23", "99 33 43.67", 11434, 1000, 1200, -34, 12400, None, "authorized"),
    ("B", "AAO", "19 15 35.33", "99 42 52.44", 5222, 1000, 1200, -22, 6200, None, "authorized"),
    ("BB", "AS", "19 31 19.01", "99 03 51.55", 12543, 0, 14800, 57, 14800, 14600, None),
    ("C", "AAO", "18 48 09.03", "97 56 28.04", 6779, 1000, 1200, 21, 7800, None, None),
    ("CC", "AS", "19 27 05.12", "99 05 43.24", 11739, 0, 13800, 61, 13800, None, None),
    ("D", "AAO", "19 15 02.36", "99 45 44.64", 7024, 1000, 1000, -24, 8000, None, "requested"),
]


def degrees(text):
    return sum(float(part) / 60**place for place, part in enumerate(text.split()))


@pytest.mark.parametrize("row", APPENDIX_2, ids=lambda row: row[0])
def test_seneam_appendix_2(tmp_path, row):
    name, type_, north, west, elevation, reduction, airspace, adjustment, altitude, dual, rounding = row
    place = degrees(north), -degrees(west)
    sector = {"name": name, "boundary": disc(place, 1), "altitude": f"{altitude} ft"}
    if reduction:
        sector["reduced_clearance"] = {"to": "1000 ft", "reason": "See attached", "approval": "R-1"}
    if rounding:
        approval = {"approval": "R-2"} if rounding == "authorized" else {}
        sector["round_assumed_obstacle"] = {"reason": "Glideslope intercept", **approval}
    if dual:
        sector["dual_altitude"] = {"altitude": f"{dual} ft", "reason": "Vectors below the floor"}
    summit = listed("S", place, elevation - (200 if type_ == "AAO" else 0), type="spot height")
    keys = {"mountainous": True, "airspace_floor": f"{airspace} ft MSL", "radars": {"RDR": radar(place)}}
    outcome = chart(tmp_path, SENEAM, [sector], round_=place, towers=[summit], **keys)

    obstacle = outcome.value(name, "controlling_obstacle")
    assert (obstacle["latitude"], obstacle["longitude"]) == pytest.approx(place, abs=1e-7)
    assert (outcome.value(name, "controlled_by"), obstacle["elevation"]) == (type_, elevation)
    columns = ("controlling_clearance", "clearance_reduction", "airspace_altitude", "altitude_adjustment")
    assert [outcome.value(name, column) for column in (*columns, "minimum_altitude")] == pytest.approx(
        [2000 - reduction, reduction, airspace, adjustment, altitude]
    )
    assert outcome.statuses("altitude_is_high_enough") == ["pass"]
    approvals = {"authorized": ["pass"], "requested": ["needs-approval"], None: []}
    assert outcome.statuses("rounding_is_approved") == approvals[rounding]
    if dual:
        assert outcome.value(name, "obstacle_altitude") == dual
        assert outcome.statuses("dual_altitude_clears_obstacles") == ["pass"]


@pytest.mark.parametrize(
    ("type_", "elevation", "interval", "top"),
    [
        ("contour", 700, 250, 825 + 200),
        ("contour", 900, 100, 1150),
        ("spot height", 3014, "", 3214),
        ("approximate spot height", 3014, 500, 3014 + 250 + 200),
    ],
)
def test_notice_10_5_4(tmp_path, type_, elevation, interval, top):
    outcome = chart(tmp_path, NOTICE, towers=[listed("G", ORIGIN, elevation, type=type_, contour_interval_ft=interval)])
    assert outcome.value("A", "controlling_obstacle")["elevation"] == top


def surveyed(id, position, feet, horizontal, vertical):
    return listed(id, position, feet, horizontal_accuracy_ft=horizontal, vertical_accuracy_ft=vertical)


# The two printed examples of Annex E are about final approaches, and run inside accuracy.yaml.
@pytest.mark.parametrize(
    ("mountainous", "accuracy", "expected"),
    [(False, 125, 4000), (False, 126, 4126), (True, 250, 5000), (True, 251, 5251)],
)
def test_annex_e_adds_the_whole_accuracy_once_it_misses_the_standard(tmp_path, mountainous, accuracy, expected):
    outcome = chart(tmp_path, TP_308, towers=[surveyed("T", ORIGIN, 3000, 20, accuracy)], mountainous=mountainous)
    assert outcome.value("A", "unrounded_altitude") == pytest.approx(expected)


@pytest.mark.parametrize(("accuracy", "expected"), [(500, 4000), (501, 5000)])
def test_annex_e_moves_the_obstacle_into_the_mountains(tmp_path, accuracy, expected):
    towers = [surveyed("T", at(0, 2 + 20 * HAIR), 3000, accuracy, 3)]
    assert chart(tmp_path, TP_308, towers=towers, mountainous=[{"boundary": disc(ORIGIN, 2)}]).value("A") == expected


def test_annex_e_adjusts_only_the_raw_controlling_obstacle_and_warns_of_another(tmp_path):
    towers = [surveyed("EXACT", ORIGIN, 3000, 20, 3), surveyed("ROUGH", at(0, 1), 2900, 20, 500)]
    outcome = chart(tmp_path, TP_308, towers=towers)
    assert outcome.value("A") == 4000
    (warning,) = outcome.messages("no_other_obstacle_is_higher_once_adjusted")
    assert "ROUGH" in warning
    assert "4,400 ft" in warning


def annex_f_interest(tile, centre, miles):
    """Steps 1 to 3, post by post, for a circle within the 3″ tile N49W124."""
    heights = np.fromfile(tile, ">i2").reshape(1201, 1201).astype(float)
    latitude, longitude = np.meshgrid(50 - np.arange(1201) / 1200, -124 + np.arange(1201) / 1200, indexing="ij")
    rows, columns = np.nonzero((abs(latitude - centre[0]) < miles / 55) & (abs(longitude - centre[1]) < miles / 35))
    ones = np.ones(len(rows))
    bearing, _, metres = GEOD.inv(centre[1] * ones, centre[0] * ones, longitude[rows, columns], latitude[rows, columns])
    rows, columns, bearing, metres = (each[metres <= miles * NM] for each in (rows, columns, bearing, metres))
    h = heights[rows, columns]
    plane = np.column_stack([metres * np.sin(np.radians(bearing)), metres * np.cos(np.radians(bearing)), h * 0 + 1])
    fit = np.linalg.solve(plane.T @ plane, plane.T @ h)
    nearby = np.array(
        [
            heights[rows + down, columns + across]
            for down in range(-11, 12)
            for across in range(-17, 18)
            if GEOD.inv(0, centre[0], across / 1200, centre[0] - down / 1200)[2] <= NM / 2
        ]
    )
    parameters = [
        (h.mean(), 600, 3000, 0.05),
        (np.percentile(h, 98) - np.percentile(h, 2), 250, 2500, 0.30),
        (math.hypot(*fit[:2]), 0.015, 0.060, 0.10),
        (np.sqrt(np.mean((h - plane @ fit) ** 2)), 40, 200, 0.35),
        (np.percentile(np.ptp(nearby, axis=0), 98), 100, 1000, 0.20),
    ]
    return sum(weight * min(max((g - least) / (most - least), 0), 1) for g, least, most, weight in parameters)


@pytest.mark.parametrize("centre", [(49.45, -123.2), (49.25, -123.2), (49.15, -123.2)])
def test_annex_f_on_the_coast_mountains_and_the_delta(tmp_path, centre):
    """The area is the sector of 1 NM, its 3 NM buffer, and 2 NM more."""
    tile = shared("data/terrain/vancouver/N49W124.hgt")
    interest = annex_f_interest(tile, centre, 6)
    base = 0 if interest < 0.2 else min(500 * interest - 50, 250)
    keys = {"mountainous": True, "reduced_clearance": {"to": "1000 ft", "reason": "Vectors to the ILS"}}
    sectors = [{"name": "A", "boundary": disc(centre, 1)}]
    outcome = chart(tmp_path, TP_308, sectors, terrain=[tile], radars={"RDR": radar(centre)}, **keys)
    assert outcome.value("A", "precipitous_interest") == pytest.approx(interest, abs=0.002)
    assert outcome.value("A", "precipitous_adjustment") == pytest.approx(math.ceil(1.5 * base / 10) * 10)
    assert outcome.statuses("reduction_in_rough_terrain_is_approved") == (["needs-approval"] if base else [])
