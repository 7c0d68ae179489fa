"""Text for a person: one line a report, and below an uplink the texts that it carries."""

import time
from collections import Counter
from collections.abc import Iterator, Sequence

from uatformat._common.wording import counted, printable
from uatformat._formats.base import Settings, Writer
from uatformat._generated.envelope import (
    HEAD_KEYS,
    OWNSHIP,
    TOA_UNIT,
    TRAFFIC,
    UNNAMED_KIND,
    UPLINK,
    UPLINK_HEADER,
)
from uatformat._generated.fisb import PRODUCT_NAMES, SHAPES
from uatformat._generated.payloads import SOURCE_KEYS
from uatformat._packet import timing
from uatformat._packet.report import Report, time_of
from uatformat._runtime.cursor import Record
from uatformat._views.values import leaves, shown
from uatformat._weather.segments import Joiner

# In each group, the first key that has a value is shown.
_MOTION = (
    {
        "pressure_altitude": "{:6} ft",
        "geometric_altitude": "{:6} ft geo",
        "msl_altitude": "{:6} ft MSL",
    },
    {"ground_speed": "{:4.0f} kt"},
    {"true_track": "track {:03.0f}", "true_heading": "heading {:03.0f}"},
    {"magnetic_heading": "heading {:03.0f} mag"},
    dict.fromkeys(
        ("vertical_velocity_barometric", "vertical_velocity_geometric", "vertical_velocity"),
        "{:+} ft/min",
    ),
)
_SHOWN_DIGITS = 48
_NOT_FIELDS = {*HEAD_KEYS, *SOURCE_KEYS, "payload"}


class TextWriter(Writer):
    def __init__(self, settings: Settings) -> None:
        super().__init__(settings)
        self._joiner = Joiner()

    def write(self, reports: Sequence[Report]) -> bytes:
        lines = [line.rstrip() for report in reports for line in self._lines(report)]
        return "\n".join(lines).encode() + b"\n"

    def _lines(self, report: Report) -> Iterator[str]:
        record = report.to_dict()
        details = _SUMMARIES.get(report.packet_type, _any_packet)(record)
        yield f"{_time(report):12}  {record['type']:13}  {'  '.join(details)}"
        if "frames" not in record:
            return
        for frame in record["frames"] + self._joiner.add(record):
            for text in texts_of(frame):
                yield "    " + text.rstrip().replace("\n", "\n      ")


def _time(report: Report) -> str:
    if (received_at := time_of(report)) is not None:
        seconds, fraction = divmod(received_at, timing.SECOND)
        return f"{time.strftime('%H:%M:%S', time.gmtime(seconds % 86_400))}.{fraction // 10**6:03}"
    if timing.is_untimed(report.toa, report.tor):
        return "-"
    return f"TOA {report.toa * TOA_UNIT / timing.SECOND:4.1f} s"


def _position(record: Record) -> str:
    if "latitude" not in record:
        return f"{'no position':>20}"
    return f"{record['latitude']:9.5f} {record['longitude']:10.5f}"


def _aircraft(record: Record) -> list[str]:
    details = [record["address"], f"{printable(record.get('callsign', '')):8}", _position(record)]
    for group in _MOTION:
        for key in group:
            if key in record:
                details.append(group[key].format(record[key]))
                break
    if record.get("airground_state") == "ground":
        details.append("on ground")
    if "flightplan_id" in record:
        details.append(f"squawk {printable(record['flightplan_id'])}")
    if record.get("emergency", "none") != "none":
        details.append(f"EMERGENCY {record['emergency']}")
    if record.get("address_qualifier", "adsb_icao") != "adsb_icao":
        details.append(f"({record['address_qualifier']})")
    if record.get("traffic_alert"):
        details.append("TRAFFIC ALERT")
    if "rebuilt" in record:
        details.append("rebuilt")
    return details


def _station(record: Record) -> list[str]:
    station = f"site {record['tisb_site_id']:<2} slot {record['slot_id']:<3}"
    names = Counter(map(name_of, record.get("frames", [])))
    listed = ", ".join(name if count == 1 else f"{name} x{count}" for name, count in names.items())
    return [station, _position(record), listed]


def _any_packet(record: Record) -> list[str]:
    """Its fields by name, or its bytes if it has none."""
    if fields := {key: value for key, value in record.items() if key not in _NOT_FIELDS}:
        return [f"{path}={shown(value)}" for path, value, _ in leaves(fields)]
    payload = record["payload"]
    start = payload[:_SHOWN_DIGITS] + "..." if len(payload) > _SHOWN_DIGITS else payload
    details = [counted(len(payload) // 2, "byte"), start]
    return (
        details if record["type"] != UNNAMED_KIND else [f"type {record['packet_type']}", *details]
    )


_SUMMARIES = {TRAFFIC: _aircraft, OWNSHIP: _aircraft, UPLINK: _station, UPLINK_HEADER: _station}


def name_of(frame: Record) -> str:
    if "addresses" in frame:
        return "Service status"
    if "product_id" not in frame:
        return f"Frame type {frame['frame_type']}"
    name = PRODUCT_NAMES.get(frame["product_id"], f"Product {frame['product_id']}")
    if segment := frame.get("segment"):
        return f"{name} segment {segment['number']}/{segment['count']}"
    return f"{name} list" if "listed" in frame else name


def texts_of(frame: Record) -> Iterator[str]:
    if "error" in frame:
        yield f"{name_of(frame)} is malformed: {frame['error']}"
    yield from frame.get("reports", [])
    for record in frame.get("records", []):
        location = f" {frame['location'].strip()}" if "location" in frame else ""
        title = f"{name_of(frame)} {record['report_number']}{location}"
        if "geometry" in record:
            yield f"{title}: {_hazard(record)}{_shape(record)}"
        else:
            state = "in force" if record["active"] else "cancelled"
            yield f"{title}: {record.get('text') or state}"


def _hazard(record: Record) -> str:
    if "hazard" not in record:
        return ""
    conditions = f" ({', '.join(record['conditions'])})" if record.get("conditions") else ""
    return f"{record['hazard']}{conditions}, ".replace("_", " ")


def _shape(record: Record) -> str:
    shape, vertices = SHAPES.get(record["geometry"]), record.get("vertices", [])
    if shape == "prism":
        circles = (f"{v['major_radius']:g} NM up to {v['top_altitude']} ft" for v in vertices)
        return ", ".join(f"circle of {circle}" for circle in circles)
    return f"{shape} with {counted(len(vertices), 'point')}" if shape else "no shape"
