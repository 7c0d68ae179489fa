"""Prints IR as JavaScript, and its structs as TypeScript interfaces.

A record is a plain object without the keys that have no value, and bytes are a `Uint8Array`.
"""

import json
from typing import ClassVar

from ..ir import statements as s
from ..ir.expressions import Binary, Bits, Call, Constant, Expr, Literal, Variable, kind_of
from ..ir.types import FLOAT, INT, EnumType, Flags, ListType, Member, SizedBytes, Struct, Type
from .base import Lines
from .dynamic import RUNTIME, DynamicPrinter
from .expressions import ATOM, COMPARISON, Code
from .text import block_comment, indented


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

    def struct(self, struct: Struct) -> Lines:
        lines = []
        for each in struct.members.values():
            lines += block_comment(each.doc)
            lines.append(f"{each.name}{'?' * each.is_optional}: {self.type_name(each.type)};")
        return [
            "",
            *block_comment(struct.doc),
            *self.block(f"export interface {struct.name}", lines),
        ]

    def signature(self, function: s.Function) -> str:
        return f"function {self.call(function.name, *map(self, function.parameters))}"

    def define_constant(self, constant: Constant) -> str:
        return f"const {self(constant)} = {json.dumps(constant.value)};"

    def declare(self, variable: Variable, value: str | None) -> Lines:
        keyword = "const" if value and self.assignments[variable] <= 1 else "let"
        return [f"{keyword} {self(variable)} = {value or self.zero(variable.kind)};"]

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
            return [self.call("put_defined", owner, self.literal(key), self(value)) + ";"]
        if kind_of(value) in (INT, FLOAT) and not isinstance(value, Bits):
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
