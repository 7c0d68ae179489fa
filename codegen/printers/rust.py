"""Prints IR as Rust.

An optional member is an `Option`, and a function that can fail returns `Result<(), String>`. The
printed code expects its hand-written support in a module `runtime`.
"""

import re
from collections.abc import Callable, Iterable
from typing import ClassVar

from ..ir import statements as s
from ..ir.expressions import (
    Call,
    Characters,
    Constant,
    Expr,
    Index,
    Open,
    Ternary,
    Variable,
    kind_of,
)
from ..ir.names import pascal_case
from ..ir.types import (
    CURSOR,
    FLOAT,
    INT,
    LONG,
    BoundedText,
    Buffer,
    EnumType,
    Flags,
    Handle,
    Hex,
    ListType,
    Member,
    SizedBytes,
    Struct,
    Type,
    Window,
    arithmetic_kind,
)
from .base import Lines, Printer
from .expressions import ATOM, LOOSEST, SIGN, Code
from .reserved import member as safe_name
from .text import comment

_SCALARS: dict[Type, str] = {
    "bool": "bool",
    "int": "i32",
    "long": "i64",
    "float": "f64",
    "str": "String",
    "bytes": "&[u8]",
    "cursor": "runtime::Cursor",
}


class RustPrinter(Printer):
    """With `stores_text`, enum and hex members hold the text that a record shows for them.

    `field` returns the name of a struct's field for a member's name.
    """

    brackets_conditions = False
    allowed_lints: ClassVar[str] = (
        "#![allow(clippy::all, dead_code, non_camel_case_types, unused_assignments, unused_mut,"
        " unused_parens, unused_variables)]"
    )

    def __init__(self, stores_text: bool = False, field: Callable[[str], str] = safe_name) -> None:
        self._stores_text, self._field = stores_text, field

    # Types.

    def type_name(self, type_: Type) -> str:
        match type_:
            case Hex(0):
                return "Vec<u8>"
            case EnumType() | Hex() if self._stores_text:
                return "String"
            case Hex():
                return "u32"
            case EnumType(name):
                return pascal_case(name)
            case Struct(name):
                return name
            case Flags():
                return "Vec<String>"
            case ListType(item):
                return f"Vec<{self.type_name(item)}>"
            case BoundedText():
                return "String"
            case SizedBytes():
                return "&[u8]"
            case Window():
                return "i32"
            case Buffer():
                return "runtime::Buffer"
            case Handle(name):
                return f"runtime::{name}"
        return _SCALARS[type_]

    def _local_type(self, type_: Type) -> str:
        return self.type_name(self.function.integer if type_ == INT else type_)

    def types(self, structs: Iterable[Struct]) -> Lines:
        """Declare structs, and the enums of their members."""
        declarations: Lines = []
        enums: dict[EnumType, None] = {}
        for struct in structs:
            declarations += self._struct(struct)
            for type_ in (member.type for member in struct.members.values()):
                if isinstance(type_, EnumType | Flags):
                    enums[type_.enum if isinstance(type_, Flags) else type_] = None
        variants = (line for enum in enums if not self._stores_text for line in self._enum(enum))
        return [*map(self.labels, enums), *variants, *declarations]

    def labels(self, enum: EnumType) -> str:
        pairs = ", ".join(f"({n}, {self.literal(label)})" for n, label in enum.labels.items())
        return f"pub(crate) const {_labels(enum)}: &[(i32, &str)] = &[{pairs}];"

    def _enum(self, enum: EnumType) -> Lines:
        name = self.type_name(enum)
        variants = ["Self_" if each == "self" else pascal_case(each) for each in enum.variants]
        table = f"const ALL: &'static [Self] = &[{', '.join(f'Self::{v}' for v in variants)}];"
        return [
            *("", "/// A variant's discriminant is its number."),
            "#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]",
            *self.block(f"pub enum {name}", ["#[default]", *(f"{each}," for each in variants)]),
            *("", *self.block(f"impl {name}", [table])),
        ]

    def _struct(self, struct: Struct) -> Lines:
        fields = []
        for member in struct.members.values():
            kind = self.type_name(member.type)
            kind = f"Option<{kind}>" if member.is_optional else kind
            fields += [*_doc(member.doc), f"pub {self._field(member.name)}: {kind},"]
        visibility = "pub" if struct.is_public else "pub(crate)"
        return [
            *("", *_doc(struct.doc), "#[derive(Clone, Debug, Default, PartialEq)]"),
            *self.block(f"{visibility} struct {struct.name}", fields),
            *(self._to_json(struct) if struct.is_public else []),
        ]

    def _to_json(self, struct: Struct) -> Lines:
        body = ["let (record, mut members) = (self, Vec::new());"]
        for member, position in struct.listing:
            field = f"record.{self._field(member.name)}"
            binding = "if let Some(value)" if member.is_optional else "let value"
            push = f"members.push(({self.literal(member.name)}, {self._json(member.type)}));"
            opening = f"{binding} = &{field}"
            lines = self.block(opening, [push]) if member.is_optional else [f"{opening};", push]
            body += self.headed("if", self(position), lines) if position else lines
        body.append("runtime::Json::Object(members)")
        function = self.block("fn to_json(&self) -> runtime::Json", body)
        return ["", *self.block(f"impl runtime::ToJson for {struct.name}", function)]

    def _json(self, type_: Type) -> str:
        """Convert `value`, which is a reference to a member."""
        match type_:
            case EnumType() if self._stores_text:
                return "runtime::Json::of_label(value)"
            case EnumType():
                return f"runtime::Json::of_label(&{self._label('*value as i32', type_)})"
            case Hex(0):
                return "runtime::Json::of_bytes(value)"
            case Hex(digits) if not self._stores_text:
                return f"runtime::hex_of(*value, {digits}).to_json()"
        return "value.to_json()"

    def _label(self, number: str, enum: EnumType) -> str:
        fallback = f"Some({self.literal(enum.fallback)})" if enum.fallback else "None"
        return f"runtime::label_of({number}, {_labels(enum)}, {fallback})"

    # Declarations.

    def signature(self, function: s.Function) -> str:
        is_writer = any(isinstance(each.kind, Buffer) for each in function.parameters)
        parameters = []
        for each in function.parameters:
            is_shared = is_writer and isinstance(each.kind, Struct)
            reference = "&" if is_shared else "&mut " * _is_object(each.kind)
            parameters.append(f"{self(each)}: {reference}{self._local_type(each.kind)}")
        result = f" -> {self._local_type(function.result)}" if function.result else ""
        result = " -> Result<(), String>" if function.can_fail else result
        return f"pub(crate) fn {self.call(function.name, *parameters)}{result}"

    def define(self, function: s.Function) -> Lines:
        *lines, closing = super().define(function)
        return [*lines, *[f"{self.indent}Ok(())"] * function.can_fail, closing]

    def define_constant(self, constant: Constant) -> str:
        value = constant.value
        if isinstance(constant.kind, ListType):
            item = constant.kind.item
            item = LONG if item == INT and max(map(abs, value)) >> 31 else item
            items = ", ".join(str(float(each) if item == FLOAT else each).lower() for each in value)
            kind, text = f"&[{self.type_name(item)}]", f"&[{items}]"
        elif isinstance(value, str):
            kind, text = "&str", self.literal(value)
        else:
            kind, text = self.type_name(constant.kind), str(value)
        return f"pub(crate) const {self(constant)}: {kind} = {text};"

    def declare(self, variable: Variable, value: str | None) -> Lines:
        is_mutable = value is None or self.assignments[variable] > 1 or _is_object(variable.kind)
        declaration = f"{'mut ' * is_mutable}{self(variable)}: {self._local_type(variable.kind)}"
        return [f"let {declaration} = {value or 'Default::default()'};"]

    # Statements.

    def checked(self, cursor: Variable, call: str, use: Variable | None = None) -> Lines:
        return super().checked(cursor, f"{call}?", use)

    def recover(self, statement: s.Recover) -> Lines:
        test = f"let Err({self(statement.message)}) = {self(statement.call)}"
        return self.headed("if", test, self.body(statement.handler))

    def emit(self, statement: s.Emit) -> Lines:
        owner, member, value = self(statement.record), statement.member, statement.value
        if statement.group:
            owner += f".{self._field(statement.group.name)}.get_or_insert_with(Default::default)"
        if isinstance(value, Call):
            # The function may return either a value or an `Option`.
            text = f"{self(value)}{'?' * bool(value.cursor)}.into()"
        else:
            text = self._stored(value, member.type)
            text = f"Some({text})" if member.is_optional else text
        return [f"{owner}.{self._field(member.name)} = {text};"]

    def _stored(self, value: Expr, type_: Type) -> str:
        """Convert a value to the type of a member."""
        match type_:
            case Hex(0):
                return f"{self(value, ATOM)}.to_vec()"
            case Flags(enum):
                return f"runtime::flags_of({self(value)}, {_labels(enum)})"
            case EnumType() if self._stores_text:
                return self._label(self(value), type_)
            case Hex(digits) if self._stores_text:
                return f"runtime::hex_of({self(value, SIGN)} as u32, {digits})"
            case EnumType():
                return f"{self.type_name(type_)}::ALL[{self(value, SIGN)} as usize]"
            case Hex() | "int" if type_ != self.function.integer:
                return f"{self(value, SIGN)} as {self.type_name(type_)}"
        return self(value)

    # Expressions.

    def has(self, record: str, member: Member) -> Code:
        if isinstance(member.type, BoundedText):
            return f"!{self.get(record, member)[0]}.is_empty()", SIGN
        field = f"{record}.{self._field(member.name)}"
        return f"{field}.is_some()" if member.is_optional else "true", ATOM

    def get(self, record: str, member: Member) -> Code:
        text, kind = f"{record}.{self._field(member.name)}", arithmetic_kind(member.type)
        if kind == "str":
            text += ".as_deref()" if member.is_optional else ".as_str()"
        text += ".unwrap_or_default()" * member.is_optional
        return f"({text} as {self._local_type(INT)})" if kind == INT else text, ATOM

    def name(self, words: str) -> str:
        return words

    def variable(self, variable: Variable) -> str:
        return "type_" if variable.name == "type" else safe_name(variable.name)

    def method(self, receiver: str, method: str, *arguments: str) -> str:
        return super().method(receiver.removeprefix("&mut "), method, *arguments)

    def argument(self, expr: Expr) -> str:
        match expr:
            case Variable(_, ListType()) if expr in self.assignments:
                return f"&{self(expr)}"
            case Variable(_, kind) if expr in self.assignments and _is_object(kind):
                return f"&mut {self(expr)}"
        return self(expr)

    def code(self, expr: Expr) -> Code:
        match expr:
            case Call(library=library) if library:
                return f"runtime::{super().code(expr)[0]}", ATOM
            case Open(data):
                return f"runtime::Cursor::new({self(data)})", ATOM
            case Characters(alphabet, codes, length):
                arguments = f"{self(alphabet)}, {self(length)}, &[{', '.join(map(self, codes))}]"
                return f"runtime::text_of({arguments})", ATOM
            case Index(table, index):
                item = f"{self(table, ATOM)}[{self(index, SIGN)} as usize]"
                is_widened = kind_of(expr) == INT and self.function.integer == LONG
                return f"i64::from({item})" if is_widened else item, ATOM
        return super().code(expr)

    def byte(self, data: str, index: int) -> Code:
        return f"{self._local_type(INT)}::from({data}[{index}])", ATOM

    def length(self, operand: Expr) -> Code:
        return f"({self(operand, ATOM)}.len() as {self._local_type(INT)})", ATOM

    def literal(self, value: object) -> str:
        if isinstance(value, str):
            return '"' + re.sub(r'[^ -~]|["\\]', lambda c: f"\\u{{{ord(c[0]):x}}}", value) + '"'
        # Without a suffix, an expression that has only literals would be computed in 32 bits.
        is_long = self.function.integer == LONG and type(value) is int and abs(value) >> 15
        return super().literal(value) + "_i64" * bool(is_long)

    def to_float(self, inner: Expr) -> Code:
        if self.function.integer == LONG:
            return f"(i64::from({self(inner)}) as f64)", ATOM
        return f"f64::from({self(inner)})", ATOM

    def ternary(self, expr: Ternary) -> Code:
        otherwise = self(expr.otherwise)
        if not isinstance(expr.otherwise, Ternary):
            otherwise = f"{{ {otherwise} }}"
        return f"if {self(expr.condition)} {{ {self(expr.then)} }} else {otherwise}", LOOSEST


def _is_object(type_: Type) -> bool:
    """Whether a value of this type is passed by reference."""
    return isinstance(type_, Struct | Handle | Buffer) or type_ == CURSOR


def _labels(enum: EnumType) -> str:
    return f"{enum.name.upper()}_LABELS"


def _doc(text: str) -> Lines:
    # Backticks in a schema's text could start a code block, which `cargo test` would run.
    return comment(text.replace("`", "'"), "///")
