"""Tells the vector formats apart by their content."""

from __future__ import annotations

from clearway.formats import geojson, gis_layers, kml
from clearway.formats.archives import DataFile
from clearway.formats.features import Feature
from clearway.formats.xml_tree import XmlTree


def open_vectors(file: DataFile) -> XmlTree | list[list[Feature]] | None:
    """The layers of a GIS file, or the tree of any XML but KML. None for another kind of file."""
    if gis_layers.is_gis_file(file):
        return gis_layers.read_layers(file)
    opening = file.opening()
    if opening.startswith("{"):
        return [geojson.read_features(file)]
    if opening.startswith("<"):
        tree = XmlTree(file)
        return [kml.read_features(tree)] if tree.root.tag == "kml" else tree
    return None
