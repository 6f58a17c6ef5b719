"""Each remedy that a result proposes clears the penetration when it is applied, and a step less does not."""

import pytest

from support.precision import MILE, evaluate, final_surface, place, write_ils

SLOW = pytest.mark.sweep
ROUGH = {"horizontal": "0 ft", "vertical": "50 ft"}


def through_final(out, right, feet, crossing):
    return [("T", place(out, right), float(final_surface(out, abs(right), 3, crossing)) + feet)]


@pytest.mark.parametrize(
    ("remedy", "key", "step"),
    [
        ("clearing_angle", "angle", 0.01),
        pytest.param("clearing_crossing_height", "crossing", 1, marks=SLOW),
        pytest.param("clearing_displacement", "displaced", 10, marks=SLOW),
    ],
)
@pytest.mark.parametrize("right", [-700, pytest.param(0, marks=SLOW), pytest.param(1100, marks=SLOW)])
def test_a_remedy_clears_the_final(tmp_path, remedy, key, step, right):
    # At 45 ft the GPI is under 954 ft, so a steeper glidepath also lengthens the level part of the surface.
    def outcome(**changes):
        towers = through_final(2200, right, 2.18, 45)
        return evaluate(write_ils(tmp_path, **{"crossing": 45, "towers": towers, "reach": 6} | changes))

    proposed = round(outcome().value("final: T", remedy), 2)
    assert outcome(**{key: proposed}).statuses("final_surfaces_are_clear") == ["pass"]
    assert outcome(**{key: round(proposed - step, 2)}).statuses("final_surfaces_are_clear") == ["advice"]


@pytest.mark.parametrize("right", [0, pytest.param(1200, marks=SLOW), pytest.param(-2000, marks=SLOW)])
def test_the_da_remedy_allows_for_section_1(tmp_path, right):
    def outcome(da):
        return evaluate(write_ils(tmp_path, da=da, towers=through_final(9000, right, 10, 55), reach=6))

    first = outcome(300)
    proposed = round(first.value("final: T", "clearing_altitude"))
    assert proposed > first.value("final: T", "adjusted_altitude")
    assert outcome(proposed).statuses("section_1_is_clear") == ["pass"]


@SLOW
def test_the_adjusted_da_is_the_lowest_that_passes(tmp_path):
    def outcome(da):
        towers = through_final(9000, 0, 30, 55)
        return evaluate(write_ils(tmp_path, da=da, towers=towers, misses_to=place(-8 * MILE), reach=12))

    proposed = round(outcome(None).value("ILS A"))
    assert proposed >= outcome(None).value("final: T", "clearing_altitude")
    assert outcome(proposed).statuses("stated_altitude_is_high_enough") == ["pass"]
    assert outcome(proposed - 1).statuses("stated_altitude_is_high_enough") == ["fail"]


@SLOW
@pytest.mark.parametrize(("remedy", "key"), [("clearing_angle", "angle"), ("clearing_crossing_height", "crossing")])
def test_a_remedy_clears_the_qualification_surface(tmp_path, remedy, key):
    def outcome(**changes):
        return evaluate(write_ils(tmp_path, da=400, towers=[("T", place(2000), 178)], reach=6, **changes))

    proposed = round(outcome().value("GQS to 400 ft: T", remedy), 2)
    assert outcome(**{key: proposed}).statuses("qualification_surface_is_clear") == ["pass"]


@pytest.mark.parametrize(
    "tower",
    [(place(-3000, 1900), 400), pytest.param((place(2000, 700), 225), marks=SLOW)],
    ids=["in 1c", "in 1a"],
)
def test_a_higher_da_clears_section_1(tmp_path, tower):
    def outcome(da):
        return evaluate(write_ils(tmp_path, da=da, towers=[("T", *tower)], reach=6))

    proposed = round(outcome(300).value("missed approach section 1 from 300 ft: T", "clearing_altitude"))
    assert proposed > 300
    assert outcome(proposed).statuses("section_1_is_clear") == ["pass"]


