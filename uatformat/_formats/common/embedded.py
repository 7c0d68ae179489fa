"""Reads the bytes that a dump or a capture holds, in whatever format they have.

A carrier knows two things that the bytes do not tell: when they came, and where some are missing.
The pieces of a packet on both sides of such a gap are not the sender's fault, so the gap is told
in their place.
"""

from collections.abc import Sequence
from operator import methodcaller

from uatformat._common.errors import FrameError
from uatformat._formats.base import Event, Format, Parser, Settings
from uatformat._formats.common.probe import FormatProbe
from uatformat._packet.report import Report, set_source_values, time_of


class EmbeddedStream:
    def __init__(self, settings: Settings, formats: Sequence[Format]) -> None:
        self.is_confirmed = False
        self.offset = 0
        """Of the next byte, counted from the first one carried."""
        self._time: int | None = None
        self._settings = settings._replace(clock=self._now, offset=0)
        self._outer_clock = settings.clock
        self._factories = {each.name: each.parser for each in formats if each.parser}
        self._probe: FormatProbe[Parser] | None = None
        self._gap: FrameError | None = None

    def feed(self, data: bytes, time: int | None = None) -> Sequence[Event]:
        self._time = time
        events = self._ensure_probe().step(methodcaller("feed", data))
        self.offset += len(data)
        return self._postprocess(events)

    def pause(self) -> Sequence[Event]:
        return self._postprocess(self._probe.step(methodcaller("pause"))) if self._probe else []

    def join_late(self) -> None:
        """The first bytes may be the rest of a packet, which is then no damage."""
        self._gap = FrameError("gap", self.offset, b"")

    def lose(self, count: int, reason: str) -> Sequence[Event]:
        """Skips bytes that are missing, by 0 if their number is not known."""
        events = list(self.close())
        if events and isinstance(last := events[-1], FrameError) and last.kind == "truncated":
            events.pop()
        events.append(gap := FrameError("gap", self.offset, b"", reason, count))
        self.offset += count
        self._gap = gap
        return events

    def close(self) -> Sequence[Event]:
        """Where no format was proven, gives what the packet parser found."""
        if self._probe is None:
            return []
        probe = self._probe
        events = probe.step(methodcaller("close"))
        events = self._postprocess(events if probe.winner else probe.buffered.get("uat", []))
        self._probe = None
        return events

    def _now(self) -> int | None:
        return self._outer_clock() if self._time is None and self._outer_clock else self._time

    def _ensure_probe(self) -> FormatProbe[Parser]:
        if self._probe is None:
            settings = self._settings._replace(offset=self.offset)
            self._probe = FormatProbe(
                {name: make(settings) for name, make in self._factories.items()}
            )
        return self._probe

    def _postprocess(self, events: Sequence[Event]) -> Sequence[Event]:
        if self._probe and (winner := self._probe.winner):
            self.is_confirmed, self._factories = True, {winner: self._factories[winner]}
        if events and self._gap:
            first, end = events[0], self._gap.offset + self._gap.length
            self._gap = None
            if isinstance(first, FrameError) and first.offset == end:
                events = events[1:]
        for event in events if self._time is not None else ():
            if isinstance(event, Report) and time_of(event) is None:
                set_source_values(event, self._time, event.rssi, event.rs_errors)
        return events
