"""Batches of events for asyncio."""

import asyncio
from collections.abc import AsyncGenerator, Generator
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

from uatformat._formats.dialects import DialectReader
from uatformat._io.listener import Heard, Listener
from uatformat._io.options import Options


async def from_stream(
    stream: asyncio.StreamReader, options: Options, listener: Listener
) -> AsyncGenerator[Heard]:
    pipeline = options.pipeline(is_live=True)
    with_fields = DialectReader(options.dialects).read
    with closing(listener):
        while chunk := await stream.read(options.chunk_size):
            for events in pipeline.feed(chunk):
                yield listener, with_fields(events)
            yield listener, with_fields(pipeline.parser.pause())
        for events in pipeline.close():
            yield listener, with_fields(events)


async def in_thread(batches: Generator[Heard]) -> AsyncGenerator[Heard]:
    """Serial ports and files have no portable asynchronous interface, so a thread reads them."""
    worker = ThreadPoolExecutor(max_workers=1)
    try:
        while (batch := await asyncio.wrap_future(worker.submit(next, batches, None))) is not None:
            yield batch
    finally:
        # Queued behind a read that may still run; links return from one within a tick.
        closed = worker.submit(batches.close)
        worker.shutdown(wait=False)
        await asyncio.wait([asyncio.wrap_future(closed)], timeout=1)
