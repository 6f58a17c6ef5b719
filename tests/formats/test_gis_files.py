import gzip
import json
import shutil

import numpy as np
import pyogrio
import pytest
import shapely

from clearway.errors import InputError
from clearway.formats.area_files import read_areas
from clearway.formats.obstacle_files import read_obstacles
from clearway.formats.ourairports import read_runways
from support.shared import shared

OUTER, HOLE = [[-99, 19], [-98, 19], [-98, 20], [-99, 19]], [[-98.3, 19.1], [-98.1, 19.1], [-98.1, 19.3], [-98.3, 19.1]]
POINT = {"type": "Point", "coordinates": [-99, 19, 120]}


def layer(path, geometry, crs, **attributes):
    columns = [np.array([value], dtype=object if isinstance(value, str) else float) for value in attributes.values()]
    wkb = np.array([geometry.wkb], dtype=object)
    driver = "KML" if path.suffix == ".kml" else None
    pyogrio.raw.write(path, wkb, columns, list(attributes), driver=driver, geometry_type=geometry.geom_type, crs=crs)
    return path


def geojson(folder, geometry, **properties):
    (folder / "a.json").write_text(json.dumps({"type": "Feature", "geometry": geometry, "properties": properties}))
    return folder / "a.json"


@pytest.mark.parametrize("suffix", ["shp", "gpkg", "geojson"])
def test_a_projected_obstacle(tmp_path, suffix):
    # UTM zone 14 has its central meridian at 99° W, and 45° N is 4,982,950.4 m up it.
    path = layer(
        tmp_path / f"a.{suffix}", shapely.Point(500_000, 4_982_950.4), "EPSG:32614", name="Peñón", elev_m=3.048
    )
    for source in (path, tmp_path):
        found = read_obstacles(source)
        assert list(found.id) == ["Peñón"]
        assert (found.longitude[0], found.latitude[0], found.elevation[0]) == pytest.approx((-99, 45, 3.048), abs=1e-6)


@pytest.mark.parametrize("suffix", ["shp", "gpkg", "geojson", "kml"])
def test_a_sector_with_a_hole(tmp_path, suffix):
    path = layer(tmp_path / f"a.{suffix}", shapely.Polygon(OUTER, [HOLE]), "EPSG:4326", name="G", mva_ft=10000)
    (area,) = read_areas(path)
    assert (area.name, area.altitude, area.properties["mva_ft"]) == ("G", pytest.approx(3048), "10000")
    assert shapely.Polygon(area.polygons[0][0], area.polygons[0][1:]).equals(shapely.Polygon(OUTER, [HOLE]))


def test_a_shapefile_zipped_cut_short_or_without_its_projection(tmp_path):
    (folder := tmp_path / "layer").mkdir()
    path = layer(folder / "a.shp", shapely.Point(-99, 19), "EPSG:4326", elev_m=100)
    assert list(read_obstacles(shutil.make_archive(tmp_path / "a", "zip", folder)).elevation) == [100]
    path.write_bytes(path.read_bytes()[:-10])
    with pytest.raises(InputError, match=r"no geometry|damaged"):
        read_obstacles(path)
    (folder / "a.prj").unlink()
    with pytest.raises(InputError, match=r"needs its \.prj"):
        read_obstacles(path)


@pytest.mark.parametrize(
    "shape",
    [
        shapely.LineString([(-99, 19), (-98.995, 19.003), (-98.99, 19)]),
        shapely.Polygon([(-99, 19), (-98.995, 19.003), (-98.99, 19), (-98.995, 19.001)]),
        shapely.box(-99, 19, -98.99, 19.00001),
    ],
)
def test_boxes_cover_a_line_or_an_area_closely(tmp_path, shape):
    o = read_obstacles(geojson(tmp_path, shape.__geo_interface__, id="A", elevation_m=100))
    boxes = shapely.box(
        o.longitude - o.half_width, o.latitude - o.half_height, o.longitude + o.half_width, o.latitude + o.half_height
    )
    assert (set(o.id), set(o.elevation)) == ({"A"}, {100})
    assert shapely.union_all(boxes).buffer(1e-6).covers(shape)
    assert shapely.covers(shape.buffer(15 / 111_000), boxes).all()


def test_a_line_across_the_180_meridian_takes_the_short_way(tmp_path):
    line = {"type": "LineString", "coordinates": [[179.999, -17], [-179.999, -17]]}
    longitudes = abs(read_obstacles(geojson(tmp_path, line, elevation_m=100)).longitude)
    assert ((longitudes >= 179.999) & (longitudes <= 180)).all()


