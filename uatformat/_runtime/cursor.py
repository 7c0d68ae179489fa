"""Reads bits and bytes in order, and never past the end."""

from collections.abc import Iterator
from typing import Any

from uatformat._common.errors import MalformedError

Record = dict[str, Any]


class Cursor:
    __slots__ = ("_bit", "_data", "size")

    def __init__(self, data: bytes) -> None:
        self._data = data
        self._bit = 0
        self.size = len(data)

    def __len__(self) -> int:
        return self.size

    @property
    def position(self) -> int:
        """The position in bytes. A byte that has been started counts as read."""
        return (self._bit + 7) >> 3

    def seek(self, position: int) -> None:
        self._bit = position << 3

    def bits(self, count: int, what: str) -> int:
        start = self._bit
        self._bit = end = start + count
        if (stop := (end + 7) >> 3) > self.size:
            raise MalformedError(f"{what}: cut short at byte {self.size}")
        if count == 8 and not start & 7:
            return self._data[stop - 1]
        return int.from_bytes(self._data[start >> 3 : stop]) >> (-end & 7) & (1 << count) - 1

    def take(self, count: int, what: str) -> bytes:
        start = self.position
        if count < 0:
            raise MalformedError(f"{what}: its length is {-count} bytes too small for its fields")
        if count > self.size - start:
            raise MalformedError(f"{what}: {count} bytes are needed, and {self.size - start} left")
        self._bit = start + count << 3
        return self._data[start : start + count]

    def rest(self) -> bytes:
        start, self._bit = self.position, self.size << 3
        return self._data[start:]

    def until_end(self) -> Iterator[None]:
        while self._bit < self.size << 3:
            yield None
