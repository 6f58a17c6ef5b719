import re
import tarfile

import numpy as np
import pytest
from pyproj import Geod

from clearway.errors import InputError
from clearway.formats.area_files import read_areas
from clearway.formats.obstacle_files import read_obstacles
from support.shared import shared

RING = "<LinearRing><posList>19 -99 19 -98 20 -98 19 -99</posList></LinearRing>"
AIRSPACE = f"""<Message>
<Airspace><timeSlice><AirspaceTimeSlice><name>A</name><geometryComponent><AirspaceGeometryComponent>
<theAirspaceVolume><AirspaceVolume><minimumLimit uom="M">900</minimumLimit>
<minimumLimitReference>MSL</minimumLimitReference><horizontalProjection><Surface srsName="urn:ogc:def:crs:EPSG::4326">
<patches><PolygonPatch><exterior>{RING}</exterior></PolygonPatch></patches></Surface></horizontalProjection>
</AirspaceVolume></theAirspaceVolume></AirspaceGeometryComponent></geometryComponent></AirspaceTimeSlice></timeSlice>
</Airspace></Message>"""
STRUCTURE = """<Message><VerticalStructure><timeSlice><VerticalStructureTimeSlice><name>Mast</name>
<radius uom="M">300</radius><part><VerticalStructurePart><horizontalProjection_location>
<ElevatedPoint srsName="EPSG:4326"><pos>60 10</pos><elevation uom="FT">1000</elevation></ElevatedPoint>
</horizontalProjection_location></VerticalStructurePart></part></VerticalStructureTimeSlice></timeSlice>
</VerticalStructure></Message>"""


def saved(folder, text):
    (folder / "a.xml").write_text(text)
    return folder / "a.xml"


def test_the_axis_order_comes_from_the_srs_name(tmp_path):
    (area,) = read_areas(saved(tmp_path, AIRSPACE))
    assert (area.name, area.altitude, area.location.line) == ("A", 900, 2)
    assert area.polygons[0][0].tolist() == [[-99, 19], [-98, 19], [-98, 20], [-99, 19]]


def test_a_limit_above_the_ground_is_not_an_altitude(tmp_path):
    (area,) = read_areas(saved(tmp_path, AIRSPACE.replace("MSL", "SFC")))
    assert (area.altitude, area.properties["minimumLimit"]) == (None, "900 M")


def test_an_arc_by_its_centre(tmp_path):
    arc = """<Ring><curveMember><Curve><segments><ArcByCenterPoint><pos>19 -99</pos><radius uom="[nmi_i]">10</radius>
    <startAngle uom="deg">0</startAngle><endAngle uom="deg">90</endAngle></ArcByCenterPoint></segments></Curve>
    </curveMember></Ring>"""
    ring = read_areas(saved(tmp_path, AIRSPACE.replace(RING, arc)))[0].polygons[0][0]
    bearings, _, ranges = Geod(ellps="WGS84").inv(np.full(len(ring), -99), np.full(len(ring), 19), *ring.T)
    assert ranges == pytest.approx(18520, abs=1)
    assert bearings == pytest.approx(np.linspace(0, 90, len(ring)), abs=1e-6)


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        (' srsName="urn:ogc:def:crs:EPSG::4326"', "", "needs one srsName"),
        ("EPSG::4326", "OGC:1.3:CRS84", "out of range"),
        ("EPSG::4326", "EPSG::32614", "is not read"),
        (' uom="M"', "", "no unit"),
        (">MSL<", "><", "above the ground or above sea level"),
        ("19 -99</", "19</", "not pairs"),
        (RING, "<Ring><curveMember href='#border'/></Ring>", "another feature"),
        ("<theAirspaceVolume>", "<operation>SUBTR</operation><theAirspaceVolume>", "built from other shapes"),
        ("<Message>", '<!DOCTYPE a [<!ENTITY b "c">]><Message>', "DOCTYPE"),
        ("<Message>", "<a>" * 200, "nested deeper"),
        ("</Message>", "", "not well formed"),
    ],
)
def test_faulty_airspace(tmp_path, old, new, cause):
    with pytest.raises(InputError, match=cause):
        read_areas(saved(tmp_path, AIRSPACE.replace(old, new)))


