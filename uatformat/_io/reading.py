"""`read` and `aread`: from a source to reports."""

from __future__ import annotations

from collections.abc import AsyncIterator, Generator
from contextlib import closing
from typing import TYPE_CHECKING

from uatformat._io.events import read_events
from uatformat._io.listener import Listener, OnDamage
from uatformat._io.options import DEFAULT_BAUD, Options
from uatformat._io.sources import SourceLike, name_of
from uatformat._packet.checksum import ChecksumMode
from uatformat._packet.report import Report

if TYPE_CHECKING:
    from asyncio import StreamReader


def read(
    source: SourceLike,
    *,
    format: str | None = None,
    on_damage: OnDamage | None = None,
    strict: bool = False,
    checksum: ChecksumMode = "unstuffed",
    baud: int = DEFAULT_BAUD,
    stamp: bool | None = None,
    start: int = 0,
    stop: int | None = None,
) -> Generator[Report, None, None]:
    """The reports of a path, a serial device, a `tcp://` or `udp://` URL, or a binary file.

    `format` is `uat`, `dump978`, `gdl90`, `hex` or `jsonl`; without it the content decides.
    Damage is logged, or given to `on_damage`, or with `strict` raised as a FrameError.
    `stamp` says whether messages without a time get the system's; by default those from a port
    or socket do. `start` and `stop` pick the packets whose last byte lies in that byte range.
    """
    options = Options(format, checksum, baud, stamp, start, stop)
    listener = Listener(name_of(source), on_damage, strict)
    with closing(listener), closing(read_events(source, options)) as batches:
        for events in batches:
            yield from listener.reports(events)


async def aread(
    source: SourceLike | StreamReader,
    *,
    format: str | None = None,
    on_damage: OnDamage | None = None,
    strict: bool = False,
    checksum: ChecksumMode = "unstuffed",
    baud: int = DEFAULT_BAUD,
    stamp: bool | None = None,
) -> AsyncIterator[Report]:
    """`read` for asyncio. It also takes a StreamReader, which counts as a live source."""
    from asyncio import StreamReader
    from contextlib import aclosing

    from uatformat._io import asynchronous

    options = Options(format, checksum, baud, stamp)
    if isinstance(source, StreamReader):
        name, batches = "stream", asynchronous.from_stream(source, options)
    else:
        name, batches = name_of(source), asynchronous.in_thread(read_events(source, options))
    with closing(Listener(name, on_damage, strict)) as listener:
        async with aclosing(batches):
            async for events in batches:
                for report in listener.reports(events):
                    yield report
