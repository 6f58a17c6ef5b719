import numpy as np
import pytest

from clearway.earth.curves import Geodesic
from clearway.earth.nearby import reached, sighted
from support.ground import GEOD, PLACES, rows


@pytest.mark.parametrize("origin", PLACES, ids=str)
def test_bearings_and_distances_are_the_geodesics_to_half_a_millimetre(origin):
    random, start = np.random.default_rng(1), np.repeat(rows(origin), 3000, axis=0)
    bearings, distances = random.uniform(-179, 179, 3000), random.uniform(1, 120_000, 3000)
    points = np.column_stack(GEOD.fwd(*start.T, bearings, distances)[:2])
    found_bearings, found_distances = sighted(rows(origin), points)
    assert np.abs(found_distances - distances).max() < 5e-4
    assert np.abs(np.radians(found_bearings - bearings) * distances).max() < 5e-4


@pytest.mark.parametrize("farthest", [10, 80_000, 500_000])
@pytest.mark.parametrize("origin", PLACES, ids=str)
def test_a_point_is_reached_to_half_a_millimetre(origin, farthest):
    random, start = np.random.default_rng(3), np.repeat(rows(origin), 3000, axis=0)
    bearings, distances = random.uniform(-400, 400, 3000), random.uniform(0, farthest, 3000)
    found = reached(rows(origin), np.zeros(3000, dtype=int), bearings, distances)
    assert GEOD.inv(*found.T, *GEOD.fwd(*start.T, bearings, distances)[:2])[2].max() < 5e-4
    assert np.abs(found[:, 0] - origin.longitude).max() < 90  # no jump at the 180° meridian


@pytest.mark.parametrize("origin", PLACES, ids=str)
def test_a_point_laid_out_along_and_abeam_is_measured_there(origin):
    random, start = np.random.default_rng(2), np.repeat(rows(origin), 3000, axis=0)
    along, right = random.uniform(-100_000, 100_000, (2, 3000))
    longitudes, latitudes, back = GEOD.fwd(*start.T, np.full(3000, 37.0), along)
    points = np.column_stack(GEOD.fwd(longitudes, latitudes, back + 270, right)[:2])
    assert np.abs(np.array(Geodesic(origin, 37).measure(points)) - [along, right]).max() < 5e-4