def assert_matches_the_text(path):
    text, areas = path.read_text(), read_areas(path)
    altitudes = [float(feet) * 0.3048 for feet in re.findall(r'minimumLimit uom="FT">([^<]+)', text)]
    assert [area.altitude for area in areas] == pytest.approx(altitudes)
    rings = [ring.ravel().tolist() for area in areas for polygon in area.polygons for ring in polygon]
    assert rings == [list(map(float, numbers.split())) for numbers in re.findall(r"posList>([-\d][^<]+)", text)]


@pytest.mark.parametrize(
    "name",
    ["A11_MVA_FUS3", "D10_MVA_FUS5", "FAT_MVA_FUS3", "FAT_MVA_FUS5", "NCT_MVA_FUS3", "NCT_MVA_FUS5", "ZUA_GUAM_MVA"],
)
def test_published_charts(name):
    assert_matches_the_text(shared(f"data/charts/{name}.xml"))


def test_junk_after_the_root_is_refused():
    with pytest.raises(InputError, match=r":875: .*junk after"):
        read_areas(shared("data/charts/LIT_MVA_FUS5.xml"))


@pytest.mark.sweep
def test_every_published_chart(tmp_path):
    with tarfile.open(shared("data/charts/faa_mva_mia_all_2026-04-09.tar.xz")) as archive:
        archive.extractall(tmp_path, filter="data")
    charts, refused = list(tmp_path.rglob("*.xml")), {}
    for path in charts:
        try:
            assert_matches_the_text(path)
        except InputError as error:
            refused[path.stem] = str(error)
    assert (len(charts), list(refused)) == (342, ["LIT_MVA_FUS5"]), refused


def test_a_radius_widens_a_point(tmp_path):
    mast = read_obstacles(saved(tmp_path, STRUCTURE))
    assert (mast.id[0], mast.latitude[0], mast.longitude[0], mast.elevation[0]) == (
        "Mast",
        60,
        10,
        pytest.approx(304.8),
    )
    # At 60° a degree is 55,800 m of longitude and 111,412 m of latitude.
    assert 300 <= mast.half_width[0] * 55_800 < 305
    assert 300 <= mast.half_height[0] * 111_412 < 305


def test_a_structure_needs_its_elevation(tmp_path):
    with pytest.raises(InputError, match=":3: A part of 'Mast' has no elevation"):
        read_obstacles(saved(tmp_path, STRUCTURE.replace("1000", "")))


def test_a_chart_is_not_an_obstacle_file(tmp_path):
    with pytest.raises(InputError, match="not an obstacle file"):
        read_obstacles(saved(tmp_path, AIRSPACE))


def test_every_point_of_donlon_is_covered_at_its_elevation():
    path = shared("data/obstacles/Donlon_VerticalStructure_FICTITIOUS.xml")
    boxes = read_obstacles(path)
    parts = re.findall(r"<aixm:horizontalProjection_.*?</aixm:horizontalProjection_", path.read_text(), re.DOTALL)
    assert (len(parts), len(set(boxes.id))) == (79, 27)
    for part in parts:
        numbers = " ".join(re.findall(r"<gml:pos(?:List)?>([^<]+)", part)).split()
        stated = re.search(r'elevation uom="M">([^<]+)', part)
        for latitude, longitude in np.array(numbers, dtype=float).reshape(-1, 2):
            over = abs(boxes.latitude - latitude) <= boxes.half_height + 1e-9
            over &= abs(boxes.longitude - longitude) <= boxes.half_width + 1e-9
            assert float(stated[1]) in boxes.elevation[over] if stated else over.any()
