"""Many reports as one matrix of bytes, and their fields as NumPy columns."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np

from uatformat._generated import columns
from uatformat._generated.envelope import FIXED_LENGTHS, LEN_HEAD, PACKET_TYPE_AT
from uatformat._generated.payloads import SOURCE_KEYS, SPECS
from uatformat._packet.report import Report, body_of, source_values_of
from uatformat._runtime.cells import Array, Cells
from uatformat._runtime.payload import PayloadSpec

WIDTH = LEN_HEAD + columns.LONGEST_LAYOUT
"""Enough of a body for all fields that have a column."""


class Rows(NamedTuple):
    bodies: Array
    """`WIDTH` bytes a row. What lies after a row's payload means nothing."""
    sizes: Array
    """The payloads' lengths."""
    source_values: Array
    """A column for each of `SOURCE_KEYS`, with NaN for no value."""

    def where(self, chosen: Array | slice) -> "Rows":
        return Rows(*(part[chosen] for part in self))

    def having(self, specs: Iterable[PayloadSpec]) -> Array:
        """Which rows have one of these payloads."""
        packet_types = self.bodies[:, PACKET_TYPE_AT].copy()
        found = np.zeros(len(self.sizes), bool)
        for spec in specs:
            is_typed = np.isin(packet_types, spec.packet_types, kind="sort")
            if spec.lengths != FIXED_LENGTHS.get(spec.packet_types[0]):
                is_typed &= np.isin(self.sizes, spec.lengths)
            found |= is_typed
        return found


def no_source_values(count: int) -> Array:
    return np.broadcast_to(np.nan, (count, len(SOURCE_KEYS)))


def rows_of(reports: Sequence[Report]) -> Rows:
    bodies = list(map(body_of, reports))
    matrix = b"".join([body[:WIDTH].ljust(WIDTH, b"\0") for body in bodies])
    sizes = np.array([len(body) - LEN_HEAD for body in bodies], np.int32)
    values = no_source_values(len(reports))
    if any(told := list(map(source_values_of, reports))):
        values = np.array([[each.get(key, np.nan) for key in SOURCE_KEYS] for each in told])
    return Rows(np.frombuffer(matrix, np.uint8).reshape(-1, WIDTH), sizes, values)


def joined(parts: Sequence[Rows]) -> Rows:
    bodies, sizes, values = zip(rows_of([]), *parts, strict=True)
    is_told = any(part.strides[0] for part in values)
    all_values = np.concatenate(values) if is_told else no_source_values(sum(map(len, sizes)))
    return Rows(np.concatenate(bodies), np.concatenate(sizes), all_values)


def fill(cells: Cells, rows: Rows, payloads: Array) -> None:
    byte = rows.bodies.T.astype(np.int32, order="C")
    every = np.ones(len(rows.sizes), bool)
    columns.read_head(byte, rows.sizes, every, cells)
    cells.put("payload", every, payloads)
    for key, values in zip(SOURCE_KEYS, rows.source_values.T, strict=True):
        if not np.isnan(values).all():
            cells.put(key, every, values)
    for spec in SPECS:
        if (chosen := rows.having([spec])).any():
            columns.READERS[spec.name](byte[LEN_HEAD:], rows.sizes, chosen, cells)
