"""The one place that reads and decodes users' text files."""

from __future__ import annotations

import codecs
import re
from pathlib import Path

from clearway.errors import InputError, Location
from clearway.limits import LARGEST_TEXT_FILE, MEGABYTE

# UTF-32 comes first, because its little-endian mark begins with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
_UTF8_LETTER = re.compile(rb"[\xc2\xc3][\x80-\xbf]|\xe2[\x80\x88][\x80-\xbf]")
# Western words never have four accented letters in a row. Cyrillic and East Asian ones, read as Western, do.
_NOT_WESTERN = re.compile(rb"[\xa1-\xff]{4}|(?:[\x81-\x83].){3}")


def read_text(path: Path | str, limit: int = LARGEST_TEXT_FILE) -> str:
    """The text of a file, with every line ending made a line feed."""
    return decode(read_bytes(Path(path), limit), Path(path))


def read_bytes(path: Path, limit: int) -> bytes:
    where = Location(path)
    try:
        if path.is_dir():
            raise InputError.at(where, "This is a folder, and a file is needed.")
        with path.open("rb") as file:
            content = b"" if (too_large := path.stat().st_size > limit) else file.read(limit + 1)
    except FileNotFoundError:
        raise InputError.at(where, "There is no such file.") from None
    except (OSError, ValueError) as error:
        raise InputError.at(where, f"The file cannot be read: {getattr(error, 'strerror', None) or error}.") from None
    if too_large or len(content) > limit:
        raise InputError.at(where, f"The file is larger than the limit of {limit / MEGABYTE:g} MB.")
    return content


def decode(content: bytes, path: Path) -> str:
    """Decode by the byte-order mark, else as UTF-8, else as the Western Windows code page."""
    encoding = _marked_encoding(content)
    try:
        text = content.decode(encoding or "utf-8")
    except UnicodeDecodeError as error:
        if encoding:
            line = content[: error.start].decode(encoding, "replace").count("\n") + 1
            raise InputError.at(Location(path, line), f"The {encoding.upper()} text is damaged here.") from None
        text = _legacy(content, path)
    text = text.lstrip("\ufeff").rstrip("\x1a")
    if "\0" in text:
        raise InputError.at(Location(path), "This is not a text file.")
    if "\r" in text:
        text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    return text


def _marked_encoding(content: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return encoding
    # Without its mark, UTF-16 shows as a zero in every other byte.
    even, odd = content[0:400:2], content[1:400:2]
    for zeros, letters, encoding in ((odd, even, "utf-16-le"), (even, odd, "utf-16-be")):
        if zeros.count(0) > 0.7 * len(zeros) and letters.count(0) < 0.1 * len(letters):
            return encoding
    return None


def _legacy(content: bytes, path: Path) -> str:
    if _UTF8_LETTER.search(content):
        # UTF-8 with some Western text pasted in: only the stray bytes take the code page.
        return re.sub("[\udc80-\udcff]", _stray_byte, content.decode("utf-8", "surrogateescape"))
    if b"\0" not in content and (run := _NOT_WESTERN.search(content)):
        where = Location(path, content.count(b"\n", 0, run.start()) + 1)
        raise InputError.at(where, "The text is in a code page that cannot be told.", "Save the file as UTF-8.")
    return _western(content)


def _stray_byte(match: re.Match[str]) -> str:
    return _western(match[0].encode("utf-8", "surrogateescape"))


def _western(content: bytes) -> str:
    try:
        return content.decode("cp1252")
    except UnicodeDecodeError:
        return content.decode("latin-1")
