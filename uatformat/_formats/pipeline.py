"""From a source's bytes to events: unwrap, detect, parse."""

from collections.abc import Iterator, Sequence

from uatformat._formats.base import Event, Settings
from uatformat._formats.detection import Detector, Parsers
from uatformat._formats.table import PARSERS
from uatformat._formats.unwrapping import Unwrapper
from uatformat._runtime.errors import InputError


class Pipeline:
    def __init__(self, format: str | None, settings: Settings, parsers: Parsers = PARSERS) -> None:
        if format is not None and format not in parsers:
            raise InputError(f"format must be one of {', '.join(parsers)}, not {format!r}")
        self._unwrapper = Unwrapper()
        self.parser = parsers[format](settings) if format else Detector(settings, parsers)

    def feed(self, chunk: bytes, is_last: bool = False) -> Iterator[Sequence[Event]]:
        for piece in self._unwrapper.feed(chunk, is_last):
            yield self.parser.feed(piece) if isinstance(piece, bytes) else [piece]

    def close(self) -> Iterator[Sequence[Event]]:
        yield from self.feed(b"", is_last=True)
        yield self.parser.close()
