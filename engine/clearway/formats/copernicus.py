"""Downloads Copernicus DEM tiles from the open copy on AWS. Nothing else in Clearway uses the network.

The layout is described at https://copernicus-dem-30m.s3.amazonaws.com/readme.html. GLO-30 withholds some land, so only
the list of GLO-90, which is worldwide, can show a tile to be sea.
"""

from __future__ import annotations

import time
import uuid
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from http.client import HTTPException
from pathlib import Path
from typing import TypeVar
from urllib.error import HTTPError
from urllib.request import urlopen

import numpy as np

from clearway.errors import InputError, Location, Problems
from clearway.formats import copernicus_cache as layout
from clearway.formats.copernicus_cache import Tile
from clearway.formats.height_scale import Stated
from clearway.limits import LARGEST_DOWNLOAD
from clearway.obstacles.terrain import tile_name

PUBLISHER_URL = "https://copernicus-dem-{metres}m.s3.amazonaws.com"

# The tile's name, the bytes received, and its size where the server gives one.
Progress = Callable[[str, int, int | None], None]
_Result = TypeVar("_Result")

_FINE, _WORLDWIDE = 30, 90
_FEWEST_LISTED = 26_000  # GLO-90 has about 26,470 tiles, and a list that is cut short would turn land into sea
_CHUNK = 1 << 18
_TIMEOUT = 30.0


@dataclass
class Fetched:
    downloaded: list[Path] = field(default_factory=list)
    already_cached: list[Path] = field(default_factory=list)
    sea: list[Tile] = field(default_factory=list)
    withheld: list[Tile] = field(default_factory=list)  # downloaded at 90 m, as GLO-30 lacks them


def fetch_tiles(
    tiles: Iterable[Tile],
    cache: Path,
    base_url: str,
    *,
    progress: Progress | None = None,
    attempts: int = 4,
    pause: float = 1.0,
) -> Fetched:
    """Bring these (south, west) tiles into the cache. `{metres}` in the address stands for 30 or 90.

    A tile that fails does not stop the others; InputError then names each one. The pause doubles with each attempt.
    """
    if not base_url.startswith(("https://", "http://")):
        raise InputError.at(None, f"The address of the terrain server must start with https://, unlike '{base_url}'.")
    wanted = sorted({(south, (west + 180) % 360 - 180) for south, west in tiles if -90 <= south < 90})
    try:
        cache.mkdir(parents=True, exist_ok=True)
        return _fetch(wanted, cache, _Server(base_url, progress, attempts, pause))
    except OSError as error:
        raise InputError.at(Location(cache), f"The terrain cache cannot be written: {error.strerror}.") from error


def _fetch(tiles: list[Tile], cache: Path, server: _Server) -> Fetched:
    fetched, record = Fetched(), cache / layout.SEA_RECORD
    known_sea = layout.read_sea_record(record) if record.exists() else set()
    missing = []
    for tile in tiles:
        if file := layout.cached_file(cache, tile):
            fetched.already_cached.append(file)
        elif tile in known_sea:
            fetched.sea.append(tile)
        else:
            missing.append(tile)
    if not missing:
        return fetched
    fine = server.listed(_FINE, fewest=1)
    land = fine if fine.issuperset(missing) else fine | server.listed(_WORLDWIDE, fewest=_FEWEST_LISTED)
    if sea := set(missing) - land:
        with _whole_or_nothing(record) as draft:
            draft.write_text(layout.sea_record_text(known_sea | sea), encoding="utf-8")
        fetched.sea = sorted({*fetched.sea, *sea})
    problems = Problems()
    for tile in sorted(land.intersection(missing)):
        with problems.gathering():
            fetched.downloaded.append(server.download(tile, _FINE if tile in fine else _WORLDWIDE, cache))
            if tile not in fine:
                fetched.withheld.append(tile)
    problems.raise_any()
    return fetched


class _TransferError(Exception):
    def __init__(self, cause: str, may_pass: bool = True) -> None:
        super().__init__(cause)
        self.may_pass = may_pass


