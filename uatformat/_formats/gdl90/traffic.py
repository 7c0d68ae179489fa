"""GDL 90 as tablet apps list it: traffic and ownship reports, in place of passed-through ADS-B."""

import time
from collections.abc import Callable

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
        if report.packet_type == UPLINK:
            if record["app_data_valid"]:
                return self._heartbeats.before(report) + passed_through(report)
            self.tally["whose application data is marked invalid", "uplink"] += 1
            return b""
        if record.keys().isdisjoint(("nic", "rebuilt")):
            self.tally["without a state vector", "ADS-B message"] += 1
            return b""
        is_ownship = report.packet_type == OWNSHIP
        data = self._heartbeats.before(report, is_ownship and "latitude" in record)
        state = _traffic_report(self._identities.completed(record, seconds))
        data += _message("ownship_report" if is_ownship else "traffic_report", state)
        if is_ownship and "geometric_altitude" in record:
            altitude = _written(write_geometric_altitude, record)
            data += _message("ownship_geometric_altitude", altitude)
        return data

    def _seconds_at(self, report: Report) -> float:
        """The best clock there is, to age identities by."""
        if (moment := time_of(report)) is not None:
            return moment / timing.SECOND
        if self.settings.live_speed:
            return time.time()
        self._timeline.advance(report)
        return self._timeline.elapsed / timing.SECOND


def _message(name: str, data: bytes) -> bytes:
    return framed(bytes([_MESSAGE_IDS[name]]) + data)


def _written(write: Callable[[BitWriter, Fields], None], values: Record) -> bytes:
    write(out := BitWriter(), Fields(values, ""))
    return out.to_bytes()


def _traffic_report(record: Record) -> bytes:
    values = dict(record)
    for key in _STAND_INS.keys() & values.keys():
        values[key] = _STAND_INS[key].get(values[key], values[key])
    for key in values.keys() & _ANGLE_KEYS:
        values[key] %= 360
    if record.get("airground_state") == "ground":
        values["on_ground"] = True
    if climbs := [record[key] for key in _CLIMB_KEYS if key in record]:
        values["vertical_velocity"] = climbs[0]
    if "latitude" not in record:
        # With a NIC, zero bits would be a position.
        values.pop("nic", None)
    return _written(write_traffic_report, values)
