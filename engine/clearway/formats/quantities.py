"""Quantities as people write them: 1,200 ft, 350 metres, −5 °C, 200 ft/NM, 090T."""

from __future__ import annotations

import re
from functools import lru_cache

from clearway.formats.numbers import doubtful_mark, parse_number, plain
from clearway.language.units import NAMED_UNITS, Unit

_SPELLINGS = {
    "ft": "' feet foot pie pies pied pieds pi",
    "m": "metre metres meter meters metro metros mètre mètres mts",
    "km": "kilometre kilometres kilometer kilometers kilómetros kilomètres",
    "NM": "nmi mn nauticalmile nauticalmiles millasnáuticas millesmarins",
    "SM": "statutemile statutemiles",
    "deg": "° degree degrees grado grados degré degrés",
    "s": "sec second seconds",
    "min": "minute minutes",
    "h": "hr hour hours",
    "days": "day d",
    "kt": "kts kn knot knots nudos noeuds nœuds",
    "percent": "%",
    "degC": "°c c ℃ celsius",
    "degF": "°f f ℉ fahrenheit",
    "degT": "t °t true °true",
    "degM": "°m mag °mag magnetic °magnetic",
}
_NAMES = {name.casefold(): name for name in NAMED_UNITS} | {
    spelling: name for name, spellings in _SPELLINGS.items() for spelling in spellings.split()
}
_NUMBER_THEN_UNIT = re.compile(r"([+-]? ?[.,]?\d(?:[ ,.'_]?\d)*\.?(?:[eE][+-]?\d+)?) *(.*)")
_FOOT, _METRE = Unit.parse("ft"), Unit.parse("m")


def parse_quantity(text: str, like: Unit) -> float:
    """The value in base units of a quantity with the dimension of `like`. Raises ValueError with the cause."""
    number, written = split_quantity(text)
    if not written and like.powers:
        raise ValueError(f"'{number}' has no unit: write, for example, {number} {like}")
    unit = parse_unit(written, like) if written else like
    return unit.to_base(parse_number(number, usual_decimal_mark(number, unit)))


def split_quantity(text: str) -> tuple[str, str]:
    """The number and whatever follows it."""
    match = _NUMBER_THEN_UNIT.fullmatch(plain(text))
    if not match:
        raise ValueError(f"'{text}' does not begin with a number")
    return re.sub(r"^([+-]) ", r"\1", match[1]), match[2]


@lru_cache(maxsize=1000)
def parse_unit(text: str, like: Unit) -> Unit:
    """A unit in any usual spelling, which must have the dimension of `like`."""
    parts = [part.replace(" ", "").rstrip(".") for part in re.split(r"/| per ", plain(text).casefold())]
    name = "/".join(_NAMES.get(base, base) + caret + power for base, caret, power in (p.partition("^") for p in parts))
    if name == "m" and str(like) == "degM":
        name = "degM"
    elif name in ("degC", "degF") and str(like).startswith("delta_"):
        name = f"delta_{name}"
    wanted = f"a unit such as {like}" if like.powers else "a plain number"
    try:
        unit = Unit.parse(name)
    except ValueError:
        raise ValueError(f"'{text}' is not a known unit: this needs {wanted}") from None
    if unit.dimension != like.dimension:
        if str(like) in ("degT", "degM") and name == "deg":
            raise ValueError(f"a bearing must say whether it is true or magnetic: this needs {wanted}")
        raise ValueError(f"'{text}' is the wrong kind of unit: this needs {wanted}")
    return unit


def usual_decimal_mark(number: str, unit: Unit) -> str | None:
    """The point, unless that leaves real doubt: 1,200 ft and 1.250 NM are clear, but 1.200 ft and 1,250 NM are not."""
    mark = doubtful_mark(number)
    if unit in (_FOOT, _METRE):
        return None if mark == "." and abs(float(number)) < 100 else "."
    return None if mark == "," else "."
