import numpy as np
import pytest

from clearway.reporting.features import features_of
from support.charts import SENEAM, chart, disc, radar
from support.ground import inside
from support.studies import NM, ORIGIN, at

FOOT = 0.3048
RADIUS = 4 / 3 * 6_371_000


def seen_above(antenna_ft, ridge_ft, ridge_miles, miles):
    """The ray that grazes a summit, from the triangle that it makes with the centre of the earth."""
    antenna, ridge, angle = RADIUS + antenna_ft * FOOT, RADIUS + ridge_ft * FOOT, ridge_miles * NM / RADIUS
    rise = np.arctan2(ridge * np.cos(angle) - antenna, ridge * np.sin(angle))
    return (antenna * np.cos(rise) / np.cos(rise + miles * NM / RADIUS) - RADIUS) / FOOT


def sighted(folder, bearing, peak_bearing, reach=22, **sector):
    sectors = [{"name": "A", "boundary": disc(at(bearing, 14), 2), "altitude": "3000 ft", **sector}]
    radars = {"RDR": radar(antenna_elevation="100 ft")}
    return chart(folder, SENEAM, sectors, radars=radars, reach=reach, peaks=[(at(peak_bearing, 5), 1500)])


@pytest.mark.parametrize("bearing", [0, 97, 250])
def test_one_post_hides_the_far_side_of_a_sector(tmp_path, bearing):
    outcome = sighted(tmp_path, bearing, bearing, coverage_altitude="3000 ft")
    lowest = seen_above(100, 1500, 5, 16)
    assert lowest - 30 <= outcome.value("A", "line_of_sight_altitude") <= lowest + 250  # the post is within 70 m
    assert outcome.statuses("altitude_is_in_sight") == outcome.statuses("stated_coverage_is_in_sight") == ["advice"]
    assert outcome.value("A") == 3000
    (shadow,) = (each.shape for each in features_of(outcome.result) if each.role == "shadow")
    places = np.array([at(bearing + aside, 14)[::-1] for aside in (0, -2, 2)])
    assert inside(shadow, places).tolist() == [True, False, False]


def test_a_summit_to_one_side_hides_nothing(tmp_path):
    outcome = sighted(tmp_path, 90, 102)
    assert outcome.value("A", "line_of_sight_altitude") == 100  # 16 NM is 3.7 NM past the horizon, which is 9 ft
    assert outcome.statuses("altitude_is_in_sight") == ["pass"]


def test_a_gap_between_the_antenna_and_the_sector_leaves_it_incomplete(tmp_path):
    sectors = [{"name": "A", "boundary": disc(at(90, 25), 2), "altitude": "3000 ft"}]
    outcome = chart(tmp_path, SENEAM, sectors, radars={"RDR": radar(antenna_elevation="100 ft")}, round_=at(90, 25))
    assert outcome.value("A", "line_of_sight_altitude") is None
    assert outcome.statuses("altitude_is_in_sight") == ["incomplete"]
    assert outcome.value("A", "obstacle_altitude") == 1200


def test_without_the_antennas_elevation_nothing_is_estimated(tmp_path):
    outcome = chart(tmp_path, SENEAM, [{"name": "A", "boundary": disc(ORIGIN, 1)}])
    assert "line_of_sight_altitude" not in outcome.subject("A")["values"]
