"""All of the FAA's published vectoring charts in one batch, three ways. See docs/performance.md."""

import math
import os
import sys
import tarfile
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np
from distributed import LocalCluster
from processes import SHARED, measured, print_goals, print_table, write_chart

from clearway import InputError
from clearway.formats.area_files import read_areas
from clearway.obstacles.terrain import tile_name

POSTS = 1201
MARGIN = 0.4  # degrees, which hold a 5 NM buffer even in Alaska


def write_charts(scratch):
    """A study for each vectoring chart, and the whole-degree squares that they reach."""
    with tarfile.open(SHARED / "data/charts/faa_mva_mia_all_2026-04-09.tar.xz") as archive:
        archive.extractall(scratch / "charts", filter="data")
    (scratch / "studies").mkdir()
    terrain, squares = [SHARED / "data/terrain/norcal", scratch / "generated"], set()
    for chart in sorted((scratch / "charts").rglob("*MVA*.xml")):
        write_chart(scratch / "studies" / f"{chart.stem}.yaml", terrain=terrain, sectors_from=chart)
        try:
            points = np.vstack([polygon[0] for area in read_areas(chart) for polygon in area.polygons])
        except InputError:
            continue
        (west, south), (east, north) = points.min(axis=0) - MARGIN, points.max(axis=0) + MARGIN
        rows, columns = range(math.floor(south), math.ceil(north)), range(math.floor(west), math.ceil(east))
        squares |= {(row, (column + 180) % 360 - 180) for row in rows for column in columns}
    return squares


def write_terrain(folder, squares):
    """One tile of rolling hills, linked under every name."""
    folder.mkdir()
    angle = np.linspace(0, 2 * np.pi, POSTS)
    hills = (
        400
        + 250 * np.outer(np.sin(2 * angle), np.cos(3 * angle))
        + 90 * np.outer(np.cos(17 * angle), np.sin(13 * angle))
    )
    hills.astype(">i2").tofile(tile := folder.with_name("hills"))
    for square in squares:
        os.link(tile, folder / f"{tile_name(*square)}.hgt")


def main():
    with TemporaryDirectory() as folder:
        scratch = Path(folder)
        write_terrain(scratch / "generated", write_charts(scratch))
        count = len(list((scratch / "studies").iterdir()))
        batch = ["-m", "clearway", "evaluate", scratch / "studies", "--json"]
        measures = {"all cores": measured(batch, scratch), "one process": measured([*batch, "--jobs", 1], scratch)}
        local = {
            "host": "127.0.0.1",
            "dashboard_address": None,
            "scheduler_kwargs": {"dashboard_address": "127.0.0.1:0"},
        }
        with LocalCluster(threads_per_worker=1, **local) as cluster:
            measures["Dask"] = measured([*batch, "--scheduler", cluster.scheduler_address], scratch)
    print_table(measures)
    first, *others = (measure.output for measure in measures.values())
    sectors = [subject for result in first for subject in result["subjects"] if subject["kind"] == "sector"]
    complete = sum(sector["values"]["minimum_altitude"]["value"] is not None for sector in sectors)
    print(f"{len(first)} of {count} charts evaluated; {complete:,} of {len(sectors):,} sectors have an altitude")
    return print_goals({"the three ways give identical results": all(other == first for other in others)})


if __name__ == "__main__":
    sys.exit(0 if main() else 1)
