"""The real data and source documents, which lie beside the checkout and are never committed."""

import os
from pathlib import Path

import pytest

SHARED = Path(os.environ.get("CLEARWAY_SHARED", Path(__file__).resolve().parents[3] / "shared"))


def shared(relative):
    """The path of a shared file, such as "data/terrain/norcal". Skips the test where it is absent."""
    path = SHARED / relative
    if not path.exists():
        pytest.skip(f"needs {relative} in the shared folder (set CLEARWAY_SHARED)")
    return path
