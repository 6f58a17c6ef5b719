"""GDAL virtual mosaics, read as lists of local files.

GDAL is never given the VRT itself: it would resample the tiles, let the last one hide a higher post, read the gaps
between them as 0, and follow an address to a server.
"""

from __future__ import annotations

import os
from collections.abc import Callable, Sequence
from dataclasses import replace
from pathlib import Path
from xml.etree.ElementTree import Element

import numpy as np
from rasterio.crs import CRS

from clearway import limits
from clearway.earth.geodesy import Floats, signed_angle
from clearway.formats.archives import DataFile
from clearway.formats.height_scale import Note, Stated
from clearway.formats.raster import RasterGrid, unit_named
from clearway.formats.raster_placement import Placement
from clearway.formats.xml_tree import XmlTree, text_of
from clearway.obstacles.grid import Grid
from clearway.text_files import read_bytes

OpenFile = Callable[[Path, Stated], Sequence[Grid]]

_SOURCES = ("SimpleSource", "ComplexSource", "AveragedSource")
_PLAIN_PARTS = ("SourceFilename", "SourceBand", "SourceProperties", "SrcRect", "DstRect", "NODATA", "UseMaskBand")
_NEUTRAL = {"Scale": 1.0, "Offset": 0.0, "ScaleRatio": 1.0, "ScaleOffset": 0.0, "SourceBand": 1.0}
_CONVERT = "Convert it with gdal_translate, or list its files in the study."


def open_vrt(path: Path, stated: Stated, note: Note, open_file: OpenFile) -> Sequence[Grid]:
    tree = XmlTree(DataFile(path, read_bytes(path, limits.LARGEST_DATA_FILE)))
    try:
        band = _plain_band(tree)
        placement = _placement(tree)
        stated = _with_tags(tree, band, placement, stated)
        grids: list[Grid] = []
        for source in (child for child in band if child.tag in _SOURCES):
            voids = [float(text) for text in (text_of(source, "NODATA"), text_of(band, "NoDataValue")) if text]
            for grid in open_file(_local_file(tree, source), stated):
                _check_place(tree, source, placement, grid)
                if isinstance(grid, RasterGrid):
                    grid.take_as_void(voids, note)
                grids.append(grid)
    except (ValueError, KeyError, OverflowError) as error:
        raise tree.error(
            tree.root, "The VRT lacks a size, a position or a coordinate system that can be read."
        ) from error
    note("the files that it lists were read whole, each at its own spacing")
    return grids


def _plain_band(tree: XmlTree) -> Element:
    bands = [band for band in tree.root.findall("VRTRasterBand") if text_of(band, "ColorInterp") != "Alpha"]
    if tree.root.tag != "VRTDataset" or len(bands) != 1:
        raise tree.error(tree.root, "This is not a VRT with one band of heights.")
    band = bands[0]
    changes = [
        one for one in (tree.root, band) if one.get("subClass", "VRTSourcedRasterBand") != "VRTSourcedRasterBand"
    ]
    changes += [one for one in band if one.tag.endswith("Source") and one.tag not in _SOURCES]
    parts = [part for source in band if source.tag in _SOURCES for part in source]
    changes += [part for part in parts if part.tag not in (*_PLAIN_PARTS, *_NEUTRAL)]
    changes += [one for one in (*band, *parts) if one.tag in _NEUTRAL and float(one.text or "") != _NEUTRAL[one.tag]]
    if changes:
        change = changes[0].get("subClass", changes[0].tag)
        raise tree.error(
            changes[0], f"Only a plain mosaic is read, and this VRT alters its files ({change}).", _CONVERT
        )
    return band


def _placement(tree: XmlTree) -> Placement:
    x, a, b, y, d, e = map(float, text_of(tree.root, "GeoTransform").split(","))
    system = text_of(tree.root, "SRS")
    # GDAL's general parser would take an address here, and fetch it.
    crs = CRS.from_epsg(int(system[5:])) if system.upper().startswith("EPSG:") else CRS.from_wkt(system)
    rows, columns = int(tree.root.attrib["rasterYSize"]), int(tree.root.attrib["rasterXSize"])
    return Placement(tree.file.path, crs.to_wkt(version="WKT2_2019"), (a, b, x, d, e, y), rows, columns, lambda _: None)


def _with_tags(tree: XmlTree, band: Element, placement: Placement, stated: Stated) -> Stated:
    """What the VRT says of its heights holds for its files, as if the study had stated it."""
    names = (stated.unit, text_of(band, "UnitType"), placement.height_unit)
    units = {unit_named(tree.file.path, name) for name in names} - {None}
    datums = {stated.vertical_datum, placement.vertical_datum} - {None}
    if len(units) > 1 or len(datums) > 1:
        raise tree.error(band, "The VRT and the study disagree on the unit or the vertical datum.")
    return replace(stated, unit=next(iter(units), None), vertical_datum=next(iter(datums), None))


def _local_file(tree: XmlTree, source: Element) -> Path:
    name = text_of(source, "SourceFilename")
    # Two leading slashes name another computer on Windows.
    if "://" in name or name.replace("\\", "/").startswith(("/vsi", "//")):
        raise tree.error(source, f"A VRT may list only plain local files, not '{name}'.")
    file = tree.file.path.parent / name.replace("\\", "/")
    if not os.path.isfile(file):  # noqa: PTH113 (Path.is_file raises for a name that is too long)
        raise tree.error(source, f"The VRT lists '{name}', which is missing.")
    return file


def _check_place(tree: XmlTree, source: Element, placement: Placement, grid: Grid) -> None:
    if grid.path != _local_file(tree, source):  # of a VRT within this one, which has checked it
        return
    whole = np.array([[0.0, grid.rows], [0.0, grid.columns]])
    own = grid.locate(*_corners(source.find("SrcRect"), whole))
    given = placement.locate(*_corners(source.find("DstRect"), whole))
    cell = np.abs(np.diff(grid.locate(np.array([0.0, 1.0]), np.array([0.0, 1.0])), axis=0)).max()
    if not np.abs(signed_angle(own - given)).max() <= cell:
        raise tree.error(source, f"The VRT and {grid.path.name} disagree on where that file lies.", _CONVERT)


def _corners(rectangle: Element | None, whole: Floats) -> Floats:
    """The rows of two opposite corners, then their columns."""
    if rectangle is None:
        return whole
    x, y, width, height = (float(rectangle.attrib[name]) for name in ("xOff", "yOff", "xSize", "ySize"))
    return np.array([[y, y + height], [x, x + width]])
