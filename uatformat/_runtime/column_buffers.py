"""The output buffers and helper functions of the generated column readers."""

from binascii import hexlify
from collections import Counter
from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import NDArray

from uatformat._runtime import velocity

Array = NDArray[Any]
Columns = dict[str, np.ma.MaskedArray[Any, Any]]
Types = dict[str, str | list[str]]
"""For each key, the name of its NumPy type, or an enum's names indexed by number."""

ColumnReader = Callable[[Array, Array, Array, "ColumnBuffers"], None]
"""Takes the payload bytes indexed by offset, their lengths, the rows to read and the buffers."""

_CODE = "int16"


class ColumnBuffers:
    """Columns of a known length, which are filled one span of rows at a time.

    Page faults cost more than all the arithmetic. Columns of one type therefore share one
    allocation, which is large enough for huge pages, and enums stay numbers until the end.
    """

    def __init__(self, types: Types, count: int) -> None:
        self._types = types
        stored = {key: kind if isinstance(kind, str) else _CODE for key, kind in types.items()}
        blocks = {
            dtype: iter(_blank(np.dtype(dtype), (columns, count)))
            for dtype, columns in Counter(stored.values()).items()
        }
        self._values: dict[str, Array] = {key: next(blocks[dtype]) for key, dtype in stored.items()}
        self._masks = dict(zip(types, np.ones((len(types), count), bool), strict=True))
        self._rows = self._chosen = self._absent = np.empty(0, bool)
        self._long_texts: dict[str, dict[int, str]] = {}
        """The texts of a dialect that do not fit the built-in column of the same name."""
        self.span = slice(0, count)

    def put(self, key: str, rows: Array, values: Array) -> None:
        """Store values. NaN means missing. Text may be a matrix of zero-padded ASCII codes."""
        if values.dtype.kind == "f" and (is_nan := np.isnan(values)).any():
            rows = rows & ~is_nan
        if rows is not self._rows:
            self._rows, self._chosen, self._absent = rows, np.flatnonzero(rows), ~rows
        column = self._values[key][self.span]
        if values.ndim == 2:
            column = column.view(np.uint32).reshape(values.shape)
        if len(self._chosen) == len(rows):
            column[:] = values
        else:
            column[self._chosen] = values.take(self._chosen, axis=0)
        self._masks[key][self.span] &= self._absent

    def put_records(self, records: Array) -> None:
        """Store one record in each row. A row without a record is not changed."""
        for row, record in enumerate(records, self.span.start):
            for key, value in (record or {}).items():
                names, column = self._types[key], self._values[key]
                column[row] = value if isinstance(names, str) else names.index(str(value))
                if column.dtype.kind == "U" and column[row] != value:
                    self._long_texts.setdefault(key, {})[row] = value
                self._masks[key][row] = False

    def arrays(self) -> dict[str, tuple[Array, Array]]:
        """Return the current span's values and masks, except for columns of objects."""
        return {
            key: (values[self.span], self._masks[key][self.span])
            for key, values in self._values.items()
            if values.dtype != object
        }

    def masked(self) -> Columns:
        return {key: np.ma.MaskedArray(self._cells(key), mask) for key, mask in self._masks.items()}

    def _cells(self, key: str) -> Array:
        names, values = self._types[key], self._values[key]
        if texts := self._long_texts.get(key):
            values = values.astype(object)
            values[list(texts)] = list(texts.values())
        if isinstance(names, str):
            return values
        if self._masks[key].all():
            # Arrow cannot infer the type of an object column that is entirely masked.
            return np.zeros(len(values), "U1")
        return np.array([None, *names], object).take(values + 1, mode="clip")


def _blank(dtype: np.dtype[Any], shape: tuple[int, int]) -> Array:
    """Return an empty array. If the type allows it, the fill cannot be mistaken for a value."""
    if dtype.kind in "if":
        return np.full(shape, np.nan if dtype.kind == "f" else np.iinfo(dtype).min, dtype)
    return np.empty(shape, dtype) if dtype.kind == "O" else np.zeros(shape, dtype)


def choose(condition: Array, then: Any, otherwise: Any) -> Array:
    """Like `np.where`, but without branches, which are slow when the condition varies."""
    if np.asarray(then).dtype == bool:
        return np.asarray(condition & then | ~condition & otherwise)
    return np.asarray(otherwise + condition * (np.asarray(then, np.int32) - otherwise))


def hex_codes(data: Array) -> Array:
    """Return each row's bytes as the ASCII codes of their hex digits."""
    return np.frombuffer(hexlify(data.tobytes()), np.uint8).reshape(-1, 2 * data.shape[1])


def in_hex(numbers: Array, digits: int) -> Array:
    return hex_codes(numbers.astype(">u4")[:, None].view(np.uint8))[:, -digits:]


def _hypot(north: Array, east: Array) -> Any:
    """A faster `np.hypot`, without its protection against overflow."""
    return np.sqrt(north * north + east * east)


speed_of, track_of = velocity.rules(_hypot, np.arctan2, np.floor, np.where)
