import json
from xml.etree import ElementTree

import jsonschema
import pytest
import shapely

import clearway
from clearway.formats.area_files import read_areas
from clearway.reporting.exports import export_files
from support.studies import NM, at, wedge, write_chart

NAMES = ["<script>", "=SUM(A1)", "#import", "Peñón & Añil"]
FOOT = 0.3048
KML = {"": "http://www.opengis.net/kml/2.2"}
TOWER = at(45, 5)


@pytest.fixture(scope="module")
def study(tmp_path_factory):
    """The second sector is stated too low, the third high enough, and the last runs off the terrain."""
    sectors = [
        {"name": NAMES[0], "boundary": wedge(0, 90, 1, 8)},
        {"name": NAMES[1], "boundary": wedge(150, 180, 5, 8), "altitude": "500 ft"},
        {"name": NAMES[2], "boundary": wedge(180, 210, 5, 8), "altitude": "4000 ft"},
        {"name": NAMES[3], "boundary": wedge(260, 280, 8, 30), "altitude": "9000 ft"},
    ]
    towers = [("<b>T</b>", TOWER, 2000)]
    return write_chart(tmp_path_factory.mktemp("exports"), sectors, name="A & B\x01", towers=towers, reach=15)


@pytest.fixture(scope="module")
def files(study):
    return export_files(clearway.evaluate(study))


def read_back(folder, files, name):
    (folder / name).write_bytes(files[name])
    return read_areas(folder / name)


def test_the_same_inputs_give_the_same_bytes(study, files):
    assert export_files(clearway.evaluate(study)) == files


def test_the_result_fits_its_schema(files):
    result, schema = json.loads(files["result.json"]), json.loads(files["result.schema.json"])
    jsonschema.validate(result, schema)
    result["subjects"][3]["values"]["minimum_altitude"]["value"] = 1200
    with pytest.raises(jsonschema.ValidationError):
        jsonschema.validate(result, schema)


def test_aixm_reads_back_with_no_altitude_that_is_too_low_or_incomplete(tmp_path, files):
    areas = read_back(tmp_path, files, "chart.aixm.xml")
    feet = [area.altitude and round(area.altitude / FOOT) for area in areas]
    assert list(zip((area.name for area in areas), feet, strict=True)) == list(
        zip(NAMES, [3000, 1200, 4000, None], strict=True)
    )
    assert shapely.Polygon(areas[0].polygons[0][0]).contains(shapely.Point(TOWER[::-1]))


def test_geojson_has_longitude_first_and_leaves_an_incomplete_altitude_empty(files):
    features = json.loads(files["map.geojson"])["features"]
    areas = [each["properties"] for each in features if each["properties"]["layer"] == "area"]
    assert [(area["name"], area["minimum_altitude_ft"]) for area in areas] == list(
        zip(NAMES, [3000, 1200, 1200, None], strict=True)
    )
    tower = next(each for each in features if each["properties"].get("id") == "<b>T</b>")
    assert tower["geometry"]["coordinates"] == pytest.approx(TOWER[::-1])
    assert tower["properties"]["elevation_ft"] == 2000


def test_kml_is_in_metres_and_its_balloons_hold_text(files):
    placemarks = ElementTree.fromstring(files["map.kml"]).findall(".//Placemark", KML)
    assert set(NAMES) <= {each.findtext("name", namespaces=KML) for each in placemarks}
    tower = next(each for each in placemarks if "id: &lt;b&gt;T" in each.findtext("description", namespaces=KML))
    assert tower.findtext("Point/coordinates", namespaces=KML).endswith(",609.600")
    assert tower.findtext("Point/altitudeMode", namespaces=KML) == "absolute"


@pytest.mark.parametrize("longitude", [179.98, -179.98])
def test_a_ring_across_the_180th_meridian(tmp_path, longitude):
    sector = {"name": "A", "boundary": {"outline": {"circle": "6 NM"}, "holes": [{"circle": "2 NM"}]}}
    keys = {"centre": (-17.0, longitude), "terrain": []}
    result = clearway.evaluate(write_chart(tmp_path, [sector], **keys))
    files = export_files(result)
    features = json.loads(files["map.geojson"])["features"]
    halves = shapely.geometry.shape(next(f["geometry"] for f in features if f["properties"]["layer"] == "area"))
    assert halves.is_valid and (halves.bounds[0], halves.bounds[2]) == (-180, 180)
    assert [half.bounds[2] - half.bounds[0] < 0.2 and half.exterior.is_ccw for half in halves.geoms] == [True, True]
    for name in ("chart.aixm.xml", "map.geojson", "map.kml"):
        (tmp_path / name).write_bytes(files[name])
        source = {"path": name} | ({} if "aixm" in name else {"where": {"layer": "area"}})
        again = clearway.evaluate(write_chart(tmp_path, [], sectors_from=source, **keys))
        size = again.subject("A").record.values["boundary"].size()
        assert size == pytest.approx(3.14159 * (6**2 - 2**2) * NM**2, rel=1e-3)
