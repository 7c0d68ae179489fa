"""The packet checksum (Table J-1, note 4).

The appendix does not say whether the checksum covers the DLEs that stuffing inserts, so both
interpretations are supported.
"""

from typing import Literal

from uatformat._common.errors import InputError
from uatformat._generated.envelope import STUFFING
from uatformat._runtime.xor import xor

ChecksumMode = Literal["unstuffed", "stuffed"]
"""Whether the checksum covers a packet's bytes before stuffing, or its inserted DLEs too."""

CHECKSUM_MODES = ("unstuffed", "stuffed")


def checksum_of(body: bytes, mode: ChecksumMode) -> int:
    return xor(STUFFING.stuff(body) if mode == "stuffed" else body)


def check_mode(mode: str) -> None:
    if mode not in CHECKSUM_MODES:
        raise InputError(f"checksum must be 'unstuffed' or 'stuffed', not {mode!r}")
