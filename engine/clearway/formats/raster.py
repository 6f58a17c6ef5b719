"""Terrain that GDAL reads: GeoTIFF, DTED, USGS DEM and the other elevation grids."""

from __future__ import annotations

import math
import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import numpy as np
import rasterio
from rasterio.enums import ColorInterp, MaskFlags
from rasterio.errors import CRSError, RasterioError
from rasterio.io import DatasetReader

from clearway.earth.geodesy import Floats
from clearway.errors import InputError, Location
from clearway.formats.copernicus_cache import PRODUCT_NAME
from clearway.formats.height_scale import SEA_LEVEL, HeightScale, Note, Stated, metres_per_unit, shift_to_sea_level
from clearway.formats.raster_placement import Placement
from clearway.limits import MOST_BLOCK_POSTS, MOST_POSTS
from clearway.obstacles.grid import Grid, Heights

# Formats that hold their own heights. Those that can point at another data set, and so at a server, are left out.
_DRIVERS = (
    *("GTiff", "DTED", "USGSDEM", "AAIGrid", "AIG", "EHdr", "ENVI", "HFA", "GRASSASCIIGrid", "GSAG", "GSBG", "GS7BG"),
    *("SAGA", "BT", "XYZ", "netCDF", "GPKG", "JP2OpenJPEG", "PNG", "RST", "HF2", "SIGDEM", "ZMap", "JDEM", "SDTS"),
    *("ACE2", "RRASTER", "GXF", "NWT_GRD"),
)
# Set here, so that the user's environment cannot change how a file is read.
_GDAL_OPTIONS = {
    "CPL_VSIL_CURL_ALLOWED_FILENAME": "none",
    "DTED_VERIFY_CHECKSUM": "YES",
    "GDAL_DISABLE_READDIR_ON_OPEN": "FALSE",
    "GDAL_PAM_ENABLED": "YES",
    "GTIFF_IGNORE_READ_ERRORS": "NO",
    "GTIFF_POINT_GEO_IGNORE": "NO",
    "GTIFF_REPORT_COMPD_CS": "YES",
}
_UNIT_NAMES = {
    "m": ("m", "metre", "metres", "meter", "meters", "metro", "metros", "mètre", "mètres"),
    "ft": ("ft", "foot", "feet", "us survey foot", "us survey feet", "foot_us", "ftus", "us-ft", "international foot"),
}
_DTED_SEA_LEVELS = ("MSL", "E96", "E08")


class RasterGrid(Grid):
    def __init__(self, path: Path, stated: Stated, note: Note) -> None:
        self.path = path
        with _opened(path) as raster:
            if fault := _fault(path, raster):
                raise InputError.at(Location(path), fault)
            self.rows, self.columns = raster.shape
            wkt = raster.crs.to_wkt(version="WKT2_2019")
            self.placement = Placement(path, wkt, raster.transform[:6], self.rows, self.columns, note)
            self.is_geographic = self.placement.is_geographic
            self._scale = _height_scale(path, raster, self.placement, stated, note)
            self._is_masked = MaskFlags.per_dataset in raster.mask_flag_enums[0]
            self._void_values: set[float] = set()
            if raster.nodata is not None:
                self.take_as_void([raster.nodata], note)
            elif not self._is_masked and not PRODUCT_NAME.match(path.name):
                note("there is no nodata tag; marks such as -32767 and -9999 were read as voids, and 0 as ground")

    def take_as_void(self, values: Sequence[float], note: Note) -> None:
        self._void_values.update(values)
        if 0 in values:
            note("0 is the nodata value, so ground at exactly 0 was read as void")

    def locate(self, rows: Floats, columns: Floats) -> Floats:
        return self.placement.locate(rows, columns)

    def heights(self, rows: slice, columns: slice) -> Heights:
        window = rows.indices(self.rows)[:2], columns.indices(self.columns)[:2]
        # Opened for each read: a folder can hold more tiles than a process may keep open.
        with _opened(self.path) as raster:
            stored = raster.read(1, window=window)
            void = raster.read_masks(1, window=window) == 0 if self._is_masked else np.zeros(stored.shape, dtype=bool)
        with np.errstate(over="ignore"):
            for value in self._void_values:
                void |= stored == value
        return self._scale.metres(stored, void)


