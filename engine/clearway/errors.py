"""What the user is told when input cannot be used."""

from __future__ import annotations

import difflib
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from pathlib import Path

_LONGEST_QUOTE = 160


@dataclass(frozen=True)
class Location:
    """A place in a file. Lines and columns count from one."""

    file: Path
    line: int | None = None
    column: int | None = None
    source_line: str | None = None

    def __str__(self) -> str:
        return ":".join(str(part) for part in (self.file, self.line, self.column) if part is not None)


@dataclass(frozen=True)
class Problem:
    message: str
    location: Location | None = None
    hint: str | None = None
    paragraph: str | None = None

    def __str__(self) -> str:
        lines = [f"{self.location}: {self.message}" if self.location else self.message]
        if self.location and self.location.source_line and len(self.location.source_line) <= _LONGEST_QUOTE:
            lines.append(f"    {self.location.source_line}")
            if self.location.column:
                lines.append(" " * (3 + self.location.column) + "^")
        if self.paragraph:
            lines.append(f"    paragraph {self.paragraph}")
        if self.hint:
            lines.append(f"    {self.hint}")
        return "\n".join(lines)


class InputError(Exception):
    """A study, rule file or data file cannot be used. It holds every problem that was found."""

    def __init__(self, *problems: Problem) -> None:
        super().__init__(*problems)
        self.problems = tuple(dict.fromkeys(problems))

    @classmethod
    def at(cls, location: Location | None, message: str, hint: str | None = None) -> InputError:
        return cls(Problem(message, location, hint))

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


class Problems:
    """Gathers problems, so that one run reports them all."""

    def __init__(self) -> None:
        self.found: list[Problem] = []

    def add(self, location: Location | None, message: str, hint: str | None = None) -> None:
        self.found.append(Problem(message, location, hint))

    @contextmanager
    def gathering(self, paragraph: str | None = None) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            self.found.extend(replace(found, paragraph=found.paragraph or paragraph) for found in error.problems)

    def raise_any(self) -> None:
        if self.found:
            raise InputError(*self.found)


def did_you_mean(word: str, known: Iterable[str]) -> str | None:
    by_folded = {name.casefold(): name for name in known}
    closest = difflib.get_close_matches(word.casefold(), by_folded, n=1)
    return f"Did you mean '{by_folded[closest[0]]}'?" if closest else None
