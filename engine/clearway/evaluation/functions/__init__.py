"""The functions that rules may call, beyond the language's own. Each module is one topic of the reference."""

from clearway.evaluation.functions import areas, drawings, places, searches, terrain_statistics  # noqa: F401
from clearway.evaluation.functions.library import LIBRARY

__all__ = ["LIBRARY"]
