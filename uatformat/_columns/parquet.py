"""Records in Parquet: one typed column for each key but `frames`, which follows from `payload`."""

from collections.abc import Iterator, Sequence
from typing import IO, Any

import numpy as np
import pyarrow as pa
import pyarrow.parquet as pq

from uatformat._columns.cells import Cells
from uatformat._columns.rows import ALL_COLUMNS, fill, rows_of
from uatformat._events import FrameError
from uatformat._exports import Sink
from uatformat._formats import Event
from uatformat._report import RECEPTION_KEYS, Report

_GROUP_ROWS = 1 << 14
_STORED_KEYS = ("packet_type", "toa", "tor", "payload", *RECEPTION_KEYS)


class ParquetSink(Sink):
    def __init__(self, file: IO[bytes]) -> None:
        super().__init__(file)
        self._held: list[Report] = []
        schema = _table([]).schema.with_metadata({"uatformat.version": "1"})
        self._writer = pq.ParquetWriter(file, schema, compression="zstd")

    def write(self, reports: Sequence[Report]) -> None:
        self._held += reports
        if len(self._held) >= _GROUP_ROWS:
            self._write_group()

    def close(self) -> None:
        if self._held:
            self._write_group()
        self._writer.close()

    def abandon(self) -> None:
        self._writer.is_open = False

    def _write_group(self) -> None:
        held, self._held = self._held, []
        self._writer.write_table(_table(held))


def _table(reports: Sequence[Report]) -> Any:
    payloads = np.array([report.payload.hex() for report in reports], dtype=object)
    cells = Cells(ALL_COLUMNS, len(reports))
    fill(cells, rows_of(reports), payloads)
    return pa.table(
        {
            key: pa.array(c.data, pa.string() if c.dtype.kind in "OU" else None, mask=c.mask)
            for key, c in cells.masked().items()
        }
    )


def read_parquet(file: IO[bytes]) -> Iterator[Sequence[Event]]:
    """The reports, from the envelope's columns alone."""
    row = 0
    try:
        if not file.seekable():
            raise ValueError("it needs a file, and not a pipe")
        stored = pq.ParquetFile(file)
        keys = [key for key in _STORED_KEYS if key in stored.schema_arrow.names]
        if "payload" not in keys:
            raise ValueError("it has no column `payload`")
        for batch in stored.iter_batches(batch_size=1024, columns=keys):
            yield [_event(record, row + n) for n, record in enumerate(batch.to_pylist(), 1)]
            row += batch.num_rows
    except (pa.ArrowException, OSError, ValueError) as error:
        yield [FrameError("format", 0, b"", f"the Parquet data cannot be read: {error}")]


def _event(record: dict[str, Any], row: int) -> Event:
    try:
        return Report.from_dict(record)
    except ValueError as error:
        return FrameError("syntax", 0, b"", str(error), line=row)
