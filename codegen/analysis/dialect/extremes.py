"""Finds the lowest and the highest value of an instance, where they can be shown to be exact.

Interval arithmetic gives only outer limits. They are exact if some values of the fields reach them,
so the instance is evaluated for likely values. If there are few combinations, all are tried.
"""

from contextlib import suppress
from itertools import product
from math import prod
from typing import Any

from ...ir.expressions import COMPARISONS, Binary, Literal, evaluate
from ...schema.dialect.model import BOOLEAN, INTEGER, Attribute, Dialect, Enum, Term
from ...schema.dialect.types import NUMBERS
from .dependencies import sources_of, substituted, term_of
from .ranges import Range, Ranges

_MAX_TRIALS = 1024
_BINARY = (*COMPARISONS, "+", "-", "*", "/", "%", "&", "|", "^", "<<", ">>")


class _NoValueError(Exception):
    """The instance has no value for the fields that were tried."""


class _UnsupportedError(Exception):
    """The expression uses something that this module does not evaluate."""


class Extremes:
    def __init__(self, dialect: Dialect) -> None:
        self._ranges = Ranges()
        self._constrained: set[Attribute] = set()
        """The fields that the size of a payload, or the validity of another field, may limit."""
        for each in dialect.attributes:
            self._constrained.update(sources_of(each.size, each.count, *_validity(each)))

    def of(self, instance: Attribute) -> Range | None:
        fields = [each for each in sources_of(term_of(instance)) if not each.value]
        limits = [f.number.limits for f in fields if f.number and f.number.kind != "f"]
        are_free = all(f.section == "seq" and f not in self._constrained for f in fields)
        if instance.type not in NUMBERS or len(limits) < len(fields) or not are_free:
            return None
        is_complete = prod(high - low + 1 for low, high in limits) <= _MAX_TRIALS
        tried = [range(a, b + 1) if is_complete else _likely(instance, a, b) for a, b in limits]
        if prod(map(len, tried)) > _MAX_TRIALS:
            tried = list(limits)
        if prod(map(len, tried)) > _MAX_TRIALS:
            return None
        values = []
        try:
            for numbers in product(*tried):
                with suppress(_NoValueError):
                    values.append(_Trial(dict(zip(fields, numbers, strict=True))).of(instance))
        except (_UnsupportedError, RecursionError):
            return None
        found = (min(values), max(values)) if values else None
        return found if is_complete or found == self._ranges.of_attribute(instance) else None


def _validity(attribute: Attribute) -> list[Term]:
    return [case.valid for case in attribute.cases if case.valid]


def _likely(instance: Attribute, low: int, high: int) -> Any:
    """Return the ends of a field's range, and the numbers around the instance's literals."""
    terms = (t for each in sources_of(term_of(instance)) for t in (each.value, each.condition) if t)
    nodes = (node for term in terms for node in term.walk())
    literals = [node.data for node in nodes if (node.op, node.type) == ("literal", INTEGER)]
    near = {number + step for number in (low, high, *literals) for step in (-1, 0, 1)}
    return [number for number in near if low <= number <= high]


class _Trial:
    """Evaluates expressions for one value of each field."""

    def __init__(self, numbers: dict[Attribute, int]) -> None:
        self._numbers = numbers
        self._known: dict[Attribute, Any] = {}

    def of(self, attribute: Attribute) -> Any:
        if attribute not in self._known:
            if attribute.condition and not self._value(attribute.condition):
                raise _NoValueError
            if not (attribute.value or attribute in self._numbers):
                raise _UnsupportedError
            value = self._value(attribute.value) if attribute.value else self._numbers[attribute]
            self._known[attribute] = value
            for valid in _validity(attribute):
                if not self._value(substituted(valid, "_", term_of(attribute))):
                    raise _NoValueError
        return self._known[attribute]

    def _value(self, term: Term) -> Any:
        match term:
            case Term("literal"):
                return term.data
            case Term("attribute", _, (Term("self"),)):
                return self.of(term.data)
            case Term("?", _, (condition, then, otherwise)):
                return self._value(then if self._value(condition) else otherwise)
            case Term("and", _, (left, right)):
                return self._value(left) and self._value(right)
            case Term("or", _, (left, right)):
                return self._value(left) or self._value(right)
        return _operation(term, *map(self._value, term.operands))


def _operation(term: Term, *values: Any) -> Any:
    if term.op == "array":
        return values
    if term.op == "[]" and 0 <= values[1] < len(values[0]):
        return values[0][values[1]]
    if not (values and all(isinstance(each, int | float) for each in values)):
        raise _UnsupportedError
    first, last, operand_type = values[0], values[-1], term.operands[0].type
    if term.op in ("/", "%") and not last:
        raise _NoValueError
    if term.op in _BINARY and (term.op not in ("<<", ">>") or 0 <= last <= 64):
        result = evaluate(Binary(term.op, Literal(first), Literal(last)), {})
    elif term.op == "to_i" and (operand_type == BOOLEAN or isinstance(operand_type, Enum)):
        result = int(first)
    else:
        results = {"as": first, "as_float": float(first), "negate": -first, "not": not first}
        result = results.get(term.op)
    # A record cannot hold a larger integer.
    if result is None or not -(2**63) <= result < 2**64:
        raise _UnsupportedError
    return result
