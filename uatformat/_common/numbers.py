"""Normalizes and validates the numbers that callers pass, from Python, NumPy or `decimal`."""

from math import isfinite
from typing import Any

from uatformat._common.errors import RecordError

_PLAIN_TYPES = frozenset({int, float, bool, str, bytes, list, type(None)})


def plain(value: Any) -> Any:
    """Return the built-in equivalent of a value. A masked NumPy cell becomes None."""
    if type(value) in _PLAIN_TYPES:
        return value
    if getattr(value, "shape", None) == ():
        return value.tolist()
    if hasattr(value, "as_integer_ratio") and not isinstance(value, int):
        try:
            return float(value)
        except (ValueError, OverflowError):
            return value
    return value


def is_number(value: Any) -> bool:
    if isinstance(value, float):
        return isfinite(value)
    return isinstance(value, int) and not isinstance(value, bool) and abs(value) < 1 << 63


def whole_number(key: str, value: Any, limit: int) -> int:
    """Return the value as an integer. Raise RecordError unless it is in `range(limit)`."""
    number = value if type(value) is int else plain(value)
    if not isinstance(number, int) or isinstance(number, bool) or not 0 <= number < limit:
        raise RecordError(key, f"{number!r:.40} is not a whole number from 0 to {limit - 1:,}")
    return number


def as_whole(value: Any) -> Any:
    """Convert a whole float to an integer. A data frame uses floats for a column with gaps."""
    return int(value) if isinstance(value, float) and value.is_integer() else value
