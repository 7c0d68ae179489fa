"""Prints IR as Python, in the forms that CPython runs fastest.

A record is a dictionary, a window and a buffer are each one large integer, and an error is an
exception. Sized bytes are unpacked into one variable per byte, `b1` being the first.
"""

from collections.abc import Iterable, Sequence
from typing import ClassVar

from ..ir import statements as s
from ..ir.expressions import (
    Binary,
    Bits,
    Call,
    Cast,
    Characters,
    Constant,
    Expr,
    Has,
    Invoke,
    Length,
    Literal,
    Open,
    Position,
    Ternary,
    Unary,
    Variable,
    chain,
    kind_of,
    map_children,
)
from ..ir.passes import from_bytes, nodes_in
from ..ir.types import (
    BOOL,
    CURSOR,
    FLOAT,
    Buffer,
    EnumType,
    Flags,
    Handle,
    Hex,
    Member,
    SizedBytes,
    Struct,
    Type,
    Window,
)
from .base import Lines, Printer
from .expressions import ATOM, COMPARISON, SIGN, Code, Translator
from .text import docstring, indented

_MAX_UNPACKED = 64


class PythonPrinter(Printer):
    spellings: ClassVar[dict[str, str]] = {}
    terminator, brackets_conditions = "", False
    literal, to_float = Translator.literal, Translator.to_float

    def __init__(self) -> None:
        self._tables: dict[str, object] = {}
        self._unpacked: set[int] | None = None
        """The bytes that the function reads, if it unpacks them."""

    def module(self, functions: Sequence[s.Function], defined: Iterable[Constant] = ()) -> Lines:
        lines = super().module(functions, defined)
        return [*(f"{name} = {table!r}" for name, table in self._tables.items()), *lines]

    def define(self, function: s.Function) -> Lines:
        self.function, self._declared, self._read = function, set(), set(nodes_in(function.body))
        source = function.parameters[0].kind
        is_small = isinstance(source, SizedBytes) and source.sizes[-1] <= _MAX_UNPACKED
        self._unpacked = set() if is_small and not function.result else None
        first = next((n for n, each in enumerate(function.body) if _reads_bits([each])), 0)
        opening, rest = self.body(function.body[:first]), self.body(function.body[first:])
        lines = [*opening, *self._unpacking(function.parameters[0], self._unpacked), *rest]
        if any(isinstance(each.kind, Buffer) for each in function.parameters):
            lines = ["value: Any", "number: Any", "out = 0", *lines]
        elif source == CURSOR:
            lines.append("return record")
        return self.block(self.signature(function), docstring(function.doc) + lines)

    def _unpacking(self, payload: Variable, used: set[int] | None) -> Lines:
        if not (used and isinstance(payload.kind, SizedBytes)):
            return []
        *shorter, longest = payload.kind.sizes

        def unpack(size: int, source: str) -> Lines:
            names = (f"b{n + 1}" if n in used else "_" for n in range(size))
            return [f"[{', '.join(names)}] = {source}"]

        lines = unpack(longest, payload.name if shorter else f"{payload.name}[:{longest}]")
        for index, size in enumerate(reversed(shorter)):
            condition = f"len({payload.name}) == {size}"
            lines = self.branch(condition, unpack(size, payload.name), lines, index > 0)
        return lines

    def signature(self, function: s.Function) -> str:
        is_writer = any(isinstance(each.kind, Buffer) for each in function.parameters)
        parameters = (
            f"{each.name}: {'Mapping[str, Any]' if is_writer else _annotation(each.kind)}"
            for each in function.parameters
            if not isinstance(each.kind, Buffer)
        )
        is_reader = function.parameters[0].kind == CURSOR
        result = "bytes" if is_writer else "Record" if is_reader else function.result
        return f"def {function.name}({', '.join(parameters)}) -> {result}"

    def define_constant(self, constant: Constant) -> str:
        return f"{self(constant)} = {self.literal(constant.value)}"

    def declare(self, variable: Variable, value: str | None) -> Lines:
        return [f"{variable.name} = {value}"]

    def name(self, words: str) -> str:
        return words

    def block(self, opening: str, lines: Lines) -> Lines:
        return [f"{opening}:", *indented(lines or ["pass"])]

    def branch(self, condition: str, then: Lines, otherwise: Lines, is_chain: bool) -> Lines:
        if otherwise:
            first, *rest = otherwise
            otherwise = [f"el{first}", *rest] if is_chain else self.block("else", otherwise)
        return self.block(f"if {condition}", then) + otherwise

    def statement(self, statement: s.Statement) -> Lines:
        match statement:
            case s.If(condition, then, otherwise):
                return super().statement(s.If(_truth(condition), then, otherwise))
            case s.ForEach(target, items, body):
                return self.block(f"for {target.name} in {self(items)}", self.body(body))
            case s.Fail(_, subject, number):
                return [
                    f"raise MalformedError(f{f'{subject} {{{self(number)}}} cannot be read'!r})"
                ]
            case s.ReadBits(Variable(name, Window(width)) as target, cursor, subject):
                reading = f"{cursor.name}.bits({width}, {subject!r})"
                return [f"{name} = {reading}" if target in self._read else reading]
            case s.ReadRecord(target, call):
                return [f"{target.name} = {self._new_record(target, call)}"]
            case s.IfGiven(record, member, target, then):
                loading = self._number(f"{record.name}[{member.name!r}]", member, target.name)
                return self.block(f"if {self(Has(record, member))}", loading + self.body(then))
            case s.PutBits(Variable(name, Buffer(size)), offset, width, value):
                return [f"{name} |= {self(value, SIGN)} << {8 * size - offset - width}"]
            case s.Refuse(_, key, reason):
                return [f"raise RecordError({key!r}, {self(reason)})"]
            case s.Return(Expr() as size) if isinstance(
                out := self.function.parameters[-1].kind, Buffer
            ):
                return [f"return out.to_bytes({out.size})[:{self(size)}]"]
        return super().statement(statement)

    def _new_record(self, target: Variable, call: Call) -> str:
        return self.call(call.function, *("{}" if a == target else self(a) for a in call.arguments))

    def read_list(self, statement: s.ReadList) -> Lines:
        item = self._new_record(statement.item.target, statement.item.call)
        count, cursor = statement.count, statement.cursor.name
        loop = f"for _ in {f'range({self(count)})' if count else f'{cursor}.until_end()'}"
        if member := statement.keep_if:
            item, loop = "item", f"{loop} if {member.name!r} in (item := {item})"
        return [f"{statement.target.name} = [{item} {loop}]"]

    def recover(self, statement: s.Recover) -> Lines:
        handler = [f"{statement.message.name} = str(error)", *self.body(statement.handler)]
        catching = self.block("except MalformedError as error", handler)
        return self.block("try", [self(statement.call)]) + catching

    def emit(self, statement: s.Emit) -> Lines:
        owner, key, value = statement.record.name, statement.member.name, statement.value
        if statement.group:
            owner += f".setdefault({statement.group.name!r}, {{}})"
        if isinstance(value, Call):
            return self.block(
                f"if ({key} := {self(value)}) is not None", [f"{owner}[{key!r}] = {key}"]
            )
        return [f"{owner}[{key!r}] = {self._shown(statement.member.type, value)}"]

    def _shown(self, type_: Type, value: Expr) -> str:
        match type_, value:
            case EnumType(), _ if type_.is_complete:
                table = self._table(f"{type_.name}_names", type_.variants)
                return f"{table}[{self(value)}]"
            case EnumType(name, labels, fallback=fallback), _:
                table, default = self._table(f"{name}_names", labels), fallback and repr(fallback)
                return f"{table}.get(number := {self(value)}, {default or 'number'})"
            case Flags(enum), _:
                table = self._table(f"{enum.name}_names", enum.labels)
                return f"[name for bit, name in {table}.items() if {self(value, SIGN)} & bit]"
            case Hex(0), _:
                return f"{self(value)}.hex()"
            case Hex(), Bits(Variable(name, SizedBytes()), start, width) if not (start | width) % 8:
                return f"{name}[{start // 8}:{(start + width) // 8}].hex()"
            case Hex(digits), _:
                return f"format({self(value)}, '0{digits}x')"
        return self(value)

    def _number(self, value: str, member: Member, target: str) -> Lines:
        """A value that has the usual type needs no call."""
        if isinstance(enum := member.type, EnumType):
            table = self._table(f"{enum.name}_numbers", {v: n for n, v in enum.labels.items()})
            return [f"{target} = validation.named({value}, {table})"]
        if isinstance(member.type, Hex):
            return [f"{target} = validation.in_hex({value})"]
        is_measure = member.has_unit or member.type == FLOAT
        function = "flag" if member.type == BOOL else "number" if is_measure else "whole"
        condition = f"if type({target} := {value}) is not {_annotation(member.type)}"
        return self.block(condition, [f"{target} = validation.{function}({target})"])

    def _table(self, name: str, items: object) -> str:
        self._tables[name.upper()] = items
        return name.upper()

    def has(self, record: str, member: Member) -> Code:
        return f"{member.name!r} in {record}", COMPARISON

    def get(self, record: str, member: Member) -> Code:
        return f"{record}[{member.name!r}]", ATOM

    def byte(self, data: str, index: int) -> Code:
        if self._unpacked is None:
            return super().byte(data, index)
        self._unpacked.add(index)
        return f"b{index + 1}", ATOM

    def code(self, expr: Expr) -> Code:
        match expr:
            case Bits(Variable(name, Window() | Buffer() as source), offset, width, kind):
                total = source.width if isinstance(source, Window) else 8 * source.size
                return self.code(_from_word(Variable(name, "int"), total, offset, width, kind))
            case Bits():
                return self.code(_without_shifts(from_bytes(expr)))
            case Length(operand):
                is_cursor = kind_of(operand) == CURSOR
                return f"{self(operand)}.size" if is_cursor else f"len({self(operand)})", ATOM
            case Position(cursor):
                return f"{self(cursor)}.position", ATOM
            case Open(data):
                return f"Cursor({self(data)})", ATOM
            case Characters(alphabet, codes, length):
                # A tuple is indexed faster than a string.
                table = self._table(f"{alphabet.name}_characters", tuple(alphabet.value))
                return (
                    f"({' + '.join(f'{table}[{self(n)}]' for n in codes)})[:{self(length)}]",
                    ATOM,
                )
            case Call("character_code", (text, Literal(index), alphabet)):
                return f"{self(alphabet)}.find({self(text)}[{index}:{index + 1}] or ' ')", ATOM
            case Call(function, arguments, _, library) if library:
                return self.call(f"{library}.{function}", *map(self, arguments)), ATOM
            case Invoke(receiver, "size"):
                return f"{receiver.name}.size", ATOM
        return super().code(expr)

    def negation(self, inner: Expr) -> Code:
        if isinstance(inner, Has):
            return f"{inner.member.name!r} not in {self(inner.record)}", COMPARISON
        if isinstance(inner, Binary) and inner.op == ">=" and kind_of(inner.left) == "int":
            return self.binary(Binary("<", inner.left, inner.right))
        return Translator.negation(self, _truth(inner))

    def ternary(self, expr: Ternary) -> Code:
        return Translator.ternary(self, Ternary(_truth(expr.condition), expr.then, expr.otherwise))

    def binary(self, expr: Binary) -> Code:
        match expr:
            case Binary("/", Binary("*", Cast(raw), Literal(scale)), Literal(float(divisor))) if (
                int(divisor).bit_count() == 1
            ):
                # A power of two divides exactly, so the compiler may fold the two constants.
                return f"{self(raw, SIGN)} * ({scale} / {divisor})", self.levels["*"]
        return Translator.binary(self, expr)


