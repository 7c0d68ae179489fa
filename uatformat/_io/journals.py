"""Recognizes a journal whose reports are already in its Parquet file.

A recorder writes the Parquet file and then deletes the journal. If it is killed in between, the
file ends with exactly the journal's reports. That could also be true of new reports that repeat
the older ones, so a journal that continues a file notes how many rows that file had.
"""

import os
from collections.abc import Iterator, Sequence
from itertools import islice, zip_longest
from typing import TypeVar

from uatformat._io.events import read_events
from uatformat._io.names import JOURNAL_ENDING
from uatformat._io.options import Options
from uatformat._io.sources import SourceLike
from uatformat._packet.report import Report, body_of

Source = TypeVar("Source", bound=SourceLike)


def continuation_mark(rows: int) -> bytes:
    """Return the mark as a comment line, which readers of JSON Lines skip."""
    return b"# continues a Parquet file of %d rows\n" % rows


def count_rows(path: str) -> int | None:
    """Returns None if the Parquet footer cannot be read."""
    try:
        import pyarrow as pa
        import pyarrow.parquet as pq
    except ImportError:
        return None
    try:
        return int(pq.read_metadata(path).num_rows)
    except (pa.ArrowException, OSError, ValueError):
        return None


def is_published(journal: str) -> bool:
    table = journal.removesuffix(JOURNAL_ENDING)
    if not (os.path.isfile(journal) and os.path.isfile(table) and (rows := count_rows(table))):
        return False
    try:
        with open(journal, "rb") as lines:
            if continuation_mark(rows) in lines:
                return False
        count = sum(1 for _ in _reports_in(journal))
        if not 0 < count <= rows:
            return False
        pairs = zip_longest(islice(_reports_in(table), rows - count, None), _reports_in(journal))
        return all(stored == journaled for stored, journaled in pairs)
    except (OSError, ImportError):
        # Whoever reads the files next reports the cause.
        return False


def without_published_journals(sources: Sequence[Source]) -> list[Source]:
    """Leaves out each journal that only repeats a Parquet file among the sources."""
    names = list(map(_path_of, sources))
    journals = {name + JOURNAL_ENDING for name in names}.intersection(names)
    published = set(filter(is_published, journals))
    return [each for each, name in zip(sources, names, strict=True) if name not in published]


def _path_of(source: SourceLike) -> str:
    return os.fspath(source) if isinstance(source, str | os.PathLike) else ""


def _reports_in(path: str) -> Iterator[tuple[bytes, float | None]]:
    for events in read_events(path, Options()):
        yield from ((body_of(e), e.received_at) for e in events if isinstance(e, Report))
