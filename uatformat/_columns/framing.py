"""Finds, unstuffs and verifies a whole chunk's packets at once.

After two good packets in a row the streaming decoder is in step, whatever came before, and takes
every further good packet. Those runs are read here. All else goes through that decoder, so both
readers give the same reports and the same damage.

This is the one other place that unstuffs. Through the decoder alone, columns take two to three
times as long.
"""

from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from uatformat._formats.uat import UatParser
from uatformat._generated.envelope import (
    DLE,
    ETX,
    FIXED_LENGTHS,
    LEN_HEAD,
    LIMITS,
    LONGEST_PAYLOAD,
    PACKET_TYPE_AT,
    STX,
)
from uatformat._generated.payloads import SPECS
from uatformat._packet.checksum import ChecksumMode
from uatformat._packet.framing import OVERHEAD, skip_bytes
from uatformat._packet.rows import WIDTH, Rows, no_source_values, none_rebuilt
from uatformat._runtime.cells import Array

_SMALLEST_CHUNK = 4096

# By packet type and length. A payload whose column needs more than a row holds is left out.
_IS_TAKEN = np.ones((LIMITS["packet_type"], LONGEST_PAYLOAD + 1), bool)
for _number, _lengths in FIXED_LENGTHS.items():
    _IS_TAKEN[_number] = np.isin(np.arange(LONGEST_PAYLOAD + 1), _lengths)
for _spec in SPECS:
    if _spec.has_columns:
        _IS_TAKEN[list(_spec.packet_types), WIDTH - LEN_HEAD + 1 :] = False


class ArrayParser(UatParser):
    """Gives Rows among its events."""

    def feed(self, chunk: bytes) -> Sequence[Any]:
        if len(chunk) < _SMALLEST_CHUNK:
            return super().feed(chunk)
        starts, ends, rows = _good_packets(np.frombuffer(chunk, np.uint8), self.settings.checksum)
        follows = starts[1:] == ends[:-1]
        is_in_step = np.zeros(len(starts) + 1, np.int8)
        is_in_step[2:-1] = follows[1:] & follows[:-1]
        edges = np.flatnonzero(np.diff(is_in_step)) + 1
        events: list[Any] = []
        at = 0
        for first, after in edges.reshape(-1, 2).tolist():
            events += self.decoder.feed(chunk[at : starts[first]])
            events.append(rows.where(slice(first, after)))
            at = int(ends[after - 1])
            skip_bytes(self.decoder, at - int(starts[first]))
        return events + self.decoder.feed(chunk[at:])


def _good_packets(data: Array, mode: ChecksumMode) -> tuple[Array, Array, Rows]:
    """Where each starts and ends on the wire, and its content."""
    places = np.flatnonzero((data == STX) | (data == ETX) | (data == DLE))
    controls = data[places]
    is_dle = controls == DLE
    is_next_adjacent = np.diff(places, append=-1) == 1

    # A control byte is escaped when an odd number of DLEs stands right before it.
    numbers = np.arange(len(places))
    follows_dle = np.roll(is_dle & is_next_adjacent, 1)
    run_starts = np.maximum.accumulate(np.where(follows_dle, 0, numbers))
    is_bare = (numbers - run_starts) & 1 == 0
    is_inserted = is_bare & is_dle & is_next_adjacent

    marks = np.flatnonzero(is_bare & ~is_inserted)
    is_packet = (controls[marks[:-1]] == STX) & (controls[marks[1:]] == ETX)
    opening, closing = marks[:-1][is_packet], marks[1:][is_packet]
    inserted = np.cumsum(is_inserted)
    is_kept_dle = is_dle & ~is_inserted
    unstuffed = _without_dles(data, places[is_kept_dle], inserted[is_kept_dle])
    first, after = places[opening] - inserted[opening] + 1, places[closing] - inserted[closing]

    sizes = (after - first - OVERHEAD).astype(np.int32)
    residue = np.bitwise_xor.reduceat(unstuffed, np.stack([first, after], axis=1).ravel())[::2]
    if mode == "stuffed":
        in_body = (
            inserted[closing] - inserted[opening] - np.isin(unstuffed[after - 1], (STX, ETX, DLE))
        )
        residue ^= (in_body & 1).astype(np.uint8) * np.uint8(DLE)
    is_good = (residue == 0) & (sizes >= 0) & (sizes <= LONGEST_PAYLOAD)
    is_good &= _IS_TAKEN[unstuffed[first + PACKET_TYPE_AT], sizes.clip(0, LONGEST_PAYLOAD)]

    bodies = sliding_window_view(unstuffed, WIDTH)[first[is_good]]
    rows = Rows(bodies, sizes[is_good], no_source_values(len(bodies)), none_rebuilt(len(bodies)))
    return places[opening[is_good]], places[closing[is_good]] + 1, rows


def _without_dles(data: Array, kept: Array, dropped_before: Array) -> Array:
    """Padded for the last row. `replace` beats a mask, so the DLEs to keep hide from it."""
    hidden = bytearray(data.data) + bytes(WIDTH)
    np.frombuffer(hidden, np.uint8)[kept] = 0
    unstuffed = np.frombuffer(hidden.replace(bytes([DLE]), b""), np.uint8)
    unstuffed[kept - dropped_before] = DLE
    return unstuffed
