"""Keeps work on the text of rules between runs. Results never depend on it, and it holds nothing of a study."""

from __future__ import annotations

import atexit
import hashlib
import marshal
import os
import sys
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from platformdirs import user_cache_path

_CHECKSUM = hashlib.sha256().digest_size


class Memo:
    """Bytes by key. It starts afresh when one of the files that make its entries changes, or its own is damaged."""

    def __init__(self, name: str, makers: Iterable[Path], most: int = 40_000) -> None:
        version = hashlib.sha256(b"".join(path.read_bytes() for path in makers) + sys.version.encode())
        folder = _folder()
        self._path = folder / f"{name}-{version.hexdigest()[:16]}" if folder else None
        self._entries = _read(self._path) if self._path else {}
        self._most = most
        self._added: dict[str, bytes] = {}
        atexit.register(self.save)

    def get(self, key: str) -> bytes | None:
        return self._added.get(key, self._entries.get(key))

    def put(self, key: str, value: bytes) -> None:
        self._added[key] = value

    def save(self) -> None:
        if not (self._path and self._added):
            return
        newest = list((_read(self._path) | self._added).items())[-self._most :]
        content = marshal.dumps(dict(newest))
        unfinished = self._path.with_suffix(f".{os.getpid()}")
        with suppress(OSError):  # a folder that cannot be written only costs time
            self._path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
            unfinished.write_bytes(hashlib.sha256(content).digest() + content)
            unfinished.replace(self._path)


def _folder() -> Path | None:
    named = os.environ.get("CLEARWAY_CACHE")
    return user_cache_path("clearway", appauthor=False) if named is None else Path(named) if named else None


def _read(path: Path) -> dict[str, bytes]:
    try:
        whole = memoryview(path.read_bytes())
    except OSError:
        return {}
    checksum, content = whole[:_CHECKSUM], whole[_CHECKSUM:]
    entries: dict[str, bytes] = marshal.loads(content) if hashlib.sha256(content).digest() == bytes(checksum) else {}
    return entries
