"""Expected values are read off the records of the FAA's file by their columns."""

import pytest
import yaml
from pyproj import Geod

from clearway.errors import InputError
from clearway.formats.archives import DataFile
from clearway.formats.arinc424 import NavigationData, is_arinc424
from clearway.formats.positions import parse_position
from clearway.importing.coded_procedures import draft_procedure, procedures_at
from support.coded import navigation_data
from support.shared import shared
from support.studies import run_cli


def drafted(airport, procedure):
    return yaml.load(draft_procedure(navigation_data(), airport, procedure).text, yaml.BaseLoader)


def test_an_ils_has_its_localizer_glidepath_and_legs():
    study = drafted("KSFO", "I28L")
    assert (study["type"], study["runway"], study["facility"]) == ("ILS", "28L", "ISFO")
    assert study["glidepath"] == {"angle": "2.85 deg", "crossing_height": "53 ft"}
    assert study["fixes"]["ISFO"]["position"] == "37 37 37.47N 122 23 41.92W"
    assert [(leg["fix"], leg["role"], leg.get("altitude")) for leg in study["final"]] == [
        ("HEMAN", "IF", "3100 ft"),
        ("DUYET", "FAF", "1800 ft"),
        ("RW28L", "MAP", None),
    ]
    assert study["missed_approach"][-1] == {
        "path": "HM",
        "fix": "OLYMM",
        "course": "275.2 degM",
        "time": "1 min",
        "turn": "left",
        "altitude": "4000 ft",
    }
    assert [sector["altitude"] for sector in study["sector_altitudes"]["sectors"]] == ["5000 ft", "4500 ft", "3500 ft"]


def test_a_localizer_is_with_an_ils_only_where_the_file_has_one_of_its_name():
    assert drafted("KSFO", "L28L")["with_ils"] == "true"
    assert "with_ils" not in drafted("KHWD", "L28L")


def test_a_runway_ends_past_the_opposite_displaced_threshold():
    runway = drafted("KSFO", "I28L")["runways"]["10R"]
    start, end = parse_position(runway["threshold"]), parse_position(runway["end"])
    metres = Geod(ellps="WGS84").inv(start.longitude, start.latitude, end.longitude, end.latitude)[2]
    assert metres / 0.3048 == pytest.approx(11381, abs=3)


def test_an_rnav_approach_has_its_lines_of_minima_and_path_point():
    study = drafted("KSFO", "R28RZ")
    assert [minima["line"] for minima in study["minima"]] == ["LPV", "LNAV/VNAV", "LNAV"]
    assert study["glidepath"] == {"angle": "3 deg", "crossing_height": "54.8 ft"}
    assert study["final"][-1]["rnp"] == "0.3 NM"


def test_the_draft_says_what_the_file_lacks():
    assert any("minima" in item for item in draft_procedure(navigation_data(), "KSNS", "S13").lacking)


def test_procedures_are_listed_by_kind():
    listed = procedures_at(navigation_data(), "KSFO")
    assert (listed["L28L"], listed["I28L"]) == ("LOC approach", "ILS approach")


@pytest.mark.parametrize(
    ("airport", "procedure", "message"),
    [("KSFX", "I28L", "the file has no airport KSFX"), ("KSFO", "I28", "KSFO has no procedure I28")],
)
def test_an_unknown_name_is_refused(airport, procedure, message):
    with pytest.raises(InputError, match=message):
        draft_procedure(navigation_data(), airport, procedure)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [(b"N37373747", b"N37973747", "is not a position"), (b"N37373747", b"N3737374", "has 131 characters")],
)
def test_a_damaged_record_is_refused_at_its_line(old, new, message):
    path = shared("data/navdata/FAACIFP18_260416_20_airports.txt")
    content = path.read_bytes()
    file = DataFile(path, content.replace(old, new, 1))
    assert is_arinc424(file)
    with pytest.raises(InputError, match=message) as refusal:
        draft_procedure(NavigationData(file), "KSFO", "I28L")
    assert refusal.value.problems[0].location.line == content[: content.index(old)].count(b"\n") + 1


def test_the_command_lists_procedures_and_drafts_one():
    file = shared("data/navdata/FAACIFP18_260416_20_airports.txt")
    status, listing, _ = run_cli("import", file, "--airport", "ksfo")
    assert status == 0
    assert "L28L    LOC approach" in listing.splitlines()
    status, study, said = run_cli("import", file, "--airport", "KSFO", "--procedure", "L28L")
    assert (status, yaml.safe_load(study)["type"]) == (0, "LOC")
    assert "touchdown zone elevations" in said


def test_the_command_asks_for_an_airport():
    status, out, said = run_cli("import", shared("data/navdata/FAACIFP18_260416_20_airports.txt"))
    assert (status, out) == (2, "")
    assert "name an airport with --airport" in said
