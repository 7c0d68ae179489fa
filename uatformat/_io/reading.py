"""`read` and `aread`: from a source to reports."""

from __future__ import annotations

from collections.abc import AsyncIterator, Generator, Iterator, Sequence
from contextlib import closing
from typing import TYPE_CHECKING

from uatformat._formats.base import Event
from uatformat._io.events import read_events
from uatformat._io.folders import Sources, among_others, each_source
from uatformat._io.listener import Listener, OnDamage
from uatformat._io.names import is_link
from uatformat._io.options import DEFAULT_BAUD, Options
from uatformat._io.sources import name_of
from uatformat._packet.checksum import ChecksumMode
from uatformat._packet.report import Report
from uatformat._runtime.errors import InputError

if TYPE_CHECKING:
    from asyncio import StreamReader


def read(
    source: Sources,
    *,
    format: str | None = None,
    on_damage: OnDamage | None = None,
    strict: bool = False,
    checksum: ChecksumMode = "unstuffed",
    baud: int = DEFAULT_BAUD,
    stamp: bool | None = None,
    start: int = 0,
    stop: int | None = None,
    traffic_reports: bool = True,
) -> Generator[Report, None, None]:
    """The reports of a path, a serial device, a `tcp://` or `udp://` URL, or a binary file.

    A folder or a list stands for all its sources, one after another.

    `format` is a name such as `uat` or `dump978`; without it the content decides.
    Damage is logged, or given to `on_damage`, or with `strict` raised as a FrameError.
    `stamp` says whether messages without a time get the system's; by default those from a port
    or socket do. `start` and `stop` pick the packets whose last byte lies in that byte range.
    Without `traffic_reports`, GDL 90's traffic and ownship reports are only counted.
    """
    options = Options(format, checksum, baud, stamp, start, stop, traffic_reports=traffic_reports)
    for name, batches in named_batches(source, options):
        with closing(Listener(name, on_damage, strict)) as listener, closing(batches):
            for events in batches:
                yield from listener.reports(events)


def named_batches(
    sources: Sources, options: Options
) -> Iterator[tuple[str, Generator[Sequence[Event]]]]:
    """Each source's name and its events."""
    found = each_source(sources)
    if len(found) > 1 and (options.start or options.stop is not None):
        raise InputError("a byte range needs one file, and not a folder or a list")
    for source in found:
        batches = read_events(source, options)
        is_optional = len(found) > 1 and not (isinstance(source, str) and is_link(source))
        yield name_of(source), among_others(batches) if is_optional else batches


async def aread(
    source: Sources | StreamReader,
    *,
    format: str | None = None,
    on_damage: OnDamage | None = None,
    strict: bool = False,
    checksum: ChecksumMode = "unstuffed",
    baud: int = DEFAULT_BAUD,
    stamp: bool | None = None,
    traffic_reports: bool = True,
) -> AsyncIterator[Report]:
    """`read` for asyncio. It also takes a StreamReader, which counts as a live source."""
    from asyncio import StreamReader
    from contextlib import aclosing

    from uatformat._io import asynchronous

    options = Options(format, checksum, baud, stamp, traffic_reports=traffic_reports)
    if isinstance(source, StreamReader):
        sources = iter([("stream", asynchronous.from_stream(source, options))])
    else:
        sources = (
            (name, asynchronous.in_thread(each)) for name, each in named_batches(source, options)
        )
    for name, batches in sources:
        with closing(Listener(name, on_damage, strict)) as listener:
            async with aclosing(batches):
                async for events in batches:
                    for report in listener.reports(events):
                        yield report
