"""DLE stuffing and the XOR checksum (Table J-1, notes 3 and 4)."""

import re
from typing import Literal

from uatformat._generated.envelope import DLE, ETX, STX

Checksum = Literal["unstuffed", "stuffed"]
"""Whether the checksum covers a packet's bytes before stuffing, or its inserted DLEs too."""

CHECKSUMS = ("unstuffed", "stuffed")

_STX, _ETX, _DLE = (bytes([byte]) for byte in (STX, ETX, DLE))
_ESCAPED_STX, _ESCAPED_ETX, _ESCAPED_DLE = _DLE + _STX, _DLE + _ETX, _DLE + _DLE
_CONTROLS = re.escape(_STX + _ETX + _DLE)

match_stuffed = re.compile(
    b"[^%b]*(?:%b[%b][^%b]*)*" % (_CONTROLS, re.escape(_DLE), _CONTROLS, _CONTROLS)
).match
"""Matches well-stuffed bytes, up to a bare STX, a bare ETX or a bad escape. It cannot fail."""


def stuff(data: bytes) -> bytes:
    return data.replace(_DLE, _ESCAPED_DLE).replace(_STX, _ESCAPED_STX).replace(_ETX, _ESCAPED_ETX)


def unstuff(stuffed: bytes) -> bytes:
    """For well-stuffed bytes only: there, every STX and ETX has its own DLE."""
    return (
        stuffed.replace(_ESCAPED_STX, _STX).replace(_ESCAPED_ETX, _ETX).replace(_ESCAPED_DLE, _DLE)
    )


def xor(data: bytes) -> int:
    # Folding one large number in halves is several times faster than a loop over the bytes.
    folded = int.from_bytes(data)
    if len(data) > 64:
        for power in range(len(data).bit_length() + 2, 8, -1):
            folded = folded >> (1 << power) ^ folded & (1 << (1 << power)) - 1
    folded ^= folded >> 256
    folded ^= folded >> 128
    folded ^= folded >> 64
    folded ^= folded >> 32
    folded ^= folded >> 16
    return (folded ^ folded >> 8) & 0xFF


def checksum_of(body: bytes, reading: Checksum) -> int:
    return xor(stuff(body) if reading == "stuffed" else body)


def check_reading(reading: str) -> None:
    if reading not in CHECKSUMS:
        raise ValueError(f"checksum must be 'unstuffed' or 'stuffed', not {reading!r}")


class DleUnstuff:
    """The custom process of `uat_stream.ksy`."""

    def decode(self, data: bytes) -> bytes:
        return unstuff(data)
