"""`read_columns`."""

from collections.abc import Iterator
from contextlib import closing
from itertools import groupby
from typing import Any

from uatformat._columns.cells import Array, Cells, Columns, hex_codes
from uatformat._columns.framing import ArrayParser
from uatformat._columns.rows import ADSB_COLUMNS, Rows, fill, joined, rows_of
from uatformat._formats.detection import PARSERS
from uatformat._generated.envelope import FIXED_LENGTHS, LEN_HEAD
from uatformat._io.events import Options, read_events
from uatformat._io.sources import SourceLike, name_of
from uatformat._reading import Listener, OnDamage
from uatformat._report import TRAFFIC
from uatformat._stuffing import Checksum

# Smaller batches cost more calls, and larger ones outgrow the processor's cache.
_CHUNK_SIZE = 1 << 20
_BATCH_ROWS = 1 << 13

_SHORT, _LONG = FIXED_LENGTHS[TRAFFIC]


def read_columns(
    source: SourceLike,
    *,
    format: str | None = None,
    on_damage: OnDamage | None = None,
    strict: bool = False,
    checksum: Checksum = "unstuffed",
    start: int = 0,
    stop: int | None = None,
) -> Columns:
    """The traffic and ownship records of a source, as one masked array for each record key.

    A masked cell has no value. The arguments are those of `read`.
    """
    parsers = {**PARSERS, "uat": ArrayParser}
    options = Options(
        format, checksum, start=start, stop=stop, chunk_size=_CHUNK_SIZE, parsers=parsers
    )
    with closing(Listener(name_of(source), on_damage, strict)) as listener:
        parts = [_adsb_rows(events, listener) for events in read_events(source, options) if events]
    cells = Cells(
        ADSB_COLUMNS | {"payload": f"U{2 * _LONG}"}, sum(len(part.sizes) for part in parts)
    )
    done = 0
    for rows in _batches(parts):
        cells.span = slice(done, done := done + len(rows.sizes))
        fill(cells, rows, _payloads(rows))
    return cells.masked()


def _adsb_rows(events: Any, listener: Listener) -> Rows:
    parts: list[Rows] = []
    for is_rows, group in groupby(events, key=lambda event: isinstance(event, Rows)):
        found = list(group)
        parts += found if is_rows else [rows_of(list(listener.reports(found)))]
    rows = joined(parts)
    return rows if (is_adsb := rows.is_adsb()).all() else rows.where(is_adsb)


def _batches(parts: list[Rows]) -> Iterator[Rows]:
    held: list[Rows] = []
    count = 0
    for index, part in enumerate(parts, 1):
        held.append(part)
        count += len(part.sizes)
        if count and (count >= _BATCH_ROWS or index == len(parts)):
            yield joined(held) if len(held) > 1 else part
            held, count = [], 0


def _payloads(rows: Rows) -> Array:
    codes = hex_codes(rows.bodies[:, LEN_HEAD:]).copy()
    codes[rows.sizes == _SHORT, 2 * _SHORT :] = 0
    return codes
