"""A report is out of date when any file behind the names in its study changes."""

import os
import time

import numpy as np
import pyogrio.raw
import pytest
import rasterio.shutil
import shapely

from clearway.batch import receipts
from clearway.evaluation.entry import evaluate
from support.studies import at, write_chart, write_obstacles, write_terrain

SECTORS = [{"name": "A", "boundary": {"circle": "1 NM"}}]


def write_shapefile(path, feet):
    point = np.array([shapely.Point(at(0, 1)[::-1]).wkb], dtype=object)
    columns = [np.array(["T"], dtype=object), np.array([feet], dtype=float)]
    pyogrio.raw.write(path, point, columns, ["id", "elev_ft"], geometry_type="Point", crs="EPSG:4326")


def a_link_to_the_current_obstacles(folder):
    for name, feet in (("january", 100), ("february", 900)):
        write_obstacles(folder / f"{name}.csv", [("T", at(0, 1), feet)])
    (folder / "current.csv").symlink_to("january.csv")

    def change():
        (folder / "current.csv").unlink()
        (folder / "current.csv").symlink_to("february.csv")

    return {"obstacles": ["current.csv"]}, change


def the_table_of_a_shapefile(folder):
    write_shapefile(folder / "masts.shp", 100)
    return {"obstacles": ["masts.shp"]}, lambda: write_shapefile(folder / "masts.shp", 900)


def a_tile_that_a_mosaic_lists(folder):
    rasterio.shutil.copy(write_terrain(folder / "tile.tif", 100, reach=5), folder / "mosaic.vrt", driver="VRT")
    return {"terrain": ["mosaic.vrt"]}, lambda: write_terrain(folder / "tile.tif", 900, reach=5)


@pytest.mark.parametrize(
    "arrange",
    [
        pytest.param(a_link_to_the_current_obstacles, marks=pytest.mark.skipif(os.name != "posix", reason="links")),
        the_table_of_a_shapefile,
        a_tile_that_a_mosaic_lists,
    ],
)
def test_a_change_behind_a_name_is_seen(tmp_path, monkeypatch, arrange):
    monkeypatch.setattr(receipts, "is_whole", lambda _: True)  # writing a report is slow, and is tested elsewhere
    keys, change = arrange(tmp_path)
    result = evaluate(write_chart(tmp_path, SECTORS, ruleset="faa-n8260.57", reach=5, **keys))
    receipts.write_receipt(tmp_path, result, "", time.time() + 1, {"name": "A"})
    assert receipts.earlier_outcome(tmp_path, "") == {"name": "A"}
    change()
    assert receipts.earlier_outcome(tmp_path, "") is None
