"""XML as a tree of local names with line numbers. No entity is ever resolved."""

from __future__ import annotations

import re
from xml.etree.ElementTree import Element, TreeBuilder
from xml.parsers import expat

from clearway.errors import InputError, Location
from clearway.formats.archives import DataFile
from clearway.limits import DEEPEST_NESTING

_LINE = "#line"  # no attribute of a real document can have this name


class XmlTree:
    def __init__(self, file: DataFile) -> None:
        self.file = file
        self.root = _parse(file)

    def location(self, element: Element) -> Location:
        return Location(self.file.path, int(element.attrib[_LINE]))

    def error(self, element: Element, message: str, hint: str | None = None) -> InputError:
        return InputError.at(self.location(element), message, hint)


def text_of(element: Element, path: str) -> str:
    return (element.findtext(path) or "").strip()


def _parse(file: DataFile) -> Element:
    # Expat is driven directly because ElementTree's own parser gives no line numbers.
    parser, builder = expat.ParserCreate(), TreeBuilder()
    depth = 0

    def start(name: str, attributes: dict[str, str]) -> None:
        nonlocal depth
        depth += 1
        if depth > DEEPEST_NESTING:
            raise file.error(
                f"The XML is nested deeper than the limit of {DEEPEST_NESTING}.", line=parser.CurrentLineNumber
            )
        local = {key.rpartition(":")[2]: value for key, value in attributes.items()}
        local[_LINE] = str(parser.CurrentLineNumber)
        builder.start(name.rpartition(":")[2], local)

    def end(name: str) -> None:
        nonlocal depth
        depth -= 1
        builder.end(name.rpartition(":")[2])

    def refuse_doctype(*_: object) -> None:
        message = "The XML has a DOCTYPE, which could define entities, so it is not read."
        raise file.error(message, "Remove the DOCTYPE.", parser.CurrentLineNumber)

    parser.buffer_text = True
    parser.StartElementHandler, parser.EndElementHandler = start, end
    parser.CharacterDataHandler, parser.StartDoctypeDeclHandler = builder.data, refuse_doctype
    # Editors leave blank lines before the declaration; moving them keeps the line numbers.
    text = re.sub(r"\A(\s+)(<\?xml.*?\?>)", r"\2\1", file.text(), count=1)
    try:
        parser.Parse(text, True)
    except expat.ExpatError as error:
        cause = expat.ErrorString(error.code)
        if depth and error.lineno > text.rstrip().count("\n"):
            cause += "; the file seems to be cut short"
        hint = "Delete what follows the closing tag of the root." if cause.startswith("junk") else None
        raise file.error(f"The XML is not well formed: {cause}.", hint, error.lineno) from None
    return builder.close()
