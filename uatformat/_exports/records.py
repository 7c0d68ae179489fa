"""Records as JSON Lines and as CSV."""

from collections.abc import Sequence
from typing import IO

from uatformat._exports import Sink
from uatformat._generated.readers import PAYLOAD_KEYS
from uatformat._report import RECEPTION_KEYS, Report

CSV_COLUMNS = ("type", "packet_type", "toa", "tor", *RECEPTION_KEYS, *PAYLOAD_KEYS, "payload")


class JsonlSink(Sink):
    def __init__(self, file: IO[bytes]) -> None:
        # Six times as fast as `json`, but slow to import, so the other formats are spared it.
        from orjson import dumps

        super().__init__(file)
        self._dumps = dumps

    def write(self, reports: Sequence[Report]) -> None:
        self.file.write(b"\n".join(map(self._dumps, map(Report.to_dict, reports))) + b"\n")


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
