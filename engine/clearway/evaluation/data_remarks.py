"""Signs that a study's data is not what it seems, which no reader can see in a file alone."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from clearway.earth.geodesy import Flags, Floats, Position, signed_angle
from clearway.earth.shapes import Shape
from clearway.obstacles.obstacle_set import ObstacleSet
from clearway.obstacles.terrain import Terrain
from clearway.study.study_file import Study

_NEAR = 0.25  # degrees round the box of the searched areas
_DEEPER_THAN_NOISE = -15.0  # metres; radar models scatter this far below a flat coast


def data_remarks(study: Study) -> Iterator[str]:
    """To be asked after the evaluation, when the searched areas are known."""
    terrain = study.surroundings.terrain
    areas = [area for area in terrain.searched if not area.is_empty]
    if not areas:
        return
    for path, listing in zip(study.obstacle_files, study.listings, strict=True):
        if remark := _misplaced(listing, areas):
            yield f"{path.name}: {remark}"
    yield from _below_sea_level(terrain)


def _misplaced(listing: ObstacleSet, areas: list[Shape]) -> str | None:
    boxes = np.array([area.near(areas[0].longitude).bounds for area in areas])
    (west, south), (east, north) = boxes[:, :2].min(axis=0), boxes[:, 2:].max(axis=0)

    def near(longitude: Floats, latitude: Floats) -> Flags:
        is_between = (longitude - west + _NEAR) % 360 <= east - west + 2 * _NEAR
        return np.asarray(is_between & (latitude >= south - _NEAR) & (latitude <= north + _NEAR))

    x, y = listing.longitude, listing.latitude
    is_near = near(x, y)
    slips = {
        "the sign of the longitude changed (west is negative, or marked W)": near(-x, y),
        "the sign of the latitude changed (south is negative, or marked S)": near(x, -y),
        "the signs of both coordinates changed": near(-x, -y),
        "latitude and longitude exchanged": near(y, x),
    }
    for slip, would_be_near in slips.items():
        if len(ids := list(dict.fromkeys(listing.id[would_be_near & ~is_near]))):
            which = f"'{ids[0]}' lies" if len(ids) == 1 else f"'{ids[0]}' and {len(ids) - 1:,} more lie"
            return f"{which} far from the study and had no effect, but would be near it with {slip}."
    return None if is_near.any() else "none of its obstacles is near the study. Check that it is the right file."


def _below_sea_level(terrain: Terrain) -> Iterator[str]:
    """Dry land can lie below sea level too, so this is for the designer to settle."""
    lowest, place = 0.0, None
    for area, coverage in terrain.searched.items():
        for tile, _ in coverage.tiles:
            blocks = tile.top_blocks[2]
            sunken = ((blocks.low < _DEEPER_THAN_NOISE) | (blocks.high < 0)) & (blocks.low < lowest)
            if sunken.any():
                sunken &= area.may_touch(blocks.patches)
            if sunken.any() and not terrain.sea.is_empty:
                sunken &= ~terrain.sea.may_touch(blocks.patches)
            if sunken.any():
                deepest = np.flatnonzero(sunken)[blocks.low[sunken].argmin()]
                longitude, latitude = blocks.posts[deepest]
                lowest, place = blocks.low[deepest], Position(latitude, signed_angle(longitude))
    if place:
        yield (
            f"The terrain lies as much as {-lowest:,.0f} m below sea level near {place}, and was taken as dry ground. "
            "If it is a sea bed, results there may be too low: declare the area under `sea`."
        )
