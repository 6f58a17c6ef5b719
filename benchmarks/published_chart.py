"""Clearway beside two plain scripts, on a published chart of 150 sectors. See docs/performance.md."""

import argparse
import math
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from processes import SHARED, best_of, evaluating, print_goals, print_table, write_chart
from rasterio.merge import merge

HERE = Path(__file__).resolve().parent
FOOT = 0.3048
ASSUMED_OBSTACLE = 200  # feet that the ruleset puts on every post
MOST_MEGABYTES = 500


def highest_posts(result):
    """Metres, by sector. A sector that runs off the terrain gives the highest post that it has."""
    sectors = [subject for subject in result["subjects"] if subject["kind"] == "sector"]
    entries = [sector["values"]["controlling_obstacle"] for sector in sectors]
    found = [entry["value"] or entry.get("provisional") for entry in entries]
    return [(obstacle["elevation"] - ASSUMED_OBSTACLE) * FOOT if obstacle else -math.inf for obstacle in found]


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--chart", type=Path, default=SHARED / "data/charts/NCT_MVA_FUS3.xml")
    parser.add_argument("--terrain", type=Path, default=SHARED / "data/terrain/norcal", help="a folder of .hgt tiles")
    parser.add_argument("--runs", type=int, default=10)
    given = parser.parse_args()
    if not (given.chart.is_file() and (tiles := sorted(given.terrain.glob("*.hgt")))):
        parser.error(f"needs {given.chart} and tiles in {given.terrain}")

    with TemporaryDirectory() as folder:
        scratch = Path(folder)
        mosaic = scratch / "mosaic.tif"
        layout = {"driver": "GTiff", "tiled": True, "blockxsize": 256, "blockysize": 256}
        merge(tiles, dst_path=mosaic, dst_kwds=layout, mem_limit=2000)
        study = write_chart(
            scratch / "chart.yaml", terrain=[given.terrain.resolve()], sectors_from=given.chart.resolve()
        )
        commands = {
            "clearway": evaluating(study),
            "rasterio.mask": [HERE / "highest_by_mask.py", given.chart, mosaic],
            "exactextract": [HERE / "highest_by_exactextract.py", given.chart, mosaic],
        }
        measures = best_of(given.runs, commands, scratch)
    print_table(measures)

    ours, by_mask, exact = measures.values()
    both = zip(highest_posts(ours.output), exact.output, strict=True)
    pairs = [(post, (name, theirs)) for post, (name, theirs) in both if theirs is not None and not math.isnan(theirs)]
    lower = [name for post, (name, theirs) in pairs if post < theirs - 0.01]
    higher = [name for post, (name, theirs) in pairs if post > theirs + 0.01]
    print(f"Of {len(pairs)} highest posts, lower than exactextract's: {lower or 'none'}; higher: {higher or 'none'}")
    return print_goals(
        {
            f"as fast as rasterio.mask ({by_mask.wall / ours.wall:.2f} times its speed)": ours.wall <= by_mask.wall,
            f"twice as fast as exactextract ({exact.wall / ours.wall:.2f} times)": 2 * ours.wall <= exact.wall,
            "no highest post lower than exactextract's": not lower,
            f"under {MOST_MEGABYTES} MB": ours.megabytes < MOST_MEGABYTES,
        }
    )


if __name__ == "__main__":
    sys.exit(not main())
