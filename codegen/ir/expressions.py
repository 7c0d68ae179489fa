"""The expressions of the IR, as immutable trees.

The front end builds the same nodes when it binds a schema's expressions, so analysis, lowering and
the specification all use the functions here. Only `Call` and `Invoke` can have side effects.

A node's `kind` is its IR type. `kind_of` reduces any expression's type to the scalar as which it
behaves in arithmetic.
"""

import operator
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field, fields, replace
from typing import Any

from .types import BOOL, CURSOR, INT, ListType, Member, Type, arithmetic_kind


@dataclass(frozen=True)
class Expr:
    """The base of all expression nodes."""

    def __init_subclass__(cls) -> None:
        # A dataclass would hash its whole subtree again on every lookup.
        cls.__hash__ = _cached_hash  # type: ignore[method-assign,assignment]


def _cached_hash(node: Expr) -> int:
    state: dict[str, int] = vars(node)
    if "_hash" not in state:
        state["_hash"] = hash(tuple(getattr(node, f.name) for f in fields(node) if f.compare))
    return state["_hash"]


@dataclass(frozen=True)
class Literal(Expr):
    value: Any
    """A number, a flag, a text or None."""


@dataclass(frozen=True)
class Label(Literal):
    """An enum's number, together with its name for the specification."""

    name: str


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
    name: str
    kind: Type


@dataclass(frozen=True)
class Constant(Variable):
    """A module-level constant."""

    value: Any = field(default=None, compare=False)


@dataclass(frozen=True)
class Named(Expr):
    """A subexpression with a name. It may be kept in a variable or written out in place."""

    name: str
    value: Expr


@dataclass(frozen=True)
class Byte(Expr):
    """One byte of `source`. The first has the index 0."""

    index: int
    source: Variable = Variable("payload", "bytes")


@dataclass(frozen=True)
class Length(Expr):
    """The number of items in a list, or of bytes in a byte string or a cursor's data."""

    operand: Expr


@dataclass(frozen=True)
class Position(Expr):
    """A cursor's position in bytes. A byte that has been started counts as read."""

    cursor: Expr


@dataclass(frozen=True)
class Bits(Expr):
    """An unsigned big-endian bit field of sized bytes, a window or a buffer."""

    source: Variable
    offset: int
    width: int
    kind: str = INT


@dataclass(frozen=True)
class Open(Expr):
    """A new cursor at the start of some bytes. It reports errors to `parent`, if there is one."""

    data: Expr
    parent: Variable | None = None


@dataclass(frozen=True)
class Has(Expr):
    """Whether a member of a record is present."""

    record: Variable
    member: Member


@dataclass(frozen=True)
class Get(Expr):
    """The value of a member that is present. An enum or hex member gives its number."""

    record: Variable
    member: Member


@dataclass(frozen=True)
class Characters(Expr):
    """The text of the first `length` codes, each of which is an index into the alphabet."""

    alphabet: Constant
    codes: tuple[Expr, ...]
    length: Expr


@dataclass(frozen=True)
class Call(Expr):
    """A call of a generated function, or of a hand-written one in the runtime `library`."""

    function: str
    arguments: tuple[Expr, ...]
    kind: Type
    library: str = ""
    """Empty, or the name of the module in `uatformat._runtime` that has the Python version."""
    cursor: Variable | None = None
    """The cursor that receives the error, if the call can fail. It is then never an operand."""


@dataclass(frozen=True)
class Invoke(Expr):
    """A method call on a `Handle`."""

    receiver: Variable
    method: str
    arguments: tuple[Expr, ...] = ()
    kind: Type = INT


SIZE = Variable("size", "int")
"""Kaitai's `_io.size`: the number of bytes that the current type is read from."""
POSITION = Variable("position", "int")
"""Kaitai's `_io.pos`: the number of those bytes that have been read."""

COMPARISONS = ("==", "!=", "<", "<=", ">", ">=")
_LOOSEST_FIRST = ("or", "and", "not", " ".join(COMPARISONS), "|", "&", "<< >>", "+ -", "* / %")
LEVELS = {op: level for level, ops in enumerate(_LOOSEST_FIRST, 1) for op in ops.split()}
"""How tightly each operator binds, in Kaitai and in Python alike."""


def children(expr: Expr) -> Iterator[Expr]:
    for value in vars(expr).values():
        if isinstance(value, Expr):
            yield value
        elif isinstance(value, tuple) and not isinstance(expr, Constant):
            yield from value


