"""Lowers the writer's use of the caller's record: looking up keys, and converting their values."""

import math
import re
from collections.abc import Iterable

from ...analysis.dialect.derivation import Derivation
from ...analysis.dialect.keys import RecordKeys, hex_digits
from ...ir import statements as s
from ...ir.expressions import Binary, Expr, Literal, Variable
from ...ir.types import INT, TEXT
from ...schema.dialect.model import (
    BOOLEAN,
    BYTES,
    FLOAT,
    INTEGER,
    STRING,
    Attribute,
    Enum,
    ValueType,
)
from .runtime import OBJECT, VALUE, Block, Module, both, call, constant, negated, run, variable

GIVEN = call.peek(OBJECT, "_given")
"""The record of the object that is being written. It is absent if the object has no keys."""

_RECORD, _VALUE, _KEY = variable("record"), variable("value"), Variable("key", TEXT)
_MAX_LISTED_LABELS = 12


class Inputs:
    def __init__(self, module: Module, keys: RecordKeys, derivation: Derivation) -> None:
        self._module, self._keys, self._derivation = module, keys, derivation

    def lookup(self, attribute: Attribute, record: Expr = GIVEN) -> Expr:
        """Return the value of an attribute's key. For most types, an empty text is no value."""
        key = self._keys.key_of(attribute)
        if self._derivation.takes_text(attribute):
            return call.peek(record, key)
        value = call.peek(_RECORD, _KEY)
        body = [s.If(call.equal(value, call.text("")), [s.Return(call.absent())]), s.Return(value)]
        function = self._module.function("lookup", None, [_RECORD, _KEY], VALUE, lambda: body)
        return function(record, Literal(key))

    def count(
        self, total: Variable, attributes: Iterable[Attribute], record: Expr = GIVEN
    ) -> Block:
        """Return statements that count how many of the attributes' keys are given."""
        assert total.kind == INT
        tests = dict.fromkeys(call.has(self.lookup(each, record)) for each in attributes)
        increase = s.Let(total, Binary("+", total, Literal(1)))
        return [s.Let(total, Literal(0)), *(s.If(test, [increase]) for test in tests)]

    def converted(self, attribute: Attribute, type_: ValueType, value: Expr) -> Expr:
        """Convert a given value to its type. An absent value stays absent."""
        if isinstance(type_, Enum):
            return self._number_of(type_, value)
        if digits := hex_digits(attribute):
            number, reason = variable("number"), "{} does not consist of hex digits alone"
            parsing = [
                s.Let(number, call.parse_integer(_VALUE, 16)),
                s.If(call.recover(), [run.fail(reason, _VALUE)]),
                s.Return(number),
            ]
            parsed = s.If(both(call.ok(), call.is_text(_VALUE)), parsing)
            body = [parsed, s.Return(call.as_integer(_VALUE))]
            return self._module.function("from_hex", bool(digits), [_VALUE], VALUE, lambda: body)(
                value
            )
        # A measurement may have a fraction, which is rounded.
        if type_ == FLOAT or (type_ == INTEGER and attribute.unit):
            return call.as_number(value)
        names = {INTEGER: "as_integer", BOOLEAN: "as_flag", STRING: "as_text", BYTES: "as_bytes"}
        return getattr(call, names[str(type_)])(value)  # type: ignore[no-any-return]

    def _number_of(self, enum: Enum, value: Expr) -> Expr:
        def body() -> Block:
            block: Block = [
                s.If(call.equal(_VALUE, name), [s.Return(constant(number))])
                for number, name in enum.labels.items()
            ]
            names = list(enum.labels.values())
            listed = ", ".join(names[:_MAX_LISTED_LABELS]) + ", ..." * (
                len(names) > _MAX_LISTED_LABELS
            )
            return [
                *block,
                s.If(negated(call.ok()), [s.Return(call.absent())]),
                s.Let(number := variable("number"), call.as_integer(_VALUE)),
                s.If(
                    call.recover(), [run.fail(f"{{}} is not a number or one of {listed}", _VALUE)]
                ),
                s.Return(number),
            ]

        return self._module.function(f"number_of_{enum.name}", enum, [_VALUE], VALUE, body)(value)


def out_of_range(attribute: Attribute, low: float, high: float) -> str:
    """Return the reason for a value outside a range. A unit keeps only harmless characters."""
    unit = re.sub(r"[^A-Za-z0-9%/°µ²³Ω -]", "", attribute.unit)
    ends = (f"{end:.10g}" if isinstance(end, float) else str(end) for end in (low, high))
    if not (math.isfinite(low) and math.isfinite(high)):
        return "{} is out of range"
    return f"{{}} is out of range; it takes {' to '.join(ends)} {unit}".rstrip()
