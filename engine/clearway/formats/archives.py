"""Files, folders and archives, opened as a series of files in memory. Nothing is unpacked to disk."""

from __future__ import annotations

import bz2
import gzip
import io
import lzma
import tarfile
import zipfile
import zlib
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import IO, Any

from clearway import limits
from clearway.errors import InputError, Location
from clearway.text_files import decode, read_bytes

_COMPRESSIONS: dict[bytes, Callable[..., Any]] = {b"\x1f\x8b": gzip.open, b"\xfd7zXZ\0": lzma.open, b"BZh9": bz2.open}
_DAMAGE = (
    OSError,
    EOFError,
    ValueError,
    RuntimeError,
    zipfile.BadZipFile,
    tarfile.TarError,
    lzma.LZMAError,
    zlib.error,
)
_SYSTEM_LITTER = (".", "__MACOSX", "~$", "Thumbs.db", "desktop.ini")
_SHAPEFILE_PARTS = (".shx", ".dbf", ".prj", ".cpg")
# Files that travel with data and hold none themselves.
_COMPANIONS = (*_SHAPEFILE_PARTS, ".sbn", ".sbx", ".qix", ".qmd", ".qml", ".shp.xml", ".aux.xml", ".xsd", ".csvt")
_DOCUMENTS = (".pdf", ".md", ".html", ".png", ".jpg", ".jpeg", ".gif")
_NOTICES = ("readme", "license", "licence", "dof_readme")


@dataclass(frozen=True)
class DataFile:
    path: Path  # a member of an archive is named as if the archive were a folder
    content: bytes
    companions: tuple[DataFile, ...] = ()  # the other parts of a shapefile

    @property
    def suffix(self) -> str:
        return self.path.suffix.lower()

    @property
    def is_workbook(self) -> bool:
        return self.content.startswith(b"PK") and b"xl/workbook.xml" in self.content

    def text(self) -> str:
        return decode(self.content, self.path)

    def opening(self) -> str:
        """Enough of the start to tell the format, whatever the encoding."""
        return self.content[:4000].replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe \t\r\n").decode("latin-1")

    def error(self, message: str, hint: str | None = None, line: int | None = None) -> InputError:
        return InputError.at(Location(self.path, line), message, hint)


def data_files(path: Path) -> Iterator[DataFile]:
    """The file itself, or every data file in the folder or archive."""
    if path.is_dir():
        names = sorted(found for found in path.rglob("*") if not _is_litter(found.relative_to(path)))
        files = (_from_disk(name) for name in names if not name.is_dir() and _holds_data(name))
    else:
        files = (_from_disk(name) for name in [path])
    count = 0
    for file in files:
        for member in _Unpacker().opened(file):
            if not member.content.strip():
                raise member.error("The file is empty.")
            count += 1
            yield member
    if not count:
        raise InputError.at(Location(path), "There is no data file in it.")


def _from_disk(path: Path) -> DataFile:
    content = read_bytes(path, limits.LARGEST_DATA_FILE)
    siblings = sorted(path.parent.iterdir()) if path.suffix.lower() == ".shp" else []
    return DataFile(path, content, tuple(_from_disk(other) for other in siblings if _is_part_of(other, path)))


def _is_part_of(part: Path, whole: Path) -> bool:
    is_shapefile = whole.suffix.lower() == ".shp" and part.suffix.lower() in _SHAPEFILE_PARTS
    return is_shapefile and part.with_suffix("") == whole.with_suffix("")


def _is_litter(relative: Path) -> bool:
    return any(part.startswith(_SYSTEM_LITTER) and part != ".." for part in relative.parts)


def _holds_data(path: Path) -> bool:
    name = path.name.lower()
    return not name.endswith(_COMPANIONS + _DOCUMENTS) and path.stem.lower() not in _NOTICES


class _Unpacker:
    """Opens one archive and those inside it, within one allowance of bytes."""

    def __init__(self) -> None:
        self.allowance = limits.LARGEST_UNPACKED_ARCHIVE

    def opened(self, file: DataFile, depth: int = 0) -> Iterator[DataFile]:
        try:
            members = self._members(file)
        except _DAMAGE as error:
            raise file.error(f"The archive is damaged, cut short or locked: {error}.") from None
        if members is None:
            yield file
            return
        if depth >= limits.DEEPEST_ARCHIVE:
            raise file.error(f"Archives are nested deeper than the limit of {limits.DEEPEST_ARCHIVE}.")
        for member in members:
            if _holds_data(member.path):
                parts = tuple(
                    part for part in members if member.suffix == ".shp" and _is_part_of(part.path, member.path)
                )
                yield from self.opened(DataFile(member.path, member.content, parts), depth + 1)

    def _members(self, file: DataFile) -> list[DataFile] | None:
        content = file.content
        opener = next((opener for magic, opener in _COMPRESSIONS.items() if content.startswith(magic)), None)
        if opener:
            content = self._read(opener(io.BytesIO(content)), file)
        if content[257:262] == b"ustar":
            return list(self._tar_members(content, file))
        if opener:
            return [DataFile(file.path / file.path.stem, content)]
        if not content.startswith((b"PK\3\4", b"PK\5\6")):
            return None
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            entries = archive.infolist()
            self._check(file, sum(entry.file_size for entry in entries), len(entries))
            if file.is_workbook and "xl/workbook.xml" in archive.namelist():
                return None
            wanted = [entry for entry in entries if not entry.is_dir() and not _is_litter(Path(entry.filename))]
            return [DataFile(file.path / e.filename.lstrip("/"), self._read(archive.open(e), file)) for e in wanted]

    def _tar_members(self, content: bytes, file: DataFile) -> Iterator[DataFile]:
        with tarfile.open(fileobj=io.BytesIO(content), mode="r:") as archive:
            unpacked = 0
            for count, entry in enumerate(archive, 1):
                unpacked += entry.size if entry.issparse() else 0
                self._check(file, unpacked, count)
                if entry.isdir() or _is_litter(Path(entry.name)):
                    continue
                stream = archive.extractfile(entry) if entry.isfile() else None
                if stream is None:
                    raise file.error(f"The member '{entry.name}' is a link or a device, not a file.")
                yield DataFile(file.path / entry.name.lstrip("/"), stream.read())
            # The tar reader takes a cut between two members for the end, which would lose obstacles.
            if content[archive.offset : archive.offset + 512] != bytes(512):
                raise EOFError("its end is missing")

    def _read(self, stream: IO[bytes], file: DataFile) -> bytes:
        pieces = []
        with stream:
            while piece := stream.read(16 * limits.MEGABYTE):
                self._check(file, len(piece))
                self.allowance -= len(piece)
                pieces.append(piece)
        return b"".join(pieces)

    def _check(self, file: DataFile, size: int, members: int = 1) -> None:
        if size > self.allowance:
            limit = limits.LARGEST_UNPACKED_ARCHIVE / limits.MEGABYTE
            raise file.error(f"The archive unpacks to more than the limit of {limit:g} MB.")
        if members > limits.MOST_ARCHIVE_MEMBERS:
            raise file.error(f"The archive holds more than the limit of {limits.MOST_ARCHIVE_MEMBERS:,} files.")
