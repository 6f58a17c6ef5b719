"""Opens one entry of a study's terrain list: a file, or a folder of them."""

from __future__ import annotations

import os
from collections.abc import Sequence
from functools import partial
from pathlib import Path, PurePosixPath

from clearway.errors import InputError, Location, Problems
from clearway.formats.copernicus_cache import SEA_RECORD, sea_grids
from clearway.formats.height_scale import Note, Stated
from clearway.formats.hgt import HgtGrid, open_hgt, zip_members
from clearway.formats.terrain_folders import is_other_kind, is_quality_layer, terrain_files
from clearway.limits import DEEPEST_VRT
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
    reader, problems = _Reader(), Problems()
    grids: list[Grid] = []
    # A VRT goes first, as it may say more about the files beside it than they do themselves.
    for file in sorted(terrain_files(path), key=lambda file: not _is_vrt(file)) if is_folder else [path]:
        if is_folder and is_quality_layer(file):
            reader.notes.add(file, "passed over, as the name is that of a quality layer or a picture")
            continue
        with problems.gathering():
            grids.extend(reader.open(file, stated))
    problems.raise_any()
    if not grids:
        kind, cure = ("folder", "; `clearway terrain fetch STUDY` can fill it") if is_folder else ("file", "")
        raise InputError.at(Location(path), f"The {kind} holds no terrain, such as .hgt, GeoTIFF or DTED tiles{cure}.")
    return TerrainSource(path, grids, coarse_accepted, reader.notes.lines(), reader.linked)


class _Reader:
    """Opens each file once, however many links and VRTs lead to it."""

    def __init__(self) -> None:
        self.notes = _Notes()
        self.linked: list[Path] = []
        self._opened: set[tuple[Path, str]] = set()

    def open(self, path: Path, stated: Stated, depth: int = 0) -> Sequence[Grid]:
        _check_readable(path)
        if depth:
            self.linked.append(path)
        name, note = path.name.lower(), partial(self.notes.add, path)
        if (path.resolve(), name) in self._opened:
            return []
        self._opened.add((path.resolve(), name))
        if name.endswith((".hgt", ".hgt.gz")):
            return [open_hgt(path, stated, note)]
        if name.endswith(".zip"):
            return _open_zip(path, stated, note)
        if name == SEA_RECORD:
            note("the tiles listed here were read as open sea, at elevation 0")
            return sea_grids(path)
        if name.endswith(_PACKED_SUFFIXES):
            raise InputError.at(Location(path), "Only .hgt tiles are read from archives, as .zip or .gz; unpack it.")
        if name.endswith(_UNFINISHED_SUFFIXES):
            raise InputError.at(Location(path), "The file is an unfinished download.")
        # These import rasterio, which is slow.
        from clearway.formats.raster import RasterGrid
        from clearway.formats.vrt import open_vrt

        if not _is_vrt(path):
            return [RasterGrid(path, stated, note)]
        if depth == DEEPEST_VRT:
            raise InputError.at(Location(path), f"VRTs are nested more than {DEEPEST_VRT} deep.")
        return open_vrt(path, stated, note, partial(self.open, depth=depth + 1))


def _is_vrt(path: Path) -> bool:
    return path.suffix.lower() == ".vrt"


def _check_readable(path: Path) -> None:
    try:
        if not path.is_file():
            raise InputError.at(Location(path), "There is no such terrain file or folder.")
        with path.open("rb") as file:
            if not file.read(1):
                raise InputError.at(Location(path), "The file is empty.")
    except OSError as error:
        raise InputError.at(Location(path), f"The file cannot be read: {error.strerror}.") from error


def _open_zip(path: Path, stated: Stated, note: Note) -> Sequence[Grid]:
    grids = []
    for member in zip_members(path):
        name = PurePosixPath(member.filename)
        if name.suffix.lower() == ".hgt":
            grids.append(HgtGrid(path, member.file_size, stated, note, member.filename))
        elif not is_other_kind(name):
            raise InputError.at(Location(path), f"Only .hgt tiles are read from archives; unpack {name.name!r} first.")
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
