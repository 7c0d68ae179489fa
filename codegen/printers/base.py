"""The part of printing that is the same in every language.

`Printer` prints IR statements in terms of a few primitives, such as an assignment, a block and
a method call. Its defaults suit the languages with braces. A language overrides the primitives that
it spells differently, and any whole statement that it can print better. It also adds methods that
declare its structs and enums, which its target calls. `expressions.py` explains `Code`, the
precedence levels such as `ATOM`, and `self(expr)`, which prints an expression.

The printed code calls a small hand-written runtime in each language:

- A cursor has `size`, `position`, `seek`, `is_at_end`, `advance(bits, subject)` (which returns the
  bit at which it started), `bits_at(bit, width)`, `take(size, subject)`, `rest` and
  `fail_number(subject, number)`. `open_cursor(bytes)` creates one.
- A buffer has `put(offset, width, raw)`, `bits_at(offset, width)` and `refuse(key, reason)`.
- `text_of(alphabet, length, codes...)` builds a text.
- A `Call` with a `library` needs a port of the function of that name in `uatformat/_runtime`, from
  `validation.py`, `velocity.py` or `products.py`.
- The writers in `lowering/keyed_writer.py` need the `Values` class that is described there.
"""

import json
from abc import ABC, abstractmethod
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import ClassVar

from ..ir import statements as s
from ..ir.expressions import (
    COMPARISONS,
    Binary,
    Bits,
    Byte,
    Call,
    Cast,
    Characters,
    Constant,
    Expr,
    Get,
    Has,
    Invoke,
    Length,
    Literal,
    Open,
    Position,
    Ternary,
    Unary,
    Variable,
    kind_of,
)
from ..ir.names import camel_case
from ..ir.passes import assignment_counts, constants_in, from_bytes, hoisted_variables, nodes_in
from ..ir.types import BOOL, CURSOR, FLOAT, INT, Buffer, Member, Type, Window
from .expressions import ATOM, LOOSEST, SIGN, Code, Translator
from .text import indented

Lines = list[str]

_OPPOSITES = {"==": "!=", "!=": "==", "<": ">=", ">=": "<", ">": "<=", "<=": ">"}


