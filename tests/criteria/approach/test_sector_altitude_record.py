"""The sector altitudes at San Francisco, from the obstacles in the FAA's record of them."""

import pytest
import yaml
from pyproj import Geod

import clearway
from support.coded import coded_study
from support.shared import shared

SFO_VOR = (-122.373894, 37.619486)
VARIATION = 17  # of the VOR's radials, east
ACCURACIES = {"1D": (20, 50), "2C": (50, 20), "5E": (500, 125)}


def obstacle_row(sector):
    obstacle = sector["obstacle"]
    metres = float(obstacle["distance"].split()[0]) * 1852
    longitude, latitude, _ = Geod(ellps="WGS84").fwd(*SFO_VOR, float(obstacle["bearing"]) + VARIATION, metres)
    horizontal, vertical = ACCURACIES[obstacle["accuracy"]]
    return f"{sector['sector']},{latitude},{longitude},{obstacle['elevation']},{horizontal} ft,{vertical} ft\n"


def stated_sector(sector):
    """The record bounds a sector by radials, and a study by bearings towards the centre."""
    first, last = ((int(radial) + 180) % 360 or 360 for radial in sector["sector"].split("-"))
    return {"first_bearing": f"{first} degM", "last_bearing": f"{last} degM"}


@pytest.mark.sweep
def test_the_recorded_obstacles_give_the_sector_altitudes(tmp_path):
    record = shared("data/records/sfo-ils-28l.yaml").read_text(encoding="utf-8")
    sectors = yaml.load(record, yaml.BaseLoader)["minimum_safe_altitudes"]  # as text: a bearing of 037 is not octal
    heading = "id,latitude,longitude,elevation,horizontal_accuracy,vertical_accuracy\n"
    (tmp_path / "record.csv").write_text(heading + "".join(map(obstacle_row, sectors)), encoding="utf-8")
    path = coded_study(tmp_path, "KSFO", "L28L")
    study = yaml.load(path.read_text(encoding="utf-8"), yaml.BaseLoader)
    study["obstacles"] = ["record.csv"]
    study["surveyed_areas"] = [{"boundary": ["36.5N 124W", "38.5N 124W", "38.5N 121W", "36.5N 121W"]}]
    study["sector_altitudes"]["sectors"] = [stated_sector(sector) for sector in sectors]
    del study["transitions"]
    path.write_text(yaml.safe_dump(study), encoding="utf-8")

    found = [each.values for each in clearway.evaluate(path).subjects if each.kind == "minimum_sector"]

    assert [str(values["minimum_altitude"]) for values in found] == ["4,400 ft", "3,100 ft", "4,900 ft"]
