"""The types of the generated conversion tables, which convert values to raw numbers."""

import re
from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

from uatformat._common.numbers import is_number
from uatformat._runtime.bits import read_bits, write_bits
from uatformat._runtime.validation import code

Values = Mapping[str, Any]
"""Values indexed by record key."""
Domain = list[range]
Conditions = dict[str, Domain]
"""The raw numbers that are allowed, by field. `size` stands for the payload's length."""

SIZE = "size"


def only(raw: int) -> Domain:
    return [range(raw, raw + 1)]


class Field(NamedTuple):
    element: str
    id: str
    offset: int
    width: int
    when: list[Conditions]
    """The field is present if any of these conditions is true."""
    summary: str
    is_little_endian: bool = False

    def read(self, data: bytes) -> int:
        return self._in_order(read_bits(data, self.offset, self.width))

    def write(self, data: bytes, raw: int) -> bytes:
        return write_bits(data, self.offset, self.width, self._in_order(raw))

    def _in_order(self, number: int) -> int:
        if not self.is_little_endian:
            return number
        return int.from_bytes(number.to_bytes(self.width // 8), "little")


class Digit(NamedTuple):
    word: str
    divisor: int
    base: int


class LinearConversion(NamedTuple):
    """Values in even steps from `first` to `last`."""

    when: Conditions
    field: str
    raws: range
    first: float
    last: float
    is_hex: bool = False

    @property
    def fields(self) -> Conditions:
        return {self.field: [self.raws]}

    @property
    def step(self) -> float:
        return (self.last - self.first) / (len(self.raws) - 1)

    def encode(self, value: Any) -> Conditions | None:
        if self.is_hex and isinstance(value, str) and re.fullmatch("[0-9a-fA-F]+", value):
            value = int(value, 16)
        if not is_number(value) or abs(value) > 1 << 53:
            return None
        raw = code(value, self.first, self.step, self.raws[0], self.raws[-1])
        return {self.field: only(raw)} if raw >= 0 else None


class TableConversion(NamedTuple):
    when: Conditions
    field: str
    values: dict[int, Any]
    is_enum: bool = False

    @property
    def fields(self) -> Conditions:
        return {self.field: [range(raw, raw + 1) for raw in self.values]}

    def encode(self, value: Any) -> Conditions | None:
        by_number = self.is_enum and type(value) is int
        raws = [raw for raw, shown in self.values.items() if value == (raw if by_number else shown)]
        return {self.field: [range(raw, raw + 1) for raw in raws]} if raws else None


class TextConversion(NamedTuple):
    when: Conditions
    characters: list[str]
    alphabet: str

    @property
    def fields(self) -> Conditions:
        return {name: [range(len(self.alphabet))] for name in self.characters}

    @property
    def blank(self) -> Conditions:
        """Return the codes of an absent text: "not available", the last code that is a space."""
        return dict.fromkeys(self.characters, only(max(self.alphabet.rfind(" "), 0)))

    def encode(self, value: Any) -> Conditions | None:
        if not isinstance(value, str) or len(value) > len(self.characters):
            return None
        codes = [self.alphabet.find(character) for character in value.ljust(len(self.characters))]
        return None if -1 in codes else dict(zip(self.characters, map(only, codes), strict=True))


Conversion = LinearConversion | TableConversion | TextConversion
"""One encoding of a key, which applies when its `when` conditions are true."""


class Layout(NamedTuple):
    read: Callable[[bytes, dict[str, Any]], None]
    sizes: tuple[int, ...]
    fields: dict[str, Field]
    digits: dict[str, Digit]
    conversions: dict[str, list[Conversion]]
    kinds: dict[str, str]
    """Each key's type in a record: `int`, `float`, `bool` or `str`."""
    units: dict[str, str]
    wraps: dict[str, tuple[float, ...]]
    """For an angle: a range of values without a code, and the value that replaces them."""

    def decode(self, payload: bytes) -> dict[str, Any]:
        record: dict[str, Any] = {}
        self.read(payload, record)
        return record

    def raw(self, payload: bytes, name: str) -> int:
        if name == SIZE:
            return len(payload)
        if digit := self.digits.get(name):
            return self.raw(payload, digit.word) // digit.divisor % digit.base
        return self.fields[name].read(payload.ljust(self.sizes[-1], b"\0"))

    def with_raw(self, payload: bytes, name: str, raw: int) -> bytes:
        if digit := self.digits.get(name):
            siblings = [other for other in self.digits.items() if other[1].word == digit.word]
            word = sum(
                (raw if n == name else self.raw(payload, n)) * d.divisor for n, d in siblings
            )
            return self.with_raw(payload, digit.word, word)
        return self.fields[name].write(payload, raw)

    def unmet(self, payload: bytes, conditions: Conditions) -> list[str]:
        """Return the fields whose raw numbers violate the conditions."""
        raws = ((name, self.raw(payload, name)) for name in conditions)
        return [name for name, raw in raws if not any(raw in span for span in conditions[name])]

    def has_field(self, payload: bytes, name: str) -> bool:
        field = self.fields[self.digits[name].word if name in self.digits else name]
        return any(not self.unmet(payload, conditions) for conditions in field.when)

    def conversion_in_use(self, payload: bytes, key: str) -> Conversion | None:
        conversions = self.conversions[key]
        return next((c for c in conversions if not self.unmet(payload, c.when | c.fields)), None)

    def carriers(self) -> set[str]:
        """The fields that hold a key's value, as opposed to those that only select a variant."""
        return {
            name for found in self.conversions.values() for each in found for name in each.fields
        }
