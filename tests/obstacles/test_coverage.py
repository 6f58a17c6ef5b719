"""Which terrain speaks for an area, and what happens where none does."""

import numpy as np
import pytest
import rasterio.shutil

from clearway.earth.shapes import Shape
from clearway.formats.terrain import open_terrain
from clearway.language import spans
from clearway.obstacles.search import Search
from clearway.obstacles.terrain import Terrain
from support.brute_force import Area
from support.landscapes import PLACES, boundary, level_posts, star, tiles_of, write_geotiff, write_tiles
from support.rasters import STEP, posts_at, write_hgt, write_raster
from support.studies import evaluate, write_chart

VOID = -32768
WEST, NORTH = -120, 38  # the first post of write_raster


def box(top, left, bottom, right):
    """The area between rows and columns, which are whole at the posts."""
    corners = np.array([(left, top), (right, top), (right, bottom), (left, bottom)])
    return Shape.polygon(corners * (STEP, -STEP) + (WEST, NORTH))


def source(path, level, posts=(), size=100, step=STEP, **stated):
    heights = np.full((size, size), level, dtype="int16")
    for place, height in dict(posts).items():
        heights[place] = height
    return open_terrain(write_raster(path, heights, posts_at(WEST, NORTH, step), nodata=VOID), **stated)


def found(terrain, area, score=lambda posts: (posts.low, posts.high)):
    search = Search(score)
    search.through_terrain(terrain.coverage(area), area)
    return search.found


def searched(terrain, area):
    return found(terrain, area).elevation, [gap.message for gap in terrain.coverage(area).gaps]


def test_a_void_matters_exactly_when_its_cell_touches_the_area(tmp_path):
    terrain = Terrain([source(tmp_path / "a.tif", 100, {(50, 50): VOID})])
    assert searched(terrain, box(40, 40, 49.47, 60)) == (100, [])
    _, [gap] = searched(terrain, box(40, 40, 49.5, 49.5))
    assert gap.startswith("the terrain has a void at 37 57 31.")  # the cell's north edge is at 31.5 seconds


def test_a_void_three_metres_away_does_not_matter_in_the_far_north(tmp_path):
    heights = np.zeros((20, 20), dtype="int16")
    heights[10, 10] = VOID
    terrain = Terrain([open_terrain(write_raster(tmp_path / "a.tif", heights, posts_at(20, 80), nodata=VOID))])
    corners = np.array([(5, 5), (15, 5), (15, 9.47), (5, 9.47)]) * (STEP, -STEP) + (20, 80)
    assert searched(terrain, Shape.polygon(corners)) == (0, [])


def test_a_second_source_speaks_only_where_the_first_is_silent(tmp_path):
    first = source(tmp_path / "a.tif", 100, {(50, 50): VOID}, size=60)
    second = source(tmp_path / "b.tif", 0, {(50, 50): 200, (45, 45): 900, (45, 70): 300})
    assert searched(Terrain([first, second]), box(40, 40, 55, 55)) == (200, [])
    assert searched(Terrain([first, second]), box(40, 40, 55, 80)) == (300, [])
    assert searched(Terrain([second, first]), box(40, 40, 55, 55)) == (900, [])


def test_a_post_of_the_second_source_does_not_count_for_a_void_outside_the_area(tmp_path):
    first = source(tmp_path / "a.tif", 100, {(51, 49): VOID, (60, 39): VOID})
    second = source(tmp_path / "b.tif", 0, {(17, 16): 900}, step=3 * STEP, coarse_accepted="A test.")
    ell = box(40, 38, 62, 47)
    assert searched(Terrain([first, second]), Shape.union([ell, box(40, 38, 42, 60)])) == (100, [])


def test_only_the_needed_terrain_is_read(tmp_path):
    heights = np.zeros((1201, 1201))
    heights[50, 50] = VOID
    tiles = [write_hgt(tmp_path / "first" / name, heights) for name in ("N37W120.hgt", "N37W119.hgt", "N38W120.hgt")]
    second = write_hgt(tmp_path / "second" / "N37W120.hgt", heights)
    terrain = Terrain([open_terrain(tmp_path / "first"), open_terrain(second)])
    for unneeded in (*tiles[1:], second):
        unneeded.unlink()
    assert searched(terrain, box(10, 10, 90, 90) - box(40, 40, 60, 60)) == (0, [])
    assert list(terrain.files_read) == tiles[:1]


def test_a_large_raster_is_read_in_the_needed_window_alone(tmp_path, monkeypatch):
    large = source(tmp_path / "a.tif", 5, size=2600)
    windows, read = [], large.grids[0].heights
    monkeypatch.setattr(large.grids[0], "heights", lambda *window: windows.append(window) or read(*window))
    assert searched(Terrain([large]), box(1300, 10, 1400, 90)) == (5, [])
    assert windows == [(slice(1280, 2560), slice(0, 1280))]


def test_where_files_of_one_source_overlap_the_higher_post_counts(tmp_path):
    source(tmp_path / "a.tif", 100, {(10, 10): 500, (20, 20): VOID})
    source(tmp_path / "b.tif", 50, {(30, 30): 700, (10, 10): VOID})
    terrain = Terrain([open_terrain(tmp_path)])
    assert searched(terrain, box(5, 5, 25, 25)) == (500, [])
    assert searched(terrain, box(5, 5, 35, 35)) == (700, [])


