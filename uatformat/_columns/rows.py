"""Many reports as one matrix of bytes, and their fields as columns."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from uatformat._columns.cells import Array, Cells, Types
from uatformat._generated import columns
from uatformat._generated.envelope import ADSB_TYPES, FIXED_LENGTHS, LEN_HEAD
from uatformat._report import RECEPTION_KEYS, TRAFFIC, UPLINK, UPLINK_HEADER, Report

WIDTH = LEN_HEAD + max(FIXED_LENGTHS[TRAFFIC])
"""Enough of a body for all fields that have a column."""

ADSB_COLUMNS: Types = {
    "type": columns.HEAD_TYPES["type"],
    **columns.HEAD_TYPES,
    "payload": "object",
    **dict(zip(RECEPTION_KEYS, ("float64", "float64", "int32"), strict=True)),
    **columns.ADSB_TYPES,
}
ALL_COLUMNS = ADSB_COLUMNS | columns.UPLINK_HEADER_TYPES


class Rows(NamedTuple):
    bodies: Array
    """`WIDTH` bytes a row. What lies after a row's payload means nothing."""
    sizes: Array
    """The payloads' lengths."""
    reception: Array
    """A column for each of `RECEPTION_KEYS`, with NaN for no value."""

    def where(self, chosen: Array | slice) -> "Rows":
        return Rows(*(part[chosen] for part in self))

    def is_adsb(self) -> Array:
        return np.isin(self.bodies[:, 0], ADSB_TYPES, kind="sort")


def no_reception(count: int) -> Array:
    return np.broadcast_to(np.nan, (count, len(RECEPTION_KEYS)))


def rows_of(reports: Sequence[Report]) -> Rows:
    bodies = b"".join([report._body[:WIDTH].ljust(WIDTH, b"\0") for report in reports])
    sizes = np.array([len(report._body) - LEN_HEAD for report in reports], np.int32)
    reception = no_reception(len(reports))
    if any(report._reception for report in reports):
        told = (report._reception for report in reports)
        reception = np.array([[each.get(key, np.nan) for key in RECEPTION_KEYS] for each in told])
    return Rows(np.frombuffer(bodies, np.uint8).reshape(-1, WIDTH), sizes, reception)


def joined(parts: Sequence[Rows]) -> Rows:
    bodies, sizes, receptions = zip(rows_of([]), *parts, strict=True)
    is_told = any(part.strides[0] for part in receptions)
    reception = np.concatenate(receptions) if is_told else no_reception(sum(map(len, sizes)))
    return Rows(np.concatenate(bodies), np.concatenate(sizes), reception)


def fill(cells: Cells, rows: Rows, payloads: Array) -> None:
    byte = rows.bodies.T.astype(np.int32, order="C")
    every = np.ones(len(rows.sizes), bool)
    columns.read_head(byte, every, cells)
    cells.put("payload", every, payloads)
    for key, values in zip(RECEPTION_KEYS, rows.reception.T, strict=True):
        if not np.isnan(values).all():
            cells.put(key, every, values)
    columns.read_adsb(byte[LEN_HEAD:], rows.sizes, rows.is_adsb(), cells)
    if (uplinks := (byte[0] == UPLINK) | (byte[0] == UPLINK_HEADER)).any():
        columns.read_uplink_header(byte[LEN_HEAD:], uplinks, cells)
