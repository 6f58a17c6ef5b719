"""Terrain files that the tests write: tags, voids, folders, archives and mosaics."""

import gzip
import subprocess
import sys
import zipfile

import numpy as np
import pytest
import rasterio
import rasterio.shutil
from pyproj import Geod
from rasterio.transform import Affine, xy
from rasterio.warp import transform as convert

from clearway.errors import InputError
from clearway.formats.terrain import open_terrain
from support.rasters import STEP, all_heights, post, posts_at, write_hgt, write_raster
from support.tile_server import tile_server

GROUND = [[100, 200], [300, 400]]
TILE = np.arange(1201 * 1201).reshape(1201, 1201) % 3000
UTM = Affine(30, 0, 500_000, 0, -30, 4_000_000)


def read(path, **stated):
    (grid,) = open_terrain(path, **stated).grids
    return all_heights(grid)


def test_hgt_is_read_without_rasterio(tmp_path):
    script = (
        "import sys, pathlib; from clearway.formats.terrain import open_terrain;"
        "open_terrain(pathlib.Path(sys.argv[1])).grids[0].heights(slice(0, 9), slice(0, 9));"
        "sys.exit('rasterio' in sys.modules)"
    )
    write_hgt(tmp_path / "N37W120.hgt", TILE)
    assert subprocess.run([sys.executable, "-c", script, tmp_path]).returncode == 0


@pytest.mark.parametrize(
    ("name", "first_post"),
    [("S01E179.hgt", (179, 0)), ("n37w120.SRTMGL3.HGT", (-120, 38)), ("N00W180 (1).hgt", (-180, 1))],
)
def test_an_hgt_tile_is_placed_by_its_name(tmp_path, name, first_post):
    (grid,) = open_terrain(write_hgt(tmp_path / name, TILE)).grids
    assert post(grid, 0, 0) == first_post
    assert post(grid, 1200, 1200) == (first_post[0] + 1, first_post[1] - 1)


@pytest.mark.parametrize("name", ["tile.hgt", "N91W120.hgt", "N37W1200.hgt"])
def test_an_hgt_tile_with_no_corner_in_its_name(tmp_path, name):
    with pytest.raises(InputError, match="south-west corner"):
        open_terrain(write_hgt(tmp_path / name, TILE))


def test_archives_of_hgt_tiles(tmp_path):
    content = TILE.astype(">i2").tobytes()
    (tmp_path / "N39W120.hgt.gz").write_bytes(gzip.compress(content, 1))
    with zipfile.ZipFile(tmp_path / "J11.zip", "w") as archive:
        for name in ("J11/N37W120.hgt", "J11/N38W120.hgt"):
            archive.writestr(name, content)
        for name in ("J11/N37W120.num", "__MACOSX/J11/._N37W120.hgt", "readme.txt"):
            archive.writestr(name, "other")
    grids = open_terrain(tmp_path).grids
    assert [post(grid, 0, 0) for grid in grids] == [(-120, 38), (-120, 39), (-120, 40)]
    assert all(np.array_equal(grid.heights(slice(5, 9), slice(2, 4)), TILE[5:9, 2:4]) for grid in grids)


def test_a_changed_byte_in_an_archive_is_found_whatever_the_window(tmp_path):
    with zipfile.ZipFile(tmp_path / "a.zip", "w") as archive:
        archive.writestr("N37W120.hgt", TILE.astype(">i2").tobytes())
    content = bytearray((tmp_path / "a.zip").read_bytes())
    content[100] ^= 1
    (tmp_path / "a.zip").write_bytes(content)
    with pytest.raises(InputError, match="damaged"):
        open_terrain(tmp_path).grids[0].heights(slice(0, 1), slice(0, 99))


