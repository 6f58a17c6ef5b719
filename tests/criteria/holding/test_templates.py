"""Each holding template, constructed as TP 308 Volume 1, 1832 says, against the totals that Table 18-3 prints."""

from functools import cache

import pytest

from clearway.authoring.calculator import calculate
from clearway.authoring.compiled import CompiledRuleset
from clearway.rulesets.editions import find_edition
from support.studies import GEOD, NM

# fmt: off
LENGTHS = [11.6, 12.5, 13.5, 14.4, 15.5, 16.9, 20.8, 22.6, 23.7, 25.3, 26.6, 28.2, 29.9, 31.6, 33.1, 34.7,
           36.8, 38.9, 41.7, 44.0, 46.1, 49.8, 51.6, 55.5, 60.0, 64.3, 68.5, 74.7, 78.4, 80.9, 84.9]
WIDTHS = [6.7, 7.4, 8.1, 8.8, 9.5, 10.6, 11.8, 12.6, 13.6, 14.6, 15.8, 16.7, 17.9, 19.1, 19.8, 21.0,
          22.2, 23.8, 25.6, 27.0, 28.8, 30.7, 32.8, 35.4, 38.1, 41.8, 44.6, 49.1, 52.1, 54.5, 57.0]
AWAY_FROM_THE_TURN = [2.6, 2.9, 3.2, 3.5, 3.8, 4.2, 4.6, 4.9, 5.3, 5.7, 6.2, 6.5, 7.0, 7.5, 7.7, 8.2,
                      8.6, 9.2, 9.9, 10.5, 11.2, 11.9, 12.7, 13.7, 14.7, 16.1, 17.3, 18.9, 20.1, 21.3, 22.5]
# fmt: on


@cache
def holding_rules():
    return CompiledRuleset.of(find_edition("tp308-7"), "holding")


def miles(*longitudes_and_latitudes):
    return GEOD.inv(*longitudes_and_latitudes)[2] / NM


@pytest.mark.parametrize("turn", ["left", "right"])
@pytest.mark.parametrize("template", range(1, 32))
def test_a_template_has_its_printed_length_and_width(template, turn):
    # Inbound to the north on the equator, the bounds of the area lie along and across the course.
    given = [f"template={template}", "fix=0N 40W", "inbound=0 degT", f"turn={turn}"]
    west, south, east, north = calculate(holding_rules(), "template_area", given, None, None).to_json(0)["value"][
        "bounds"
    ]
    length, width = miles(-40, south, -40, north), miles(west, 0, east, 0)
    away = miles(west if turn == "right" else east, 0, -40, 0)
    assert length == pytest.approx(LENGTHS[template - 1], abs=0.05)
    assert width == pytest.approx(WIDTHS[template - 1], abs=0.05)
    assert away == pytest.approx(AWAY_FROM_THE_TURN[template - 1], abs=0.05)
