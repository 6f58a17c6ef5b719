"""Listed obstacles, held as columns."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, fields
from typing import Any

import numpy as np
from numpy.typing import NDArray

from clearway.earth.geodesy import Floats

Texts = NDArray[np.object_]

# The first four are the ground itself. A "terrain" post comes from a terrain file; the others are listed.
KINDS = ("terrain", "contour", "spot-height", "approximate-spot-height", "vegetation", "structure")
GROUND_KINDS = KINDS[:4]
OPTIONAL_MEASURES = ("height", "horizontal_accuracy", "vertical_accuracy", "contour_interval")


@dataclass(frozen=True)
class ObstacleSet:
    """One row per obstacle, in metres and degrees. NaN is a measure that the file does not give.

    A line or an area is covered by small boxes: several rows with one id, each with its half size.
    """

    id: Texts
    description: Texts  # the type as the file words it, such as TOWER
    kind: NDArray[np.int8]  # an index into KINDS
    longitude: Floats
    latitude: Floats
    elevation: Floats  # of the top, above sea level
    height: Floats  # above the ground
    horizontal_accuracy: Floats
    vertical_accuracy: Floats
    contour_interval: Floats
    half_width: Floats  # degrees of longitude; zero for a point
    half_height: Floats  # degrees of latitude

    @classmethod
    def of(cls, id: Any, longitude: Any, latitude: Any, elevation: Any, **others: Any) -> ObstacleSet:
        """Build a set from sequences. Any other column may be left out, or be one value for all rows."""
        defaults = {"description": "", "kind": KINDS.index("structure"), "half_width": 0.0, "half_height": 0.0}
        given = {"id": id, "longitude": longitude, "latitude": latitude, "elevation": elevation}
        columns = dict.fromkeys(OPTIONAL_MEASURES, np.nan) | defaults | given | others
        types = {"id": object, "description": object, "kind": np.int8}
        arrays: dict[str, Any] = {
            name: np.broadcast_to(np.asarray(column, dtype=types.get(name, float)), len(id))
            for name, column in columns.items()
        }
        return cls(**arrays)

    @classmethod
    def joined(cls, sets: Sequence[ObstacleSet]) -> ObstacleSet:
        if not sets:
            return cls.of([], [], [], [])
        return cls(*(np.concatenate([getattr(one, column.name) for one in sets]) for column in fields(cls)))

    def __len__(self) -> int:
        return len(self.id)
