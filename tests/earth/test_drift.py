"""The drift envelope, against turns flown in small steps."""

import numpy as np
import pytest

from clearway.earth.drift import DriftEnvelope
from clearway.earth.geodesy import GeometryError
from support.ground import PLACES

CENTRE, RADIUS = PLACES[0], 3000


def flown(wind):
    """East, north and track of right turns from due north, which start west of the centre. One row for each wind."""
    towards = np.radians(np.arange(0, 360, 0.5))[:, None]
    step = np.radians(0.25)
    headings = -np.arcsin(wind * np.sin(towards)) + step * (np.arange(1900) + 0.5)
    east, north = np.sin(headings) + wind * np.sin(towards), np.cos(headings) + wind * np.cos(towards)
    tracks = np.degrees(np.unwrap(np.arctan2(east, north)))
    return RADIUS * (step * east.cumsum(axis=1) - 1), RADIUS * step * north.cumsum(axis=1), tracks


@pytest.mark.parametrize(("wind", "side"), [(0.0, 1), (0.2, 1), (0.45, -1), (0.8, 1)])
def test_the_envelope_is_as_far_out_as_the_farthest_turn(wind, side):
    envelope = DriftEnvelope(CENTRE, -side * 90, RADIUS, RADIUS * np.radians(wind), side == 1)
    east, north, tracks = flown(wind)
    for turn in (20, 90, 135, 180, 250, 330):
        outward = np.radians(turn - 90)
        farthest = (east * np.sin(outward) + north * np.cos(outward))[abs(tracks - turn) < 5].max()
        place = envelope.position_at(turn)
        reach = CENTRE.distance_to(place) * np.cos(side * np.radians(CENTRE.bearing_to(place)) - outward)
        assert reach == pytest.approx(farthest, abs=0.5)
        target = place.moved(envelope.bearing_at(turn), 40_000)
        assert envelope.turn_to_point(target) == pytest.approx(turn, abs=0.01)
    assert envelope.position_at(0).distance_to(CENTRE.moved(-side * 90, RADIUS)) < 0.01


def test_no_track_is_held_in_a_wind_as_fast_as_the_aircraft():
    with pytest.raises(GeometryError, match="cannot hold a track"):
        DriftEnvelope(CENTRE, 0, RADIUS, RADIUS * np.radians(1.01), True)
