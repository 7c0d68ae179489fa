"""Runs a dialect's IR in Python without generating source code.

A dialect is a stranger's file, so the library never executes text that is derived from it. Each IR
node becomes a closure instead, which is several times as fast as walking the tree for each payload.
"""

import operator
from collections.abc import Callable, Iterable
from typing import Any

from . import statements as s
from .expressions import Binary, Call, Expr, Invoke, Literal, Unary, Variable

Frame = dict[str, Any]
"""A function's variables."""
Closure = Callable[[Frame], Any]
"""A statement's closure returns true if the function has returned."""

_RESULT = "return"
_OPERATORS = {
    "+": operator.add,
    "==": operator.eq,
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
}


class Interpreter:
    """`runtime` is the class of the objects whose methods the IR invokes."""

    def __init__(self, functions: Iterable[s.Function], runtime: type) -> None:
        self._functions, self._runtime = {each.name: each for each in functions}, runtime
        self._bodies: dict[str, Closure] = {}

    def call(self, name: str, *arguments: Any) -> Any:
        function = self._functions[name]
        if name not in self._bodies:
            self._bodies[name] = self._block(function.body)
        frame = {
            each.name: value for each, value in zip(function.parameters, arguments, strict=True)
        }
        self._bodies[name](frame)
        return frame.get(_RESULT)

    def _block(self, block: s.Block) -> Closure:
        steps = list(map(self._statement, block))

        def run(frame: Frame) -> bool:
            for step in steps:  # noqa: SIM110 - a generator would be slower
                if step(frame):
                    return True
            return False

        return steps[0] if len(steps) == 1 else run

    def _statement(self, statement: s.Statement) -> Closure:
        match statement:
            case s.Let(target, value):
                return _assignment(target.name, self._expression(value), returns=False)
            case s.Return(value):
                return _assignment(_RESULT, self._expression(value or Literal(None)), returns=True)
            case s.Run(call):
                return _assignment("", self._expression(call), returns=False)
            case s.If(condition, then, otherwise):
                test, yes, no = (
                    self._expression(condition),
                    self._block(then),
                    self._block(otherwise),
                )
                return lambda frame: yes(frame) if test(frame) else no(frame)
            case s.While(condition, body):
                return _loop(self._expression(condition), self._block(body))
        raise TypeError(f"cannot interpret {statement}")

    def _expression(self, expr: Expr) -> Closure:
        match expr:
            case Literal(value):
                return lambda frame: value
            case Variable(name):
                return operator.itemgetter(name)
            case Unary("not", operand):
                inner = self._expression(operand)
                return lambda frame: not inner(frame)
            case Binary(op, left, right):
                return _binary(op, self._expression(left), self._expression(right))
            case Call(function, arguments):
                values = list(map(self._expression, arguments))
                return lambda frame: self.call(function, *[each(frame) for each in values])
            case Invoke(receiver, method, arguments):
                operands = map(self._expression, (receiver, *arguments))
                return _application(getattr(self._runtime, method), *operands)
        raise TypeError(f"cannot interpret {expr}")


def _assignment(name: str, value: Closure, returns: bool) -> Closure:
    def run(frame: Frame) -> bool:
        frame[name] = value(frame)
        return returns

    return run


def _loop(test: Closure, body: Closure) -> Closure:
    def run(frame: Frame) -> bool:
        while test(frame):
            if body(frame):
                return True
        return False

    return run


def _binary(op: str, left: Closure, right: Closure) -> Closure:
    if op == "and":
        return lambda frame: left(frame) and right(frame)
    if op == "or":
        return lambda frame: left(frame) or right(frame)
    return _application(_OPERATORS[op], left, right)


def _application(function: Callable[..., Any], *operands: Closure) -> Closure:
    match operands:
        case (first, second):
            return lambda frame: function(first(frame), second(frame))
        case (first, second, third):
            return lambda frame: function(first(frame), second(frame), third(frame))
    return lambda frame: function(*[each(frame) for each in operands])
