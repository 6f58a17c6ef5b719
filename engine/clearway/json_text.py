"""Results as JSON text."""

from __future__ import annotations

import json

RESULT_LEVELS = 4  # each value and each check of a subject gets a line

_on_one_line = json.JSONEncoder(allow_nan=False).encode


def json_text(value: object, levels: int, margin: str = "") -> str:
    """Indented for so many levels. What is deeper stays on one line, which suits grep and diff and is much quicker."""
    if not (levels and value and isinstance(value, dict | list)):
        return _on_one_line(value)
    inner = margin + "  "
    if isinstance(value, list):
        brackets, lines = "[]", [json_text(item, levels - 1, inner) for item in value]
    else:
        brackets = "{}"
        lines = [f"{_on_one_line(str(key))}: {json_text(item, levels - 1, inner)}" for key, item in value.items()]
    return f"{brackets[0]}\n{inner}" + f",\n{inner}".join(lines) + f"\n{margin}{brackets[1]}"
