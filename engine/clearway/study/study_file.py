"""Reads a study: what every kind has, and then the records of its own kind."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from clearway import yaml_text
from clearway.earth.shapes import Shape
from clearway.errors import InputError, Problems
from clearway.formats.terrain import open_terrain
from clearway.language.runtime import Record
from clearway.language.types import RecordType, Type
from clearway.obstacles.grid import TerrainSource
from clearway.obstacles.obstacle_set import ObstacleSet
from clearway.obstacles.surroundings import Surroundings
from clearway.obstacles.terrain import Terrain
from clearway.study.record_layout import keys_of
from clearway.study.records import RecordReader
from clearway.study.scalars import only_keys, single
from clearway.yaml_text import Mapping, Text

FORMAT = "1"
HEADER = "study"  # the record, in the common rules, that declares what every study has


@dataclass(frozen=True)
class StudyFile:
    """A study before any ruleset has given its inputs their types."""

    path: Path
    document: Mapping

    @classmethod
    def open(cls, path: Path) -> StudyFile:
        document = yaml_text.load(path)
        if not isinstance(document, Mapping) or not {"format", "kind"} & set(document):
            hint = "A study starts with 'format: 1' and its 'kind'. `clearway example` writes one."
            raise InputError.at(document.location, "this is not a study", hint)
        study = cls(path, document)
        if study.stated("format") != FORMAT:
            raise InputError.at(
                document["format"].location, f"this version of Clearway reads studies of format {FORMAT}"
            )
        return study

    def stated(self, key: str) -> Text:
        if key not in self.document:
            raise InputError.at(self.document.location, f"the study needs '{key}'")
        return single(self.document[key])

    def part(self, keys: Sequence[str]) -> Mapping:
        part = Mapping({key: value for key, value in self.document.items() if key in keys})
        part.start = self.document.start
        return part


@dataclass(frozen=True)
class Study:
    path: Path
    header: Record
    root: Record
    surroundings: Surroundings
    obstacle_files: tuple[Path, ...]
    other_files: tuple[Path, ...]
    listings: tuple[ObstacleSet, ...] = ()  # what each of the obstacle files holds


def read_study(
    file: StudyFile,
    types: dict[str, Type],
    root: RecordType,
    terrain: Sequence[Path] | None = None,
    obstacles: Sequence[Path] | None = None,
) -> Study:
    """`terrain` and `obstacles` replace the study's own lists."""
    header_type = types[HEADER]
    assert isinstance(header_type, RecordType)
    reader = RecordReader(file.path.parent)
    problems = Problems()
    with problems.gathering():
        only_keys(file.document, list(dict.fromkeys([*keys_of(header_type), *keys_of(root)])), "the study")
    replaced = {
        key: tuple(Record(header_type, {"path": path}) for path in paths)
        for key, paths in (("terrain", terrain), ("obstacles", obstacles))
        if paths is not None
    }
    surroundings = None
    with problems.gathering():
        header = reader.record(
            file.part([key for key in keys_of(header_type) if key not in replaced]), header_type, None, replaced
        )
        surroundings, listings = _surroundings(header)
        reader.surroundings = surroundings
    with problems.gathering():
        record = reader.record(
            file.part(keys_of(root)), root, None, {"name": file.document.get("name", file.path.stem)}
        )
    problems.raise_any()
    assert surroundings
    record.values["name"] = header.values.setdefault("name", file.path.stem)
    obstacle_files = tuple(entry.values["path"] for entry in header.values["obstacles"])
    return Study(file.path, header, record, surroundings, obstacle_files, tuple(reader.files.read), listings)


def _surroundings(header: Record) -> tuple[Surroundings, tuple[ObstacleSet, ...]]:
    problems = Problems()
    sources: list[TerrainSource] = []
    listings: list[ObstacleSet] = []
    for entry in header.values["terrain"]:
        with problems.gathering():
            sources.append(open_terrain(**entry.values))
    for entry in header.values["obstacles"]:
        from clearway.formats.obstacle_files import read_obstacles  # with a reader for each format

        options = dict(entry.values)
        if "columns" in options:
            options["columns"] = {column.name: column.values["heading"] for column in options["columns"]}
        with problems.gathering():
            listings.append(read_obstacles(**options))
    problems.raise_any()
    sea = Shape.union(area.values["boundary"] for area in header.values.get("sea", ()))
    return Surroundings(Terrain(sources, sea), ObstacleSet.joined(listings)), tuple(listings)
