"""Reads the numbers in a table's cells, with any decimal mark and thousands separator.

Only one form has two readings: up to three digits, a point or a comma, and three more digits, as
in `5.000`. The range of the column decides it where it can, and otherwise the decimal mark of the
other cells does. A number that remains ambiguous is refused.
"""

import re
from collections.abc import Mapping
from math import hypot, inf
from typing import NamedTuple

from uatformat._common.errors import RecordError
from uatformat._generated.conversions import LAYOUTS
from uatformat._generated.envelope import LIMITS
from uatformat._generated.payloads import REBUILT_KEYS
from uatformat._payloads.dialects import Dialects
from uatformat._runtime.conversion import LinearConversion, TableConversion

_NUMERAL = re.compile(
    r"(?P<sign>[+-]?)(?=[.,]?\d)"
    r"(?P<whole>\d{0,20}|[1-9]\d{0,2}(?P<separator>[., '])\d{3}(?:(?P=separator)\d{3}){0,5})"
    r"(?:(?!(?P=separator))(?P<mark>[.,])(?P<fraction>\d*))?"
    r"(?P<exponent>[eE][+-]?\d+)?",
    re.ASCII,
)
_AMBIGUOUS = re.compile(r"[+-]?[1-9]\d{0,2}[.,]\d{3}", re.ASCII)
# The minus sign, the typographic apostrophe, and the no-break and thin spaces.
_TO_ASCII = str.maketrans("\u2212\u2019\u00a0\u202f\u2009", "-'   ")
_OTHER_MARK = {".": ",", ",": "."}
_MAX_RSSI = 999
_MAX_EXACT = 2**53
"""From here on, a float cannot hold every integer."""


class Numeral(NamedTuple):
    text: str
    """The number as Python writes it. A mark that has two readings is taken as the decimal mark."""
    mark: str | None
    """The decimal mark that this reading implies, if it implies one."""
    grouped: float | None
    """The other reading, in which the mark separates thousands."""


class Column(NamedTuple):
    is_whole: bool
    lowest: float = -inf
    highest: float = inf

    def contains(self, number: float) -> bool:
        return self.lowest <= number <= self.highest


def parse_numeral(cell: str) -> Numeral | None:
    """Return None if the cell is not a number."""
    if not cell.isascii():
        cell = cell.translate(_TO_ASCII)
    found = _NUMERAL.fullmatch(cell)
    if found is None:
        return None
    sign, whole, separator, mark, fraction, exponent = found.groups("")
    text = sign + whole.replace(separator, "") + (fraction and f".{fraction}") + exponent
    grouped = float(cell.replace(mark, "")) if _AMBIGUOUS.fullmatch(cell) else None
    return Numeral(text, mark or _OTHER_MARK.get(separator), grouped)


def numeric_columns(dialects: Dialects) -> dict[str, Column]:
    """Return the record keys that hold numbers, except `received_at`."""
    columns = {key: Column(True, 0, limit - 1) for key, limit in LIMITS.items()}
    columns |= {key: Column(True) for key, kind in REBUILT_KEYS.items() if kind == "int"}
    columns |= {"rssi": Column(False, -_MAX_RSSI, _MAX_RSSI), "rs_errors": Column(True, 0)}
    for name, own in dialects.keys.items():
        if own.kind in ("int", "float"):
            columns[name] = Column(own.kind == "int", *own.limits)
    for layout in LAYOUTS.values():
        for key, kind in layout.kinds.items():
            if kind not in ("int", "float"):
                continue
            ends: list[float] = []
            for conversion in layout.conversions.get(key, ()):
                if isinstance(conversion, LinearConversion):
                    ends += conversion.first, conversion.last
                elif isinstance(conversion, TableConversion):
                    ends += conversion.values.values()
            columns[key] = Column(kind == "int", min(ends, default=-inf), max(ends, default=inf))
    # In the air, the speed is limited by its components rather than by its own field.
    fastest = hypot(columns["north_velocity"].highest, columns["east_velocity"].highest)
    return columns | {"ground_speed": Column(False, 0, fastest)}


class NumberReader:
    """Reads the numeric cells of one table, and remembers how its earlier rows wrote numbers."""

    def __init__(self, columns: Mapping[str, Column], delimiter: str) -> None:
        self._columns = columns
        self._mark = "." if delimiter == "," else None
        self._has_three_decimals = False
        """Whether the table writes even whole numbers with three decimals."""

    def read(self, cells: Mapping[str, str]) -> dict[str, float]:
        """Return the numbers of one row. Raise RecordError for a cell that cannot be read."""
        numerals = {}
        for key, cell in cells.items():
            if (numeral := parse_numeral(cell)) is None:
                reason = f"{cell!r:.40} is not a number; write it without a unit, as in 1234.5"
                raise RecordError(key, reason)
            numerals[key] = numeral
        self._learn_style(numerals)
        return {key: self._number(key, cells[key], numeral) for key, numeral in numerals.items()}

    def _learn_style(self, numerals: Mapping[str, Numeral]) -> None:
        marks = {
            numeral.mark
            for key, numeral in numerals.items()
            if numeral.mark and (numeral.grouped is None or self._is_small_fraction(key, numeral))
        }
        if marks:
            self._mark = marks.pop() if len(marks) == 1 else None
        self._has_three_decimals = self._has_three_decimals or any(
            numeral.text.endswith(".000")
            and numeral.mark == self._mark
            and (numeral.grouped is None or not self._columns[key].contains(numeral.grouped))
            for key, numeral in numerals.items()
        )

    def _is_small_fraction(self, key: str, numeral: Numeral) -> bool:
        """Whether the column takes fractions and has no room for thousands, as for a latitude."""
        column = self._columns[key]
        return not (column.is_whole or numeral.grouped is None or column.contains(numeral.grouped))

    def _number(self, key: str, cell: str, numeral: Numeral) -> float:
        column, decimal, grouped = self._columns[key], float(numeral.text), numeral.grouped
        if column.is_whole and abs(decimal) >= _MAX_EXACT and numeral.text.lstrip("+-").isdecimal():
            return int(numeral.text)
        if grouped is None or self._is_small_fraction(key, numeral):
            return decimal
        if not column.contains(decimal) or (self._mark and numeral.mark != self._mark):
            return grouped
        # People paste coordinates with one mark and type altitudes with the other, so the table's
        # mark alone does not prove that a whole number has decimals.
        if self._mark and (not column.is_whole or self._has_three_decimals):
            return decimal
        if self._mark and not column.contains(grouped):
            return decimal
        reason = (
            f"{cell!r} is ambiguous: it can mean {grouped:.0f} or {decimal:g}; "
            "write it without a thousands separator, or with fewer decimals"
        )
        raise RecordError(key, reason)
