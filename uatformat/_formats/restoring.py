"""Undoes what data frames and spreadsheets do to records.

They turn whole numbers into floats, a squawk or an address into a number, and a time into
milliseconds or a date. A value that is only such a form of the payload's own is no edit.
"""

from collections.abc import Mapping
from math import isclose, isfinite
from typing import Any

from uatformat._formats import times
from uatformat._generated.codings import LAYOUTS
from uatformat._generated.payloads import REBUILT_KEYS
from uatformat._packet import timing
from uatformat._packet.report import Report
from uatformat._runtime.cursor import Record
from uatformat._runtime.errors import RecordError

KINDS = {
    key: kind for layout in LAYOUTS.values() for key, kind in layout.kinds.items()
} | REBUILT_KEYS

_DIGITS = {"address": 6, "flightplan_id": 4, "callsign": 0}
"""The texts that can pass for numbers, and how many digits they always have."""


def with_types_restored(record: Mapping[str, Any], is_text: bool = False) -> Record:
    """`is_text` says that the record came from cells, which have no types of their own."""
    restored = {key: None if _is_nan(value) else value for key, value in record.items()}
    if restored.get("received_at") is not None:
        restored["received_at"] = _seconds(restored["received_at"])
    category = restored.get("emitter_category")
    if _is_float(category) or (
        isinstance(category, str) and category.isdecimal() and len(category) < 9
    ):
        restored["emitter_category"] = _whole(float(category or 0))
    if not isinstance(restored.get("frames", []), list):
        del restored["frames"]
    for key in _DIGITS.keys() & restored.keys():
        if is_text or not isinstance(restored[key], str):
            _restore_text(restored, key)
    return restored


def _is_nan(value: Any) -> bool:
    return isinstance(value, float) and value != value


def _is_float(value: Any) -> bool:
    return isinstance(value, float) and isfinite(value)


def _whole(number: float) -> float:
    return int(number) if number.is_integer() else number


def _seconds(time: Any) -> Any:
    """pandas writes milliseconds, or else a finer unit or a date, always in UTC."""
    if isinstance(time, str):
        found = times.calendar_time(time.encode(errors="replace")[:64], is_utc=True)
    elif type(time) in (int, float) and timing.LATEST <= time * timing.SECOND < 1e29:
        found = times.absolute_time(b"%d" % time)
    else:
        found = None
    return time if found is None or found < 0 else timing.in_seconds(found)


def _restore_text(record: Record, key: str) -> None:
    value = record[key]
    # An address such as 1e5000 is too large a number, and comes back as no value.
    is_lost = value is None and key == "address"
    number = _number(value)
    if number is None and not is_lost:
        return
    own = _own_value(record, key)
    own_number = _number(own)
    if own_number is not None and (
        number is None or isclose(number, own_number, rel_tol=_rounding(value))
    ):
        record[key] = own
    elif (
        number is not None
        and _is_plain_digits(value)
        and (own or key != "address" or isinstance(value, str))
    ):
        # Alone, an address as a JSON number is the number that it says.
        digits = value.partition(".")[0] if isinstance(value, str) else str(int(number))
        record[key] = digits.zfill(_DIGITS[key])


def _rounding(value: Any) -> float:
    """A spreadsheet shows three digits of a large number."""
    return 0.01 if isinstance(value, str) and "E+" in value.upper() else 1e-15


def _is_plain_digits(value: Any) -> bool:
    if isinstance(value, str):
        return value.removesuffix(".0").isdecimal()
    return bool(0 <= value < 1e15 and value == int(value))


def _number(value: Any) -> float | None:
    try:
        return None if isinstance(value, bool) else float(value)
    except (TypeError, ValueError, OverflowError):
        return None


def _own_value(record: Record, key: str) -> Any:
    """What the record's payload says for the key."""
    try:
        envelope = {name: record.get(name) for name in ("type", "packet_type", "payload")}
        return (
            Report.from_dict(envelope).to_dict(frames=False).get(key)
            if envelope["payload"]
            else None
        )
    except RecordError:
        return None
