"""Prints IR as JavaScript, and its structs as TypeScript interfaces.

A record is a plain object in which a key without a value is undefined. Bytes are a `Uint8Array`.
"""

import json
from typing import ClassVar

from ..ir import statements as s
from ..ir.expressions import (
    Binary,
    Bits,
    Call,
    Cast,
    Constant,
    Expr,
    Index,
    Literal,
    Ternary,
    Variable,
    bare,
    kind_of,
)
from ..ir.names import pascal_case
from ..ir.passes import statements_in
from ..ir.types import (
    FLOAT,
    INT,
    LONG,
    ULONG,
    EnumType,
    Flags,
    Handle,
    ListType,
    Member,
    SizedBytes,
    Struct,
    Type,
)
from .base import Lines
from .dynamic import RUNTIME, DynamicPrinter
from .expressions import ATOM, COMPARISON, Code
from .text import block_comment, indented

_MAX_LINE = 96


class JavaScriptPrinter(DynamicPrinter):
    spellings: ClassVar[dict[str, str]] = DynamicPrinter.spellings | {"==": "===", "!=": "!=="}
    floor = "Math.floor"

    def type_name(self, type_: Type) -> str:
        match type_:
            case Struct(name):
                return name
            case ListType(item):
                return f"Array<{self.type_name(item)}>"
            case Flags(enum):
                return f"Array<{' | '.join(map(self.literal, enum.labels.values()))}>"
            case EnumType(labels=labels, fallback=fallback):
                other = self.literal(fallback) if fallback else "number"
                names = [*map(self.literal, labels.values())]
                return " | ".join(names if type_.is_complete else [*names, other])
            case "int" | "long" | "float":
                return "number"
        return "boolean" if type_ == "bool" else "string"

    def member_type(self, member: Member) -> str:
        return self.type_name(member.type)

    def struct(self, struct: Struct) -> Lines:
        lines = []
        for each in struct.members.values():
            lines += block_comment(each.doc)
            name, type_ = (
                f"{each.key or each.name}{'?' * each.is_optional}:",
                self.member_type(each),
            )
            if isinstance(each.type, EnumType) and len(name + type_) > _MAX_LINE:
                lines += [name, *(f"  | {choice}" for choice in f"{type_};".split(" | "))]
            else:
                lines.append(f"{name} {type_};")
        return [
            "",
            *block_comment(struct.doc),
            *self.block(f"export interface {struct.name}", lines),
        ]

    def define(self, function: s.Function) -> Lines:
        self._signed_zeros: set[Variable] = set()
        for each in statements_in(function.body):
            if isinstance(each, s.Let) and self._can_be_negative_zero(each.value):
                self._signed_zeros.add(each.target)
        return super().define(function)

    def _can_be_negative_zero(self, expr: Expr) -> bool:
        check = self._can_be_negative_zero
        match bare(expr):
            case Literal() | Bits() | Index() | Binary("&" | "|" | "<<" | ">>"):
                return False
            case Variable() as variable:
                return variable in self._signed_zeros
            case Binary("+", left, right):
                return check(left) and check(right)
            case Binary("-", operand) | Cast(operand):
                return check(operand)
            case Binary("*" | "/", left, Literal(int() | float() as factor)) if factor > 0:
                return check(left)
            case Ternary(_, then, otherwise):
                return check(then) or check(otherwise)
        return True

    def signature(self, function: s.Function) -> str:
        return f"function {self.call(function.name, *map(self, function.parameters))}"

    def define_constant(self, constant: Constant) -> str:
        value = json.dumps(constant.value)
        if isinstance(constant.value, dict):
            pairs = [f"{json.dumps(k)}: {json.dumps(v)}," for k, v in constant.value.items()]
            value = "\n".join(self.block("", pairs)).lstrip()
        return f"const {self(constant)} = {value};"

    def declare(self, variable: Variable, value: str | None) -> Lines:
        keyword = "const" if value and self.assignments[variable] <= 1 else "let"
        return [f"{keyword} {self(variable)} = {value or self.zero(variable.kind)};"]

    def zero(self, type_: Type) -> str:
        return "undefined" if isinstance(type_, Handle) else super().zero(type_)

    def empty(self, type_: Type) -> str:
        return "[]" if isinstance(type_, ListType) else "{}"

    def has(self, record: str, member: Member) -> Code:
        return f"{record}.{member.name} !== undefined", COMPARISON

    def get(self, record: str, member: Member) -> Code:
        return f"{record}.{member.name}", ATOM

    def emit(self, statement: s.Emit) -> Lines:
        owner, key, value = self(statement.record), statement.member.name, statement.value
        if statement.group:
            owner = f"({owner}.{statement.group.name} ??= {{}})"
        if isinstance(value, Call) and value.library != RUNTIME:
            # A hand-written function may give no value, and the key must then stay absent.
            result = self.name(f"computed_{key}")
            store = f"if ({result} !== undefined) {owner}.{key} = {result};"
            return [f"const {result} = {self(value)};", store]
        if kind_of(value) in (INT, FLOAT) and self._can_be_negative_zero(value):
            value = Binary("+", value, Literal(0))  # Adding 0 turns -0 into 0.
        return [f"{owner}.{key} = {self(value)};"]

    def recover(self, statement: s.Recover) -> Lines:
        handler = self.declare(statement.message, "messageOf(error)") + self.body(statement.handler)
        attempt = indented([f"{self(statement.call)};"], self.indent)
        return ["try {", *attempt, *self.block("} catch (error)", handler)]

    def code(self, expr: Expr) -> Code:
        match expr:
            case Bits(Variable(_, SizedBytes()) as data, offset, width) if width >= 32:
                # Shifts give signed 32-bit numbers, so the cursor has to read a wider field.
                cursor = self.call("open_cursor", self(data))
                return self.method(cursor, "bits_at", str(offset), str(width)), ATOM
        return super().code(expr)


class DialectTypePrinter(JavaScriptPrinter):
    """Prints a dialect's types, which can have unions, named enums and integers of 64 bits."""

    def enum(self, enum: EnumType) -> Lines:
        lines = []
        for number, label in enum.labels.items():
            lines += [*block_comment(enum.docs.get(number, "")), f"| {self.literal(label)}"]
        *lines, last = lines or ["never"]
        opening = f"export type {pascal_case(enum.name)} ="
        return ["", opening, *indented([*lines, f"{last};"], self.indent)]

    def member_type(self, member: Member) -> str:
        return self._union(member.type, member)

    def _union(self, type_: Type, member: Member) -> str:
        return " | ".join(dict.fromkeys(self._choices(type_, member))) or "never"

    def _choices(self, type_: Type, member: Member) -> list[str]:
        integer = "bigint" if member.is_wide else "number"
        match type_:
            case Struct(is_union=True):
                types = (each.type for each in type_.members.values())
                return [choice for each in types for choice in self._choices(each, member)]
            case ListType(item):
                return [f"Array<{self._union(item, member)}>"]
            case EnumType(name):
                is_closed = bool(type_.variants) and type_.is_complete
                return [pascal_case(name)] if is_closed else [pascal_case(name), integer]
        if type_ in (INT, LONG, ULONG):
            # Fields with different enums can share a key, whose type is then a plain integer.
            return [integer, "string"] if member.has_labels else [integer]
        return [self.type_name(type_)]
