"""What the FIS-B schemas leave to hand-written code: DLAC text, runs and bitmaps."""

import re
from binascii import b2a_base64
from string import ascii_lowercase, ascii_uppercase, digits

from uatformat._cursor import MalformedError, Record

BINS_ACROSS, BINS_DOWN = 32, 4

_END, _NOTHING, _TAB, _SEPARATOR = "\0", "\x1a", "\t", "\x1e"
DLAC = f"{_END}{ascii_uppercase}{_NOTHING}{_TAB}{_SEPARATOR}\n|" + bytes(range(32, 64)).decode()
# Base 64 also cuts bytes into six-bit codes, and does it in C.
_FROM_BASE_64 = bytes.maketrans(
    f"{ascii_uppercase}{ascii_lowercase}{digits}+/".encode(), DLAC.encode()
)
_TAB_AND_COUNT = re.compile(f"{_TAB}(.?)", re.DOTALL)


def _dlac(data: bytes) -> str:
    text = b2a_base64(data)[: len(data) * 8 // 6].translate(_FROM_BASE_64).decode()
    if _TAB in text:
        text = _TAB_AND_COUNT.sub(lambda tab: " " * DLAC.index(tab[1]), text)
    return text.partition(_END)[0].replace(_NOTHING, "")


def dlac_text(data: bytes) -> str:
    return _dlac(data).replace(_SEPARATOR, "")


def dlac_word(data: bytes) -> str | None:
    return dlac_text(data) or None


def dlac_records(data: bytes) -> list[str]:
    return [record for record in _dlac(data).split(_SEPARATOR) if record]


def expand_runs(runs: list[Record]) -> list[int]:
    bins: list[int] = []
    for run in runs:
        bins += [run["bin_value"]] * run["num_bins"]
    if len(bins) != BINS_ACROSS * BINS_DOWN:
        raise MalformedError(f"the runs give {len(bins)} bins, not {BINS_ACROSS * BINS_DOWN}")
    return bins


def set_bit_numbers(first_bits: int, more_bits: bytes) -> list[int]:
    bitmap = int.from_bytes(more_bits, "little") << 4 | first_bits
    return [bit + 1 for bit in range(bitmap.bit_length()) if bitmap >> bit & 1]
