"""The page, driven in a browser."""

from itertools import combinations

import pytest

import clearway
from clearway.reporting.html_page import html_page
from clearway.reporting.report import Report
from support.browser import chromium, opened
from support.studies import at, wedge, write_chart

NAMES = ["<script>alert(1)</script>", "=SUM(A1)", "#import", "Peñón & Añil", '"><img src=x>{{7*7}}']


@pytest.fixture(scope="module")
def browser():
    with chromium() as launched:
        yield launched


def page_of(study):
    path = study.with_suffix(".html")
    path.write_text(html_page(Report(clearway.evaluate(study))), encoding="utf-8")
    return path


@pytest.fixture(scope="module")
def two_sectors(tmp_path_factory):
    """East holds a tower of 2,340 ft. With 1,000 ft of clearance it needs 3,400 ft, and states 3,000."""
    sectors = [
        {"name": "East", "boundary": wedge(10, 170, 2, 12), "altitude": "3000 ft"},
        {"name": "West", "boundary": wedge(190, 350, 2, 12), "altitude": "2000 ft"},
    ]
    keys = {"towers": [("Mast", at(90, 9), 2340)], "airspace_floor": "700 ft AGL", "reach": 18}
    return page_of(write_chart(tmp_path_factory.mktemp("page"), sectors, **keys))


def view_box(page):
    return [float(number) for number in page.get_attribute("#map", "viewBox").split()]


def test_a_click_on_a_sector_leads_to_its_formulas(browser, two_sectors):
    with opened(browser, two_sectors) as page:
        assert "Does not comply" in page.inner_text("#verdict")
        assert "3,000 ft is 400 ft too low" in page.inner_text("#attention")
        assert page.inner_text("body").count("does not replace approval or flight inspection") == 1
        label = page.locator("#map .label:visible", has_text="East")
        assert label.locator("text").all_text_contents() == ["× East", "30"]
        label.click()

        sector = page.locator(".subject[open]", has_text="Sector East")
        assert 0 < sector.bounding_box()["y"] < 100
        value = sector.locator("[data-rule=unrounded_altitude]")
        value.locator("summary").click()
        value.locator(".working summary", has_text="Required altitude").click()
        value.get_by_text("= 2,340 ft + 1,000 ft").wait_for()
        assert "Paragraph 10.5.3" in value.inner_text()

        check = sector.locator("[data-rule=altitude_is_high_enough]")
        check.locator("summary").click()
        check.get_by_text("altitude = 3,000 ft").wait_for()

        sector.get_by_text("Show on the map").click()
        assert page.locator("#map .layer-area .chosen").text_content().startswith("Sector East")
        assert 0 < page.locator("#map .layer-area .chosen").bounding_box()["y"] < 450


def test_the_map_moves_by_mouse_and_keyboard(browser, two_sectors):
    with opened(browser, two_sectors) as page:
        whole = view_box(page)
        page.hover("#map")
        page.focus("#map")
        page.keyboard.press("+")
        closer = view_box(page)
        assert closer[2] < whole[2]
        page.keyboard.press("ArrowRight")
        moved = view_box(page)
        assert moved[0] > closer[0]

        page.mouse.move(400, 450)
        page.mouse.down()
        page.mouse.move(500, 450)
        page.mouse.up()
        assert view_box(page)[0] < moved[0]
        assert "#subject" not in page.url, "a drag is not a click"
        page.click("#zoom-all")
        assert view_box(page) == pytest.approx(whole)


def test_north_and_scale_are_true(browser, two_sectors):
    """The mast stands 9 NM due east of the radar."""
    with opened(browser, two_sectors) as page:
        spot = "node => [node.getScreenCTM().e, node.getScreenCTM().f]"
        radar = page.locator("#map .symbol", has_text="Radar RDR").evaluate(spot)
        mast = page.locator("#map .symbol", has_text="Mast").evaluate(spot)
        pixels_per_mile = page.locator("#scale").bounding_box()["width"] / float(page.inner_text("#scale").split()[0])
        assert mast[0] - radar[0] == pytest.approx(9 * pixels_per_mile, abs=1)
        assert mast[1] == pytest.approx(radar[1], abs=1)


def test_a_phone_clips_nothing_and_zooms_with_two_fingers(browser, two_sectors):
    with opened(browser, two_sectors, 360, 740, has_touch=True) as page:
        page.locator("#map").scroll_into_view_if_needed()
        whole, box = view_box(page), page.locator("#map").bounding_box()
        touch = page.context.new_cdp_session(page)
        for type, apart in (("touchStart", 20), ("touchMove", 50), ("touchMove", 80), ("touchEnd", 80)):
            points = [{"x": 180 + side * apart, "y": box["y"] + 170, "id": side + 1} for side in (-1, 1)]
            touch.send("Input.dispatchTouchEvent", {"type": type, "touchPoints": points})
        assert view_box(page)[2] == pytest.approx(whole[2] / 4, rel=0.05)
        page.evaluate("document.querySelectorAll('details').forEach(each => each.open = true)")
        page.locator(".working").first.wait_for()
        assert page.evaluate("document.documentElement.scrollWidth") == 360


def test_names_stay_text(browser, tmp_path):
    sectors = [{"name": name, "boundary": wedge(70 * n, 70 * n + 60, 2, 6)} for n, name in enumerate(NAMES)]
    study = write_chart(tmp_path, sectors, name=NAMES[0], towers=[(NAMES[0], at(30, 4), 900)], reach=12)
    with opened(browser, page_of(study)) as page:
        assert page.inner_text("h1") == NAMES[0]
        assert page.locator("#kind-1 tbody th").all_inner_texts() == NAMES
        page.evaluate("document.querySelectorAll('details').forEach(each => each.open = true)")
        page.locator(".working", has_text=NAMES[0]).first.wait_for()
        assert (page.locator("script").count(), page.locator("img").count()) == (2, 0)


def test_labels_never_cover_each_other_and_all_appear_on_zooming_in(browser, tmp_path):
    places = [(bearing, near) for bearing in range(0, 360, 20) for near in (1, 2, 3, 4)]
    sectors = [{"name": f"SECTOR_{b}_{n}", "boundary": wedge(b, b + 20, n, n + 1)} for b, n in places]
    boxes = """[...document.querySelectorAll('.label.layer-area:not([display=none]) .words')]
        .map(node => node.getBoundingClientRect().toJSON())"""
    with opened(browser, page_of(write_chart(tmp_path, sectors, reach=12))) as page:
        for _ in range(7):
            shown = page.evaluate(boxes)
            for a, b in combinations(shown, 2):
                across = min(a["right"], b["right"]) - max(a["left"], b["left"])
                assert min(across, min(a["bottom"], b["bottom"]) - max(a["top"], b["top"])) <= 1
            page.press("#map", "+")
        assert len(shown) == len(sectors)
