"""The library that the modules beside this one fill."""

from shapely.errors import GEOSException

from clearway.earth.geodesy import GeometryError
from clearway.language import interpolation, lists  # noqa: F401  (they register the core functions)
from clearway.language.functions import CORE
from clearway.study.value_types import VALUE_TYPES

_STEPS_PER_CONSTRUCTION = 20

LIBRARY = CORE.extended(VALUE_TYPES, _STEPS_PER_CONSTRUCTION, (GeometryError, GEOSException))
