"""What the FIS-B schemas leave to hand-written code: DLAC text, runs and bitmaps.

Each function is named by a `-derived` key, which also gives it the schema's constants.
"""

from binascii import b2a_base64
from functools import cache

from uatformat._runtime.cursor import Record
from uatformat._runtime.errors import MalformedError

_END, _NOTHING, _TAB, _SEPARATOR = "\0", "\x1a", "\t", "\x1e"
_BASE_64 = b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/"


@cache
def _from_base_64(alphabet: str) -> bytes:
    return bytes.maketrans(_BASE_64, alphabet.encode())


def _dlac(data: bytes, alphabet: str) -> str:
    # Base 64 also cuts bytes into six-bit codes, and does it in C.
    text = b2a_base64(data)[: len(data) * 8 // 6].translate(_from_base_64(alphabet)).decode()
    done = ""
    while _TAB in text:
        before, _, after = text.partition(_TAB)
        done += before + " " * alphabet.index(after[:1])
        text = after[1:]
    return (done + text).partition(_END)[0].replace(_NOTHING, "")


def dlac_text(data: bytes, alphabet: str) -> str:
    return _dlac(data, alphabet).replace(_SEPARATOR, "")


def dlac_word(data: bytes, alphabet: str) -> str | None:
    return dlac_text(data, alphabet) or None


def dlac_records(data: bytes, alphabet: str) -> list[str]:
    return [record for record in _dlac(data, alphabet).split(_SEPARATOR) if record]


def expand_runs(runs: list[Record], across: int, down: int) -> list[int]:
    bins: list[int] = []
    for run in runs:
        bins += [run["bin_value"]] * run["num_bins"]
    if len(bins) != across * down:
        raise MalformedError(f"the runs give {len(bins)} bins, not {across * down}")
    return bins


def set_bit_numbers(first_bits: int, more_bits: bytes, first_width: int) -> list[int]:
    bitmap = int.from_bytes(more_bits, "little") << first_width | first_bits
    return [bit + 1 for bit in range(bitmap.bit_length()) if bitmap >> bit & 1]
