"""Kaitai expressions as trees, before and after their names are bound."""

import operator
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, fields, replace
from typing import Any


@dataclass(frozen=True)
class Expr:
    """Any node."""


@dataclass(frozen=True)
class Literal(Expr):
    value: int | float | bool | str


@dataclass(frozen=True)
class Label(Literal):
    """An enum's number, which remembers its name for the docs."""

    name: str


@dataclass(frozen=True)
class Name(Expr):
    id: str


@dataclass(frozen=True)
class Member(Expr):
    owner: Expr
    name: str


@dataclass(frozen=True)
class EnumLabel(Expr):
    enum: str
    label: str


@dataclass(frozen=True)
class Unary(Expr):
    op: str
    operand: Expr


@dataclass(frozen=True)
class Binary(Expr):
    op: str
    left: Expr
    right: Expr


@dataclass(frozen=True)
class Ternary(Expr):
    condition: Expr
    then: Expr
    otherwise: Expr


@dataclass(frozen=True)
class ListOf(Expr):
    items: tuple[Expr, ...]


@dataclass(frozen=True)
class Index(Expr):
    table: Expr
    index: Expr


@dataclass(frozen=True)
class Cast(Expr):
    operand: Expr
    kind: str


@dataclass(frozen=True)
class Variable(Expr):
    """A value that the target has at hand under this name."""

    name: str
    kind: str


@dataclass(frozen=True)
class Slot(Variable):
    """Bits at a fixed place, counted from the payload's first."""

    offset: int
    width: int
    is_little_endian: bool = False


@dataclass(frozen=True)
class Named(Expr):
    """A value instance. A target may keep it in a variable or write it out in place."""

    name: str
    value: Expr


@dataclass(frozen=True)
class Byte(Expr):
    index: int


@dataclass(frozen=True)
class Length(Expr):
    operand: Expr


@dataclass(frozen=True)
class Call(Expr):
    """Logic that Kaitai cannot express, and each target writes by hand."""

    function: str
    arguments: tuple[Expr, ...]
    kind: str


SIZE = Variable("size", "int")
POSITION = Variable("position", "int")

COMPARISONS = ("==", "!=", "<", "<=", ">", ">=")
_LOOSEST_FIRST = ("or", "and", "not", " ".join(COMPARISONS), "|", "&", "<< >>", "+ -", "* / %")
LEVELS = {op: level for level, ops in enumerate(_LOOSEST_FIRST, 1) for op in ops.split()}
"""How tightly each operator binds, in Kaitai and in Python alike."""


def children(expr: Expr) -> Iterator[Expr]:
    for field in fields(expr):
        value = getattr(expr, field.name)
        if isinstance(value, Expr):
            yield value
        elif isinstance(value, tuple):
            yield from value


def walk(expr: Expr) -> Iterator[Expr]:
    """Every node, parents first."""
    yield expr
    for child in children(expr):
        yield from walk(child)


def variables_in(expressions: Iterable[Expr]) -> list[Variable]:
    nodes = (node for expr in expressions for node in walk(expr))
    return list(dict.fromkeys(node for node in nodes if isinstance(node, Variable)))


def map_children(expr: Expr, change: Callable[[Expr], Expr]) -> Expr:
    changes: dict[str, Any] = {}
    for field in fields(expr):
        value = getattr(expr, field.name)
        if isinstance(value, Expr):
            changes[field.name] = change(value)
        elif isinstance(value, tuple):
            changes[field.name] = tuple(map(change, value))
    return replace(expr, **changes)


def bare(expr: Expr) -> Expr:
    """The node without the instance names and integer casts around it."""
    match expr:
        case Named(_, inner) | Cast(inner, "int"):
            return bare(inner)
    return expr


def terms(expr: Expr, op: str) -> tuple[Expr, ...]:
    """The operands of a chain such as `a and b and c`."""
    match bare(expr):
        case Binary(found, left, right) if found == op:
            return terms(left, op) + terms(right, op)
    return (expr,)


def chain(op: str, operands: tuple[Expr, ...]) -> Expr:
    *rest, last = operands
    return Binary(op, chain(op, tuple(rest)), last) if rest else last


def kind_of(expr: Expr) -> str:
    """`int`, `float`, `bool`, `str`, `bytes` or `list`."""
    match expr:
        case Literal(value):
            return type(value).__name__
        case Variable(kind=kind) | Cast(kind=kind) | Call(kind=kind):
            return kind
        case Unary("not", _):
            return "bool"
        case Binary(op, _, _) if op in ("and", "or", *COMPARISONS):
            return "bool"
        case Binary(_, left, right):
            return "float" if kind_of(right) == "float" else kind_of(left)
        case Named(_, inner) | Unary(_, inner) | Ternary(_, inner, _):
            return kind_of(inner)
        case Index(table, _):
            return kind_of(next(children(bare(table))))
        case ListOf():
            return "list"
    return "int"


_OPERATORS: dict[str, Callable[[Any, Any], Any]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": lambda a, b: a // b if isinstance(a, int) and isinstance(b, int) else a / b,
    "%": operator.mod,
    "&": operator.and_,
    "|": operator.or_,
    "<<": operator.lshift,
    ">>": operator.rshift,
    "==": operator.eq,
    "!=": operator.ne,
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
}


def evaluate(expr: Expr, values: Mapping[str, Any]) -> Any:
    """The value of a bound expression, given those of its variables."""
    match expr:
        case Literal(value):
            return value
        case Variable(name, kind):
            return bool(values[name]) if kind == "bool" else values[name]
        case Named(name, inner):
            return values[name] if name in values else evaluate(inner, values)
        case Cast(inner, kind):
            return (float if kind == "float" else int)(evaluate(inner, values))
        case Unary(op, inner):
            return not evaluate(inner, values) if op == "not" else -evaluate(inner, values)
        case Binary("and", left, right):
            return evaluate(left, values) and evaluate(right, values)
        case Binary("or", left, right):
            return evaluate(left, values) or evaluate(right, values)
        case Binary(op, left, right):
            return _OPERATORS[op](evaluate(left, values), evaluate(right, values))
        case Ternary(condition, then, otherwise):
            return evaluate(then if evaluate(condition, values) else otherwise, values)
        case ListOf(items):
            return [evaluate(item, values) for item in items]
        case Index(table, index):
            return dict(enumerate(evaluate(table, values)))[evaluate(index, values)]
        case Length(inner):
            return len(evaluate(inner, values))
    raise TypeError(f"cannot evaluate {expr}")
