"""Runs the same job on many items: here, in other processes, or on a Dask cluster."""

from __future__ import annotations

import multiprocessing
import os
import threading
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor, as_completed
from concurrent.futures.process import BrokenProcessPool
from dataclasses import dataclass
from multiprocessing.connection import wait
from typing import TypeVar

from clearway.errors import InputError

Item = TypeVar("Item")
Done = TypeVar("Done")

_SECONDS_TO_CONNECT = 15


@dataclass(frozen=True)
class Workers:
    jobs: int | None = None  # the default is one for each core
    scheduler: str | None = None

    @property
    def count(self) -> int:
        return self.jobs or (len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1)

    def run(self, job: Callable[[Item], Done], items: Sequence[Item]) -> Iterator[tuple[int, Done]]:
        """Each item's place and outcome, as it finishes."""
        if self.scheduler:
            yield from _on_cluster(self.scheduler, job, items)
        elif min(self.count, len(items)) <= 1:
            yield from enumerate(map(job, items))
        else:
            yield from _in_processes(min(self.count, len(items)), job, items)


def _in_processes(count: int, job: Callable[[Item], Done], items: Sequence[Item]) -> Iterator[tuple[int, Done]]:
    pool = ProcessPoolExecutor(count, multiprocessing.get_context("spawn"), _end_with_parent)
    try:
        places = {pool.submit(job, item): place for place, item in enumerate(items)}
        for future in as_completed(places):
            yield places.pop(future), future.result()
    except BrokenProcessPool:
        hint = "It may have run out of memory. Run again with fewer --jobs: finished reports are kept."
        raise InputError.at(None, "a worker process was stopped", hint) from None
    finally:
        pool.shutdown(cancel_futures=True)


def _end_with_parent() -> None:
    """A killed run must not leave workers that write into the folder while it is resumed."""
    parent = multiprocessing.parent_process()

    def watch() -> None:
        if parent:
            wait([parent.sentinel])
            os._exit(1)

    threading.Thread(target=watch, daemon=True).start()


def _on_cluster(address: str, job: Callable[[Item], Done], items: Sequence[Item]) -> Iterator[tuple[int, Done]]:
    try:
        import distributed
    except ImportError:
        hint = "Install Clearway with its 'cluster' extra."
        raise InputError.at(None, "--scheduler needs Dask, which is not installed", hint) from None
    try:
        client = distributed.Client(address, timeout=_SECONDS_TO_CONNECT, set_as_default=False)
    except (OSError, ValueError) as error:
        raise InputError.at(None, f"cannot reach the Dask scheduler at {address}: {error}") from None
    with client:
        places = {client.submit(job, item, pure=False): place for place, item in enumerate(items)}
        for future, done in distributed.as_completed(list(places), with_results=True, loop=client.loop):
            yield places.pop(future), done
