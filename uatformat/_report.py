"""A report: one packet's content. It keeps its bytes, and decodes them only when asked."""

from __future__ import annotations

from collections.abc import Mapping
from functools import cached_property
from math import isfinite
from typing import TYPE_CHECKING, Any

from uatformat import _timing
from uatformat._cursor import Cursor
from uatformat._generated import envelope, fisb
from uatformat._generated.envelope import (
    ADSB_TYPES,
    FIXED_LENGTHS,
    LEN_HEAD,
    UPLINK_HEADER_TYPES,
    UPLINK_TYPES,
    read_head,
)
from uatformat._generated.readers import read_adsb, read_uplink_header, slot_start

if TYPE_CHECKING:
    from decimal import Decimal

    from uatformat._generated.messages import AdsbMessage, UplinkHeader
    from uatformat._messages import Uplink

TRAFFIC, OWNSHIP = ADSB_TYPES
(UPLINK,) = UPLINK_TYPES
(UPLINK_HEADER,) = UPLINK_HEADER_TYPES
(LEN_UPLINK_HEADER,) = FIXED_LENGTHS[UPLINK_HEADER]
RECEPTION_KEYS = ("received_at", "rssi", "rs_errors")

_METRES_PER_NANOSECOND = 0.299792458


class Report:
    """A packet's type, times and payload. Immutable; two reports are equal when those four are.

    `received_at` (Unix seconds), `rssi` (dB) and `rs_errors` (corrected errors) are what a source
    told besides. The wire format does not carry them.
    """

    _body: bytes
    _time: int | None = None
    _reception: Mapping[str, float] = {}

    def __init__(
        self,
        packet_type: int,
        toa: int,
        tor: int,
        payload: bytes,
        *,
        received_at: float | Decimal | str | None = None,
        rssi: float | None = None,
        rs_errors: int | None = None,
    ) -> None:
        for name, value in (("packet_type", packet_type), ("toa", toa), ("tor", tor)):
            _check_whole(name, value, envelope.LIMITS[name])
        if fault := length_fault(packet_type, len(payload)):
            raise ValueError(f"payload: {fault}")
        self._body = envelope.pack_head(packet_type, toa, tor) + payload
        self._note_reception(_reception_time(received_at), rssi, rs_errors)

    @classmethod
    def _of(cls, body: bytes) -> Report:
        report = object.__new__(cls)
        report._body = body
        return report

    def _note_reception(self, time: int | None, rssi: Any, rs_errors: Any) -> None:
        reception = {} if time is None else {"received_at": time / _timing.SECOND}
        if rssi is not None:
            if not is_number(rssi):
                raise ValueError(f"rssi: {rssi!r:.40} is not a number")
            reception["rssi"] = float(rssi)
        if rs_errors is not None:
            _check_whole("rs_errors", rs_errors, 1 << 31)
            reception["rs_errors"] = rs_errors
        self._time, self._reception = time, reception

    @classmethod
    def wrap(
        cls,
        payload: bytes,
        received_at: float | Decimal | str | None = None,
        *,
        ownship: bool = False,
        fine_nic: int = _timing.FINE_NIC,
        fine_nac_p: int = _timing.FINE_NAC_P,
    ) -> Report:
        """The receiver's job: a report for a payload, with TOA and TOR from its reception time.

        The payload's length decides the type. An ADS-B message gets the 200 ms epoch from NIC
        `fine_nic` or NACp `fine_nac_p` on; those defaults are unconfirmed.
        """
        packet_type = OWNSHIP if ownship else packet_type_for(payload)
        if fault := length_fault(packet_type, len(payload)):
            raise ValueError(f"payload: {fault}")
        time = _reception_time(received_at)
        report = timed(packet_type, payload, time, fine_nic, fine_nac_p)
        report._note_reception(time, None, None)
        return report

    @classmethod
    def from_dict(cls, record: Mapping[str, Any]) -> Report:
        """The inverse of `to_dict`. Fields win over `payload`, and without it build the payload.

        Raises ValueError, with the name of the key at fault.
        """
        from uatformat._records import report_from

        return report_from(record)

    @property
    def packet_type(self) -> int:
        return envelope.packet_type_of(self._body)

    @property
    def type(self) -> str:
        """`status`, `traffic`, `ownship`, `uplink`, `uplink_header` or `unknown`."""
        return envelope.KINDS.get(self.packet_type, envelope.UNNAMED_KIND)

    @property
    def toa(self) -> int:
        """Time of applicability: tenths of a second since UTC midnight, modulo 256."""
        return envelope.toa_of(self._body)

    @property
    def tor(self) -> int:
        """Time of reception: units of 100 ns after the UTC second. None from 10,000,000 on."""
        return envelope.tor_of(self._body)

    @property
    def payload(self) -> bytes:
        return self._body[LEN_HEAD:]

    @property
    def received_at(self) -> float | None:
        return self._reception.get("received_at")

    @property
    def rssi(self) -> float | None:
        return self._reception.get("rssi")

    @property
    def rs_errors(self) -> int | None:
        count = self._reception.get("rs_errors")
        return None if count is None else int(count)

    @cached_property
    def message(self) -> AdsbMessage | Uplink | UplinkHeader | None:
        """The typed payload. Status and unknown packets have no layout, and give None."""
        from uatformat._messages import message_of

        return message_of(self.packet_type, self.payload)

    def to_dict(self, *, frames: bool = True) -> dict[str, Any]:
        """The record. `frames=False` leaves an uplink's application data unread."""
        body = self._body
        payload = body[LEN_HEAD:]
        record = read_head(body, payload)
        if self._reception:
            record.update(self._reception)
        packet_type = body[0]
        if packet_type in ADSB_TYPES:
            read_adsb(payload, record)
        elif packet_type in (UPLINK, UPLINK_HEADER):
            read_uplink_header(payload, record)
            if frames and packet_type == UPLINK:
                record["frames"] = frames_of(payload) if record["app_data_valid"] else []
        return record

    def header_only(self) -> Report:
        """An uplink as type 4 (Table J-2, note 2). Any other report is returned as it is."""
        if self.packet_type != UPLINK:
            return self
        report = Report(UPLINK_HEADER, self.toa, self.tor, self.payload[:LEN_UPLINK_HEADER])
        report._time, report._reception = self._time, self._reception
        return report

    def time_of_applicability(self, clock: float) -> float | None:
        """TOA in Unix seconds, given a clock that is within 12.8 s of it."""
        if _timing.is_untimed(self.toa, self.tor):
            return None
        return _timing.resolve(self.toa, _timing.nanoseconds(clock)) / _timing.SECOND

    def time_of_reception(self, clock: float) -> float | None:
        """TOR in Unix seconds, in the second of the TOA, given such a clock."""
        time = reception_near(self, _timing.nanoseconds(clock))
        return None if time is None else time / _timing.SECOND

    def station_range(self) -> float | None:
        """Metres to an uplink's ground station, from TOR and slot. Equipment delays are not in it.

        None without an uplink or a TOR, or when the TOR is before the slot's start.
        """
        if self.packet_type not in (UPLINK, UPLINK_HEADER) or not _timing.is_time(self.tor):
            return None
        delay = (self.tor - slot_start(self.payload)) * _timing.TOR_UNIT
        return delay * _METRES_PER_NANOSECOND if delay >= 0 else None

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Report) and self._body == other._body

    def __hash__(self) -> int:
        return hash(self._body)

    def __repr__(self) -> str:
        return (
            f"Report(packet_type={self.packet_type}, toa={self.toa}, tor={self.tor}, "
            f"payload=bytes.fromhex({self.payload.hex()!r}))"
        )


