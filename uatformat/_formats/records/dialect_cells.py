"""Converts a dialect's values to and from the cells of a table.

A list or an object is stored as JSON text. In CSV, a text has backslash escapes for whatever would
not survive in a cell. A spreadsheet rounds long numbers, so a cell that only approximates the
payload's own number is not treated as an edit.
"""

import json
import re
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
_FRAGILE = re.compile(r"\\|^[ ']| $")
"""A backslash, a space at either end, and an apostrophe that a spreadsheet would take as a mark."""
_ESCAPE = re.compile(r"\\(?:[\\nrt]|x[0-9a-f]{2}|u[0-9a-f]{4}|U00(?:0[0-9a-f]|10)[0-9a-f]{4})")


def text_cell(text: str) -> str:
    escaped = _FRAGILE.sub(
        lambda found: "\\\\" if found[0] == "\\" else f"\\x{ord(found[0]):02x}", text
    )
    return printable(escaped)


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
        elif is_text and dialect.keys[key].kind == "text" and isinstance(record[key], str):
            record[key] = _ESCAPE.sub(lambda m: m[0].encode().decode("unicode_escape"), record[key])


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
        # A spreadsheet drops the leading zeros of digits.
        return own.isascii() and own.isdecimal() and cell == own.lstrip("0")
    if type(own) is not int or abs(own) < 10**_SPREADSHEET_DIGITS:
        return False
    if type(cell) is float:
        return isclose(cell, own, rel_tol=_SHORT_FORM_TOLERANCE)
    unit = 10 ** (len(str(abs(own))) - _SPREADSHEET_DIGITS)
    return type(cell) is int and cell % unit == 0 and abs(cell - own) < unit
