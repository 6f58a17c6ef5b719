"""An ILS to a north-facing runway, and its surfaces worked out from TP 308 Volume 3 without the engine."""

import math

import numpy as np

from clearway.evaluation.entry import Evaluation
from support.studies import GEOD, ORIGIN, Outcome, write_study, written

FOOT = 0.3048
MILE = 1852 / FOOT
THRESHOLD_ELEVATION = 100
INTERCEPT_HEIGHT = 1000

_EVALUATION = Evaluation()


def evaluate(study):
    """Compiles the ruleset once for all these tests."""
    return Outcome(_EVALUATION.of(study))


def place(out, right=0):
    """The latitude and longitude so many feet before the threshold, and to the pilot's right."""
    longitude, latitude, _ = GEOD.fwd(ORIGIN[1], ORIGIN[0], 180, out * FOOT)
    longitude, latitude, _ = GEOD.fwd(longitude, latitude, 90, right * FOOT)
    return latitude, longitude


def measured(longitudes, latitudes):
    """Feet before the threshold and feet from the course."""
    ones = np.ones_like(longitudes)
    bearings, _, metres = GEOD.inv(ORIGIN[1] * ones, ORIGIN[0] * ones, longitudes, latitudes)
    return -metres * np.cos(np.radians(bearings)) / FOOT, np.abs(metres * np.sin(np.radians(bearings))) / FOOT


def fix_distance(angle, crossing):
    radius = 20_890_537
    at_centre = math.acos(radius * math.cos(math.radians(angle)) / (radius + INTERCEPT_HEIGHT)) - math.radians(angle)
    return radius * at_centre - crossing / math.tan(math.radians(angle))


def half_widths(out):
    run = np.maximum(out - 200, 0)
    return 400 + 0.036 * run, 700 + 0.10752 * run, 1000 + 0.15152 * run


def final_surface(out, aside, angle, crossing):
    start = 200 + max(954 - crossing / math.tan(math.radians(angle)), 0)
    w, x, _ = half_widths(out)
    on_course = np.maximum(np.minimum(out, fix_distance(angle, crossing)) - start, 0) * angle / 102
    return THRESHOLD_ELEVATION + on_course + np.maximum(np.minimum(aside, x) - w, 0) / 4 + np.maximum(aside - x, 0) / 7


def write_ils(folder, angle=3, crossing=55, da=None, misses_to=None, displaced=0, **keys):
    """`misses_to` is the place of the fix that the missed approach turns to, after a climb to 700 ft."""
    threshold = written(place(-displaced))
    elevation = f"{THRESHOLD_ELEVATION} ft"
    fixes = {"FAF": written(place(fix_distance(angle, crossing) - displaced)), "MAP": threshold}
    if misses_to:
        fixes["END"] = written(misses_to)
        keys["missed_approach"] = [
            {"path": "CA", "course": "360 degM", "altitude": "700 ft"},
            {"path": "DF", "fix": "END", "altitude": "3000 ft"},
        ]
    runway = {"threshold": threshold, "end": written(place(-8000)), "width": "150 ft"}
    defaults = {
        "kind": "approach",
        "ruleset": "tp308",
        "type": "ILS",
        "mountainous": False,
        "vegetation": "0 ft",
        "airport": {"name": "TEST", "position": written(place(-4000)), "elevation": elevation, "variation": "0E"},
        "runways": {"36": runway | {"threshold_elevation": elevation, "touchdown_zone_elevation": elevation}},
        "runway": "36",
        "categories": ["A"],
        "circling_categories": [],
        "glidepath": {"angle": f"{angle} deg", "crossing_height": f"{crossing} ft"},
        "fixes": fixes,
        "final": [
            {"path": "IF", "fix": "FAF", "role": "FAF", "altitude": f"{THRESHOLD_ELEVATION + INTERCEPT_HEIGHT} ft"},
            {"path": "TF", "fix": "MAP", "role": "MAP"},
        ],
        "minima": [{"line": "ILS", "altitude": f"{da} ft"}] if da else [],
    }
    return write_study(folder, **defaults | keys)
