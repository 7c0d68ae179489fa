"""Decodes the parts of FIS-B frames that Kaitai cannot express: text, runs and bitmaps.

A `-derived` key in a schema names each function, and the constants that it receives.
"""

from binascii import b2a_base64
from functools import cache

from uatformat._common.errors import MalformedError
from uatformat._runtime.cursor import Record

END, NOTHING, TAB, SEPARATOR = "\0", "\x1a", "\t", "\x1e"
BITS = 6
_BASE_64 = b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/"


@cache
def _from_base_64(alphabet: str) -> bytes:
    return bytes.maketrans(_BASE_64, alphabet.encode())


def _characters(data: bytes, alphabet: str) -> str:
    # Base 64 also splits bytes into six-bit codes, and is implemented in C.
    return b2a_base64(data)[: len(data) * 8 // BITS].translate(_from_base_64(alphabet)).decode()


def _read_until(characters: str, start: int, stop: str, alphabet: str) -> tuple[str, int]:
    """Return the text before the next `stop` or the end, with tabs expanded, and its end index."""
    parts = []
    while True:
        end = _find(characters, stop, start, _find(characters, END, start, len(characters)))
        tab = _find(characters, TAB, start, end)
        parts.append(characters[start:tab])
        if tab == end:
            return "".join(parts).replace(NOTHING, ""), end
        parts.append(" " * alphabet.index(characters[tab + 1 : tab + 2]))
        start = min(tab + 2, len(characters))


def _find(characters: str, wanted: str, start: int, stop: int) -> int:
    found = characters.find(wanted, start, stop)
    return stop if found < 0 else found


def dlac_text(data: bytes, alphabet: str) -> str:
    return _read_until(_characters(data, alphabet), 0, END, alphabet)[0].replace(SEPARATOR, "")


def dlac_word(data: bytes, alphabet: str) -> str | None:
    return dlac_text(data, alphabet) or None


def dlac_records(data: bytes, alphabet: str) -> list[str]:
    """Split DLAC text into records.

    A record starts at a byte boundary if only zero bits precede that, and otherwise directly after
    the previous record.
    """
    records, characters, start = [], _characters(data, alphabet), 0
    while True:
        text, end = _read_until(characters, start, SEPARATOR, alphabet)
        if text:
            records.append(text)
        if not characters.startswith(SEPARATOR, end):
            return records
        start = end + 1
        used, fill = -(-start * BITS // 8), -start * BITS % 8
        if fill and not data[used - 1] & (1 << fill) - 1:
            data = data[used:]
            characters, start = _characters(data, alphabet), 0


def ascii_word(data: bytes) -> str | None:
    """Return ASCII text without its padding of spaces or zeros."""
    return data.partition(b"\0")[0].decode("ascii", "replace").strip(" ") or None


def addresses_of(clients: list[Record]) -> list[str]:
    return [client["address"] for client in clients]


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
