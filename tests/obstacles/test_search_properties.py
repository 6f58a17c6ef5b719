"""Whole studies on random ground, against a search that looks at every post."""

import numpy as np
import pytest
from pyproj import Transformer
from rasterio.transform import Affine

from support.brute_force import ALLOWANCE, Area, Posts, seen_from
from support.landscapes import (
    PLACES,
    around,
    boundary,
    level_posts,
    random_sectors,
    sectors_of,
    seeds,
    star,
    write_geotiff,
    write_tiles,
)
from support.rasters import write_raster
from support.studies import RULESETS, evaluate, write_chart, written

FOOT = 0.3048
BUFFER = 5 * 1852
MANIFEST = """
format: 1
id: probe
authority: None
document: Rules that exercise the search
edition: "1"
effective: 2020-01-01
standing: Invented.
extends: faa-n8260.57
"""
# Each probe is reported as its winner's score, in metres. The radar stands for any point.
PROBES = {
    "top": ("highest", "o.elevation"),
    "bottom": ("lowest", "o.elevation"),
    "raised": ("highest", "o.elevation + (300 m if in_mountains(o) else 0 m)"),
    "relieved": ("highest", "o.elevation - (300 m if in_mountains(o) else 0 m)"),
    "cone": ("highest", "o.elevation - distance(o, radar.position) / 5"),
    "funnel": ("lowest", "o.elevation - distance(o, radar.position) / 5"),
    "stepped": ("highest", "o.elevation + (300 m if inside(o, circle(radar.position, 400 m)) else 0 m)"),
    "unbounded": ("highest", "1 m * tan(number(o.elevation, m) * 7 deg + 0.5 deg)"),
}


def write_probes(folder, names):
    rules = ["study: vectoring-chart", "for: sector", "rules:"]
    for name in names:
        extreme, score = PROBES[name]
        found = f"{extreme}(o in terrain(area) by score_{name}(o))"
        rules += [
            f"  score_{name}(o): {{cite: '1', says: A score., takes: {{o: obstacle}}, value: '{score}'}}",
            f"  probe_{name}: {{cite: '1', says: A probe., report: true, value: 'number(score_{name}({found}), m)'}}",
        ]
    folder.mkdir()
    (folder / "ruleset.yaml").write_text(MANIFEST)
    (folder / "probes.yaml").write_text("\n".join(rules))
    return folder


def chart(folder, areas, terrain, origin, **keys):
    centre = (origin[1], (origin[0] + 180) % 360 - 180)
    return write_chart(folder, sectors_of(areas), terrain=[terrain], centre=centre, adaptation="multi-sensor", **keys)


def controlling_post(outcome, name):
    """Metres, without the assumed obstacle of 200 ft."""
    return round((outcome.value(name, "controlling_obstacle")["elevation"] - 200) * FOOT)


def rising_outwards(random, posts, area, slope):
    """Ground that rises away from the area, so that the winner is the last cell to touch it."""
    distances = area.rough_distances(posts.positions()).reshape(posts.heights.shape)
    posts.heights[:] = np.clip(2000 + distances * slope + random.uniform(0, 20, distances.shape), 0, 8000)


@pytest.mark.parametrize("place", PLACES)
@pytest.mark.parametrize("seed", seeds(1, 10))
def test_the_highest_post_in_a_buffered_sector(tmp_path, place, seed):
    random, origin = np.random.default_rng([seed, len(place)]), PLACES[place]
    areas, posts = random_sectors(random, origin, 2500), level_posts(origin, 12_500)
    away = seen_from(origin, posts.positions()).reshape(posts.heights.shape)
    posts.heights[:] = np.abs(away - random.normal(0, 500)) * 0.4 + random.uniform(0, 40, away.shape)
    outcome = evaluate(chart(tmp_path, areas, write_tiles(tmp_path / "tiles", posts, origin), origin))
    for name, area in areas.items():
        least, most = posts.highest(area, BUFFER)
        assert least <= controlling_post(outcome, name) <= most, name


@pytest.mark.parametrize("seed", seeds(1, 8))
def test_a_hole_wider_than_the_buffer_is_left_out(tmp_path, seed):
    random, origin = np.random.default_rng(seed), list(PLACES.values())[(seed + 3) % 4]
    area = Area(around(origin, np.arange(0, 360, 45), 19_000), star(random, origin, 14_000, 16_000))
    posts = level_posts(origin, 9000)
    rising_outwards(random, posts, area, 0.3)
    outcome = evaluate(chart(tmp_path, {"A": area}, write_tiles(tmp_path / "tiles", posts, origin), origin))
    least, most = posts.highest(area, BUFFER)
    assert least <= controlling_post(outcome, "A") <= most < posts.heights.max()


@pytest.mark.parametrize("place", PLACES)
@pytest.mark.parametrize("seed", seeds(1, 10))
def test_listed_obstacles_count_up_to_the_edge_of_the_buffer(tmp_path, place, seed):
    random, origin = np.random.default_rng([seed, len(place)]), PLACES[place]
    area = Area(star(random, origin, 300, 3000))
    points = around(origin, random.uniform(0, 360, 20_000), random.uniform(BUFFER, BUFFER + 3000, 20_000))
    points = points[np.abs(area.rough_distances(points) - BUFFER) < 8]
    distances = np.array([area.distance(point + np.array([(0, 0), (1e-9, 0), (0, 1e-9)])) for point in points])
    feet = np.round(5000 + (distances - BUFFER) * 100)
    towers = [(f"T{n}", (y, x), feet[n]) for n, (x, y) in enumerate(points)]
    terrain = write_geotiff(tmp_path / "level.tif", level_posts(origin, 13_000))
    found = evaluate(chart(tmp_path, {"A": area}, terrain, origin, towers=towers)).value("A", "controlling_obstacle")
    assert feet[distances <= BUFFER].max() <= found["elevation"] <= feet[distances <= BUFFER + ALLOWANCE].max()


