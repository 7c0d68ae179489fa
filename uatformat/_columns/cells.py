"""What the generated column readers write to, and their hand-written parts."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]

_HEX_DIGITS = np.frombuffer(b"0123456789abcdef", np.uint8)
# Under the mask lies what cannot pass for a value, where the type has such a thing.
_FILLERS: dict[str, Any] = {
    "i": np.iinfo(np.int32).min,
    "f": np.nan,
    "b": False,
    "U": "",
    "O": None,
}


class Cells:
    """The columns of one batch. `rows` says where a value is present; None is everywhere."""

    def __init__(self) -> None:
        self._columns: dict[str, tuple[Array, Array | None]] = {}
        self.only: Array | None = None
        """Limits what is put from now on to these rows."""

    def put(self, key: str, rows: Array | None, values: Array) -> None:
        if self.only is not None:
            rows = self.only if rows is None else rows & self.only
        if values.dtype.kind == "f":
            has_value = ~np.isnan(values)
            rows = has_value if rows is None else rows & has_value
        elif values.dtype.kind == "i":
            values = values.astype(np.int32, copy=False)
        if rows is not None:
            earlier, had = self._columns.get(key, (_FILLERS[values.dtype.kind], None))
            values = np.where(rows, values, earlier)
            rows = rows if had is None else rows | had
        self._columns[key] = values, rows

    def put_names(
        self, key: str, rows: Array | None, numbers: Array, names: dict[int, str], other: str = ""
    ) -> None:
        """A number without a name is given as its digits, so that the column has one type."""
        table = [names.get(n, other or str(n)) for n in range(int(numbers.max(initial=0)) + 1)]
        self.put(key, rows, np.array(table, dtype=object).take(numbers))

    def put_hex(self, key: str, rows: Array | None, numbers: Array, digits: int) -> None:
        shifts = np.arange(4 * digits - 4, -1, -4, dtype=np.int32)
        self.put(key, rows, as_text(_HEX_DIGITS.take(numbers[:, None] >> shifts & 0xF)))

    def put_text(self, key: str, rows: Array | None, characters: list[tuple[Array, Array]]) -> None:
        self.put(key, rows, as_text(np.stack([code * shown for shown, code in characters], axis=1)))

    def masked(self) -> dict[str, np.ma.MaskedArray[Any, Any]]:
        return {
            key: np.ma.MaskedArray(values, np.zeros(len(values), bool) if rows is None else ~rows)
            for key, (values, rows) in self._columns.items()
        }


def as_text(codes: Array) -> Array:
    """One string for each row of ASCII codes. Zeros at the end are no characters."""
    return np.ascontiguousarray(codes, np.uint32).view(f"U{codes.shape[1]}")[:, 0]


def speed_of(north: Array, east: Array) -> Array:
    speed: Array = np.floor(np.sqrt(north * north + east * east) * 100 + 0.5) / 100
    return speed


def track_of(north: Array, east: Array) -> Array:
    angle = np.degrees(np.arctan2(east, north))
    angle[angle < 0] += 360
    return np.where(north | east, np.floor(angle * 100 + 0.5) / 100, np.nan)
