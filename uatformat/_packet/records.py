"""Turns a record back into the arguments of a Report."""

from collections.abc import Mapping
from typing import Any

from uatformat._generated.codings import LAYOUTS
from uatformat._generated.envelope import HEAD_KEYS, KINDS, LIMITS, UNNAMED_KIND
from uatformat._generated.payloads import (
    CONTENT_KEYS,
    CSV_COLUMNS,
    SOURCE_KEYS,
    SPEC_BY_TYPE,
    SPECS,
)
from uatformat._packet import timing
from uatformat._packet.lengths import check_length, packet_type_for
from uatformat._payloads import encoder
from uatformat._runtime.errors import RecordError
from uatformat._runtime.numbers import plain, whole_number
from uatformat._runtime.wording import listed

Values = Mapping[str, Any]

_NOT_FIELDS = frozenset({*HEAD_KEYS, "payload", *SOURCE_KEYS, *CONTENT_KEYS})
KNOWN_KEYS = frozenset({*CSV_COLUMNS, *CONTENT_KEYS})

_NUMBERS = {name: number for number, name in KINDS.items()}


def arguments_from(record: Values) -> dict[str, Any]:
    values = {key: plain(value) for key, value in record.items()}
    given = {key: _whole(value) for key, value in values.items() if value is not None}
    if "received_at" in given:
        # As a float, a Decimal would lose digits.
        given["received_at"] = record["received_at"]
    payload = _bytes(given["payload"]) if "payload" in given else None
    packet_type = _packet_type(given, payload)
    fields = _fields(packet_type, values)
    whole_number("packet_type", packet_type, LIMITS["packet_type"])
    if payload is None:
        payload = _built(packet_type, {k: v for k, v in fields.items() if v is not None})
    else:
        payload = _edited(packet_type, payload, fields)
    arguments = {key: given[key] for key in (*SOURCE_KEYS, "toa", "tor") if key in given}
    if not ("toa" in given and "tor" in given):
        time = timing.reception_time(given.get("received_at"))
        toa, tor = timing.toa_and_tor(packet_type, payload, time)
        arguments = {"toa": toa, "tor": tor} | arguments
    return arguments | {"packet_type": packet_type, "payload": payload}


def _whole(value: Any) -> Any:
    """A data frame turns whole numbers into floats where a column has gaps."""
    return int(value) if isinstance(value, float) and value.is_integer() else value


def _bytes(payload: Any) -> bytes:
    try:
        return payload if isinstance(payload, bytes) else bytes.fromhex(payload)
    except (TypeError, ValueError):
        raise RecordError("payload", "it takes pairs of hex digits") from None


def _packet_type(given: Values, payload: bytes | None) -> int:
    name, number = given.get("type"), given.get("packet_type")
    if number is not None:
        if not isinstance(number, int):
            raise RecordError("packet_type", f"{number!r:.40} is not a whole number")
        if name not in (None, KINDS.get(number, UNNAMED_KIND)):
            raise RecordError("type", f"{name!r:.40} disagrees with packet_type {number}")
        return number
    if name is not None:
        if not isinstance(name, str) or name not in _NUMBERS:
            raise RecordError("type", f"without packet_type it takes {listed(_NUMBERS)}")
        return _NUMBERS[name]
    if payload is not None:
        return packet_type_for(payload)
    # The first payload is meant, unless a key belongs to another one alone.
    usual, *others = filter(encoder.can_build, SPECS)
    foreign = given.keys() - LAYOUTS[usual.name].codings.keys()
    owners = (spec for spec in others if not foreign.isdisjoint(LAYOUTS[spec.name].codings))
    return next(owners, usual).packet_types[0]


def _fields(packet_type: int, values: Values) -> dict[str, Any]:
    """The values for the payload. Another payload's key may stand there with no value."""
    spec = SPEC_BY_TYPE[packet_type] if packet_type in KINDS else None
    own = LAYOUTS[spec.name].codings if spec else {}
    fields = {}
    for key, value in values.items():
        if key in own:
            fields[key] = None if isinstance(value, str) and not value else value
        elif key not in _NOT_FIELDS and (key not in KNOWN_KEYS or value is not None):
            name = KINDS.get(packet_type, UNNAMED_KIND)
            raise RecordError(f"{key!s:.40}", f"a record of the type {name} has no such key")
    return fields


def _built(packet_type: int, values: Values) -> bytes:
    spec = SPEC_BY_TYPE[packet_type]
    if spec is None:
        return b""
    if not encoder.can_build(spec):
        raise RecordError("payload", f"type {KINDS[packet_type]} cannot be built from fields alone")
    return encoder.build(spec, values)


def _edited(packet_type: int, payload: bytes, fields: Values) -> bytes:
    check_length(packet_type, payload)
    spec = SPEC_BY_TYPE[packet_type]
    if spec is None or not fields:
        return payload
    before: dict[str, Any] = {}
    spec.read(payload, before)
    changes = {key: value for key, value in fields.items() if value != before.get(key)}
    if not changes:
        return payload
    if len(payload) not in spec.lengths:
        raise RecordError(min(changes), f"a payload of {len(payload)} bytes has no room for it")
    return encoder.edit(spec, payload, changes, fields)
