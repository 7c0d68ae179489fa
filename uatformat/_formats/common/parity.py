"""Handles payloads that still have the Reed-Solomon parity of the radio link.

Data that the receiver has already corrected only needs its parity removed. Correcting raw data
needs the `parity` extra, which is imported on first use.
"""

from functools import cache
from typing import Any

from uatformat._common.extras import require
from uatformat._generated.constants import (
    ADSB_PARITY,
    PARITY_FIRST_ROOT,
    PARITY_POLYNOMIAL,
    UPLINK_BLOCKS,
    UPLINK_PARITY,
)
from uatformat._generated.envelope import FIXED_LENGTHS, TRAFFIC, UPLINK
from uatformat._packet.lengths import expected_length

_ADSB_SIZES = {n + parity: n for n, parity in zip(FIXED_LENGTHS[TRAFFIC], ADSB_PARITY, strict=True)}
SHORT_SIZE, LONG_SIZE = _ADSB_SIZES
UPLINK_SIZE = FIXED_LENGTHS[UPLINK][0] + UPLINK_BLOCKS * UPLINK_PARITY
TYPES_BY_SIZE = {SHORT_SIZE: TRAFFIC, LONG_SIZE: TRAFFIC, UPLINK_SIZE: UPLINK}


def without_parity(data: bytes) -> bytes | None:
    """Return the payload of corrected data, or None if it is too short for its payload type."""
    if len(data) == UPLINK_SIZE:
        return b"".join(block[:-UPLINK_PARITY] for block in _blocks(data))
    # A radio may deliver a short message in a buffer of the long size.
    length = expected_length(TRAFFIC, data)
    return data[:length] if length <= _ADSB_SIZES[len(data)] else None


def corrected(data: bytes) -> tuple[bytes, int] | None:
    """Return the corrected payload and the number of errors, or None if there are too many."""
    if len(data) == UPLINK_SIZE:
        blocks = [_corrected_block(block, UPLINK_PARITY) for block in _blocks(data)]
        good = [block for block in blocks if block]
        if len(good) < len(blocks):
            return None
        return b"".join(part for part, _ in good), sum(count for _, count in good)
    for size, length in reversed(_ADSB_SIZES.items()):
        found = _corrected_block(data[:size], size - length) if size <= len(data) else None
        if found and expected_length(TRAFFIC, found[0]) == length:
            return found
    return None


def _blocks(uplink: bytes) -> list[bytes]:
    return [uplink[index::UPLINK_BLOCKS] for index in range(UPLINK_BLOCKS)]


def _corrected_block(block: bytes, len_parity: int) -> tuple[bytes, int] | None:
    codec = _codec(len_parity)
    from reedsolo import ReedSolomonError

    try:
        data, _, places = codec.decode(block)
    except ReedSolomonError:
        return None
    return bytes(data), len(places)


@cache
def _codec(len_parity: int) -> Any:
    require("parity", "correcting a radio's raw messages")
    from reedsolo import RSCodec

    return RSCodec(len_parity, fcr=PARITY_FIRST_ROOT, prim=PARITY_POLYNOMIAL)
