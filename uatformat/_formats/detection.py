"""Finds the format from the content.

All parsers read the input side by side until one of them has proof. So a report comes as soon as
its last byte is in, however much noise came before it.
"""

import re
from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from functools import lru_cache
from operator import methodcaller

from uatformat._events import KEPT_BYTES, FrameError, Notice, extend
from uatformat._formats import Event, Parser, Settings
from uatformat._formats.dump978 import Dump978Parser
from uatformat._formats.gdl90 import Gdl90Parser
from uatformat._formats.jsonl import JsonlParser
from uatformat._formats.uat import HexParser, UatParser
from uatformat._generated.envelope import FIXED_LENGTHS, STX
from uatformat._generated.gdl90 import FLAG
from uatformat._report import Report

Parsers = Mapping[str, Callable[[Settings], Parser]]

PARSERS: Parsers = {
    "dump978": Dump978Parser,
    "jsonl": JsonlParser,
    "hex": HexParser,
    "gdl90": Gdl90Parser,
    "uat": UatParser,
}
"""When two have proof at once, the earlier wins."""

_STEP = 512
_MOST_HELD = 2000
_FEWEST_SAMPLES = 256
_SMALL = 48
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
        return events if self.format or not self._whole.length else self._best_guess()

    def _race(self, act: Callable[[Parser], Sequence[Event]]) -> list[Event]:
        proven = []
        for name, parser in self._parsers.items():
            events = act(parser)
            if name == "uat" and parser.is_confirmed:
                parser.is_confirmed = not self._may_be_samples(events)
            _hold(self._held[name], events, is_certain=parser.is_confirmed)
            proven += [name] * parser.is_confirmed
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
        if any(_SMALL <= byte < 256 - _SMALL for report in checked for byte in report._body):
            return False
        return _looks_like_samples(self._whole.data)

    def _best_guess(self) -> list[Event]:
        """Without proof: the events of the parser that best explains what is wrong."""
        head, held = self._whole.data, self._held
        is_text = not re.search(rb"[\x00-\x08\x0e-\x1a\x1c-\x1f]", head)
        if _looks_like_samples(head):
            return self._unknown(
                "this looks like raw I/Q samples; demodulate it first, as with dump978"
            )
        if re.match(rb"(\x1a[123].{8,40}?){3}", head, re.DOTALL):
            return self._unknown(
                "this looks like 1090 MHz Mode S in Beast format, not UAT (978 MHz)"
            )
        if is_text and head[0] != FLAG:
            if not head.strip():
                return []
            kinds = {event.kind for event in held["hex"] if isinstance(event, FrameError)}
            is_wire = held["hex"] and getattr(held["hex"][0], "kind", "") != "noise"
            name = "hex" if is_wire and "syntax" not in kinds else "dump978"
            name = "jsonl" if held["jsonl"] else name
            return held[name] or self._unknown(
                "this text is neither dump978 lines, hex nor JSON Lines"
            )
        if head[0] == FLAG and held["gdl90"]:
            return held["gdl90"]
        faults = Counter(getattr(event, "kind", "") for event in held["uat"])
        has_bad_packets = faults["checksum"] > 1 and 2 * faults["checksum"] > faults.total()
        if head[0] == STX or has_bad_packets or self._whole.length < KEPT_BYTES:
            return held["uat"]
        return self._unknown("these bytes hold neither a UAT report packet nor a GDL 90 message")

    def _unknown(self, reason: str) -> list[Event]:
        self._whole.reason = reason
        return [self._whole]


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


@lru_cache(maxsize=1)
def _looks_like_samples(head: bytes) -> bool:
    """Receiver noise keeps near the middle of its range: 128 if unsigned, else 0."""
    if len(head) < _FEWEST_SAMPLES:
        return False
    counts = Counter(head)

    def share(values: range) -> float:
        return sum(counts[value % 256] for value in values) / len(head)

    is_unsigned = share(range(128 - _SMALL, 128 + _SMALL)) > 0.9 and share(range(128, 256)) > 0.2
    is_signed = share(range(-_SMALL, _SMALL)) > 0.9 and share(range(-_SMALL, 0)) > 0.2
    high_bytes = head[1::2]
    is_16_bit = min(high_bytes.count(0), high_bytes.count(0xFF)) > 0.3 * len(high_bytes)
    return is_unsigned or is_signed or is_16_bit
