"""Puts a package in a folder that may hold an earlier one, and the user's own files."""

from __future__ import annotations

import hashlib
import os
import shutil
import signal
import threading
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from itertools import count
from pathlib import Path

from clearway.errors import InputError, Location

CHECKSUMS = "report.sha256"  # in the form that `sha256sum -c` reads
_HEADING = "# The files of this Clearway report"
_STAGING = ".clearway-unfinished"


def replace_package(folder: Path, files: Mapping[str, bytes], inputs: Iterable[Path] = ()) -> dict[str, Path]:
    """All is on disk before any of the earlier package is touched, and a failure after that is undone.

    Only a file that Clearway wrote, and that is unchanged, is ever replaced or removed. Any other in the way is
    renamed: this gives their new places.
    """
    sums = "".join(f"{hashlib.sha256(files[name]).hexdigest()}  {name}\n" for name in sorted(files))
    files = {**files, CHECKSUMS: f"{_HEADING}\n{sums}".encode()}
    staging = folder / _STAGING
    try:
        _refuse_clashes(folder, files, inputs)
        folder.mkdir(parents=True, exist_ok=True)
        shutil.rmtree(staging, ignore_errors=True)
        (staging / "earlier").mkdir(parents=True)
        for name, content in files.items():
            with (staging / name).open("wb") as file:
                file.write(content)
                file.flush()
                os.fsync(file.fileno())
        ours = _unchanged_since_written(folder)
        kept = {name: _free_name(folder / name) for name in files if name not in ours and _differs(folder, name, files)}
        moves = [(folder / name, path) for name, path in kept.items()]
        for name in files:
            if name not in kept and (folder / name).exists():
                shutil.copy2(folder / name, staging / "earlier" / name)
            moves.append((staging / name, folder / name))
        moves += [(folder / name, staging / "earlier" / name) for name in sorted(ours - set(files))]
        with _uninterrupted():
            _move_all(moves, staging)
    except OSError as error:
        hint = "Any earlier report there is as it was."
        raise InputError.at(Location(folder), f"cannot write the report: {error.strerror or error}", hint) from None
    finally:
        shutil.rmtree(staging, ignore_errors=True)
    return kept


def is_whole(folder: Path) -> bool:
    """Whether the folder holds a package, with every file as it was written."""
    present = _unchanged_since_written(folder)
    return bool(present) and len(present) == len((folder / CHECKSUMS).read_bytes().splitlines())


def _refuse_clashes(folder: Path, names: Iterable[str], inputs: Iterable[Path]) -> None:
    if folder.exists() and not folder.is_dir():
        raise InputError.at(Location(folder), "this is a file, and the report needs a folder")
    read = {path.resolve() for path in inputs}
    if folder.resolve() in read:
        hint = "The next run would take the report for data. Choose another folder."
        raise InputError.at(Location(folder), "the study reads every file in this folder", hint)
    for path in (folder / name for name in names):
        if path.resolve() in read or path.is_dir():
            what = "a folder" if path.is_dir() else "an input of the study"
            raise InputError.at(Location(path), f"the report would replace {what}", "Choose another folder.")


def _unchanged_since_written(folder: Path) -> set[str]:
    if not (folder / CHECKSUMS).is_file():
        return set()
    lines = (folder / CHECKSUMS).read_text(encoding="utf-8", errors="replace").splitlines()
    listed = {name: checksum for checksum, _, name in (line.partition("  ") for line in lines)}
    if lines[:1] != [_HEADING]:
        return set()  # the user's own list
    present = (path for path in folder.iterdir() if path.name in listed and path.is_file())
    return {CHECKSUMS} | {p.name for p in present if hashlib.sha256(p.read_bytes()).hexdigest() == listed[p.name]}


def _differs(folder: Path, name: str, files: Mapping[str, bytes]) -> bool:
    return (folder / name).exists() and (folder / name).read_bytes() != files[name]


def _free_name(path: Path) -> Path:
    return next(kept for number in count(1) if not (kept := path.with_stem(f"{path.stem}-kept-{number}")).exists())


def _move_all(moves: list[tuple[Path, Path]], staging: Path) -> None:
    done = []
    try:
        for source, target in moves:
            source.replace(target)
            done.append((source, target))
    except BaseException:
        for source, target in reversed(done):
            earlier = staging / "earlier" / target.name
            if source.parent == staging and earlier.exists():
                earlier.replace(target)
            else:
                target.replace(source)
        raise


@contextmanager
def _uninterrupted() -> Iterator[None]:
    """Holds back a request to stop until the block is over."""
    names = ("SIGINT", "SIGTERM", "SIGHUP") if threading.current_thread() is threading.main_thread() else ()
    held: list[int] = []
    stops = [getattr(signal, name) for name in names if hasattr(signal, name)]
    handlers = {stop: signal.signal(stop, lambda number, _: held.append(number)) for stop in stops}
    try:
        yield
    finally:
        for stop, handler in handlers.items():
            signal.signal(stop, handler)
        for number in held:
            signal.raise_signal(number)
