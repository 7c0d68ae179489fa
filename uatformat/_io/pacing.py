"""Holds each report back until it is due: at the pace of the recording, or at a fixed rate."""

import time
from collections.abc import Iterator

from uatformat._packet import timing
from uatformat._packet.report import Report
from uatformat._packet.timeline import Timeline

_TICK = 0.05


class Pacer:
    def __init__(self, speed: float | None, rate: float | None) -> None:
        """With both, `rate` is for the reports that have no time."""
        self.speed, self._rate = speed, rate
        self._timeline = Timeline()
        self._due: float | None = None
        self.untimed = 0
        """How many reports went out at once, for want of a time."""

    def waits_for(self, report: Report) -> Iterator[None]:
        """Sleeps in short steps, so that the caller can do something between them."""
        interval = self._interval_before(report)
        now = time.monotonic()
        self._due = now if self._due is None else self._due + interval
        if not self.speed:
            # After a pause of the source, a rate must not be made up for by a burst.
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
