"""Gathers what a map shows."""

from dataclasses import dataclass, field

from uatformat._common.wording import printable
from uatformat._generated.envelope import OWNSHIP, TRAFFIC, UPLINK, UPLINK_HEADER
from uatformat._packet.report import Report
from uatformat._views.gathering import Gatherer
from uatformat._weather.products import Point


@dataclass
class Target:
    label: str
    is_ownship: bool
    points: list[Point] = field(default_factory=list)


class Scene:
    def __init__(self, gatherer: Gatherer) -> None:
        self.gatherer = gatherer
        self.targets: dict[tuple[str, str], Target] = {}
        self.stations: set[Point] = set()

    def add(self, report: Report) -> None:
        if self.gatherer.add(report) is None:
            return
        record = report.to_dict(frames=False)
        if report.packet_type in (TRAFFIC, OWNSHIP):
            key = record["address"], record.get("address_qualifier", "")
            new = Target(record["address"], record["type"] == "ownship")
            target = self.targets.setdefault(key, new)
            target.label = printable(record.get("callsign", target.label))
            if "latitude" in record:
                target.points.append((record["longitude"], record["latitude"]))
        elif report.packet_type in (UPLINK, UPLINK_HEADER) and (
            record["latitude"] or record["longitude"]
        ):
            self.stations.add((record["longitude"], record["latitude"]))
