"""Records, one JSON object a line."""

from collections.abc import Sequence

from uatformat._formats.base import Event, Format, Settings, Writer
from uatformat._formats.lines import LONGEST_LINE, LineParser
from uatformat._packet.report import Report
from uatformat._runtime.errors import Notice, RecordError

_MOST_KEYS_NAMED = 10
_RECORDS_BEFORE_ORJSON = 1000


class JsonlParser(LineParser):
    def __init__(self, settings: Settings) -> None:
        super().__init__(settings)
        self._unknown_keys: set[str] = set()

    def parse(self, line: bytes, is_cut: bool) -> Sequence[Event]:
        if not (self.has_started or line.startswith(b"{") or line.endswith((b"}", b"}]"))):
            return []
        # Detection offers every input to this parser, and most are not worth the imports.
        import json

        from uatformat._packet.records import KNOWN_KEYS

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
        except RecordError as error:
            events.append(self.fault(line, str(error)))
        return events


class JsonlWriter(Writer):
    """orjson is six times as fast as `json` but slow to import, so it takes over in long runs."""

    def __init__(self, settings: Settings) -> None:
        from json import JSONEncoder

        super().__init__(settings)
        self._to_json = JSONEncoder(separators=(",", ":")).encode
        self._written = 0

    def write(self, reports: Sequence[Report]) -> bytearray:
        early = max(0, _RECORDS_BEFORE_ORJSON - self._written)
        self._written += len(reports)
        lines = bytearray()
        for report in reports[:early]:
            lines += f"{self._to_json(report.to_dict())}\n".encode()
        if len(reports) > early:
            from orjson import OPT_APPEND_NEWLINE, dumps

            for report in reports[early:]:
                lines += dumps(report.to_dict(), None, OPT_APPEND_NEWLINE)
        return lines


FORMAT = Format(
    "jsonl",
    parser=JsonlParser,
    record_writer=JsonlWriter,
    other_endings=("json", "ndjson"),
    range_context=LONGEST_LINE + 2,
)