@contextmanager
def _opened(path: Path) -> Iterator[Any]:
    _check_mask_file(path)
    is_open = False
    try:
        with warnings.catch_warnings(), rasterio.Env(**_GDAL_OPTIONS):
            warnings.simplefilter("ignore", rasterio.errors.NotGeoreferencedWarning)
            with DatasetReader(path.absolute(), driver=list(_DRIVERS), OVERVIEW_LEVEL="NONE") as raster:
                is_open = True
                yield raster
    except (RasterioError, CRSError, UnicodeError) as error:
        cause = "Its heights cannot be read: the file is cut short or damaged."
        if not is_open:
            cause = "The file is damaged, or is not terrain in a format that Clearway reads."
        raise InputError.at(Location(path), cause) from error


def _check_mask_file(path: Path) -> None:
    """GDAL opens a mask file in any format, even one that names a server."""
    for mask in (path.with_name(path.name + suffix) for suffix in (".msk", ".MSK")):
        if mask.is_file():
            with mask.open("rb") as file:
                if file.read(4) not in (b"II*\0", b"MM\0*", b"II+\0", b"MM\0+"):
                    raise InputError.at(Location(mask), "A mask file must be a TIFF.")


def _fault(path: Path, raster: Any) -> str | None:
    bands = [band for band in raster.colorinterp if band != ColorInterp.alpha]
    if len(bands) != 1:
        return f"Terrain has one band of heights, and this file has {len(bands)}."
    if raster.dtypes[0] in ("uint8", "int8") or "complex" in raster.dtypes[0] or bands[0] == ColorInterp.palette:
        return f"Its values are {raster.dtypes[0]}: it is a picture or a mask, not heights."
    if raster.transform.is_identity or raster.transform.is_degenerate:
        return "The file does not say where it lies, or is cut short."
    if not raster.crs:
        return "The file has no coordinate system, in a tag or in a .prj file beside it."
    if math.prod(raster.shape) > MOST_POSTS or math.prod(raster.block_shapes[0]) > MOST_BLOCK_POSTS:
        return f"{raster.width:,} by {raster.height:,} posts is too large to read; cut it into tiles."
    # In these two formats, GDAL fills what a file lacks with zeros.
    if raster.driver == "netCDF":
        with path.open("rb") as file:
            if file.read(3) == b"CDF":
                return "Classic netCDF is not read, as a cut in it would pass unseen; save it as netCDF-4 or GeoTIFF."
    if raster.driver == "ENVI":
        header = int(raster.tags(ns="ENVI").get("header_offset", 0))
        if path.stat().st_size < header + raster.count * math.prod(raster.shape) * np.dtype(raster.dtypes[0]).itemsize:
            return "The file is cut short."
    return None


def _height_scale(path: Path, raster: Any, placement: Placement, stated: Stated, note: Note) -> HeightScale:
    scale, offset = raster.scales[0], raster.offsets[0]
    if placement.is_depth:
        raise InputError.at(Location(path), "The file holds depths, not heights.")
    if not (math.isfinite(scale) and math.isfinite(offset) and scale):
        raise InputError.at(Location(path), f"Its scale ({scale:g}) and offset ({offset:g}) cannot be applied.")
    if (scale, offset) != (1, 0):
        note(f"the tagged scale of {scale:g} and offset of {offset:g} were applied")
    units = {unit_named(path, name) for name in (raster.units[0], placement.height_unit)} - {None}
    if len(units) > 1:
        raise InputError.at(Location(path), "The file tags its heights both as feet and as metres.")
    unit, datum = next(iter(units), None), placement.vertical_datum
    if PRODUCT_NAME.fullmatch(path.stem):  # published in metres above the EGM2008 geoid, without tags that say so
        unit, datum = unit or "m", datum or SEA_LEVEL
    metres = metres_per_unit(path, stated, unit, note, placement.map_in_feet)
    if datum is None and (
        raster.driver == "USGSDEM" or raster.tags().get("DTED_VerticalDatum", "").strip() in _DTED_SEA_LEVELS
    ):
        datum = SEA_LEVEL
    return HeightScale(path, scale * metres, offset * metres + shift_to_sea_level(path, stated, datum, note))


def unit_named(path: Path, name: str | None) -> str | None:
    """The unit of a tag, as "m" or "ft"."""
    name = (name or "").strip().lower()
    if name in ("", "unknown", "unspecified", "none"):
        return None
    for unit, names in _UNIT_NAMES.items():
        if name in names:
            return unit
    raise InputError.at(Location(path), f"Its heights are tagged as '{name}', which is neither metres nor feet.")
