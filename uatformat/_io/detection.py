"""Detects the format of an input from its content.

`Detector` is a parser that gives the input to all other parsers in small steps, until one confirms
its format. It resolves two known ambiguities: hex lines that could be packets or bare payloads, and
I/Q samples that resemble packets. If no format is confirmed, `diagnosis` explains why.
"""

from collections.abc import Callable, Mapping, Sequence
from operator import methodcaller

from uatformat._common.errors import FrameError, Notice, extend
from uatformat._formats.base import Event, Parser, Settings
from uatformat._formats.common.probe import MAX_BUFFERED_EVENTS, FormatProbe
from uatformat._generated.envelope import FIXED_LENGTHS
from uatformat._io.diagnosis import SMALL, diagnose, looks_like_samples
from uatformat._packet.report import Report, body_of

Parsers = Mapping[str, Callable[[Settings], Parser]]

_STEP = 512
_AMBIGUOUS = Notice(
    "ambiguous: the first line is a valid packet in hex, and also as long as a bare payload. "
    "It is read as a packet; --from dump978 reads it as a payload"
)


class Detector(Parser, FormatProbe[Parser]):
    def __init__(self, settings: Settings, parsers: Parsers) -> None:
        Parser.__init__(self, settings)
        FormatProbe.__init__(self, {name: make(settings) for name, make in parsers.items()})
        self._input = FrameError("format", settings.offset, b"")
        self._dismissed = 0
        """The number of the native parser's events that were dismissed as I/Q samples."""

    def feed(self, chunk: bytes) -> Sequence[Event]:
        if self.winner:
            return self.candidates[self.winner].feed(chunk)
        extend(self._input, chunk, len(chunk))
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
        return events if self.winner else diagnose(self._input, self.buffered)

    def _decide(self, confirmed: list[str]) -> list[Event]:
        if confirmed == ["uat"] and self._may_be_samples():
            self.candidates["uat"].is_confirmed = False
            del self.buffered["uat"][MAX_BUFFERED_EVENTS:]
            self._dismissed = len(self.buffered["uat"])
            return []
        self.is_confirmed = True
        if (
            confirmed[0] in ("dump978", "hex")
            and "hex" in confirmed
            and "dump978" in self.candidates
        ):
            # A line of hex could also be a bare payload.
            self.buffered["dump978"] += self.candidates["dump978"].pause()
            if self.candidates["dump978"].is_confirmed:
                if not self.buffered["hex"]:
                    # A GDL 90 message with a valid CRC confirmed the format, but produced no
                    # report.
                    return super()._decide(["hex"])
                if isinstance(self.buffered["hex"][0], Report):
                    return [_AMBIGUOUS, *super()._decide(["hex"])]
                confirmed = ["dump978"]
        return super()._decide(confirmed)

    def _may_be_samples(self) -> bool:
        """Return whether the input may be signed I/Q samples.

        Those are full of STX, ETX and zero bytes, which often resemble packets.
        """
        reports = (
            event for event in self.buffered["uat"][self._dismissed :] if isinstance(event, Report)
        )
        checked = (report for report in reports if report.packet_type in FIXED_LENGTHS)
        if any(SMALL <= byte < 256 - SMALL for report in checked for byte in body_of(report)):
            return False
        return looks_like_samples(self._input.data)
