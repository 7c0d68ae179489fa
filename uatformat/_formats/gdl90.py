"""GDL 90: its passed-through UAT messages, timed by its heartbeats."""

import re
from binascii import crc_hqx
from collections import Counter
from collections.abc import Sequence
from typing import Any

from uatformat._formats.base import Event, Format, Parser, Settings
from uatformat._formats.relay import RelayWriter
from uatformat._generated import gdl90
from uatformat._generated.constants import ESCAPE_MASK, LEN_CRC
from uatformat._generated.envelope import LIMITS, TOR_UNIT, UPLINK
from uatformat._generated.gdl90 import ESCAPE, FLAG, MESSAGE_NAMES, read_gdl90_message
from uatformat._packet import timing
from uatformat._packet.lengths import packet_type_for
from uatformat._packet.report import Report, report_at, set_source_values, time_of
from uatformat._runtime.cursor import Cursor, Record
from uatformat._runtime.errors import FrameError, MalformedError, Notice, extend
from uatformat._runtime.wording import counted

_LONGEST = 2048
_FLAG, _ESCAPE = bytes([FLAG]), bytes([ESCAPE])
_ESCAPED = re.compile(re.escape(_ESCAPE) + b"(.)", re.DOTALL)
_SECONDS_A_DAY = timing.DAY // timing.SECOND


def crc(message: bytes) -> bytes:
    # A byte enters after the table step, so the last two never pass through the table.
    return (crc_hqx(message[:-2], 0) ^ int.from_bytes(message[-2:])).to_bytes(LEN_CRC, "little")


def framed(message: bytes) -> bytes:
    data = message + crc(message)
    for byte in (ESCAPE, FLAG):
        data = data.replace(bytes([byte]), bytes([ESCAPE, byte ^ ESCAPE_MASK]))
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
        data = _ESCAPED.sub(lambda escaped: bytes([escaped[1][0] ^ ESCAPE_MASK]), held.data)
        message = data[:-LEN_CRC]
        if not self._is_inside or not message or held.length > _LONGEST:
            return self._damage("length", "wrong length for a GDL 90 message")
        if crc(message) != data[-LEN_CRC:]:
            return self._damage("checksum", "wrong CRC of a GDL 90 message")
        try:
            record = read_gdl90_message(Cursor(message), {})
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
        if nanoseconds is not None and nanoseconds < timing.SECOND:
            time = self._heartbeat.get("seconds", 0) * timing.SECOND + nanoseconds
            if now is not None:
                period = timing.DAY if self._heartbeat.get("utc_valid") else timing.SECOND
                time = now = timing.nearest(time, period, now)
        report = report_at(time, packet_type_for(payload), payload)
        set_source_values(report, now)
        return report


class Gdl90Writer(RelayWriter):
    """Puts a heartbeat before the first message of each second."""

    format_name = "gdl90"

    def __init__(self, settings: Settings) -> None:
        super().__init__(settings)
        self._second: int | None = None
        self._counts: Counter[str] = Counter()

    def message(self, report: Report) -> bytes:
        heartbeat, raw_tor = b"", gdl90.NO_TOR
        if timing.is_time(report.tor):
            # Rounded up, since reading cuts down to the appendix's coarser unit.
            raw_tor = -(-report.tor * TOR_UNIT // gdl90.TOR_UNIT)
        second = self._second_of(report)
        if second != self._second:
            heartbeat = self._heartbeat(second, is_utc=time_of(report) is not None)
        self._counts["num_uplinks" if report.packet_type == UPLINK else "num_adsb"] += 1
        content = {"raw_tor": raw_tor, "payload": report.payload}
        message_id = gdl90.MESSAGE_BY_LENGTH[len(report.payload)]
        return heartbeat + _built(message_id, passed_through=content)

    def _second_of(self, report: Report) -> int:
        if (time := time_of(report)) is not None:
            return time % timing.DAY // timing.SECOND
        last = self._second or 0
        if not timing.is_time(report.tor):
            return last
        # Without a clock, any second will do from which a reader gets this TOA again.
        for second in range(last, last + LIMITS["toa"]):
            time = second * timing.SECOND + report.tor * TOR_UNIT
            if timing.toa_and_tor(report.packet_type, report.payload, time)[0] == report.toa:
                return second % _SECONDS_A_DAY
        return last

    def _heartbeat(self, second: int, is_utc: bool) -> bytes:
        counts = self._counts if self._second == (second - 1) % _SECONDS_A_DAY else Counter()
        self._second, self._counts = second, Counter()
        limits = gdl90.HEARTBEAT_LIMITS
        high, low = divmod(second, limits["seconds_low"])
        fields = {"status_1": 0, "initialized": True, "status_2": 0, "utc_valid": is_utc}
        fields |= {"seconds_high": high, "seconds_low": low}
        for name in ("num_uplinks", "num_adsb"):
            fields[name] = min(counts[name], limits[name] - 1)
        return _built(gdl90.HEARTBEAT, heartbeat=fields)


def _built(message_id: int, **content: Any) -> bytes:
    # construct is slow to import, and reading does not need it.
    from uatformat._generated.construct import Gdl90Message

    return framed(Gdl90Message.build({"message_id": message_id, **content}))


FORMAT = Format("gdl90", parser=Gdl90Parser, packet_writer=Gdl90Writer, is_binary=True)