@dataclass(frozen=True)
class _Server:
    base_url: str
    progress: Progress | None
    attempts: int
    pause: float

    def listed(self, metres: int, fewest: int) -> set[Tile]:
        url = self._url(metres, "tileList.txt")

        def attempt() -> set[Tile]:
            lines = b"".join(chunk for chunk, _ in _chunks(url)).decode("latin-1").split()
            names = [layout.PRODUCT_NAME.fullmatch(line.rstrip("/")) for line in lines]
            code = layout.SPACING_CODES[metres]
            tiles = {layout.tile_at(*name.groups()[1:]) for name in names if name and int(name[1]) == code}
            if not all(names) or len(tiles) < fewest:
                raise _TransferError("the answer is not a whole list of tiles")
            return tiles

        return self._retried(attempt, "The list of tiles", url)

    def download(self, tile: Tile, metres: int, cache: Path) -> Path:
        name = layout.product_name(tile, metres)
        url, file = self._url(metres, f"{name}/{name}.tif"), cache / f"{name}.tif"

        def attempt() -> Path:
            with _whole_or_nothing(file) as draft:
                with draft.open("wb") as output:
                    for chunk, size in _chunks(url):
                        output.write(chunk)
                        if self.progress:
                            self.progress(tile_name(*tile), output.tell(), size)
                _verify(draft, tile)
            return file

        return self._retried(attempt, f"Tile {tile_name(*tile)}", url)

    def _url(self, metres: int, name: str) -> str:
        return f"{self.base_url.replace('{metres}', str(metres)).rstrip('/')}/{name}"

    def _retried(self, attempt: Callable[[], _Result], what: str, url: str) -> _Result:
        failures = 0
        while True:
            try:
                return attempt()
            except _TransferError as error:
                failures += 1
                if failures >= self.attempts or not error.may_pass:
                    raise InputError.at(None, f"{what} could not be downloaded from {url}: {error}.") from error
            time.sleep(self.pause * 2 ** (failures - 1))


def _chunks(url: str) -> Iterator[tuple[bytes, int | None]]:
    """The pieces of an answer, each with the size of the whole."""
    try:
        with urlopen(url, timeout=_TIMEOUT) as answer:
            size, received = answer.length, 0
            while chunk := answer.read(_CHUNK):
                received += len(chunk)
                if max(received, size or 0) > LARGEST_DOWNLOAD:
                    raise _TransferError("the answer is far larger than any tile", may_pass=False)
                yield chunk, size
    except HTTPError as error:
        error.close()
        may_pass = error.code >= 500 or error.code in (408, 429)
        raise _TransferError(f"the server answered {error.code} {error.reason}", may_pass) from error
    except (OSError, HTTPException, ValueError) as error:
        raise _TransferError(str(getattr(error, "reason", error))) from error
    if size is not None and received != size:
        raise _TransferError(f"the connection closed after {received:,} of {size:,} bytes")


def _verify(file: Path, tile: Tile) -> None:
    from clearway.formats.raster import RasterGrid  # rasterio is slow to import

    try:
        grid = RasterGrid(file, Stated(), note=lambda _: None)
        corners = grid.locate(np.array([grid.rows, 0.0]), np.array([0.0, grid.columns]))
        if not np.allclose(corners[:, ::-1], np.add(tile, [[0], [1]]), rtol=0, atol=0.01):
            raise _TransferError("the file covers other ground", may_pass=False)
        for row in range(0, grid.rows, 1024):
            grid.heights(slice(row, row + 1024), slice(None))
    except InputError as error:
        raise _TransferError("the answer is not a whole terrain file") from error


@contextmanager
def _whole_or_nothing(file: Path) -> Iterator[Path]:
    """A draft that becomes the file if all goes well. It is hidden, so that even after a power cut it is never read."""
    draft = file.with_name(f".{uuid.uuid4().hex}.part")
    try:
        yield draft
        draft.replace(file)
    finally:
        draft.unlink(missing_ok=True)
