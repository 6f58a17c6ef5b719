import pytest

from clearway import InputError
from support.layers import square, write_layer
from support.shared import shared
from support.studies import evaluate, write_chart

FOOT = 0.3048


def chart(folder, source, **keys):
    write_layer(
        folder / "layer.json",
        ({"CODE": "Peñón", "HUNDREDS": 35, "ALT": 900, "USE": "MVA"}, [square(-40, 30)]),
        ({"CODE": "B", "HUNDREDS": None, "ALT": 1200, "USE": "mva"}, [square(-39.9, 30)]),
        ({"CODE": "Far", "HUNDREDS": 50, "ALT": 1500, "USE": "other"}, [square(-30, 30)]),
    )
    return write_chart(folder, **{"sectors": [], "reach": 18, "sectors_from": {"path": "layer.json", **source}, **keys})


def sectors(study):
    records = evaluate(study).result.study.root.values["sectors"]
    return {each.name: each.values.get("altitude") and round(each.values["altitude"] / FOOT) for each in records}


def test_attributes_fill_fields_and_an_empty_one_fills_nothing(tmp_path):
    source = {"where": {"USE": "MVA"}, "fields": {"name": "{CODE}", "altitude": "{HUNDREDS}00 ft"}}
    assert sectors(chart(tmp_path, source)) == {"Peñón": 3500, "B": None}


def test_a_stated_unit_and_a_choice_by_place(tmp_path):
    assert sectors(chart(tmp_path, {"unit": "m", "meeting": {"circle": "20 NM"}})) == {"1": 2953, "2": 3937}


def test_the_study_overrides_the_file(tmp_path):
    source = {"where": {"CODE": "pe*"}, "fields": {"name": "{CODE}", "altitude": "{ALT} ft"}}
    assert sectors(chart(tmp_path, source, sectors=[{"name": "Peñón", "altitude": "7000 ft"}])) == {"Peñón": 7000}


@pytest.mark.parametrize(
    ("source", "message"),
    [
        ({}, "'ALT' has no unit"),
        ({"unit": "ft", "where": {"USE": ["MVA", "othre"]}}, "(?s)whose USE is 'othre'.*Did you mean 'other'"),
        ({"unit": "ft", "where": {"USO": "MVA"}}, "no attribute 'USO'"),
        ({"fields": {"altitude": "{HUNDRED}00 ft"}}, "Did you mean 'HUNDREDS'"),
        ({"fields": {"altitude": "{ALT}"}}, "for '1' of layer.json: '900' has no unit"),
        ({"fields": {"altitud": "{ALT} ft"}}, "not a key of a sector"),
        ({"unit": "ft", "meeting": {"circle": "1 NM", "centre": "10N 10W"}}, "none of the file's areas"),
    ],
)
def test_a_slip_is_refused(tmp_path, source, message):
    with pytest.raises(InputError, match=message):
        evaluate(chart(tmp_path, source))


def test_floors_and_mountains_given_once_hold_for_every_sector(tmp_path):
    write_layer(tmp_path / "air.json", ({"floor": {"ft": 4000, "ref": "SFC"}}, [square(-41, 29, 2)]))
    study = write_chart(
        tmp_path,
        ground=1000,
        reach=15,
        mountainous=None,
        mountainous_from={"path": "air.json", "fields": {"region": "other"}},
        airspace_floor_from={"path": "air.json", "fields": {"floor": "{floor.ft} ft {floor.ref}"}},
    )
    outcome = evaluate(study)
    assert outcome.value("A", "controlling_clearance") == 2000
    assert 5000 <= outcome.value("A", "airspace_altitude") <= 5300
    assert outcome.result.study.other_files == (tmp_path / "air.json",)


def test_an_open_line_is_refused_only_when_chosen(tmp_path):
    source = {"path": shared("data/airspace/part95_regulation_points.geojson")}
    with pytest.raises(InputError, match="is an open line"):
        evaluate(write_chart(tmp_path, reach=1, mountainous_from=source))
    source |= {"where": {"name": "95.21*"}, "fields": {"region": "puerto-rico"}}
    sector = evaluate(write_chart(tmp_path, reach=1, mountainous=None, mountainous_from=source)).result.subject("A")
    assert [zone.name for zone in sector.record.values["mountainous"]] == ["95.21 Puerto Rico area"]


RUNWAYS = """\
airport_ident,length_ft,closed,le_ident,le_latitude_deg,le_longitude_deg,le_elevation_ft,he_ident,he_latitude_deg,\
he_longitude_deg,he_elevation_ft
XAAA,6100,0,36,30.0,-40.0,10,18,30.0167,-40.0,12
XAAA,60,0,H1,30.01,-40.01,10,,,,
XAAA,3000,1,09,30.0,-40.0,10,27,30.0,-39.99,12
XBBB,3000,1,09,30.0,-40.0,10,27,30.0,-39.99,12
"""


@pytest.mark.parametrize("airports", [["XAAA"], {"XAAA": {"obstacle_data": True}}, [{"name": "XAAA"}]])
def test_runways_and_helipads_come_from_ourairports(tmp_path, airports):
    (tmp_path / "runways.csv").write_text(RUNWAYS)
    study = write_chart(tmp_path, reach=1, airports=airports, airports_from="runways.csv")
    (airport,) = evaluate(study).result.study.root.values["airports"]
    (runway,), (pad,) = airport.values["runways"], airport.values["helipads"]
    assert (runway.name, runway.values["length"]) == ("36/18", pytest.approx(6100 * FOOT))
    assert [end.latitude for end in runway.values["ends"]] == [30.0, 30.0167]
    assert (pad.latitude, pad.longitude) == (30.01, -40.01)


@pytest.mark.parametrize(
    ("airports", "message"), [(None, "which airports"), (["XBBB"], "no open runway"), (["XAAB"], "no airport 'XAAB'")]
)
def test_an_airport_that_cannot_be_taken_is_refused(tmp_path, airports, message):
    (tmp_path / "runways.csv").write_text(RUNWAYS)
    with pytest.raises(InputError, match=message):
        evaluate(write_chart(tmp_path, reach=1, airports=airports, airports_from="runways.csv"))
