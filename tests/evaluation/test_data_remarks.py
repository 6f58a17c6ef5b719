import numpy as np
import pytest

from support.rasters import posts_at, write_raster
from support.studies import evaluate, run_cli, write_chart

HERE = ("Here", (30.0, -40.0), 500)


@pytest.mark.parametrize(
    ("towers", "remark"),
    [
        (
            [("T", (30.0, 40.0), 900)],
            "'T' lies far from the study and had no effect, but would be near it with the sign",
        ),
        ([HERE, ("T", (30.0, 40.0), 900)], "west is negative"),
        ([("T", (-40.0, 30.0), 900)], "latitude and longitude exchanged"),
        ([("T", (10.0, 10.0), 900)], "none of its obstacles is near the study"),
    ],
)
def test_misplaced_obstacles_are_pointed_out(tmp_path, towers, remark):
    assert remark in " ".join(run_cli("evaluate", write_chart(tmp_path, towers=towers, reach=1)).stdout.split())


def test_a_file_that_also_covers_other_places_is_not_remarked_on(tmp_path):
    study = write_chart(tmp_path, towers=[HERE, ("T", (10.0, 10.0), 900)], reach=1)
    assert not [remark for remark in evaluate(study).json["remarks"] if "study.csv" in remark]


def test_a_sea_bed_is_flagged_until_the_sea_is_declared(tmp_path):
    flagged = evaluate(write_chart(tmp_path, ground=-1000, reach=15))
    assert "305 m below sea level" in " ".join(flagged.json["remarks"])
    declared = evaluate(
        write_chart(tmp_path, ground=-1000, reach=15, sea=[{"boundary": {"circle": "20 NM", "centre": "30N 40W"}}])
    )
    assert "below sea level" not in " ".join(declared.json["remarks"])
    assert declared.value("A") >= 1000


def test_an_untagged_unit_and_datum_reach_the_terminal(tmp_path):
    write_raster(tmp_path / "dem.tif", np.full((50, 50), 900, dtype="int16"), posts_at(-40, 30))
    printed = " ".join(run_cli("evaluate", write_chart(tmp_path, terrain=["dem.tif"])).stdout.split())
    assert "heights were read as metres" in printed and "not above the ellipsoid" in printed
