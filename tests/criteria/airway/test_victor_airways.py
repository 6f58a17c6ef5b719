"""TP 308's airways beside the FAA's published ones. With -s it prints what docs/airways-and-holding.md reports."""

from collections import Counter
from functools import cache

import numpy as np
import pytest
import shapely

from support import victor_airways
from support.coded import central_valley
from support.shared import shared
from support.studies import GEOD, NM

pytestmark = pytest.mark.sweep

EDGE = "just outside the Central Valley, and clear by 1,000 ft"
REDUCED = "in the mountains, and clear with 300 ft less"


@pytest.fixture(scope="module")
def segments(tmp_path_factory):
    return list(victor_airways.segments(tmp_path_factory.mktemp("victor")))


@cache
def valley():
    return shapely.Polygon([(longitude, latitude) for latitude, longitude in central_valley()])


@cache
def tile(south, west):
    path = shared("data/terrain/norcal") / f"N{south}W{-west}.hgt"
    return np.fromfile(path, ">i2").reshape(1201, 1201) if path.exists() else np.zeros((1201, 1201))


def ground(longitudes, latitudes):
    """The nearest posts in feet, straight from the files."""
    feet = np.zeros(len(latitudes))
    souths, wests = np.floor(latitudes).astype(int), np.floor(longitudes).astype(int)
    for south in np.unique(souths):
        for west in np.unique(wests):
            here = (souths == south) & (wests == west)
            rows, columns = np.rint([(south + 1 - latitudes[here]) * 1200, (longitudes[here] - west) * 1200]).astype(
                int
            )
            feet[here] = tile(south, west)[rows, columns] / 0.3048
    return feet


def needed_within_four_miles(segment):
    start, end = segment.start, segment.end
    bearing, _, length = GEOD.inv(start["lon"], start["lat"], end["lon"], end["lat"])
    along, aside = (each.ravel() for each in np.meshgrid(np.arange(5, length - 5, 150), np.linspace(-3.99, 3.99, 100)))
    ones = np.ones(len(along))
    longitudes, latitudes, back = GEOD.fwd(start["lon"] * ones, start["lat"] * ones, bearing * ones, along)
    longitudes, latitudes, _ = GEOD.fwd(longitudes, latitudes, back + 90, aside * NM)
    lowland = shapely.contains_xy(valley().buffer(0.01), longitudes, latitudes)
    return (ground(longitudes, latitudes) + np.where(lowland, 1000, 2000)).max()


def cause(segment):
    obstacle = segment.value("controlling_obstacle")
    longitude, latitude = obstacle["longitude"], obstacle["latitude"]
    assert obstacle["elevation"] == pytest.approx(ground(np.array([longitude]), np.array([latitude]))[0], abs=0.01)
    excess = segment.value("unrounded_altitude") - segment.published
    if valley().distance(shapely.Point(longitude, latitude)) < 0.05 and excess <= 1000:
        return EDGE
    return REDUCED if excess <= 300 and segment.value("controlling_clearance") > 1000 else "unexplained"


def test_no_segment_is_below_a_plain_search_of_its_primary_area(segments):
    complete = [each for each in segments if not each.has_lower_bound_only]
    assert not [str(s) for s in complete if s.value("unrounded_altitude") < needed_within_four_miles(s) - 0.01]


def test_each_segment_above_the_published_altitude_has_a_known_cause(segments):
    complete = [each for each in segments if not each.has_lower_bound_only]
    counts = Counter()
    for each in complete:
        excess = each.value("minimum_altitude") - each.published
        counts["MOCA" if each.moca else "MEA", "higher" if excess > 0 else "lower" if excess else "equal"] += 1
    higher = {str(each): cause(each) for each in complete if each.value("minimum_altitude") > each.published}
    print(f"\n{len(segments)} segments, {len(complete)} complete: {sorted(counts.items())}")
    print(*(f"{name}: {why}" for name, why in higher.items()), sep="\n")
    assert len(segments) == victor_airways.count_of_published_segments()
    assert set(higher.values()) <= {EDGE, REDUCED}
    assert len(higher) <= 18
