"""The FAA's published Fresno chart, on real terrain."""

import re

import pytest

from support.shared import shared
from support.studies import evaluate, write_chart

# The FAA's altitude, and the highest post within 5 NM as a separate brute-force search found it.
UNREDUCED = {"F": (10800, 8579), "G": (10400, 8153), "K": (16400, 14150), "N": (6200, 3950)}
REDUCED = {"C": (5600, 4370), "D": (3900, 2667), "E": (8200, 6929), "H": (7700, 6460)}
OFF_THE_TILES = "ABILMO"


@pytest.fixture(scope="module")
def fresno(tmp_path_factory):
    reduction = {"to": "1000 ft", "reason": "Vectors to an approach", "approval": "TEST"}
    study = write_chart(
        tmp_path_factory.mktemp("fresno"),
        [{"name": name, "reduced_clearance": reduction} for name in REDUCED],
        sectors_from=shared("data/charts/FAT_MVA_FUS5.xml"),
        terrain=[shared("data/terrain/norcal")],
        radars={"FAT": {"position": "36 46 51N 119 43 06W", "type": "ASR"}},
        adaptation="multi-sensor",
        mountainous=True,
    )
    return evaluate(study, "faa-n8260.57")


@pytest.mark.parametrize("name", [*UNREDUCED, *REDUCED])
def test_the_published_altitude_is_reproduced(fresno, name):
    published, _ = {**UNREDUCED, **REDUCED}[name]
    assert fresno.value(name) == published
    assert fresno.value(name, "controlling_clearance") == (1000 if name in REDUCED else 2000)
    assert fresno.statuses("altitude_is_high_enough", name) == ["pass"]


@pytest.mark.parametrize("name", [*UNREDUCED, *REDUCED])
def test_no_post_that_brute_force_found_is_missed(fresno, name):
    # A post counts here when its cell touches the area, so the search may find a slightly higher one.
    _, highest_post = {**UNREDUCED, **REDUCED}[name]
    assert -1 < fresno.value(name, "controlling_obstacle")["elevation"] - 200 - highest_post < 20


@pytest.mark.parametrize("name", REDUCED)
def test_the_extent_of_a_reduction_is_incomplete_without_an_intermediate_fix(fresno, name):
    checks = [check for check in fresno.subject(name)["checks"] if "intermediate_fix" in check["message"]]
    assert [(check["cite"], check["status"]) for check in checks] == [("10.5.5", "incomplete")]


@pytest.mark.parametrize("name", OFF_THE_TILES)
def test_a_sector_off_the_tiles_has_no_altitude_and_names_them(fresno, name):
    altitude = fresno.subject(name)["values"]["minimum_altitude"]
    assert (altitude["value"], altitude["status"]) == (None, "incomplete")
    assert re.search(r"no terrain for N35W1(19|20|21)", altitude["message"])


def test_every_other_sector_has_an_altitude(fresno):
    sectors = [subject["name"] for subject in fresno.json["subjects"] if subject["kind"] == "sector"]
    assert len(sectors) == 16
    assert {name for name in sectors if fresno.value(name) is None} == set(OFF_THE_TILES)
