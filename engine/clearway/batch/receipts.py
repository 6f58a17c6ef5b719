"""Remembers what a finished report was made from, so that a rerun can skip it."""

from __future__ import annotations

import glob
import hashlib
import json
import os
from collections.abc import Iterable
from datetime import date
from functools import cache
from pathlib import Path
from typing import Any

import clearway
from clearway import shipped
from clearway.evaluation.result import Result
from clearway.reporting.package_folder import is_whole
from clearway.rulesets.editions import Edition

_RECEIPT = ".clearway-receipt.json"
_LARGEST_HASHED = 2_000_000  # larger files are told apart by their size and times


def write_receipt(folder: Path, result: Result, options: str, started: float, outcome: dict[str, Any]) -> None:
    """After the report, so that a run killed in between does the study again."""
    study = result.study
    editions: list[Edition] = [
        each for last in (result.criteria.edition, result.criteria.fallback) if last for each in last.lineage()
    ]
    terrain = (path for source in study.surroundings.terrain.sources for path in (source.path, *source.linked))
    inputs = [study.path, *study.other_files, *study.obstacle_files, *terrain, *(each.folder for each in editions)]
    paths = sorted({str(path.absolute()) for path in inputs})  # not resolved, as a link may later lead elsewhere
    if any(file.stat().st_mtime >= started for file in _files(paths)):
        return  # an input changed while it was being read
    receipt = {
        "inputs": paths,
        "fingerprint": _fingerprint(paths, options),
        # A check of a review date gives another answer tomorrow.
        "day": date.today().isoformat() if ("today", ()) in result.run.calls else None,
        "outcome": outcome,
    }
    unfinished = folder / f"{_RECEIPT}.{os.getpid()}"
    unfinished.write_text(json.dumps(receipt), encoding="utf-8")
    unfinished.replace(folder / _RECEIPT)


def forget(folder: Path) -> None:
    for receipt in folder.glob(f"{_RECEIPT}*"):
        receipt.unlink()


def earlier_outcome(folder: Path, options: str) -> dict[str, Any] | None:
    """None unless the study, its data, its rules, the program and the report are all as they were."""
    try:
        receipt = json.loads((folder / _RECEIPT).read_text(encoding="utf-8"))
        is_current = receipt["day"] in (None, date.today().isoformat())
        if is_current and receipt["fingerprint"] == _fingerprint(receipt["inputs"], options) and is_whole(folder):
            return dict(receipt["outcome"])
    except (OSError, ValueError, KeyError, TypeError):
        pass
    return None


def _fingerprint(paths: list[str], options: str) -> str:
    return _digest([*map(_stamp, _files(paths)), options, _program()])


def _files(paths: Iterable[str | Path]) -> list[Path]:
    """All of a folder counts, since a new tile in it may fill a gap."""
    found: list[Path] = []
    for path in map(Path, paths):
        inside = (Path(top, name) for top, _, names in os.walk(path, followlinks=True) for name in names)
        found += sorted(file for file in inside if "__pycache__" not in file.parts) if path.is_dir() else _parts(path)
    return found


def _parts(file: Path) -> list[Path]:
    """With its namesakes, such as a shapefile's table or a grid's projection."""
    namesakes = file.parent.glob(f"{glob.escape(file.stem)}.*")
    return sorted({file, *filter(Path.is_file, namesakes)})


def _stamp(file: Path) -> str:
    status = file.stat()
    if status.st_size <= _LARGEST_HASHED and file.suffix.lower() not in (".hgt", ".tif", ".tiff"):
        return f"{file} {hashlib.sha256(file.read_bytes()).hexdigest()}"
    return f"{file} {status.st_size} {status.st_mtime_ns} {status.st_ctime_ns}"


@cache
def _program() -> str:
    code = sorted(file for kind in ("*.py", "*.lark") for file in Path(clearway.__file__).parent.rglob(kind))
    return _digest([clearway.__version__, *map(_stamp, [*code, *_files([shipped.REPORTS, shipped.SCHEMAS])])])


def _digest(parts: list[str]) -> str:
    return hashlib.sha256("\n".join(parts).encode(errors="replace")).hexdigest()
