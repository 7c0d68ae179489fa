"""Reads a source into batches of events: whole, or one byte range of it."""

import time
from collections.abc import Callable, Generator, Iterator, Sequence
from itertools import chain
from typing import IO, NamedTuple

from uatformat._events import Notice
from uatformat._formats import Event, Settings
from uatformat._formats.detection import PARSERS, Parsers
from uatformat._formats.pipeline import Pipeline
from uatformat._io import DEFAULT_BAUD
from uatformat._io.sources import Chunks, SourceLike, open_source
from uatformat._stuffing import Checksum, check_reading

PARQUET_SIGNATURE = b"PAR1"


class Options(NamedTuple):
    format: str | None = None
    checksum: Checksum = "unstuffed"
    baud: int = DEFAULT_BAUD
    stamp: bool | None = None
    start: int = 0
    stop: int | None = None
    chunk_size: int = 1 << 14
    """So few reports are alive at once that they never wake the garbage collector."""
    parsers: Parsers = PARSERS

    def pipeline(self, is_live: bool) -> Pipeline:
        check_reading(self.checksum)
        is_stamped = is_live if self.stamp is None else self.stamp
        settings = Settings(self.checksum, time.time_ns if is_stamped else None)
        return Pipeline(self.format, settings, self.parsers)


def read_events(
    source: SourceLike, options: Options, on_bytes: Callable[[int], object] = lambda count: None
) -> Generator[Sequence[Event]]:
    """A batch may be empty: a live source gives one a few times a second."""
    with open_source(source, options.baud, options.chunk_size) as opened:
        if options.start or options.stop is not None:
            from uatformat._io.ranges import read_range

            yield from read_range(opened.file, options)
            return
        first = next(opened.chunks, b"")
        if opened.file and first[:4] == PARQUET_SIGNATURE and not options.format:
            yield from _from_parquet(opened.file, on_bytes)
        else:
            yield from _parsed(chain([first], opened.chunks), options, opened.is_live, on_bytes)


def _from_parquet(file: IO[bytes], on_bytes: Callable[[int], object]) -> Iterator[Sequence[Event]]:
    from uatformat._extras import require

    require("parquet", "reading Parquet")
    from uatformat._columns.parquet import read_parquet

    on_bytes(len(PARQUET_SIGNATURE))
    yield from read_parquet(file)


def _parsed(
    chunks: Chunks, options: Options, is_live: bool, on_bytes: Callable[[int], object]
) -> Iterator[Sequence[Event]]:
    pipeline = options.pipeline(is_live)
    for chunk in chunks:
        if isinstance(chunk, Notice):
            # What was left of a packet must not be joined to the next connection's bytes.
            yield from pipeline.close()
            yield [chunk]
            pipeline = options.pipeline(is_live)
        elif chunk:
            on_bytes(len(chunk))
            yield from pipeline.feed(chunk)
        else:
            yield pipeline.parser.pause()
    yield from pipeline.close()
