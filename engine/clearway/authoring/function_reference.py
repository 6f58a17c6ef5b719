"""Writes the function reference from the functions' own declarations. `make docs` runs it."""

from __future__ import annotations

import sys
from collections.abc import Iterable, Iterator
from pathlib import Path

from clearway.evaluation.functions import LIBRARY
from clearway.language.calls import SPECIAL_FORMS
from clearway.language.types import Thing

_INTRODUCTION = """\
# Functions

<!-- Written by `make docs`. To change an entry, change the function's docstring. -->

What [rules](language.md) can call. A unit stands for any quantity of its kind, so `NM` takes feet too. `?` marks a
value that may be left out, and `...` any number of values, or one list of them. Values may be given by name.
"""


def function_reference() -> str:
    return "\n".join([_INTRODUCTION, *_sections()])


def _sections() -> Iterator[str]:
    topics = {function.topic for function in LIBRARY.functions.values()}
    for topic in sorted(topics, key=lambda topic: (not topic.startswith("clearway.language"), topic)):
        title = (sys.modules[topic].__doc__ or topic).splitlines()[0].rstrip(".")
        yield _section(title, ((f.signature, f.says) for f in LIBRARY.functions.values() if f.topic == topic))
    yield _section("Units and absences", ((signature, says) for signature, says, _ in SPECIAL_FORMS.values()))
    yield _section(
        "Types", ((name, _described(type)) for name, type in LIBRARY.types.items() if isinstance(type, Thing))
    )


def _section(title: str, entries: Iterable[tuple[str, str]]) -> str:
    return f"## {title}\n\n" + "".join(f"- `{name}`" + (f"\n  {says}\n" if says else "\n") for name, says in entries)


def _described(thing: Thing) -> str:
    members = "; ".join(f"`.{name}`, {type}" for name, (type, _) in thing.members.items())
    others = " or ".join(map(str, thing.stands_for))
    return " ".join(filter(None, [members and f"It has {members}.", others and f"It can stand for {others}."]))


if __name__ == "__main__":
    Path(sys.argv[1]).write_text(function_reference(), encoding="utf-8", newline="\n")
