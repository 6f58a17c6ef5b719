"""The shipped forms, read back from their CSV."""

import csv
import io
import re

import pytest

import clearway
from clearway.reporting.forms import form_files
from clearway.reporting.report import Report
from support.studies import RULESETS, at, wedge, write_chart

APPROVED = {"reason": "Vectors to the ILS", "approval": "DGA-114"}
MAST = {"id": "06-0042", "elevation_ft": 6010, "horizontal_accuracy_ft": 50, "vertical_accuracy_ft": 20}


def rows_of(result, form):
    content = form_files(Report(result))[f"form-{form}.csv"]
    return list(csv.DictReader(io.StringIO(content.decode("utf-8-sig"))))


def sheet(result, sector):
    """The buffer's and the sector's cell of each line of form 26-0445."""
    rows = (row for row in rows_of(result, "26-0445") if row["Sector name"] == sector)
    key = lambda row: row["Item"] if row["Line"] in ("", "C.5") else row["Line"]  # noqa: E731
    return {key(row): (row["Buffer Area"], row["Sector"]) for row in rows}


def degrees(text):
    whole, minutes, seconds = map(float, text[:-1].split())
    return (whole + minutes / 60 + seconds / 3600) * (-1 if text[-1] in "SW" else 1)


@pytest.fixture(scope="module")
def results(tmp_path_factory):
    """Level ground at 4,847 ft, as in area A of SENEAM's Appendix 2, with sectors that each show one thing."""
    own = {
        "AAO": {"reduced_clearance": {"to": "1000 ft", **APPROVED}, "altitude": "6000 ft"}
        | {"round_assumed_obstacle": {"reason": "Glideslope intercept"}},
        "OBS": {"mountainous": False, "altitude": "7000 ft", "winter_altitude": "6900 ft"},
        "TER": {"precipitous_addition": "100 ft"},
        "AS": {"airspace_floor": "14500 ft MSL", "altitude": "14800 ft"}
        | {"dual_altitude": {"altitude": "7100 ft", "reason": "Vectors below the floor"}},
        "TER/AS": {"airspace_floor": "3000 ft AGL"},
        "COVERAGE": {"coverage_altitude": "9050 ft"},
    }
    sectors = [
        {"name": name, "boundary": wedge(60 * place, 60 * place + 10, 12, 14), **keys}
        for place, (name, keys) in enumerate(own.items())
    ]
    (latitude, longitude) = at(65, 15)
    study = write_chart(
        tmp_path_factory.mktemp("forms"),
        sectors,
        ground=4847,
        reach=22,
        towers=[MAST | {"latitude": latitude, "longitude": longitude}],
        mountainous=True,
        airspace_floor="1200 ft MSL",
        coverage_altitude="5000 ft",
        facility="Centro",
        terrain_accuracy={"horizontal": "50 ft", "vertical": "20 ft"},
        altimeter_source={"elevation": "0 ft", "lowest_mean_minimum": "-20 degC", "lowest_mean": "-10 degC"},
    )
    return {ruleset: clearway.evaluate(study, ruleset) for ruleset in RULESETS}


def reported(result, sector):
    subject = next(each for each in result.to_json()["subjects"] if each["name"] == sector)
    return {name: entry["value"] for name, entry in subject["values"].items()}


def test_a_row_matches_the_completed_sample(results):
    row = rows_of(results["seneam-2016"], "7210-9")[0]
    columns = ("Obs Type (DOF #)", "Elev (Acc H/V)", "ROC / Reduction", "Alt Adjust", "Calc Min Alt")
    assert [row[column] for column in columns] == ["AAO", "5047", "2000/-1000", "-47", "6000"]
    assert row["Specified MVA/MIA"] == "6000"
    assert "Vectors to the ILS (approval: DGA-114)" in row["Remarks"]
    assert "Glideslope intercept (approval: none recorded)" in row["Remarks"]
    assert row["Status"] == "Needs approval"


