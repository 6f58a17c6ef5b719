"""The shipped example, and departures whose data is lacking."""

import pytest

from support.studies import evaluate, run_cli


@pytest.fixture(scope="module")
def island(tmp_path_factory):
    folder = tmp_path_factory.mktemp("departures")
    assert run_cli("example", "invented-departures", folder).status == 0
    return folder / "study.yaml"


def edited(study, old, new):
    text = study.read_text("utf-8")
    assert old in text
    copy = study.with_name("edited.yaml")
    copy.write_text(text.replace(old, new), "utf-8")
    return copy


def test_the_example_fails_on_one_runway_until_it_has_a_gradient(island):
    result = evaluate(island)
    assert [each["name"] for each in result.json["subjects"] if each["status"] != "pass"] == ["RW27"]
    assert result.value("RW27", "minimum_climb_to") == 3600  # 120 + (2,750 - 120) / 0.76
    mended = edited(island, "  RW27:\n", "  RW27:\n    gradient: 360 ft/NM\n    climb_to: 3600 ft\n")
    assert run_cli("evaluate", mended).status == 0


def test_unknown_accuracy_is_not_a_pass(island):
    result = evaluate(edited(island, "terrain_accuracy: {horizontal: 50 ft, vertical: 20 ft}", ""))
    assert set(result.statuses("accuracy_is_known", "RW09 zone 2")) == {"incomplete"}


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("en_route_altitude: 3800 ft", "en_route_altitude: 9000 ft"),  # the areas run off the terrain
        ("en_route_altitude: 3800 ft", ""),
        ("vegetation: 30 ft", ""),
        (" end_elevation: 120 ft,", ""),
    ],
)
def test_no_gradient_is_given_without_its_data(island, old, new):
    result = evaluate(edited(island, old, new))
    for name in ("RW09", "SOUTH"):
        assert result.value(name, "minimum_gradient") is None
        assert result.statuses("gradient_is_steep_enough", name) == ["incomplete"]
