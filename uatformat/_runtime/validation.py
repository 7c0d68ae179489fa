"""Converts the values that a caller passes to a writer into numbers.

A value of the wrong type becomes a number that no field can hold, so the writer reports it as out
of range.
"""

import re
import sys
from collections.abc import Mapping
from math import nan
from typing import Any

from uatformat._common.numbers import is_number

_NO_NUMBER = -sys.maxsize
_MAX_STEPS = 2.0**33
_is_hex = re.compile("[0-9a-fA-F]+").fullmatch


def code(value: float, first: float, step: float, lowest: int, highest: int) -> int:
    """Return the nearest raw number, rounding half to even, or −1 if it is out of range."""
    try:
        steps = (value - first) / step
    except OverflowError:
        return -1
    if -0.5 <= steps < _MAX_STEPS and (raw := lowest + round(steps)) <= highest:
        return raw
    return -1


def number(value: Any) -> float:
    if type(value) is float or (type(value) is int and -_MAX_STEPS < value < _MAX_STEPS):
        return value
    return float(value) if is_number(value) else nan


def whole(value: Any) -> int:
    return int(value) if is_number(value) and value == int(value) else _NO_NUMBER


def flag(value: Any) -> int:
    return int(value) if isinstance(value, int | float) and value in (0, 1) else _NO_NUMBER


def named(value: Any, numbers: Mapping[str, int]) -> int:
    return numbers.get(value, _NO_NUMBER) if isinstance(value, str) else whole(value)


def in_hex(value: Any) -> int:
    return int(value, 16) if isinstance(value, str) and _is_hex(value) else whole(value)


def text_length(value: Any, limit: int) -> int:
    return min(len(value), limit) if isinstance(value, str) else limit


def precedes(values: Mapping[str, Any], one: str, other: str) -> bool:
    keys = list(values)
    return keys.index(one) < keys.index(other)
