"""From a source's bytes to events: unwrap, detect, parse."""

from collections.abc import Iterator, Sequence

from uatformat._common.errors import FrameError, InputError
from uatformat._formats.base import Event, Settings
from uatformat._formats.detection import Detector, Parsers
from uatformat._formats.unwrapping import Unwrapper


class Pipeline:
    def __init__(self, format: str | None, settings: Settings, parsers: Parsers) -> None:
        if format is not None and format not in parsers:
            raise InputError(f"format must be one of {', '.join(parsers)}, not {format!r}")
        self._unwrapper = Unwrapper()
        self.parser = parsers[format](settings) if format else Detector(settings, parsers)

    def feed(self, chunk: bytes, is_last: bool = False) -> Iterator[Sequence[Event]]:
        for piece in self._unwrapper.feed(chunk, is_last):
            yield self.parse(piece)

    def parse(self, piece: bytes | FrameError) -> Sequence[Event]:
        """Takes what is unwrapped already. No bytes say that none are at hand for now."""
        if isinstance(piece, FrameError):
            return [piece]
        return self.parser.feed(piece) if piece else self.parser.pause()

    def close(self) -> Iterator[Sequence[Event]]:
        yield from self.feed(b"", is_last=True)
        yield self.parser.close()
