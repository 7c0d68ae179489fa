"""Stores many reports as one matrix of bytes, and decodes their fields into NumPy columns.

Both `read_columns` and the Parquet writer use this module, so it belongs below the formats. The C
core decodes the rows if it is available, and the generated NumPy readers do otherwise.
"""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np

from uatformat._backend import core
from uatformat._generated import columns
from uatformat._generated.envelope import FIXED_LENGTHS, LEN_HEAD, PACKET_TYPE_AT
from uatformat._generated.payloads import SOURCE_KEYS, SPECS
from uatformat._packet.report import Report, body_of, source_fields_of, source_values_of
from uatformat._runtime.column_buffers import Array, ColumnBuffers, hex_codes
from uatformat._runtime.payload import PayloadSpec

WIDTH = LEN_HEAD + columns.LONGEST_LAYOUT
"""The number of bytes of a body that cover all fields that have a column."""


class Rows(NamedTuple):
    bodies: Array
    """Each row has `WIDTH` bytes. The bytes after a row's payload are undefined."""
    sizes: Array
    """The payloads' lengths."""
    source_values: Array
    """A column for each of `SOURCE_KEYS`, with NaN for no value."""
    source_fields: Array
    """The fields of each rebuilt or dialect report, and None for any other report."""

    def where(self, chosen: Array | slice) -> "Rows":
        bodies, sizes, values, source_fields = (part[chosen] for part in self)
        return Rows(
            bodies,
            sizes,
            values,
            source_fields
            if self.source_fields.flags.writeable
            else no_source_fields(len(source_fields)),
        )

    def having(self, specs: Iterable[PayloadSpec]) -> Array:
        """Return a mask of the rows that have one of these payloads."""
        packet_types = self.bodies[:, PACKET_TYPE_AT].copy()
        found = np.zeros(len(self.sizes), bool)
        for spec in specs:
            is_typed = np.isin(packet_types, spec.packet_types, kind="sort")
            if spec.dialect:
                is_typed &= np.not_equal(self.source_fields, np.empty(1, object))
            elif spec.lengths != FIXED_LENGTHS.get(spec.packet_types[0]):
                is_typed &= np.isin(self.sizes, spec.lengths)
            found |= is_typed
        return found


def no_source_values(count: int) -> Array:
    return np.broadcast_to(np.nan, (count, len(SOURCE_KEYS)))


def no_source_fields(count: int) -> Array:
    """Return an array of None that uses no memory. It is recognized by being read-only."""
    return np.broadcast_to(np.empty(1, object), count)


def rows_of(reports: Sequence[Report]) -> Rows:
    bodies = list(map(body_of, reports))
    matrix = b"".join([body[:WIDTH].ljust(WIDTH, b"\0") for body in bodies])
    sizes = np.array([len(body) - LEN_HEAD for body in bodies], np.int32)
    values = no_source_values(len(reports))
    if any(source_values := list(map(source_values_of, reports))):
        values = np.array(
            [[each.get(key, np.nan) for key in SOURCE_KEYS] for each in source_values]
        )
    source_fields = no_source_fields(len(reports))
    if {*map(type, reports)} - {Report}:
        source_fields = np.array(list(map(source_fields_of, reports)), object)
    return Rows(np.frombuffer(matrix, np.uint8).reshape(-1, WIDTH), sizes, values, source_fields)


def rows_in(bodies: bytes, sizes: bytes, values: bytes) -> Rows:
    """Create rows from the buffers that the C core returns."""
    matrix = np.frombuffer(bodies, np.uint8).reshape(-1, WIDTH)
    count = len(matrix)
    source_values = np.frombuffer(values).reshape(count, -1) if values else no_source_values(count)
    return Rows(matrix, np.frombuffer(sizes, np.int32), source_values, no_source_fields(count))


def joined(parts: Sequence[Rows]) -> Rows:
    return Rows(*map(_concatenated, zip(rows_of([]), *parts, strict=True)))


def _concatenated(parts: Sequence[Array]) -> Array:
    """Concatenate arrays. If all of them only broadcast a missing value, so does the result."""
    filled = [part for part in parts if len(part)]
    if filled and not any(part.flags.writeable or part.strides[0] for part in filled):
        return np.broadcast_to(filled[0][0], (sum(map(len, filled)), *filled[0].shape[1:]))
    return np.concatenate(parts)


def fill(buffers: ColumnBuffers, rows: Rows) -> None:
    """Decode the rows into the buffers. The caller fills in payloads that are longer than a row."""
    every = np.ones(len(rows.sizes), bool)
    for key, values in zip(SOURCE_KEYS, rows.source_values.T, strict=True):
        if not np.isnan(values).all():
            buffers.put(key, every, values)
    is_read = every
    if rows.source_fields.flags.writeable:
        is_read = ~rows.source_fields.astype(bool)
        buffers.put_records(rows.source_fields)
    if core:
        core.fill_columns(rows.bodies, rows.sizes, is_read, buffers.arrays())
        return
    byte = rows.bodies.T.astype(np.int32, order="C")
    columns.read_envelope(byte, rows.sizes, every, buffers)
    if "payload" in buffers.arrays():
        buffers.put("payload", every, _payloads(rows))
    for spec in SPECS:
        if (chosen := rows.having([spec]) & is_read).any():
            columns.READERS[spec.name](byte[LEN_HEAD:], rows.sizes, chosen, buffers)


def _payloads(rows: Rows) -> Array:
    codes = hex_codes(rows.bodies[:, LEN_HEAD:]).copy()
    for size in np.flatnonzero(np.bincount(rows.sizes)[: columns.LONGEST_LAYOUT]):
        codes[rows.sizes == size, 2 * size :] = 0
    return codes
