"""The ways in which a rule can have no value. None of them is zero."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import ClassVar


class Absent(Exception):
    state: ClassVar[str]

    def __init__(self, reason: str = "") -> None:
        super().__init__(reason)
        self.reason = reason


class NotApplicable(Absent):
    state = "not-applicable"


class Missing(Absent):
    """The study does not give an input."""

    state = "missing"


class Undecided(Absent):
    """The data that exists allows more than one answer."""

    state = "incomplete"


class NotAssessed(Absent):
    """The criteria are lost, are in a document that we lack, or do not cover the case."""

    state = "not-assessed"


class NotAuthorized(Absent):
    """The criteria forbid it."""

    state = "not-authorized"


def only_for_some(absence: Absent, items: str) -> NotAssessed:
    """What does not apply to some items must not excuse the others."""
    reason = f" ({absence.reason})" if absence.reason else ""
    return NotAssessed(f"a rule applies to only some of the {items} that it is used for{reason}")


@dataclass(frozen=True)
class Shortfall:
    """Data that a value lacked, which leaves it and all that follows from it a bound at best."""

    message: str
    where: object = field(default=None, compare=False)
    of_criteria: bool = False  # the text is lacking, and not the data


class Fault(Exception):
    """A rule asked for something that has no answer, such as a division by zero."""
