"""Records as JSON Lines and as CSV."""

import json
from collections.abc import Sequence
from typing import IO

from uatformat._exports import Sink
from uatformat._generated.readers import PAYLOAD_KEYS
from uatformat._report import RECEPTION_KEYS, Report

CSV_COLUMNS = ("type", "packet_type", "toa", "tor", *RECEPTION_KEYS, *PAYLOAD_KEYS, "payload")

_RECORDS_BEFORE_ORJSON = 1000
_to_json = json.JSONEncoder(separators=(",", ":")).encode


class JsonlSink(Sink):
    """orjson is six times as fast as `json` but slow to import, so it takes over in long runs."""

    def __init__(self, file: IO[bytes]) -> None:
        super().__init__(file)
        self._written = 0

    def write(self, reports: Sequence[Report]) -> None:
        early = max(0, _RECORDS_BEFORE_ORJSON - self._written)
        self._written += len(reports)
        lines = bytearray()
        for report in reports[:early]:
            lines += f"{_to_json(report.to_dict())}\n".encode()
        if len(reports) > early:
            from orjson import OPT_APPEND_NEWLINE, dumps

            for report in reports[early:]:
                lines += dumps(report.to_dict(), None, OPT_APPEND_NEWLINE)
        self.file.write(lines)


class CsvSink(Sink):
    """Text is quoted and no value is an empty cell, which `csv` cannot combine before 3.12."""

    def __init__(self, file: IO[bytes]) -> None:
        super().__init__(file)
        file.write(",".join(CSV_COLUMNS).encode() + b"\r\n")

    def write(self, reports: Sequence[Report]) -> None:
        for report in reports:
            cells = {key: _cell(value) for key, value in report.to_dict(frames=False).items()}
            self.file.write(
                ",".join([cells.get(key, "") for key in CSV_COLUMNS]).encode() + b"\r\n"
            )


def _cell(value: object) -> str:
    # No alphabet of these columns has a quote, or a character that starts a formula.
    return f'"{value}"' if isinstance(value, str) else str(value).lower()
