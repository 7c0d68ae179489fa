"""Records as JSON Lines and as CSV."""

import json
from collections.abc import Sequence
from typing import IO

from uatformat._exports import Sink
from uatformat._generated.readers import PAYLOAD_KEYS
from uatformat._report import RECEPTION_KEYS, Report

CSV_COLUMNS = ("type", "packet_type", "toa", "tor", *RECEPTION_KEYS, *PAYLOAD_KEYS, "payload")

to_json = json.JSONEncoder(separators=(",", ":"), check_circular=False).encode


class JsonlSink(Sink):
    def write(self, reports: Sequence[Report]) -> None:
        # One call for many records is faster. Inside a string these quotes would be escaped,
        # and only a record starts with the key `type`.
        array = to_json([report.to_dict() for report in reports])
        self.file.write(array[1:-1].replace('},{"type":', '}\n{"type":').encode() + b"\n")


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
