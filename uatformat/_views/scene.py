"""Gathers what a map shows."""

from dataclasses import dataclass, field

from uatformat._generated.envelope import OWNSHIP, TRAFFIC, UPLINK, UPLINK_HEADER
from uatformat._generated.fisb import PRODUCT_IDS
from uatformat._runtime.cursor import Record
from uatformat._runtime.errors import RecordError
from uatformat._runtime.wording import printable
from uatformat._views.geojson import overlays
from uatformat._weather.blocks import Bounds, block_bounds, next_block
from uatformat._weather.outlines import Point
from uatformat._weather.segments import Joiner

REGIONAL_NEXRAD, CONUS_NEXRAD = PRODUCT_IDS["regional_nexrad"], PRODUCT_IDS["conus_nexrad"]


@dataclass
class Target:
    label: str
    is_ownship: bool
    points: list[Point] = field(default_factory=list)


class Scene:
    def __init__(self) -> None:
        self.targets: dict[tuple[str, str], Target] = {}
        self.stations: set[Point] = set()
        self.shapes: dict[str, Record] = {}
        self.radar: dict[int, dict[Bounds, list[int]]] = {CONUS_NEXRAD: {}, REGIONAL_NEXRAD: {}}
        """The latest bins of each block, in the order of drawing."""
        self._joiner = Joiner()

    def add(self, record: Record) -> None:
        if record["packet_type"] in (TRAFFIC, OWNSHIP):
            key = record["address"], record.get("address_qualifier", "")
            new = Target(record["address"], record["type"] == "ownship")
            target = self.targets.setdefault(key, new)
            target.label = printable(record.get("callsign", target.label))
            if "latitude" in record:
                target.points.append((record["longitude"], record["latitude"]))
        elif record["packet_type"] in (UPLINK, UPLINK_HEADER) and (
            record["latitude"] or record["longitude"]
        ):
            self.stations.add((record["longitude"], record["latitude"]))
        for frame in record.get("frames", []) + self._joiner.add(record):
            self.shapes |= {repr(shape["geometry"]): shape for shape in overlays(frame)}
            if frame.get("product_id") in self.radar and "block_number" in frame:
                self._add_block(frame)

    def _add_block(self, frame: Record) -> None:
        blocks, number, scale = (
            self.radar[frame["product_id"]],
            frame["block_number"],
            frame["scale"],
        )
        try:
            bounds = block_bounds(number, scale, frame["southern"])
        except RecordError:
            return  # A reserved scale, or a number beyond the pole, has no place on a map.
        blocks.pop(bounds, None)
        if "bins" in frame:
            blocks[bounds] = frame["bins"]
        for offset in frame.get("empty_offsets", []):
            blocks.pop(
                block_bounds(next_block(number, scale, offset), scale, frame["southern"]), None
            )
