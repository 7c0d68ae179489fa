"""Writes GDL 90, with a heartbeat before the first message of each second."""

from collections import Counter
from typing import Any

from uatformat import _timing
from uatformat._formats.gdl90 import DAY, framed
from uatformat._generated.construct import Gdl90Message
from uatformat._generated.envelope import ADSB_TYPES, LIMITS
from uatformat._generated.gdl90 import COUNT_LIMITS, HEARTBEAT, MESSAGE_BY_LENGTH, NO_TOR, TOR_UNIT
from uatformat._report import UPLINK, Report

_LOW_SECONDS = 1 << 16


class Gdl90Writer:
    def __init__(self) -> None:
        self._second: int | None = None
        self._counts: Counter[str] = Counter()

    def __call__(self, report: Report) -> bytes | None:
        """None for a packet that the format cannot carry."""
        if report.packet_type not in (*ADSB_TYPES, UPLINK):
            return None
        heartbeat, raw_tor = b"", NO_TOR
        if _timing.is_time(report.tor):
            # Rounded up, since reading cuts down to the appendix's coarser unit.
            raw_tor = -(-report.tor * _timing.TOR_UNIT // TOR_UNIT)
        second = self._second_of(report)
        if second != self._second:
            heartbeat = self._heartbeat(second, is_utc=report._time is not None)
        self._counts["num_uplinks" if report.packet_type == UPLINK else "num_adsb"] += 1
        message = {"raw_tor": raw_tor, "payload": report.payload}
        return heartbeat + _framed(MESSAGE_BY_LENGTH[len(report.payload)], passed_through=message)

    def _second_of(self, report: Report) -> int:
        if report._time is not None:
            return report._time // _timing.SECOND % DAY
        last = self._second or 0
        if not _timing.is_time(report.tor):
            return last
        # Without a clock, any second will do from which a reader gets this TOA again.
        step = _timing.epoch(report.packet_type, report.payload)
        for second in range(last, last + LIMITS["toa"]):
            time = second * _timing.SECOND + report.tor * _timing.TOR_UNIT
            if _timing.toa_at(time, step) == report.toa:
                return second % DAY
        return last

    def _heartbeat(self, second: int, is_utc: bool) -> bytes:
        counts = self._counts if self._second == (second - 1) % DAY else Counter()
        self._second, self._counts = second, Counter()
        high, low = divmod(second, _LOW_SECONDS)
        fields = {"status_1": 0, "initialized": True, "status_2": 0, "utc_valid": is_utc}
        fields |= {"seconds_high": high, "seconds_low": low}
        fields |= {name: min(counts[name], limit - 1) for name, limit in COUNT_LIMITS.items()}
        return _framed(HEARTBEAT, heartbeat=fields)


def _framed(message_id: int, **content: Any) -> bytes:
    return framed(Gdl90Message.build({"message_id": message_id, **content}))
