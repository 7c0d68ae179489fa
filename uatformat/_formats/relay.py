"""The base of the writers whose formats carry only what was on the air: ADS-B and uplinks."""

from collections import Counter
from collections.abc import Sequence

from uatformat._formats.base import Settings, Writer
from uatformat._generated.envelope import OWNSHIP, TRAFFIC, UPLINK
from uatformat._packet.report import Report
from uatformat._runtime.wording import counted


class RelayWriter(Writer):
    format_name: str
    tells_ownship_apart = False

    def __init__(self, settings: Settings) -> None:
        super().__init__(settings)
        self._left_out: Counter[str] = Counter()
        self._ownship = 0

    def message(self, report: Report) -> bytes:
        raise NotImplementedError

    def write(self, reports: Sequence[Report]) -> bytes:
        messages = []
        for report in reports:
            if report.packet_type == OWNSHIP and not self.tells_ownship_apart:
                self._ownship += 1
            if report.packet_type in (TRAFFIC, OWNSHIP, UPLINK):
                messages.append(self.message(report))
            else:
                self._left_out[report.type] += 1
        return b"".join(messages)

    def notices(self) -> list[str]:
        notices, name = [], self.format_name
        if self._left_out:
            kinds = ", ".join(f"{count:,} {kind}" for kind, count in self._left_out.items())
            total = counted(self._left_out.total(), "packet")
            notices.append(f"left out {total} that {name} cannot carry: {kinds}")
        if self._ownship:
            ownship = counted(self._ownship, "ownship report")
            notices.append(f"wrote {ownship} as traffic: {name} does not tell them apart")
        return notices
