"""Units of measure. Values are held in metres, degrees, seconds and degrees Celsius."""

from __future__ import annotations

import math
from collections import Counter
from dataclasses import dataclass
from functools import cached_property

FOOT = 0.3048
NAUTICAL_MILE = 1852.0
DAY = 86400.0


@dataclass(frozen=True)
class _Named:
    size: float
    dimension: tuple[tuple[str, int], ...]
    zero: float = 0.0


def _of(size: float, zero: float = 0.0, **dimension: int) -> _Named:
    return _Named(size, tuple(sorted(dimension.items())), zero)


NAMED_UNITS = {
    "ft": _of(FOOT, length=1),
    "m": _of(1.0, length=1),
    "km": _of(1000.0, length=1),
    "NM": _of(NAUTICAL_MILE, length=1),
    "SM": _of(5280 * FOOT, length=1),
    "deg": _of(1.0, angle=1),
    "rad": _of(180 / math.pi, angle=1),
    "s": _of(1.0, time=1),
    "min": _of(60.0, time=1),
    "h": _of(3600.0, time=1),
    "days": _of(DAY, time=1),
    "kt": _of(NAUTICAL_MILE / 3600, length=1, time=-1),
    "percent": _of(0.01),
    "delta_degC": _of(1.0, temperature_difference=1),
    "delta_degF": _of(5 / 9, temperature_difference=1),
    "degC": _of(1.0, temperature=1),
    "degF": _of(5 / 9, zero=-160 / 9, temperature=1),
    "degT": _of(1.0, true_bearing=1),
    "degM": _of(1.0, magnetic_bearing=1),
    "date": _of(DAY, date=1),
}

# A reading on a scale cannot be added to another or multiplied. Two of them differ by the unit given here.
_STEP_OF_SCALE = {"degC": "delta_degC", "degF": "delta_degF", "degT": "deg", "degM": "deg", "date": "days"}
BEARINGS = ("degT", "degM")
HIGHEST_POWER = 16

_OTHER_SPELLINGS = {
    "ft": "feet foot",
    "m": "metres meters metre meter",
    "NM": "nm nmi",
    "SM": "sm mi",
    "deg": "degrees degree",
    "kt": "knots knot kts kias ktas",
    "s": "seconds sec",
    "min": "minutes",
}


def spelt_out(word: str) -> str | None:
    """A hint, where the word is another way to write a unit."""
    return next((f"Write '{unit}'." for unit, words in _OTHER_SPELLINGS.items() if word.lower() in words.split()), None)


@dataclass(frozen=True)
class Unit:
    """A product of named units, such as ft/NM. The empty product is a plain number."""

    powers: tuple[tuple[str, int], ...] = ()

    @classmethod
    def parse(cls, text: str) -> Unit:
        """Read `ft`, `ft/NM` or `NM^2`. Raises ValueError for anything else."""
        unit = cls()
        for index, part in enumerate(text.split("/")):
            name, _, exponent = part.strip().partition("^")
            if name not in NAMED_UNITS or (name in _STEP_OF_SCALE and name != text.strip()):
                raise ValueError(f"'{text}' is not a unit")
            unit *= cls(((name, int(exponent or 1) * (-1 if index else 1)),))
        if not unit.is_usable:
            raise ValueError(f"'{text}' is not a unit")
        return unit

    @property
    def is_usable(self) -> bool:
        """Whether its powers are small enough for its size to be a number."""
        return sum(abs(power) for _, power in self.powers) <= HIGHEST_POWER

    @cached_property
    def dimension(self) -> tuple[tuple[str, int], ...]:
        total: Counter[str] = Counter()
        for name, power in self.powers:
            for base, exponent in NAMED_UNITS[name].dimension:
                total[base] += power * exponent
        return tuple(sorted(item for item in total.items() if item[1]))

    @cached_property
    def size(self) -> float:
        return math.prod(NAMED_UNITS[name].size ** power for name, power in self.powers)

    @cached_property
    def zero(self) -> float:
        return NAMED_UNITS[str(self)].zero if self.step else 0.0

    @cached_property
    def step(self) -> Unit | None:
        """For a reading on a scale (a temperature, bearing or date), the unit of a difference."""
        name = _STEP_OF_SCALE.get(str(self))
        return Unit.parse(name) if name else None

    def to_base(self, number: float) -> float:
        return number * self.size + self.zero

    def from_base(self, value: float) -> float:
        return (value - self.zero) / self.size

    def __mul__(self, other: Unit) -> Unit:
        total = Counter(dict(self.powers))
        total.update(dict(other.powers))
        return Unit(tuple(item for item in total.items() if item[1]))

    def __pow__(self, exponent: int) -> Unit:
        return Unit(tuple((name, power * exponent) for name, power in self.powers if exponent))

    def __str__(self) -> str:
        return self._written

    @cached_property
    def _written(self) -> str:
        def written(name: str, power: int) -> str:
            return name if power == 1 else f"{name}^{power}"

        above = "*".join(written(name, power) for name, power in self.powers if power > 0)
        below = "".join(f"/{written(name, -power)}" for name, power in self.powers if power < 0)
        return (above or "1") + below if self.powers else ""
