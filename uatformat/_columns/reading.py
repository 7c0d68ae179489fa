"""`read_columns`."""

from contextlib import closing
from itertools import groupby
from typing import Any

import numpy as np

from uatformat._columns.cells import Array, as_text
from uatformat._columns.framing import ArrayParser
from uatformat._columns.rows import Columns, Rows, columns_of, joined, rows_of
from uatformat._formats.detection import PARSERS
from uatformat._generated.envelope import LEN_HEAD
from uatformat._io.events import Options, read_events
from uatformat._io.sources import SourceLike, name_of
from uatformat._reading import Listener, OnDamage
from uatformat._stuffing import Checksum

# Both keep the temporary arrays within the processor's cache.
_CHUNK_SIZE = 1 << 19
_BATCH_ROWS = 1 << 14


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
    parts: list[Rows] = []
    with closing(Listener(name_of(source), on_damage, strict)) as listener:
        for events in read_events(source, options):
            if events:
                rows = _rows_in(events, listener)
                parts.append(rows.where(rows.is_adsb()))
    return _in_batches(joined(parts))


def _rows_in(events: Any, listener: Listener) -> Rows:
    parts: list[Rows] = []
    for is_rows, group in groupby(events, key=lambda event: isinstance(event, Rows)):
        found = list(group)
        parts += found if is_rows else [rows_of(list(listener.reports(found)))]
    return joined(parts)


def _in_batches(rows: Rows) -> Columns:
    count = len(rows.sizes)
    whole: Columns = {}
    for start in range(0, max(count, 1), _BATCH_ROWS):
        span = slice(start, start + _BATCH_ROWS)
        batch = rows.where(span)
        for key, column in columns_of(batch, _payloads(batch)).items():
            if key not in whole:
                whole[key] = np.ma.MaskedArray(np.empty(count, column.dtype), np.empty(count, bool))
            whole[key].data[span] = column.data
            np.ma.getmaskarray(whole[key])[span] = column.mask
    return whole


def _payloads(rows: Rows) -> Array:
    payloads = rows.bodies[:, LEN_HEAD:]
    digits = np.frombuffer(payloads.tobytes().hex().encode(), np.uint8)
    width = 2 * payloads.shape[1]
    is_used = np.arange(width, dtype=np.uint8) < 2 * rows.sizes.astype(np.uint8)[:, None]
    return as_text(digits.reshape(-1, width) * is_used)
