"""The profile and the KML's faces, against a surface whose equation is known."""

import re
from xml.etree import ElementTree

import numpy as np
import pytest

import clearway
from clearway.reporting.exports import export_files
from clearway.reporting.profile_svg import profile_sheets
from clearway.reporting.profiles import profiles_of
from clearway.reporting.report import Report
from support.studies import GEOD, NM, ORIGIN, at, write_study, written

MANIFEST = "{format: 1, id: ramp, authority: A, document: D, edition: E, effective: 2026-01-01, standing: S}"
RULES = """
study: ramp
root: ramp
for: ramp
records: {ramp: {fields: {start: position}}}
rules:
  line: {cite: "1", draw: profile, value: "track_from(start, 90 degT, 4 NM)"}
  ground: {cite: "1", report: true, value: "corridor(line, [0 NM, 3 NM], [0.2 NM, 0.5 NM])"}
  rising(position): {cite: "2", draw: surface, value: "100 m + along(position, line) / 40"}
  worst: {cite: "3", report: true, value: highest(o in obstacles(ground) by o.elevation - rising(o))}
"""


@pytest.fixture(scope="module")
def result(tmp_path_factory):
    folder = tmp_path_factory.mktemp("ramp")
    (folder / "rules").mkdir()
    (folder / "rules/ruleset.yaml").write_text(MANIFEST)
    (folder / "rules/ramp.yaml").write_text(RULES)
    towers = [("<b>T</b>", at(93, 2), 900)]
    keys = {"kind": "ramp", "ruleset": "rules", "start": written(ORIGIN)}
    return clearway.evaluate(write_study(folder, towers=towers, ground=200, reach=6, **keys))


def test_a_profile_has_the_surface_the_ground_and_the_obstacle(result):
    (profile,) = profiles_of(Report(result))
    (line,), (spot,) = profile.lines, profile.obstacles
    within = (profile.stations > 1) & (profile.stations < 3 * NM - 1)
    assert line.elevations[within] == pytest.approx(100 + profile.stations[within] / 40, abs=0.01)
    assert np.isnan(line.elevations[profile.stations > 3 * NM + 1]).all()
    assert profile.ground == pytest.approx(200 * 0.3048, abs=0.01)
    assert (spot.along, spot.right) == pytest.approx(2 * NM * np.array([0.99863, 0.05234]), abs=0.5)


def test_an_obstacles_name_stays_text_in_the_drawing(result):
    (sheet,) = profile_sheets(Report(result), "Arial")
    assert "<b>T</b>" in "".join(ElementTree.fromstring(sheet).itertext())


def test_the_faces_in_the_kml_lie_on_the_surface_in_metres_and_cover_its_area(result):
    folder = export_files(result)["map.kml"].decode().partition("<name>surface</name>")[2]
    faces = [
        np.array([corner.split(",") for corner in ring.split()], dtype=float)
        for ring in re.findall("<coordinates>(.*?)<", folder)
    ]
    assert folder.count("<altitudeMode>absolute<") == len(faces)
    longitudes, latitudes, heights = np.vstack(faces).T
    bearings, _, ranges = GEOD.inv(*(np.full(len(heights), each) for each in ORIGIN[::-1]), longitudes, latitudes)
    assert heights == pytest.approx(100 + ranges * np.sin(np.radians(bearings)) / 40, abs=0.01)
    size = sum(GEOD.polygon_area_perimeter(*face[:, :2].T)[0] for face in faces)
    assert size == pytest.approx(3 * 0.7 * NM**2, rel=0.005)
