"""Turns records back into reports."""

from collections.abc import Mapping
from typing import Any

from uatformat import _building
from uatformat._generated.codings import ADSB, UPLINK_HEADER
from uatformat._generated.envelope import ADSB_TYPES, FIXED_LENGTHS, KINDS, UNNAMED_KIND
from uatformat._report import (
    LEN_UPLINK_HEADER,
    RECEPTION_KEYS,
    TRAFFIC,
    UPLINK,
    Report,
    either,
    packet_type_for,
    timed,
)
from uatformat._report import UPLINK_HEADER as HEADER_TYPE

ENVELOPE_KEYS = ("type", "packet_type", "toa", "tor", "payload", *RECEPTION_KEYS)
KNOWN_KEYS = frozenset({*ENVELOPE_KEYS, *ADSB.codings, *UPLINK_HEADER.codings, "frames"})

_NUMBERS = {name: number for number, name in KINDS.items()}


def report_from(record: Mapping[str, Any]) -> Report:
    given = {key: value for key, value in record.items() if value is not None}
    # A data frame turns whole numbers into floats where a column has gaps.
    given |= {k: int(v) for k, v in given.items() if isinstance(v, float) and v.is_integer()}
    fields = {key: value for key, value in record.items() if key not in ENVELOPE_KEYS}
    fields.pop("frames", None)
    payload = _bytes(given["payload"]) if "payload" in given else None
    packet_type = _packet_type(given, payload)
    layout = ADSB if packet_type in ADSB_TYPES else UPLINK_HEADER
    for key in fields:
        is_field = packet_type in FIXED_LENGTHS and key in layout.codings
        if key not in KNOWN_KEYS or (key in given and not is_field):
            name = KINDS.get(packet_type, UNNAMED_KIND)
            raise ValueError(f"{key!s:.40}: a record of the type {name} has no such key")
    fields = {key: None if value == "" else value for key, value in fields.items()}

    if payload is None:
        payload = _built(packet_type, {k: v for k, v in fields.items() if v is not None})
    else:
        payload = _edited(Report(packet_type, 0, 0, payload), fields)
    reception = {key: given.get(key) for key in RECEPTION_KEYS}
    usual = timed(packet_type, payload, Report(packet_type, 0, 0, payload, **reception)._time)
    toa, tor = given.get("toa", usual.toa), given.get("tor", usual.tor)
    return Report(packet_type, toa, tor, payload, **reception)


def _bytes(payload: Any) -> bytes:
    try:
        return payload if isinstance(payload, bytes) else bytes.fromhex(payload)
    except (TypeError, ValueError):
        raise ValueError("payload: it takes pairs of hex digits") from None


def _packet_type(given: Mapping[str, Any], payload: bytes | None) -> int:
    name, number = given.get("type"), given.get("packet_type")
    if number is not None:
        if not isinstance(number, int):
            raise ValueError(f"packet_type: {number!r:.40} is not a whole number")
        if name not in (None, KINDS.get(number, UNNAMED_KIND)):
            raise ValueError(f"type: {name!r:.40} disagrees with packet_type {number}")
        return number
    if name is not None:
        if not isinstance(name, str) or name not in _NUMBERS:
            raise ValueError(f"type: without packet_type it takes {either(_NUMBERS)}")
        return _NUMBERS[name]
    if payload is not None:
        return packet_type_for(payload)
    is_header = any(key in UPLINK_HEADER.codings and key not in ADSB.codings for key in given)
    return HEADER_TYPE if is_header else TRAFFIC


def _built(packet_type: int, values: dict[str, Any]) -> bytes:
    if packet_type in ADSB_TYPES:
        return _building.build_adsb(values)
    if packet_type == HEADER_TYPE:
        return _building.edit_uplink_header(bytes(LEN_UPLINK_HEADER), values, {})
    if packet_type == UPLINK:
        raise ValueError("payload: an uplink needs one; only its header can be built from fields")
    return b""


def _edited(report: Report, fields: dict[str, Any]) -> bytes:
    payload, before = report.payload, report.to_dict(frames=False)
    changes = {key: value for key, value in fields.items() if value != before.get(key)}
    if not changes:
        return payload
    if report.packet_type in ADSB_TYPES:
        return _building.edit_adsb(payload, changes, fields)
    header = _building.edit_uplink_header(payload[:LEN_UPLINK_HEADER], changes, fields)
    return header + payload[LEN_UPLINK_HEADER:]
