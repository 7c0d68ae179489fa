"""What the generated column readers write to, and their hand-written parts."""

from collections import Counter
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]
Columns = dict[str, np.ma.MaskedArray[Any, Any]]

_HEX_DIGITS = np.frombuffer(b"0123456789abcdef", np.uint8)


class Names(NamedTuple):
    """Enum numbers, which become names only in the rows that have a value."""

    numbers: Array
    table: Array


class Cells:
    """Columns of a known length, filled one span of rows after another.

    Touching fresh memory costs more than all the arithmetic. So columns of one type share a block,
    which is large enough for huge pages.
    """

    def __init__(self, types: dict[str, str], count: int) -> None:
        blocks = {
            dtype: iter(_blank(np.dtype(dtype), (columns, count)))
            for dtype, columns in Counter(types.values()).items()
        }
        self._values = {key: next(blocks[dtype]) for key, dtype in types.items()}
        self._masks = dict(zip(types, np.ones((len(types), count), bool), strict=True))
        self._rows = self._chosen = self._absent = np.empty(0, bool)
        self.span = slice(0, count)

    def put(self, key: str, rows: Array, values: Array | Names) -> None:
        """A NaN is no value."""
        numbers = values.numbers if isinstance(values, Names) else values
        if numbers.dtype.kind == "f" and (is_nan := np.isnan(numbers)).any():
            rows = rows & ~is_nan
        if rows is not self._rows:
            self._rows, self._chosen, self._absent = rows, np.flatnonzero(rows), ~rows
        is_every_row = len(self._chosen) == len(rows)
        if not is_every_row:
            numbers = numbers.take(self._chosen)
        cells = values.table.take(numbers) if isinstance(values, Names) else numbers
        self._values[key][self.span][slice(None) if is_every_row else self._chosen] = cells
        self._masks[key][self.span] &= self._absent

    def masked(self) -> Columns:
        return {
            key: np.ma.MaskedArray(self._values[key], mask) for key, mask in self._masks.items()
        }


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


def named(numbers: Array, names: dict[int, str], unnamed: str = "") -> Names:
    """A number without a name is given as its digits, so that the column has one type."""
    table = [names.get(n, unnamed or str(n)) for n in range(int(numbers.max(initial=0)) + 1)]
    return Names(numbers, np.array(table, dtype=object))


def in_hex(numbers: Array, digits: int) -> Array:
    codes = [_HEX_DIGITS.take(numbers >> shift & 0xF) for shift in range(4 * digits - 4, -1, -4)]
    return as_text(np.stack(codes, axis=1))


def as_text(codes: Array) -> Array:
    """One string for each row of ASCII codes. Zeros at the end are no characters."""
    return np.ascontiguousarray(codes, np.uint32).view(f"U{codes.shape[1]}")[:, 0]


def speed_of(north: Array, east: Array) -> Array:
    speed: Array = np.floor(np.sqrt(north * north + east * east) * 100 + 0.5) / 100
    return speed


def track_of(north: Array, east: Array) -> Array:
    angle = np.degrees(np.arctan2(east, north)) + (east < 0) * 360
    return np.where(north | east, np.floor(angle * 100 + 0.5) / 100, np.nan)
