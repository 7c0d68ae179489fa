"""Holds each report back until it is due, for a replay at the pace of the recording."""

import time

from uatformat._generated.envelope import TOR_UNIT
from uatformat._packet import timing
from uatformat._packet.report import Report, time_of

_LONGEST_SLEEP = 3600.0


class Pacer:
    def __init__(self, speed: float) -> None:
        self._speed = speed
        self._start: float | None = None
        self._latest: int | None = None
        self._elapsed = 0
        self.untimed = 0

    def wait_for(self, report: Report) -> None:
        if self._start is None:
            self._start = time.monotonic()
        due = self._start + self._seconds_after_first(report)
        while (left := due - time.monotonic()) > 0:
            time.sleep(min(left, _LONGEST_SLEEP))

    def _seconds_after_first(self, report: Report) -> float:
        moment = time_of(report)
        if moment is None and timing.is_time(report.tor):
            # TOA starts again and again. Time goes forward, but for a coarse epoch's second.
            ahead = (self._latest or 0) + timing.TOA_SPAN // 2 - 2 * timing.SECOND
            since_toa = report.tor * TOR_UNIT % timing.epoch(report.packet_type, report.payload)
            moment = timing.resolve(report.toa, ahead) + since_toa
        if moment is None:
            self.untimed += 1
        elif self._latest is None:
            self._latest = moment
        elif not self._latest - timing.TOA_SPAN < moment <= self._latest:
            self._elapsed += max(0, moment - self._latest)
            self._latest = moment
        return self._elapsed / timing.SECOND / self._speed
