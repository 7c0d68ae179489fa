"""`read` and `aread`: from a source to reports, with damage never dropped in silence."""

from __future__ import annotations

from collections.abc import AsyncIterator, Callable, Generator, Iterator, Sequence
from contextlib import closing
from typing import TYPE_CHECKING, cast

from uatformat._events import FrameError, Notice, counted
from uatformat._formats import Event
from uatformat._io import DEFAULT_BAUD
from uatformat._io.events import Options, read_events
from uatformat._io.sources import SourceLike, name_of
from uatformat._report import Report
from uatformat._stuffing import Checksum

if TYPE_CHECKING:
    from asyncio import StreamReader

OnDamage = Callable[[FrameError], object]

MOST_MESSAGES = 10


def _log(message: str) -> None:
    import logging

    logging.getLogger("uatformat").warning("%s", message)


class Listener:
    """Takes all events but the reports. It tells of the first few faults, and counts the rest."""

    def __init__(
        self,
        name: str,
        on_damage: OnDamage | None = None,
        strict: bool = False,
        tell: Callable[[str], object] = _log,
    ) -> None:
        self.name, self._on_damage, self._strict, self._tell = name, on_damage, strict, tell
        self.faults = 0

    def reports(self, events: Sequence[Event]) -> Iterator[Report]:
        if {*map(type, events)} == {Report}:
            return iter(cast("Sequence[Report]", events))
        return self._sifted(events)

    def _sifted(self, events: Sequence[Event]) -> Iterator[Report]:
        for event in events:
            if isinstance(event, Report):
                yield event
            else:
                self.hear(event)

    def hear(self, event: FrameError | Notice) -> None:
        if isinstance(event, Notice):
            self._tell(f"{self.name}: {event}")
            return
        if self._on_damage:
            self._on_damage(event)
        if self._strict:
            raise event
        if not self._on_damage:
            self.faults += 1
            if self.faults <= MOST_MESSAGES:
                self._tell(f"{self.name}: {event}")
            elif self.faults == MOST_MESSAGES + 1:
                self._tell(f"{self.name}: further damage is only counted")

    def close(self) -> None:
        if self.faults > 1:
            self._tell(f"{self.name}: damage in {counted(self.faults, 'place')} in all")


def read(
    source: SourceLike,
    *,
    format: str | None = None,
    on_damage: OnDamage | None = None,
    strict: bool = False,
    checksum: Checksum = "unstuffed",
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
    checksum: Checksum = "unstuffed",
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
