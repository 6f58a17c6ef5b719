"""The view of a result, and its map."""

import base64
from xml.etree import ElementTree

import numpy as np
import pytest
from rasterio.io import MemoryFile

import clearway
from clearway.reporting.features import Role, label_of
from clearway.reporting.html_page import html_page
from clearway.reporting.map_svg import drawing_of, map_sheets, map_svg
from clearway.reporting.report import Report
from clearway.reporting.shaded_terrain import NO_TERRAIN, SEA_LEVEL
from support.rasters import posts_at, write_raster
from support.rulesets import write_ruleset
from support.studies import ORIGIN, at, wedge, write_chart, write_study, written

OWN_RULES = """
study: mast
for: site
rules:
  zone: {cite: "1", says: Zone., report: true, value: "circle(centre, 1 NM)"}
  margin: {cite: "1", says: Margin., draw: secondary, value: "circle(centre, 2 NM)"}
  top: {cite: "2", says: Top., report: true, value: highest(o in obstacles(zone) by o.elevation)}
  least: {cite: "3", says: Least., report: true, draw: label, value: top.elevation + 500 ft}
"""


def report_of(study):
    return Report(clearway.evaluate(study))


def own_study(folder, rules=OWN_RULES, centre=ORIGIN):
    ruleset = write_ruleset(folder / "own", site=rules)
    keys = {"towers": [("T", at(0, 0.5, centre), 700)], "centre": centre, "reach": 3}
    study = write_study(folder, kind="mast", ruleset=ruleset, **keys)
    study.write_text(f"{study.read_text()}centre: {written(centre)}\n")
    return study


def texts(svg):
    return [node.text for node in ElementTree.fromstring(svg).iterfind(".//{*}text")]


@pytest.mark.parametrize("centre", [ORIGIN, (-17, 179.99)])
def test_a_users_own_kind_gets_a_map_and_a_page(tmp_path, centre):
    report = report_of(own_study(tmp_path, centre=centre))
    assert [feature.role for feature in report.features] == [Role.SECONDARY, Role.AREA, Role.OBSTACLE]
    assert {"1,200 ft", "700 ft"} <= set(texts(map_svg(report)))
    frame = drawing_of(report).frame
    assert 4 < frame.height * frame.metres_per_unit / 1852 < 5
    assert 'data-rule="least"' in html_page(report)


def test_a_line_is_drawn_as_a_route_with_its_label(tmp_path):
    rules = OWN_RULES.replace('report: true, value: "circle(centre, 1 NM)"', 'value: "circle(centre, 1 NM)"')
    report = report_of(own_study(tmp_path, rules + "  edge: {cite: '1', says: E., report: true, value: outline(zone)}"))
    assert Role.ROUTE in {feature.role for feature in report.features}
    assert "1,200 ft" in texts(map_svg(report))
    assert report.subjects[0].values[-1].text.startswith("a line of 6.28 NM")


def test_a_result_with_nothing_to_draw_has_no_map(tmp_path):
    rules = "study: mast\nfor: site\nrules: {least: {cite: '3', says: Least., report: true, value: 500 ft}}"
    report = report_of(own_study(tmp_path, rules))
    assert (map_svg(report), map_sheets(report)) == ("", [])
    assert 'id="map"' not in html_page(report)


@pytest.mark.parametrize(("right", "wrong"), [("draw: label", "draw: area"), ("draw: secondary", "draw: label")])
def test_a_role_that_does_not_suit_the_value_is_a_mistake(tmp_path, right, wrong):
    with pytest.raises(clearway.InputError, match=r"site.yaml:\d+.*cannot be drawn as"):
        clearway.evaluate(own_study(tmp_path, OWN_RULES.replace(right, wrong)))


def test_a_gap_is_drawn_told_once_and_makes_the_label_a_bound(tmp_path):
    """Level ground at 250 ft, the assumed 200 ft on it and 1,000 ft of clearance need at least 1,450 ft."""
    report = report_of(write_chart(tmp_path, ground=250, reach=8, airspace_floor="700 ft AGL"))
    assert label_of(report.result.subject("A")) == "≥15"
    assert Role.GAP in {feature.role for feature in report.features}
    assert [concern.rule for concern in report.attention if concern.status == "incomplete"] == ["minimum_altitude"]


def test_attention_is_worst_first_and_groups_subjects(tmp_path):
    sectors = [{"name": name, "boundary": wedge(b, b + 90, 1, 3)} for name, b in (("A", 0), ("B", 90), ("C", 180))]
    sectors[2]["altitude"] = "500 ft"
    report = report_of(write_chart(tmp_path, sectors, reach=8))
    first, second = report.attention[:2]
    assert (first.status, [view.name for view in first.subjects]) == ("fail", ["C"])
    assert (second.status, [view.name for view in second.items[0].subjects]) == ("incomplete", ["A", "B", "C"])


def test_an_isolation_area_is_drawn_as_one_and_rings_circle_the_radar(tmp_path):
    sectors = [{"name": "A", "boundary": {"circle": "11 NM"}}, {"name": "I", "isolates": {"obstacles": ["T"]}}]
    report = report_of(write_chart(tmp_path, sectors, towers=[("T", at(0, 5), 2000)], reach=16))
    roles = {feature.role for feature in report.features if feature.subject and feature.subject.name == "I"}
    assert Role.ISOLATION in roles
    assert Role.AREA not in roles
    assert [feature.label for feature in report.features if feature.role is Role.RING][:2] == ["2 NM", "4 NM"]


def test_paper_sheets_label_every_sector(tmp_path):
    small = [{"name": f"S{b}_{n}", "boundary": wedge(b, b + 30, n, n + 1)} for b in range(0, 360, 30) for n in (1, 2)]
    sectors = [*small, {"name": "Far", "boundary": wedge(0, 30, 40, 60)}]
    sheets = map_sheets(report_of(write_chart(tmp_path, sectors, reach=2)))
    assert len(sheets) > 1
    assert {text.split()[-1] for sheet in sheets for text in texts(sheet) if text} >= {s["name"] for s in sectors}


@pytest.mark.filterwarnings("ignore::rasterio.errors.NotGeoreferencedWarning")
def test_the_shaded_terrain_lies_where_the_ground_does(tmp_path):
    """The file reaches 0.1° from the radar, and only its north-east quarter is land."""
    heights = np.zeros((241, 241), "int16")
    heights[:120, 121:] = 100
    terrain = write_raster(tmp_path / "t.tif", heights, posts_at(ORIGIN[1] - 0.1, ORIGIN[0] + 0.1))
    drawing = drawing_of(report_of(write_chart(tmp_path, terrain=[terrain])))
    with MemoryFile(base64.b64decode(drawing.terrain.partition(",")[2])) as memory, memory.open() as picture:
        bands = picture.read().astype(int)

    def colour(bearing, miles):
        x, y = drawing.frame.on_sheet(np.array([at(bearing, miles)[::-1]]))[0] * bands.shape[1] / drawing.frame.height
        return list(bands[:, int(y), int(x)])

    assert colour(45, 0.5)[2] < colour(45, 0.5)[1], "land is green"
    for bearing in (135, 225, 315):
        assert colour(bearing, 0.5) == pytest.approx(SEA_LEVEL, abs=3)
    assert colour(0, 7) == pytest.approx(NO_TERRAIN, abs=3)