def timed(packet_type: int, payload: bytes, time: int | None, *thresholds: int) -> Report:
    """A report for a payload of a valid length."""
    toa, tor = 0, _timing.NO_TOR
    if time is not None:
        toa = _timing.toa_at(time, _timing.epoch(packet_type, payload, *thresholds))
        tor = _timing.tor_at(time)
    return Report._of(envelope.pack_head(packet_type, toa, tor) + payload)


def reception_near(report: Report, clock: int) -> int | None:
    if not _timing.is_time(report.tor):
        return None
    applicable = _timing.resolve(report.toa, clock)
    return applicable - applicable % _timing.SECOND + report.tor * _timing.TOR_UNIT


def frames_of(uplink: bytes) -> list[dict[str, Any]]:
    frames: list[dict[str, Any]] = fisb.read_frames(Cursor(uplink[LEN_UPLINK_HEADER:]), {})[
        "frames"
    ]
    return frames


def packet_type_for(payload: bytes) -> int:
    for packet_type, lengths in FIXED_LENGTHS.items():
        if len(payload) in lengths:
            return packet_type
    known = sorted({length for lengths in FIXED_LENGTHS.values() for length in lengths})
    raise ValueError(f"payload: a UAT message has {either(known)} bytes, not {len(payload)}")


def length_fault(packet_type: int, length: int) -> str | None:
    lengths = FIXED_LENGTHS.get(packet_type)
    if length in lengths if lengths else length <= envelope.LONGEST_PAYLOAD:
        return None
    allowed = either(lengths) if lengths else f"at most {envelope.LONGEST_PAYLOAD:,}"
    return f"packet type {packet_type} has a payload of {allowed} bytes, not {length:,}"


def either(choices: Any) -> str:
    *rest, last = map(str, choices)
    return f"{', '.join(rest)} or {last}" if rest else str(last)


def is_number(value: Any) -> bool:
    if isinstance(value, float):
        return isfinite(value)
    return isinstance(value, int) and not isinstance(value, bool) and abs(value) < 1 << 63


def _check_whole(name: str, value: Any, limit: int) -> None:
    if not isinstance(value, int) or isinstance(value, bool) or not 0 <= value < limit:
        raise ValueError(f"{name}: {value!r:.40} is not a whole number from 0 to {limit - 1:,}")


def _reception_time(received_at: Any) -> int | None:
    try:
        return None if received_at is None else _timing.nanoseconds(received_at)
    except ValueError as error:
        raise ValueError(f"received_at: {error}") from None
