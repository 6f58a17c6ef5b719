"""How time and memory grow with ten times the sectors, obstacles or posts, on generated terrain."""

import argparse
import math
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np
import rasterio
from processes import best_of, evaluating, print_goals, print_table, write_chart
from rasterio.transform import from_bounds
from rasterio.windows import Window

GROWTH = 10
WEST, SOUTH, SIDE = 10.0, 40.0, 3.0  # degrees
MARGIN = 0.2  # keeps the buffers on the terrain
SECTOR_ROWS, SECTOR_COLUMNS, OBSTACLES, POSTS_ACROSS = 10, 10, 20_000, 3600
_STRIP = 256


def write_terrain(path, across):
    """The same hills at any spacing, with a few metres of noise."""
    random = np.random.default_rng(0)
    transform = from_bounds(WEST, SOUTH, WEST + SIDE, SOUTH + SIDE, across, across)
    steps = np.linspace(0, 1, across, dtype="float32")
    with rasterio.open(path, "w", "GTiff", across, across, 1, "EPSG:4326", transform, "int16", tiled=True) as raster:
        for top in range(0, across, _STRIP):
            down = steps[top : top + _STRIP, None]
            hills = sum(3000 / waves * np.sin(waves * 3 * down) * np.cos(waves * 4 * steps) for waves in (4, 13, 47))
            heights = (1200 + hills + random.integers(0, 5, hills.shape)).astype("int16")
            raster.write(heights, 1, window=Window(0, top, across, len(down)))
    return path


def write_obstacles(path, count):
    low, high = (SOUTH, WEST, 1000), (SOUTH + SIDE, WEST + SIDE, 7000)
    rows = np.column_stack([np.arange(count), np.random.default_rng(1).uniform(low, high, (count, 3))])
    np.savetxt(path, rows, "T%d,%.6f,%.6f,%.0f", header="id,latitude,longitude,elevation_ft", comments="")
    return path


def sectors(rows, columns):
    north, east = (np.linspace(MARGIN, SIDE - MARGIN, count + 1) for count in (rows, columns))

    def boundary(row, column):
        corners = [(row, column), (row + 1, column), (row + 1, column + 1), (row, column + 1)]
        return [f"{SOUTH + north[r]:.7f}N {WEST + east[c]:.7f}E" for r, c in corners]

    return [{"name": f"S{r}-{c}", "boundary": boundary(r, c)} for r in range(rows) for c in range(columns)]


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--runs", type=int, default=1)
    runs = parser.parse_args().runs
    with TemporaryDirectory() as folder:
        scratch = Path(folder)
        base = {
            "sectors": sectors(SECTOR_ROWS, SECTOR_COLUMNS),
            "obstacles": [write_obstacles(scratch / "few.csv", OBSTACLES)],
            "terrain": [write_terrain(scratch / "coarse.tif", POSTS_ACROSS)],
        }
        larger = {
            "sectors": sectors(SECTOR_ROWS * 2, SECTOR_COLUMNS * GROWTH // 2),
            "obstacles": [write_obstacles(scratch / "many.csv", OBSTACLES * GROWTH)],
            "terrain": [write_terrain(scratch / "fine.tif", math.ceil(POSTS_ACROSS * math.sqrt(GROWTH)))],
        }
        studies = {"base": base} | {key: base | {key: value} for key, value in larger.items()}
        commands = {name: evaluating(write_chart(scratch / f"{name}.yaml", **keys)) for name, keys in studies.items()}
        measures = best_of(runs, commands, scratch)
    print_table(measures)
    first = measures.pop("base")
    goals = {}
    for name, each in measures.items():
        time, memory = each.wall / first.wall, each.megabytes / first.megabytes
        goals[f"{GROWTH} × the {name}: {time:.1f} × the time, {memory:.1f} × the memory"] = max(time, memory) <= GROWTH
    return print_goals(goals)


if __name__ == "__main__":
    sys.exit(not main())
