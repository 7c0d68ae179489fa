"""How much time has passed in a recording, by its absolute times or else by TOA and TOR."""

from uatformat._generated.envelope import TOR_UNIT
from uatformat._packet import timing
from uatformat._packet.report import Report, time_of


class Timeline:
    def __init__(self) -> None:
        self.elapsed = 0
        """Nanoseconds since the first report."""
        self._latest: int | None = None

    def advance(self, report: Report) -> int | None:
        """The nanoseconds since the report before, never below 0. None if it has no time."""
        moment = time_of(report)
        if moment is None and timing.is_time(report.tor):
            # TOA starts again and again. Time goes forward, but for a coarse epoch's second.
            ahead = (self._latest or 0) + timing.TOA_SPAN // 2 - 2 * timing.SECOND
            since_toa = report.tor * TOR_UNIT % timing.epoch(report.packet_type, report.payload)
            moment = timing.resolve(report.toa, ahead) + since_toa
        if moment is None:
            return None
        latest = moment if self._latest is None else self._latest
        is_a_little_late = latest - timing.TOA_SPAN < moment < latest
        self._latest = latest if is_a_little_late else moment
        step = max(0, moment - latest)
        self.elapsed += step
        return step
