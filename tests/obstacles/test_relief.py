"""Terrain statistics against a brute-force calculation that reads the files itself and measures geodesics."""

from pathlib import Path

import numpy as np
import pytest
import rasterio
import shapely
from pyproj import Geod, Proj, Transformer

from clearway.earth.geodesy import GeometryError, Position
from clearway.earth.shapes import NOWHERE, Shape
from clearway.formats.terrain import open_terrain
from clearway.obstacles import relief
from clearway.obstacles.flat_grid import FlatGrid
from clearway.obstacles.grid import TerrainSource
from clearway.obstacles.terrain import Terrain
from support.rasters import STEP, posts_at, write_raster
from support.shared import shared

RADIUS = 926.0
GEOD = Geod(ellps="WGS84")


def terrain(*paths):
    return Terrain([open_terrain(path) for path in paths])


def hgt_posts(folder, area, margin=0.02):
    """Rows of longitude, latitude and height near the area. Of two posts on a seam, the higher."""
    west, south, east, north = area.bounds
    posts = {}
    for file in folder.glob("*.hgt"):
        top, left = (int(file.name[1:3]) + 1) * 1200, -int(file.name[4:7]) * 1200
        tile = np.fromfile(file, ">i2").reshape(1201, 1201)
        for y in range(max(top - 1200, int((south - margin) * 1200)), min(top, int((north + margin) * 1200)) + 1):
            for x in range(max(left, int((west - margin) * 1200)), min(left + 1200, int((east + margin) * 1200)) + 1):
                if tile[top - y, x - left] != -32768:
                    posts[x, y] = max(posts.get((x, y), -32768), int(tile[top - y, x - left]))
    return np.array([(x / 1200, y / 1200, height) for (x, y), height in posts.items()])


def within(area, posts):
    return posts[shapely.contains_xy(area.geometry, posts[:, 0], posts[:, 1])]


def brute_plane(posts):
    longitude, latitude = posts[:, :2].mean(axis=0)
    east, north = Proj(proj="aeqd", lon_0=longitude, lat_0=latitude, ellps="WGS84")(posts[:, 0], posts[:, 1])
    terms = np.column_stack([east, north, np.ones(len(posts))])
    fit = np.linalg.lstsq(terms, posts[:, 2])[0]
    return np.hypot(*fit[:2]), np.sqrt(np.mean((posts[:, 2] - terms @ fit) ** 2))


def brute_relief(chosen, posts, radius):
    found = []
    for longitude, latitude, _ in chosen:
        near = posts[np.abs(posts[:, 1] - latitude) < radius / 110_000]
        near = near[np.abs(near[:, 0] - longitude) < radius / 110_000 / np.cos(np.radians(latitude))]
        distances = GEOD.inv(np.full(len(near), longitude), np.full(len(near), latitude), near[:, 0], near[:, 1])[2]
        found.append(np.ptp(near[distances <= radius, 2]))
    return np.array(found)


def assert_matches(found, area, posts):
    chosen = within(area, posts)
    expected = zip(chosen[:, 2], brute_relief(chosen, posts, RADIUS), strict=True)
    assert sorted(zip(found.heights, found.local_relief(RADIUS), strict=True)) == sorted(expected)
    assert (found.plane_slope(), found.plane_deviation()) == pytest.approx(brute_plane(chosen), rel=1e-4)


@pytest.mark.parametrize("block", [512, 17])
@pytest.mark.parametrize(
    ("folder", "centre"),
    [("norcal", Position(37.001, -119.002)), ("vancouver", Position(49.4503, -123.001))],
    ids=["four tiles meet", "the seam's posts differ"],
)
def test_real_terrain_across_seams(folder, centre, block, monkeypatch):
    monkeypatch.setattr(relief, "_BLOCK", block)
    folder = shared(f"data/terrain/{folder}")
    area = Shape.circle(centre, 1500) - Shape.circle(centre.moved(70, 800), 400)
    assert_matches(relief.sample(terrain(folder), area), area, hgt_posts(folder, area))


def test_the_plane_of_a_large_area():
    folder = shared("data/terrain/norcal")
    area = Shape.polygon(np.array([[-119.3101, 36.8003], [-118.7502, 36.9101], [-119.0207, 37.2204]]))
    found, chosen = relief.sample(terrain(folder), area), within(area, hgt_posts(folder, area))
    assert np.array_equal(np.sort(found.heights), np.sort(chosen[:, 2]))
    assert (found.plane_slope(), found.plane_deviation()) == pytest.approx(brute_plane(chosen), rel=1e-4)


