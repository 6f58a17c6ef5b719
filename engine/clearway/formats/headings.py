"""What a column's heading means, in English, Spanish or French."""

from __future__ import annotations

import re
import unicodedata
from dataclasses import dataclass
from functools import lru_cache

_PHRASES = {
    "msl": "above (mean )?sea level|sobre (el )?nivel (medio )?del mar|au dessus du niveau (moyen )?de la mer"
    "|a?msl|asl|snm|snmm|nmm|egm( ?96| ?2008)?|navd( ?88)?|orthometric",
    "m msl": "msnmm?|m s n m( m)?|masl|mamsl",
    "agl": "above (the )?ground( level)?|sobre (el )?(nivel del )?(terreno|suelo)|(au dessus du|hors) sol|sfc|asfc",
    "ft": "feet|foot|pies|pieds|pi",
    "m": "met(re|er|ro)s?|mts",
    "": "wgs ?84|nad ?83|dd|dms|gms|deg|degrees|grados|degres|dec|decimal(es|s|aux)?|of|the|in|de|del|la|du|en|l|d"
    "|val|value",
    "obstacle": "obstacles|obstaculos?|obst|obs",
    "top": "tip|summit|cima|cuspide|tope|sommet|max|maximum|maxima|total|overall",
    "ground": "base|site|terrain|gnd|terreno|suelo|sol",
    "elevation": "elev|elevacion|altitude|altitud|alt|cota|cote",
    "height": "hgt|ht|altura|hauteur",
    "accuracy": "acc|accur|accura|precision|exactitud|tolerance",
    "horizontal": "horizontale|horiz|horz|hor",
    "vertical": "verticale|vert",
    "latitude": "lat|latitud|latdec",
    "longitude": "lon|long|lng|longitud|londec",
    "north": "n|norte|nord",
    "south": "s|sur|sud",
    "east": "e|este|est",
    "west": "w|o|oeste|ouest",
}
_PATTERNS = [(re.compile(rf"\b(?:{pattern})\b"), word) for word, pattern in _PHRASES.items()]
_UNITS = ("ft", "m", "km", "nm")
_HEMISPHERES = ("north", "south", "east", "west")
# The words left once units and fillers are gone. Where several columns match a field, the first pattern wins.
_FIELDS = {
    "id": [
        "id|ident|identifier|identificador|identifiant|identificacion|identification|oas|designator|designation",
        "name|nombre|nom",
        "no|num|number|numero|ref|fid",
    ],
    "type": ["type|tipo|kind|nature", "description|descripcion"],
    "latitude": ["latitude", "(point )?y"],
    "longitude": ["longitude", "(point )?x"],
    "position": ["position|posicion|coordinates|coordenadas|coordonnees|coords|latitude longitude"],
    "horizontal_accuracy": ["(horizontal|h) accuracy|accuracy (horizontal|h)|hacc"],
    "vertical_accuracy": ["(vertical|v) accuracy|accuracy (vertical|v)|vacc"],
    "contour_interval": [
        "contour int(erval)?|interval|intervalo( curvas( nivel)?)?|equidistanc(e|ia)( courbes| curvas)?"
    ],
    "unit": ["(elevation |height )?(units?|uom|unidad(es)?|unites?)"],
    "reference": ["(elevation |height |vertical )(ref|reference|datum)|reference|datum|referencia( vertical)?"],
    "split_angle": ["(latitude|longitude) (min|minutes|minutos|sec|seconds|seg|segundos|secondes)|min|minutes|minutos"],
}
LENGTH_FIELDS = (
    "elevation",
    "height",
    "ground_elevation",
    "horizontal_accuracy",
    "vertical_accuracy",
    "contour_interval",
)
FIELDS = ("id", "type", "latitude", "longitude", "position", *LENGTH_FIELDS, "unit")


@dataclass(frozen=True)
class Heading:
    field: str | None  # one of FIELDS; "vertical" is a height that does not say what it is measured from
    rank: int = 0
    unit: str | None = None
    hemisphere: str = ""
    says_top: bool = False


def words_of(text: str) -> list[str]:
    """Lower case, without accents or punctuation; valueFt is two words."""
    letters = "".join(c for c in unicodedata.normalize("NFKD", text) if not unicodedata.combining(c))
    return re.findall("[a-z0-9]+", re.sub("(?<=[a-z]{2})(?=[A-Z])", " ", letters).lower())


@lru_cache(maxsize=4096)
def heading(text: str) -> Heading:
    phrase = " ".join(words_of(text[:200]))
    for pattern, word in _PATTERNS:
        phrase = pattern.sub(word, phrase)
    words = phrase.split()
    units = {word for word in words if word in _UNITS}
    unit = units.pop() if len(units) == 1 else None
    rest = [word for word in words if word not in (*_UNITS, *_HEMISPHERES, "obstacle")]
    if vertical := _vertical_field(set(rest)):
        return Heading(vertical, unit=unit, says_top="top" in rest)
    if unit and "top" in rest and "accuracy" not in rest:
        return Heading("vertical", unit=unit, says_top=True)
    hemispheres = [word[0].upper() for word in words if word in _HEMISPHERES]
    for field, patterns in _FIELDS.items():
        for rank, names in enumerate(patterns):
            # A "longitud" in metres is a length.
            if re.fullmatch(names, " ".join(rest)) and (field in LENGTH_FIELDS or not unit):
                return Heading(field, rank, unit, hemispheres[0] if len(hemispheres) == 1 else "")
    return Heading("id", rank=3) if words == ["obstacle"] else Heading(None, unit=unit)


def is_only_units(text: str) -> bool:
    """Whether a cell could be the second line of a heading, such as (ft AMSL)."""
    words = " ".join(words_of(text))
    for pattern, word in _PATTERNS:
        words = pattern.sub(word, words)
    return set(words.split()) <= {*_UNITS, "msl", "agl"}


def _vertical_field(words: set[str]) -> str | None:
    vertical = {"elevation", "height", "z", "top", "msl", "agl"}
    # Any column about the top is a candidate, so that a plain "elevation" beside it is never taken unasked.
    names_top = "top" in words and words & {"elevation", "msl"} and not words & {"ellipsoid", "ellipsoidal", "hae"}
    if not words & vertical or not (names_top or words <= vertical | {"ground", "geometry"}):
        return None
    if "agl" in words:
        return "vertical" if "msl" in words else "height"
    if "ground" in words:
        return "ground_elevation" if words & {"elevation", "msl"} and "top" not in words else "vertical"
    if "msl" in words or ("elevation" in words and "height" not in words):
        return "elevation"
    return "vertical"
