"""Other processes for the patterns of load, which do not depend on each other."""

import multiprocessing
import os
import signal
from collections.abc import Callable, Iterator
from concurrent.futures import ProcessPoolExecutor
from contextlib import contextmanager
from typing import Any

Mapper = Callable[..., Iterator[Any]]

_MOST_WORKERS = 4
_MOST_BAYS_AT_ONCE = 200  # each worker holds a matrix of its own, and needs up to 14 MB a bay


def worker_count(bays: int = 1) -> int:
    """A bay counts four times if its mesh is halved."""
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return max(min(cores or 1, _MOST_WORKERS, _MOST_BAYS_AT_ONCE // bays), 1)


@contextmanager
def workers(bays: int = 1) -> Iterator[Mapper]:
    """Gives a `map`. As with any multiprocessing, a script that uses it needs `if __name__ == "__main__"`."""
    count = worker_count(bays)
    if count == 1:
        yield map
        return
    others = set(multiprocessing.active_children())
    with ProcessPoolExecutor(count, multiprocessing.get_context("spawn"), _leave_ctrl_c_to_the_parent) as pool:
        try:
            yield pool.map
        except BaseException:
            for worker in set(multiprocessing.active_children()) - others:
                worker.terminate()
            raise


def _leave_ctrl_c_to_the_parent() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
