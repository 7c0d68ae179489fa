"""Records as CSV, one column for each key but `frames`."""

from collections.abc import Sequence

from uatformat._formats.base import Format, Writer
from uatformat._generated.payloads import CSV_COLUMNS
from uatformat._packet.report import Report

_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")


class CsvWriter(Writer):
    """Text is quoted and no value is an empty cell, which `csv` cannot combine before 3.12."""

    def start(self) -> bytes:
        return _row(CSV_COLUMNS)

    def write(self, reports: Sequence[Report]) -> bytes:
        rows = []
        for report in reports:
            cells = {key: _cell(value) for key, value in report.to_dict(frames=False).items()}
            rows.append(_row([cells.get(key, "") for key in CSV_COLUMNS]))
        return b"".join(rows)


def _row(cells: Sequence[str]) -> bytes:
    return ",".join(cells).encode() + b"\r\n"


def _cell(value: object) -> str:
    if not isinstance(value, str):
        return str(value).lower()
    if value.startswith(_FORMULA_STARTS):
        # After an apostrophe, a spreadsheet takes it as text.
        value = f"'{value}"
    return '"' + value.replace('"', '""') + '"'


FORMAT = Format("csv", record_writer=CsvWriter)