def _annotation(type_: Type) -> str:
    match type_:
        case Struct():
            return "Record"
        case Handle(name):
            return name
        case SizedBytes():
            return "bytes"
    return {CURSOR: "Cursor", "long": "int"}.get(str(type_), str(type_))


def _reads_bits(block: s.Block) -> bool:
    return any(isinstance(node, Bits) for node in nodes_in(block))


def _from_word(word: Variable, total: int, offset: int, width: int, kind: str) -> Expr:
    shift = total - offset - width
    if kind == BOOL:
        return Binary("!=", Binary("&", word, Literal(1 << shift)), Literal(0))
    shifted = Binary(">>", word, Literal(shift)) if shift else word
    return Binary("&", shifted, Literal((1 << width) - 1)) if offset else shifted


def _without_shifts(field: Expr) -> Expr:
    """CPython has fast paths for sums and products of integers, but none for `<<` and `|`."""
    match field:
        case Binary("<<", part, Literal(shift)):
            return Binary("*", part, Literal(1 << shift))
        case Binary("|", high, low):
            return chain("+", (_without_shifts(high), _without_shifts(low)))
    return field


def _truth(condition: Expr) -> Expr:
    """Where only the truth value matters, a number needs no `!= 0`."""
    match condition:
        case Bits(Variable(_, SizedBytes()), kind="bool"):
            return _truth(from_bytes(condition))
        case Binary("!=", number, Literal(0)):
            return number
        case Binary("and" | "or") | Unary("not"):
            return map_children(condition, _truth)
    return condition
