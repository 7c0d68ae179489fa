"""Turns a record back into the parts of a Report."""

from collections.abc import Iterator, Mapping
from math import isclose
from typing import Any, NamedTuple

from uatformat._generated.codings import LAYOUTS
from uatformat._generated.envelope import HEAD_KEYS, KINDS, LIMITS, UNNAMED_KIND
from uatformat._generated.payloads import (
    CONTENT_KEYS,
    CSV_COLUMNS,
    REBUILT_KEYS,
    SOURCE_KEYS,
    SPEC_BY_TYPE,
    SPECS,
)
from uatformat._packet import timing
from uatformat._packet.lengths import check_length, packet_type_for
from uatformat._packet.migration import misread_keys
from uatformat._payloads import encoder, rebuilding
from uatformat._runtime.errors import RecordError
from uatformat._runtime.numbers import is_number, plain, whole_number
from uatformat._runtime.payload import PayloadSpec
from uatformat._runtime.wording import listed

Values = Mapping[str, Any]

_NOT_FIELDS = frozenset({*HEAD_KEYS, "payload", *SOURCE_KEYS, *CONTENT_KEYS, "rebuilt"})
KNOWN_KEYS = frozenset({*CSV_COLUMNS, *CONTENT_KEYS})

_NUMBERS = {name: number for number, name in KINDS.items()}
_NIC_ALONE = "nic: without a position, a NIC other than 0 makes the message say 0°, 0°"


class Parts(NamedTuple):
    arguments: dict[str, Any]
    """Of `Report`."""
    said: dict[str, Any] | None
    """The values of a rebuilt report."""
    notices: list[str]


def parts_from(record: Values) -> Parts:
    values = {key: plain(value) for key, value in record.items()}
    given = {key: _whole(value) for key, value in values.items() if value is not None}
    if "received_at" in given:
        # As a float, a Decimal would lose digits.
        given["received_at"] = record["received_at"]
    payload = _bytes(given["payload"]) if "payload" in given else None
    packet_type = _packet_type(given, payload)
    is_rebuilt = _is_rebuilt(packet_type, given)
    fields = _fields(packet_type, values, is_rebuilt)
    spec = SPEC_BY_TYPE[whole_number("packet_type", packet_type, LIMITS["packet_type"])]
    present = {key: value for key, value in fields.items() if value is not None}
    said, notices = None, []
    if spec and is_rebuilt:
        said = rebuilding.checked_values(spec, present)
        payload = rebuilding.closest_payload(spec, said)
    else:
        before = payload
        payload = (
            _built(packet_type, present) if before is None else _edited(packet_type, before, fields)
        )
        if spec:
            notices = list(_notices(spec, before, payload, given))
    arguments = {key: given[key] for key in (*SOURCE_KEYS, "toa", "tor") if key in given}
    if not ("toa" in given and "tor" in given):
        time = timing.reception_time(given.get("received_at"))
        toa, tor = timing.toa_and_tor(packet_type, payload, time)
        arguments = {"toa": toa, "tor": tor} | arguments
    return Parts(arguments | {"packet_type": packet_type, "payload": payload}, said, notices)


def _is_rebuilt(packet_type: int, given: Values) -> bool:
    if (flag := given.get("rebuilt", False)) not in (False, True):
        raise RecordError("rebuilt", f"{flag!r:.40} is neither true nor false")
    spec = SPEC_BY_TYPE[packet_type] if packet_type in KINDS else None
    if flag and not (spec and spec.can_be_rebuilt):
        raise RecordError("rebuilt", f"packet type {packet_type} cannot be rebuilt")
    return bool(flag)


def _notices(spec: PayloadSpec, before: bytes | None, after: bytes, given: Values) -> Iterator[str]:
    """What the payload says otherwise than the record."""
    layout = LAYOUTS[spec.name]
    if after != before and given.get("nic") and "latitude" not in given:
        had_position = before is not None and "latitude" in layout.decode(before)
        if not had_position and "latitude" in layout.decode(after):
            yield _NIC_ALONE
    if spec.read_content and before is not None and not given.keys().isdisjoint(CONTENT_KEYS):
        content: dict[str, Any] = {}
        spec.read_content(before, content)
        for key in content.keys() & given.keys():
            if not _agrees(given[key], content[key]):
                yield f"{key}: they disagree with the payload, and are not read back"


def _agrees(given: Any, read: Any) -> bool:
    """A record may lack keys, and have the bytes of what an earlier release could not read."""
    if isinstance(given, dict) and isinstance(read, dict):
        keys = (key for key in given if key in read or key not in ("data", "error"))
        return all(_agrees(given[key], read.get(key)) for key in keys)
    if isinstance(given, list | tuple) and isinstance(read, list):
        return len(given) == len(read) and all(map(_agrees, given, read))
    if isinstance(read, float) and is_number(given):
        return isclose(given, read, abs_tol=1e-6)
    return bool(given == read)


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


def _fields(packet_type: int, values: Values, is_rebuilt: bool) -> dict[str, Any]:
    """The values for the payload. Another payload's key may stand there with no value."""
    spec = SPEC_BY_TYPE[packet_type] if packet_type in KINDS else None
    own = LAYOUTS[spec.name].codings if spec else {}
    fields = {}
    for key, value in values.items():
        if key in own or (is_rebuilt and key in REBUILT_KEYS):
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
    for key in misread_keys(spec, payload, changes) if changes else ():
        del changes[key]
    if not changes:
        return payload
    if len(payload) not in spec.lengths:
        raise RecordError(min(changes), f"a payload of {len(payload)} bytes has no room for it")
    return encoder.edit(spec, payload, changes, fields)
