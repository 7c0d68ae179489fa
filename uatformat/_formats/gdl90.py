"""Reads GDL 90: its passed-through UAT messages, timed by its heartbeats."""

import re
from binascii import crc_hqx
from collections import Counter
from collections.abc import Sequence

from uatformat import _timing
from uatformat._cursor import Cursor, MalformedError, Record
from uatformat._events import FrameError, Notice, counted, extend
from uatformat._formats import Event, Parser, Settings
from uatformat._generated.gdl90 import ESCAPE, FLAG, MESSAGE_NAMES, read_message
from uatformat._report import Report, packet_type_for, timed

DAY = 86_400
_LEN_CRC = 2
_LONGEST = 2048
_FLAG, _ESCAPE = bytes([FLAG]), bytes([ESCAPE])
_ESCAPED = re.compile(re.escape(_ESCAPE) + b"(.)", re.DOTALL)
_FLIP = 0x20


def crc(message: bytes) -> bytes:
    # A byte enters after the table step, so the last two never pass through the table.
    return (crc_hqx(message[:-2], 0) ^ int.from_bytes(message[-2:])).to_bytes(_LEN_CRC, "little")


def framed(message: bytes) -> bytes:
    data = message + crc(message)
    for byte in (ESCAPE, FLAG):
        data = data.replace(bytes([byte]), bytes([ESCAPE, byte ^ _FLIP]))
    return _FLAG + data + _FLAG


class Gdl90Parser(Parser):
    def __init__(self, settings: Settings) -> None:
        super().__init__(settings)
        self.others: Counter[int] = Counter()
        """The messages without a UAT payload, by ID."""
        self._held = FrameError("noise", settings.offset, b"")
        self._is_inside = False
        self._follows_message = False
        self._heartbeat: Record = {}

    def feed(self, chunk: bytes) -> Sequence[Event]:
        events: list[Event] = []
        first, *later = chunk.split(_FLAG)
        extend(self._held, first, len(first))
        for data in later:
            held = self._held
            if held.length:
                events += self._take(held)
                self._held = FrameError("noise", held.offset + held.length, b"")
            self._is_inside = True
            self._held.offset += len(_FLAG)
            if data:
                extend(self._held, data, len(data))
        return events

    def close(self) -> Sequence[Event]:
        events: list[Event] = []
        if self._held.length:
            events += self._damage("truncated", "the input ends inside a message")
        if self.others:
            names = (
                f"{count:,} {MESSAGE_NAMES.get(number, 'unknown').replace('_', ' ')} (ID {number})"
                for number, count in sorted(self.others.items())
            )
            total = counted(self.others.total(), "GDL 90 message")
            events.append(Notice(f"{total} carried no UAT payload: {', '.join(names)}"))
        return events

    def _damage(self, kind: str, reason: str) -> list[Event]:
        self._follows_message = False
        if not self._is_inside:
            kind, reason = "noise", "bytes outside a message"
        self._held.kind, self._held.reason = kind, reason
        return [self._held]

    def _take(self, held: FrameError) -> list[Event]:
        data = _ESCAPED.sub(lambda escaped: bytes([escaped[1][0] ^ _FLIP]), held.data)
        message = data[:-_LEN_CRC]
        if not self._is_inside or not message or held.length > _LONGEST:
            return self._damage("length", "wrong length for a GDL 90 message")
        if crc(message) != data[-_LEN_CRC:]:
            return self._damage("checksum", "wrong CRC of a GDL 90 message")
        try:
            record = read_message(Cursor(message), {})
        except MalformedError:
            record = {}
        is_known = "payload" in record or "seconds" in record
        if not record or (is_known and record["rest"]):
            return self._damage("length", f"wrong length for GDL 90 message {message[0]}")
        self.is_confirmed |= is_known or self._follows_message
        self._follows_message = True
        if "payload" in record:
            return [self._report(record["payload"], record.get("nanoseconds"))]
        if "seconds" in record:
            self._heartbeat = record
        self.others[record["message_id"]] += 1
        return []

    def _report(self, payload: bytes, nanoseconds: int | None) -> Report:
        """A heartbeat has no date, so only a clock makes a `received_at`."""
        time = now = self.settings.clock() if self.settings.clock else None
        if nanoseconds is not None and nanoseconds < _timing.SECOND:
            time = self._heartbeat.get("seconds", 0) * _timing.SECOND + nanoseconds
            if now is not None:
                period = (DAY if self._heartbeat.get("utc_valid") else 1) * _timing.SECOND
                time = now = _timing.nearest(time, period, now)
        report = timed(packet_type_for(payload), payload, time)
        report._note_reception(now, None, None)
        return report
