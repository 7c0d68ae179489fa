"""Records as input, one JSON object a line."""

from collections.abc import Sequence

from uatformat._events import Notice
from uatformat._formats import Event, Settings
from uatformat._formats.lines import LineParser
from uatformat._report import Report

_MOST_KEYS_NAMED = 10


class JsonlParser(LineParser):
    def __init__(self, settings: Settings) -> None:
        super().__init__(settings)
        self._unknown_keys: set[str] = set()

    def parse(self, line: bytes, is_cut: bool) -> Sequence[Event]:
        if not (self.has_started or line.startswith(b"{") or line.endswith((b"}", b"}]"))):
            return []
        # Detection offers every input to this parser, and most are not worth the imports.
        import json

        from uatformat._records import KNOWN_KEYS

        try:
            record = json.loads(line)
        except (ValueError, RecursionError) as error:
            if is_cut:
                return [self.fault(line, "the last line is cut short", "truncated")]
            return [self.fault(line, f"not JSON: {getattr(error, 'msg', 'it cannot be read')}")]
        if not isinstance(record, dict) or KNOWN_KEYS.isdisjoint(record):
            return [self.fault(line, "not a record: a JSON object with record keys is expected")]
        self.has_started = True
        events: list[Event] = []
        for key in sorted(record.keys() - KNOWN_KEYS):
            del record[key]
            if key not in self._unknown_keys and len(self._unknown_keys) < _MOST_KEYS_NAMED:
                self._unknown_keys.add(key)
                events.append(Notice(f"line {self.line}: the unknown key {key!a:.40} is ignored"))
        try:
            events.append(Report.from_dict(record))
            self.is_confirmed = True
        except ValueError as error:
            events.append(self.fault(line, str(error)))
        return events
