"""Reads a source into batches of events: whole, or one byte range of it."""

from collections.abc import Callable, Generator, Iterator, Sequence
from itertools import chain

from uatformat._formats.base import Event
from uatformat._formats.table import FILE_READERS
from uatformat._io.options import Options
from uatformat._io.sources import Chunks, SourceLike, open_source
from uatformat._runtime.errors import Notice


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
        if opened.file and isinstance(first, bytes) and not options.format:
            for reader in FILE_READERS.values():
                if first.startswith(reader.signature):
                    on_bytes(len(first))
                    yield from reader.read(opened.file)
                    return
        yield from _parsed(chain([first], opened.chunks), options, opened.is_live, on_bytes)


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
