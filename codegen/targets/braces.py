"""Writes expressions and encoders in the languages with braces. Each overrides what it spells
differently.

An encoder works on the kit's hand-written `values`, which hold what was given, the payload so far
and the refusal, if there is one.
"""

import json
from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
from typing import ClassVar

from .. import CodegenError
from ..analysis.encoding import encoder_of
from ..analysis.inputs import record_encoder
from ..analysis.protocol import Protocol
from ..analysis.statements import (
    NO_ROOM,
    REASON_NAMES,
    VALUE,
    Assign,
    Give,
    If,
    IfGiven,
    KeyName,
    Narrow,
    Put,
    Refuse,
    Return,
    Statement,
    call,
    flattened,
    has,
    value_of,
    variables_of,
)
from ..schema.expression import (
    Binary,
    Call,
    Cast,
    Expr,
    Index,
    Literal,
    Ternary,
    Variable,
    kind_of,
)
from .emit import indented
from .translate import ATOM, LOOSEST, SIGN, Code, Translator

_FREE_FUNCTIONS = ("code", "north_of", "east_of", "speed_gap", "track_gap")
_OPPOSITES = {"==": "!=", "!=": "==", "<": ">=", ">=": "<", ">": "<=", "<=": ">"}


class BraceTranslator(Translator):
    spellings: ClassVar[dict[str, str]] = {"and": "&&", "or": "||"}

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
        continues = isinstance(left, Binary) and left.op == expr.op
        text = self(left, LOOSEST if continues else SIGN)
        return f"{text} {self.spellings.get(expr.op, expr.op)} {self(right, SIGN)}", LOOSEST


class BraceEncoder(BraceTranslator, ABC):
    indent = "    "
    end = ";"
    has_brackets = True
    """Whether the condition of an `if` stands in them."""

    @abstractmethod
    def name(self, words: str) -> str:
        """Of a variable, a method or a function."""

    @abstractmethod
    def signature(self, function: str) -> str: ...

    @abstractmethod
    def declaration(self, variable: Variable) -> str: ...

    def constant(self, words: str) -> str:
        return words.upper()

    def method(self, function: str, arguments: list[str]) -> str:
        return f"values.{self.name(function)}({', '.join(arguments)})"

    def function(self, function: str, arguments: list[str]) -> str:
        return f"{self.name(function)}({', '.join(arguments)})"

    def functions(self, protocol: Protocol) -> Iterator[str]:
        bodies = {each.name: encoder_of(each.layout) for each in protocol.base_payloads}
        for name, body in (bodies | {"record": record_encoder(protocol)}).items():
            variables = variables_of(body)
            if any(isinstance(each, IfGiven) for each in flattened(body)):
                variables = list(dict.fromkeys([VALUE, *variables]))
            lines = [*map(self.declaration, variables), *self._block(body)]
            yield from ("", f"{self.signature(f'write_{name}')} {{")
            yield from (*indented(lines, self.indent), "}")

    def variable(self, variable: Variable) -> str:
        return self.name(variable.name)

    def code(self, expr: Expr) -> Code:
        match expr:
            case KeyName(key):
                return self.constant(f"key_{key}"), ATOM
            case Call(function, arguments) if function in _FREE_FUNCTIONS:
                return self.function(function, list(map(self, arguments))), ATOM
            case Call(function) if function.startswith("write_"):
                return self.function(function, ["values"]), ATOM
            case Call(function, arguments):
                return self.method(function, list(map(self, arguments))), ATOM
            case Index():
                raise CodegenError("a kit cannot encode a key whose `if` looks into a list")
        return super().code(expr)

    def _block(self, statements: Sequence[Statement]) -> list[str]:
        return [line for each in statements for line in self._statement(each)]

    def _statement(self, statement: Statement) -> list[str]:
        match statement:
            case Assign(variable, value):
                return [f"{self(variable)} = {self(value)}{self.end}"]
            case Narrow(variable, mask, key):
                is_empty = If(Binary("==", variable, Literal(0)), [Refuse(key, NO_ROOM)])
                return [f"{self(variable)} &= {self(mask)}{self.end}", *self._statement(is_empty)]
            case If():
                return self._if(statement)
            case IfGiven(key, then):
                return self._if(If(has(key), [Assign(VALUE, value_of(key)), *then]))
            case Give(key, value):
                return [self(call("give", "int", KeyName(key), value)) + self.end]
            case Put(offset, width, value):
                return [self(call("put", "int", offset, width, value)) + self.end]
            case Refuse(key, reason):
                named = REASON_NAMES.get(reason)
                why = self.constant(named) if named else json.dumps(reason)
                return [f"return {self.method('refuse', [json.dumps(key), why])}{self.end}"]
            case Return(size):
                return [f"return {self(size)}{self.end}"]

    def _if(self, statement: If) -> list[str]:
        condition, then = self(statement.condition), self._block(statement.then)
        opening = f"if ({condition})" if self.has_brackets else f"if {condition}"
        if self.has_brackets and len(then) == 1 and not statement.otherwise:
            return [f"{opening} {then[0]}"]
        lines = [f"{opening} {{", *indented(then, self.indent)]
        otherwise = self._block(statement.otherwise)
        if len(statement.otherwise) == 1 and isinstance(statement.otherwise[0], If):
            return [*lines, f"}} else {otherwise[0]}", *otherwise[1:]]
        if otherwise:
            lines += ["} else {", *indented(otherwise, self.indent)]
        return [*lines, "}"]
