"""Implements `read` and `aread`, which turn sources into reports.

Both functions open the sources as batches of events. Each batch comes with the `DamageReporter` of
its source, which handles damage and notices in the caller's thread and passes the reports on.
"""

from __future__ import annotations

from collections.abc import AsyncIterator, Generator, Sequence
from contextlib import closing
from typing import TYPE_CHECKING

from uatformat._common.errors import InputError
from uatformat._io.damage import DamageReporter, EventBatch, OnDamage
from uatformat._io.events import read_events
from uatformat._io.folders import Sources, each_source, tolerate_unrecognized
from uatformat._io.options import DEFAULT_BAUD, Options
from uatformat._io.sources import SourceLike, name_of
from uatformat._packet.checksum import ChecksumMode
from uatformat._packet.report import Report
from uatformat._payloads.dialects import DialectPaths, dialects_of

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
    dialects: DialectPaths = (),
) -> Generator[Report, None, None]:
    """Yield the reports of a path, a serial device, a `tcp://` or `udp://` URL, or a binary file.

    The source may also be a folder or a list. Links are then read concurrently, and other sources
    one after another.

    `format` is a name such as `uat` or `dump978`; by default it is detected from the content.
    Damage is logged, or passed to `on_damage`; with `strict`, it is raised as a FrameError. `stamp`
    controls whether messages without a time get the system time; by default, those from a port or
    socket do. `start` and `stop` select the packets whose last byte lies in that byte range. If
    `traffic_reports` is false, GDL 90 traffic and ownship reports are only counted. `dialects` are
    the paths of `.ksy` files that define the fields of further packet types.
    """
    options = Options(
        format,
        checksum,
        baud,
        stamp,
        start,
        stop,
        traffic_reports=traffic_reports,
        dialects=dialects_of(dialects),
    )
    with closing(open_batches(source, options, on_damage, strict)) as batches:
        for reporter, events in batches:
            yield from reporter.reports(events)


def open_batches(
    sources: Sources, options: Options, on_damage: OnDamage | None, strict: bool
) -> Generator[EventBatch]:
    """Return the event batches of all sources. Folders are listed at once; files open lazily."""
    found = each_source(sources)
    if len(found) > 1:
        from uatformat._io.journals import without_published_journals

        found = without_published_journals(found)
    if len(found) > 1 and (options.start or options.stop is not None):
        raise InputError("a byte range needs one file, and not a folder or a list")

    def read_sequentially(some: Sequence[SourceLike], options: Options) -> Generator[EventBatch]:
        for source in some:
            batches = read_events(source, options)
            is_optional = len(found) > 1 and not options.is_link(source)
            reporter = DamageReporter(name_of(source), on_damage, strict)
            with closing(reporter), closing(batches):
                for events in tolerate_unrecognized(batches) if is_optional else batches:
                    yield reporter, events

    def read_links() -> Generator[EventBatch]:
        from uatformat._io.concurrency import read_concurrently

        merged = read_concurrently(found, options, read_sequentially, lambda batch: len(batch[1]))
        with closing(merged):
            # An empty batch lets `aread` be cancelled.
            yield from (batch or (DamageReporter(""), []) for batch in merged)

    if len(found) > 1 and any(map(options.is_link, found)):
        return read_links()
    return read_sequentially(found, options)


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
    dialects: DialectPaths = (),
) -> AsyncIterator[Report]:
    """Yield reports like `read`, but for asyncio. A StreamReader is accepted as a live source."""
    from asyncio import StreamReader
    from contextlib import aclosing

    from uatformat._io import asynchronous

    options = Options(
        format,
        checksum,
        baud,
        stamp,
        traffic_reports=traffic_reports,
        dialects=dialects_of(dialects),
    )
    if isinstance(source, StreamReader):
        batches = asynchronous.from_stream(
            source, options, DamageReporter("stream", on_damage, strict)
        )
    else:
        batches = asynchronous.in_thread(lambda: open_batches(source, options, on_damage, strict))
    async with aclosing(batches):
        async for reporter, events in batches:
            for report in reporter.reports(events):
                yield report
