"""Reads and writes bits and bytes, as a Kaitai stream does.

A stream is a range of a buffer with a position. Reading or writing whole bytes first skips the rest
of a byte that has been started.
"""

import struct
from copy import copy
from dataclasses import dataclass

from uatformat._runtime.dialect.state import Value
from uatformat._runtime.dialect.values import NUMBERS, Values

NO_BYTE = -1


@dataclass
class Buffer:
    data: bytearray
    is_output: bool = False
    written: int = 0
    """The end of the last byte that has been written."""


@dataclass
class Stream:
    buffer: Buffer
    start: int
    end: int
    next: int
    """The index of the first byte that has not been started."""
    low: int = 0
    high: int = 0
    """Bits `low` up to `high` of the byte before `next` are unused. Bit 0 is the lowest."""


class Streams(Values):
    def open(self, data: Value) -> Value:
        """Return a stream that reads bytes."""
        if not self._are((bytes,), data):
            return None
        return Stream(Buffer(bytearray(data)), 0, len(data), 0)

    def create(self, capacity: int, initial: Value) -> Value:
        """Return a stream for writing. It holds the initial bytes, if any, and then zeros."""
        data = bytearray((initial or b"")[:capacity].ljust(capacity, b"\0"))
        return Stream(Buffer(data, is_output=True), 0, capacity, 0)

    def written(self, stream: Value) -> Value:
        """Return the stream's buffer up to the last byte that has been written."""
        if not self._are((Stream,), stream):
            return None
        return bytes(stream.buffer.data[: stream.buffer.written])

    def copy(self, stream: Value) -> Value:
        """Return a stream over the same range, with its own position."""
        return copy(stream) if self._are((Stream,), stream) else None

    def size(self, stream: Value) -> Value:
        return stream.end - stream.start if self._are((Stream,), stream) else None

    def position(self, stream: Value) -> Value:
        """Return the number of the stream's bytes that have been started."""
        return stream.next - stream.start if self._are((Stream,), stream) else None

    def bit_offset(self, stream: Value) -> Value:
        """Return the number of bits from the start of the buffer to the position."""
        return 8 * stream.next - stream.high + stream.low if self._are((Stream,), stream) else None

    def is_at_end(self, stream: Value) -> bool:
        if not self._are((Stream,), stream):
            return True
        return bool(stream.next == stream.end and stream.low == stream.high)

    def seek(self, stream: Value, position: Value) -> None:
        if self._are((Stream,), stream) and self._are((int,), position):
            if 0 <= position <= stream.end - stream.start:
                stream.next, stream.low, stream.high = stream.start + position, 0, 0
            else:
                self.fail("the position {} is outside the data", position)

    def take(self, stream: Value, size: Value) -> Value:
        """Advance by whole bytes, and return a new stream over them."""
        if not (self._are((Stream,), stream) and self._are((int,), size)):
            return None
        if size < 0:
            self.fail("its size is {}", size)
            return None
        if size > stream.end - stream.next:
            self._overrun(stream)
            return None
        start, stream.low, stream.high = stream.next, 0, 0
        stream.next += size
        return Stream(stream.buffer, start, stream.next, start)

    def take_rest(self, stream: Value) -> Value:
        return self.take(stream, stream.end - stream.next) if self._are((Stream,), stream) else None

    def take_until(
        self, stream: Value, terminator: int, includes: bool, consumes: bool, is_required: bool
    ) -> Value:
        """Take the bytes before a terminator. Without one, fail or take the rest."""
        if not self._are((Stream,), stream):
            return None
        found = stream.buffer.data.find(terminator, stream.next, stream.end)
        if found < 0:
            if is_required:
                self.fail("its terminator is missing", None)
            return self.take_rest(stream)
        taken = self.take(stream, found - stream.next)
        taken.end += includes
        stream.next += consumes
        return taken

    def trim(self, stream: Value, padding: int, terminator: int, includes: bool) -> Value:
        """Shorten a new stream: strip its padding, then cut it at a terminator. -1 means none."""
        if not self._are((Stream,), stream):
            return None
        while stream.end > stream.start and stream.buffer.data[stream.end - 1] == padding:
            stream.end -= 1
        if terminator == NO_BYTE:
            return stream
        return self.take_until(stream, terminator, includes, consumes=True, is_required=False)

    def contents(self, stream: Value) -> Value:
        """Return all bytes of a stream, whatever its position."""
        if not self._are((Stream,), stream):
            return None
        return bytes(stream.buffer.data[stream.start : stream.end])

    def read_bits(self, stream: Value, width: int, is_little_endian: bool) -> Value:
        number = 0
        for index, bit, weight in self._bits(stream, width, is_little_endian):
            number |= (stream.buffer.data[index] >> bit & 1) << weight
        return number if self.ok() else None

    def read_integer(
        self, stream: Value, size: int, is_little_endian: bool, is_signed: bool
    ) -> Value:
        if (data := self.contents(self.take(stream, size))) is None:
            return None
        return int.from_bytes(data, "little" if is_little_endian else "big", signed=is_signed)

    def read_real(self, stream: Value, size: int, is_little_endian: bool) -> Value:
        data = self.contents(self.take(stream, size))
        return None if data is None else struct.unpack(_format(size, is_little_endian), data)[0]

    def write_bits(self, stream: Value, width: int, is_little_endian: bool, number: Value) -> None:
        """Overwrite bits with the lowest bits of an integer."""
        if self._are((int,), number):
            for index, bit, weight in self._bits(stream, width, is_little_endian):
                buffer = stream.buffer
                buffer.data[index] = (
                    buffer.data[index] & ~(1 << bit) | (number >> weight & 1) << bit
                )
                buffer.written = max(buffer.written, index + 1)

    def write_integer(
        self, stream: Value, size: int, is_little_endian: bool, number: Value
    ) -> None:
        """Write the lowest bytes of an integer, in two's complement."""
        if self._are((int,), number):
            unsigned = number % 256**size
            self.write_bytes(
                stream, unsigned.to_bytes(size, "little" if is_little_endian else "big")
            )

    def write_real(self, stream: Value, size: int, is_little_endian: bool, number: Value) -> None:
        """Every NaN is written as the positive quiet NaN."""
        if (rounded := self.rounded(number, size)) is not None:
            canonical = rounded if rounded == rounded else float("nan")
            self.write_bytes(stream, struct.pack(_format(size, is_little_endian), canonical))

    def rounded(self, number: Value, size: int) -> Value:
        """Return the nearest float of 4 or 8 bytes. Fails if a finite number is too large."""
        if not self._are(NUMBERS, number):
            return None
        try:
            return struct.unpack(
                _format(size, True), struct.pack(_format(size, True), float(number))
            )[0]
        except OverflowError:
            self.fail("{} is too large for a 32-bit float", number)
            return None

    def write_bytes(self, stream: Value, data: Value) -> None:
        if self._are((bytes,), data) and (taken := self.take(stream, len(data))) and data:
            taken.buffer.data[taken.start : taken.end] = data
            taken.buffer.written = max(taken.buffer.written, taken.end)

    def fill(self, stream: Value, byte: int) -> None:
        """Write one byte repeatedly, up to the end of the stream."""
        if self._are((Stream,), stream):
            self.write_bytes(stream, bytes([byte]) * (stream.end - stream.next))

    def _bits(
        self, stream: Value, width: int, is_little_endian: bool
    ) -> list[tuple[int, int, int]]:
        """Advance by bits. Return each one's byte, its place there and its place in the number."""
        if not self._are((Stream,), stream):
            return []
        if width > 8 * (stream.end - stream.next) + stream.high - stream.low:
            self._overrun(stream)
            return []
        places = []
        for count in range(width):
            if stream.low == stream.high:
                stream.next, stream.low, stream.high = stream.next + 1, 0, 8
            if is_little_endian:
                places.append((stream.next - 1, stream.low, count))
                stream.low += 1
            else:
                stream.high -= 1
                places.append((stream.next - 1, stream.high, width - 1 - count))
        return places

    def _overrun(self, stream: Stream) -> None:
        if stream.buffer.is_output:
            self.fail("it does not fit in the {} bytes that are left", stream.end - stream.next)
        else:
            self.fail("the data ends after byte {}", stream.end)


def _format(size: int, is_little_endian: bool) -> str:
    return ("<" if is_little_endian else ">") + ("f" if size == 4 else "d")
