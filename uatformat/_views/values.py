"""Shows a record's values to a person. Nested values get dotted paths."""

from collections.abc import Iterator
from typing import Any

from uatformat._common.wording import printable
from uatformat._runtime.cursor import Record

_TREE_KEY = "fields"
_SMALLEST_ROUNDED = 1e-3


def shown(value: object) -> str:
    """Format a record's value for a person."""
    match value:
        case bool():
            return str(value).lower()
        case float():
            return f"{value:.6g}" if 0 < abs(value) < _SMALLEST_ROUNDED else str(round(value, 6))
        case list():
            return f"[{', '.join(map(shown, value))}]"
        case str() if not value or " " in value:
            return f'"{printable(value)}"'
    return printable(str(value))


def leaves(record: Record, prefix: str = "") -> Iterator[tuple[str, Any, Record]]:
    """Yield each value that contains no object, with its path and its trace if it has one."""
    for key, value in record.items():
        if key.startswith("$"):
            continue
        trace = record.get(f"${key}", {})
        if isinstance(value, list) and any(isinstance(each, dict) for each in value):
            value = {str(index): each for index, each in enumerate(value)}
        if not (isinstance(value, dict) and value):
            yield prefix + key, value, trace
        elif not (trace.get("is_computed") and prefix + key != _TREE_KEY):
            yield from leaves(value, "" if prefix + key == _TREE_KEY else f"{prefix}{key}.")
