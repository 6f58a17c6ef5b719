"""The kind of obstacle that a type names, in English, Spanish or French."""

from __future__ import annotations

import re
from functools import lru_cache

from clearway.formats.headings import words_of
from clearway.obstacles.obstacle_set import KINDS

_CONTOUR = re.compile(r"contours?( lines?)?|curvas? de nivel|courbes? de niveau")
_SPOT_HEIGHT = re.compile(r"spot( heights?| elev(ations?)?)?|cotas?|puntos? acotados?|points? cotes?")
_APPROXIMATE = re.compile(r"approx\w*|aprox\w*")
_VEGETATION = re.compile(
    r"trees?( tops?| line)?|forest|woods?|bush|vegetation|arbol(es)?|bosque|vegetacion|arbres?|foret|bois"
)


@lru_cache(maxsize=4096)
def kind_of(description: str) -> int:
    """An index into KINDS. The whole type must name the kind: a TREE is vegetation, a TREE HOUSE is a structure."""
    words = words_of(description)
    name = " ".join(word for word in words if not _APPROXIMATE.fullmatch(word))
    if _CONTOUR.fullmatch(name):
        return KINDS.index("contour")
    if _SPOT_HEIGHT.fullmatch(name):
        is_approximate = name != " ".join(words) or re.search(r"±|\+/?-", description)
        return KINDS.index("approximate-spot-height" if is_approximate else "spot-height")
    return KINDS.index("vegetation" if _VEGETATION.fullmatch(name) else "structure")
