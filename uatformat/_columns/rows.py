"""Many reports as one matrix of bytes, and their fields as columns."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from uatformat._columns.cells import Array, Cells
from uatformat._generated import columns
from uatformat._generated.envelope import ADSB_TYPES, FIXED_LENGTHS, LEN_HEAD
from uatformat._report import RECEPTION_KEYS, TRAFFIC, UPLINK, UPLINK_HEADER, Report

Columns = dict[str, np.ma.MaskedArray[Any, Any]]

WIDTH = LEN_HEAD + max(FIXED_LENGTHS[TRAFFIC])
"""Enough of a body for all fields that have a column."""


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
        return np.isin(self.bodies[:, 0], ADSB_TYPES)


def no_reception(count: int) -> Array:
    return np.full((count, len(RECEPTION_KEYS)), np.nan)


def rows_of(reports: Sequence[Report]) -> Rows:
    bodies = b"".join([report._body[:WIDTH].ljust(WIDTH, b"\0") for report in reports])
    sizes = np.array([len(report._body) - LEN_HEAD for report in reports], np.int32)
    reception = no_reception(len(reports))
    if told := [index for index, report in enumerate(reports) if report._reception]:
        reception[told] = [
            [reports[n]._reception.get(k, np.nan) for k in RECEPTION_KEYS] for n in told
        ]
    return Rows(np.frombuffer(bodies, np.uint8).reshape(-1, WIDTH), sizes, reception)


def joined(parts: Sequence[Rows]) -> Rows:
    return Rows(*map(np.concatenate, zip(rows_of([]), *parts, strict=True)))


def columns_of(rows: Rows, payloads: Array, is_mixed: bool = False) -> Columns:
    """`is_mixed`: the rows are of any packet type, and not ADS-B messages alone."""
    byte = np.ascontiguousarray(rows.bodies.T).astype(np.int32)
    cells = Cells()
    columns.read_head(byte, cells)
    cells.put("payload", None, payloads)
    received_at, rssi, rs_errors = rows.reception.T
    cells.put("received_at", None, received_at)
    cells.put("rssi", None, rssi)
    cells.put("rs_errors", ~np.isnan(rs_errors), np.nan_to_num(rs_errors).astype(np.int32))
    cells.only = rows.is_adsb() if is_mixed else None
    columns.read_adsb(byte[LEN_HEAD:], rows.sizes, cells)
    if is_mixed:
        cells.only = np.isin(byte[0], (UPLINK, UPLINK_HEADER))
        columns.read_uplink_header(byte[LEN_HEAD:], cells)
    return cells.masked()
