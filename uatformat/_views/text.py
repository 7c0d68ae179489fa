"""Text for a person: one line a report, and below an uplink the texts that it carries."""

import time
from collections import Counter
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from uatformat._backend import core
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


class _Cell(NamedTuple):
    """A piece of a line. It applies if the record has the key, with the wanted value if any."""

    key: str
    template: str
    """The C core supports one replacement field, with `+`, `0`, a width and `.Nf`."""
    wanted: str | bool | None = None


_Columns = tuple[tuple[_Cell, ...], ...]
"""Each column shows the first of its cells that applies. Every record has the key `type`."""

_TYPE: _Columns = ((_Cell("type", "  {:13}"),),)
_POSITION: _Columns = (
    (_Cell("latitude", "  {:9.5f}"), _Cell("type", f"  {'no position':>20}")),
    (_Cell("longitude", " {:10.5f}"),),
)
# Both the C core and `_filled` write an aircraft's line from this table.
_AIRCRAFT: _Columns = (
    *_TYPE,
    (_Cell("address", "  {}"),),
    (_Cell("callsign", "  {:8}"), _Cell("type", f"  {'':8}")),
    *_POSITION,
    (
        _Cell("pressure_altitude", "  {:6} ft"),
        _Cell("geometric_altitude", "  {:6} ft geo"),
        _Cell("msl_altitude", "  {:6} ft MSL"),
    ),
    (_Cell("ground_speed", "  {:4.0f} kt"),),
    (_Cell("true_track", "  track {:03.0f}"), _Cell("true_heading", "  heading {:03.0f}")),
    (_Cell("magnetic_heading", "  heading {:03.0f} mag"),),
    tuple(
        _Cell(f"vertical_velocity{source}", "  {:+} ft/min")
        for source in ("_barometric", "_geometric", "")
    ),
    (_Cell("airground_state", "  on ground", wanted="ground"),),
    (_Cell("flightplan_id", "  squawk {}"),),
    (_Cell("emergency", "", wanted="none"), _Cell("emergency", "  EMERGENCY {}")),
    (_Cell("address_qualifier", "", wanted="adsb_icao"), _Cell("address_qualifier", "  ({})")),
    (_Cell("traffic_alert", "  TRAFFIC ALERT", wanted=True),),
    (_Cell("rebuilt", "  rebuilt"),),
)
_RECEIVED_TEXTS = ("callsign", "flightplan_id")
_SHOWN_DIGITS = 48
_NOT_FIELDS = {*HEAD_KEYS, *SOURCE_KEYS, "payload"}


class TextWriter(Writer):
    def __init__(self, settings: Settings) -> None:
        super().__init__(settings)
        self._joiner = Joiner()

    def write(self, reports: Sequence[Report]) -> bytes:
        def text_of(index: int) -> bytes:
            return "\n".join(map(str.rstrip, self._lines(reports[index]))).encode() + b"\n"

        if core:
            return core.text_lines(reports, Report, text_of, _AIRCRAFT)
        return b"".join(map(text_of, range(len(reports))))

    def _lines(self, report: Report) -> Iterator[str]:
        record = report.to_dict()
        yield f"{_time(report):12}{_SUMMARIES.get(report.packet_type, _any_packet)(record)}"
        if "frames" not in record:
            return
        for frame in record["frames"] + self._joiner.add(record):
            for text in texts_of(frame):
                yield "    " + text.rstrip().replace("\n", "\n      ")


def _time(report: Report) -> str:
    if (received_at := time_of(report)) is not None:
        seconds, milliseconds = divmod(received_at % timing.DAY // 10**6, 1000)
        return f"{time.strftime('%H:%M:%S', time.gmtime(seconds))}.{milliseconds:03}"
    if timing.is_untimed(report.toa, report.tor):
        return "-"
    return f"TOA {report.toa * TOA_UNIT / timing.SECOND:4.1f} s"


def _filled(columns: _Columns, record: Record) -> str:
    text = ""
    for column in columns:
        for key, template, wanted in column:
            if key in record and (wanted is None or record[key] == wanted):
                text += template.format(record[key])
                break
    return text


def _aircraft(record: Record) -> str:
    for key in _RECEIVED_TEXTS:
        if key in record:
            record[key] = printable(record[key])
    return _filled(_AIRCRAFT, record)


def _station(record: Record) -> str:
    station = f"site {record['tisb_site_id']:<2} slot {record['slot_id']:<3}"
    names = Counter(map(name_of, record.get("frames", [])))
    listed = ", ".join(name if count == 1 else f"{name} x{count}" for name, count in names.items())
    return f"{_filled(_TYPE, record)}  {station}{_filled(_POSITION, record)}  {listed}"


def _any_packet(record: Record) -> str:
    return "  ".join([_filled(_TYPE, record), *_details(record)])


def _details(record: Record) -> list[str]:
    """Return a packet's fields by name, or its bytes if it has none."""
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
