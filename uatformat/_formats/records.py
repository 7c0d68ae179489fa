"""Turns the records of JSON and CSV into reports, and tells what it could not use."""

from collections.abc import Callable
from typing import Any

from uatformat._formats import dump978_json
from uatformat._formats.base import STORED_KEYS, Event
from uatformat._formats.restoring import with_types_restored
from uatformat._generated.envelope import KINDS, UNNAMED_KIND
from uatformat._packet.records import KNOWN_KEYS
from uatformat._packet.report import report_from
from uatformat._payloads.dialects import Dialects
from uatformat._runtime.errors import FrameError, Notice, RecordError
from uatformat._runtime.numbers import as_whole

_MOST_KINDS_OF_NOTICE = 10


def is_record(values: Any) -> bool:
    return isinstance(values, dict) and not KNOWN_KEYS.isdisjoint(values)


class RecordReader:
    def __init__(self, dialects: Dialects, is_text: bool = False) -> None:
        self._dialects, self._known_keys = dialects, KNOWN_KEYS.union(dialects.columns)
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
            if self._needs_dialect(values):
                notice = (
                    f"type {values['type']!a:.40} needs its dialect, so only its payload is read"
                )
                events += self.tell(notice, line)
                values = {key: values[key] for key in STORED_KEYS if key in values}
            for key in sorted(values.keys() - self._known_keys):
                events += self.tell(f"the unknown key {key!a:.40} is ignored", line)
            known = {key: value for key, value in values.items() if key in self._known_keys}
            report, notices = report_from(with_types_restored(known, self._is_text), self._dialects)
        except RecordError as error:
            return [*events, fault(str(error))]
        self.has_report = True
        return [*events, *(told for notice in notices for told in self.tell(notice, line)), report]

    def _needs_dialect(self, values: dict[str, Any]) -> bool:
        """Whether the record was written with a dialect that is not at hand now."""
        name, number = values.get("type"), as_whole(values.get("packet_type"))
        if not (
            isinstance(name, str) and type(number) is int and values.get("payload") is not None
        ):
            return False
        if self._dialects.spec_of(number):
            return False
        if number in KINDS:
            # Without a layout, a status packet has no fields.
            fields = values.keys() - {"type", *STORED_KEYS}
            return name == KINDS[number] and any(values[key] is not None for key in fields)
        return name not in (*self._dialects.kinds.values(), UNNAMED_KIND, "")

    def tell(self, notice: str, line: int) -> list[Event]:
        """Each notice comes once, with the first line that it holds for."""
        if notice in self._told or len(self._told) >= _MOST_KINDS_OF_NOTICE:
            return []
        self._told.add(notice)
        return [Notice(f"line {line}: {notice}")]
