"""Records as CSV, one column for each key but `frames`. It is read also as spreadsheets save it."""

from collections.abc import Sequence
from functools import partial
from typing import TYPE_CHECKING

from uatformat._backend import core
from uatformat._formats.base import Event, Format, Settings, Writer
from uatformat._formats.lines import LineParser
from uatformat._packet.report import Report
from uatformat._runtime.wording import printable

if TYPE_CHECKING:
    from uatformat._formats.spreadsheets import Table

_TELLING_KEYS = (b"payload", b"address")
_FORMULA_STARTS = ("=", "+", "-", "@")


class CsvParser(LineParser):
    keeps_spaces = True

    def __init__(self, settings: Settings) -> None:
        super().__init__(settings)
        self._table: Table | None = None

    def parse(self, line: bytes, is_cut: bool) -> Sequence[Event]:
        if self._table is None:
            # Detection offers every input to this parser, and most are not worth the imports.
            if not line.lstrip().startswith((b"{", b"[")) and any(
                key in line.lower() for key in _TELLING_KEYS
            ):
                from uatformat._formats.spreadsheets import Table

                self._table = Table.with_heading(line, self.settings.dialects)
            return []
        events = self._table.read(line, self.line, is_cut, partial(self.fault, line))
        self.is_confirmed = self._table.reader.has_report
        return events


class CsvWriter(Writer):
    """Text is quoted and no value is an empty cell, which `csv` cannot combine before 3.12."""

    def start(self) -> bytes:
        return row(self.settings.dialects.columns)

    def write(self, reports: Sequence[Report]) -> bytes:
        def row_of(index: int) -> bytes:
            record = reports[index].to_dict(frames=False)
            cells = {key: _cell(value) for key, value in record.items()}
            return row([cells.get(key, "") for key in self.settings.dialects.columns])

        if core and not self.settings.dialects:
            return core.csv_rows(reports, Report, row_of)
        return b"".join(map(row_of, range(len(reports))))


def row(cells: Sequence[str]) -> bytes:
    return ",".join(cells).encode() + b"\r\n"


def _cell(value: object) -> str:
    if not isinstance(value, str):
        return str(value).lower()
    # A row stays one line, whatever a device sent as a callsign.
    return quoted(printable(value))


def quoted(value: str) -> str:
    if value.lstrip().startswith(_FORMULA_STARTS):
        # After an apostrophe, a spreadsheet takes it as text.
        value = f"'{value}"
    return '"' + value.replace('"', '""') + '"'


FORMAT = Format("csv", parser=CsvParser, record_writer=CsvWriter)
