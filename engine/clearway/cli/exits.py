"""Exit statuses, and the message for input that cannot be used."""

from __future__ import annotations

import sys
from collections.abc import Iterable

from clearway.errors import InputError
from clearway.evaluation.status import Status

COMPLIES, FAILS, UNUSABLE_INPUT, UNFINISHED = 0, 1, 2, 3

_MOST_PROBLEMS_SHOWN = 50
_OF_STATUS = {
    Status.FAIL: FAILS,
    Status.NEEDS_APPROVAL: FAILS,
    Status.INCOMPLETE: UNFINISHED,
    Status.NOT_ASSESSED: UNFINISHED,
}


def exit_status(status: Status) -> int:
    return _OF_STATUS.get(status, COMPLIES)


def worst_exit(statuses: Iterable[int]) -> int:
    return min(statuses, key=[UNUSABLE_INPUT, FAILS, UNFINISHED, COMPLIES].index, default=COMPLIES)


def report_problems(error: InputError) -> None:
    for problem in error.problems[:_MOST_PROBLEMS_SHOWN]:
        print(f"error: {problem}", file=sys.stderr)
    if len(error.problems) > _MOST_PROBLEMS_SHOWN:
        print(f"and {len(error.problems) - _MOST_PROBLEMS_SHOWN} more", file=sys.stderr)
