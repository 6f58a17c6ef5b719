"""Finds a ruleset, and what it extends."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from functools import cached_property
from pathlib import Path

from clearway import shipped, yaml_text
from clearway.errors import InputError, Location, did_you_mean
from clearway.rulesets.validation import load_valid
from clearway.text_files import read_text
from clearway.yaml_text import Mapping, listed

MANIFEST = "ruleset.yaml"
COMMON = "common"
# Folders of a ruleset that hold something other than rules.
_OTHER_FOLDERS = ("paragraphs", "studies", "templates")
_ROOT_KEY = re.compile(r"\broot\W? *:")
_PLAIN_STUDY_LINE = re.compile(r"^study: *(?:([\w-]+)|\[([\w, -]+)\]) *$", re.MULTILINE)


@dataclass(frozen=True)
class RuleFile:
    path: Path
    text: str

    @cached_property
    def kinds(self) -> tuple[str, ...]:
        """The kinds of study that it belongs to; none means all. Most files need not be parsed to tell."""
        if plain := _PLAIN_STUDY_LINE.search(self.text):
            return tuple((plain[1] or plain[2]).replace(",", " ").split())
        document = yaml_text.parse(self.text, self.path, is_rules=True)
        named = listed(document.get("study")) if isinstance(document, Mapping) else []
        return tuple(str(kind) for kind in named if isinstance(kind, str))

    @property
    def declares_root(self) -> bool:
        return bool(_ROOT_KEY.search(self.text))


@dataclass(frozen=True, eq=False)
class Edition:
    """One folder of rules."""

    folder: Path
    manifest: Mapping
    parent: Edition | None

    @property
    def id(self) -> str:
        return str(self.manifest["id"])

    @property
    def is_shipped(self) -> bool:
        return self.folder.parent == shipped.CRITERIA

    @cached_property
    def files(self) -> list[RuleFile]:
        found = []
        for path in sorted(self.folder.rglob("*"), key=lambda path: path.as_posix()):
            parts = path.relative_to(self.folder).parts
            is_hidden = any(part.startswith(".") for part in parts)
            if (
                path.suffix.lower() in (".yaml", ".yml")
                and parts[0] not in (MANIFEST, *_OTHER_FOLDERS)
                and not is_hidden
            ):
                if not (self.is_shipped or path.resolve().is_relative_to(self.folder.resolve())):
                    raise InputError.at(Location(path), "a rule file cannot be a link to a file outside its ruleset")
                found.append(RuleFile(path, read_text(path)))
        return found

    def lineage(self) -> list[Edition]:
        """The common rules first, and this edition last."""
        return [*(self.parent.lineage() if self.parent else ()), self]

    def inherits(self, kind: str | None) -> bool:
        return kind is None or "inherits" not in self.manifest or kind in listed(self.manifest["inherits"])

    def files_for(self, kind: str | None) -> Iterator[tuple[Edition, list[RuleFile]]]:
        """Each edition of the lineage with its files for this kind of study."""
        lineage = self.lineage()
        for place, edition in enumerate(lineage):
            handed_down = edition.id == COMMON or all(heir.inherits(kind) for heir in lineage[place + 1 :])
            yield edition, [file for file in edition.files if not file.kinds or (handed_down and kind in file.kinds)]

    def kinds(self) -> list[str]:
        """The kinds of study for which it has criteria."""
        if self.parent is None:
            return []
        inherited = [kind for kind in self.parent.kinds() if self.inherits(kind)]
        return list(dict.fromkeys([*inherited, *(kind for file in self.files for kind in file.kinds)]))


def common_edition() -> Edition:
    return Edition(shipped.CRITERIA / COMMON, Mapping(id=COMMON), None)


def shipped_folders() -> dict[str, Path]:
    return {path.parent.name: path.parent for path in sorted(shipped.CRITERIA.glob(f"*/{MANIFEST}"))}


def find_edition(name: str | Path, relative_to: Path = Path(), heirs: tuple[Path, ...] = ()) -> Edition:
    """By id, by short name, or by folder. Raises InputError, at the name's line if it came from a file."""
    location: Location | None = getattr(name, "location", None)
    folder = _folder(name, relative_to, location)
    if folder.resolve() in heirs:
        raise InputError.at(location, f"'{name}' extends itself")
    manifest = load_valid(folder / MANIFEST, "ruleset")
    try:
        date.fromisoformat(manifest["effective"])
    except ValueError:
        raise InputError.at(manifest["effective"].location, "'effective' must be a date, written YYYY-MM-DD") from None
    if "extends" in manifest:
        parent = find_edition(manifest["extends"], folder, (*heirs, folder.resolve()))
    else:
        parent = common_edition()
    if any(edition.id == manifest["id"] for edition in parent.lineage()):
        raise InputError.at(manifest["id"].location, f"the id '{manifest['id']}' is that of a ruleset that it extends")
    return Edition(folder, manifest, parent)


def _folder(name: str | Path, relative_to: Path, location: Location | None) -> Path:
    folders = shipped_folders()
    if isinstance(name, str):
        if name in folders:
            return folders[name]
        manifests = [load_valid(folder / MANIFEST, "ruleset") for folder in folders.values()]
        newest_last = sorted((m for m in manifests if "short_name" in m), key=lambda manifest: manifest["effective"])
        folders |= {manifest["short_name"]: folders[manifest["id"]] for manifest in newest_last}
        if name in folders:
            return folders[name]
    path = relative_to / name
    if (path / MANIFEST).is_file() or (path.name == MANIFEST and path.is_file()):
        return path.parent if path.name == MANIFEST else path
    if path.is_dir():
        raise InputError.at(location or Location(path), f"the folder {path} has no {MANIFEST}")
    hint = did_you_mean(str(name), folders) or f"Give a folder, or one of: {', '.join(folders)}."
    raise InputError.at(location, f"there is no ruleset '{name}'", hint)
