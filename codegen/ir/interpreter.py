"""Runs IR functions in Python without generating source code.

A dialect is a stranger's file, so the library never executes text that is derived from it. It
interprets the dialect's IR instead. Records are dictionaries, as in the generated Python.
"""

from collections.abc import Callable, Iterable, Mapping
from typing import Any

from uatformat._common.errors import MalformedError, RecordError
from uatformat._runtime import validation
from uatformat._runtime.cursor import Cursor

from . import statements as s
from .expressions import (
    Bits,
    Call,
    Characters,
    Expr,
    Get,
    Has,
    Open,
    Position,
    Variable,
    evaluate,
)
from .types import BOOL, FLOAT, Buffer, EnumType, Flags, Hex, Member, SizedBytes, Window


class _ReturnError(Exception):
    """Unwinds to the function's caller. Its argument is the result."""


class Interpreter:
    """`libraries` maps the name of each runtime library to an object that has its functions."""

    def __init__(self, functions: Iterable[s.Function], libraries: Mapping[str, object]) -> None:
        self.functions = {each.name: each for each in functions}
        self.libraries = libraries

    def call(self, name: str, *arguments: Any) -> Any:
        """Run a function. A `Buffer` parameter takes a `bytearray`."""
        function = self.functions[name]
        names = (each.name for each in function.parameters)
        try:
            _Frame(self, dict(zip(names, arguments, strict=True))).run(function.body)
        except _ReturnError as result:
            return result.args[0]


class _Frame:
    def __init__(self, interpreter: Interpreter, variables: dict[str, Any]) -> None:
        self._interpreter, self._variables = interpreter, variables

    def value(self, expr: Expr) -> Any:
        return evaluate(expr, self._variables, self._other_value)

    def _other_value(self, expr: Expr) -> Any:
        match expr:
            case Bits(source, offset, width, kind):
                raw = self._bits(source, offset, width)
                return bool(raw) if kind == BOOL else raw
            case Position(cursor):
                return self.value(cursor).position
            case Open(data):
                return Cursor(self.value(data))
            case Has(record, member):
                return member.name in self.value(record)
            case Get(record, member):
                return self.value(record)[member.name]
            case Characters(alphabet, codes, length):
                return "".join(alphabet.value[self.value(n)] for n in codes)[: self.value(length)]
            case Call(name, arguments, _, library):
                values = map(self.value, arguments)
                if not library:
                    return self._interpreter.call(name, *values)
                function: Callable[..., Any] = getattr(self._interpreter.libraries[library], name)
                return function(*values)
        raise TypeError(f"cannot interpret {expr}")

    def _bits(self, source: Variable, offset: int, width: int) -> int:
        data, end = self.value(source), offset + width
        if isinstance(source.kind, Window):
            return int(data >> source.kind.width - end & (1 << width) - 1)
        assert isinstance(source.kind, SizedBytes | Buffer)
        return int.from_bytes(data[offset // 8 : -(-end // 8)]) >> -end % 8 & (1 << width) - 1

    def run(self, block: s.Block) -> None:
        for statement in block:
            self._execute(statement)

    def _execute(self, statement: s.Statement) -> None:
        variables, value = self._variables, self.value
        match statement:
            case s.Let(target, expr):
                variables[target.name] = value(expr)
            case s.If(condition, then, otherwise):
                self.run(then if value(condition) else otherwise)
            case s.Emit(record, member, expr, group):
                if (result := value(expr)) is not None:
                    owner = value(record).setdefault(group.name, {}) if group else value(record)
                    owner[member.name] = _shown(member, result)
            case s.IfGiven(record, member, target, then):
                if member.name in value(record):
                    variables[target.name] = _number(member, value(record)[member.name])
                    self.run(then)
            case s.PutBits(buffer, offset, width, expr):
                data = value(buffer)
                word = int.from_bytes(data) | value(expr) << 8 * len(data) - offset - width
                data[:] = word.to_bytes(len(data))
            case s.Refuse(_, key, reason):
                raise RecordError(key, value(reason))
            case s.Return(result):
                raise _ReturnError(result and value(result))
            case s.Run(call):
                value(call)
            case s.Fail(_, subject, number):
                raise MalformedError(f"{subject} {value(number)} cannot be read")
            case s.Recover(call, message, handler):
                try:
                    value(call)
                except MalformedError as error:
                    variables[message.name] = str(error)
                    self.run(handler)
            case s.ReadBits(Variable(name, Window(width)), cursor, subject):
                variables[name] = value(cursor).bits(width, subject)
            case s.Slice(target, cursor, size, subject):
                data = value(cursor).take(value(size), subject) if size else value(cursor).rest()
                variables[target.name if target else ""] = data
            case s.Seek(cursor, position):
                value(cursor).seek(value(position))
            case s.ReadRecord(target, call):
                variables[target.name] = {}
                value(call)
            case s.ReadList(target, item, cursor, count, keep_if):
                items = variables[target.name] = []
                for _ in range(value(count)) if count else value(cursor).until_end():
                    self._execute(item)
                    if not keep_if or keep_if.name in value(item.target):
                        items.append(value(item.target))
            case _:
                raise TypeError(f"cannot interpret {statement}")


def _shown(member: Member, value: Any) -> Any:
    match member.type:
        case EnumType(labels=labels, fallback=fallback):
            return labels.get(value, fallback or value)
        case Flags(enum):
            return [name for bit, name in enum.labels.items() if value & bit]
        case Hex(digits):
            return f"{value:0{digits}x}" if digits else value.hex()
    return value


def _number(member: Member, value: Any) -> float:
    if isinstance(member.type, EnumType):
        return validation.named(value, {name: n for n, name in member.type.labels.items()})
    if isinstance(member.type, Hex):
        return validation.in_hex(value)
    if member.type == BOOL:
        return validation.flag(value)
    is_measure = member.has_unit or member.type == FLOAT
    return validation.number(value) if is_measure else validation.whole(value)
