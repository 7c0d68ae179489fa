"""Reads the rows of our CSV, also with another delimiter, decimal commas and numbers cut short."""

import csv
import re
from collections.abc import Callable
from typing import Any

from uatformat._formats.base import Event
from uatformat._formats.records import RecordReader
from uatformat._formats.restoring import KINDS
from uatformat._packet.records import KNOWN_KEYS
from uatformat._payloads.dialects import Dialects
from uatformat._runtime.cursor import Record
from uatformat._runtime.errors import FrameError

_KINDS = KINDS | dict.fromkeys(("packet_type", "toa", "tor", "rssi", "rs_errors"), "float")
_FLAGS = {
    **dict.fromkeys(("true", "1", "1.0", "wahr", "vrai", "verdadero", "vero", "waar"), True),
    **dict.fromkeys(("false", "0", "0.0", "falsch", "faux", "falso", "onwaar"), False),
}
_ROUNDED = r"\d([.,]\d{1,14})?[eE]\+\d+"
"""A spreadsheet's short form of a long number."""
_FEWEST_KEYS = 3


class Table:
    def __init__(self, delimiter: str, heads: list[str], dialects: Dialects) -> None:
        self.reader = RecordReader(dialects, is_text=True)
        self._kinds = _KINDS | dialects.key_kinds
        self._delimiter, self._heads, self._dialects = delimiter, heads, dialects

    @classmethod
    def with_heading(cls, line: bytes, dialects: Dialects) -> "Table | None":
        """None if the line is no heading of records."""
        text = line.decode(errors="replace")
        delimiter = max(",;\t|", key=text.count)
        heads = [head.strip().lower() for head in _cells(text, delimiter)]
        known = KNOWN_KEYS.intersection(heads)
        is_heading = "payload" in known or len(known) >= _FEWEST_KEYS
        return cls(delimiter, heads, dialects) if is_heading else None

    def read(
        self, line: bytes, number: int, is_cut: bool, fault: Callable[..., FrameError]
    ) -> list[Event]:
        cells = [cell.strip() for cell in _cells(line.decode(errors="replace"), self._delimiter)]
        if not any(cells) or [cell.lower() for cell in cells] == self._heads:
            return []
        if is_cut and len(cells) < len(self._heads):
            return [fault("the last line is cut short", "truncated")]
        if any(cells[len(self._heads) :]):
            return [fault(f"the row has {len(cells)} cells, and the heading {len(self._heads)}")]
        # A spreadsheet may leave out the empty cells at a row's end.
        row = {head: cell for head, cell in zip(self._heads, cells, strict=False) if head}
        events: list[Event] = []
        if re.fullmatch(_ROUNDED, row.get("received_at", "")):
            events += self.reader.tell(
                "received_at was rounded by a spreadsheet, and is left out", number
            )
            del row["received_at"]
        if _is_lost(row.get("payload", "")):
            if (
                not any(row.get(key) for key in (*KINDS, *self._dialects.types))
                or row.get("type") == "uplink"
            ):
                return [fault("payload: a spreadsheet took it for a number; import it as text")]
            notice = "a spreadsheet took the payload for a number, so it is built from the fields"
            events += self.reader.tell(notice, number)
            del row["payload"]
        record: Record = {key: self._value(key, cell) for key, cell in row.items()}
        return events + self.reader.read(record, number, fault)

    def _value(self, key: str, cell: str) -> Any:
        """A cell that does not fit its key stays text, and is then refused by name."""
        if not cell:
            return None
        is_number = self._kinds.get(key) in ("int", "float")
        if self._kinds.get(key) == "bool":
            return _FLAGS.get(cell.lower(), cell)
        if is_number or key == "received_at" or re.fullmatch(_ROUNDED, cell):
            if self._delimiter != ",":
                cell = cell.replace(",", ".")
            elif re.fullmatch(r"-?\d{1,3}(,\d{3})+(\.\d+)?", cell):
                cell = cell.replace(",", "")
        if is_number and re.fullmatch(r"[+-]?\d{1,19}(\.\d*)?([eE][+-]?\d+)?", cell):
            return float(cell)
        if isinstance(self._dialects.types.get(key), list) and re.fullmatch(r"\d{1,3}", cell):
            return int(cell)
        return re.sub(r"^'(?=[-=+@])", "", cell)


def _cells(text: str, delimiter: str) -> list[str]:
    try:
        return next(csv.reader([text], delimiter=delimiter, skipinitialspace=True), [])
    except csv.Error:
        return [text]


def _is_lost(payload: str) -> bool:
    return payload == "0" or bool(re.fullmatch(_ROUNDED, payload))
