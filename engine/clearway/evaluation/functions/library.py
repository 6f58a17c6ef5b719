"""The library that the modules beside this one fill."""

import shapely
from shapely.errors import GEOSException

from clearway.earth.geodesy import GeometryError
from clearway.earth.shapes import Shape
from clearway.language import interpolation, lists  # noqa: F401  (they register the core functions)
from clearway.language.functions import CORE
from clearway.study.value_types import VALUE_TYPES

_STEPS_PER_CONSTRUCTION = 20
_VERTICES_PER_STEP = 20

LIBRARY = CORE.extended(VALUE_TYPES, _STEPS_PER_CONSTRUCTION, (GeometryError, GEOSException))
LIBRARY.weigh = lambda made: (
    int(shapely.get_num_coordinates(made.geometry)) // _VERTICES_PER_STEP if isinstance(made, Shape) else 0
)