def walk(expr: Expr) -> Iterator[Expr]:
    """Yield every node, parents first."""
    stack = [expr]
    while stack:
        yield (node := stack.pop())
        stack += reversed(list(children(node)))


def variables_in(expressions: Iterable[Expr]) -> list[Variable]:
    nodes = (node for expr in expressions for node in walk(expr))
    return list(dict.fromkeys(node for node in nodes if isinstance(node, Variable)))


def rewrite(expr: Expr, rule: Callable[[Expr], Expr | None]) -> Expr:
    """Replace each outermost node for which `rule` returns an expression."""
    return rule(expr) or map_children(expr, lambda child: rewrite(child, rule))


def as_expr(value: Expr | float | str | None) -> Expr:
    return value if isinstance(value, Expr) else Literal(value)


def map_children(expr: Expr, change: Callable[[Expr], Expr]) -> Expr:
    changes: dict[str, Any] = {}
    for name, value in vars(expr).items():
        if isinstance(value, Expr):
            changes[name] = change(value)
        elif isinstance(value, tuple) and not isinstance(expr, Constant):
            changes[name] = tuple(map(change, value))
    return replace(expr, **changes) if changes else expr


def bare(expr: Expr) -> Expr:
    """Return the node without the names and integer casts around it."""
    match expr:
        case Named(_, inner) | Cast(inner, "int"):
            return bare(inner)
    return expr


def terms(expr: Expr, op: str) -> tuple[Expr, ...]:
    """Return the operands of a chain such as `a and b and c`."""
    match bare(expr):
        case Binary(found, left, right) if found == op:
            return terms(left, op) + terms(right, op)
    return (expr,)


def chain(op: str, operands: tuple[Expr, ...]) -> Expr:
    *rest, last = operands
    return Binary(op, chain(op, tuple(rest)), last) if rest else last


def kind_of(expr: Expr) -> str:
    """Return the scalar type of an expression, or `list` or `object`."""
    match expr:
        case Literal(value):
            return type(value).__name__
        case Variable() | Cast() | Call() | Invoke() | Bits():
            return arithmetic_kind(expr.kind)
        case Get(_, member):
            return arithmetic_kind(member.type)
        case Has():
            return BOOL
        case Open():
            return CURSOR
        case Characters():
            return "str"
        case Index(Constant(kind=ListType(item)), _):
            return arithmetic_kind(item)
        case Unary("not", _):
            return "bool"
        case Binary(op, _, _) if op in ("and", "or", *COMPARISONS):
            return "bool"
        case Binary(_, left, right):
            return "float" if kind_of(right) == "float" else kind_of(left)
        case Named(_, inner) | Unary(_, inner) | Ternary(_, inner, _):
            return kind_of(inner)
        case Index(table, _):
            return kind_of(next(children(bare(table)), Literal(0)))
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
    "^": operator.xor,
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


def evaluate(
    expr: Expr, values: Mapping[str, Any], other: Callable[[Expr], Any] | None = None
) -> Any:
    """Compute an expression from its variables' values. `other` computes all further nodes."""
    match expr:
        case Literal(value) | Constant(_, _, value):
            return value
        case Variable(name, kind):
            return bool(values[name]) if kind == BOOL else values[name]
        case Binary(op, left, right):
            first = evaluate(left, values, other)
            if op in ("and", "or"):
                return evaluate(right, values, other) if bool(first) == (op == "and") else first
            return _OPERATORS[op](first, evaluate(right, values, other))
        case Named(name, inner):
            return values[name] if name in values else evaluate(inner, values, other)
        case Cast(inner, kind):
            return (float if kind == "float" else int)(evaluate(inner, values, other))
        case Unary(op, inner):
            operand = evaluate(inner, values, other)
            return not operand if op == "not" else -operand
        case Ternary(condition, then, otherwise):
            return evaluate(
                then if evaluate(condition, values, other) else otherwise, values, other
            )
        case ListOf(items):
            return [evaluate(item, values, other) for item in items]
        case Index(table, index):
            # A negative index must raise an error too.
            return dict(enumerate(evaluate(table, values, other)))[evaluate(index, values, other)]
        case Length(inner):
            return len(evaluate(inner, values, other))
    if other is None:
        raise TypeError(f"cannot evaluate {expr}")
    return other(expr)
