"""Real terrain files, against published summits, their own headers and a second reader."""

import zipfile

import numpy as np
import pytest
import rasterio
import rasterio.shutil
from pyproj import Geod, Proj

from clearway.errors import InputError
from clearway.formats.terrain import open_terrain
from support.rasters import all_heights, post
from support.shared import shared


def sample(name, **stated):
    source = open_terrain(shared(f"data/terrain/{name}"), **stated)
    return source.grids[0], " ".join(source.notes)


def metres_between(one, other):
    return Geod(ellps="WGS84").inv(*one, *other)[2]


def decode_dted(path):
    """By the standard: 3,428 bytes of headers, then a record for each meridian, south first, in signed magnitude."""
    content = path.read_bytes()
    words = np.frombuffer(content, ">u2", offset=3428).reshape(int(content[47:51]), -1)[:, 4:-2].astype(int)
    heights = np.where(words & 0x8000, -(words & 0x7FFF), words).T[::-1]
    return np.where(heights == -32767, np.nan, heights)


@pytest.mark.parametrize(
    ("name", "longitude", "latitude", "elevation"),
    [
        pytest.param("norcal/N36W119.hgt", -118.2920, 36.5786, 4421, id="Mount Whitney"),
        pytest.param("formats/hgt_zip/N55W003.hgt.zip", -2.1455, 55.4785, 815, id="The Cheviot"),
        pytest.param("formats/hgt_zip/N42E001.hgt.zip", 1.3979, 42.6669, 3143, id="Pica d'Estats"),
        pytest.param("formats/dted1/n00_e006_3arc_v2.dt1", 6.5417, 0.2692, 2024, id="Pico de São Tomé"),
        pytest.param("formats/usgs_dem/SainteHelens.dem", -122.1944, 46.1912, 2549, id="Mount St. Helens"),
    ],
)
def test_the_highest_post_is_the_published_summit(name, longitude, latitude, elevation):
    grid, _ = sample(name)
    heights = all_heights(grid)
    assert elevation - 50 <= np.nanmax(heights) <= elevation + 5
    highest = np.argwhere(heights == np.nanmax(heights))
    assert min(metres_between(post(grid, *cell), (longitude, latitude)) for cell in highest) < 400


@pytest.mark.parametrize(("folder", "count"), [("norcal", 27), ("vancouver", 4), ("formats/hgt_zip", 2)])
def test_hgt_tiles_agree_with_gdal(folder, count):
    grids = open_terrain(shared(f"data/terrain/{folder}")).grids
    assert len(grids) == count
    for grid in grids:
        with rasterio.open(grid.path) as raster:
            assert np.array_equal(all_heights(grid), raster.read(1, masked=True).astype("f4").filled(np.nan), True)
            assert post(grid, 7, 1100) == pytest.approx(raster.xy(7, 1100), abs=1e-9)


@pytest.mark.parametrize(("folder", "count"), [("mexico-city-dted0", 29), ("formats/dted1", 1)])
def test_dted_agrees_with_its_bytes(folder, count):
    source = open_terrain(shared(f"data/terrain/{folder}"))
    assert (len(source.grids), source.notes) == (count, [])
    for grid in source.grids:
        header = grid.path.read_bytes()[:20].decode()
        corner = int(header[4:7]) * (-1 if header[11] == "W" else 1), int(header[12:15])
        assert np.array_equal(all_heights(grid), decode_dted(grid.path), equal_nan=True)
        assert post(grid, grid.rows - 1, 0) == pytest.approx(corner, abs=1e-9)


def test_mexico_city_has_its_summits_void():
    grids = {grid.path.name[:7]: grid for grid in open_terrain(shared("data/terrain/mexico-city")).grids}
    assert len(grids) == 12
    for name, grid in grids.items():
        assert post(grid, 1200, 0) == pytest.approx((-int(name[4:]), int(name[1:3])), abs=1e-9)
        assert 1000 < np.nanmax(all_heights(grid)) < 4990
    popocatepetl = round((20 - 19.0225) * 1200), round((99 - 98.6278) * 1200)
    assert np.isnan(all_heights(grids["N19W099"])[popocatepetl])


def test_a_pixel_is_point_geotiff_lines_up_with_the_hgt_tile_of_the_same_ground():
    tiff, hgt = sample("formats/geotiff_geographic/N49W124.tif")[0], sample("vancouver/N49W124.hgt")[0]
    assert post(tiff, 0, 0) == pytest.approx((-124, 50), abs=1e-9)
    assert np.isnan(all_heights(tiff)).any()
    # They are different editions of SRTM, so the heights differ; least of all when neither is moved.
    ours, theirs = all_heights(tiff), all_heights(hgt)
    moves = [(0, 0), (0, 1), (0, -1), (1, 0), (-1, 0)]
    unmoved, *moved = (np.nanmean(np.abs(ours - np.roll(theirs, move, (0, 1)))) for move in moves)
    assert unmoved < 0.7 * min(moved)


