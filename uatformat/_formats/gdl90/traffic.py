"""GDL 90 as tablet apps list it: traffic and ownship reports, in place of passed-through ADS-B."""

import time
from collections.abc import Callable

from uatformat._backend import core
from uatformat._formats.base import Settings
from uatformat._formats.common.relay import RelayWriter
from uatformat._formats.gdl90.frames import framed, passed_through
from uatformat._formats.gdl90.heartbeats import Heartbeats
from uatformat._formats.gdl90.identities import Identities
from uatformat._formats.losses import ADSB_PACKET, RECEIVED_AT, SIGNAL_QUALITY
from uatformat._generated import gdl90
from uatformat._generated.envelope import OWNSHIP, UPLINK
from uatformat._generated.gdl90_writers import write_geometric_altitude, write_traffic_report
from uatformat._packet import timing
from uatformat._packet.report import Report, time_of
from uatformat._packet.timeline import Timeline
from uatformat._runtime.bit_writer import BitWriter, Fields
from uatformat._runtime.cursor import Record

_STAND_INS = {
    "address_qualifier": {"adsr_other": "adsb_other", "reserved": "adsb_other"},
    "emergency": {"reserved": "none"},
}
"""For the values that GDL 90 has no code for."""
_MESSAGE_IDS = {name: number for number, name in gdl90.MESSAGE_NAMES.items()}
_ANGLE_KEYS = ("true_track", "magnetic_heading", "true_heading")
_CLIMB_KEYS = ("vertical_velocity", "vertical_velocity_barometric", "vertical_velocity_geometric")


class Gdl90TrafficWriter(RelayWriter):
    format_name = "gdl90-traffic"
    distinguishes_ownship = True
    losses = (RECEIVED_AT, *SIGNAL_QUALITY, ADSB_PACKET)

    def __init__(self, settings: Settings) -> None:
        super().__init__(settings)
        self._heartbeats = Heartbeats(settings.live_speed, is_exact=False)
        self._identities, self._timeline = Identities(), Timeline()

    def tick(self) -> bytes:
        return self._heartbeats.if_due()

    def message(self, report: Report) -> bytes:
        record = report.to_dict(frames=False)
        seconds = self._seconds_at(report)
        packet_type = record["packet_type"]
        if packet_type == UPLINK:
            if record["app_data_valid"]:
                return self._heartbeats.before(report) + passed_through(report)
            self.tally["whose application data is marked invalid", "uplink"] += 1
            return b""
        if "nic" not in record and "rebuilt" not in record:
            self.tally["without a state vector", "ADS-B message"] += 1
            return b""
        is_ownship = packet_type == OWNSHIP
        data = self._heartbeats.before(report, is_ownship and "latitude" in record)
        self._identities.complete(record, seconds)
        name = "ownship_report" if is_ownship else "traffic_report"
        data += _traffic_report(_MESSAGE_IDS[name], record)
        if is_ownship and "geometric_altitude" in record:
            message_id = _MESSAGE_IDS["ownship_geometric_altitude"]
            data += _message(message_id, write_geometric_altitude, record)
        return data

    def _seconds_at(self, report: Report) -> float:
        """The best clock there is, to age identities by."""
        if (moment := time_of(report)) is not None:
            return moment / timing.SECOND
        if self.settings.live_speed:
            return time.time()
        self._timeline.advance(report)
        return self._timeline.elapsed / timing.SECOND


def _message(message_id: int, write: Callable[[BitWriter, Fields], None], values: Record) -> bytes:
    write(out := BitWriter(), Fields(values, ""))
    return framed(bytes([message_id]) + out.to_bytes())


def _traffic_report(message_id: int, values: Record) -> bytes:
    """Adapt the values to GDL 90 in place, and return their framed message."""
    for key, stand_ins in _STAND_INS.items():
        if values.get(key) in stand_ins:
            values[key] = stand_ins[values[key]]
    for key in _ANGLE_KEYS:
        if key in values:
            values[key] %= 360
    if values.get("airground_state") == "ground":
        values["on_ground"] = True
    for key in _CLIMB_KEYS:
        if key in values:
            values["vertical_velocity"] = values[key]
            break
    if "latitude" not in values:
        # With a NIC, zero bits would be a position.
        values.pop("nic", None)
    frame = core.traffic_frame(message_id, values) if core else None
    return frame or _message(message_id, write_traffic_report, values)
