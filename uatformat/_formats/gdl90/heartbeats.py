"""GDL 90's heartbeats, which tell the second and show that the sender is alive.

In a file one goes before the first message of each second. On a live link they also go on through
silence, counting on from the last time that a report told.
"""

import time
from collections import defaultdict

from uatformat._formats.gdl90.frames import framed
from uatformat._generated.constants import POSITION_VALID_FLAG
from uatformat._generated.envelope import LIMITS, TOR_UNIT, UPLINK
from uatformat._generated.gdl90 import HEARTBEAT, HEARTBEAT_LIMITS, pack_heartbeat
from uatformat._packet import timing
from uatformat._packet.report import Report, time_of

_SECONDS_A_DAY = timing.DAY // timing.SECOND
_LARGEST_DRIFT = 2
_POSITION_LIFE = 3
"""For so many heartbeats after an ownship position, they say that there is one."""


class Heartbeats:
    def __init__(self, speed: float | None, is_exact: bool) -> None:
        """`speed` is that of a live output. `is_exact` keeps every TOA, by extra heartbeats."""
        self._speed, self._is_exact = speed, is_exact or speed is None
        self._second: int | None = None
        self._counts = defaultdict[str, int](int)
        self._position_life = 0
        self._is_utc, self._due = True, 0.0
        self._anchor: tuple[float, float] | None = None
        """Seconds since midnight as a report told them, and the monotonic time then."""

    def before(self, report: Report, has_own_position: bool = False) -> bytes:
        if has_own_position:
            self._position_life = _POSITION_LIFE
        second, heartbeat = self._second_of(report), b""
        is_new = second != self._second and self._is_exact
        if is_new or (self._speed is not None and self._has_drifted(report, second)):
            fraction = report.tor * TOR_UNIT / timing.SECOND if timing.is_time(report.tor) else 0
            self._anchor = second + fraction, time.monotonic()
            self._is_utc = time_of(report) is not None
        if is_new:
            heartbeat = self._heartbeat(second)
        elif self._second is None:
            heartbeat = self.if_due()
        self._counts["num_uplinks" if report.packet_type == UPLINK else "num_adsb"] += 1
        return heartbeat

    def if_due(self) -> bytes:
        if self._speed is None or time.monotonic() < self._due:
            return b""
        return self._heartbeat(int(self._now()) % _SECONDS_A_DAY)

    def _now(self) -> float:
        if self._anchor is None:
            return time.time()
        seconds, then = self._anchor
        return seconds + (time.monotonic() - then) * (self._speed or 1)

    def _has_drifted(self, report: Report, second: int) -> bool:
        if time_of(report) is None:
            return False
        return self._anchor is None or abs(second - self._now() % _SECONDS_A_DAY) > _LARGEST_DRIFT

    def _second_of(self, report: Report) -> int:
        if (moment := time_of(report)) is not None:
            return moment % timing.DAY // timing.SECOND
        last = self._second or 0
        if not (timing.is_time(report.tor) and self._is_exact):
            return last
        # Without a clock, any second will do from which a reader gets this TOA again. A live
        # heartbeat may have overtaken the report, so the second before is tried too.
        seconds = [last, last - 1] if self._speed and last else [last]
        seconds += range(last + 1, last + LIMITS["toa"])
        for second in seconds:
            moment = second * timing.SECOND + report.tor * TOR_UNIT
            if timing.toa_and_tor(report.packet_type, report.payload, moment)[0] == report.toa:
                return second % _SECONDS_A_DAY
        return last

    def _heartbeat(self, second: int) -> bytes:
        # At the true pace the next one is due at the turn of the second, and else after one.
        self._due = time.monotonic() + 1 - (self._now() % 1 if self._speed == 1 else 0)
        counts = self._counts if self._second == (second - 1) % _SECONDS_A_DAY else {}
        self._second, self._counts = second, defaultdict(int)
        high, low = divmod(second, HEARTBEAT_LIMITS["seconds_low"])
        fields = {"status_1": POSITION_VALID_FLAG if self._position_life else 0, "status_2": 0}
        fields |= {"initialized": True, "utc_valid": self._is_utc}
        fields |= {"seconds_high": high, "seconds_low": low}
        for name in ("num_uplinks", "num_adsb"):
            fields[name] = min(counts.get(name, 0), HEARTBEAT_LIMITS[name] - 1)
        self._position_life = max(0, self._position_life - 1)
        return framed(bytes([HEARTBEAT]) + pack_heartbeat(**fields))
