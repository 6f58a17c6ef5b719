"""The missed approach on real coded procedures, and where the terrain is missing."""

import re

import pytest

import clearway
from support.coded import coded_study

MAST = "id,latitude,longitude,elevation_ft\nmast,37.68,-122.17,{top}\n"


def missed_approaches(study):
    subjects = clearway.evaluate(study).to_json()["subjects"]
    return [subject for subject in subjects if re.fullmatch(r"missed approach [A-E]", subject["name"])]


@pytest.mark.parametrize(("top", "status"), [(1500, "fail"), (620, "incomplete")])
def test_without_terrain_the_surface_never_passes(tmp_path, top, status):
    """The mast is about 3 NM past the threshold, where the surface from 500 ft is at about 700 ft."""
    (tmp_path / "mast.csv").write_text(MAST.format(top=top))
    more = "vegetation: 0 ft\ncategories: [A]\nminima: [{line: straight-in, altitude: 500 ft}]\n"
    study = coded_study(tmp_path, "KHWD", "L28L", more)
    text = re.sub(r"(?m)^terrain:.*", "terrain: []", study.read_text(encoding="utf-8"))
    study.write_text(re.sub(r"(?m)^obstacles:.*", "obstacles: [mast.csv]", text), encoding="utf-8")
    (segment,) = missed_approaches(study)
    assert {check["rule"]: check["status"] for check in segment["checks"]}["surface_is_clear"] == status


@pytest.mark.sweep
@pytest.mark.parametrize(
    ("airport", "procedure"),
    [("KAPC", "S06"), ("KFAT", "L11LY"), ("KOAK", "L12"), ("KSAC", "L02"), ("KSFO", "L28L"), ("O69", "S29")],
)
def test_a_published_missed_approach_altitude_clears_the_terrain(tmp_path, airport, procedure):
    segments = missed_approaches(coded_study(tmp_path, airport, procedure))
    assert len(segments) == 4
    for values in (segment["values"] for segment in segments):
        ground = values["controlling_obstacle"]["value"]["elevation"]
        assert ground < values["minimum_altitude"]["value"] <= values["stated_altitude"]["value"]