class Printer(Translator, ABC):
    spellings: ClassVar[dict[str, str]] = {"and": "&&", "or": "||"}
    indent, terminator = "    ", ";"
    brackets_conditions = True

    function: s.Function = s.Function("", (), ())
    """The function that is being printed."""

    def module(self, functions: Sequence[s.Function], defined: Iterable[Constant] = ()) -> Lines:
        """Print functions, preceded by the constants that they need and that are not `defined`."""
        known = set(defined)
        constants = (each for each in constants_in(functions) if each not in known)
        definitions = (line for each in functions for line in ("", *self.define(each)))
        return [*map(self.define_constant, constants), *definitions]

    def define(self, function: s.Function) -> Lines:
        self.function, hoisted = function, self.hoisted(function)
        self._declared = {*function.parameters, *hoisted}
        self._read = set(nodes_in(function.body))
        self.assignments: Counter[Variable] = assignment_counts(function.body)
        declarations = [line for each in hoisted for line in self.declare(each, None)]
        return self.block(self.signature(function), declarations + self.body(function.body))

    def hoisted(self, function: s.Function) -> list[Variable]:
        """Return the variables to declare at the top of a function."""
        return hoisted_variables(function)

    # What every language defines.

    @abstractmethod
    def signature(self, function: s.Function) -> str:
        """Print the text before a function's body."""

    @abstractmethod
    def define_constant(self, constant: Constant) -> str:
        """Print the definition of a number, a text or a lookup table."""

    @abstractmethod
    def declare(self, variable: Variable, value: str | None) -> Lines:
        """Declare a variable. A value of None stands for the zero value of its type."""

    @abstractmethod
    def has(self, record: str, member: Member) -> Code:
        """Test whether a member is present. In a struct, an empty `BoundedText` is absent."""

    @abstractmethod
    def get(self, record: str, member: Member) -> Code:
        """Print the value of a member that is present. An enum gives its number."""

    @abstractmethod
    def emit(self, statement: s.Emit) -> Lines:
        """Convert a value to the member's type, store it, and mark it and its group present."""

    @abstractmethod
    def recover(self, statement: s.Recover) -> Lines:
        """Run the call. After an error, clear it, assign its message and run the handler."""

    def empty(self, type_: Type) -> str | None:
        """Return a new record or list, or None if that is the type's zero value."""
        return None

    def append(self, items: str, item: str) -> str:
        return self.method(items, "push", item)

    # Names and calls.

    def name(self, words: str) -> str:
        return camel_case(words)

    def constant_name(self, words: str) -> str:
        return words.upper()

    def call(self, function: str, *arguments: str) -> str:
        return f"{self.name(function)}({', '.join(arguments)})"

    def method(self, receiver: str, method: str, *arguments: str) -> str:
        return f"{receiver}.{self.name(method)}({', '.join(arguments)})"

    def argument(self, expr: Expr) -> str:
        """Print an argument or a receiver. Records and cursors are passed by reference."""
        return self(expr)

    def checked(self, cursor: Variable, call: str, use: Variable | None = None) -> Lines:
        """Run a call that can fail, and assign its result to `use`. Exceptions need no check."""
        return self.assign(use, call) if use else [call + self.terminator]

    # Blocks and statements.

    def block(self, opening: str, lines: Lines) -> Lines:
        return [f"{opening} {{", *indented(lines, self.indent), "}"]

    def headed(self, keyword: str, condition: str, lines: Lines) -> Lines:
        condition = f"({condition})" if self.brackets_conditions else condition
        return self.block(f"{keyword} {condition}", lines)

    def branch(self, condition: str, then: Lines, otherwise: Lines, is_chain: bool) -> Lines:
        """`is_chain` says that `otherwise` is one further `if` statement."""
        lines = self.headed("if", condition, then)
        if otherwise and not is_chain:
            otherwise = self.block("", otherwise)
        return (
            [*lines[:-1], f"}} else {otherwise[0].lstrip()}", *otherwise[1:]]
            if otherwise
            else lines
        )

    def loop(self, condition: str, lines: Lines) -> Lines:
        return self.headed("while", condition, lines)

    def assign(self, variable: Variable, value: str | None) -> Lines:
        if variable not in self._declared:
            self._declared.add(variable)
            return self.declare(variable, value)
        return [f"{self(variable)} = {value}{self.terminator}"] if value else []

    def body(self, block: s.Block) -> Lines:
        outer = set(self._declared)
        lines = [line for statement in block for line in self.statement(statement)]
        self._declared = outer
        return lines

    def statement(self, statement: s.Statement) -> Lines:
        end, argument = self.terminator, self.argument
        match statement:
            case s.Let(target, value):
                return self.assign(target, self(value))
            case s.If(condition, then, otherwise):
                is_chain = len(otherwise) == 1 and isinstance(otherwise[0], s.If)
                return self.branch(self(condition), self.body(then), self.body(otherwise), is_chain)
            case s.While(condition, body):
                return self.loop(self(condition), self.body(body))
            case s.Run(Call(cursor=Variable() as cursor) as call):
                return self.checked(cursor, self(call))
            case s.Run(call):
                return [self(call) + end]
            case s.Return(value):
                return [f"return {self(value)}{end}" if value else f"return{end}"]
            case s.Fail(cursor, subject, number):
                text = self.method(
                    argument(cursor), "fail_number", self.literal(subject), self(number)
                )
                return self.checked(cursor, text)
            case s.ReadBits(Variable(_, Window(width)) as target, cursor, subject):
                text = self.method(argument(cursor), "advance", str(width), self.literal(subject))
                return self.checked(cursor, text, target if target in self._read else None)
            case s.Slice(target, cursor, None):
                text = self.method(argument(cursor), "rest")
                return self.assign(target, text) if target else [text + end]
            case s.Slice(target, cursor, Expr() as size, subject):
                text = self.method(argument(cursor), "take", self(size), self.literal(subject))
                return self.checked(cursor, text, target)
            case s.Seek(cursor, position):
                return [self.method(argument(cursor), "seek", self(position)) + end]
            case s.ReadRecord(target, call):
                return self.assign(target, self.empty(target.kind)) + self.statement(s.Run(call))
            case s.ReadList():
                return self.read_list(statement)
            case s.Emit():
                return self.emit(statement)
            case s.Recover():
                return self.recover(statement)
            case s.IfGiven(record, member, target, then):
                load = s.Let(target, _converted(Get(record, member), kind_of(target)))
                return self.statement(s.If(Has(record, member), [load, *then]))
            case s.PutBits(buffer, offset, width, value):
                return [
                    self.method(argument(buffer), "put", str(offset), str(width), self(value)) + end
                ]
            case s.Refuse(buffer, key, reason):
                text = self.method(argument(buffer), "refuse", self.literal(key), self(reason))
                return [f"return {text}{end}"]
        raise TypeError(f"cannot print {statement}")

    def read_list(self, statement: s.ReadList) -> Lines:
        items, item = statement.target, statement.item.target
        lines, outer = self.assign(items, self.empty(items.kind)), set(self._declared)
        reading = self.statement(statement.item)
        adding = [self.append(self(items), self(item)) + self.terminator]
        if statement.keep_if:
            adding = self.branch(self(Has(item, statement.keep_if)), adding, [], False)
        self._declared = outer
        return lines + self.loop(self(self.has_next(statement, Length(items))), reading + adding)

    def has_next(self, statement: s.ReadList, count: Expr) -> Expr:
        if statement.count:
            return Binary("<", count, statement.count)
        return Unary("not", Invoke(statement.cursor, "is_at_end", kind=BOOL))

    # Expressions.

    def code(self, expr: Expr) -> Code:
        match expr:
            case Constant(name):
                return self.constant_name(name), ATOM
            case Bits(Variable(_, Window()) as window, offset, width, kind):
                start = (
                    Binary("+", replace(window, kind=INT), Literal(offset)) if offset else window
                )
                # A window always comes from the function's own cursor parameter.
                return self._bits(Variable("cursor", CURSOR), start, width, kind)
            case Bits(Variable(_, Buffer()) as buffer, offset, width, kind):
                return self._bits(buffer, Literal(offset), width, kind)
            case Bits():
                return self.code(from_bytes(expr))
            case Byte(index, source):
                return self.byte(self(source), index)
            case Length(operand) if kind_of(operand) == CURSOR:
                return self.method(self.argument(operand), "size"), ATOM
            case Length(operand):
                return self.length(operand)
            case Position(cursor):
                return self.method(self.argument(cursor), "position"), ATOM
            case Open(data):
                return self.call("open_cursor", self(data)), ATOM
            case Has(record, member):
                return self.has(self(record), member)
            case Get(record, member):
                return self.get(self(record), member)
            case Characters(alphabet, codes, length):
                return self.call("text_of", self(alphabet), self(length), *map(self, codes)), ATOM
            case Call(function, arguments):
                return self.call(function, *map(self.argument, arguments)), ATOM
            case Invoke(receiver, method, arguments):
                arguments = (receiver, *arguments)
                first, *others = map(self.argument, arguments)
                return self.method(first, method, *others), ATOM
        return super().code(expr)

    def _bits(self, source: Variable, start: Expr, width: int, kind: str) -> Code:
        raw = Invoke(source, "bits_at", (start, Literal(width)))
        return self.code(Binary("!=", raw, Literal(0)) if kind == BOOL else raw)

    def byte(self, data: str, index: int) -> Code:
        """Print one byte as an unsigned integer of the function's width."""
        return f"{data}[{index}]", ATOM

    def length(self, operand: Expr) -> Code:
        return f"{self(operand, ATOM)}.length", ATOM

    def variable(self, variable: Variable) -> str:
        return self.name(variable.name)

    def literal(self, value: object) -> str:
        return json.dumps(value) if isinstance(value, bool | str) else super().literal(value)

    def to_float(self, inner: Expr) -> Code:
        return f"(double){self(inner, SIGN)}", SIGN

    def negation(self, inner: Expr) -> Code:
        # A comparison of doubles is false for NaN either way round, so it keeps its `!`.
        if isinstance(inner, Binary) and inner.op in _OPPOSITES and kind_of(inner.left) == INT:
            return self.binary(Binary(_OPPOSITES[inner.op], inner.left, inner.right))
        return f"!{self(inner, ATOM)}", SIGN

    def ternary(self, expr: Ternary) -> Code:
        condition, then = self(expr.condition, SIGN), self(expr.then, SIGN)
        otherwise = self(expr.otherwise, LOOSEST if isinstance(expr.otherwise, Ternary) else SIGN)
        return f"{condition} ? {then} : {otherwise}", LOOSEST

    def binary(self, expr: Binary) -> Code:
        """Bracket every mixture of operators, because precedence differs and compilers warn."""
        left, right = expr.left, expr.right
        if {kind_of(left), kind_of(right)} == {INT, FLOAT}:
            left, right = (_converted(each, FLOAT) for each in (left, right))
        continues = isinstance(left, Binary) and left.op == expr.op and expr.op not in COMPARISONS
        text = self(left, LOOSEST if continues else SIGN)
        return f"{text} {self.spellings.get(expr.op, expr.op)} {self(right, SIGN)}", LOOSEST


def _converted(value: Expr, kind: str) -> Expr:
    if kind_of(value) == BOOL:
        return Ternary(value, *(Literal(float(n) if kind == FLOAT else n) for n in (1, 0)))
    return value if kind_of(value) == kind else Cast(value, kind)
