"""Delivers event batches to asyncio.

A `StreamReader` is parsed on the event loop. Every other source is read in a worker thread.
"""

import asyncio
from collections.abc import AsyncGenerator, Callable, Generator
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

from uatformat._io.damage import DamageReporter, EventBatch
from uatformat._io.dialects import DialectReader
from uatformat._io.live import LiveParser
from uatformat._io.options import Options


async def from_stream(
    stream: asyncio.StreamReader, options: Options, reporter: DamageReporter
) -> AsyncGenerator[EventBatch]:
    connection = LiveParser(options)
    with_fields = DialectReader(options.dialects).read
    with closing(reporter):
        while chunk := await stream.read(options.chunk_size):
            for events in connection.feed(chunk):
                yield reporter, with_fields(events)
            yield reporter, with_fields(connection.parser.pause())
        for events in connection.close():
            yield reporter, with_fields(events)


async def in_thread(
    open_batches: Callable[[], Generator[EventBatch]],
) -> AsyncGenerator[EventBatch]:
    """Read in a thread, because ports and files have no portable asynchronous interface."""

    def open_and_read() -> Generator[EventBatch]:
        # Opening lists folders, which must not block the event loop either.
        yield from open_batches()

    batches = open_and_read()
    worker = ThreadPoolExecutor(max_workers=1)
    try:
        while (batch := await asyncio.wrap_future(worker.submit(next, batches, None))) is not None:
            yield batch
    finally:
        # This waits behind any read in progress. A link's read returns within one tick.
        closed = worker.submit(batches.close)
        worker.shutdown(wait=False)
        await asyncio.wait([asyncio.wrap_future(closed)], timeout=1)
