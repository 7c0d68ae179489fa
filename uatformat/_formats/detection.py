"""Finds the format from the content, by a race of all parsers."""

from collections.abc import Callable, Mapping, Sequence
from operator import methodcaller

from uatformat._common.errors import FrameError, Notice, extend
from uatformat._formats.base import Event, Parser, Settings
from uatformat._formats.diagnosis import SMALL, diagnose, looks_like_samples
from uatformat._formats.race import MOST_HELD, Race
from uatformat._generated.envelope import FIXED_LENGTHS
from uatformat._packet.report import Report, body_of

Parsers = Mapping[str, Callable[[Settings], Parser]]

_STEP = 512
_AMBIGUOUS = Notice(
    "ambiguous: the first line is a valid packet in hex, and also as long as a bare payload. "
    "It is read as a packet; --from dump978 reads it as a payload"
)


class Detector(Parser, Race[Parser]):
    def __init__(self, settings: Settings, parsers: Parsers) -> None:
        Parser.__init__(self, settings)
        Race.__init__(self, {name: make(settings) for name, make in parsers.items()})
        self._whole = FrameError("format", settings.offset, b"")
        self._judged = 0
        """How many of the packet parser's events were taken for samples."""

    def feed(self, chunk: bytes) -> Sequence[Event]:
        if self.winner:
            return self.runners[self.winner].feed(chunk)
        extend(self._whole, chunk, len(chunk))
        for start in range(0, len(chunk), _STEP):
            stop = start + _STEP
            events = self.step(methodcaller("feed", chunk[start:stop]))
            if self.winner:
                return [*events, *self.feed(chunk[stop:])] if stop < len(chunk) else events
        return []

    def pause(self) -> Sequence[Event]:
        return self.step(methodcaller("pause"))

    def close(self) -> Sequence[Event]:
        events = self.step(methodcaller("close"))
        return events if self.winner else diagnose(self._whole, self.held)

    def _decide(self, proven: list[str]) -> list[Event]:
        if proven == ["uat"] and self._may_be_samples():
            self.runners["uat"].is_confirmed = False
            del self.held["uat"][MOST_HELD:]
            self._judged = len(self.held["uat"])
            return []
        self.is_confirmed = True
        if proven[0] in ("dump978", "hex") and "hex" in proven and "dump978" in self.runners:
            # A line of hex may be a bare payload too.
            self.held["dump978"] += self.runners["dump978"].pause()
            if self.runners["dump978"].is_confirmed:
                if not self.held["hex"]:
                    # GDL 90's CRC has proven it, with a message that gives no report.
                    return super()._decide(["hex"])
                if isinstance(self.held["hex"][0], Report):
                    return [_AMBIGUOUS, *super()._decide(["hex"])]
                proven = ["dump978"]
        return super()._decide(proven)

    def _may_be_samples(self) -> bool:
        """Small signed samples are full of STX, ETX and zeros, which often pass for packets."""
        reports = (event for event in self.held["uat"][self._judged :] if isinstance(event, Report))
        checked = (report for report in reports if report.packet_type in FIXED_LENGTHS)
        if any(SMALL <= byte < 256 - SMALL for report in checked for byte in body_of(report)):
            return False
        return looks_like_samples(self._whole.data)
