"""One thread pool for all per-pixel work.

The caller always works too, and waits only for items that a helper has in hand. So a job ends even
when no helper is free: when it is started from a pool thread, or while the interpreter exits.
"""

import os
import sys
import threading
from collections.abc import Callable, Iterable
from contextlib import suppress
from queue import SimpleQueue
from typing import Generic, TypeVar

Item = TypeVar("Item")

_MOST_THREADS = 64  # memory is the limit long before this, and each thread has its temporaries


def default_threads() -> int:
    """The number of processors that this process may run on."""
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


def for_each(work: Callable[[Item], object], items: Iterable[Item], threads: int | None) -> None:
    """Call `work` on every item, on up to `threads` threads, and raise the first error."""
    waiting = list(items)
    helpers = min(threads or default_threads(), len(waiting), _MOST_THREADS) - 1
    if helpers < 1:
        for item in waiting:
            work(item)
        return
    job = _Job(work, waiting)
    try:
        _pool.offer(job.help, helpers)
        job.take_part()
    finally:
        error = job.close()
    if error:
        raise error


class _Job(Generic[Item]):
    def __init__(self, work: Callable[[Item], object], items: list[Item]) -> None:
        self._waiting = [(work, item) for item in reversed(items)]
        self._helping = 0
        self._error: BaseException | None = None
        self._changed = threading.Condition()

    def take_part(self) -> None:
        while True:
            try:
                work, item = self._waiting.pop()
            except IndexError:
                return
            work(item)

    def help(self) -> None:
        with self._changed:
            self._helping += 1
        try:
            self.take_part()
        except BaseException as error:
            self._waiting.clear()
            self._error = self._error or error
        with self._changed:
            self._helping -= 1
            self._changed.notify()

    def close(self) -> BaseException | None:
        """Hand out no more, wait until no helper can touch the output, and return their error."""
        self._waiting.clear()
        with self._changed:
            self._changed.wait_for(lambda: not self._helping)
        error, self._error = self._error, None
        return error


class _Pool:
    def __init__(self) -> None:
        self.start_afresh()

    def start_afresh(self) -> None:
        self._offers: SimpleQueue[Callable[[], None]] = SimpleQueue()
        self._size = 0
        self._lock = threading.Lock()

    def offer(self, task: Callable[[], None], helpers: int) -> None:
        with self._lock, suppress(RuntimeError):  # no new thread can start at exit
            while self._size < helpers and not sys.is_finalizing():
                threading.Thread(target=self._serve, name="lutlab-pool", daemon=True).start()
                self._size += 1
        for _ in range(min(helpers, self._size)):
            self._offers.put(task)

    def _serve(self) -> None:
        while True:
            self._offers.get()()


_pool = _Pool()
if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_pool.start_afresh)  # a child has none of the threads
