"""Parses the bytes of a live source, such as a socket or a serial port.

A live source cannot be rewound and may fall silent, so each chunk is unwrapped and parsed as it
arrives. When a link breaks, parsing starts afresh on the next connection.
"""

from collections.abc import Generator, Iterator, Sequence

from uatformat._common.errors import FrameError, Notice
from uatformat._formats.base import Event
from uatformat._io.options import Options
from uatformat._io.sources import Chunks
from uatformat._io.unwrapping import Unwrapper


class LiveParser:
    """Unwraps and parses the bytes of one connection."""

    def __init__(self, options: Options) -> None:
        self._unwrapper = Unwrapper()
        self.parser = options.parser(is_live=True)

    def feed(self, chunk: bytes, is_last: bool = False) -> Iterator[Sequence[Event]]:
        for piece in self._unwrapper.feed(chunk, is_last):
            yield [piece] if isinstance(piece, FrameError) else self.parser.feed(piece)

    def close(self) -> Iterator[Sequence[Event]]:
        yield from self.feed(b"", is_last=True)
        yield self.parser.close()


def read_link(chunks: Chunks, options: Options) -> Generator[Sequence[Event]]:
    connection = LiveParser(options)
    for chunk in chunks:
        if isinstance(chunk, Notice):
            # A partial packet must not be joined to the next connection's bytes.
            yield from connection.close()
            yield [chunk]
            connection = LiveParser(options)
        elif chunk:
            yield from connection.feed(chunk)
        else:
            yield connection.parser.pause()
    yield from connection.close()
