"""What a result was made from, so that it can be made again."""

from __future__ import annotations

import hashlib
import os
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import UTC, datetime
from pathlib import Path

from clearway import __version__
from clearway.errors import InputError, Location
from clearway.evaluation.result import Result
from clearway.rulesets.editions import Edition


@dataclass(frozen=True)
class InputFile:
    role: str
    name: str  # never the folder that holds it, which belongs to one machine
    size: str
    checksum: str  # SHA-256


@dataclass(frozen=True)
class Document:
    """An edition of some criteria."""

    id: str
    authority: str
    document: str
    edition: str
    effective: str
    standing: str

    @classmethod
    def of(cls, edition: Edition) -> Document:
        return cls(*(" ".join(edition.manifest.get(key, "").split()) for key in cls.__dataclass_fields__))


@dataclass(frozen=True)
class Provenance:
    ruleset: Document
    builds_on: list[Document]
    fallback: Document | None  # from which the study borrows what its ruleset lacks
    digest: str
    files: list[InputFile]
    version: str
    date: str


def provenance_of(result: Result) -> Provenance:
    *ancestors, own = map(Document.of, result.criteria.edition.lineage())
    national = [ancestor for ancestor in ancestors if ancestor.authority]
    fallback = Document.of(result.criteria.fallback) if result.criteria.fallback else None
    return Provenance(own, national, fallback, result.criteria.digest, list(_files(result)), __version__, today())


def today() -> str:
    """In UTC. SOURCE_DATE_EPOCH is the usual way to ask for a build that can be repeated."""
    stated = os.environ.get("SOURCE_DATE_EPOCH", "").strip()
    try:
        return (datetime.fromtimestamp(int(stated), UTC) if stated else datetime.now(UTC)).date().isoformat()
    except (ValueError, OverflowError, OSError):
        raise InputError.at(None, f"SOURCE_DATE_EPOCH must be the seconds since 1970, not '{stated}'") from None


def _files(result: Result) -> Iterator[InputFile]:
    study = result.study
    roles = {
        "Study": [study.path],
        "Linked file": study.other_files,
        "Obstacles": study.obstacle_files,
        "Terrain": sorted(study.surroundings.terrain.files_read, key=lambda path: (path.name, path)),
    }
    for role, paths in roles.items():
        for path, name in dict.fromkeys(member for listed in paths for member in _members(listed)):
            try:
                with path.open("rb") as file:
                    checksum = hashlib.file_digest(file, "sha256").hexdigest()
                yield InputFile(role, name, f"{path.stat().st_size:,} bytes", checksum)
            except OSError as error:
                raise InputError.at(Location(path), f"cannot be read for its checksum: {error.strerror}") from None


def _members(path: Path) -> list[tuple[Path, str]]:
    """The files on disk behind a name: those of a folder, the archive that holds it, or a shapefile's parts."""
    if path.is_dir():
        inside = (each for each in path.rglob("*") if each.is_file() and not each.name.startswith("."))
        return sorted((each, f"{path.resolve().name}/{each.relative_to(path).as_posix()}") for each in inside)
    holder = next((each for each in path.parents if each.is_file()), path)
    parts = [holder.with_suffix(suffix) for suffix in (".dbf", ".prj")] if holder.suffix.lower() == ".shp" else []
    return [(each, each.name) for each in (holder, *filter(Path.is_file, parts))]
