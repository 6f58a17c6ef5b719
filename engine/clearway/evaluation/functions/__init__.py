"""The functions that rules may call, beyond the language's own. Each module is one topic of the reference."""

from clearway.evaluation.functions import (  # noqa: F401
    areas,
    corridors,
    drawings,
    loci,
    measures,
    places,
    searches,
    sightlines,
    spirals,
    terrain_statistics,
    tracks,
)
from clearway.evaluation.functions.library import LIBRARY

__all__ = ["LIBRARY"]
