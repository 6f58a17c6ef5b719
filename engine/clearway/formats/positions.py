"""Positions and magnetic variation as people type them. Each function raises ValueError with the cause."""

from __future__ import annotations

import re
from dataclasses import dataclass

from clearway.earth.geodesy import Position
from clearway.formats.numbers import plain


@dataclass(frozen=True)
class _Axis:
    name: str
    hemispheres: str  # the positive one first
    degree_digits: int
    limit: int


_LATITUDE = _Axis("latitude", "NS", 2, 90)
_LONGITUDE = _Axis("longitude", "EW", 3, 180)

_WORDS = {"N": "NORTH|NORTE|NORD", "S": "SOUTH|SUR|SUD", "E": "EAST|ESTE|EST", "W": "WEST|OESTE|OUEST|O"}
_HEMISPHERE_WORD = re.compile("(?<![A-Z])(?:" + "|".join(f"(?P<{k}>{v})" for k, v in _WORDS.items()) + ")(?![A-Z])")
_LETTER_MARKS = re.compile(r"(\d) ?[dD] ?(\d+) ?[mM] ?([\d.,]+) ?[sS](?= ?[NSEWOnsewo,;/]| [-+\d]|$)")
_NUMBER = r"\d+(?:[.,]\d+)?"
_ANGLE = re.compile(
    rf"(?P<sign>[+-]?) *(?P<degrees>{_NUMBER}|\.\d+)"
    rf"(?:(?: *[°:*-] *| +)(?P<minutes>{_NUMBER})(?:(?: *[':-] *| +)(?P<seconds>{_NUMBER}) *(?:\"|'')?| *')?| *°)?"
)
_EXAMPLE = "write it as 19 33 00.00N 099 00 00.00W or as 19.55, -99.0"


def parse_position(text: str) -> Position:
    """Latitude then longitude, or either order where hemispheres are given."""
    halves = _halves(_normalised(text).strip("()[] "))
    if halves is None:
        raise ValueError(f"'{text}' is not a position: {_EXAMPLE}")
    first, second = (half.strip(" ,;/") for half in halves)
    if re.search("[EW]", first) and re.search("[NS]", second):
        first, second = second, first
    return Position(_coordinate(first, _LATITUDE), _coordinate(second, _LONGITUDE))


def parse_latitude(text: str) -> float:
    return _coordinate(text, _LATITUDE)


def parse_longitude(text: str) -> float:
    return _coordinate(text, _LONGITUDE)


def parse_variation(text: str) -> float:
    """Degrees, east positive."""
    written = _normalised(text)
    variation = _coordinate(written, _Axis("variation", "EW", 0, 180))
    if variation and not re.search(r"[EW]|^[+-]", written):
        raise ValueError(f"the variation '{text}' could be east or west: write {written}E or {written}W")
    return variation


def _normalised(text: str) -> str:
    text = _LETTER_MARKS.sub(r"\1 \2 \3 ", plain(text)).upper()
    text = re.sub(r"(?<=\d) ?DEG(?:REES?)?", "°", text)
    text = re.sub(r"(?<=\d)(\"|'')([.,]\d+)", r'\2"', text)
    return _HEMISPHERE_WORD.sub(lambda match: str(match.lastgroup), text).strip()


def _halves(text: str) -> tuple[str, str] | None:
    letters = [match.start() for match in re.finditer("[NSEW]", text)]
    if len(letters) == 2:
        cut = letters[1] if letters[0] == 0 else letters[0] + 1
        return text[:cut], text[cut:]
    if letters:
        return None
    for separator in (";", "/", ", ", ","):
        parts = text.split(separator)
        if len(parts) == 2 and (separator != "," or "." in text or parts[1].startswith(("-", "+"))):
            return parts[0], parts[1]
    words = text.split()
    # Four bare numbers, or two, may as well be one coordinate that has lost its partner.
    if len(words) in (2, 4, 6):
        first, second = " ".join(words[: len(words) // 2]), " ".join(words[len(words) // 2 :])
        if second.startswith(("-", "+")) or "°" in second or len(words) == 6 or re.search("[.,]", first):
            return first, second
    return None


def _coordinate(text: str, axis: _Axis) -> float:
    written = _normalised(text)
    letters = re.findall("[NSEW]", written)
    match = _ANGLE.fullmatch(written.strip("NSEW").strip())
    if not match or len(letters) > 1:
        raise ValueError(f"'{text}' is not a {axis.name}" if text else f"the {axis.name} is missing")
    if letters and letters[0] not in axis.hemispheres:
        raise ValueError(f"'{text}' is not a {axis.name}, which is {' or '.join(axis.hemispheres)}")
    if letters and match["sign"]:
        raise ValueError(f"'{text}' has both a sign and a hemisphere: give one")
    parts = [part.replace(",", ".") for part in match.group("degrees", "minutes", "seconds") if part]
    if len(parts) == 1 and letters and axis.degree_digits:
        parts = _unpacked(parts[0], axis)
    if any("." in part for part in parts[:-1]):
        raise ValueError(f"in '{text}' only the last number may have decimals")
    if any(float(part) >= 60 for part in parts[1:]):
        raise ValueError(f"in '{text}' minutes and seconds must be less than 60")
    degrees = sum(float(part) / 60**place for place, part in enumerate(parts))
    if degrees > axis.limit:
        swapped = ": are latitude and longitude swapped?" if axis is _LATITUDE and degrees <= 180 else ""
        raise ValueError(f"the {axis.name} '{text}' is beyond {axis.limit}°{swapped}")
    return float(-degrees if match["sign"] == "-" or letters == [axis.hemispheres[1]] else degrees)


def _unpacked(number: str, axis: _Axis) -> list[str]:
    """Split DDMM.m, DDMMSS.s or ARINC 424's DDMMSSss. Any other number stays whole."""
    digits, point, decimals = number.partition(".")
    if axis is _LONGITUDE and len(digits) == 6 and digits[0] > "1":
        digits = "0" + digits
    degrees, rest = digits[: axis.degree_digits], digits[axis.degree_digits :]
    if len(rest) == 2:
        return [degrees, rest + point + decimals]
    if len(rest) == 4:
        return [degrees, rest[:2], rest[2:] + point + decimals]
    if len(rest) == 6 and not point:
        return [degrees, rest[:2], f"{rest[2:4]}.{rest[4:]}"]
    if len(digits) > 3:
        raise ValueError(
            f"the packed {axis.name} '{number}' needs {axis.degree_digits} digits of degrees, "
            "then two each of minutes and seconds"
        )
    return [number]
