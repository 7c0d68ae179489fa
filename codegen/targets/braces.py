"""What the languages with braces spell alike. Each overrides what it spells differently."""

import json
from dataclasses import dataclass
from typing import ClassVar

from ..analysis.payloads import Payload
from ..analysis.protocol import Protocol
from ..ir.expressions import COMPARISONS, Binary, Cast, Expr, Ternary, Variable, kind_of
from ..ir.names import camel_case
from ..printers.expressions import ATOM, LOOSEST, SIGN, Code, Translator
from ..printers.text import indented

_OPPOSITES = {"==": "!=", "!=": "==", "<": ">=", ">=": "<", ">": "<=", "<=": ">"}


@dataclass(frozen=True)
class Verbatim(Variable):
    """Its name is code that is spelled already."""


class Braces(Translator):
    spellings: ClassVar[dict[str, str]] = {"and": "&&", "or": "||"}
    types: ClassVar[dict[str, str]] = {}
    """By the kind of a value."""
    indent = "    "
    end = ";"
    has_brackets = True
    """Whether the condition of an `if` stands in them."""

    def name(self, words: str) -> str:
        """Of a variable, a method or a function."""
        return camel_case(words)

    def constant(self, words: str) -> str:
        return words.upper()

    def method(self, receiver: str, function: str, arguments: list[str]) -> str:
        return f"{receiver}.{self.name(function)}({', '.join(arguments)})"

    def function(self, function: str, arguments: list[str]) -> str:
        return f"{self.name(function)}({', '.join(arguments)})"

    def declaration(self, variable: Variable) -> str:
        zero = "false" if variable.kind == "bool" else "0"
        return f"{self.types[str(variable.kind)]} {self(variable)} = {zero};"

    def variable(self, variable: Variable) -> str:
        return variable.name if isinstance(variable, Verbatim) else self.name(variable.name)

    def block(self, opening: str, lines: list[str]) -> list[str]:
        return [f"{opening} {{", *indented(lines, self.indent), "}"]

    def when(self, condition: str, lines: list[str]) -> list[str]:
        if not self.has_brackets:
            return self.block(f"if {condition}", lines)
        is_short = len(lines) == 1 and not lines[0].startswith(("if", "for", "while"))
        return (
            [f"if ({condition}) {lines[0]}"] if is_short else self.block(f"if ({condition})", lines)
        )

    def literal(self, value: object) -> str:
        return json.dumps(value) if isinstance(value, bool | str) else super().literal(value)

    def to_float(self, inner: Expr) -> Code:
        return f"(double){self(inner, SIGN)}", SIGN

    def negation(self, inner: Expr) -> Code:
        # A comparison of doubles is false for NaN either way round, so it keeps its `!`.
        if isinstance(inner, Binary) and inner.op in _OPPOSITES and kind_of(inner.left) == "int":
            return self.binary(Binary(_OPPOSITES[inner.op], inner.left, inner.right))
        return f"!{self(inner, ATOM)}", SIGN

    def ternary(self, expr: Ternary) -> Code:
        condition, then = self(expr.condition, SIGN), self(expr.then, SIGN)
        otherwise = self(expr.otherwise, LOOSEST if isinstance(expr.otherwise, Ternary) else SIGN)
        return f"{condition} ? {then} : {otherwise}", LOOSEST

    def binary(self, expr: Binary) -> Code:
        """Brackets every mixture of operators, as their order differs and compilers warn."""
        left, right = expr.left, expr.right
        if {kind_of(left), kind_of(right)} == {"int", "float"}:
            left, right = (e if kind_of(e) == "float" else Cast(e, "float") for e in (left, right))
        continues = isinstance(left, Binary) and left.op == expr.op and expr.op not in COMPARISONS
        text = self(left, LOOSEST if continues else SIGN)
        return f"{text} {self.spellings.get(expr.op, expr.op)} {self(right, SIGN)}", LOOSEST


def holds_condition(payload: Payload, protocol: Protocol, packet_type: str, length: str) -> str:
    """Whether a valid packet has the payload's fields."""
    types = " || ".join(f"{packet_type} == {n}" for n in protocol.packet_types_sharing(payload))
    if protocol.is_always_present(payload):
        return types
    if span := payload.length_span:
        return f"({types}) && {length} >= {span[0]} && {length} <= {span[-1]}"
    return f"({types}) && ({' || '.join(f'{length} == {each}' for each in payload.lengths)})"
