"""Builds the IR's calls of the dialect runtime, and collects a dialect's functions.

The runtime is `uatformat._runtime.dialect.Context`. Its annotations give each call its types.

At run time, an *object* is a map with a key for each field. Its other keys cannot be a field's id:

| Key | Value |
|---|---|
| `_io`, `_parent`, `_root` | As in Kaitai |
| `_type` | The index of the object's type |
| `$FIELD` | With traces, a map of the field's `start` and `end` in bits |
| `_rest` | With edits, the bytes of the object's own stream that follow its fields |
| `_given`, `_base` | While writing: the caller's record, and the object that is being edited |
| `_writing`, `_sized` | While writing: true, and whether the stream's size is already known |
| `@FIELD` | While writing, a stream at the field if the field is free |
| `FIELD:KIND` | While writing, a result that must not change any more |
"""

from collections import deque
from collections.abc import Callable, Hashable, Sequence
from functools import cache
from inspect import signature
from typing import Any

from uatformat._runtime.dialect import Context

from ...ir import statements as s
from ...ir.expressions import Binary, Call, Expr, Invoke, Literal, Unary, Variable
from ...ir.types import BOOL, INT, Handle, Type
from ...schema.dialect.names import plain_name

VALUE = Handle("Value")
CONTEXT = Variable("context", Handle("Context"))
OBJECT, INDEX, ITEM = (Variable(name, VALUE) for name in ("node", "index", "item"))
STREAM = Variable("stream", VALUE)

Block = list[s.Statement]

_INT_32 = range(-(2**31) + 1, 2**31)


@cache
def _signature(method: str) -> tuple[list[bool], Type]:
    """Return for each parameter whether it takes a value, and the type of the result."""
    found = signature(getattr(Context, method))
    takes_value = [each.annotation is Any for each in found.parameters.values()][1:]
    results: dict[object, Type] = {Any: VALUE, bool: BOOL}
    return takes_value, results.get(found.return_annotation, INT)


class _Calls:
    """`call.add(x, 1)` is the expression `context.add(x, context.integer(1))`."""

    def __getattr__(self, method: str) -> Callable[..., Expr]:
        takes_value, result = _signature(method)

        def invoke(*arguments: object) -> Expr:
            converted = (
                each if isinstance(each, Expr) else constant(each) if is_value else Literal(each)
                for each, is_value in zip(arguments, takes_value, strict=True)
            )
            return Invoke(CONTEXT, method, tuple(converted), result)

        return invoke


class _Statements:
    """`run.put(...)` is the statement that evaluates `call.put(...)`."""

    def __getattr__(self, method: str) -> Callable[..., s.Statement]:
        return lambda *arguments: s.Run(getattr(call, method)(*arguments))


call, run = _Calls(), _Statements()


def constant(value: object) -> Expr:
    """Return a constant value. A dialect's own text reaches the IR only as hex digits."""
    match value:
        case None:
            return call.absent()
        case bool():
            return call.flag(value)
        case int() if value in _INT_32:
            return call.integer(value)
        case int():
            return call.parse_integer(call.text(str(value)), 10)
        case float() if value == value and abs(value) < 1e300 and repr(value) != "-0.0":
            return call.real(value)
        case float():
            spelling = repr(value).replace("inf", "Infinity").replace("nan", "NaN")
            return call.as_number(call.text(spelling))
        case bytes():
            return call.from_hex(value.hex())
    assert isinstance(value, str)
    is_plain = value.isascii() and value.replace("_", "").isalnum()
    return call.text(value) if is_plain else call.decode(value.encode(errors="replace"), "UTF-8")


def variable(name: str) -> Variable:
    return Variable(name, VALUE)


def negated(condition: Expr) -> Expr:
    return condition.operand if isinstance(condition, Unary) else Unary("not", condition)


def both(first: Expr, second: Expr) -> Expr:
    return Binary("and", first, second)


def either(first: Expr, second: Expr) -> Expr:
    return Binary("or", first, second)


def is_less(left: object, right: object) -> Expr:
    return Binary("<", call.compare(left, right), Literal(0))


def is_at_most(left: object, right: object) -> Expr:
    return Binary("<=", call.compare(left, right), Literal(0))


def is_within(value: Expr, low: float, high: float) -> Expr:
    return both(is_at_most(low, value), is_at_most(value, high))


def has_key(owner: Expr, key: str) -> Expr:
    return call.has(call.peek(owner, key))


def require(condition: Expr, reason: str = "", value: object = None) -> s.Statement:
    return s.If(negated(condition), [run.fail(reason, value)])


def in_level(body: Block, result: Expr | None = None) -> Block:
    """Run a function's body one level deeper in the path, unless there has been an error."""
    early = s.If(negated(call.enter()), [s.Return(result and call.absent())])
    return [early, *body, run.leave(), *([s.Return(result)] if result else [])]


class Module:
    """The functions of one dialect. Each is built once, after it has first been called."""

    def __init__(self, prefix: str) -> None:
        self._prefix = prefix
        self._names: dict[Hashable, str] = {}
        self._taken: set[str] = set()
        self._numbers: dict[Hashable, int] = {}
        self._pending: deque[Callable[[], s.Function]] = deque()
        self._functions: list[s.Function] = []

    def function(
        self,
        words: str,
        subject: Hashable,
        parameters: Sequence[Variable],
        result: Type | None,
        body: Callable[[], Block],
    ) -> Callable[..., Call]:
        """Declare the function named `words` for a subject, and return a builder of its calls."""
        if (words, subject) not in self._names:
            name = self._names[words, subject] = f"{self._prefix}_{plain_name(words, self._taken)}"
            every = (CONTEXT, *parameters)
            self._pending.append(lambda: s.Function(name, every, body(), result))
        name = self._names[words, subject]
        return lambda *arguments: Call(name, (CONTEXT, *arguments), result or INT)

    def build(self) -> list[s.Function]:
        """Return all functions that have been declared so far. They may call each other."""
        while self._pending:
            self._functions.append(self._pending.popleft()())
        return list(self._functions)

    def number_of(self, subject: Hashable) -> int:
        """Return a number that identifies the subject within the dialect."""
        return self._numbers.setdefault(subject, len(self._numbers))
