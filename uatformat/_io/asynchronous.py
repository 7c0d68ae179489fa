"""Batches of events for asyncio."""

import asyncio
from collections.abc import AsyncGenerator, Generator, Sequence
from concurrent.futures import ThreadPoolExecutor

from uatformat._formats.base import Event
from uatformat._io.options import Options

Batches = AsyncGenerator[Sequence[Event]]


async def from_stream(stream: asyncio.StreamReader, options: Options) -> Batches:
    pipeline = options.pipeline(is_live=True)
    while chunk := await stream.read(options.chunk_size):
        for events in pipeline.feed(chunk):
            yield events
        yield pipeline.parser.pause()
    for events in pipeline.close():
        yield events


async def in_thread(batches: Generator[Sequence[Event]]) -> Batches:
    """Serial ports and files have no portable asynchronous interface, so a thread reads them."""
    worker = ThreadPoolExecutor(max_workers=1)
    try:
        while (events := await asyncio.wrap_future(worker.submit(next, batches, None))) is not None:
            yield events
    finally:
        # Queued behind a read that may still run; links return from one within a tick.
        closed = worker.submit(batches.close)
        worker.shutdown(wait=False)
        await asyncio.wait([asyncio.wrap_future(closed)], timeout=1)
