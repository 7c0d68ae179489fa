"""Converts between the runtime's values and the records that callers see."""

import math
from collections.abc import Mapping
from typing import Any, NamedTuple

from uatformat._common.errors import RecordError
from uatformat._common.numbers import plain
from uatformat._runtime.dialect.arithmetic import INTEGER_BITS
from uatformat._runtime.dialect.state import MAX_DEPTH, MAX_STEPS, Value

_SCALARS: tuple[Any, ...] = (bool, int, float, str, bytes)


class Decoded(NamedTuple):
    values: dict[str, Value] | None
    """The payload's keys, or None if the payload does not fit the dialect."""
    problems: tuple[str, ...]
    """Why the payload does not fit, or else why instances were left out."""

    def record(self) -> dict[str, Any]:
        """Return a new copy of the keys, with bytes as hex."""
        copy: dict[str, Any] = _exported(self.values or {})
        return copy


def _exported(value: Value) -> Any:
    if type(value) is dict:
        return {key: _exported(each) for key, each in value.items()}
    if type(value) is list:
        return list(map(_exported, value))
    return value.hex() if type(value) is bytes else value


def with_finite_floats(value: Any) -> Any:
    """Replace NaN and the infinities, which JSON lacks, by texts that a writer accepts."""
    if type(value) is dict:
        return {key: with_finite_floats(each) for key, each in value.items()}
    if type(value) is list:
        return list(map(with_finite_floats, value))
    if type(value) is not float or math.isfinite(value):
        return value
    return "NaN" if math.isnan(value) else "Infinity" if value > 0 else "-Infinity"


def imported(record: Mapping[str, Any]) -> Value:
    """Return a copy of a caller's record that has only the runtime's kinds of value."""
    budget = MAX_STEPS

    def convert(value: Any, path: tuple[str, ...]) -> Value:
        nonlocal budget
        budget -= 1
        if budget < 0 or len(path) > MAX_DEPTH:
            raise RecordError(path[0], "it is too large or too deeply nested for a payload")
        value = value.tolist() if hasattr(value, "tolist") else plain(value)
        if isinstance(value, Mapping):
            pairs = ((f"{key!s:.100}", each) for key, each in value.items())
            converted = {key: convert(each, (*path, key)) for key, each in pairs}
            return {key: each for key, each in converted.items() if each is not None}
        if isinstance(value, list | tuple):
            return [convert(each, (*path, str(index))) for index, each in enumerate(value)]
        if isinstance(value, int) and value.bit_length() >= INTEGER_BITS:
            raise RecordError(".".join(path), "the number is out of range")
        value = bytes(value) if isinstance(value, bytearray | memoryview) else value
        for kind in _SCALARS:
            if isinstance(value, kind):
                return kind(value)
        if value is not None:
            raise RecordError(".".join(path), f"a {type(value).__name__} cannot be written")
        return None

    return convert(record, ())
