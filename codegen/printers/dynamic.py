"""What the printers of JavaScript and Lua share.

In both languages a record is a mapping, an error is an exception, and every number is a double. A
record holds each value as it is shown, so the runtime also has `label_of`, `flags_of`, `hex_of` and
`hex_of_bytes`.
"""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import ClassVar

from ..ir import statements as s
from ..ir.expressions import Binary, Call, Constant, Expr, Literal, kind_of
from ..ir.passes import transform
from ..ir.types import BOOL, INT, TEXT, EnumType, Flags, Handle, Hex, Type, arithmetic_kind
from .base import Lines, Printer
from .expressions import ATOM, Code

RUNTIME = "cursor"
"""The library of the functions that convert a value for a record."""


class DynamicPrinter(Printer):
    indent = "  "
    floor: ClassVar[str]

    def module(self, functions: Sequence[s.Function], defined: Iterable[Constant] = ()) -> Lines:
        converted = [replace(each, body=transform(each.body, _as_shown)) for each in functions]
        return super().module(converted, defined)

    def zero(self, type_: Type) -> str:
        return "false" if arithmetic_kind(type_) == BOOL else "0"

    def to_float(self, inner: Expr) -> Code:
        return self.code(inner)

    def binary(self, expr: Binary) -> Code:
        text, level = super().binary(expr)
        is_integer_division = expr.op == "/" and kind_of(expr) == INT
        return (f"{self.floor}({text})", ATOM) if is_integer_division else (text, level)


def labels_of(enum: EnumType) -> Constant:
    return Constant(f"{enum.name}_labels", Handle("Labels"), enum.labels)


def _as_shown(statement: s.Statement) -> s.Block | None:
    if not isinstance(statement, s.Emit):
        return None
    extra: list[Expr]
    match statement.member.type:
        case EnumType(fallback=fallback) as enum:
            name, extra = "label_of", [labels_of(enum), *([Literal(fallback)] if fallback else [])]
        case Flags(enum):
            name, extra = "flags_of", [labels_of(enum)]
        case Hex(digits):
            name, extra = ("hex_of", [Literal(digits)]) if digits else ("hex_of_bytes", [])
        case _:
            return None
    return [replace(statement, value=Call(name, (statement.value, *extra), TEXT, RUNTIME))]
