"""Prints IR readers in the subset of Lua that versions 5.1 to 5.4 share.

Every value keeps its place in the input. Bytes are therefore a cursor, which knows where it starts,
and a record notes its first and last byte. A reader of fields at fixed offsets takes a function as
its record, and calls it with each key, its value, and its first and last byte.
"""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from typing import ClassVar

from ..ir import statements as s
from ..ir.expressions import (
    Binary,
    Bits,
    Call,
    Constant,
    Expr,
    Index,
    Invoke,
    Literal,
    Ternary,
    Unary,
    Variable,
    kind_of,
    map_children,
    variables_in,
)
from ..ir.passes import transform
from ..ir.types import BOOL, ListType, Member, SizedBytes, Type
from .base import Lines
from .dynamic import DynamicPrinter
from .expressions import ATOM, COMPARISON, SIGN, Code
from .text import indented

_BIT_FUNCTIONS = {"&": "band", "|": "bor", "<<": "lshift", ">>": "rshift"}
_KEYWORDS = (
    "break do else elseif end for function goto if in local nil repeat return then until while"
)
_MAX_LOCALS = 150
"""Lua allows 200 local variables. A function with more than this many keeps them in a table."""
_MAX_NESTING = 24
"""A function has 250 registers, and each level of nested calls holds several of them."""


class LuaPrinter(DynamicPrinter):
    spellings: ClassVar[dict[str, str]] = {"!=": "~="}
    terminator, floor = "", "math.floor"

    def signature(self, function: s.Function) -> str:
        return f"local function {self.call(function.name, *map(self, function.parameters))}"

    def define_constant(self, constant: Constant) -> str:
        return f"local {self(constant)} = {self.literal(constant.value)}"

    def declare(self, variable: Variable, value: str | None) -> Lines:
        keyword = "" if self._is_spilled(variable) else "local "
        return [f"{keyword}{self(variable)} = {value or self.zero(variable.kind)}"]

    def define(self, function: s.Function) -> Lines:
        first, *rest = super().define(function)
        has_table = len(self.assignments) > _MAX_LOCALS
        return [first, *[f"{self.indent}local locals = {{}}"] * has_table, *rest]

    def _is_spilled(self, variable: Variable) -> bool:
        return len(self.assignments) > _MAX_LOCALS and variable in self.assignments

    def variable(self, variable: Variable) -> str:
        return "locals." * self._is_spilled(variable) + super().variable(variable)

    def name(self, words: str) -> str:
        return f"{words}_" if words in _KEYWORDS.split() else words

    def method(self, receiver: str, method: str, *arguments: str) -> str:
        return f"{receiver}:{self.call(method, *arguments)}"

    def block(self, opening: str, lines: Lines) -> Lines:
        return [opening, *indented(lines, self.indent), "end"]

    def branch(self, condition: str, then: Lines, otherwise: Lines, is_chain: bool) -> Lines:
        lines = self.block(f"if {condition} then", then)
        return lines[:-1] + self.block("else", otherwise) if otherwise else lines

    def loop(self, condition: str, lines: Lines) -> Lines:
        return self.block(f"while {condition} do", lines)

    def empty(self, type_: Type) -> str:
        return "{}"

    def append(self, items: str, item: str) -> str:
        return f"{items}[#{items} + 1] = {item}"

    def has(self, record: str, member: Member) -> Code:
        return f"{self.get(record, member)[0]} ~= nil", COMPARISON

    def get(self, record: str, member: Member) -> Code:
        return f"{record}[{self.literal(member.name)}]", ATOM

    def statement(self, statement: s.Statement) -> Lines:
        if not isinstance(statement, s.ReadRecord):
            return super().statement(statement)
        cursor, record = self(statement.call.arguments[0]), statement.target
        opening = self.assign(record, self.method(cursor, "open_record"))
        return [*opening, self(statement.call), self.method(cursor, "close_record", self(record))]

    def emit(self, statement: s.Emit) -> Lines:
        owner, member, value = self(statement.record), statement.member, self(statement.value)
        if span := statement.span:
            return [f"{owner}({self.literal(member.name)}, {value}, {span[0]}, {span[-1]})"]
        if statement.group:
            owner = self.call("group_of", owner, self.literal(statement.group.name))
        return [f"{self.get(owner, member)[0]} = {value}"]

    def recover(self, statement: s.Recover) -> Lines:
        failure = self.call(
            "failure_of", statement.call.function, *map(self, statement.call.arguments)
        )
        handler = self.branch(self(statement.message), self.body(statement.handler), [], False)
        return self.declare(statement.message, failure) + handler

    def code(self, expr: Expr) -> Code:
        match expr:
            case Bits(Variable(_, SizedBytes()) as data, offset, width, kind):
                return self._bits(data, Literal(offset), width, kind)
            case Index(table, index):
                return super().code(Index(table, Binary("+", index, Literal(1))))
        return super().code(expr)

    def length(self, operand: Expr) -> Code:
        is_list = isinstance(operand, Variable) and isinstance(operand.kind, ListType)
        return (
            (f"#{self(operand)}", SIGN) if is_list else (self.method(self(operand), "size"), ATOM)
        )

    def literal(self, value: object) -> str:
        match value:
            case dict():
                items = (f"[{self.literal(k)}] = {self.literal(v)}" for k, v in value.items())
                return f"{{{', '.join(items)}}}"
            case list() | tuple():
                return f"{{{', '.join(map(self.literal, value))}}}"
            case str():
                return f'"{"".join(map(_escaped, value.encode()))}"'
        return super().literal(value)

    def negation(self, inner: Expr) -> Code:
        text, level = super().negation(inner)
        return (f"not {text[1:]}", SIGN) if text.startswith("!") else (text, level)

    def ternary(self, expr: Ternary) -> Code:
        otherwise = expr.otherwise
        if kind_of(expr) == BOOL:
            # `a and b or c` would give `c` when `b` is false.
            otherwise = Binary("and", Unary("not", expr.condition), otherwise)
        then = f"{self(expr.condition, SIGN)} and {self(expr.then, SIGN)}"
        return f"({then} or {self(otherwise, SIGN)})", ATOM

    def binary(self, expr: Binary) -> Code:
        if function := _BIT_FUNCTIONS.get(expr.op):
            return f"bit.{function}({self(expr.left)}, {self(expr.right)})", ATOM
        return super().binary(expr)