def test_each_obstruction_type_and_mark_appears(results):
    rows = {row["Area"]: row for row in rows_of(results["seneam-2016"], "7210-9")}
    assert [row["Obs Type (DOF #)"].split()[0] for row in rows.values()] == list(rows)
    assert rows["OBS"]["Obs Type (DOF #)"] == "OBS (06-0042)"
    assert rows["OBS"]["Elev (Acc H/V)"] == "6010 (50/20)"
    assert (rows["OBS"]["Calc Min Alt"], rows["OBS"]["Specified MVA/MIA"]) == ("7100", "7000 XXX")
    assert rows["OBS"]["Dual Alt"] == "Cold 6900 XXX"
    assert rows["AS"]["Dual Alt"] == "14800*7100"
    assert rows["TER"]["Specified MVA/MIA"] == "not stated"
    assert rows["COVERAGE"]["Airspace + Buffer (Coverage)"] == "9100"


@pytest.mark.parametrize("ruleset", RULESETS[:3])
def test_each_figure_of_7210_9_is_the_results(results, ruleset):
    rows = rows_of(results[ruleset], "7210-9")
    assert len(rows) == 6
    for row in rows:
        values = reported(results[ruleset], row["Area"])
        obstacle = values["controlling_obstacle"]
        airspace = "altitude_for_coverage" if ruleset == "seneam-2016" else "airspace_altitude"
        stated = [values.get(f"specified_{each}") for each in ("altitude", "dual_altitude", "winter_altitude")]
        expected = [
            [obstacle.get(part) for part in ("elevation", "horizontal_accuracy", "vertical_accuracy")],
            [values["controlling_clearance"] + values["clearance_reduction"], -values["clearance_reduction"]],
            [values[airspace]],
            [values["altitude_adjustment"]],
            [values["minimum_altitude"]],
            stated[:1],
            stated if stated[1] else stated[2:],
        ]
        printed = [[float(number) for number in re.findall(r"-?[\d.]+", cell)] for cell in list(row.values())[4:11]]
        assert printed == [[figure for figure in cell if figure is not None] for cell in expected]
        assert row["Obs Type (DOF #)"].split()[0] == values["controlled_by"]
        assert degrees(row["Latitude"]) == pytest.approx(obstacle["latitude"], abs=2e-6)
        assert degrees(row["Longitude"]) == pytest.approx(obstacle["longitude"], abs=2e-6)


def test_26_0445_as_worked_by_hand(results):
    lines = sheet(results["tp308-7"], "OBS")
    assert lines["A.1"][0].startswith("OBS 06-0042") and lines["A.1"][1].startswith("TER")
    assert [lines[f"A.{line}"] for line in range(2, 6)] == [
        ("6010", "4847"),
        ("1000", "1000"),
        ("0", "0"),
        ("7010", "5847"),
    ]
    # 7.01 thousands of feet, 35 degrees and 4 ft make 981.4 ft.
    worked = {"B.1": "", "B.2": "", "B.3": "1200", "C.1": "7010", "C.2": "0", "C.3": "7010", "C.4": "7.01"}
    worked |= {"Standard Temperature": "15°C", "Winter Temperature": "'-20°C", "Temperature Difference": "35°C"}
    worked |= {"C.6": "981.4", "C.7": "7010", "C.8": "7991.4", "D.1": "7100", "D.2": "8000"}
    assert {line: lines[line][1] for line in worked} == worked
    assert "7000, which is BELOW line D.1" in lines["Remarks"][1]
    assert [sheet(results["tp308-7"], "TER/AS")[f"B.{line}"][1] for line in (1, 2, 3)] == ["3000", "4847", "7847"]


