"""Opens one entry of a study's terrain list: a file, or a folder of them."""

from __future__ import annotations

import os
from collections.abc import Sequence
from functools import partial
from pathlib import Path, PurePosixPath

from clearway.errors import InputError, Location, Problems
from clearway.formats.height_scale import Note, Stated
from clearway.formats.hgt import HgtGrid, open_hgt, zip_members
from clearway.formats.terrain_folders import is_other_kind, is_quality_layer, terrain_files
from clearway.obstacles.grid import Grid, TerrainSource

_PACKED_SUFFIXES = (".gz", ".tgz", ".tar", ".7z", ".rar", ".bz2", ".xz")
_UNFINISHED_SUFFIXES = (".part", ".partial", ".crdownload", ".download")


def open_terrain(
    path: Path,
    *,
    unit: str | None = None,
    vertical_datum: str | None = None,
    geoid_height: float | None = None,
    coarse_accepted: str | None = None,
) -> TerrainSource:
    """Find the grids of a file or folder, without reading their heights.

    `unit` is "m" or "ft", and `vertical_datum` "sea-level" or "ellipsoid". Ellipsoid heights need `geoid_height`:
    the lowest height of the geoid above the ellipsoid in the area, in metres, so that no ground comes out too low.
    """
    stated = Stated(unit, vertical_datum, geoid_height)
    stated.check(path)
    is_folder = os.path.isdir(path)  # noqa: PTH112 (Path.is_dir raises where access is denied)
    grids: list[Grid] = []
    notes = _Notes()
    problems = Problems()
    for file in terrain_files(path) if is_folder else [path]:
        if is_folder and is_quality_layer(file):
            notes.add(file, "passed over, as the name is that of a quality layer or a picture")
            continue
        with problems.gathering():
            grids.extend(_open_file(file, stated, partial(notes.add, file)))
    problems.raise_any()
    if not grids:
        kind = "folder" if is_folder else "file"
        raise InputError.at(Location(path), f"the {kind} holds no terrain, such as .hgt, GeoTIFF or DTED tiles")
    return TerrainSource(path, grids, coarse_accepted, notes.lines())


def _open_file(path: Path, stated: Stated, note: Note) -> Sequence[Grid]:
    _check_readable(path)
    name = path.name.lower()
    if name.endswith((".hgt", ".hgt.gz")):
        return [open_hgt(path, stated, note)]
    if name.endswith(".zip"):
        return _open_zip(path, stated, note)
    if name.endswith(_PACKED_SUFFIXES):
        raise InputError.at(Location(path), "only .hgt tiles are read from archives, as .zip or .gz; unpack this one")
    if name.endswith(_UNFINISHED_SUFFIXES):
        raise InputError.at(Location(path), "the file is an unfinished download")
    from clearway.formats.raster import RasterGrid  # rasterio is slow to import

    return [RasterGrid(path, stated, note)]


def _check_readable(path: Path) -> None:
    try:
        if not path.is_file():
            raise InputError.at(Location(path), "there is no such terrain file or folder")
        with path.open("rb") as file:
            if not file.read(1):
                raise InputError.at(Location(path), "the file is empty")
    except OSError as error:
        raise InputError.at(Location(path), f"the file cannot be read: {error.strerror}") from error


def _open_zip(path: Path, stated: Stated, note: Note) -> Sequence[Grid]:
    grids = []
    for member in zip_members(path):
        name = PurePosixPath(member.filename)
        if name.suffix.lower() == ".hgt":
            grids.append(HgtGrid(path, member.file_size, stated, note, member.filename))
        elif not is_other_kind(name):
            raise InputError.at(Location(path), f"only .hgt tiles are read from archives; unpack {name.name!r} first")
    if not grids:
        note("passed over, as the archive holds no .hgt tile")
    return grids


class _Notes:
    """One line for each thing assumed, however many files it holds for."""

    def __init__(self) -> None:
        self._files: dict[str, dict[Path, None]] = {}

    def add(self, file: Path, text: str) -> None:
        self._files.setdefault(text, {})[file] = None

    def lines(self) -> list[str]:
        lines = []
        for text, (first, *others) in self._files.items():
            more = f" and {len(others)} more" if others else ""
            lines.append(f"{first.name}{more}: {text}.")
        return lines
