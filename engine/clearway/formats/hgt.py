"""SRTM `.hgt` tiles, plain, zipped or gzipped: big-endian metres, placed by the file's name."""

from __future__ import annotations

import gzip
import mmap
import re
import sys
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from io import BufferedIOBase
from pathlib import Path, PurePosixPath
from typing import IO

import numpy as np
from numpy.typing import NDArray

from clearway.earth.geodesy import Floats
from clearway.errors import InputError, Location
from clearway.formats.height_scale import SEA_LEVEL, HeightScale, Note, Stated, metres_per_unit, shift_to_sea_level
from clearway.obstacles.grid import Grid, Heights

_POST = np.dtype(">i2")
# Only these sizes are read, which also caps what an archive can unpack to.
_SHAPE_BY_SIZE = {
    rows * columns * _POST.itemsize: (rows, columns)
    for rows, columns in ((1201, 1201), (3601, 1801), (3601, 3601), (7201, 7201))
}
_CORNER = re.compile(r"(?<![a-z])([ns])(\d\d)_?([ew])(\d{3})(?!\d)")
_READ_ERRORS = (OSError, EOFError, zipfile.BadZipFile, zlib.error, RuntimeError)
_CHUNK = 1 << 20
_ROWS_AT_ONCE = 48


class HgtGrid(Grid):
    is_geographic = True

    def __init__(self, path: Path, size: int, stated: Stated, note: Note, member: str | None = None) -> None:
        self.path, self._member = path, member
        name = PurePosixPath(member).name if member else path.name
        self.south, self.west = _corner(path, name)
        if size not in _SHAPE_BY_SIZE:
            raise InputError.at(
                Location(path),
                f"{name if member else 'The tile'} is cut short or damaged: it has {size:,} bytes, "
                "where a 3″ tile has 2,884,802 and a 1″ tile 25,934,402.",
            )
        self.rows, self.columns = _SHAPE_BY_SIZE[size]
        factor = metres_per_unit(path, stated, "m", note)
        self._scale = HeightScale(path, factor, shift_to_sea_level(path, stated, SEA_LEVEL, note))

    def locate(self, rows: Floats, columns: Floats) -> Floats:
        # The outer posts stand on the whole degrees, so their cells reach half a step beyond.
        longitudes = self.west + (columns - 0.5) / (self.columns - 1)
        return np.column_stack([longitudes, self.south + 1 - (rows - 0.5) / (self.rows - 1)])

    def heights(self, rows: slice, columns: slice) -> Heights:
        return self._scale.metres(self._stored(rows, columns))

    def compact_heights(self, rows: slice, columns: slice) -> Heights | NDArray[np.int16]:
        stored = self._stored(rows, columns)
        return stored if self._scale.leaves_alone(stored) else self._scale.metres(stored)

    def _stored(self, rows: slice, columns: slice) -> NDArray[np.int16]:
        first, last, _ = rows.indices(self.rows)
        row_size = self.columns * _POST.itemsize
        stored = _room_for(max(last - first, 0), len(range(self.columns)[columns]))
        is_packed = self.path.suffix.lower() != ".hgt"
        with _reading(self.path), self._open() as file:
            if is_packed:
                _skip(file, first * row_size)
            else:
                file.seek(first * row_size)
            for top in range(0, len(stored), _ROWS_AT_ONCE):
                strip = stored[top : top + _ROWS_AT_ONCE]
                content = file.read(len(strip) * row_size)
                if len(content) != len(strip) * row_size:
                    raise EOFError("it is cut short")
                strip[:] = np.frombuffer(content, _POST).reshape(-1, self.columns)[:, columns]
            if is_packed:  # an archive's checksum is tested only at its end
                _skip(file, (self.rows - last) * row_size)
                if file.read(1):
                    raise EOFError("it holds more than one tile")
        return stored

    @contextmanager
    def _open(self) -> Iterator[IO[bytes] | BufferedIOBase]:
        if self._member:
            with zipfile.ZipFile(self.path) as archive, archive.open(self._member) as member:
                yield member
        else:
            with gzip.open(self.path) if self.path.suffix.lower() == ".gz" else self.path.open("rb") as file:
                yield file


def open_hgt(path: Path, stated: Stated, note: Note) -> HgtGrid:
    with _reading(path), path.open("rb") as file:
        size = file.seek(0, 2)
        if path.suffix.lower() == ".gz":
            file.seek(max(size - 4, 0))
            size = int.from_bytes(file.read(4), "little")  # a gzip file ends with its unpacked size
    return HgtGrid(path, size, stated, note)


def zip_members(path: Path) -> list[zipfile.ZipInfo]:
    """The files in an archive, less the hidden ones that macOS adds."""
    with _reading(path), zipfile.ZipFile(path) as archive:
        members = archive.infolist()
    for member in members:
        # Only these two methods are unpacked a piece at a time.
        if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) or member.flag_bits & 1:
            raise InputError.at(Location(path), "The archive is encrypted or unusually compressed; unpack it first.")
    return [one for one in members if not one.is_dir() and not PurePosixPath(one.filename).name.startswith(".")]


def _corner(path: Path, name: str) -> tuple[int, int]:
    if found := _CORNER.search(name.lower()):
        south = int(found[2]) * (1 if found[1] == "n" else -1)
        west = int(found[4]) * (1 if found[3] == "e" else -1)
        if -90 <= south < 90 and -180 <= west < 180:
            return south, west
    raise InputError.at(Location(path), f"'{name}' does not give the tile's south-west corner, as N37W120.hgt does.")


def _room_for(rows: int, columns: int) -> NDArray[np.int16]:
    """Linux hands over a tile's memory twice as fast when asked for all its pages at once."""
    size = rows * columns * _POST.itemsize
    if sys.platform == "linux" and size > _CHUNK:
        pages = mmap.mmap(-1, size, mmap.MAP_PRIVATE | mmap.MAP_POPULATE)
        return np.frombuffer(pages, np.int16).reshape(rows, columns)
    return np.empty((rows, columns), np.int16)


def _skip(file: IO[bytes] | BufferedIOBase, size: int) -> None:
    while size > 0 and (chunk := file.read(min(size, _CHUNK))):
        size -= len(chunk)


@contextmanager
def _reading(path: Path) -> Iterator[None]:
    try:
        yield
    except _READ_ERRORS as error:
        cause = getattr(error, "strerror", None) or f"it is cut short or damaged ({error})"
        raise InputError.at(Location(path), f"The file cannot be read: {cause}.") from error
