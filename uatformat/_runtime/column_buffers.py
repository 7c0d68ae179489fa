"""What the generated column readers write to, and their hand-written parts."""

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
"""By key, NumPy's name of its type, or an enum's names by number."""

ColumnReader = Callable[[Array, Array, Array, "ColumnBuffers"], None]
"""Takes the payloads' bytes by place, their lengths, the rows to read, and the cells to fill."""

_CODE = "int16"


class ColumnBuffers:
    """Columns of a known length, filled one span of rows after another.

    Touching fresh memory costs more than all the arithmetic. So columns of one type share a block,
    which is large enough for huge pages, and enums stay numbers until the end.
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
        self.span = slice(0, count)

    def put(self, key: str, rows: Array, values: Array) -> None:
        """A NaN is no value. Text may come as one row of ASCII codes a cell, padded with zeros."""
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
        """Takes values cell by cell. A row without a record is left as it is."""
        for row, record in enumerate(records, self.span.start):
            for key, value in (record or {}).items():
                names = self._types[key]
                self._values[key][row] = (
                    value if isinstance(names, str) else names.index(str(value))
                )
                self._masks[key][row] = False

    def arrays(self) -> dict[str, tuple[Array, Array]]:
        """The span's values and masks, of the columns that hold no objects."""
        return {
            key: (values[self.span], self._masks[key][self.span])
            for key, values in self._values.items()
            if values.dtype != object
        }

    def masked(self) -> Columns:
        return {key: np.ma.MaskedArray(self._cells(key), mask) for key, mask in self._masks.items()}

    def _cells(self, key: str) -> Array:
        names, values = self._types[key], self._values[key]
        if isinstance(names, str):
            return values
        if self._masks[key].all():
            # Arrow could not tell the type of objects that are all masked.
            return np.zeros(len(values), "U1")
        return np.array([None, *names], object).take(values + 1, mode="clip")


def _blank(dtype: np.dtype[Any], shape: tuple[int, int]) -> Array:
    """Under the mask lies what cannot pass for a value, where the type has such a thing."""
    if dtype.kind in "if":
        return np.full(shape, np.nan if dtype.kind == "f" else np.iinfo(dtype).min, dtype)
    return np.empty(shape, dtype) if dtype.kind == "O" else np.zeros(shape, dtype)


def choose(condition: Array, then: Any, otherwise: Any) -> Array:
    """`np.where`, without its branches, which are slow when the rows are mixed."""
    if np.asarray(then).dtype == bool:
        return np.asarray(condition & then | ~condition & otherwise)
    return np.asarray(otherwise + condition * (np.asarray(then, np.int32) - otherwise))


def hex_codes(data: Array) -> Array:
    """Each row's bytes as the ASCII codes of their hex digits."""
    return np.frombuffer(hexlify(data.tobytes()), np.uint8).reshape(-1, 2 * data.shape[1])


def in_hex(numbers: Array, digits: int) -> Array:
    return hex_codes(numbers.astype(">u4")[:, None].view(np.uint8))[:, -digits:]


def _hypot(north: Array, east: Array) -> Any:
    """`np.hypot` guards against overflow, which makes it slow."""
    return np.sqrt(north * north + east * east)


speed_of, track_of = velocity.rules(_hypot, np.atan2, np.floor, np.where)
