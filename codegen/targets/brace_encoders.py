"""Writes the statements of encoders in the languages with braces.

They work on the kit's hand-written `values`, which hold what was given, the payload so far and the
refusal, if there is one.
"""

import json
from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence

from ..analysis.encoding import encoder_of
from ..analysis.inputs import dialect_reader, record_encoder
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
from ..ir.expressions import Binary, Call, Expr, Literal
from ..printers.expressions import ATOM, Code
from ..printers.text import indented
from .braces import Braces

_FREE_FUNCTIONS = ("code", "north_of", "east_of", "speed_gap", "track_gap")


class BraceEncoder(Braces, ABC):
    @abstractmethod
    def signature(self, function: str) -> str: ...

    def functions(self, protocol: Protocol) -> Iterator[str]:
        bodies = {f"write_{each.name}": encoder_of(each.layout) for each in protocol.base_payloads}
        bodies |= {
            "write_record": record_encoder(protocol),
            "read_dialect": dialect_reader(protocol),
        }
        for name, body in bodies.items():
            variables = variables_of(body)
            if any(isinstance(each, IfGiven) for each in flattened(body)):
                variables = list(dict.fromkeys([VALUE, *variables]))
            lines = [*map(self.declaration, variables), *self._block(body)]
            yield from ("", *self.block(self.signature(name), lines))

    def code(self, expr: Expr) -> Code:
        match expr:
            case KeyName(key):
                return self.constant(f"key_{key}"), ATOM
            case Call(function, arguments) if function in _FREE_FUNCTIONS:
                return self.function(function, list(map(self, arguments))), ATOM
            case Call(function) if function.startswith("write_"):
                return self.function(function, ["values"]), ATOM
            case Call(function, arguments):
                return self.method("values", function, list(map(self, arguments))), ATOM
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
                return [
                    f"return {self.method('values', 'refuse', [json.dumps(key), why])}{self.end}"
                ]
            case Return(size):
                return [f"return {self(size)}{self.end}"]

    def _if(self, statement: If) -> list[str]:
        condition, then = self(statement.condition), self._block(statement.then)
        opening = f"if ({condition})" if self.has_brackets else f"if {condition}"
        if not statement.otherwise:
            return self.when(condition, then)
        lines = [f"{opening} {{", *indented(then, self.indent)]
        otherwise = self._block(statement.otherwise)
        if len(statement.otherwise) == 1 and isinstance(statement.otherwise[0], If):
            return [*lines, f"}} else {otherwise[0]}", *otherwise[1:]]
        return [*lines, "} else {", *indented(otherwise, self.indent), "}"]
