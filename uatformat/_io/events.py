"""Reads one source into batches of events: whole, or one byte range of it."""

import os
from collections.abc import Callable, Generator, Iterable, Iterator, Sequence
from contextlib import closing, nullcontext
from itertools import chain
from typing import IO

from uatformat._common.errors import FrameError, Notice
from uatformat._formats.base import Event
from uatformat._formats.dialects import DialectReader
from uatformat._formats.table import FILE_READERS
from uatformat._formats.unwrapping import Unwrapper
from uatformat._io import archives
from uatformat._io.folders import among_others
from uatformat._io.options import Options
from uatformat._io.sources import Chunks, SourceLike, open_source

Batches = Iterator[Sequence[Event]]
Pieces = Iterable[bytes | FrameError]

_DEEPEST_ARCHIVE = 2


def read_events(
    source: SourceLike, options: Options, on_bytes: Callable[[int], object] = lambda count: None
) -> Generator[Sequence[Event]]:
    """A batch may be empty: a live source gives one a few times a second."""
    with closing(_batches(source, options, on_bytes)) as batches:
        yield from map(DialectReader(options.dialects).read, batches)


def _batches(
    source: SourceLike, options: Options, on_bytes: Callable[[int], object]
) -> Generator[Sequence[Event]]:
    with open_source(source, options) as opened:
        chunks = _counted(opened.chunks, on_bytes)
        if options.start or options.stop is not None:
            from uatformat._io.ranges import read_range

            yield from read_range(opened.file, options)
        elif opened.is_live:
            yield from _from_link(chunks, options)
        else:
            pieces = (chunk for chunk in chunks if isinstance(chunk, bytes))
            has_path = isinstance(source, str | os.PathLike) and source != "-" and opened.size
            yield from _from_file(pieces, opened.file if has_path else None, options, depth=0)


def _counted(chunks: Chunks, on_bytes: Callable[[int], object]) -> Chunks:
    for chunk in chunks:
        if isinstance(chunk, bytes):
            on_bytes(len(chunk))
        yield chunk


def _from_link(chunks: Chunks, options: Options) -> Batches:
    pipeline = options.pipeline(is_live=True)
    for chunk in chunks:
        if isinstance(chunk, Notice):
            # What was left of a packet must not be joined to the next connection's bytes.
            yield from pipeline.close()
            yield [chunk]
            pipeline = options.pipeline(is_live=True)
        elif chunk:
            yield from pipeline.feed(chunk)
        else:
            yield pipeline.parser.pause()
    yield from pipeline.close()


def _from_file(chunks: Pieces, file: IO[bytes] | None, options: Options, depth: int) -> Batches:
    """`file` holds the same bytes, where there is one with a path."""
    pipeline, unwrapper = options.pipeline(), Unwrapper()
    pieces = _unwrapped(chunks, unwrapper)
    first: bytes | FrameError = next((piece for piece in pieces if piece), b"")
    head, pieces = first if isinstance(first, bytes) else b"", chain([first], pieces)
    readers = (each for each in FILE_READERS.values() if head.startswith(each.signature))
    reader = None if options.format else next(readers, None)
    if not reader and not (head.startswith(archives.ZIP_SIGNATURE) and depth < _DEEPEST_ARCHIVE):
        yield from map(pipeline.parse, pieces)
        yield pipeline.parser.close()
        return
    faults: list[FrameError] = []
    is_as_it_lies = file is not None and not unwrapper.is_wrapped
    copy = archives.copied_to_file(_bytes_alone(pieces, faults))
    with nullcontext(file) if is_as_it_lies else copy as whole:
        assert whole
        yield faults
        yield from (
            reader.read(whole, options.settings()) if reader else _from_zip(whole, options, depth)
        )


def _unwrapped(chunks: Pieces, unwrapper: Unwrapper) -> Iterator[bytes | FrameError]:
    for chunk in chunks:
        if chunk and isinstance(chunk, bytes):
            yield from unwrapper.feed(chunk)
        else:
            yield chunk
    yield from unwrapper.feed(b"", is_last=True)


def _bytes_alone(pieces: Pieces, faults: list[FrameError]) -> Iterator[bytes]:
    for piece in pieces:
        if isinstance(piece, bytes):
            yield piece
        else:
            faults.append(piece)


def _from_zip(file: IO[bytes], options: Options, depth: int) -> Batches:
    for name, content in archives.members(file, options.chunk_size):
        batches = _from_file(content, None, options, depth + 1)
        for events in among_others(batches) if name else batches:
            yield [_in_member(name, event) for event in events] if name else events


def _in_member(name: str, event: Event) -> Event:
    if isinstance(event, FrameError):
        event.reason = f"in {name}: {event.reason}"
    return Notice(f"in {name}: {event}") if isinstance(event, Notice) else event
