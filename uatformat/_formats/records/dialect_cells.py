"""Converts a dialect's values to and from the cells of a table.

A list or an object is stored as JSON text. A table cannot hold every text and every 64-bit integer
exactly, so a cell that only approximates the payload's own value is not treated as an edit.
"""

import json
from math import isclose
from typing import Any

from uatformat._common.errors import RecordError
from uatformat._common.wording import printable
from uatformat._runtime.cursor import Record
from uatformat._runtime.dialect.records import with_finite_floats
from uatformat._runtime.payload import Dialect

_SPREADSHEET_DIGITS = 15
_SHORT_FORM_TOLERANCE = 0.01
"""A spreadsheet may save a long number as `8.20E+16`."""


def json_cell(value: Any) -> str:
    return json.dumps(with_finite_floats(value), separators=(",", ":")).replace("\x7f", "\\u007f")


def restore_values(record: Record, dialect: Dialect, is_text: bool) -> None:
    """Restore a record's values in place. `is_text` means that the table's cells have no types."""
    keys = [key for key in dialect.keys if record.get(key) is not None]
    if not keys:
        # The cells are all empty if the table's writer could not read the payload.
        for key in dialect.keys:
            record.pop(key, None)
    own = _own_values(record.get("payload"), dialect) if is_text else {}
    for key in keys:
        if dialect.keys[key].kind == "json" and isinstance(record[key], str):
            record[key] = _parsed(key, record[key])
        elif key in own and _approximates(record[key], own[key]):
            record[key] = own[key]
    for key in own.keys() & record.keys() - set(keys):
        if isinstance(own[key], str) and not printable(own[key]).strip():
            record[key] = own[key]


def _own_values(payload: Any, dialect: Dialect) -> Record:
    try:
        return dialect.decode(bytes.fromhex(payload)).record()
    except (TypeError, ValueError):
        return {}


def _parsed(key: str, cell: str) -> Any:
    try:
        return json.loads(cell)
    except (ValueError, RecursionError) as error:
        reason = f"the cell is not JSON: {getattr(error, 'msg', 'it cannot be read')}"
        raise RecordError(key, reason) from None


def _approximates(cell: Any, own: Any) -> bool:
    if isinstance(own, str):
        written = printable(own).strip()
        is_number = written.isascii() and written.isdecimal() and cell == written.lstrip("0")
        return is_number or cell in (
            written,
            written.removeprefix("'"),
            f"'{printable(own)}".strip(),
        )
    if type(own) is not int or abs(own) < 10**_SPREADSHEET_DIGITS:
        return False
    if type(cell) is float:
        return isclose(cell, own, rel_tol=_SHORT_FORM_TOLERANCE)
    unit = 10 ** (len(str(abs(own))) - _SPREADSHEET_DIGITS)
    return type(cell) is int and cell % unit == 0 and abs(cell - own) < unit
