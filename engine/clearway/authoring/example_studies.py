"""The example studies that Clearway ships, and copies of them that stand alone."""

from __future__ import annotations

import re
from dataclasses import dataclass
from pathlib import Path

from clearway import shipped, yaml_text
from clearway.errors import InputError, Location, did_you_mean

DEFAULT = "invented-island"
STUDY = "study.yaml"
RECIPE = "terrain-recipe.yaml"
GENERATED_TERRAIN = "terrain.tif"

_SCHEMA_REFERENCE = re.compile(rb"(?<=\$schema=)\.\./\.\./schemas/(\S+)")


@dataclass(frozen=True)
class Copy:
    study: Path
    kept: list[Path]  # files that were already there, and differ from the example's
    needs_terrain: bool


def example_titles() -> dict[str, str]:
    """The title of each example by its name, the default first."""
    studies = sorted(shipped.EXAMPLES.glob(f"*/{STUDY}"), key=lambda path: (path.parent.name != DEFAULT, path))
    documents = {study.parent.name: yaml_text.load(study) for study in studies}
    return {name: str(each.get("name", "")) for name, each in documents.items() if isinstance(each, yaml_text.Mapping)}


def write_example(name: str, folder: Path) -> Copy:
    """Copy an example with its schema, and generate its terrain. No file is ever replaced."""
    if name not in (known := example_titles()):
        hint = did_you_mean(name, known) or f"The examples are: {', '.join(known)}."
        raise InputError.at(None, f"there is no example called '{name}'", hint)
    if folder.exists() and not folder.is_dir():
        raise InputError.at(Location(folder), "this is a file, and an example needs a folder")
    kept = []
    for relative, content in _files_of(shipped.EXAMPLES / name).items():
        target = folder / relative
        if not target.exists():
            target.parent.mkdir(parents=True, exist_ok=True)
            target.write_bytes(content)
        elif target.read_bytes() != content:
            kept.append(target)
    has_recipe = (shipped.EXAMPLES / name / RECIPE).exists()
    if has_recipe and not (folder / GENERATED_TERRAIN).exists():
        from clearway.authoring.invented_terrain import generate_terrain

        generate_terrain(folder / RECIPE, folder / GENERATED_TERRAIN)
    return Copy(folder / STUDY, kept, needs_terrain=not has_recipe and not (folder / "terrain").exists())


def _files_of(example: Path) -> dict[Path, bytes]:
    """In the checkout a study names a schema two folders up. In a copy the schema lies beside it."""
    files = {}
    for source in sorted(path for path in example.iterdir() if path.is_file()):
        content = source.read_bytes()
        for schema in map(bytes.decode, _SCHEMA_REFERENCE.findall(content)):
            if (shipped.SCHEMAS / schema).exists():
                files[Path(schema)] = (shipped.SCHEMAS / schema).read_bytes()
        files[Path(source.name)] = _SCHEMA_REFERENCE.sub(rb"./\1", content)
    return files
