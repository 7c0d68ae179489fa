"""Operations on texts and bytes. An encoding is `ASCII`, `UTF-8` or `ISO-8859-1`."""

import re

from uatformat._runtime.dialect.arithmetic import Arithmetic
from uatformat._runtime.dialect.state import Value

_INTEGER = re.compile(r"[ \t-\r]*([-+]?[0-9a-zA-Z]{1,200})[ \t-\r]*")
_RADIXES = range(2, 37)


class Text(Arithmetic):
    def decode(self, data: Value, encoding: str) -> Value:
        """Fails for bytes that are not valid in the encoding."""
        try:
            return self._counted(data).decode(encoding) if self._are((bytes,), data) else None
        except UnicodeError:
            self.fail(f"the bytes {{}} are not {encoding} text", data)
            return None

    def encode(self, text: Value, encoding: str) -> Value:
        try:
            return self._counted(text).encode(encoding) if self._are((str,), text) else None
        except UnicodeError:
            self.fail(f"{{}} cannot be written in {encoding}", text)
            return None

    def substring(self, text: Value, start: Value, end: Value) -> Value:
        """Indexes count code points, and work as in a Python slice."""
        is_valid = self._are((str,), text) and self._are((int,), start, end)
        return self._counted(text)[start:end] if is_valid else None

    def reverse(self, text: Value) -> Value:
        return self._counted(text)[::-1] if self._are((str,), text) else None

    def parse_integer(self, text: Value, radix: Value) -> Value:
        """Accepts a sign and up to 200 digits, with ASCII white space around them."""
        if not (self._are((str,), text) and self._are((int,), radix)):
            return None
        found = _INTEGER.fullmatch(text)
        if found and radix in _RADIXES and all(int(c, 36) < radix for c in found[1].lstrip("+-")):
            return self._in_range(int(found[1], radix))
        self.fail("{} is not an integer", text)
        return None

    def decimal(self, number: Value) -> Value:
        return str(number) if self._are((int,), number) else None

    def hexadecimal(self, number: Value, digits: int) -> Value:
        """Format a number that is not negative, with at least so many lower-case digits."""
        return f"{number:0{digits}x}" if self._are((int,), number) else None

    def bytes_of(self, items: Value) -> Value:
        """Convert a list of integers."""
        if not (self._are((list,), items) and self._are((int,), *items)):
            return None
        if wrong := [each for each in items if not 0 <= each <= 255]:
            self.fail("{} is not a byte", wrong[0])
            return None
        return bytes(items)
