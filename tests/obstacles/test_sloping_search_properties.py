"""The sloping surfaces of an ILS over random ground, against a search that looks all over every cell."""

import math

import numpy as np
import pytest

from support.landscapes import level_posts, seeds, write_geotiff
from support.precision import (
    FOOT,
    MILE,
    THRESHOLD_ELEVATION,
    evaluate,
    final_surface,
    fix_distance,
    half_widths,
    measured,
    place,
    write_ils,
)
from support.studies import ORIGIN

SAMPLES = np.linspace(-0.5, 0.5, 9)
SLACK = 35  # feet: the farthest that a point of a cell is from a sample, and the 2 m by which an area may grow


def surfaces(out, aside, angle, crossing, da):
    """For each subject: the surface, how far inside its area each point is, and its steepest slope."""
    decision = (da - THRESHOLD_ELEVATION - crossing) / math.tan(math.radians(angle))
    middle, end = decision - 1460, decision - 9860.69

    def within(near, far, near_width, far_width):
        width = near_width + (far_width - near_width) * (out - near) / (far - near)
        return np.minimum.reduce([out - near, far - out, width - aside])

    def section_1b(run):
        return final_surface(middle, 0, angle, crossing) + run / 28.5

    run, start_width = np.clip(middle - out, 0, 8400.69), half_widths(middle)[0]
    beside = np.maximum(aside - start_width - (MILE / 2 - start_width) * run / 8400.69, 0) / 7
    section_1 = np.where(
        out > middle,
        final_surface(np.minimum(out, decision), 0, angle, crossing)
        + final_surface(out, aside, angle, crossing)
        - final_surface(out, 0, angle, crossing),
        section_1b(run) + beside,
    )
    ahead = np.maximum(out, 0)
    plane = max(crossing - 50, 0) + ahead * math.tan(math.radians(angle * 2 / 3)) + (ahead**2 + aside**2) / 41_781_074
    pfaf, limit = fix_distance(angle, crossing), -3 * MILE
    return {
        "FAF to MAP": (final_surface(out, aside, angle, crossing), within(200, pfaf, 1000, half_widths(pfaf)[2]), 0.26),
        f"GQS to {da} ft": (THRESHOLD_ELEVATION + plane, within(0, decision, 175, 0.036 * decision + 392.8), 0.05),
        f"missed approach section 1 from {da} ft": (
            section_1,
            within(end, decision, MILE / 2, half_widths(decision)[2]),
            0.26,
        ),
        "missed approach A": (
            section_1b(8400.69) + np.hypot(end - out, np.maximum(aside - MILE / 2, 0)) // 40,  # the rules round down
            within(limit, end, MILE / 2 + (end - limit) * 5.5 / 13.377, MILE / 2),
            0.03,
        ),
    }


@pytest.mark.parametrize("seed", seeds(1, 10))
def test_the_deepest_post_under_each_surface(tmp_path, seed):
    random = np.random.default_rng([seed, 7])
    angle, crossing, da = round(random.uniform(3, 3.5), 2), int(random.integers(42, 60)), int(random.integers(300, 420))
    posts = level_posts(ORIGIN[::-1], 6800)
    rows, columns = np.indices(posts.heights.shape)
    at_posts = surfaces(*measured(*posts.locate(rows, columns)), angle, crossing, da)
    # Ground that follows the lowest surface over it, so that any post may be the deepest.
    lowest = np.min([np.where(inside > -300, surface, 2000) for surface, inside, _ in at_posts.values()], axis=0)
    near = lowest < 2000
    posts.heights[near] = (lowest * FOOT - random.uniform(20, 45, lowest.shape) + 18 * (seed % 2))[near]
    terrain = write_geotiff(tmp_path / "ground.tif", posts)
    outcome = evaluate(write_ils(tmp_path, angle, crossing, da, place(-3 * MILE), terrain=[terrain]))

    down, across = (each.ravel() for each in np.meshgrid(SAMPLES, SAMPLES))
    points = measured(*posts.locate(rows[near][:, None] + down, columns[near][:, None] + across))
    for name, (surface, inside, slope) in surfaces(*points, angle, crossing, da).items():
        through = posts.heights[near][:, None] / FOOT - surface
        least, most = through[inside >= 0].max(), through[inside.max(axis=1) >= -SLACK].max()
        assert least - 0.05 <= outcome.value(name, "greatest_penetration") <= most + slope * SLACK, name
