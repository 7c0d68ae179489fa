"""Feeds a run's reports to the weather, up to the time that was asked for."""

from datetime import datetime

from uatformat._generated.envelope import UPLINK
from uatformat._packet.report import Report
from uatformat._runtime.wording import counted
from uatformat._views.briefing import minute_of
from uatformat._weather.clock import Clock
from uatformat._weather.products import Product
from uatformat._weather.store import Weather


class Gatherer:
    def __init__(self, clock: datetime | None, at: datetime | None) -> None:
        self.weather = Weather(clock=clock)
        self._clock, self._at = Clock(clock), at
        self._untimed = self._later = 0

    @property
    def now(self) -> datetime | None:
        """None where the reports have no time to judge by."""
        return self.weather.time and (self._at or self.weather.time)

    def add(self, report: Report) -> list[Product] | None:
        """What the weather gives up, or None for a report that came too late to count."""
        time = self._clock.time_of(report)
        if time and self._at and time > self._at:
            self._later += 1
            return None
        if time is None and report.packet_type == UPLINK:
            self._untimed += 1
        return self.weather.add(report)

    def notices(self) -> list[str]:
        notices = []
        if self._untimed:
            notices.append(
                f"{counted(self._untimed, 'uplink')} had no time of reception, so their products "
                "have no times and none has expired; --clock TIME is needed for that"
            )
        if self._at and self._later and self.weather.time is None:
            notices.append(f"nothing was received by {minute_of(self._at)}")
        if malformed := self.weather.malformed_frames:
            notices.append(f"left out {counted(malformed, 'malformed frame')}; decode shows why")
        return notices
