"""The files that a study names, and the records that come from them."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from clearway.errors import InputError
from clearway.study.scalars import single
from clearway.yaml_text import Mapping, Node

_HOW_TO_GET = {"terrain_file": "`clearway terrain fetch STUDY` downloads the terrain that a study needs into a folder."}


@dataclass
class LinkedFiles:
    folder: Path  # that relative paths start from
    read: dict[Path, None] = field(default_factory=dict)  # other than terrain and obstacles, for the provenance

    def place_of(self, node: Node) -> Path:
        if node.start and node.start.in_rules:
            raise InputError.at(node.location, "a rule file cannot name a file", "Write the value out.")
        return self.folder / single(node).strip().replace("\\", "/")

    def path(self, node: Node, owner: str = "") -> Path:
        """A file or folder that exists. `owner` is the type of the record that names it."""
        path = self.place_of(node)
        try:
            found = path.exists()
        except (OSError, ValueError):
            found = False
        if not found:
            raise InputError.at(node.location, f"there is no file or folder {path}", _HOW_TO_GET.get(owner))
        return path

    def to_read(self, node: Node) -> Path:
        path = self.path(node)
        self.read[path] = None
        return path


@dataclass(frozen=True)
class Entry:
    """One record of a list: what is still to be read, and the values that a file has already given."""

    node: Node
    known: dict[str, Any] = field(default_factory=dict)
    origin: str = ""  # the feature that its text was filled in from

    @contextmanager
    def blamed(self) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            if not self.origin:
                raise
            problems = (replace(each, message=f"{self.origin}: {each.message}") for each in error.problems)
            raise InputError(*problems) from None


def placed_at(node: Node, values: dict[str, Any]) -> Mapping:
    """Keys and values whose faults are reported at this place in the study."""
    mapping = Mapping(values)
    mapping.start = node.start
    return mapping