def test_sea_lies_at_sea_level_unless_the_terrain_is_higher(tmp_path):
    ground = source(tmp_path / "a.tif", -40, {(50, 50): VOID, (70, 70): 12})
    terrain = Terrain([ground], sea=box(-50, 30, 90, 90))
    assert searched(terrain, box(-20, 40, 60, 60)) == (0, [])
    assert searched(terrain, box(40, 40, 80, 80)) == (12, [])
    assert searched(terrain, box(10, 10, 20, 20)) == (-40, [])
    assert searched(terrain, box(-60, 40, 20, 60)) == (0, ["there is no terrain for N38W120"])


def test_a_void_is_sea_only_if_the_sea_holds_its_whole_cell(tmp_path):
    ground, area = source(tmp_path / "a.tif", 0, {(50, 50): VOID}), box(40, 40, 49.7, 60)
    assert not Terrain([ground], sea=box(30, 30, 50.6, 70)).coverage(area).gaps
    assert Terrain([ground], sea=box(30, 30, 50.3, 70)).coverage(area).gaps


@pytest.mark.parametrize(
    ("latitude", "north_south", "east_west", "is_coarse"),
    [(0.1, 3, 3, False), (38, 6, 6, True), (50.1, 3, 6, False), (70.1, 3, 9, False), (38, 3, 30, True)],
)
def test_terrain_is_coarse_when_either_side_of_a_cell_is(tmp_path, latitude, north_south, east_west, is_coarse):
    transform = rasterio.Affine(east_west / 3600, 0, 10, 0, -north_south / 3600, latitude)
    path = write_raster(tmp_path / "a.tif", np.ones((50, 50), dtype="int16"), transform)
    area = Shape.polygon(np.array([(0.01, -0.01), (0.02, -0.01), (0.02, -0.02)]) + np.array((10, latitude)))
    height, gaps = searched(Terrain([open_terrain(path)]), area)
    assert (height, ["too coarse" in gap for gap in gaps]) == (1, [True] if is_coarse else [])
    assert searched(Terrain([open_terrain(path, coarse_accepted="Level ground.")]), area) == (1, [])


def test_coarse_terrain_behind_a_fine_source_matters_only_in_its_voids(tmp_path):
    fine, coarse = source(tmp_path / "a.tif", 100, {(50, 50): VOID}), source(tmp_path / "b.tif", 300, step=10 * STEP)
    assert searched(Terrain([fine, coarse]), box(10, 10, 40, 40)) == (100, [])
    height, [gap] = searched(Terrain([fine, coarse]), box(10, 10, 60, 60))
    assert height == 300 and "too coarse" in gap


@pytest.mark.parametrize(("wanted", "expected"), [(False, 200), (True, 300)])
def test_a_rule_can_pick_out_or_pass_over_one_post(tmp_path, wanted, expected):
    terrain, area = Terrain([source(tmp_path / "a.tif", 0, {(50, 50): 300, (51, 50): 200})]), box(5, 5, 90, 90)
    summit = found(terrain, area)

    def score(posts):
        is_summit = posts.is_among([summit])
        sure, possible = spans.truths(is_summit if wanted else spans.negation(is_summit))
        return np.where(sure, posts.low, -np.inf), np.where(possible, posts.high, -np.inf)

    assert found(terrain, area, score).elevation == expected


def test_a_rule_without_any_bound_scans_every_post(tmp_path):
    terrain = Terrain([source(tmp_path / "a.tif", 100, {(77, 31): 41, (20, 20): 900, (95, 95): 42})])

    def score(posts):
        exact = -np.abs(posts.high - 42)
        return (np.full(len(posts), np.nan),) * 2 if posts.are_blocks else (exact, exact)

    assert found(terrain, box(5, 5, 90, 90), score).elevation == 41


def chart(folder, origin, terrain):
    sectors = [{"name": "A", "boundary": boundary(Area(star(np.random.default_rng(0), origin, 1000, 2000)))}]
    return evaluate(write_chart(folder, sectors, terrain=[terrain], adaptation="multi-sensor"))


def test_a_missing_tile_leaves_no_altitude_and_is_named(tmp_path):
    origin = PLACES["180 meridian"]
    tiles = write_tiles(tmp_path / "tiles", level_posts(origin, 1000), origin)
    (tiles / "S18W180.hgt").unlink()
    altitude = chart(tmp_path, origin, tiles).subject("A")["values"]["minimum_altitude"]
    assert (altitude["value"], altitude["status"]) == (None, "incomplete")
    assert "no terrain for S18W180." in altitude["message"]


@pytest.mark.parametrize("place", ["mid-latitude", "180 meridian"])
def test_the_format_of_the_terrain_does_not_change_the_controlling_post(tmp_path, place):
    origin = PLACES[place]
    posts = level_posts(origin, 12_000)
    # Many posts tie for the highest, on both sides of the seams.
    posts.heights[:] = np.random.default_rng(1).integers(100, 110, posts.heights.shape)
    (tmp_path / "dted").mkdir()
    for south, west, heights in tiles_of(posts, origin):
        tile = write_raster(tmp_path / "tile.tif", heights, posts_at(west, south + 1))
        rasterio.shutil.copy(tile, tmp_path / "dted" / f"{south}_{west}.dt1", driver="DTED")
    terrains = [write_tiles(tmp_path / "hgt", posts, origin), write_geotiff(tmp_path / "a.tif", posts), "dted"]
    first, *others = (chart(tmp_path, origin, each).value("A", "controlling_obstacle") for each in terrains)
    assert first["elevation"] == pytest.approx(109 / 0.3048 + 200, abs=0.01)
    assert others == [first, first]
