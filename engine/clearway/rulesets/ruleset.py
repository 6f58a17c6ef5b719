"""A ruleset, compiled for one kind of study at a time."""

from __future__ import annotations

import hashlib
from dataclasses import dataclass
from pathlib import Path

from clearway.errors import Problems
from clearway.language.functions import Library
from clearway.language.program import Program
from clearway.language.types import RecordType
from clearway.rulesets.declarations import declared_types, record_named
from clearway.rulesets.editions import Edition, RuleFile
from clearway.rulesets.inheritance import Modules
from clearway.rulesets.validation import load_valid
from clearway.yaml_text import Mapping


@dataclass(frozen=True)
class Criteria:
    """A ruleset's rules for one kind of study. With no kind, its general formulas."""

    edition: Edition
    kind: str | None
    program: Program
    root: RecordType | None  # the record that a study file fills
    digest: str  # of the rules, whatever their line endings or folder


def compile_criteria(edition: Edition, kind: str | None, library: Library) -> Criteria:
    """Raises InputError with every mistake that can be found without a study."""
    problems = Problems()
    modules = Modules(problems)
    digest = hashlib.sha256()
    layers: list[tuple[Edition, list[tuple[Path, Mapping]]]] = []
    for layer, files in edition.files_for(kind):
        digest.update(repr(dict(layer.manifest)).encode())
        for file in files:
            digest.update(repr((file.path.relative_to(layer.folder).as_posix(), file.text)).encode())
        layers.append((layer, _documents(files, problems)))
    # A file that cannot be read would make every name in it look misspelt elsewhere.
    problems.raise_any()

    documents = [document for _, files_read in layers for _, document in files_read]
    types = declared_types(documents, library.types, problems)
    root = None
    for document in documents:
        if "root" in document:
            with problems.gathering():
                root = record_named(document["root"], types)
    if kind and not any("root" in document for document in documents):
        named = next(document["study"] for document in documents if "study" in document)
        hint = "A new kind needs a 'root' line and its 'records'. Is the name misspelt?"
        problems.add(named.location, f"no file declares the kind of study '{kind}'", hint)
    problems.raise_any()

    # Common rules build on a nation's, so without those only the inputs are declared.
    for layer, files_read in layers if kind is None or kind in edition.kinds() else ():
        modules.add_edition(layer, files_read)
    definitions = modules.finish(edition.lineage())
    with problems.gathering():
        program = Program(definitions, types, library, modules.unreadable)
    problems.raise_any()
    return Criteria(edition, kind, program, root, f"sha256:{digest.hexdigest()}")


def _documents(files: list[RuleFile], problems: Problems) -> list[tuple[Path, Mapping]]:
    documents = []
    for file in files:
        with problems.gathering():
            documents.append((file.path, load_valid(file.path, "rules")))
    return documents
