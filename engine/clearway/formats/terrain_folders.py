"""Which files of a folder are terrain. Only what is known to be something else is passed over."""

from __future__ import annotations

import re
from collections.abc import Iterator
from pathlib import Path, PurePath

from clearway.errors import InputError, Location
from clearway.formats.copernicus_cache import SEA_RECORD
from clearway.limits import DEEPEST_FOLDER, MOST_TERRAIN_FILES

_OTHER_SUFFIXES = frozenset(
    suffix
    for kind in (
        ".aux .ovr .rrd .msk .prj .hdr .stx .clr .sta .tfw .tifw .tiffw .wld .blw .j2w .pgw .jgw .sgrd .mgrd .rdc .gri",
        ".num .swb .avg .min .max .mmm .sch .src .omd .met .meta .dir .nit .log .lock .qml .qgz .qgs .lyr .lyrx",
        ".xml .xsd .json .geojson .yaml .yml .toml .ini .kml .kmz .gml .shp .shx .dbf .cpg .sbn .sbx .qix .qmd .db",
        ".txt .md .pdf .htm .html .doc .docx .rtf .csv .xls .xlsx .url .md5 .sha1 .sha256 .py .sh .bat",
        ".jpg .jpeg .png .gif .svg",
    )
    for suffix in kind.split()
)
_OTHER_NAMES = re.compile(r"(readme|read\.me|license|licence|copying|notice|dmed|onc\.dir|md5sums|sha256sums)$")
# Rasters that come with ASTER, ALOS and Copernicus heights, and hold error estimates, counts, masks or previews.
_QUALITY_LAYER = re.compile(r"_(num|msk|stk|edm|flm|hem|wbm|acm|ql|ql_abs|ql_rel|hillshade|slope|aspect)\.tiff?$")
_TEXT_GRID_STARTS = (b"ncols", b"north:", b"dsaa")


def is_quality_layer(path: PurePath) -> bool:
    return bool(_QUALITY_LAYER.search(path.name.lower()))


def is_other_kind(path: PurePath) -> bool:
    """Whether its name shows a file to be a sidecar, a document or the like."""
    name, suffix = path.name.lower(), path.suffix.lower()
    if suffix == ".adf":  # an ArcInfo grid is a folder of these, opened through its header
        return name != "hdr.adf"
    return suffix in _OTHER_SUFFIXES or bool(_OTHER_NAMES.match(name))


def terrain_files(folder: Path) -> list[Path]:
    """The files in a folder and below it that may be terrain."""
    found = []
    try:
        for count, path in enumerate(_walk(folder, set(), 0)):
            if count == MOST_TERRAIN_FILES:
                raise InputError.at(Location(folder), f"The folder holds more than {MOST_TERRAIN_FILES:,} files.")
            if not is_other_kind(path) or _is_terrain_after_all(path):
                found.append(path)
    except OSError as error:
        raise InputError.at(
            Location(Path(error.filename or folder)), f"It cannot be read: {error.strerror}."
        ) from error
    return found


def _walk(folder: Path, seen: set[Path], depth: int) -> Iterator[Path]:
    if depth > DEEPEST_FOLDER:
        raise InputError.at(Location(folder), f"Folders are nested more than {DEEPEST_FOLDER} deep.")
    seen.add(folder.resolve())
    for path in sorted(folder.iterdir()):
        is_arcinfo_table = path.name.lower() == "info" and (path / "arc.dir").exists()
        if path.name.startswith(".") or is_arcinfo_table:
            continue
        if not path.is_dir():
            yield path
        elif path.resolve() not in seen:
            yield from _walk(path, seen, depth + 1)


def _is_terrain_after_all(path: Path) -> bool:
    if path.name == SEA_RECORD:
        return True
    if path.suffix.lower() not in (".txt", ".png") or not path.is_file():
        return False
    with path.open("rb") as file:
        start = file.read(64)
    is_16_bit_grey = start.startswith(b"\x89PNG") and start[24:26] == b"\x10\0"
    return is_16_bit_grey or start.lstrip().lower().startswith(_TEXT_GRID_STARTS)
