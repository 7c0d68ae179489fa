"""Records as CSV, with one column for each key except `frames`.

The parser looks for a heading, and then passes the rows to `spreadsheets.Table`, which also accepts
files that a spreadsheet has saved. The writer escapes text that a spreadsheet would run as a
formula.
"""

import re
from collections.abc import Callable, Iterable, Sequence
from functools import partial
from typing import TYPE_CHECKING, Any

from uatformat._backend import core
from uatformat._common.errors import FrameError
from uatformat._common.wording import printable
from uatformat._formats.base import Event, Format, Settings, Writer
from uatformat._formats.common.lines import LineParser
from uatformat._packet.report import Report, decoded_of, json_record_of
from uatformat._payloads.dialects import Dialects

if TYPE_CHECKING:
    from uatformat._formats.records.spreadsheets import Table

_HEADING_KEYS = (b"payload", b"address")
_MAX_TITLE_LINES = 8
_FORMULA_STARTS = ("=", "+", "-", "@")


class CsvParser(LineParser):
    keeps_spaces = True
    # A row may start with a spreadsheet's error value.
    data_prefixes = (b"#N/A", b"#VALUE!", b"#REF!", b"#DIV/0!", b"#NUM!", b"#NAME?", b"#NULL!")

    def __init__(self, settings: Settings) -> None:
        super().__init__(settings)
        self._table: Table | None = None
        self._first_lines: list[FrameError] = []
        """If no heading is found, one of these may be a heading with the wrong names."""

    def parse(self, line: bytes, is_cut: bool) -> Sequence[Event]:
        if self._table is None:
            self._look_for_heading(line)
            return []
        events = self._table.read(line, self.line, is_cut, partial(self.fault, line))
        self.is_confirmed = self._table.reader.has_report
        return events

    def close(self) -> Sequence[Event]:
        events = super().close()
        if self._table is None and self._first_lines:
            from uatformat._formats.records.spreadsheets import heading_fault

            for error in self._first_lines:
                if reason := heading_fault(error.data, self.settings.dialects):
                    error.reason = reason
                    return [*events, error]
        return events

    def _look_for_heading(self, line: bytes) -> None:
        if line.lstrip().startswith((b"{", b"[")):
            return
        # Detection runs this parser on every input, so defer the imports until they are needed.
        if any(key in line.lower() for key in _HEADING_KEYS):
            from uatformat._formats.records.spreadsheets import Table

            self._table = Table.with_heading(line, self.settings.dialects)
        is_early = len(self._first_lines) < _MAX_TITLE_LINES
        if is_early and b'":' not in line and re.search(rb"(?i)[a-z)][\" ]*[,;\t|]", line):
            self._first_lines.append(self.fault(line, "", "format"))


class CsvWriter(Writer):
    """Quotes text and leaves missing values empty. The `csv` module cannot do both before 3.12."""

    def start(self) -> bytes:
        return row(self.settings.dialects.columns)

    def write(self, reports: Sequence[Report]) -> bytes:
        blank = dict.fromkeys(self.settings.dialects.columns, "")

        def row_of(index: int) -> bytes:
            cells, report = blank.copy(), reports[index]
            for key, value in json_record_of(report, frames=False).items():
                cells[key] = _CELLS.get(type(value), str)(value)
            if self.settings.dialects and (decoded := decoded_of(report)):
                cells |= _dialect_cells(decoded.record(), self.settings.dialects)
            return row(cells.values())

        if core and not self.settings.dialects:
            return core.csv_rows(reports, Report, row_of)
        return b"".join(map(row_of, range(len(reports))))


def row(cells: Iterable[str]) -> bytes:
    return ",".join(cells).encode() + b"\r\n"


def _text_cell(value: str) -> str:
    # A row stays one line, whatever a device sent as a callsign.
    return f'"{value}"' if value.isalnum() else quoted(printable(value))


def _dialect_cells(record: dict[str, Any], dialects: Dialects) -> dict[str, str]:
    """Return the cells of a dialect's texts, lists and objects."""
    from uatformat._formats.records.dialect_cells import json_cell, text_cell

    return {
        key: quoted(json_cell(value) if kind == "json" else text_cell(str(value)))
        for key, value in record.items()
        if (kind := dialects.keys[key].kind) in ("json", "text")
    }


_CELLS: dict[type, Callable[[Any], str]] = {str: _text_cell, bool: ("false", "true").__getitem__}


def quoted(value: str) -> str:
    if value.lstrip().startswith(_FORMULA_STARTS):
        # A leading apostrophe makes a spreadsheet treat the cell as text.
        value = f"'{value}"
    return '"' + value.replace('"', '""') + '"'


FORMAT = Format("csv", parser=CsvParser, record_writer=CsvWriter)
