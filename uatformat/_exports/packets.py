"""Reports as packets again, for `convert`: at once, or at the pace at which they were recorded."""

import time
from collections import Counter
from collections.abc import Callable, Sequence
from typing import IO

from uatformat import _timing
from uatformat._events import counted
from uatformat._exports import Sink
from uatformat._formats.dump978 import write_line
from uatformat._framing import encode
from uatformat._generated.envelope import LIMITS
from uatformat._report import OWNSHIP, Report
from uatformat._stuffing import Checksum

_TOA_SPAN = LIMITS["toa"] * _timing.TOA_UNIT


class Pacer:
    """Says when each report is due, in seconds after the first."""

    def __init__(self, speed: float) -> None:
        self._speed = speed
        self._latest: int | None = None
        self._elapsed = 0
        self.untimed = 0

    def due(self, report: Report) -> float:
        moment = report._time
        if moment is None and _timing.is_time(report.tor):
            # TOA starts again every 25.6 s. Time goes forward, but for a coarse epoch's second.
            ahead = (self._latest or 0) + _TOA_SPAN // 2 - 2 * _timing.SECOND
            moment = _timing.resolve(report.toa, ahead) + self._since_toa(report)
        if moment is None:
            self.untimed += 1
        elif self._latest is None or not self._latest - _TOA_SPAN < moment <= self._latest:
            self._elapsed += 0 if self._latest is None else max(0, moment - self._latest)
            self._latest = moment
        return self._elapsed / _timing.SECOND / self._speed

    @staticmethod
    def _since_toa(report: Report) -> int:
        return report.tor * _timing.TOR_UNIT % _timing.epoch(report.packet_type, report.payload)


class PacketSink(Sink):
    def __init__(
        self,
        file: IO[bytes],
        format: str,
        checksum: Checksum,
        is_headers_only: bool,
        speed: float | None,
    ) -> None:
        super().__init__(file)
        self._format, self._is_headers_only = format, is_headers_only
        self._encode = _writer(format, checksum)
        self._pacer = Pacer(speed) if speed else None
        self._start = 0.0
        self._left_out: Counter[str] = Counter()
        self._ownship = 0

    def write(self, reports: Sequence[Report]) -> None:
        for report in reports:
            packet = self._encode(report.header_only() if self._is_headers_only else report)
            if packet is None:
                self._left_out[report.type] += 1
                continue
            self._ownship += report.packet_type == OWNSHIP
            if self._pacer:
                self.file.flush()
                self._start = self._start or time.monotonic()
                time.sleep(max(0, self._start + self._pacer.due(report) - time.monotonic()))
            self.file.write(packet)

    def notices(self) -> list[str]:
        notices = []
        if self._left_out:
            kinds = ", ".join(f"{count:,} {kind}" for kind, count in self._left_out.items())
            total = counted(self._left_out.total(), "packet")
            notices.append(f"left out {total} that {self._format} cannot carry: {kinds}")
        if self._ownship and self._format != "uat":
            ownship = counted(self._ownship, "ownship report")
            notices.append(f"wrote {ownship} as traffic: {self._format} does not tell them apart")
        if self._pacer and self._pacer.untimed:
            notices.append(f"sent {counted(self._pacer.untimed, 'report')} without a time at once")
        return notices


def _writer(format: str, checksum: Checksum) -> Callable[[Report], bytes | None]:
    if format == "gdl90":
        from uatformat._formats.gdl90_writer import Gdl90Writer

        return Gdl90Writer()
    return write_line if format == "dump978" else lambda report: encode(report, checksum=checksum)
