"""Areas from any supported file, folder or archive."""

from __future__ import annotations

from pathlib import Path

from clearway.formats import aixm
from clearway.formats.archives import data_files
from clearway.formats.features import AreaFeature
from clearway.formats.xml_tree import XmlTree

__all__ = ["AreaFeature", "read_areas"]


def read_areas(path: Path | str) -> list[AreaFeature]:
    return [area for file in data_files(Path(path)) for area in aixm.read_airspace(XmlTree(file))]
