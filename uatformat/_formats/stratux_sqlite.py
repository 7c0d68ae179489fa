"""Stratux's SQLite log. Its table `messages` has dump978 lines, timed by the clock since boot.

The table `timestamp` ties that clock to the GPS's, where the receiver had a fix.
"""

import os
from collections.abc import Iterator, Sequence
from contextlib import closing
from typing import IO, Any

from uatformat._formats import times
from uatformat._formats.base import Event, FileReader, Format, Settings
from uatformat._formats.dump978 import Dump978Parser
from uatformat._packet import timing
from uatformat._runtime.errors import FrameError

LONGEST_CELL = 1 << 16

_BATCH_ROWS = 256
_CLOCK_COLUMNS = {"id", "time_type_preference", "stratuxclock_value", "gpsclock_value"}
_WITH_TIMES = """
    SELECT Data, TimeReceived, StratuxClock_value, GPSClock_value FROM messages
    LEFT JOIN timestamp ON timestamp.id = timestamp_id AND Time_type_preference > 0
    ORDER BY messages.rowid
"""


def read_log(file: IO[bytes], settings: Settings) -> Iterator[Sequence[Event]]:
    import sqlite3
    from pathlib import Path

    # Told that nothing changes, SQLite leaves no files beside the log, but skips a write-ahead log.
    mode = "mode=ro" if os.path.exists(f"{file.name}-wal") else "immutable=1"
    try:
        with closing(
            sqlite3.connect(f"{Path(file.name).resolve().as_uri()}?{mode}", uri=True)
        ) as log:
            log.text_factory = bytes
            log.setlimit(sqlite3.SQLITE_LIMIT_LENGTH, LONGEST_CELL)
            yield from _messages(log, settings)
    except (sqlite3.Error, UnicodeError) as error:
        yield [FrameError("format", 0, b"", f"the SQLite data cannot be read any further: {error}")]


def _messages(log: Any, settings: Settings) -> Iterator[Sequence[Event]]:
    columns = _columns(log, "messages")
    if "data" not in columns:
        reason = "this SQLite file is no Stratux log: it has no table `messages` with `Data`"
        yield [FrameError("format", 0, b"", reason)]
        return
    has_times = {"timereceived", "timestamp_id"} <= columns and _columns(
        log, "timestamp"
    ) >= _CLOCK_COLUMNS
    time = None
    parser = Dump978Parser(settings._replace(clock=lambda: time))
    events: list[Event] = []
    try:
        rows = log.execute(_WITH_TIMES if has_times else "SELECT Data FROM messages")
        for number, (data, *clocks) in enumerate(rows, 1):
            # The 1090 MHz receiver's rows are JSON.
            if isinstance(data, bytes) and data.strip() and not data.startswith(b"{"):
                time = _time_of(*clocks) if clocks else None
                events += parser.parse_alone(data, number)
            if len(events) >= _BATCH_ROWS:
                yield events
                events = []
    except log.Error:
        yield events
        raise
    yield events


def _columns(log: Any, table: str) -> set[str]:
    """None of a view, whose query could run without end."""
    query = """
        SELECT c.name FROM sqlite_master t, pragma_table_info(t.name) c
        WHERE t.type = 'table' AND t.name = ?
    """
    return {name.decode(errors="replace").lower() for (name,) in log.execute(query, (table,))}


def _time_of(*clocks: Any) -> int | None:
    received, since_boot, gps = (
        times.calendar_time(c) if isinstance(c, bytes) else None for c in clocks
    )
    if received is None or since_boot is None or gps is None:
        return None
    time = gps + received - since_boot
    return time if 0 < time < timing.LATEST else None


FORMAT = Format("stratux-sqlite", file_reader=FileReader(b"SQLite f", read_log))