@pytest.mark.parametrize("latitude", [70, -17])
def test_across_the_180th_meridian(tmp_path, latitude):
    ground = np.random.default_rng(1).integers(0, 2000, (61, 161))
    write_raster(tmp_path / "west.tif", ground[:, :81], posts_at(180 - 80 * STEP, latitude))
    write_raster(tmp_path / "east.tif", ground[:, 80:], posts_at(-180, latitude))
    rows, columns = np.indices(ground.shape).reshape(2, -1)
    posts = np.column_stack([180 + (columns - 80) * STEP, latitude - rows * STEP, ground.ravel()])
    area = Shape.circle(Position(latitude - 0.0251, 179.9991), 600)
    assert_matches(relief.sample(terrain(tmp_path), area), area, posts)


def test_a_second_source_fills_only_the_voids_of_the_first(tmp_path):
    first = np.full((20, 20), 100)
    first[5:8, 5:9] = -32768
    sources = write_raster(tmp_path / "a.tif", first), write_raster(tmp_path / "b.tif", np.full((20, 20), 900))
    found = relief.sample(terrain(*sources), Shape(shapely.box(-121, 37, -119, 39)))
    assert sorted(found.heights) == [100] * 388 + [900] * 12


def test_declared_sea_has_posts_at_sea_level_where_no_file_has_any(tmp_path):
    land = write_raster(tmp_path / "a.tif", np.full((10, 10), 100), posts_at(-120 + STEP / 2, 38 - STEP / 2))
    sea = Shape(shapely.box(-120 - 3 * STEP, 37, -120 + 2 * STEP, 39))
    area = Shape(shapely.box(-120 - 5 * STEP, 38 - 10 * STEP, -120 + 10 * STEP, 38))
    found = relief.sample(Terrain([open_terrain(land)], sea), area)
    assert sorted(found.heights) == [0] * 30 + [100] * 100
    assert set(found.local_relief(RADIUS)) == {100}


def test_within_a_source_the_finer_grid_gives_the_ground(tmp_path):
    write_raster(tmp_path / "coarse.tif", np.full((10, 10), 100))
    write_raster(tmp_path / "fine.tif", np.full((6, 6), 200), posts_at(-120 - STEP / 3, 38 + STEP / 3, STEP / 3))
    found = relief.sample(terrain(tmp_path), Shape(shapely.box(-121, 37, -119, 39)))
    assert sorted(found.heights) == [100] * 96 + [200] * 36


def test_a_projected_raster_has_exact_posts_and_relief_that_is_never_understated():
    path = shared("data/terrain/formats/geotiff_utm/srtm_bigtujunga30m_utm11.tif")
    with rasterio.open(path) as raster:
        rows, columns = np.mgrid[250:350, 550:650].reshape(2, -1)
        places = Transformer.from_crs(32611, 4326, always_xy=True).transform(*raster.xy(rows, columns))
        posts = np.column_stack([*places, raster.read(1)[rows, columns]])
    area = Shape.circle(Position(*posts[5050, 1::-1]), 200)
    sea = TerrainSource(Path("sea"), [FlatGrid(34, -119, 0.0, Path("sea"))])  # hidden by the first source
    found = relief.sample(Terrain([open_terrain(path), sea]), area)
    chosen = within(area, posts)
    assert sorted(found.heights) == sorted(chosen[:, 2])
    assert (found.plane_slope(), found.plane_deviation()) == pytest.approx(brute_plane(chosen), rel=1e-4)
    reliefs = np.sort(found.local_relief(RADIUS))
    assert (reliefs >= np.sort(brute_relief(chosen, posts, RADIUS))).all()
    assert (reliefs <= np.sort(brute_relief(chosen, posts, RADIUS + 2 * 43))).all()


@pytest.mark.parametrize("area", [NOWHERE, Shape.circle(Position(10, 10), 500), Shape.point(Position(38, -120))])
def test_an_area_without_posts_has_no_plane(tmp_path, area):
    found = relief.sample(terrain(write_raster(tmp_path / "a.tif", [[1, 2], [3, 4]])), area)
    assert len(found.heights) == len(found.local_relief(RADIUS)) == 0
    with pytest.raises(GeometryError, match="no terrain post"):
        found.plane_slope()
