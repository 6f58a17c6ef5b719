"""Obstacles from any supported file, folder or archive."""

from __future__ import annotations

import csv
from collections.abc import Mapping
from pathlib import Path

from clearway.language.units import FOOT
from clearway.obstacles.obstacle_set import ObstacleSet
from clearway.text_files import read_text


def read_obstacles(
    path: Path | str, *, columns: Mapping[str, str] | None = None, unit: str | None = None
) -> ObstacleSet:
    rows = list(csv.DictReader(read_text(path).splitlines()))
    longitude, latitude, feet = (
        [float(row[name]) for row in rows] for name in ("longitude", "latitude", "elevation_ft")
    )
    return ObstacleSet.of([row["id"] for row in rows], longitude, latitude, [top * FOOT for top in feet])
