"""What the generated writers of frames call: a record's checked values, and bits in order."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NoReturn

from uatformat._common.errors import RecordError
from uatformat._common.wording import listed
from uatformat._runtime import validation

Scale = tuple[float, float, int, int]
"""The first value, the step, and the lowest and highest raw number."""


class Fields:
    """A record that is to be written. A refusal names the whole path to its key."""

    def __init__(self, record: Any, path: str) -> None:
        if not isinstance(record, dict):
            raise RecordError(path, f"{record!r:.40} is no record with keys")
        self._record, self._path = record, path

    def refuse(self, key: str | None, reason: str) -> NoReturn:
        raise RecordError(f"{self._path}.{key}" if key else self._path, reason)

    def has(self, *keys: str) -> bool:
        value: Any = self._record
        for key in keys:
            if isinstance(value, list) and value:
                value = value[0]
            if not (isinstance(value, dict) and key in value):
                return False
            value = value[key]
        return True

    def get(self, key: str) -> Any:
        """A key may be `a.b`."""
        value: Any = self._record
        for name in key.split("."):
            if not (isinstance(value, dict) and name in value):
                self.refuse(key, "it is missing")
            value = value[name]
        return value

    def inner(self, key: str) -> "Fields":
        return Fields(self.get(key), f"{self._path}.{key}")

    def listed(self, key: str) -> list[Any]:
        if not isinstance(value := self._record.get(key, []), list):
            self.refuse(key, f"{value!r:.40} is no list")
        return value

    def count(self, key: str) -> int:
        return len(self.listed(key))

    def items(self, key: str) -> Iterator["Fields"]:
        for index, item in enumerate(self.listed(key)):
            yield Fields(item, f"{self._path}.{key}[{index}]")

    def whole(self, key: str) -> int:
        value = self.get(key)
        return int(value) if isinstance(value, bool) else validation.whole(value)

    def below(self, key: str, limit: int) -> int:
        return self._checked(key, self.whole(key), limit, f"a whole number from 0 to {limit - 1:,}")

    def in_hex(self, key: str, limit: int) -> int:
        takes = f"up to {len(f'{limit - 1:x}')} hex digits"
        return self._checked(key, validation.in_hex(self.get(key)), limit, takes)

    def named(self, key: str, numbers: Mapping[str, int], limit: int) -> int:
        return self._checked(key, validation.named(self.get(key), numbers), limit, listed(numbers))

    def flags(self, key: str, numbers: Mapping[str, int], limit: int) -> int:
        self.get(key)
        raw = 0
        for name in self.listed(key):
            raw |= validation.named(name, numbers)
        return self._checked(key, raw, limit, f"a list of {listed(numbers, 'and')}")

    def scaled(self, key: str, scales: Sequence[Scale], unit: str) -> int:
        value = validation.number(self.get(key)) if unit else self.whole(key)
        # 180° has no code, but is the same as −180°.
        for tried in (value, -180) if unit == "degrees" and 179 < value <= 180 else (value,):
            for scale in scales:
                if (raw := validation.code(tried, *scale)) >= 0:
                    return raw
        ends = [first + n * step for first, step, low, high in scales for n in (0, high - low)]
        self._out_of_range(key, f"{min(ends):g} to {max(ends):g} {unit}".rstrip())

    def data(self, key: str) -> bytes:
        try:
            return bytes.fromhex(self.get(key))
        except RecordError:
            raise
        except (TypeError, ValueError):
            self.refuse(key, "it takes pairs of hex digits")

    def fitting(self, key: str, raw: int, width: int) -> int:
        """For a number that follows from the key, such as the length of its list."""
        if not 0 <= raw < 1 << width:
            if isinstance(value := self._record.get(key), list):
                self.refuse(key, f"{len(value):,} are more than one frame's record can hold")
            self._out_of_range(key, f"a whole number from 0 to {(1 << width) - 1:,}")
        return raw

    def _checked(self, key: str, raw: int, limit: int, takes: str) -> int:
        if not 0 <= raw < limit:
            self._out_of_range(key, takes)
        return raw

    def _out_of_range(self, key: str, takes: str) -> NoReturn:
        self.refuse(key, f"{self.get(key)!r:.40} is out of range; it takes {takes}")


class BitWriter:
    """Writes bits and bytes in order. Padding up to a whole byte is 0."""

    def __init__(self) -> None:
        self._word = self._length = 0

    @property
    def size(self) -> int:
        """In bytes; one that has been started counts as written."""
        return (self._length + 7) >> 3

    def bits(self, raw: int, width: int) -> None:
        self._word = self._word << width | raw
        self._length += width

    def align(self) -> None:
        self.bits(0, -self._length % 8)

    def data(self, data: bytes) -> None:
        self.align()
        self.bits(int.from_bytes(data), 8 * len(data))

    def reserve(self, width: int) -> range:
        """The place of a length that is not known yet."""
        self.bits(0, width)
        return range(self._length - width, self._length)

    def fill(self, place: range, size: int, record: Fields, key: str | None) -> None:
        if size >> len(place):
            most = (1 << len(place)) - 1
            record.refuse(key, f"it takes {size:,} bytes, and there is room for {most:,}")
        self._word |= size << self._length - place.stop

    def to_bytes(self) -> bytes:
        self.align()
        return self._word.to_bytes(self.size)
