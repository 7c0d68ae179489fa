"""Compares the values that a caller supplied with the values decoded from bytes."""

from math import isclose
from typing import Any

from uatformat._common.numbers import is_number


def agrees(given: Any, read: Any) -> bool:
    """Return whether the given value matches the decoded one.

    A given record may omit keys, and may have `data` and `error` for content that an earlier
    release could not decode.
    """
    if isinstance(given, dict) and isinstance(read, dict):
        keys = (key for key in given if key in read or key not in ("data", "error"))
        return all(agrees(given[key], read.get(key)) for key in keys)
    if isinstance(given, list | tuple) and isinstance(read, list):
        return len(given) == len(read) and all(map(agrees, given, read))
    if isinstance(read, float) and is_number(given):
        return isclose(given, read, abs_tol=1e-6)
    return bool(given == read)
