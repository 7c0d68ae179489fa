"""Recognizes what the uAvionix Pong adds to dump978's lines.

The Pong omits the trailing zeros of an uplink. It also sends 1090 MHz messages, heartbeats and text
on the same port.
"""

import re

from uatformat._generated.envelope import FIXED_LENGTHS, UPLINK, UPLINK_HEADER
from uatformat._generated.payloads import SPEC_BY_TYPE
from uatformat._runtime.cursor import Record

MODE_S = "Mode S (1090 MHz) message"

_SIGNAL = rb"(?i)(?<!\w)ss=[0-9a-f]{1,2}(?![\w.])"
_OTHER_LINES = {
    MODE_S: rb"(?i)(?<!\w)\*(?:[0-9a-f]{14}){1,2};ss=[0-9a-f]+;?\Z",
    "heartbeat": rb"\A\.+\Z",
    "text line": rb"\A'",
}


def kind_of(line: bytes) -> str | None:
    """Return the kind of a line that has no UAT message, or None if the Pong has no such line."""
    return next((kind for kind, form in _OTHER_LINES.items() if re.search(form, line)), None)


def has_signal(items: bytes) -> bool:
    """Return whether a line's items have the Pong's signal strength, which is one byte in hex."""
    return bool(re.search(_SIGNAL, items))


def padded_uplink(data: bytes, items: bytes) -> bytes | None:
    """Restore the trailing zeros of an uplink. Return None if it has lost other bytes."""
    (size,) = FIXED_LENGTHS[UPLINK]
    if len(data) < size and (has_signal(items) or _ends_with_frame(data)):
        return data.ljust(size, b"\0")
    return None


def _ends_with_frame(data: bytes) -> bool:
    """Return whether the data has no trailing zeros, and has frames that are all well formed."""
    spec = SPEC_BY_TYPE[UPLINK]
    assert spec
    assert spec.read_content
    if len(data) <= FIXED_LENGTHS[UPLINK_HEADER][0] or not data[-1]:
        return False
    record: Record = {}
    spec.read_content(data, record)
    return bool(record["frames"]) and not any("error" in frame for frame in record["frames"])