def test_each_figure_of_the_canadian_forms_is_the_results(results):
    result = results["tp308-7"]
    in_both_columns = {"A.2": "obstacle_height", "A.3": "clearance", "A.5": "required_altitude"}
    names = "floor_above_ground terrain_under_floor altitude_of_floor altitude_to_correct source_elevation"
    names += " elevation_differential differential_in_thousands temperature_correction altitude_to_correct"
    names += " corrected_altitude minimum_altitude minimum_winter_altitude clearance_adjustment"
    numbers = ("B.1", "B.2", "B.3", "C.1", "C.2", "C.3", "C.4", "C.6", "C.7", "C.8", "D.1", "D.2", "A.4")
    chart = rows_of(result, "26-0446")
    assert len(chart) == 6
    for row in chart:
        values, lines = reported(result, row["Sector"]), sheet(result, row["Sector"])
        for line, name in in_both_columns.items():
            assert list(map(float, lines[line])) == [values[f"buffer_{name}"], values[f"sector_{name}"]]
        for line, name in zip(numbers, names.split(), strict=True):
            assert (float(lines[line][1]) if lines[line][1] else None) == pytest.approx(values.get(name), abs=0.005)
        assert max(map(float, lines["A.5"])) == values["unrounded_altitude"]
        assert float(row["Elevation MSL"]) == values["controlling_obstacle"]["elevation"]
        assert degrees(row["LAT / LONG"][:12]) == pytest.approx(values["controlling_obstacle"]["latitude"], abs=2e-6)
        assert (row["MVA (D.1)"], row["Cold months (D.2)"]) == (lines["D.1"][1], lines["D.2"][1])


def small_chart(folder, name="A", **keys):
    keys = {"ground": 500, "reach": 9, "airspace_floor": "1200 ft MSL", "coverage_altitude": "1000 ft"} | keys
    return write_chart(folder, [{"name": name, "boundary": {"circle": "1 NM"}, "altitude": "9000 ft"}], **keys)


def test_a_gap_in_the_terrain_marks_every_figure_that_it_could_change(tmp_path):
    (row,) = rows_of(clearway.evaluate(small_chart(tmp_path, reach=2)), "7210-9")
    marked = [column for column, cell in row.items() if cell.endswith("(incomplete)")]
    assert marked == [*list(row)[1:6], "Alt Adjust", "Calc Min Alt"]
    assert row["Calc Min Alt"] == "at least 1700 (incomplete)"
    assert row["Status"] == "Incomplete"


@pytest.mark.parametrize("lacking", ["airspace_floor", "coverage_altitude", "vegetation"])
def test_a_minimum_that_a_missing_input_could_raise_is_marked(tmp_path, lacking):
    (row,) = rows_of(clearway.evaluate(small_chart(tmp_path, **{lacking: None}), "seneam"), "7210-9")
    assert row["Calc Min Alt"].endswith("1700 (incomplete)")
    assert row["Elev (Acc H/V)"] == ("700 (incomplete)" if lacking == "vegetation" else "700")
    assert lacking in row["Remarks"]


def test_26_0445_without_trees_or_temperatures(tmp_path):
    lines = sheet(clearway.evaluate(small_chart(tmp_path, vegetation=None), "tp308"), "A")
    assert lines["A.5"] == ("at least 1500 (incomplete)",) * 2
    assert lines["C.6"][1] == "unknown (incomplete)"
    assert lines["D.2"][1].endswith("(incomplete)")


def test_26_0445_without_the_accuracy_of_its_terrain(tmp_path):
    lines = sheet(clearway.evaluate(small_chart(tmp_path), "tp308"), "A")
    assert (lines["B.3"][1], lines["D.1"][1]) == ("1200", "1500 (incomplete)")


@pytest.mark.parametrize(
    ("name", "cell"),
    [
        ("=SUM(A1)", "'=SUM(A1)"),
        ("-1+2", "'-1+2"),
        ("@A1", "'@A1"),
        ("+1", "'+1"),
        ('<script>, "{{ name }}" Peñón & Añil', '<script>, "{{ name }}" Peñón & Añil'),
    ],
)
def test_names_stay_text_in_a_spreadsheet(tmp_path, name, cell):
    (row,) = rows_of(clearway.evaluate(small_chart(tmp_path, name)), "7210-9")
    assert row["Area"] == cell