def test_a_third_coordinate_is_asked_about(tmp_path):
    with pytest.raises(InputError, match="elevation: geometry Z"):
        read_obstacles(geojson(tmp_path, POINT))
    assert read_obstacles(tmp_path / "a.json", columns={"elevation": "geometry Z"}, unit="m").elevation[0] == 120


def test_a_kml_altitude_counts_only_when_absolute(tmp_path):
    text = """<kml><Placemark><name>A</name><Point><altitudeMode>{}</altitudeMode>
    <coordinates>-99,19,120</coordinates></Point></Placemark></kml>"""
    (path := tmp_path / "a.kml").write_text(text.format("absolute"))
    assert read_obstacles(path).elevation[0] == 120
    path.write_text(text.format("relativeToGround"))
    with pytest.raises(InputError, match="above the ground or above sea level"):
        read_obstacles(path)
    path.write_text("<kml><NetworkLink/></kml>")
    with pytest.raises(InputError, match="links are not followed"):
        read_obstacles(path)


@pytest.mark.parametrize(
    ("geometry", "cause"),
    [
        (None, "no geometry"),
        ({"type": "Point", "coordinates": [500_000, 2_000_000]}, "out of range"),
        ({"type": "Point", "coordinates": [-99]}, "not pairs"),
        ({"type": "Polygon", "coordinates": []}, "empty or malformed"),
        ({"type": "MultiPoint", "coordinates": []}, "no geometry"),
    ],
)
def test_a_faulty_feature_is_never_skipped(tmp_path, geometry, cause):
    with pytest.raises(InputError, match=f"Feature 1: .*{cause}"):
        read_obstacles(geojson(tmp_path, geometry, elevation_m=1))


def test_a_sector_altitude_needs_a_unit(tmp_path):
    path = geojson(tmp_path, {"type": "Polygon", "coordinates": [OUTER]}, altitude=900)
    with pytest.raises(InputError, match="has no unit"):
        read_areas(path)
    assert read_areas(path, unit="m")[0].altitude == 900


def test_a_published_chart_as_kml():
    areas = read_areas(shared("data/charts/ASE_MVA_FUS3.kml"))
    assert (len(areas), areas[0].name, areas[0].location.line) == (14, "F - 10800 ft", 327)
    assert areas[0].polygons[0][0][0].tolist() == [-107.26937, 39.40703]


def test_open_lines_are_not_closed_by_guess():
    with pytest.raises(InputError, match="open line"):
        read_areas(shared("data/airspace/part95_regulation_points.geojson"))


@pytest.mark.sweep
def test_airspace_keeps_its_floors():
    path = shared("data/airspace/nasr_airspace.geojson.gz")
    records = [feature["properties"] for feature in json.loads(gzip.decompress(path.read_bytes()))["features"]]
    floors = [
        (float(area.properties["floor.valueFt"]), area.properties["floor.reference"]) for area in read_areas(path)
    ]
    assert len(floors) == 6908
    assert floors == [(record["floor"]["valueFt"], record["floor"]["reference"]) for record in records]


def test_runways():
    path = shared("data/navdata/ourairports_runways.csv")
    runways = read_runways(path, ["kfat"])["kfat"].runways
    assert [runway.name for runway in runways] == ["11L/29R", "11R/29L"]
    assert runways[0].length == pytest.approx(9539 * 0.3048)
    assert runways[0].ends[0].position.bearing_to(runways[0].ends[1].position) == pytest.approx(125, abs=2)
    with pytest.raises(InputError, match=r"(?s):3: 00AK N/S .*no coordinates.*no airport 'NOWHERE'"):
        read_runways(path, ["00AK", "NOWHERE"])


def test_helipads_and_closed_runways(tmp_path):
    ends = [
        f"{end}_{name}" for end in ("le", "he") for name in ("ident", "latitude_deg", "longitude_deg", "elevation_ft")
    ]
    (tmp_path / "a.csv").write_text(
        f"airport_ident,length_ft,closed,{','.join(ends)}\nX,80,0,H1,19,-99,1000,,,,\nX,900,1,09,,,,27,,,"
    )
    airport = read_runways(tmp_path / "a.csv", ["X"])["X"]
    assert (airport.runways, [(pad.name, pad.elevation) for pad in airport.helipads]) == ([], [("H1", 304.8)])
