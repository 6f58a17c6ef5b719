"""Areas from any supported file, folder or archive."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping
from pathlib import Path

from clearway.earth.geodesy import Floats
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


# Whether a feature is wanted, from its attributes and, under "name", its name.
Choice = Callable[[Mapping[str, str]], bool]


def read_areas(
    path: Path | str, *, unit: str | None = None, wanted: Choice = lambda _: True, altitudes: bool = True
) -> list[AreaFeature]:
    """The wanted areas, in the file's order. `unit` is for an altitude that has none."""
    return [area for file in data_files(Path(path)) for area in _read(file, unit, wanted, altitudes)]


def _read(file: DataFile, unit: str | None, wanted: Choice, altitudes: bool) -> list[AreaFeature]:
    vectors = open_vectors(file)
    if vectors is None:
        raise file.error("This is not a file of areas.", "Use AIXM 5.1, GeoJSON, KML, a shapefile or a GeoPackage.")
    if isinstance(vectors, XmlTree):
        return [area for area in aixm.read_airspace(vectors) if wanted({"name": area.name, **area.properties})]
    # Points are labels.
    drawn = [feature for layer in vectors for feature in layer if feature.lines or feature.polygons]
    if not drawn:
        raise file.error("The file holds no areas.")
    areas = []
    for number, feature in enumerate(drawn, 1):
        properties = {name: cell_text(value) for name, value in feature.attributes.items()}
        by_words = {" ".join(words_of(key)): value for key, value in properties.items() if value}
        name = next((by_words[key] for key in _NAMES if key in by_words), str(number))
        if wanted({"name": name, **properties}):
            altitude = _altitude(feature, unit) if altitudes else None
            areas.append(AreaFeature(name, _polygons(feature, name), altitude, properties, feature.location))
    return areas


def _polygons(feature: Feature, name: str) -> list[list[Floats]]:
    if any(len(line) < 4 or (line[0] != line[-1]).any() for line in feature.lines):
        hint = "Close it, or choose the other features with `where` in the study."
        raise feature.error(f"'{name}' is an open line, not an area.", hint)
    return feature.polygons + [[line] for line in feature.lines]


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
                hint = f"State `unit` beside the file's `path` in the study, or name the attribute '{name}_ft'."
                raise feature.error(f"'{name}' has no unit.", hint)
            altitudes.append(
                parse_quantity(f"{number if isinstance(value, str) else format(value, 'f')} {written}", Unit.parse("m"))
            )
        except ValueError as error:
            raise feature.error(f"in '{name}', {error}.") from None
    if altitudes and max(altitudes) - min(altitudes) > 1:
        raise feature.error("its attributes give different altitudes.")
    return altitudes[0] if altitudes else None
