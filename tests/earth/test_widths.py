"""Whether a circle fits in a piece of ground."""

import pytest

from clearway.earth.shapes import Shape
from support.ground import PLACES, local

# Metres east and north, and the radius of the largest circle inside.
PIECES = {
    "square": ([(0, 0), (100, 0), (100, 100), (0, 100)], 50),
    "strip": ([(0, 0), (900, 0), (900, 10), (0, 10)], 5),
    "triangle": ([(0, 0), (300, 0), (0, 400)], 100),
    "square with a hair": ([(0, 0), (900, 0), (900, 1), (100, 1), (100, 100), (0, 100)], 50),
}


@pytest.mark.parametrize("piece", PIECES)
@pytest.mark.parametrize("origin", PLACES)
def test_the_largest_circle_fits_and_no_larger(piece, origin):
    corners, radius = PIECES[piece]
    shape = Shape.polygon(local(origin, corners))
    assert [shape.holds_circle(radius * share) for share in (0.1, 0.97, 1.03, 3)] == [True, True, False, False]
