"""San Francisco under Change 21, borrowing from TP 308, with only the obstacles in the FAA's record of it."""

import numpy as np
import pytest
import yaml
from pyproj import Geod

import clearway
from support.coded import coded_study
from support.rasters import posts_at, write_raster
from support.shared import shared

VARIATION = 14
VOR = (-122.373894, 37.619486)


def figure(text):
    return float(text.split()[0])


def recorded_obstacles(record):
    """The sector obstacles are given by their magnetic bearing and distance from the VOR."""
    placed = [record["localizer"], record["intermediate"], *record["circling"].values()]
    found = [(each["obstacle"]["position"], each["obstacle"]["elevation"]) for each in placed]
    for sector in record["minimum_safe_altitudes"]:
        obstacle = sector["obstacle"]
        bearing, metres = int(obstacle["bearing"]) + VARIATION, figure(obstacle["distance"]) * 1852
        longitude, latitude, _ = Geod(ellps="WGS84").fwd(*VOR, bearing, metres)
        found.append((f"{latitude:.6f}N {-longitude:.6f}W", obstacle["elevation"]))
    return "id,position,elevation\n" + "".join(f"recorded-{n},{at},{top}\n" for n, (at, top) in enumerate(found))


@pytest.fixture(scope="module")
def record():
    return yaml.load(shared("data/records/sfo-ils-28l.yaml").read_text(encoding="utf-8"), yaml.BaseLoader)


@pytest.fixture(scope="module")
def values(record, tmp_path_factory):
    path = coded_study(tmp_path_factory.mktemp("sfo"), "KSFO", "L28L")
    study = yaml.load(path.read_text(encoding="utf-8"), yaml.BaseLoader)
    del study["transitions"], study["missed_approach"][-1]  # the record has no obstacle for these, nor for the hold
    study |= {"ruleset": "faa-8260.3b-21", "fallback": "tp308", "categories": ["A", "B", "C"]}
    del study["sea"]
    level = write_raster(path.with_name("level.tif"), np.zeros((150, 150), "int16"), posts_at(-123.5, 39, step=1 / 60))
    study["terrain"] = [{"path": level.name, "coarse_accepted": "It is level."}]
    path.with_name("recorded.csv").write_text(recorded_obstacles(record), encoding="utf-8")
    study["obstacles"] = ["recorded.csv"]
    vgsi = {"angle": record["vgsi"]["angle"], "crossing_height": record["vgsi"]["tch"]}
    runway = {"threshold_elevation": record["threshold_elevation"], "vgsi": vgsi, "lighting_class": "FALS"}
    study["runways"]["28L"] |= runway
    bounds = [sector["sector"].split("-") for sector in record["minimum_safe_altitudes"]]
    study["sector_altitudes"]["sectors"] = [
        {"first_bearing": f"{(int(first) + 180) % 360} degM", "last_bearing": f"{(int(last) + 180) % 360} degM"}
        for first, last in bounds
    ]
    path.write_text(yaml.safe_dump(study), encoding="utf-8")
    subjects = clearway.evaluate(path).to_json()["subjects"]
    return {
        subject["name"] if subject["kind"] != "procedure" else "procedure": {
            name: entry["value"] for name, entry in subject["values"].items()
        }
        for subject in subjects
    }


def test_the_localizer_minima(record, values):
    for category in "ABC":
        line = values[f"straight-in {category}"]
        assert line["minimum_altitude"] == figure(record["localizer"]["mda"])
        assert f"RVR {line['tabulated_rvr']:.0f}" == record["localizer"]["visibility"][category]


def test_the_visual_descent_point(record, values):
    assert round(values["procedure"]["visual_descent_distance"], 2) == figure(record["localizer"]["vdp_to_threshold"])
    assert values["procedure"]["visual_descent_point"]


def test_the_circling_radii_and_the_mda_of_category_c(record, values):
    for category, recorded in record["circling"].items():
        assert round(values[f"circling area {category}"]["radius"], 2) == figure(recorded["radius"])
    assert values["circling C"]["minimum_altitude"] == figure(record["circling"]["C"]["mda"])


def test_the_sector_altitudes_clear_the_recorded_obstacles_by_1000_ft(values):
    """The FAA published higher ones."""
    sectors = [each["minimum_altitude"] for name, each in values.items() if name.startswith("MSA")]
    assert sectors == [4400, 3100, 4900]
