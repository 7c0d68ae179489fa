"""Arithmetic with Kaitai's rules: division rounds down, and a remainder has the divisor's sign.

Integers are exact. A result outside 128 signed bits is an error. If one operand is a double, the
other is converted to a double.
"""

import math
import operator
from collections.abc import Callable
from fractions import Fraction

from uatformat._runtime.dialect.state import Value
from uatformat._runtime.dialect.values import NUMBERS, Values

INTEGER_BITS = 128
_LIMIT = 1 << INTEGER_BITS - 1


class Arithmetic(Values):
    def add(self, left: Value, right: Value) -> Value:
        """Add two numbers, or join two texts."""
        if type(left) is not str:
            return self._apply(operator.add, NUMBERS, left, right)
        return self._counted(left + right) if self._are((str,), right) and self.ok() else None

    def subtract(self, left: Value, right: Value) -> Value:
        return self._apply(operator.sub, NUMBERS, left, right)

    def multiply(self, left: Value, right: Value) -> Value:
        return self._apply(operator.mul, NUMBERS, left, right)

    def divide(self, left: Value, right: Value) -> Value:
        are_integers = type(left) is type(right) is int
        return self._divide(operator.floordiv if are_integers else operator.truediv, left, right)

    def modulo(self, left: Value, right: Value) -> Value:
        return self._divide(operator.mod, left, right)

    def quotient(self, left: Value, right: Value) -> Value:
        """Return the integer nearest to `left / right`. A tie goes to the even one."""
        if type(left) is type(right) is int:
            return self._divide(lambda a, b: round(Fraction(a, b)), left, right)
        return self._to_integer(round, self.divide(left, right))

    def floor(self, number: Value) -> Value:
        return self._to_integer(math.floor, number)

    def truncate(self, number: Value) -> Value:
        return self._to_integer(math.trunc, number)

    def bit_and(self, left: Value, right: Value) -> Value:
        return self._apply(operator.and_, (int,), left, right)

    def bit_or(self, left: Value, right: Value) -> Value:
        return self._apply(operator.or_, (int,), left, right)

    def bit_xor(self, left: Value, right: Value) -> Value:
        return self._apply(operator.xor, (int,), left, right)

    def shift_left(self, left: Value, right: Value) -> Value:
        return self._shift(operator.lshift, left, right)

    def shift_right(self, left: Value, right: Value) -> Value:
        return self._shift(operator.rshift, left, right)

    def _apply(
        self, function: Callable[..., Value], kinds: tuple[type, ...], left: Value, right: Value
    ) -> Value:
        return self._in_range(function(left, right)) if self._are(kinds, left, right) else None

    def _divide(self, function: Callable[..., Value], left: Value, right: Value) -> Value:
        if type(right) in NUMBERS and right == 0:
            self.fail("it divides by zero", None)
            return None
        return self._apply(function, NUMBERS, left, right)

    def _shift(self, function: Callable[..., Value], left: Value, count: Value) -> Value:
        """A count above 128 gives the same result as 128."""
        if not self._are((int,), left, count):
            return None
        if count < 0:
            self.fail("it shifts by {} bits", count)
            return None
        return self._in_range(function(left, min(count, INTEGER_BITS)))

    def _to_integer(self, function: Callable[[float], int], number: Value) -> Value:
        if not self._are(NUMBERS, number):
            return None
        if not math.isfinite(number):
            self.fail("{} cannot be converted to an integer", number)
            return None
        return self._in_range(function(number))

    def _in_range(self, number: Value) -> Value:
        if type(number) is int and not -_LIMIT <= number < _LIMIT:
            self.fail(f"an integer in it needs more than {INTEGER_BITS} bits", None)
            return None
        return number
