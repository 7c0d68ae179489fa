"""Restores the types that data frames and spreadsheets change in a record.

Those programs turn integers into floats, a squawk or an address into a number, and a time into
milliseconds or a date. A value that is only such a form of the payload's own value is not treated
as an edit.
"""

from collections.abc import Mapping
from decimal import Decimal, InvalidOperation
from fractions import Fraction
from math import isclose, isfinite
from typing import Any

from uatformat._common.errors import RecordError
from uatformat._formats.common import times
from uatformat._generated.conversions import LAYOUTS
from uatformat._generated.payloads import REBUILT_KEYS
from uatformat._packet import timing
from uatformat._packet.report import Report
from uatformat._runtime.cursor import Record

KINDS = {
    key: kind for layout in LAYOUTS.values() for key, kind in layout.kinds.items()
} | REBUILT_KEYS

_DIGITS = {"address": 6, "flightplan_id": 4, "callsign": 0}
"""The text keys that can look like numbers, and the fixed number of digits of each."""
_MAX_SECONDS = timing.LATEST // timing.SECOND
_FINER_UNITS = (3, 6, 9)
"""The decimal places of milliseconds, microseconds and nanoseconds."""
_RECENT = range(_MAX_SECONDS // 1000, 4 * 10**9)
"""The Unix times from 1978 to 2096, for which the magnitude of a number identifies its unit."""


def coerce_types(record: Mapping[str, Any], is_text: bool = False) -> Record:
    """Return the record with its proper types. `is_text` means that it came from untyped cells."""
    coerced = {key: None if _is_nan(value) else value for key, value in record.items()}
    for key, value in coerced.items():
        if type(value) is Decimal and key != "received_at":
            coerced[key] = float(value)
    if coerced.get("received_at") is not None:
        coerced["received_at"] = _seconds(coerced["received_at"])
    category = coerced.get("emitter_category")
    if _is_float(category) or (
        isinstance(category, str) and category.isdecimal() and len(category) < 9
    ):
        coerced["emitter_category"] = _whole(float(category or 0))
    if not isinstance(coerced.get("frames", []), list):
        del coerced["frames"]
    for key in _DIGITS.keys() & coerced.keys():
        if is_text or not isinstance(coerced[key], str):
            _coerce_text(coerced, key)
    return coerced


def _is_nan(value: Any) -> bool:
    return isinstance(value, float) and value != value


def _is_float(value: Any) -> bool:
    return isinstance(value, float) and isfinite(value)


def _whole(number: float) -> float:
    return int(number) if number.is_integer() else number


def _seconds(time: Any) -> Any:
    """Convert a date, or a count of a finer unit, to Unix seconds. A date without a zone is UTC."""
    if type(time) is float and 0 <= time < _MAX_SECONDS:
        return time
    text = str(time).strip()
    try:
        number = Decimal(text)
    except InvalidOperation:
        date = text.encode(errors="replace")
        found = times.calendar_time(date, is_utc=True) if times.is_calendar_time(date) else None
        if found is not None and found >= 0:
            return timing.in_seconds(found)
    else:
        if number.is_finite() and 0 <= number < _MAX_SECONDS:
            return time
        for digits in _FINER_UNITS if number.is_finite() else ():
            if _RECENT.start * 10**digits <= number < _RECENT.stop * 10**digits:
                return timing.in_seconds(int(Fraction(number) * 10 ** (9 - digits)))
    reason = (
        f"{text!r:.40} is not a time in Unix seconds, milliseconds, microseconds or nanoseconds, "
        "nor a date such as 2025-06-15T15:06:40Z"
    )
    raise RecordError("received_at", reason)


def _coerce_text(record: Record, key: str) -> None:
    value = record[key]
    # An address such as 1e5000 is too large a number, and comes back as no value.
    is_lost = value is None and key == "address"
    number = _number(value)
    if number is None and not is_lost:
        return
    own = payload_value(record, key)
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
        # Without a payload, an address that is a JSON number is read as that decimal number.
        digits = value.partition(".")[0] if isinstance(value, str) else str(int(number))
        record[key] = digits.zfill(_DIGITS[key])


def _rounding(value: Any) -> float:
    """Return the relative tolerance. A spreadsheet shows only three digits of a large number."""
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


def payload_value(record: Record, key: str) -> Any:
    """Return the value that the record's payload has for the key, or None."""
    try:
        envelope = {name: record.get(name) for name in ("type", "packet_type", "payload")}
        return (
            Report.from_dict(envelope).to_dict(frames=False).get(key)
            if envelope["payload"]
            else None
        )
    except RecordError:
        return None
