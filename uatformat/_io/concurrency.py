"""Reads several sources at once, each in its own thread.

The threads read ahead by a bounded number of reports, so a slow disk does not make a serial port
lose bytes. While all sources are silent, the caller still gets control at regular ticks.
"""

import os
import threading
import time
from collections import deque
from collections.abc import Callable, Generator, Sequence
from contextlib import closing
from itertools import takewhile
from typing import Generic, TypeVar

from uatformat._io.names import is_file
from uatformat._io.options import Options

Batch = TypeVar("Batch")
Source = TypeVar("Source")

_TICK = 0.05
_MAX_WAITING = 10_000
_MIN_TURN_SECONDS = 2.0
_DRAIN_TIMEOUT = 1.0
_JOIN_TIMEOUT = 0.3


def read_concurrently(
    sources: Sequence[Source],
    options: Options,
    read_sequentially: Callable[[Sequence[Source], Options], Generator[Batch]],
    size_of: Callable[[Batch], int],
    should_stop: Callable[[], bool] = lambda: False,
) -> Generator[Batch | None]:
    """Yield the batches that `read_sequentially` produces, and None for each idle tick.

    Files at the start of the list are read first. Each link then gets its own thread. The other
    sources are read one after another, except that a pipe that is open but silent does not delay
    the next source. After `should_stop` returns true, the batches already received are still
    yielded.
    """
    first = list(takewhile(_is_file, sources))
    links = [source for source in sources if options.is_link(source)]
    turns: list[list[Source]] = [[]]
    for source in (each for each in sources[len(first) :] if each not in links):
        turns[-1].append(source)
        if not _is_file(source):
            turns.append([])
    shared = threading.Event() if len(links) > 1 else None
    options = options._replace(any_link_opened=shared, is_in_thread=True)
    for at_once, later in (([first], []), ([[link] for link in links], turns)):
        if should_stop():
            return
        with closing(_Merger(size_of)) as merger:
            for some in at_once:
                merger.start(read_sequentially(some, options))
            yield from merger.batches(
                [read_sequentially(some, options) for some in later], should_stop
            )


def _is_file(source: object) -> bool:
    return isinstance(source, str | os.PathLike) and is_file(os.fspath(source))


class _Merger(Generic[Batch]):
    def __init__(self, size_of: Callable[[Batch], int]) -> None:
        self._size_of = size_of
        self._changed = threading.Condition()
        self._waiting: deque[Batch] = deque()
        self._size = self._running = 0
        self._is_over = False
        self._error: Exception | None = None
        self._threads: list[threading.Thread] = []

    def start(self, lane: Generator[Batch]) -> threading.Thread:
        # A thread that is blocked on a pipe cannot be woken, so it must not keep the process alive.
        self._threads.append(thread := threading.Thread(target=self._run, args=[lane], daemon=True))
        with self._changed:
            self._running += 1
        thread.start()
        return thread

    def batches(
        self, later: list[Generator[Batch]], should_stop: Callable[[], bool]
    ) -> Generator[Batch | None]:
        """Yield the merged batches. A thread's exception is raised after its earlier batches."""
        deadline, batch = None, None
        current, turn_end = None, 0.0
        while self._running or self._waiting or later:
            now = time.monotonic()
            is_turn_over = not (current and current.is_alive()) or (now > turn_end and not batch)
            if later and is_turn_over:
                current, turn_end = self.start(later.pop(0)), now + _MIN_TURN_SECONDS
            if deadline is None and (should_stop() or self._error):
                deadline, later = now + _DRAIN_TIMEOUT, []
            if deadline and now > deadline:
                self._is_over = True
            batch = self._take()
            if batch is None and deadline:
                break
            yield batch
        if self._error:
            raise self._error

    def close(self) -> None:
        self._is_over = True
        deadline = time.monotonic() + _JOIN_TIMEOUT
        for thread in self._threads:
            thread.join(max(0, deadline - time.monotonic()))

    def _take(self) -> Batch | None:
        with self._changed:
            self._changed.wait_for(lambda: self._waiting or not self._running, _TICK)
            if not self._waiting:
                return None
            batch = self._waiting.popleft()
            self._size -= self._size_of(batch)
            self._changed.notify_all()
            return batch

    def _run(self, lane: Generator[Batch]) -> None:
        try:
            with closing(lane):
                for batch in lane:
                    if size := self._size_of(batch):
                        self._put(batch, size)
                    if self._is_over:
                        break
        except Exception as error:
            self._error, self._is_over = error, True
        finally:
            with self._changed:
                self._running -= 1
                self._changed.notify_all()

    def _put(self, batch: Batch, size: int) -> None:
        with self._changed:
            self._waiting.append(batch)
            self._size += size
            self._changed.notify_all()
            while self._size > _MAX_WAITING and not self._is_over:
                self._changed.wait(_TICK)
