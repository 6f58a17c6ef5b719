"""Clearway's own templates for pages and maps. All that they print is escaped."""

from __future__ import annotations

import re
from functools import cache
from typing import TYPE_CHECKING, Any

from clearway.reporting.wording import STATUS_MARKS, STATUS_WORDS
from clearway.shipped import REPORTS

if TYPE_CHECKING:
    from jinja2 import Environment
    from markupsafe import Markup

_FIGURE = re.compile(r"\b(\d{2,3} \d\d \d\d\.\d\d[NSEW]|\d[\d,.]{0,12} (ft|NM))\b")
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def render(template: str, **values: Any) -> str:
    return _NOT_IN_XML.sub("\ufffd", _environment().get_template(template).render(**values))


@cache
def _environment() -> Environment:
    from jinja2 import Environment, FileSystemLoader, StrictUndefined

    environment = Environment(
        loader=FileSystemLoader(REPORTS),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.globals |= {"status_words": STATUS_WORDS, "status_marks": STATUS_MARKS}
    environment.filters["unbroken"] = _unbroken
    return environment


def _unbroken(text: str) -> Markup:
    """Keeps each coordinate, and each height with its unit, on one line."""
    from markupsafe import Markup, escape

    return Markup(_FIGURE.sub(r'<span class="figure">\g<0></span>', str(escape(text))))
