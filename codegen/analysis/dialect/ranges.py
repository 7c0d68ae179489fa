"""Computes the range of a numeric expression by interval arithmetic."""

import math
import operator
from collections.abc import Callable, Iterable
from itertools import product

from uatformat._runtime.dialect.state import MAX_STEPS

from ...schema.dialect.model import BOOLEAN, BYTES, FLOAT, Attribute, Term
from ...schema.dialect.types import NUMBERS
from .dependencies import conjuncts

Range = tuple[float, float]

UNLIMITED: Range = -math.inf, math.inf
_INT_64: Range = -(2**63), 2**63 - 1
_LARGEST = 2**128
_OPPOSITES = {"<": ">=", ">=": "<", ">": "<=", "<=": ">", "==": "!=", "!=": "=="}
_OPERATORS: dict[str, Callable[[float, float], float]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "<<": lambda a, b: a * 2 ** int(min(b, 128)),
    ">>": lambda a, b: a // 2 ** int(min(b, 128)),
}


def joined(ranges: Iterable[Range]) -> Range:
    lows, highs = zip(*([*ranges] or [UNLIMITED]), strict=True)
    return min(lows), max(highs)


class Ranges:
    """With `is_coarse`, conditions are ignored, and a signed field counts as one bit wider.

    The coarse range decides between 32 and 64 bits in the kits' structs, and so must not change.
    """

    def __init__(self, is_coarse: bool = False) -> None:
        self._is_coarse = is_coarse
        self._known: dict[Attribute, Range] = {}

    def of_attribute(self, attribute: Attribute) -> Range:
        """For a list, return the range of its items."""
        if attribute not in self._known:
            # An argument may depend on an earlier object's value of the same parameter.
            self._known[attribute] = _INT_64
            if attribute.value:
                found = self.of(attribute.value, conjuncts(attribute.condition))
            elif attribute.section == "params":
                found = joined(self.of(each) for each in attribute.arguments)
            else:
                found = joined(self._of_fields(attribute))
            self._known[attribute] = found
        return self._known[attribute]

    def _of_fields(self, attribute: Attribute) -> Iterable[Range]:
        for number in (case.number for case in attribute.cases if case.number):
            low, high = UNLIMITED if number.kind == "f" else number.limits
            is_widened = self._is_coarse and number.kind == "s" and number.width < 64
            yield (2 * low, 2 * high + 1) if is_widened else (low, high)

    def of(self, term: Term, facts: Iterable[Term] = ()) -> Range:
        """`facts` are conditions that are known to be true."""
        facts = () if self._is_coarse else tuple(facts)
        low, high = self._unconditional(term, facts)
        for fact in facts:
            if fact.op in _OPPOSITES and fact.operands[0] == term and term.type != FLOAT:
                low, high = _narrowed(low, high, fact.op, fact.operands[1])
        is_limited = -_LARGEST < low <= high < _LARGEST
        return (low, high) if is_limited else (low if low >= 0 else -math.inf, math.inf)

    def _unconditional(self, term: Term, facts: tuple[Term, ...]) -> Range:
        match term:
            case Term(type="boolean"):
                return 0, 1
            case Term("literal", data=int() | float() as value):
                return value, value
            case Term("literal", data=bytes() as data):
                return min(data, default=0), max(data, default=0)
            case Term("attribute", data=attribute) if term.type != BYTES:
                return self.of_attribute(attribute)
            case Term("?", _, (condition, then, otherwise)):
                opposite = Term(_OPPOSITES.get(condition.op, "not"), BOOLEAN, condition.operands)
                first = self.of(then, (*facts, *conjuncts(condition)))
                return joined([first, self.of(otherwise, (*facts, opposite))])
            case Term("array", _, items):
                return joined(self.of(each, facts) for each in items)
            case Term("[]" | "first" | "last" | "min" | "max" | "as" | "as_float", _, (inner, *_)):
                return self.of(inner, facts)
            case Term("to_i", _, (inner,)):
                low, high = self.of(inner, facts)
                is_finite = math.isfinite(low) and math.isfinite(high)
                return (math.trunc(low), math.trunc(high)) if is_finite else _INT_64
            case Term("negate", _, (inner,)):
                low, high = self.of(inner, facts)
                return -high, -low
            case Term("length" | "size" | "pos" | "_index" | "index_of"):
                return -(term.op == "index_of"), 16 * MAX_STEPS
            case Term(op, _, (left, right)) if left.type in NUMBERS and right.type in NUMBERS:
                return _binary(op, self.of(left, facts), self.of(right, facts), term.type == FLOAT)
        return (0, 255) if term.type == BYTES else UNLIMITED if term.type == FLOAT else _INT_64


def _narrowed(low: float, high: float, op: str, limit: Term) -> Range:
    if limit.op != "literal" or type(limit.data) is not int:
        return low, high
    number = limit.data
    if op == "!=":
        narrow = low + (low == number), high - (high == number)
    else:
        lowest = number + (op == ">") if op in (">", ">=", "==") else low
        highest = number - (op == "<") if op in ("<", "<=", "==") else high
        narrow = max(low, lowest), min(high, highest)
    return narrow if narrow[0] <= narrow[1] else (low, high)


def _binary(op: str, left: Range, right: Range, is_float: bool) -> Range:
    if op == "%":
        gap = 0 if is_float else 1
        return min(0, right[0] + gap), max(0, right[1] - gap)
    if op == "&" and (masks := [high for low, high in (left, right) if low >= 0]):
        return 0, _all_ones(min(masks))
    if not all(map(math.isfinite, (*left, *right))):
        return (0, math.inf) if op != "-" and min(left[0], right[0]) >= 0 else UNLIMITED
    if op in ("&", "|", "^"):
        ones = _all_ones(max(-left[0] - 1, -right[0] - 1, left[1], right[1]))
        return (0 if min(left[0], right[0]) >= 0 else -ones - 1), ones
    if op in ("<<", ">>"):
        right = max(0, right[0]), max(0, right[1])
    if op == "/" and right[0] <= 0 <= right[1]:
        largest = max(map(abs, left))
        lowest = 0 if min(left[0], right[0]) >= 0 else -largest
        return UNLIMITED if is_float else (lowest, largest)
    function = _OPERATORS.get(op) or (operator.truediv if is_float else operator.floordiv)
    ends = [function(one, other) for one, other in product(left, right)]
    return min(ends), max(ends)


def _all_ones(number: float) -> float:
    return (1 << int(number).bit_length()) - 1 if math.isfinite(number) else number