@SLOW
@pytest.mark.parametrize("side", [0, -1, 1], ids=["straight", "left", "right"])
def test_a_higher_da_or_a_steeper_climb_clears_section_2(tmp_path, side):
    def outcome(da, **keys):
        towers = [("T", place(-4 * MILE, side * 2.5 * MILE), 1250)]
        end = place(-4 * MILE, side * 9 * MILE) if side else place(-9 * MILE)
        return evaluate(write_ils(tmp_path, da=da, towers=towers, misses_to=end, reach=22, **keys))

    first, name = outcome(300), "missed approach A"
    assert first.statuses("surface_is_clear") == ["fail"]
    climb = {
        "gradient": f"{first.value(name, 'required_gradient')} ft/NM",
        "up_to": f"{first.value(name, 'required_gradient_altitude')} ft",
    }
    steeper = outcome(300, missed_approach_climb=climb)
    assert steeper.statuses("surface_is_clear") == steeper.statuses("stated_altitude_is_high_enough") == ["pass"]
    higher = outcome(round(first.value(f"{name}, section 2: T", "clearing_altitude")))
    assert higher.statuses("surface_is_clear") == higher.statuses("stated_altitude_is_high_enough") == ["pass"]


@SLOW
@pytest.mark.parametrize(("feet", "offered"), [(10, True), (100, False)])
def test_the_final_offers_only_a_da_that_clears(tmp_path, feet, offered):
    """At 9,000 ft the GQS is 62 ft above W, so a raised DA draws it over the taller tower."""

    def outcome(da):
        towers = through_final(9000, 0, feet, 55)
        return evaluate(write_ils(tmp_path, da=da, towers=towers, misses_to=place(-8 * MILE), reach=12))

    first = outcome(300)
    needed = round(first.value("ILS A"))
    (message,) = first.messages("final_surfaces_are_clear")
    assert (f"a DA of {needed:,} ft" in message) == ("a DA of" in message) == offered
    assert outcome(needed).statuses("qualification_surface_is_clear") == ["pass" if offered else "fail"]


@SLOW
@pytest.mark.parametrize(
    ("tower", "needed"), [((place(-4000), 335), 354), ((place(-12000), 560), 358)], ids=["in 1b", "in section 2"]
)
def test_an_obstacle_that_raises_the_da_keeps_its_accuracy(tmp_path, tower, needed):
    """With each top 50 ft higher, the formulas give 353.8 ft and 357.8 ft. The listed tops are clear from 315 ft."""

    def outcome(da, **keys):
        return evaluate(
            write_ils(tmp_path, da=da, towers=[("T", *tower)], misses_to=place(-6 * MILE), reach=12, **keys)
        )

    assert outcome(needed, obstacle_accuracy=ROUGH).statuses("stated_altitude_is_high_enough") == ["pass"]
    assert outcome(needed - 1, obstacle_accuracy=ROUGH).statuses("stated_altitude_is_high_enough") == ["fail"]
    assert outcome(None).statuses("accuracy_under_the_da_is_known") == ["incomplete"]


@SLOW
def test_an_obstacle_keeps_its_accuracy_under_a_steeper_climb(tmp_path):
    """From 300 ft, section 2 starts at 427.3 ft, 2.13 NM short of the tower: 230.2 ft/NM to 800 ft, 261.1 to 850 ft."""

    def outcome(gradient):
        climb = {"gradient": f"{gradient} ft/NM", "up_to": "1100 ft"}
        keys = {"misses_to": place(-6 * MILE), "reach": 12, "obstacle_accuracy": ROUGH, "missed_approach_climb": climb}
        return evaluate(write_ils(tmp_path, da=300, towers=[("T", place(-20035), 800)], **keys))

    assert outcome(261).statuses("surface_is_clear") == ["fail"]
    assert outcome(262).statuses("surface_is_clear") == ["pass"]