@pytest.mark.parametrize(
    ("driver", "name"), [("GTiff", "a.tif"), ("COG", "a.tif"), ("DTED", "n36.dt1"), ("VRT", "a.vrt")]
)
def test_the_same_ground_in_another_format(tmp_path, driver, name):
    hgt, _ = sample("norcal/N36W119.hgt")
    rasterio.shutil.copy(hgt.path, tmp_path / name, driver=driver)
    (other,) = open_terrain(tmp_path).grids
    window = slice(400, 700), slice(800, 1280)
    assert np.array_equal(other.heights(*window), hgt.heights(*window))
    assert post(other, 506, 850) == pytest.approx(post(hgt, 506, 850), abs=1e-9)
    assert other.is_geographic


def test_a_window_of_a_zipped_tile():
    grid, _ = sample("formats/hgt_zip/N55W003.hgt.zip")
    whole = np.frombuffer(zipfile.ZipFile(grid.path).read("N55W003.hgt"), ">i2").reshape(1201, 1201)
    assert np.array_equal(grid.heights(slice(600, 640), slice(1000, 1280)), whole[600:640, 1000:])


def test_an_untagged_void_is_not_ground():
    grid, notes = sample("formats/geotiff_geographic/craterlake-elev-16bit-30m.tif")
    heights = all_heights(grid)
    assert (np.nanmin(heights), np.nanmax(heights)) == (1289, 1880)  # the file's own statistics
    assert "no nodata tag" in notes


def test_nodata_zero_is_noted():
    grid, notes = sample("formats/geotiff_geographic/cropA_T005A_dem.tif")
    assert np.median(all_heights(grid)) == pytest.approx(2240, abs=20)  # Mexico City
    assert "0 is the nodata value" in notes


def test_untagged_feet_are_flagged_until_stated():
    name = "formats/geotiff_feet/meras_100m_dem.tif"
    assert "no unit is tagged" in sample(name)[1]
    grid, notes = sample(name, unit="ft")
    assert np.nanmedian(all_heights(grid)) == pytest.approx(38, abs=4)  # the Mississippi Delta near Greenwood
    assert "converted from feet" in notes
    assert grid.is_geographic


def test_ellipsoid_heights_need_a_geoid_height():
    name = "formats/copernicus_crop/los_angeles_dem_ellipsoid.tif"
    with pytest.raises(InputError, match="suggests heights above the ellipsoid"):
        sample(name)
    with pytest.raises(InputError, match="no geoid model"):
        sample(name, vertical_datum="ellipsoid")
    converted, _ = sample(name, vertical_datum="ellipsoid", geoid_height=-35.5)
    excess = all_heights(converted) - all_heights(sample("formats/copernicus_crop/los_angeles_dem_geoid.tif")[0])
    assert 0 <= excess.min() < excess.max() < 1.5


def test_utm():
    grid, _ = sample("formats/geotiff_utm/srtm_bigtujunga30m_utm11.tif")
    with rasterio.open(grid.path) as raster:
        assert Proj(proj="utm", zone=11, ellps="WGS84")(*post(grid, 600, 30)) == pytest.approx(
            raster.xy(600, 30), abs=0.01
        )
        assert np.array_equal(all_heights(grid), raster.read(1))
    assert not grid.is_geographic


def test_nad27_is_shifted():
    grid, notes = sample("formats/usgs_dem/SainteHelens.dem")
    # The file's first profile starts at 557,820 E, 5,121,240 N and has 22 posts.
    rows = np.flatnonzero(~np.isnan(all_heights(grid)[:, 0]))
    assert len(rows) == 22
    unshifted = Proj(proj="utm", zone=10, ellps="clrk66")(557_820, 5_121_240, inverse=True)
    # In south-west Washington a NAD27 position moves about 4.4″ west and 0.6″ south.
    expected = unshifted[0] - 4.4 / 3600, unshifted[1] - 0.6 / 3600
    assert metres_between(post(grid, rows[-1], 0), expected) < 10
    assert "from NAD27" in notes


@pytest.mark.parametrize(
    "name",
    [
        "norcal/N36W119.hgt",
        "formats/hgt_zip/N55W003.hgt.zip",
        "formats/dted1/n00_e006_3arc_v2.dt1",
        "formats/usgs_dem/SainteHelens.dem",
        "formats/geotiff_geographic/N49W124.tif",
        "mexico-city/N19W099_derived.tif",
    ],
)
@pytest.mark.parametrize("share", [0.0001, 0.6, 0.99])
def test_a_truncated_file_gets_one_line(tmp_path, capfd, name, share):
    whole = shared(f"data/terrain/{name}")
    cut = tmp_path / whole.name
    cut.write_bytes(whole.read_bytes()[: int(whole.stat().st_size * share)])
    with pytest.raises(InputError, match=r"cut short|damaged") as refusal:
        all_heights(open_terrain(tmp_path).grids[0])
    assert str(refusal.value).startswith(str(cut))
    assert "\n" not in str(refusal.value)
    assert capfd.readouterr().err == ""
