"""The text of a study that is being drafted."""

from __future__ import annotations

import json
import re
from collections.abc import Mapping
from typing import Any

_PLAIN = re.compile(r"-?\w([\w .()/+-]*[\w.)])?")


def written(value: Any) -> str:
    """A value on one line of YAML. Entries without a value are left out."""
    if isinstance(value, Mapping):
        entries = (f"{written(key)}: {written(held)}" for key, held in value.items() if held not in (None, []))
        return f"{{{', '.join(entries)}}}"
    if isinstance(value, list):
        return f"[{', '.join(map(written, value))}]"
    text = str(value).lower() if isinstance(value, bool) else str(value)
    if _PLAIN.fullmatch(text):
        return text
    escaped = json.dumps(text, ensure_ascii=False)
    return "".join(letter if letter.isprintable() else f"\\U{ord(letter):08x}" for letter in escaped)


def amount(number: float | None, unit: str) -> str | None:
    return None if number is None else f"{number:.10g} {unit}"


def east_or_west(variation: float | None) -> str | None:
    return None if variation is None else f"{abs(variation):g}{'W' if variation < 0 else 'E'}"


def block(key: str, value: Any, indent: str = "") -> list[str]:
    """A key with its value: a list or mapping of entries has one on each line."""
    head = f"{indent}{written(key)}:"
    if isinstance(value, list) and any(isinstance(item, Mapping) for item in value):
        return [head, *(f"{indent}  - {written(item)}" for item in value)]
    if isinstance(value, Mapping) and value and (not indent or "legs" in value):
        return [head, *(line for name, held in value.items() for line in block(name, held, indent + "  "))]
    return [] if value is None else [f"{head} {written(value)}"]