@pytest.mark.parametrize(("member", "cause"), [("N37W120.hgt", "has 3,000,000 bytes"), ("a.tif", "unpack 'a.tif'")])
def test_an_archive_of_anything_else_is_refused_unopened(tmp_path, member, cause):
    with zipfile.ZipFile(tmp_path / "a.zip", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr(member, bytes(3_000_000))
    with pytest.raises(InputError, match=cause):
        open_terrain(tmp_path)


def test_a_nested_folder_with_mixed_spacings_and_sidecars(tmp_path):
    write_hgt(tmp_path / "a/b/N37W120.hgt", TILE)
    write_raster(tmp_path / "fine [v2]!.tif", GROUND, posts_at(-120, 38, STEP / 3))
    write_raster(tmp_path / "grid.txt", GROUND, driver="AAIGrid")
    write_raster(tmp_path / "ned.bil", GROUND, driver="EHdr")
    write_raster(tmp_path / "tile_HEM.tif", GROUND)
    for name in ("README", "notes.txt", "a/.DS_Store", "a/._N37W120.hgt", "a/n37.avg", "a/index.shp", "study.yaml"):
        (tmp_path / name).write_text("other")
    (tmp_path / "a/loop").symlink_to(tmp_path)
    source = open_terrain(tmp_path, coarse_accepted="Flat ground")
    assert [grid.path.name for grid in source.grids] == ["N37W120.hgt", "fine [v2]!.tif", "grid.txt", "ned.bil"]
    assert all(all_heights(grid).tolist() == GROUND and grid.is_geographic for grid in source.grids[1:])
    assert any(note.startswith("tile_HEM.tif: passed over") for note in source.notes)
    assert source.coarse_accepted == "Flat ground"


def test_every_file_that_might_be_terrain_is_read_or_named(tmp_path):
    write_raster(tmp_path / "good.tif", GROUND)
    names = ["N37W120.hgt.part", "cloud.laz", "junk.tif", "tiles.tar.gz"]
    for name in names:
        (tmp_path / name).write_text("something")
    (tmp_path / "unlinked.hgt").symlink_to(tmp_path / "gone")
    with pytest.raises(InputError) as refusal:
        open_terrain(tmp_path)
    assert [problem.location.file.name for problem in refusal.value.problems] == [*names, "unlinked.hgt"]


@pytest.mark.parametrize(
    ("name", "line"),
    [
        ("N37W120.hgt", "The file is empty."),
        ("a.tif", "The file is empty."),
        ("gone.tif", "There is no such terrain file or folder."),
        (
            "papers",
            "The folder holds no terrain, such as .hgt, GeoTIFF or DTED tiles; "
            "`clearway terrain fetch STUDY` can fill it.",
        ),
    ],
)
def test_nothing_to_read_gets_one_line(tmp_path, name, line):
    (tmp_path / "papers").mkdir()
    for empty in ("N37W120.hgt", "a.tif", "papers/notes.txt"):
        (tmp_path / empty).touch()
    with pytest.raises(InputError) as refusal:
        open_terrain(tmp_path / name)
    assert str(refusal.value) == f"{tmp_path / name}: {line}"


@pytest.mark.parametrize(
    ("driver", "name"),
    [("AAIGrid", "a.asc"), ("EHdr", "a.bil"), ("ENVI", "a.dat"), ("HFA", "a.img"), ("SAGA", "a.sdat"), ("BT", "a.bt")],
)
def test_other_formats_whole_and_cut_short(tmp_path, driver, name):
    path = write_raster(tmp_path / name, TILE[:200, :200], driver=driver)
    assert np.array_equal(read(tmp_path), TILE[:200, :200])
    path.write_bytes(path.read_bytes()[: path.stat().st_size * 3 // 4])
    with pytest.raises(InputError):
        read(tmp_path)


def test_netcdf_is_read_only_where_a_cut_would_be_seen(tmp_path):
    source = write_raster(tmp_path / "a.tif", TILE[:200, :200])
    for form in ("NC", "NC4"):
        rasterio.shutil.copy(source, tmp_path / f"{form}.nc", driver="netCDF", FORMAT=form)
    with pytest.raises(InputError, match="Classic netCDF"):
        read(tmp_path / "NC.nc")
    assert np.array_equal(read(tmp_path / "NC4.nc"), TILE[:200, :200])
    (tmp_path / "cut.nc").write_bytes((tmp_path / "NC4.nc").read_bytes()[:-1000])
    with pytest.raises(InputError, match="damaged"):
        read(tmp_path / "cut.nc")


def test_a_16_bit_png_is_terrain_and_a_preview_is_not(tmp_path):
    write_raster(tmp_path / "heights.png", np.array(GROUND, dtype="uint16"), driver="PNG")
    write_raster(tmp_path / "preview.png", np.ones((2, 2), dtype="uint8"), driver="PNG")
    assert read(tmp_path).tolist() == GROUND


@pytest.mark.parametrize("unit", ["m", "ft"])
@pytest.mark.parametrize("mark", [-32768, -32767, -9999, -999, 32767, 65535, -3.4e38, 3.4e38, np.nan, np.inf])
def test_untagged_void_marks(tmp_path, mark, unit):
    heights = read(write_raster(tmp_path / "a.tif", np.array([[mark, -86]], dtype="float32")), unit=unit)
    assert np.isnan(heights).tolist() == [[True, False]]


@pytest.mark.parametrize(("nodata", "kind"), [(0, "int16"), (1234, "uint16"), (-99.9, "float32")])
def test_tagged_voids(tmp_path, nodata, kind):
    heights = read(write_raster(tmp_path / "a.tif", np.array([[nodata, 5]], dtype=kind), nodata=nodata))
    assert np.array_equal(heights, [[np.nan, 5]], equal_nan=True)


def test_a_mask_marks_voids(tmp_path):
    with rasterio.open(write_raster(tmp_path / "a.tif", GROUND), "r+") as raster:
        raster.write_mask(np.array([[True, False], [True, True]]))
    assert np.isnan(read(tmp_path)).tolist() == [[False, True], [False, False]]


@pytest.mark.parametrize(
    ("settings", "stated", "metres"),
    [
        ({"scales": 0.1, "offsets": 50}, {}, 1050),
        ({"units": "ft"}, {}, 3048),
        ({"units": "Feet", "scales": 0.5, "offsets": 1000}, {}, 1828.8),
        ({"crs": "EPSG:4269+6360"}, {}, 3048),
        ({}, {"unit": "ft"}, 3048),
        ({"crs": "EPSG:4979", "scales": 0.1}, {"vertical_datum": "ellipsoid", "geoid_height": -30}, 1030),
    ],
)
def test_a_stored_10000(tmp_path, settings, stated, metres):
    assert read(write_raster(tmp_path / "a.tif", [[10_000]], **settings), **stated)[0, 0] == pytest.approx(
        metres, abs=0.01
    )


@pytest.mark.parametrize(
    ("name", "heights", "settings", "stated", "cause"),
    [
        ("a.tif", [[14_505]], {}, {}, "look like feet"),
        ("dem_ft.tif", GROUND, {}, {}, "name suggests feet"),
        ("a.tif", GROUND, {"crs": "EPSG:2227", "transform": Affine(10, 0, 6e6, 0, -10, 2e6)}, {}, "are in feet"),
        ("a.tif", GROUND, {"units": "m"}, {"unit": "ft"}, "in ft, the file in m"),
        ("a.tif", GROUND, {"units": "degrees"}, {}, "neither metres nor feet"),
        ("a.tif", GROUND, {}, {"unit": "yd"}, "m or ft"),
        ("a.tif", GROUND, {"crs": "EPSG:4979"}, {}, "above the ellipsoid"),
        ("a.tif", GROUND, {"crs": "EPSG:4979"}, {"vertical_datum": "sea-level"}, "the file as ellipsoid"),
        ("a.tif", GROUND, {}, {"geoid_height": 10}, "applies only with"),
        ("a.tif", GROUND, {}, {"vertical_datum": "ellipsoid", "geoid_height": -115}, "lies between"),
        ("a.tif", GROUND, {"crs": "EPSG:4326+5715"}, {}, "depths"),
        ("a.tif", GROUND, {"crs": None}, {}, "no coordinate system"),
        ("a.tif", GROUND, {"transform": UTM}, {}, "do not fit"),
        ("a.tif", GROUND, {"crs": "+proj=utm +zone=11 +ellps=clrk66", "transform": UTM}, {}, "No shift is known"),
        ("a.tif", GROUND, {"crs": "EPSG:3031", "transform": Affine(30, 0, -31, 0, -30, 31)}, {}, "holds a pole"),
        ("a.tif", [GROUND] * 3, {}, {}, "this file has 3"),
        ("a.tif", np.ones((2, 2), dtype="uint8"), {}, {}, "picture or a mask"),
    ],
)
def test_refusals(tmp_path, name, heights, settings, stated, cause):
    with pytest.raises(InputError, match=cause):
        read(write_raster(tmp_path / name, heights, **settings), **stated)


def test_pixel_is_point_is_not_shifted_by_the_users_settings(tmp_path):
    write_raster(tmp_path / "a.tif", GROUND, tags={"AREA_OR_POINT": "Point"})
    with rasterio.Env(GTIFF_POINT_GEO_IGNORE="YES"):
        assert post(open_terrain(tmp_path).grids[0], 0, 0) == pytest.approx((-120, 38), abs=1e-9)


def test_a_raster_with_south_at_the_top(tmp_path):
    (grid,) = open_terrain(write_raster(tmp_path / "a.tif", GROUND, Affine(0.5, 0, 10, 0, 0.5, 40))).grids
    assert (grid.is_geographic, post(grid, 1, 0)) == (False, (10.25, 40.75))


def test_a_projected_raster_has_no_jump_at_the_180th_meridian(tmp_path):
    fiji = Affine(1000, 0, 800_000, 0, -1000, 8_150_000)
    (grid,) = open_terrain(write_raster(tmp_path / "a.tif", TILE[:2, :50], fiji, "EPSG:32760")).grids
    longitudes = grid.locate(np.zeros(51), np.arange(51.0))[:, 0]
    assert np.diff(longitudes) == pytest.approx(0.00937, abs=1e-4)
    assert longitudes[0] % 360 < 180 < longitudes[-1] % 360


def test_geographic_nad27_is_shifted(tmp_path):
    # Meades Ranch, the origin of NAD27, and its published NAD83 position.
    old = -(98 + 32 / 60 + 30.506 / 3600), 39 + 13 / 60 + 26.686 / 3600
    new = -(98 + 32 / 60 + 31.745 / 3600), 39 + 13 / 60 + 26.712 / 3600
    (grid,) = open_terrain(write_raster(tmp_path / "a.tif", GROUND, posts_at(*old), "EPSG:4267")).grids
    assert Geod(ellps="WGS84").inv(*post(grid, 0, 0), *new)[2] < 10


@pytest.mark.parametrize(
    ("crs", "transform"),
    [
        ("EPSG:6372", Affine(15, 0, 2_800_000, 0, -15, 830_000)),  # Mexico ITRF2008
        ("EPSG:6365", posts_at(-99, 19)),
        ("EPSG:4617", posts_at(-123, 49)),  # NAD83(CSRS)
        ("EPSG:3979", Affine(30, 0, -2_000_000, 0, -30, 490_000)),
        ("EPSG:6340", UTM),  # NAD83(2011)
        ("EPSG:27700", Affine(50, 0, 390_000, 0, -50, 620_000)),
        ("EPSG:3857", UTM),
        ("+proj=utm +zone=14 +ellps=GRS80", UTM),
        ("+proj=utm +zone=14 +ellps=WGS84", UTM),
    ],
)
def test_national_coordinate_systems_agree_with_gdal(tmp_path, crs, transform):
    (grid,) = open_terrain(write_raster(tmp_path / "a.tif", GROUND, transform, crs)).grids
    expected = np.ravel(convert(crs, "EPSG:4326", *np.reshape(xy(transform, 0, 0), (2, 1))))
    assert Geod(ellps="WGS84").inv(*post(grid, 0, 0), *expected)[2] < 3


def write_vrt(path, *sources, band="", system="EPSG:4326"):
    """Each source is a name, the column that it is put at, and any more XML."""
    listed = "".join(
        f'<ComplexSource><SourceFilename relativeToVRT="1">{name}</SourceFilename>{"".join(more)}'
        f'<DstRect xOff="{column}" yOff="0" xSize="2" ySize="2"/></ComplexSource>\n'
        for name, column, *more in sources
    )
    path.write_text(
        f'<VRTDataset rasterXSize="12" rasterYSize="2"><SRS>{system}</SRS>\n'
        f"<GeoTransform>{', '.join(map(str, posts_at(-120, 38).to_gdal()))}</GeoTransform>\n"
        f'<VRTRasterBand dataType="Int16" band="1">{band}\n{listed}</VRTRasterBand></VRTDataset>'
    )
    return path


def test_a_mosaic_gives_its_files_unresampled_with_no_ground_between_them(tmp_path):
    write_raster(tmp_path / "a.tif", GROUND)
    write_raster(tmp_path / "b/b.tif", np.full((4, 4), 1000), posts_at(-120 + 9.75 * STEP, 38 + STEP / 4, STEP / 2))
    sources = ("a.tif", 0, "<NODATA>200</NODATA>"), ("b/b.tif", 10), ("all.vrt", 0)
    vrt = write_vrt(tmp_path / "all.vrt", *sources, band="<UnitType>ft</UnitType>")
    for path in (vrt, tmp_path):
        first, second = open_terrain(path).grids
        assert np.allclose(all_heights(first), [[30.48, np.nan], [91.44, 121.92]], equal_nan=True)
        assert np.allclose(all_heights(second), np.full((4, 4), 304.8))


@pytest.mark.parametrize(
    ("source", "band", "cause"),
    [
        (("gone.tif", 0), "", r"a.vrt:4: The VRT lists 'gone.tif', which is missing"),
        (("a.tif", 6), "", "disagree on where"),
        (("a.tif", 0, "<ScaleRatio>2</ScaleRatio>"), "", "alters its files"),
        (("a.tif", 0, "<LUT>0:0,1:5</LUT>"), "", "alters its files"),
        (("a.tif", 0), "<Offset>35</Offset>", "alters its files"),
    ],
)
def test_a_mosaic_that_is_not_plain(tmp_path, source, band, cause):
    write_raster(tmp_path / "a.tif", GROUND)
    with pytest.raises(InputError, match=cause):
        open_terrain(write_vrt(tmp_path / "a.vrt", source, band=band))


def test_no_file_makes_a_request(tmp_path, monkeypatch):
    with tile_server(tmp_path, monkeypatch) as server:
        url = f"{server.address}/a.tif"
        write_raster(tmp_path / "a.tif", GROUND)
        service = tmp_path / "service.tif"
        service.write_text(f"<GDAL_WMTS><GetCapabilitiesUrl>{url}</GetCapabilitiesUrl></GDAL_WMTS>")
        write_vrt(tmp_path / "masked.tif.msk", (f"/vsicurl/{url}", 0))
        for path in (
            write_vrt(tmp_path / "1.vrt", (url, 0)),
            write_vrt(tmp_path / "2.vrt", (f"/vsicurl/{url}", 0)),
            write_vrt(tmp_path / "3.vrt", ("2.vrt", 0)),
            write_vrt(tmp_path / "4.vrt", ("service.tif", 0)),
            write_vrt(tmp_path / "5.vrt", ("a.tif", 0), system=url),
            write_vrt(tmp_path / "renamed.tif", (f"/vsicurl/{url}", 0)),
            service,
            (tmp_path / "a.tif").rename(tmp_path / "masked.tif"),
        ):
            with pytest.raises(InputError):
                read(path)
        assert server.requests == []
