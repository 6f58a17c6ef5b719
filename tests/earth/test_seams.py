"""Overlaps and gaps among squares of a kilometre, whose sizes can be counted."""

import numpy as np
import pytest

from clearway.earth.seams import gaps, overlaps
from clearway.earth.shapes import NOWHERE, Shape
from support.ground import PLACES, local


def box(origin, west, south, east, north):
    return Shape.polygon(local(origin, 1000.0 * np.array([(west, south), (east, south), (east, north), (west, north)])))


def square_kilometres(seams):
    return {seam.between: round(seam.area.size() / 1e6, 2) for seam in seams}


@pytest.mark.parametrize("origin", PLACES, ids=str)
def test_three_areas_on_the_same_ground_overlap_in_each_pair(origin):
    areas = [box(origin, 0, 0, 3, 3), box(origin, 2, 0, 5, 2), box(origin, 1, 1, 4, 4), box(origin, 8, 8, 9, 9)]
    assert square_kilometres(overlaps(areas, 2)) == {(1, 2): 2, (1, 3): 4, (2, 3): 2}


def test_an_overlap_is_as_wide_as_it_is_whatever_a_third_area_cuts_from_it():
    origin = PLACES[0]
    areas = [box(origin, 0, 0, 1.003, 1), box(origin, 1, 0, 2, 1), box(origin, 1.0015, -1, 3, 2)]
    assert (1, 2) in square_kilometres(overlaps(areas, 2))


@pytest.mark.parametrize("origin", PLACES, ids=str)
def test_areas_that_share_their_sides_leave_only_the_missing_square(origin):
    areas = [box(origin, x, y, x + 1, y + 1) for x in range(3) for y in range(3) if (x, y) != (1, 1)]
    assert overlaps(areas, 2) == []
    assert square_kilometres(gaps(areas, 2, 100)) == {tuple(range(1, 9)): 1}


def test_an_island_in_a_hole_is_no_part_of_the_gap():
    origin = PLACES[0]
    areas = [box(origin, 0, 0, 5, 5) - box(origin, 1, 1, 4, 4), box(origin, 2, 2, 3, 3)]
    assert square_kilometres(gaps(areas, 2, 100)) == {(1, 2): 8}


def test_an_area_given_twice_overlaps_itself():
    assert square_kilometres(overlaps([box(PLACES[0], 0, 0, 2, 1)] * 2, 2)) == {(1, 2): 2}


@pytest.mark.parametrize("areas", [[], [NOWHERE], [Shape.point(PLACES[0]), NOWHERE]])
def test_what_has_no_ground_has_no_seams(areas):
    assert overlaps(areas, 2) == gaps(areas, 2, 100) == []


def test_an_empty_area_keeps_its_place_in_the_list():
    origin = next(place for place in PLACES if abs(place.longitude) > 179)
    areas = [NOWHERE, box(origin, -30, 0, 30, 1), box(origin, 29, 0, 31, 1)]
    assert square_kilometres(overlaps(areas, 2)) == {(2, 3): 1}