class LuaTablePrinter(LuaPrinter):
    """Keeps functions in a table, so that any number of them can call each other in any order."""

    table = "functions"

    def module(self, functions: Sequence[s.Function], defined: Iterable[Constant] = ()) -> Lines:
        shallow = [part for each in functions for part in _without_deep_nesting(each)]
        return [f"local {self.table} = {{}}", *super().module(shallow, defined)]

    def signature(self, function: s.Function) -> str:
        return f"function {self.table}.{self.call(function.name, *map(self, function.parameters))}"

    def code(self, expr: Expr) -> Code:
        text, level = super().code(expr)
        return f"{self.table}.{text}" if isinstance(expr, Call) else text, level


def _without_deep_nesting(function: s.Function) -> Iterator[s.Function]:
    """Move deeply nested operands into functions, which keeps the order of their evaluation."""
    parts: list[s.Function] = []

    def limited(expr: Expr, depth: int = 0) -> Expr:
        if depth < _MAX_NESTING or not isinstance(expr, Binary | Call | Invoke):
            return map_children(expr, lambda child: limited(child, depth + 1))
        # Other names have no double underscore.
        name, parameters = f"{function.name}__{len(parts)}", tuple(variables_in([expr]))
        parts.append(s.Function(name, parameters, [s.Return(expr)], kind_of(expr)))
        return Call(name, parameters, kind_of(expr))

    yield replace(function, body=transform(function.body, expression_rule=limited))
    for part in parts:
        yield from _without_deep_nesting(part)


def _escaped(byte: int) -> str:
    return chr(byte) if 32 <= byte < 127 and byte not in b'"\\' else f"\\{byte:03}"
