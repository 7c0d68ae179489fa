"""Converts the values that a caller gives to a writer, and verifies the written payload.

A number, a boolean and bytes may all be given as text, as they are in a kit's `encode` command and
in a table. An absent value stays absent, and does not fail.
"""

import re

from uatformat._runtime.dialect.state import Value
from uatformat._runtime.dialect.values import NUMBERS, Values

_INTEGER = re.compile(r"[-+]?[0-9]{1,38}")
_REAL = re.compile(r"[-+]?([0-9]+(\.[0-9]*)?|\.[0-9]+)([eE][-+]?[0-9]+)?|NaN|-?Infinity")
_HEX = re.compile(r"([0-9a-fA-F]{2})*")
_LARGEST_EXACT_REAL = 2.0**53


class Inputs(Values):
    def as_number(self, value: Value) -> Value:
        if type(value) is str and _REAL.fullmatch(value):
            return int(value) if _INTEGER.fullmatch(value) else float(value)
        return self._expect(value, NUMBERS, "{} is not a number")

    def as_integer(self, value: Value) -> Value:
        """Accepts a double only if it is a whole number and too small to have been rounded."""
        number = self.as_number(value)
        if type(number) is float and number.is_integer() and abs(number) <= _LARGEST_EXACT_REAL:
            return int(number)
        return self._expect(number, (int,), "{} is not an exact whole number")

    def as_flag(self, value: Value) -> Value:
        if value in ("true", "false", "1", "0", 1, 0):
            return value in ("true", "1", 1)
        return self._expect(value, (), "{} is neither true nor false")

    def as_text(self, value: Value) -> Value:
        return self._expect(value, (str,), "{} is not a text")

    def as_bytes(self, value: Value) -> Value:
        if type(value) is str and _HEX.fullmatch(value):
            return bytes.fromhex(value)
        return self._expect(value, (bytes,), "{} does not consist of pairs of hex digits")

    def as_list(self, value: Value) -> Value:
        return self._expect(value, (list,), "{} is not a list")

    def as_map(self, value: Value) -> Value:
        return self._expect(value, (dict,), "{} is not an object")

    def verify(self, given: Value, read: Value) -> None:
        """Fail at the first given value that the written payload does not give back.

        The IR has converted most given values. Any other text is converted to the kind that was
        read. An empty text matches an absent value.
        """
        if given is None or (given == "" and read is None) or not self.ok():
            return
        if read is None:
            self.fail(
                "the payload has no place for this value; check the key's name, and the fields "
                "that decide whether it is present",
                None,
            )
        elif type(read) is dict:
            if self.as_map(given) is not None and self.enter():
                for key, value in given.items():
                    self.at(key)
                    self.verify(value, read.get(key))
                self.leave()
        elif type(read) is list:
            self._verify_items(self.as_list(given), read)
        elif not self.is_close(self._converted_like(given, read), read):
            self.fail(
                "it follows from other fields, or cannot be stored: the payload gives {}", read
            )

    def _verify_items(self, given: Value, read: list[Value]) -> None:
        if given is not None and len(given) != len(read):
            self.fail(
                "the payload gives {} items; check the count, or the item that ends it", len(read)
            )
        elif given is not None:
            for index, pair in enumerate(zip(given, read, strict=True)):
                self.at_item(index)
                self.verify(*pair)

    def _converted_like(self, given: Value, read: Value) -> Value:
        if type(read) in NUMBERS:
            return self.as_number(given)
        if type(read) is bool:
            return self.as_flag(given)
        return self.as_bytes(given) if type(read) is bytes else given

    def _expect(self, value: Value, kinds: tuple[type, ...], reason: str) -> Value:
        if value is None or type(value) in kinds:
            return value
        self.fail(reason, value)
        return None