def utm_posts(origin, reach, path, random):
    crs = f"EPSG:{(32600 if origin[1] > 0 else 32700) + int((origin[0] + 180) % 360 // 6) + 1}"
    east, north = np.array(Transformer.from_crs("EPSG:4326", crs, always_xy=True).transform(*origin))
    back, count = Transformer.from_crs(crs, "EPSG:4326", always_xy=True).transform, 2 * reach // 90
    heights = random.integers(0, 400, (count, count)).astype("int16")
    write_raster(path, heights, Affine(90, 0, east - reach, 0, -90, north + reach), crs)
    return Posts(
        heights, lambda row, column: back(east - reach + (column + 0.5) * 90, north + reach - (row + 0.5) * 90)
    )


@pytest.mark.parametrize("grid", ["tiles", "utm"])
@pytest.mark.parametrize("place", PLACES)
@pytest.mark.parametrize("seed", seeds(1, 8))
def test_rules_that_depend_on_position(tmp_path, grid, place, seed):
    random, origin = np.random.default_rng([seed, len(place)]), PLACES[place]
    if grid == "utm":
        posts = utm_posts(origin, 900, terrain := tmp_path / "utm.tif", random)
    else:
        posts = level_posts(origin, 900)
        posts.heights[:] = random.integers(0, 400, posts.heights.shape)
        terrain = write_tiles(tmp_path / "tiles", posts, origin)
    areas, mountains = random_sectors(random, origin, 600), Area(star(random, origin, 100, 700))
    apex = around(origin, [random.uniform(0, 360)], random.uniform(0, 500))[0]
    radars = {"RDR": {"position": written(apex.tolist()[::-1]), "variation": "0E", "type": "ASR"}}
    study = chart(tmp_path, areas, terrain, origin, mountainous=[{"boundary": boundary(mountains)}], radars=radars)
    outcome = evaluate(study, write_probes(tmp_path / "rules", PROBES))

    heights, to_mountains = posts.heights.ravel().astype(float), posts.distances(mountains)
    nearest, farthest = np.array([posts.ranges(apex, index) for index in range(len(heights))]).T

    def scores(allowance):
        return {
            "top": heights,
            "bottom": -heights,
            "raised": heights + 300 * (to_mountains <= allowance),
            "relieved": heights - 300 * (to_mountains < -allowance),
            "cone": heights - nearest / 5,
            "funnel": farthest / 5 - heights,
            "stepped": heights + 300 * (nearest <= 400 + allowance),
            "unbounded": np.tan(np.radians(heights * 7 + 0.5)),
        }

    for name, area in areas.items():
        distances = posts.distances(area)
        for probe, (extreme, _) in PROBES.items():
            least, most = (scores(grown)[probe][distances <= grown].max() for grown in (0.001, ALLOWANCE))
            found = outcome.value(name, f"probe_{probe}") * (1 if extreme == "highest" else -1)
            assert least - 0.002 <= found <= most + 0.002, (name, probe)


@pytest.mark.parametrize("place", PLACES)
@pytest.mark.parametrize("seed", seeds(1, 6))
def test_the_last_cell_to_touch_an_unbuffered_area_counts(tmp_path, place, seed):
    random, origin = np.random.default_rng([seed, len(place), 1]), PLACES[place]
    name, area = list(random_sectors(random, origin, 6000).items())[(seed + list(PLACES).index(place) + 3) % 6]
    posts = level_posts(origin, 6500)
    rising_outwards(random, posts, area, 2)
    study = chart(tmp_path, {name: area}, write_geotiff(tmp_path / "ground.tif", posts), origin)
    least, most = posts.highest(area, 0)
    assert least <= round(evaluate(study, write_probes(tmp_path / "rules", ["top"])).value(name, "probe_top")) <= most


@pytest.mark.parametrize("ruleset", RULESETS)
@pytest.mark.parametrize("seed", seeds(1, 12))
def test_more_obstacles_or_more_ground_never_lower_an_altitude(tmp_path, ruleset, seed):
    turn = seed + RULESETS.index(ruleset)
    random, origin = np.random.default_rng([seed, turn]), list(PLACES.values())[turn % 4]
    posts = level_posts(origin, 19_000)
    away = np.abs(seen_from(origin, posts.positions())).reshape(posts.heights.shape)
    posts.heights[:] = 500 + away * 0.03 + random.uniform(0, 60, away.shape)
    terrain = write_geotiff(tmp_path / "ground.tif", posts)
    bearings, reach = np.arange(0, 360, 60), np.cumsum(random.uniform(1, 1500, (4, 6)), axis=0)
    areas = {f"S{step}": Area(around(origin, bearings, each)) for step, each in enumerate(reach)}
    points = around(origin, random.uniform(0, 360, 30), random.uniform(0, 15_000, 30))
    towers = [(f"T{n}", (y, x), 2500 + 50 * n) for n, (x, y) in enumerate(points)]
    mountainous = [{"boundary": boundary(Area(star(random, origin, 3000, 14_000)))}]

    def altitudes(count):
        study = chart(tmp_path, areas, terrain, origin, towers=towers[:count], mountainous=mountainous)
        outcome = evaluate(study, ruleset)
        return [outcome.value(name, "unrounded_altitude") for name in areas]

    table = np.array([altitudes(count) for count in (0, 30)])
    assert (np.diff(table, axis=0) >= 0).all() and (np.diff(table, axis=1) >= 0).all()
    assert table[-1, -1] > table[0, 0]
