"""Areas from any supported file, folder or archive."""

from __future__ import annotations

import re
from pathlib import Path

from clearway.formats import aixm
from clearway.formats.archives import DataFile, data_files
from clearway.formats.features import AreaFeature, Feature
from clearway.formats.headings import heading, words_of
from clearway.formats.quantities import parse_quantity, split_quantity
from clearway.formats.tables import cell_text
from clearway.formats.vector_files import open_vectors
from clearway.formats.xml_tree import XmlTree
from clearway.language.units import Unit

__all__ = ["AreaFeature", "read_areas"]

_NAMES = ("name", "nombre", "nom", "sector", "secteur", "sector name", "designator", "ident", "id", "fid")
_ALTITUDE = re.compile(
    r"(mva|(min |minimum )?alt(itude?)?( minima| minimale)?|minimum limit)( (a?msl|ft|feet|pies|pieds|m))*"
)


def read_areas(path: Path | str, *, unit: str | None = None) -> list[AreaFeature]:
    """Every area, in the file's order. `unit` is for an altitude that has none."""
    return [area for file in data_files(Path(path)) for area in _read(file, unit)]


def _read(file: DataFile, unit: str | None) -> list[AreaFeature]:
    vectors = open_vectors(file)
    if vectors is None:
        raise file.error("This is not a file of areas.", "Use AIXM 5.1, GeoJSON, KML, a shapefile or a GeoPackage.")
    if isinstance(vectors, XmlTree):
        return aixm.read_airspace(vectors)
    # Points are labels.
    drawn = [feature for layer in vectors for feature in layer if feature.lines or feature.polygons]
    if not drawn:
        raise file.error("The file holds no areas.")
    return [_area(feature, number, unit) for number, feature in enumerate(drawn, 1)]


def _area(feature: Feature, number: int, unit: str | None) -> AreaFeature:
    properties = {name: cell_text(value) for name, value in feature.attributes.items()}
    by_words = {" ".join(words_of(key)): value for key, value in properties.items() if value}
    name = next((by_words[key] for key in _NAMES if key in by_words), str(number))
    if any(len(line) < 4 or (line[0] != line[-1]).any() for line in feature.lines):
        raise feature.error(f"'{name}' is an open line, not an area.", "Close it, or remove it from the file.")
    polygons = feature.polygons + [[line] for line in feature.lines]
    return AreaFeature(name, polygons, _altitude(feature, unit), properties, feature.location)


def _altitude(feature: Feature, unit: str | None) -> float | None:
    altitudes = []
    for name, value in feature.attributes.items():
        if not (text := cell_text(value)) or not _ALTITUDE.fullmatch(" ".join(words_of(name))):
            continue
        if text.upper().endswith("AGL"):
            continue
        try:
            number, written = split_quantity(re.sub(r"(?i) *\bA?MSL$", "", text))
            if not (written := written or heading(name).unit or unit or ""):
                raise feature.error(f"'{name}' has no unit.", f"Name the attribute '{name}_ft' or '{name}_m'.")
            altitudes.append(
                parse_quantity(f"{number if isinstance(value, str) else format(value, 'f')} {written}", Unit.parse("m"))
            )
        except ValueError as error:
            raise feature.error(f"in '{name}', {error}.") from None
    if altitudes and max(altitudes) - min(altitudes) > 1:
        raise feature.error("its attributes give different altitudes.")
    return altitudes[0] if altitudes else None
