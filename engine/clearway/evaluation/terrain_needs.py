"""Which terrain a study lacks. The rules draw the areas, so the study is evaluated with what there is."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

from clearway.earth.shapes import Shape
from clearway.errors import InputError
from clearway.evaluation.entry import criteria_for
from clearway.evaluation.evaluator import apply_criteria
from clearway.formats.copernicus_cache import PRODUCT_NAME, SEA_RECORD, Tile
from clearway.formats.terrain_folders import terrain_files
from clearway.obstacles.terrain import Gap, degree_squares
from clearway.study.linked_files import LinkedFiles, placed_at
from clearway.study.study_file import StudyFile, read_study
from clearway.yaml_text import Items, Mapping, Node, Text, listed

# Degrees. A Copernicus tile stops short of its south and east edges, which its neighbours supply.
_PADDING = 0.01


@dataclass(frozen=True)
class Needs:
    tiles: set[Tile]
    gaps: list[str]


def terrain_needs(file: StudyFile, cache: Path, ruleset: str | None = None) -> Needs:
    """What is lacking with the study's terrain and the cache together."""
    entries = _entries(file)
    if not is_listed(file, cache):
        entries.append((Text(cache.absolute()), cache))
    present = Items(node for node, path in entries if not _is_yet_to_be_filled(path))
    partial = StudyFile(file.path, placed_at(file.document, file.document | {"terrain": present}))
    criteria = criteria_for(partial, ruleset)
    assert criteria.root
    study = read_study(partial, criteria.program.types, criteria.root)
    apply_criteria(criteria, study)
    terrain = study.surroundings.terrain
    gaps: list[Gap] = [gap for coverage in terrain.searched.values() for gap in coverage.gaps]
    padded = [Shape(gap.shape.geometry.buffer(_PADDING, quad_segs=2)) for gap in gaps]
    tiles = {tile for area in padded for gap in terrain.coverage(area).gaps for tile in degree_squares(gap.shape)}
    return Needs(tiles, list(dict.fromkeys(gap.message for gap in gaps)))


def download_folder(file: StudyFile) -> Path:
    """A folder of the study's that holds nothing else, or failing that its first. None with a stated unit will do."""
    plain = [path for node, path in _entries(file) if not isinstance(node, Mapping) or set(node) == {"path"}]
    folders = [path for path in plain if path.is_dir() or _is_yet_to_be_filled(path)]
    if not folders:
        hint = "Add one, as in terrain: [terrain/], or name one with --cache."
        location = file.document.get("terrain", file.document).location
        raise InputError.at(location, "the study lists no terrain folder to download into", hint)
    return next((folder for folder in folders if _holds_only_downloads(folder)), folders[0])


def is_listed(file: StudyFile, folder: Path) -> bool:
    return any(folder.resolve().is_relative_to(path.resolve()) for _, path in _entries(file))


def _entries(file: StudyFile) -> list[tuple[Node, Path]]:
    files, entries = LinkedFiles(file.path.parent), []
    for node in listed(file.document.get("terrain")):
        if isinstance(node, Mapping) and "path" not in node:
            raise InputError.at(node.location, "a terrain file needs 'path'")
        entries.append((node, files.place_of(node["path"] if isinstance(node, Mapping) else node)))
    return entries


def _is_yet_to_be_filled(path: Path) -> bool:
    """A missing path with a suffix is a missing file, which stays an error."""
    return not terrain_files(path) if path.is_dir() else not (path.exists() or path.suffix)


def _holds_only_downloads(folder: Path) -> bool:
    files = terrain_files(folder) if folder.is_dir() else []
    return all(file.name == SEA_RECORD or PRODUCT_NAME.fullmatch(file.stem) for file in files)
