"""The XOR of many bytes (Table J-1, note 4)."""

from functools import reduce
from itertools import accumulate
from operator import xor as _xor

_LONGEST_LOOPED = 100


def xor(data: bytes) -> int:
    return _running_xors(data)[-1] if len(data) > _LONGEST_LOOPED else reduce(_xor, data, 0)


def xor_each(pieces: list[bytes]) -> list[int]:
    """Return the XOR of each piece. This is several times faster than calling `xor` on each."""
    joined = b"\0" + b"".join(pieces)
    running = _running_xors(joined)
    at_ends = [running[end] for end in accumulate(map(len, pieces), initial=0)]
    return list(map(_xor, at_ends, at_ends[1:]))


def _running_xors(data: bytes) -> bytes:
    """Return the cumulative XOR of the bytes, computed by shifting one large integer."""
    number = int.from_bytes(data)
    for power in range(len(data).bit_length()):
        number ^= number >> (8 << power)
    return number.to_bytes(len(data))
