"""GDL 90 as tablet apps list it: traffic and ownship reports, in place of passed-through ADS-B."""

import time

from uatformat._formats.base import Settings
from uatformat._formats.common.relay import RelayWriter
from uatformat._formats.gdl90.frames import framed, passed_through
from uatformat._formats.gdl90.heartbeats import Heartbeats
from uatformat._formats.gdl90.identities import Identities
from uatformat._formats.losses import ADSB_PACKET, RECEIVED_AT, SIGNAL_QUALITY
from uatformat._generated import gdl90
from uatformat._generated.constants import NO_FIGURE_OF_MERIT
from uatformat._generated.envelope import OWNSHIP, UPLINK
from uatformat._generated.gdl90_scales import GEOMETRIC_ALTITUDE, TRAFFIC_REPORT
from uatformat._packet import timing
from uatformat._packet.report import Report, time_of
from uatformat._packet.timeline import Timeline
from uatformat._runtime.cursor import Record

_NAMES = {
    "address_qualifier": gdl90.ADDRESS_QUALIFIER_NAMES,
    "airground_state": gdl90.AIRGROUND_STATE_NAMES,
    "emitter_category": gdl90.EMITTER_CATEGORY_NAMES,
    "emergency": gdl90.EMERGENCY_NAMES,
}
_STAND_INS = {
    "address_qualifier": {"adsr_other": "adsb_other", "reserved": "adsb_other"},
    "airground_state": {"supersonic": "airborne", "reserved": "airborne"},
    "emergency": {"reserved": "none"},
}
"""For the values that GDL 90 has no code for."""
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
            altitude = GEOMETRIC_ALTITUDE.pack(record, figure_of_merit=NO_FIGURE_OF_MERIT)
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
    return framed(bytes([_number(gdl90.MESSAGE_NAMES, name)]) + data)


def _number(names: dict[int, str], name: str | int) -> int:
    return name if isinstance(name, int) else next(n for n in names if names[n] == name)


def _traffic_report(record: Record) -> bytes:
    values = {"airground_state": "airborne", **record, "address": int(record["address"], 16)}
    for key in _NAMES.keys() & values.keys():
        name = _STAND_INS.get(key, {}).get(values[key], values[key])
        values[key] = _number(_NAMES[key], name)
    if climbs := [record[key] for key in _CLIMB_KEYS if key in record]:
        values["vertical_velocity"] = climbs[0]
    if "latitude" not in record:
        # With a NIC, zero bits would be a position.
        values.pop("nic", None)
    callsign = record.get("callsign", "").encode("ascii", "replace")
    padded = callsign.ljust(TRAFFIC_REPORT.widths["raw_callsign"] // 8)
    return TRAFFIC_REPORT.pack(values, raw_callsign=int.from_bytes(padded))
