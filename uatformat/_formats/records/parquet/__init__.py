"""Records in Parquet, with one typed column for each key except `frames`.

The frames are not stored because they can be decoded from `payload`. NumPy and pyarrow are optional
and slow to import, so they are imported where they are used.
"""

import io
from collections.abc import Iterator, Sequence
from typing import IO, Any

from uatformat._common.extras import require
from uatformat._formats.base import Event, FileReader, Format, Settings, Writer
from uatformat._packet.report import Report

_GROUP_ROWS = 1 << 14
_VERSION_KEY = b"uatformat.version"


class ParquetWriter(Writer):
    def __init__(self, settings: Settings) -> None:
        require("parquet", "--format parquet")
        import pyarrow.parquet as pq

        super().__init__(settings)
        self._held: list[Report] = []
        self._written = io.BytesIO()
        schema = _table([], settings).schema.with_metadata({_VERSION_KEY: b"1"})
        self._writer = pq.ParquetWriter(self._written, schema, compression="zstd")

    def write(self, reports: Sequence[Report]) -> bytes:
        self._held += reports
        if len(self._held) >= _GROUP_ROWS:
            self._write_group()
        return self._take_written()

    def close(self) -> bytes:
        if self._held:
            self._write_group()
        self._writer.close()
        return self._take_written()

    def _write_group(self) -> None:
        held, self._held = self._held, []
        self._writer.write_table(_table(held, self.settings))

    def _take_written(self) -> bytes:
        """Return and clear the buffered bytes.

        This is safe because pyarrow tracks its own offsets.
        """
        data = self._written.getvalue()
        self._written.seek(0)
        self._written.truncate()
        return data


def _table(reports: Sequence[Report], settings: Settings) -> Any:
    import numpy as np
    import pyarrow as pa

    from uatformat._formats.records.dialect_cells import json_cell
    from uatformat._generated.columns import TYPES
    from uatformat._generated.payloads import UNRESERVED_KEYS
    from uatformat._packet.rows import fill, rows_of
    from uatformat._runtime.column_buffers import ColumnBuffers

    payloads = np.array([report.payload.hex() for report in reports], dtype=object)
    buffers = ColumnBuffers(settings.dialects.column_types(TYPES), len(reports))
    fill(buffers, rows_of(reports))
    buffers.put("payload", np.ones(len(reports), bool), payloads)
    columns = buffers.masked()
    for name, key in settings.dialects.keys.items():
        if key.column_type == "object" and (
            key.kind in ("json", "enum") or name in UNRESERVED_KEYS
        ):
            cells, as_text = columns[name].data, json_cell if key.kind == "json" else str
            for row in np.flatnonzero(~columns[name].mask):
                cells[row] = as_text(cells[row])
    return pa.table(
        {
            key: pa.array(c.data, pa.string() if c.dtype.kind in "OU" else None, mask=c.mask)
            for key, c in columns.items()
        }
    )


def read_parquet(file: IO[bytes], settings: Settings) -> Iterator[Sequence[Event]]:
    require("parquet", "reading Parquet")
    from uatformat._formats.records.parquet.rows import read_rows

    yield from read_rows(file, settings.dialects)


def is_written_by_uatformat(path: str, columns: Sequence[str]) -> bool:
    """Return whether uatformat wrote the file, and can rewrite it without losing a column."""
    import pyarrow as pa
    import pyarrow.parquet as pq

    try:
        schema = pq.read_schema(path)
    except pa.ArrowException:
        return False
    return _VERSION_KEY in (schema.metadata or {}) and set(schema.names) <= set(columns)


FORMAT = Format(
    "parquet",
    file_reader=FileReader(b"PAR1", read_parquet),
    record_writer=ParquetWriter,
    is_binary=True,
)
