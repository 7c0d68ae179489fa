"""Finds the format from the content.

All parsers read the input side by side until one of them has proof. So a report comes as soon as
its last byte is in, however much noise came before it.
"""

from collections.abc import Callable, Mapping, Sequence
from operator import methodcaller

from uatformat._formats.base import Event, Parser, Settings
from uatformat._formats.diagnosis import SMALL, diagnose, looks_like_samples
from uatformat._formats.table import PARSERS
from uatformat._generated.envelope import FIXED_LENGTHS
from uatformat._packet.report import Report, body_of
from uatformat._runtime.errors import FrameError, Notice, extend

Parsers = Mapping[str, Callable[[Settings], Parser]]

_STEP = 512
_MOST_HELD = 2000
_AMBIGUOUS = Notice(
    "ambiguous: the first line is a valid packet in hex, and also as long as a bare payload. "
    "It is read as a packet; --from dump978 reads it as a payload"
)


class Detector(Parser):
    def __init__(self, settings: Settings, parsers: Parsers = PARSERS) -> None:
        super().__init__(settings)
        self.format: str | None = None
        self._parsers = {name: make(settings) for name, make in parsers.items()}
        self._held: dict[str, list[Event]] = {name: [] for name in parsers}
        self._whole = FrameError("format", settings.offset, b"")

    def feed(self, chunk: bytes) -> Sequence[Event]:
        if self.format:
            return self._parsers[self.format].feed(chunk)
        extend(self._whole, chunk, len(chunk))
        for start in range(0, len(chunk), _STEP):
            stop = start + _STEP
            events = self._race(methodcaller("feed", chunk[start:stop]))
            if self.format:
                return [*events, *self.feed(chunk[stop:])] if stop < len(chunk) else events
        return []

    def pause(self) -> Sequence[Event]:
        if self.format:
            return self._parsers[self.format].pause()
        return self._race(methodcaller("pause"))

    def close(self) -> Sequence[Event]:
        if self.format:
            return self._parsers[self.format].close()
        events = self._race(methodcaller("close"))
        return events if self.format else diagnose(self._whole, self._held)

    def _race(self, act: Callable[[Parser], Sequence[Event]]) -> list[Event]:
        proven = []
        for name, parser in self._parsers.items():
            events = act(parser)
            if name == "uat" and parser.is_confirmed:
                parser.is_confirmed = not self._may_be_samples(events)
            _hold(self._held[name], events, is_certain=parser.is_confirmed)
            if parser.is_confirmed:
                proven.append(name)
        if not proven:
            return []
        self.format = proven[0]
        notices: list[Event] = []
        if "hex" in proven:
            # A line of hex may be a bare payload too.
            self._held["dump978"] += self._parsers["dump978"].pause()
            if self._parsers["dump978"].is_confirmed:
                is_packet = isinstance(self._held["hex"][0], Report)
                self.format, notices = ("hex", [_AMBIGUOUS]) if is_packet else ("dump978", [])
        return [*notices, *self._held.pop(self.format)]

    def _may_be_samples(self, events: Sequence[Event]) -> bool:
        """Small signed samples are full of STX, ETX and zeros, which often pass for packets."""
        reports = (event for event in events if isinstance(event, Report))
        checked = (report for report in reports if report.packet_type in FIXED_LENGTHS)
        if any(SMALL <= byte < 256 - SMALL for report in checked for byte in body_of(report)):
            return False
        return looks_like_samples(self._whole.data)


def _hold(held: list[Event], events: Sequence[Event], is_certain: bool) -> None:
    """Past the limit, what still has no proof joins one last stretch of damage."""
    if is_certain or len(held) < _MOST_HELD:
        held += events
        return
    for event in events:
        last = held[-1]
        if isinstance(event, FrameError) and isinstance(last, FrameError):
            last.length = event.offset + event.length - last.offset
        elif isinstance(event, FrameError):
            held.append(event)
