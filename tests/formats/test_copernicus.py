import numpy as np
import pytest
import shapely

from clearway.earth.shapes import Shape
from clearway.errors import InputError
from clearway.formats.copernicus import fetch_tiles
from clearway.formats.terrain import open_terrain
from clearway.obstacles.terrain import Terrain
from support.rasters import all_heights
from support.tile_server import tile_server


@pytest.fixture
def server(tmp_path, monkeypatch):
    with tile_server(tmp_path, monkeypatch) as server:
        yield server


@pytest.fixture
def cache(tmp_path):
    return tmp_path / "cache"


def fetch(tiles, cache, server, **options):
    return fetch_tiles(tiles, cache, server.url, pause=0, attempts=3, **options)


def elevations(cache):
    return sorted(float(all_heights(grid).max()) for grid in open_terrain(cache).grids)


def test_a_tile_is_asked_for_by_its_published_name_and_only_once(server, cache):
    path = server.publish(-14, -172, 250)
    seen = []
    fetched = fetch([(-14, 188), (-14, -172)], cache, server, progress=lambda *report: seen.append(report))
    name = "Copernicus_DSM_COG_10_S14_00_W172_00_DEM"
    assert server.requests == ["/30m/tileList.txt", f"/30m/{name}/{name}.tif"]
    assert fetched.downloaded == list(cache.iterdir()) == [cache / f"{name}.tif"]
    assert seen[-1] == ("S14W172", len(server.files[path]), len(server.files[path]))
    assert elevations(cache) == [250]
    assert not open_terrain(cache).notes
    assert fetch([(-14, -172)], cache, server).already_cached == fetched.downloaded
    assert len(server.requests) == 2


def test_sea_is_recorded_and_read_as_level_ground(server, cache):
    assert fetch([(36, -124)], cache, server).sea == [(36, -124)]
    fetch([(35, -124)], cache, server)
    server.requests.clear()
    assert fetch([(35, -124), (36, -124)], cache, server).sea == [(35, -124), (36, -124)]
    assert not server.requests
    assert elevations(cache) == [0, 0]
    grid = open_terrain(cache).grids[1]
    assert grid.locate(np.array([0, grid.rows]), np.array([0, grid.columns])).tolist() == [[-124, 37], [-123, 36]]


def test_the_sea_meets_a_land_tile_on_every_side(server, cache):
    server.publish(20, -157, 300, metres=[90], posts=1200)
    fetch([(south, west) for south in (19, 20, 21) for west in (-158, -157, -156)], cache, server)
    assert not Terrain([open_terrain(cache)]).coverage(Shape(shapely.box(-157.1, 19.9, -155.9, 21.1))).gaps


def test_land_withheld_at_30_m_comes_at_90_m_and_is_not_sea(server, cache):
    server.publish(40, 44, 4090, metres=[90])
    fetched = fetch([(40, 44)], cache, server)
    assert (fetched.sea, fetched.withheld) == ([], [(40, 44)])
    assert elevations(cache) == [4090]


@pytest.mark.parametrize("fault", [503, 429, "cut", b"<html>Sign in to the network</html>"])
def test_a_passing_fault_is_retried(server, cache, fault):
    server.faults[server.publish(37, -120, 900)] = [fault, fault]
    fetch([(37, -120)], cache, server)
    assert elevations(cache) == [900]


@pytest.mark.parametrize(("fault", "cause", "tries"), [(404, "404", 1), (500, "500", 3), ("cut", "closed after", 3)])
def test_a_failed_tile_leaves_nothing_and_is_not_sea(server, cache, fault, cause, tries):
    path = server.publish(37, -120, 900)
    server.publish(38, -120, 700)
    server.faults[path] = [fault] * 3
    with pytest.raises(InputError, match=f"N37W120 could not be downloaded.*{cause}"):
        fetch([(37, -120), (38, -120)], cache, server)
    assert server.requests.count(path) == tries
    assert len(list(cache.iterdir())) == 1
    assert elevations(cache) == [700]


def test_a_tile_of_other_ground_is_refused(server, cache):
    server.files[server.publish(37, -120, 900)] = server.files[server.publish(38, -120, 700)]
    with pytest.raises(InputError, match="other ground"):
        fetch([(37, -120)], cache, server)


@pytest.mark.parametrize("fault", [404, "cut", b"", b"<html></html>", b"Copernicus_DSM_COG_30_N00_00_E006_00_DEM\n"])
def test_a_faulty_worldwide_list_makes_nothing_sea(server, cache, fault):
    server.faults["/90m/tileList.txt"] = [fault] * 3
    with pytest.raises(InputError, match="list of tiles could not be downloaded"):
        fetch([(36, -124)], cache, server)
    assert not list(cache.iterdir())


def test_an_interruption_leaves_no_file(server, cache):
    def interrupt(*_):
        raise KeyboardInterrupt

    server.publish(37, -120, 900)
    with pytest.raises(KeyboardInterrupt):
        fetch([(37, -120)], cache, server, progress=interrupt)
    assert not list(cache.iterdir())


def test_a_cache_that_cannot_be_written(server, cache):
    cache.write_text("a file")
    with pytest.raises(InputError, match="cache cannot be written"):
        fetch([(37, -120)], cache, server)
