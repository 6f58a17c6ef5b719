"""Reads YAML as text that remembers where it stood.

Nothing is typed here, so `4.10` is not 4.1, `NO` is not false and `010` is not eight.
"""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple, TypeAlias

import yaml

from clearway.errors import InputError, Location, Problems
from clearway.limits import DEEPEST_YAML, MOST_RULE_FILE_VALUES, MOST_VALUES
from clearway.text_files import read_text

_NO_BREAK_SPACE_AFTER_KEY = re.compile(r"^([ -]*\w+:)\u00a0", re.MULTILINE)  # as text copied from a web page has
_CAPITAL_TRUTHS = ("True", "TRUE", "False", "FALSE")
_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


class _Start(NamedTuple):
    file: Path
    lines: Sequence[str]
    line: int
    column: int
    in_rules: bool = False  # text from a rule file, which may not name a file

    def location(self, line: int | None = None, column: int | None = None) -> Location:
        line, column = (self.line, self.column) if line is None or column is None else (line, column)
        return Location(self.file, line + 1, column + 1, self.lines[line] if line < len(self.lines) else None)


class _Placed:
    start: _Start | None = None

    @property
    def location(self) -> Location | None:
        return self.start.location() if self.start else None


class Text(_Placed, str):
    """A scalar."""

    style: str = ""

    def location_of(self, offset: int) -> Location | None:
        """Where one character stands in the file, however the scalar was quoted or folded."""
        start = self.start
        if start is None:
            return None
        line, column = (
            (start.line + 1, 0) if self.style in (">", "|") else (start.line, start.column + bool(self.style))
        )
        found = start.location()
        for wanted in "".join(self[: offset + 1].split()):
            while line < len(start.lines) and (column := start.lines[line].find(wanted, column)) < 0:
                line, column = line + 1, 0
            if line == len(start.lines):
                return start.location()
            found, column = start.location(line, column), column + 1
        return found

    def part(self, text: str) -> Text:
        """Other text that is reported at the same place."""
        part = Text(text)
        part.start, part.style = self.start, self.style
        return part


class Mapping(_Placed, dict[str, Any]):
    def key(self, name: str) -> Text:
        """The key itself, which knows its line."""
        return next(key for key in self if key == name and isinstance(key, Text))


class Items(_Placed, list[Any]):
    pass


Node: TypeAlias = Text | Mapping | Items


def load(path: Path, is_rules: bool = False) -> Node:
    return parse(read_text(path), path, is_rules)


def parse(text: str, path: Path, is_rules: bool = False) -> Node:
    text = _NO_BREAK_SPACE_AFTER_KEY.sub(r"\1 ", text)
    builder = _Builder(path, text.split("\n"), is_rules)
    try:
        for event in yaml.parse(text, _LOADER):
            builder.take(event)
    except yaml.MarkedYAMLError as error:
        raise _explained(error, builder) from None
    except yaml.YAMLError as error:
        raise InputError.at(Location(path), f"this is not YAML text: {str(error).splitlines()[0]}") from None
    builder.problems.raise_any()
    if builder.root is None or builder.root == "":
        raise InputError.at(Location(path, 1), "the file is empty")
    return builder.root


def listed(node: Any) -> list[Any]:
    """The items of a list, for which one item alone may be written."""
    return [] if node is None else list(node) if isinstance(node, list) else [node]


def _explained(error: yaml.MarkedYAMLError, builder: _Builder) -> InputError:
    problem, context = error.problem or "", error.context or ""
    # An unclosed bracket or quote is noticed lines after the mistake.
    unclosed = "flow" in context or "quoted" in context or "simple key" in context
    mark = error.context_mark if unclosed and error.context_mark else error.problem_mark
    location = builder.start(mark).location()
    hint = None
    if "\t" in (location.source_line or ""):
        hint = "Indent with spaces, not tabs."
    elif "mapping values" in problem:
        hint = "Check the indentation, and put quotes round text that holds a colon and a space."
    elif "expected key" in problem or "block end" in problem:
        hint = "Check the indentation. Text that starts with a quote or a bracket must be quoted as a whole."
    return InputError.at(location, f"this is not valid YAML: {problem} {context}".rstrip(), hint)


@dataclass
class _Open:
    node: Mapping | Items
    anchor: str | None
    values_before: int
    key: Text | None = None


class _Builder:
    def __init__(self, path: Path, lines: Sequence[str], is_rules: bool) -> None:
        self.path, self.lines, self._is_rules = path, lines, is_rules
        self._most_values = MOST_RULE_FILE_VALUES if is_rules else MOST_VALUES
        self.problems = Problems()
        self.root: Node | None = None
        self._open: list[_Open] = []
        self._anchors: dict[str, tuple[Node, int]] = {}
        self._values = 0

    def start(self, mark: Any) -> _Start:
        return _Start(self.path, self.lines, mark.line if mark else 0, mark.column if mark else 0, self._is_rules)

    def take(self, event: yaml.Event) -> None:
        start = self.start(event.start_mark)
        if getattr(event, "tag", None):
            raise InputError.at(
                start.location(), "YAML tags are not supported", "Remove the word that starts with '!'."
            )
        if isinstance(event, yaml.ScalarEvent):
            is_truth = self._is_rules and not event.style and event.value in _CAPITAL_TRUTHS
            text = Text(event.value.lower() if is_truth else event.value)
            text.start, text.style = start, event.style or ""
            self._values += 1
            self._close(text, event.anchor, 1)
        elif isinstance(event, yaml.CollectionStartEvent):
            if len(self._open) == DEEPEST_YAML:
                raise InputError.at(start.location(), f"this is nested more than {DEEPEST_YAML} deep")
            node = Mapping() if isinstance(event, yaml.MappingStartEvent) else Items()
            node.start = start
            self._open.append(_Open(node, event.anchor, self._values))
            self._values += 1
        elif isinstance(event, yaml.CollectionEndEvent):
            done = self._open.pop()
            self._close(done.node, done.anchor, self._values - done.values_before)
        elif isinstance(event, yaml.AliasEvent):
            if event.anchor not in self._anchors:
                raise InputError.at(start.location(), f"*{event.anchor} refers to no earlier &{event.anchor}")
            repeated, size = self._anchors[event.anchor]
            self._values += size
            self._close(repeated, None, size)
        if self._values > self._most_values:
            raise InputError.at(
                start.location(), f"the file holds more than {self._most_values:,} values, counting aliases"
            )

    def _close(self, node: Node, anchor: str | None, size: int) -> None:
        if anchor:
            self._anchors[anchor] = node, size
        if not self._open:
            if self.root is None:
                self.root = node
            elif node != "":
                raise InputError.at(node.location, "a second YAML document starts here; a file holds one")
            return
        parent = self._open[-1]
        if isinstance(parent.node, Items):
            parent.node.append(node)
        elif parent.key is not None:
            parent.node[parent.key], parent.key = node, None
        elif isinstance(node, Text):
            if node in parent.node:
                first = parent.node.key(node).location
                self.problems.add(
                    node.location, f"'{node}' is repeated; it is first given on line {first and first.line}"
                )
            parent.key = node
        else:
            raise InputError.at(
                node.location, "a key must be plain text", "Put quotes round text that starts with '{'."
            )
