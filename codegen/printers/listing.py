"""Prints IR in its own readable text form, for people and for golden tests."""

from collections.abc import Iterable
from dataclasses import astuple, fields, is_dataclass

from ..ir import statements as s
from ..ir.expressions import (
    Bits,
    Call,
    Characters,
    Constant,
    Expr,
    Get,
    Has,
    Invoke,
    Open,
    Position,
)
from ..ir.names import snake_case
from ..ir.passes import constants_in
from ..ir.types import EnumType, Flags, ListType, Member, Struct, Type
from .expressions import ATOM, Code, Translator
from .text import indented


def listing(structs: Iterable[Struct], functions: list[s.Function]) -> str:
    lines = [f"const {each.name.upper()} = {each.value!r}" for each in constants_in(functions)]
    for struct in structs:
        members = (
            f"{each.name}: {_type(each.type)}{'?' * each.is_optional}"
            for each in struct.members.values()
        )
        lines += ["", f"struct {struct.name}:", *indented(members)]
    for function in functions:
        parameters = ", ".join(f"{each.name}: {_type(each.kind)}" for each in function.parameters)
        result = f" -> {_type(function.result)}" if function.result else ""
        lines += ["", f"function {function.name}({parameters}){result}:", *_block(function.body)]
    return "\n".join(lines).strip() + "\n"


def _type(type_: Type) -> str:
    match type_:
        case Struct(name) | EnumType(name):
            return name
        case ListType(inner) | Flags(inner):
            return f"{'list' if isinstance(type_, ListType) else 'flags'}[{_type(inner)}]"
    if is_dataclass(type_):
        return f"{snake_case(type(type_).__name__)}({', '.join(map(str, astuple(type_)))})"
    return str(type_)


class _Expressions(Translator):
    def code(self, expr: Expr) -> Code:
        match expr:
            case Constant(name):
                return name.upper(), ATOM
            case Bits(source, offset, width, kind):
                return (
                    f"{'flag' if kind == 'bool' else 'bits'}({source.name}, {offset}, {width})",
                    ATOM,
                )
            case Get(record, member):
                return f"{record.name}.{member.name}", ATOM
            case Has(record, member):
                return f"has({record.name}.{member.name})", ATOM
            case Position(operand) | Open(operand):
                return f"{type(expr).__name__.lower()}({self(operand)})", ATOM
            case Characters(alphabet, codes, length):
                return self.code(Call("characters", (alphabet, length, *codes), "str"))
            case Invoke(receiver, method, arguments, kind):
                return self.code(Call(f"{receiver.name}.{method}", arguments, kind))
        return super().code(expr)


_show = _Expressions()


def _block(block: s.Block) -> list[str]:
    return indented(line for statement in block for line in _statement(statement))


def _statement(statement: s.Statement) -> list[str]:
    match statement:
        case s.Let(target, value):
            return [f"let {target.name} = {_show(value)}"]
        case s.If(condition, then, [s.If() as alternative]):
            first, *rest = _statement(alternative)
            return [f"if {_show(condition)}:", *_block(then), f"else {first}", *rest]
        case s.If(condition, then, otherwise):
            rest = ["else:", *_block(otherwise)] if otherwise else []
            return [f"if {_show(condition)}:", *_block(then), *rest]
        case s.While(condition, body):
            return [f"while {_show(condition)}:", *_block(body)]
        case s.Emit(record, member, value, group):
            path = ".".join(each.name for each in (record, group, member) if each)
            return [f"emit {path} = {_show(value)}"]
        case s.ReadBits(target, cursor, _):
            return [f"read_bits {target.name}: {_type(target.kind)} from {cursor.name}"]
        case s.Return(value) | s.Run(value):
            return [f"{type(statement).__name__.lower()} {_show(value) if value else ''}".rstrip()]
        case s.IfGiven(record, member, target, then):
            return [f"if_given {record.name}.{member.name} as {target.name}:", *_block(then)]
        case s.PutBits(buffer, offset, width, value):
            return [f"put bits({buffer.name}, {offset}, {width}) = {_show(value)}"]
        case s.Refuse(_, key, reason):
            return [f"refuse {key}: {_show(reason)}"]
    # Every other statement is its name, its operands by name, and its block.
    operands, inner = [], []
    for name, part in ((each.name, getattr(statement, each.name)) for each in fields(statement)):
        if isinstance(part, list | tuple | s.Statement):
            inner += _block([part] if isinstance(part, s.Statement) else part)
        elif part is not None:
            shown = part.name if isinstance(part, Member) else repr(part)
            operands.append(f"{name}={_show(part) if isinstance(part, Expr) else shown}")
    return [" ".join([snake_case(type(statement).__name__), *operands]) + ":" * bool(inner), *inner]
