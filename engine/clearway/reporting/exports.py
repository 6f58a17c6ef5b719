"""The files of a report that are meant for other tools."""

from __future__ import annotations

import json

from clearway.evaluation.result import Result


def export_files(result: Result) -> dict[str, bytes]:
    """The content of each file, by its name. The same result gives the same bytes."""
    return {"result.json": (json.dumps(result.to_json(), indent=2, allow_nan=False) + "\n").encode()}
