"""Numbers as people write them, with either decimal mark and any thousands separator."""

from __future__ import annotations

import math
import re

_PLAIN_MARKS = str.maketrans(
    dict.fromkeys("−–—‐‑‒", "-")
    | dict.fromkeys("′’‘´`ʹ", "'")
    | dict.fromkeys("″”“ʺ", '"')
    | dict.fromkeys("º˚", "°")
    | dict.fromkeys("\t\n\u00a0\u2007\u2009\u202f", " ")
    | dict.fromkeys("\u200b\u200e\u200f\u202a\u202c\ufeff", "")
)
_SIMPLE = re.compile(r"[+-]?(\d+[.,]?\d*|[.,]\d+)([eE][+-]?\d+)?")
_GROUPED = re.compile(r"([+-]?[1-9]\d{0,2}([ ,.'_])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?")
_EITHER_WAY = re.compile(r"[+-]?[1-9]\d{0,2}([.,])\d{3}")


def plain(text: str) -> str:
    """The text with typographic signs, primes and spaces made plain."""
    return text.translate(_PLAIN_MARKS).strip()


def doubtful_mark(text: str) -> str | None:
    """The mark in a number such as 1,234 or 1.234, which may separate thousands or decimals."""
    match = _EITHER_WAY.fullmatch(text)
    return match[1] if match else None


def parse_number(text: str, decimal_mark: str | None = None) -> float:
    """Read a number. `decimal_mark` settles a doubtful mark; without it, such a number raises ValueError."""
    text = plain(text)
    if mark := doubtful_mark(text):
        whole, decimal = text.replace(mark, ""), text.replace(mark, ".")
        if decimal_mark is None:
            clear = decimal.rstrip("0").rstrip(".") if decimal.endswith("0") else decimal + "0"
            raise ValueError(f"'{text}' can be read in two ways: write {whole} or {clear}")
        return float(decimal if mark == decimal_mark else whole)
    if _SIMPLE.fullmatch(text) and math.isfinite(number := float(text.replace(",", "."))):
        return number
    match = _GROUPED.fullmatch(text)
    if match and math.isfinite(number := float(f"{match[1].replace(match[2], '')}.{match[3] or 0}")):
        return number
    raise ValueError(f"'{text}' is not a number")
