"""TP 308 Volume 1, 323c(2): the terrain between an airport and its altimeter source."""

import pytest

from support.studies import ORIGIN, at, evaluate, write_study, written

SOURCE = at(90, 10)
HALF_WAY = at(90, 5)
PEAKS = [
    (at(0, 4.9, HALF_WAY), 2500),  # the highest post within 5 NM of the line
    (at(90, 4.9, SOURCE), 500),  # the lowest, in the round end
    (at(180, 5.1, HALF_WAY), 4000),
    (at(270, 5.1), 0),
]


def approach(folder, altimeter, reach=17, peaks=PEAKS):
    return write_study(
        folder,
        ground=1000,
        peaks=peaks,
        reach=reach,
        kind="approach",
        ruleset="tp308-7",
        mountainous=False,
        vegetation="0 ft",
        categories=["A"],
        airport={"name": "TEST", "position": written(ORIGIN), "elevation": "1000 ft", "variation": "0E"},
        runways={"36": {"threshold": written(ORIGIN), "end": written(at(0, 1))}},
        fixes={"VOR": {"position": written(at(180, 4)), "type": "VOR", "variation": "0E"}, "MAP": written(ORIGIN)},
        type="VOR",
        facility="VOR",
        final=[{"path": "IF", "fix": "VOR", "role": "FAF"}, {"path": "TF", "fix": "MAP", "role": "MAP"}],
        altimeter={"position": written(SOURCE), "elevation": "1100 ft", **altimeter},
    )


def adjustment(study):
    procedure = next(subject for subject in evaluate(study).json["subjects"] if subject["kind"] == "procedure")
    return procedure["values"]["final_altimeter_adjustment"]["value"]


@pytest.mark.parametrize(
    ("altimeter", "feet"),
    [
        ({"adverse_terrain": False}, 40),  # 2.3 x 10 + 0.14 x 100 = 37
        ({"adverse_terrain": True}, 300),  # 2.3 x 10 + 0.14 x (2,500 - 500) = 303
        ({}, 300),
    ],
)
def test_terrain_within_five_miles_counts_unless_it_is_stated_to_be_harmless(tmp_path, altimeter, feet):
    assert adjustment(approach(tmp_path, altimeter)) == feet


def test_a_gap_in_that_terrain_leaves_the_adjustment_unknown(tmp_path):
    assert adjustment(approach(tmp_path, {"adverse_terrain": True}, reach=12, peaks=())) is None
