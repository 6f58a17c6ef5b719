"""Studies that tests write for themselves, and ways to run them."""

import csv
import io
import json
import math
import sys
from contextlib import redirect_stderr, redirect_stdout
from typing import NamedTuple
from unittest import mock

import numpy as np
import yaml
from pyproj import Geod

import clearway
from clearway import cli
from support.rasters import STEP, posts_at, write_raster

RULESETS = ("faa-n8260.57", "faa-8260.3b-21", "seneam-2016", "tp308-7")
ORIGIN = (30.0, -40.0)  # latitude and longitude of the default radar
NM = 1852.0
GEOD = Geod(ellps="WGS84")


def at(bearing, miles, origin=ORIGIN):
    """The latitude and longitude at a true bearing and range, worked out without the engine."""
    longitude, latitude, _ = GEOD.fwd(origin[1], origin[0], bearing, miles * NM)
    return latitude, longitude


def written(position):
    """A latitude and longitude as a study writes them."""
    latitude, longitude = position
    return f"{abs(latitude):.9f}{'NS'[latitude < 0]} {abs(longitude):.9f}{'EW'[longitude < 0]}"


def wedge(first, last, near, far):
    """The boundary between two true bearings, clockwise, and two ranges from the sector's radar."""
    return [
        f"R-{first}T/{near}",
        f"R-{first}T/{far}",
        {"arc": "cw", "to": f"R-{last}T/{far}"},
        f"R-{last}T/{near}",
        {"arc": "ccw", "to": f"R-{first}T/{near}"},
    ]


def write_terrain(path, elevation_ft=0, peaks=(), centre=ORIGIN, reach=30):
    """Level 3″ terrain in feet, out to `reach` NM. Each of `peaks`, (position, feet), sets its nearest post."""
    rows = math.ceil(reach * 20.2)
    columns = math.ceil(rows / math.cos(math.radians(abs(centre[0]) + reach / 60)))
    north, west = (round(centre[0] / STEP) + rows) * STEP, (round(centre[1] / STEP) - columns) * STEP
    heights = np.full((2 * rows + 1, 2 * columns + 1), elevation_ft, dtype="int16")
    for (latitude, longitude), feet in peaks:
        row, column = round((north - latitude) / STEP), round((longitude - west) / STEP)
        assert min(row, column) >= 0, "a peak lies off the terrain"
        heights[row, column] = feet
    return write_raster(path, heights, posts_at(west, north), units="ft", nodata=-32768, tiled=True)


def write_obstacles(path, obstacles):
    """Each obstacle is (id, position, feet), or a dict of CSV columns."""
    rows = [
        each
        if isinstance(each, dict)
        else {"id": each[0], "latitude": each[1][0], "longitude": each[1][1], "elevation_ft": each[2]}
        for each in obstacles
    ]
    with path.open("w", newline="", encoding="utf-8") as file:
        writer = csv.DictWriter(file, list(dict.fromkeys(column for row in rows for column in row)))
        writer.writeheader()
        writer.writerows(rows)
    return path


def write_study(folder, *, towers=(), ground=0, peaks=(), centre=ORIGIN, reach=30, file="study.yaml", **keys):
    """Write a study of any kind, and return its path. A key given as None is left out.

    `towers` go to write_obstacles, unless `obstacles` names files. `ground`, `peaks`, `centre` and `reach` go to
    write_terrain, unless `terrain` names files.
    """
    folder.mkdir(parents=True, exist_ok=True)
    path = folder / file
    if "terrain" not in keys:
        keys["terrain"] = [write_terrain(path.with_suffix(".tif"), ground, peaks, centre, reach).name]
    if "obstacles" not in keys:
        keys["obstacles"] = [write_obstacles(path.with_suffix(".csv"), towers).name] if towers else []
    study = {key: value for key, value in {"format": 1, **keys}.items() if value is not None}
    plain = json.loads(json.dumps(study, default=str))
    path.write_text(yaml.safe_dump(plain, sort_keys=False, allow_unicode=True), encoding="utf-8")
    return path


def write_chart(folder, sectors=None, **keys):
    """A vectoring chart round one radar at ORIGIN, by default with one sector "A", a circle of 10 NM."""
    radar = {"position": written(keys.get("centre", ORIGIN)), "variation": "10E", "type": "ASR", "ramp": True}
    defaults = {
        "kind": "vectoring-chart",
        "ruleset": RULESETS[0],
        "radars": {"RDR": radar},
        "adaptation": "single-sensor",
        "mountainous": False,
        "vegetation": "0 ft",
        "sectors": [{"name": "A", "boundary": {"circle": "10 NM"}}] if sectors is None else sectors,
    }
    return write_study(folder, **{**defaults, **keys})


class Outcome:
    """A result, read through its JSON form."""

    def __init__(self, result):
        self.result, self.json = result, result.to_json()
        self.status = self.json["status"]

    def subject(self, name):
        return next(subject for subject in self.json["subjects"] if subject["name"] == name)

    def value(self, subject, name="minimum_altitude"):
        return self.subject(subject)["values"][name]["value"]

    def checks(self, rule, subject=None):
        subjects = self.json["subjects"] if subject is None else [self.subject(subject)]
        return [check for each in subjects for check in each["checks"] if check["rule"] == rule]

    def statuses(self, rule, subject=None):
        return [check["status"] for check in self.checks(rule, subject)]

    def messages(self, rule, subject=None):
        """What a check says wherever it does not pass."""
        return [check["message"] for check in self.checks(rule, subject) if check["status"] != "pass"]


def evaluate(study, ruleset=None, **files):
    return Outcome(clearway.evaluate(study, ruleset, **files))


class Run(NamedTuple):
    status: int
    stdout: str
    stderr: str


def run_cli(*arguments):
    """Run `clearway` in this process. What would be a traceback is raised."""
    out, err, status = io.StringIO(), io.StringIO(), 0
    with mock.patch.object(sys, "argv", ["clearway", *map(str, arguments)]), redirect_stdout(out), redirect_stderr(err):
        try:
            cli.main()
        except SystemExit as stop:
            status = stop.code or 0
    return Run(status, out.getvalue(), err.getvalue())
