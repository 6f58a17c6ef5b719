"""Where the cells of a raster lie in WGS-84, and what its coordinate system says about heights."""

from __future__ import annotations

import warnings
from collections.abc import Sequence
from functools import lru_cache
from pathlib import Path

import numpy as np
from pyproj import CRS, Transformer
from pyproj.exceptions import ProjError
from pyproj.network import set_network_enabled  # type: ignore[attr-defined]
from pyproj.transformer import AreaOfInterest, TransformerGroup

from clearway.earth.geodesy import Floats, signed_angle
from clearway.errors import InputError, Location
from clearway.formats.height_scale import ELLIPSOID, SEA_LEVEL, Note

_WGS84 = "EPSG:4326"
_SAME_DEGREES = 1e-9
_EARTH_CENTRED = ("northamericandatum1983", "nad83", "terrestrialreference", "basedongrs", "basedonwgs84")


class Placement:
    """Turns rows and columns into longitudes and latitudes, by one smooth transformation for the whole raster."""

    def __init__(self, path: Path, wkt: str, affine: Sequence[float], rows: int, columns: int, note: Note) -> None:
        self._affine = affine
        self._transformer: Transformer | None = None
        self._longitude = 0.0
        # The outline, clockwise from the first corner.
        down, across = np.array([[0, 0, 0, 1, 2, 2, 2, 1, 0], [0, 1, 2, 2, 2, 1, 0, 0, 0]]) / 2
        outline = np.column_stack(self._on_map(down * rows, across * columns))
        try:
            self.crs = _crs(wkt)
            if not _is_wgs84_degrees(wkt):
                self._choose_transformer(path, outline, note)
        except ProjError as error:
            raise InputError.at(Location(path), "Its coordinate system cannot be related to WGS-84.") from error
        placed = self.locate(down * rows, across * columns)
        # Half a cell may reach past a pole or the 180° meridian.
        if not (np.abs(placed) <= (361, 91)).all():
            raise InputError.at(Location(path), f"Its coordinates do not fit its coordinate system, {self.crs.name}.")
        _, skew_x, _, skew_y, step_y, _ = affine
        self.is_geographic = self._transformer is None and skew_x == skew_y == 0 and affine[0] > 0 > step_y

    def locate(self, rows: Floats, columns: Floats) -> Floats:
        x, y = self._on_map(rows, columns)
        if self._transformer is None:
            return np.column_stack([x, y])
        longitudes, latitudes = self._transformer.transform(x, y)
        return np.column_stack([self._longitude + signed_angle(longitudes - self._longitude), latitudes])

    @property
    def map_in_feet(self) -> bool:
        return "foot" in self.crs.axis_info[0].unit_name.lower()

    @property
    def height_unit(self) -> str | None:
        return self.crs.axis_info[2].unit_name if len(self.crs.axis_info) > 2 else None

    @property
    def is_depth(self) -> bool:
        return len(self.crs.axis_info) > 2 and self.crs.axis_info[2].direction == "down"

    @property
    def vertical_datum(self) -> str | None:
        if len(self.crs.axis_info) < 3:
            return None
        if not self.crs.is_compound:
            return ELLIPSOID
        vertical = self.crs.sub_crs_list[-1]
        name = f"{vertical.name} {vertical.datum.name if vertical.datum else ''}".lower()
        if "ellips" in name:
            return ELLIPSOID
        return None if "unknown" in name else SEA_LEVEL

    def _on_map(self, rows: Floats, columns: Floats) -> tuple[Floats, Floats]:
        a, b, c, d, e, f = self._affine
        return a * columns + b * rows + c, d * columns + e * rows + f

    def _choose_transformer(self, path: Path, outline: Floats, note: Note) -> None:
        set_network_enabled(False)
        flat = self.crs.to_2d()
        rough = np.column_stack(_rough_transformer(flat).transform(*outline.T))
        if not (np.abs(rough) <= (361, 91)).all():
            raise InputError.at(Location(path), f"Its coordinates do not fit its coordinate system, {flat.name}.")
        longitudes = np.unwrap(rough[:, 0], period=360)
        if abs(longitudes[-1] - longitudes[0]) > 180:
            raise InputError.at(Location(path), "A projected raster that holds a pole cannot be used.")
        self._longitude = float(longitudes.min() + longitudes.max()) / 2
        west, latitude = signed_angle(self._longitude), float(rough[:, 1].mean())
        transformer = _best_transformer(flat, round(west, 1), round(latitude, 1))
        if transformer is None:
            raise InputError.at(
                Location(path),
                f"No shift is known here from its datum ({flat.datum.name if flat.datum else flat.name}) to WGS-84.",
                "Tag the file with the EPSG code of its coordinate system.",
            )
        datum = flat.geodetic_crs.name if flat.geodetic_crs else flat.name
        if transformer.accuracy < 0:
            note(f"positions were converted to WGS-84 from a datum ({datum}) whose accuracy is not known")
        elif transformer.accuracy > 0:
            note(f"positions were converted from {datum} to WGS-84, to within {transformer.accuracy:g} m")
        moved = np.column_stack(transformer.transform(*outline.T)) - outline
        if not (flat.is_geographic and np.abs(signed_angle(moved)).max() < _SAME_DEGREES):
            self._transformer = transformer


@lru_cache(maxsize=64)
def _crs(wkt: str) -> CRS:
    return CRS.from_wkt(wkt)


@lru_cache(maxsize=64)
def _is_wgs84_degrees(wkt: str) -> bool:
    return _crs(wkt).to_2d().equals(_WGS84, ignore_axis_order=True)


@lru_cache(maxsize=64)
def _rough_transformer(crs: CRS) -> Transformer:
    return Transformer.from_crs(crs, _WGS84, always_xy=True)


@lru_cache(maxsize=256)
def _best_transformer(crs: CRS, longitude: float, latitude: float) -> Transformer | None:
    """The most accurate one that works offline. A "ballpark" one ignores the datum, and can be 200 m out."""
    place = AreaOfInterest(longitude, latitude, longitude, latitude)
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # that a better one needs a grid file
        group = TransformerGroup(crs, _WGS84, always_xy=True, area_of_interest=place, allow_ballpark=False)
    if not group.transformers and _is_earth_centred(crs):
        return _rough_transformer(crs)
    return min(group.transformers, key=lambda one: one.accuracy if one.accuracy >= 0 else np.inf, default=None)


def _is_earth_centred(crs: CRS) -> bool:
    """Whether it is a modern datum outside its listed area, or just the ellipsoid of one. These lie close to WGS-84."""
    name = crs.datum.name.lower().replace(" ", "").replace("_", "") if crs.datum else ""
    return any(known in name for known in _EARTH_CENTRED)
