import re

import numpy as np
import pytest
import rasterio

from clearway import shipped
from clearway.authoring.invented_terrain import generate_terrain
from support.studies import RULESETS, at, evaluate, run_cli

RECIPE = """\
centre: 30N 040W
reach: 8 NM
plain: 100 ft
hills: [{at: R-090T/4, radius: 3 NM, elevation: 2000 ft}]
flats: [{at: R-270T/4, radius: 1 NM, elevation: 300 ft}]
"""


@pytest.fixture(scope="module")
def island(tmp_path_factory):
    folder = tmp_path_factory.mktemp("example") / "an island"
    assert run_cli("example", "invented-island", folder).status == 0
    return folder / "study.yaml"


@pytest.mark.parametrize("ruleset", RULESETS)
def test_the_island_shows_isolation_a_reduction_and_one_failure(island, ruleset):
    chart = evaluate(island, ruleset)
    unmet = [
        (subject["name"], check["rule"])
        for subject in chart.json["subjects"]
        for check in subject["checks"]
        if check["status"] in ("fail", "needs-approval", "incomplete")
    ]
    assert unmet == [("D", "altitude_is_high_enough")]
    assert chart.value("D") == 5200  # the antenna's 3,180 ft and 2,000 ft of clearance
    assert chart.value("Mast") == 3800 > chart.value("B")  # 2,740 ft and 1,000 ft
    assert chart.value("Volcano") > 5200 + 1000 > chart.value("H")
    assert chart.value("C", "clearance_reduction") == 1000
    assert "invented" in chart.json["study"]["name"]


def test_the_island_complies_once_the_altitude_is_raised(island):
    mended = island.with_name("mended.yaml")
    mended.write_text(island.read_text("utf-8").replace("altitude: 5000 ft", "altitude: 5200 ft"), "utf-8")
    assert run_cli("evaluate", mended).status == 0


def test_with_no_name_it_lists_the_examples_and_writes_the_default(island, monkeypatch, tmp_path):
    (tmp_path / "invented-island").mkdir()
    (tmp_path / "invented-island" / "terrain.tif").touch()
    monkeypatch.chdir(tmp_path)
    run = run_cli("example")
    assert "naicm-toluca" in run.stdout
    assert (tmp_path / "invented-island" / "study.yaml").read_bytes() == island.read_bytes()
    assert run.stdout.endswith("  clearway evaluate invented-island/study.yaml\n")


def test_listing_writes_nothing(monkeypatch, tmp_path):
    monkeypatch.chdir(tmp_path)
    assert run_cli("example", "--list").stdout.startswith("invented-island ")
    assert not list(tmp_path.iterdir())


def test_an_example_without_terrain_says_how_to_get_it(tmp_path):
    run = run_cli("example", "naicm-toluca", tmp_path / "a b")
    study = f"'{tmp_path}/a b/study.yaml'"
    assert run.stdout.endswith(f"  clearway terrain fetch {study}\n  clearway evaluate {study}\n")


def test_a_changed_file_is_kept(tmp_path):
    run_cli("example", "naicm-toluca", tmp_path)
    assert "Kept" not in run_cli("example", "naicm-toluca", tmp_path).stdout
    (tmp_path / "study.yaml").write_text("mine")
    assert f"Kept {tmp_path / 'study.yaml'}" in run_cli("example", "naicm-toluca", tmp_path).stdout
    assert (tmp_path / "study.yaml").read_text() == "mine"


def test_the_schema_is_found_from_the_checkout_and_from_a_copy(island):
    for study in (island, *shipped.EXAMPLES.glob("*/study.yaml")):
        reference = re.match(r"# yaml-language-server: \$schema=(\S+)", study.read_text("utf-8"))
        assert reference, study
        assert (study.parent / reference[1]).is_file(), study


def test_a_wrong_name_or_folder_is_refused(tmp_path):
    assert run_cli("example", "naicm-tolucca", tmp_path) == (
        2,
        "",
        "error: there is no example called 'naicm-tolucca'\n    Did you mean 'naicm-toluca'?\n",
    )
    (file := tmp_path / "file").touch()
    assert run_cli("example", "naicm-toluca", file) == (
        2,
        "",
        f"error: {file}: this is a file, and an example needs a folder\n",
    )


def test_generated_terrain_follows_its_recipe_and_never_varies(tmp_path):
    (recipe := tmp_path / "recipe.yaml").write_text(RECIPE)
    for name in ("a.tif", "b.tif"):
        generate_terrain(recipe, tmp_path / name)
    assert (tmp_path / "a.tif").read_bytes() == (tmp_path / "b.tif").read_bytes()
    with rasterio.open(tmp_path / "a.tif") as raster:
        heights = raster.read(1)
        assert (heights.min(), heights.max(), heights[raster.index(*at(270, 4)[::-1])]) == (100, 2000, 300)
        summit = raster.xy(*np.unravel_index(heights.argmax(), heights.shape))
    assert summit[::-1] == pytest.approx(at(90, 4), abs=0.05)


@pytest.mark.parametrize(
    ("name", "subject", "needed"),
    [
        ("invented-airway", "V1: NWR to RIDGE", 6800),  # a peak of 4,700 ft, 50 ft of trees and 2,000 ft of clearance
        ("invented-holding", "SOUTH", 3800),  # the mast's 2,740 ft and 1,000 ft
    ],
)
def test_an_en_route_example_fails_one_check(island, tmp_path, name, subject, needed):
    (tmp_path / "terrain.tif").write_bytes(island.with_name("terrain.tif").read_bytes())
    assert run_cli("example", name, tmp_path).status == 0
    outcome = evaluate(tmp_path / "study.yaml")
    unmet = [each for each in outcome.json["subjects"] if any(check["status"] != "pass" for check in each["checks"])]
    assert [each["name"] for each in unmet] == [subject]
    assert outcome.value(subject) == needed
