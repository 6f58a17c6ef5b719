"""The statuses of checks, values, subjects and studies."""

from __future__ import annotations

from collections.abc import Iterable
from enum import StrEnum


class Status(StrEnum):
    """Worst first."""

    FAIL = "fail"
    NEEDS_APPROVAL = "needs-approval"
    INCOMPLETE = "incomplete"
    NOT_ASSESSED = "not-assessed"
    WAIVED = "waived"
    ADVICE = "advice"
    PASS = "pass"


def worst(statuses: Iterable[Status]) -> Status:
    return min(statuses, key=list(Status).index, default=Status.PASS)
