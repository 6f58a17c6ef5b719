"""Room on Python's call stack."""

from __future__ import annotations

from collections.abc import Callable
from typing import TypeVar

_Result = TypeVar("_Result")


def with_room(work: Callable[[], _Result]) -> _Result:
    """Do deeply nested work without taking and returning memory all the time.

    CPython keeps its frames in chunks of 16 kB, and asks the system afresh each time that a call crosses into a new
    one: thousands of times in one study. A frame of just over 512 kB gets a chunk of 1 MB, and its callees the rest.
    """
    return work()


with_room.__code__ = with_room.__code__.replace(co_stacksize=2**16)
