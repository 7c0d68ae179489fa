"""Delays each report until it is due, at the pace of the recording or at a fixed rate.

Due times accumulate from the first report, so inaccurate sleeps do not cause drift.
"""

import time
from collections.abc import Iterator

from uatformat._packet import timing
from uatformat._packet.report import Report
from uatformat._packet.timeline import Timeline

_TICK = 0.05


class Pacer:
    def __init__(self, speed: float | None, rate: float | None) -> None:
        """If both are given, `rate` applies to the reports that have no time."""
        self.speed, self._rate = speed, rate
        self._timeline = Timeline()
        self._due: float | None = None
        self.untimed = 0
        """The number of reports that were sent immediately because they had no time."""

    def waits_for(self, report: Report) -> Iterator[None]:
        """Sleep until the report is due, yielding regularly so that the caller can work."""
        interval = self._interval_before(report)
        now = time.monotonic()
        self._due = now if self._due is None else self._due + interval
        if not self.speed:
            # At a fixed rate, a pause in the source must not be followed by a burst.
            self._due = max(self._due, now - _TICK)
        while (left := self._due - time.monotonic()) > 0:
            time.sleep(min(left, _TICK))
            yield

    def _interval_before(self, report: Report) -> float:
        if self.speed and (step := self._timeline.advance(report)) is not None:
            return step / timing.SECOND / self.speed
        if self._rate:
            return 1 / self._rate
        self.untimed += 1
        return 0
