"""Finds the studies that arguments name, and gives each a folder for its report."""

from __future__ import annotations

import re
from collections import Counter
from itertools import chain, count
from pathlib import Path

from clearway.errors import InputError, Location
from clearway.text_files import read_text

_KIND_LINE = re.compile(r"""(^|[{,]\s*)["']?kind["']?\s*:""", re.MULTILINE)
_RULESET = "ruleset.yaml"


def find_studies(arguments: list[Path]) -> tuple[list[Path], list[Path]]:
    """The studies, each once, and the other YAML files that were passed over in folders."""
    studies: dict[Path, Path] = {}
    others: list[Path] = []
    for argument in arguments:
        found = [argument]
        if argument.is_dir():
            files = sorted(path for path in argument.rglob("*") if _is_candidate(path, argument))
            found = [path for path in files if _may_be_a_study(path)]
            others += [path for path in files if path not in found]
            if not found:
                raise InputError.at(Location(argument), "the folder holds no study")
        studies |= {path.resolve(): path for path in found if path.resolve() not in studies}
    return list(studies.values()), others


def _is_candidate(path: Path, top: Path) -> bool:
    inner = path.relative_to(top)
    if path.suffix.lower() not in (".yaml", ".yml") or any(part.startswith(".") for part in inner.parts):
        return False
    return path.is_file() and not any((top / folder / _RULESET).is_file() for folder in inner.parents[:-1])


def _may_be_a_study(path: Path) -> bool:
    """One that cannot be read counts, so that its fault is reported."""
    try:
        text = read_text(path)
    except InputError:
        return True
    return not text.strip() or bool(_KIND_LINE.search(text)) or "format:" in text


def folder_names(studies: list[Path]) -> list[str]:
    """Each is named after its study's file, with the folder of that file where two share a name."""
    stems = Counter(study.stem.casefold() for study in studies)
    names: dict[str, str] = {}
    for study in studies:
        name = study.stem if stems[study.stem.casefold()] == 1 else f"{study.resolve().parent.name}-{study.stem}"
        name = name.strip(".") or "study"
        choices = chain([name], (f"{name}-{number}" for number in count(2)))
        name = next(choice for choice in choices if choice.casefold() not in names)
        names[name.casefold()] = name
    return list(names.values())
