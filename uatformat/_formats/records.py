"""Turns the records of JSON and CSV into reports, and tells what it could not use."""

from collections.abc import Callable
from typing import Any

from uatformat._formats import dump978_json
from uatformat._formats.base import Event
from uatformat._formats.restoring import with_types_restored
from uatformat._packet.records import KNOWN_KEYS
from uatformat._packet.report import report_from
from uatformat._runtime.errors import FrameError, Notice, RecordError

_MOST_KINDS_OF_NOTICE = 10


def is_record(values: Any) -> bool:
    return isinstance(values, dict) and not KNOWN_KEYS.isdisjoint(values)


class RecordReader:
    def __init__(self, is_text: bool = False) -> None:
        self.has_report = False
        self._is_text = is_text
        self._told: set[str] = set()

    def read(self, values: Any, line: int, fault: Callable[[str], FrameError]) -> list[Event]:
        if not is_record(values):
            return [fault("not a record: a JSON object with record keys is expected")]
        events: list[Event] = []
        try:
            if dump978_json.is_message(values):
                values = dump978_json.as_record(values)
            for key in sorted(values.keys() - KNOWN_KEYS):
                events += self.tell(f"the unknown key {key!a:.40} is ignored", line)
            known = {key: value for key, value in values.items() if key in KNOWN_KEYS}
            report, notices = report_from(with_types_restored(known, self._is_text))
        except RecordError as error:
            return [*events, fault(str(error))]
        self.has_report = True
        return [*events, *(told for notice in notices for told in self.tell(notice, line)), report]

    def tell(self, notice: str, line: int) -> list[Event]:
        """Each notice comes once, with the first line that it holds for."""
        if notice in self._told or len(self._told) >= _MOST_KINDS_OF_NOTICE:
            return []
        self._told.add(notice)
        return [Notice(f"line {line}: {notice}")]
