"""Rule files as they are written, for what can be told of them even when they do not compile."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from typing import Any, cast

from clearway import yaml_text
from clearway.errors import InputError
from clearway.rulesets.editions import Edition
from clearway.yaml_text import Mapping, Text, listed


def documents_of(edition: Edition, kind: str | None = None) -> list[Mapping]:
    """Its own files; with a kind, that kind's and the general ones. Compiling reports those that are not YAML."""
    documents = []
    with suppress(InputError):
        for file in edition.files:
            with suppress(InputError):
                if kind is None or not file.kinds or kind in file.kinds:
                    documents.append(yaml_text.parse(file.text, file.path))
    return [document for document in documents if isinstance(document, Mapping)]


def entries_in(document: Mapping, *sections: str) -> Iterator[tuple[Text, Mapping]]:
    for section in sections or ("rules", "checks"):
        if isinstance(entries := document.get(section), Mapping):
            yield from ((cast(Text, name), each) for name, each in entries.items() if isinstance(each, Mapping))


def cases_in(entry: Mapping) -> list[Mapping]:
    return [case for case in listed(entry.get("cases")) if isinstance(case, Mapping)]


def cites_in(document: Mapping) -> Iterator[Text]:
    parts: list[Any] = [document]
    for _, entry in entries_in(document):
        parts += [entry, *cases_in(entry)]
    yield from (part["cite"] for part in parts if isinstance(part.get("cite"), Text))
