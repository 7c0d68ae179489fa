"""The expression nodes that exist only in the front end. Lowering removes them."""

from dataclasses import dataclass

from ..ir.expressions import Expr, Variable


@dataclass(frozen=True)
class Name(Expr):
    id: str


@dataclass(frozen=True)
class Member(Expr):
    owner: Expr
    name: str


@dataclass(frozen=True)
class MethodCall(Expr):
    owner: Expr
    name: str
    arguments: tuple[Expr, ...]


@dataclass(frozen=True)
class TypeCast(Expr):
    operand: Expr
    type_name: str


@dataclass(frozen=True)
class SizeOf(Expr):
    type_name: str
    is_in_bits: bool


@dataclass(frozen=True)
class Interpolation(Expr):
    """An f-string."""

    parts: tuple[Expr, ...]


@dataclass(frozen=True)
class EnumLabel(Expr):
    enum: str
    label: str


@dataclass(frozen=True)
class BitField(Variable):
    """Bits at a fixed offset from the start of the payload."""

    kind: str
    offset: int
    width: int
    is_little_endian: bool = False
