"""`clearway impact` for 100 turbines against 100 overlapping charts on real terrain. See docs/performance.md."""

import random
import sys
from itertools import pairwise
from pathlib import Path
from tempfile import TemporaryDirectory

from processes import SHARED, measured, print_goals, print_table, write_chart

COUNT = 100
MOST_SECONDS = 60
BEARINGS, RANGES = (0, 90, 180, 270, 360), (1, 12, 25, 40)


def wedge(first, last, near, far):
    corners = [f"R-{first}T/{near}", f"R-{first}T/{far}", {"arc": "cw", "to": f"R-{last}T/{far}"}]
    return [*corners, f"R-{last}T/{near}", {"arc": "ccw", "to": corners[0]}]


def write_inventory(folder, chance):
    """Twelve sectors each, out to 40 NM from a radar somewhere in the Central Valley."""
    wedges = [wedge(*bearings, *ranges) for bearings in pairwise(BEARINGS) for ranges in pairwise(RANGES)]
    sectors = [{"name": f"S{number}", "boundary": boundary} for number, boundary in enumerate(wedges)]
    for number in range(COUNT):
        radar = {"position": f"{chance.uniform(37.2, 38.8):.4f}N {chance.uniform(120.2, 121.8):.4f}W", "type": "ASR"}
        terrain = [SHARED / "data/terrain/norcal"]
        keys = {"radars": {"R": radar}, "airspace_floor": "700 ft MSL", "sectors": sectors}
        write_chart(folder / f"chart-{number:03}.yaml", terrain=terrain, **keys)


def main():
    chance = random.Random(1)
    with TemporaryDirectory() as folder:
        scratch = Path(folder)
        (scratch / "studies").mkdir()
        write_inventory(scratch / "studies", chance)
        spots = [(chance.uniform(37.9, 38.2), chance.uniform(-121.6, -121.2)) for _ in range(COUNT)]
        rows = [f"T{n},{north:.5f},{east:.5f},{chance.randrange(500, 800)}" for n, (north, east) in enumerate(spots)]
        (scratch / "farm.csv").write_text("\n".join(["id,latitude,longitude,elevation_ft", *rows]), encoding="utf-8")
        studies = ["-m", "clearway", "evaluate", scratch / "studies", "--json"]
        impact = ["-m", "clearway", "impact", scratch / "studies", "--proposed", scratch / "farm.csv", "--json"]
        measures = {"evaluate the studies": measured(studies, scratch), "impact": measured(impact, scratch)}
    print_table(measures)
    found = measures["impact"].output["obstacles"]
    ratio = measures["impact"].wall / measures["evaluate the studies"].wall
    print(f"{sum(len(each['effects']) for each in found):,} effects, in {ratio:.1f} times the time of evaluating")
    return print_goals({f"impact takes under {MOST_SECONDS} s": measures["impact"].wall < MOST_SECONDS})


if __name__ == "__main__":
    sys.exit(0 if main() else 1)
