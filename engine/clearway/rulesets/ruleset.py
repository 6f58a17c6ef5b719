"""A ruleset, compiled for one kind of study at a time."""

from __future__ import annotations

import hashlib
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from clearway.errors import Problems, did_you_mean
from clearway.language.borrowing import borrow
from clearway.language.functions import Library
from clearway.language.program import Program
from clearway.language.types import RecordType, Type
from clearway.memo import Memo
from clearway.rulesets.declarations import declared_types, record_named
from clearway.rulesets.editions import COMMON, Edition, RuleFile
from clearway.rulesets.inheritance import Modules
from clearway.rulesets.map_roles import check_map_roles
from clearway.rulesets.validation import load_valid
from clearway.yaml_text import Mapping, listed


@dataclass(frozen=True)
class Criteria:
    """A ruleset's rules for one kind of study. With no kind, its general formulas."""

    edition: Edition
    kind: str | None
    program: Program
    root: RecordType | None  # the record that a study file fills
    digest: str  # of the rules, whatever their line endings or folder
    fallback: Edition | None = None


Layers = list[tuple[Edition, list[tuple[Path, Mapping]]]]


def compile_criteria(
    edition: Edition, kind: str | None, library: Library, fallback: Edition | None = None, on_demand: bool = False
) -> Criteria:
    """Raises InputError with every mistake that can be found without a study.

    A fallback's rules apply too, wherever the edition has none in their place. With `on_demand`, rules that an
    earlier run found sound are compiled only when an evaluation needs them.
    """
    problems = Problems()
    digest = hashlib.sha256()
    editions = [fallback, edition] if fallback and fallback.id != edition.id else [edition]
    lineages = [_layers(each, kind, digest.update, problems) for each in editions]
    # A file that cannot be read would make every name in it look misspelt elsewhere.
    problems.raise_any()

    # A ruleset and its fallback may share an ancestor, whose inputs are declared once.
    by_file = {path.resolve(): each for layers in lineages for _, files in layers for path, each in files}
    documents = list(by_file.values())
    types = declared_types(documents, library.types, problems)
    root = _root(documents, kind, types, problems)
    problems.raise_any()

    programs = []
    for each, layers in zip(editions, lineages, strict=True):
        modules = Modules(problems)
        # Common rules build on a nation's, so without those only the inputs are declared.
        for layer, files in layers if kind is None or kind in each.kinds() else ():
            modules.add_edition(layer, files)
        definitions = modules.finish(each.lineage())
        with problems.gathering():
            key = f"{digest.hexdigest()} {kind} {each.id}"
            known = _found_sound().get(key) if on_demand else None
            programs.append(Program(definitions, types, library, modules.unreadable, known))
            check_map_roles(programs[-1], problems)
            if on_demand and not known and not problems.found:
                _found_sound().put(key, programs[-1].signatures())
    problems.raise_any()
    program = programs.pop()
    if programs:
        borrow(program, programs[0], COMMON)
    return Criteria(edition, kind, program, root, f"sha256:{digest.hexdigest()}", fallback if editions[1:] else None)


@cache
def _found_sound() -> Memo:
    engine = Path(__file__).parents[1]
    deciding = ("language", "rulesets", "study", "evaluation/functions")
    return Memo("sound", sorted(path for folder in deciding for path in (engine / folder).glob("*.py")), most=40)


def _layers(edition: Edition, kind: str | None, digest: Callable[[bytes], None], problems: Problems) -> Layers:
    layers: Layers = []
    _require_declared_kinds(edition, problems)
    for layer, files in edition.files_for(kind):
        digest(repr(dict(layer.manifest)).encode())
        for file in files:
            digest(repr((file.path.relative_to(layer.folder).as_posix(), file.text)).encode())
        layers.append((layer, _documents(files, problems)))
    return layers


def _require_declared_kinds(edition: Edition, problems: Problems) -> None:
    """A file whose `study` is misspelt would otherwise be passed over in silence."""
    own = [file for layer in edition.lineage() if not layer.is_shipped for file in layer.files]
    every = [file for layer in edition.lineage() for file in layer.files] if own else []
    declared = sorted({kind for file in every if file.declares_root for kind in file.kinds})
    for file in own:
        if set(file.kinds) - set(declared):
            with problems.gathering():
                for kind in listed(load_valid(file.path, "rules").get("study")):
                    if kind not in declared:
                        hint = did_you_mean(kind, declared) or "A new kind needs a 'root' line and its 'records'."
                        problems.add(kind.location, f"no file declares the kind of study '{kind}'", hint)


def _root(documents: list[Mapping], kind: str | None, types: dict[str, Type], problems: Problems) -> RecordType | None:
    root = None
    for document in documents:
        if "root" in document:
            with problems.gathering():
                root = record_named(document["root"], types)
    if kind and not any("root" in document for document in documents):
        named = next(document["study"] for document in documents if "study" in document)
        hint = "A new kind needs a 'root' line and its 'records'. Is the name misspelt?"
        problems.add(named.location, f"no file declares the kind of study '{kind}'", hint)
    return root


def _documents(files: list[RuleFile], problems: Problems) -> list[tuple[Path, Mapping]]:
    documents = []
    for file in files:
        with problems.gathering():
            documents.append((file.path, load_valid(file.path, "rules")))
    return documents
