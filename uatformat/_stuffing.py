"""DLE stuffing and the XOR checksum (Table J-1, notes 3 and 4)."""

import re
import sys
from functools import reduce
from itertools import accumulate
from operator import xor as _xor
from typing import Literal

from uatformat._generated.envelope import DLE, ETX, STX

Checksum = Literal["unstuffed", "stuffed"]
"""Whether the checksum covers a packet's bytes before stuffing, or its inserted DLEs too."""

CHECKSUMS = ("unstuffed", "stuffed")

_LONGEST_LOOPED = 100
_STX, _ETX, _DLE = (bytes([byte]) for byte in (STX, ETX, DLE))
_ESCAPED_STX, _ESCAPED_ETX, _ESCAPED_DLE = _DLE + _STX, _DLE + _ETX, _DLE + _DLE
_CONTROLS = re.escape(_STX + _ETX + _DLE)

_STUFFED = b"[^%b]*(?:%b[%b][^%b]*)*" % (_CONTROLS, re.escape(_DLE), _CONTROLS, _CONTROLS)

_match_stuffed = re.compile(_STUFFED).match

split_packets = re.compile(
    b"(?s)%b(%b)%b|.+" % (re.escape(_STX), _STUFFED, re.escape(_ETX))
).findall
"""The stuffed content of packets that follow each other, then empty bytes if anything is left."""


def end_of_stuffed(data: bytes, start: int = 0, stop: int = sys.maxsize) -> int:
    """Where well-stuffed bytes end: at a bare STX, a bare ETX or a bad escape."""
    found = _match_stuffed(data, start, stop)
    return found.end() if found else start


def stuff(data: bytes) -> bytes:
    return data.replace(_DLE, _ESCAPED_DLE).replace(_STX, _ESCAPED_STX).replace(_ETX, _ESCAPED_ETX)


def unstuff(stuffed: bytes) -> bytes:
    """For well-stuffed bytes only: there, every STX and ETX has its own DLE."""
    return (
        stuffed.replace(_ESCAPED_STX, _STX).replace(_ESCAPED_ETX, _ETX).replace(_ESCAPED_DLE, _DLE)
    )


def xor(data: bytes) -> int:
    return _running_xors(data)[-1] if len(data) > _LONGEST_LOOPED else reduce(_xor, data, 0)


def xor_each(pieces: list[bytes]) -> list[int]:
    """`xor` of each piece, several times faster than one by one."""
    joined = b"\0" + b"".join(pieces)
    running = _running_xors(joined)
    at_ends = [running[end] for end in accumulate(map(len, pieces), initial=0)]
    return list(map(_xor, at_ends, at_ends[1:]))


def _running_xors(data: bytes) -> bytes:
    """Each byte becomes the XOR of itself and all before it, by shifts of one large number."""
    number = int.from_bytes(data)
    for power in range(len(data).bit_length()):
        number ^= number >> (8 << power)
    return number.to_bytes(len(data))


def checksum_of(body: bytes, reading: Checksum) -> int:
    return xor(stuff(body) if reading == "stuffed" else body)


def check_reading(reading: str) -> None:
    if reading not in CHECKSUMS:
        raise ValueError(f"checksum must be 'unstuffed' or 'stuffed', not {reading!r}")


class DleUnstuff:
    """The custom process of `uat_stream.ksy`."""

    def decode(self, data: bytes) -> bytes:
        return unstuff(data)
