"""Clearway: obstacle clearance criteria as rules.

The public interface is what this module exports. Everything beneath it may change.
"""

from __future__ import annotations

from importlib import import_module
from typing import TYPE_CHECKING, Any

from clearway.errors import InputError

if TYPE_CHECKING:
    from clearway.evaluation.entry import evaluate
    from clearway.evaluation.result import Result
    from clearway.evaluation.status import Status

__all__ = ["InputError", "Result", "Status", "evaluate"]
__version__ = "0.1.0"

# Loaded on first use, so that `clearway --help` need not wait for the geometry libraries.
_MODULE_OF = {"evaluate": "entry", "Result": "result", "Status": "status"}


def __getattr__(name: str) -> Any:
    if name not in _MODULE_OF:
        raise AttributeError(f"module 'clearway' has no attribute '{name}'")
    return getattr(import_module(f"clearway.evaluation.{_MODULE_OF[name]}"), name)
