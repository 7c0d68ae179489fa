"""Prints the functions of a dialect as Java 17.

A Java method holds at most 64 KB of code, and HotSpot compiles only much shorter ones. A long
function therefore becomes a nested class. Its variables are that class's fields, and its statements
are spread over methods that return true once the function has returned.
"""

import json
from collections.abc import Callable
from dataclasses import replace

from ..ir import statements as s
from ..ir.expressions import Call, Literal, Variable
from ..ir.passes import assignment_counts, transform
from ..ir.types import BOOL, Handle, Type
from .base import Lines
from .java import MAX_METHOD_NODES, STEP_NODES, JavaPrinter, node_count, steps_of

_HANDLES: dict[Type, str] = {Handle("Value"): "Object", Handle("Context"): "DialectContext"}
_MAX_LITERAL_LENGTH = 20_000
"""A string constant holds at most 65,535 bytes, and a character takes up to three."""


def _reachable(block: s.Block) -> list[s.Statement]:
    """Remove the statements that follow a return, which javac rejects."""
    kept: list[s.Statement] = []
    for statement in block:
        if _always_returns(kept):
            break
        kept.append(_with_blocks(statement, _reachable))
    return kept


def _always_returns(block: s.Block) -> bool:
    match block[-1:]:
        case [s.If(_, then, otherwise)]:
            return _always_returns(then) and _always_returns(otherwise)
        case [s.Return()]:
            return True
    return False


def _with_blocks(statement: s.Statement, change: Callable[[s.Block], s.Block]) -> s.Statement:
    match statement:
        case s.If(condition, then, otherwise):
            return s.If(condition, change(then), change(otherwise))
        case s.While(condition, body):
            return s.While(condition, change(body))
    return statement


class _Steps:
    """Divides a function into short functions, which leave its result in the variable `result`."""

    def __init__(self, function: s.Function) -> None:
        self.result = Variable("returned_", function.result or BOOL)
        self.functions: list[s.Function] = []
        self.first = self._outlined(self._shortened(transform(function.body, self._storing)))

    def _storing(self, statement: s.Statement) -> s.Block | None:
        if not isinstance(statement, s.Return):
            return None
        storing = [s.Let(self.result, statement.value)] if statement.value else []
        return [*storing, s.Return(Literal(True))]

    def _shortened(self, block: s.Block) -> s.Block:
        block = [_with_blocks(each, self._shortened) for each in block]
        while node_count(block) > STEP_NODES:
            runs = steps_of(block, isolates_returns=False)
            block = [s.If(self._outlined(run), [s.Return(Literal(True))]) for run in runs]
        return block

    def _outlined(self, block: s.Block) -> Call:
        name = f"step{len(self.functions) + 1}"
        body = _reachable([*block, s.Return(Literal(False))])
        self.functions.append(s.Function(name, (), body, BOOL))
        return Call(name, (), BOOL)


class DialectPrinter(JavaPrinter):
    """Prints the static members of one dialect's class."""

    def __init__(self) -> None:
        self._long_functions = 0

    def define(self, function: s.Function) -> Lines:
        function = replace(function, body=_reachable(function.body))
        if node_count(function.body) <= MAX_METHOD_NODES:
            return super().define(function)
        self.function, steps = function, _Steps(function)
        self._long_functions += 1
        name = f"LongFunction{self._long_functions}"
        fields = dict.fromkeys([*function.parameters, *assignment_counts(function.body)])
        fields |= {steps.result: None} if function.result else {}
        members = [f"private {self._local_type(each.kind)} {self(each)};" for each in fields]
        self._declared = set(fields)
        for step in steps.functions:
            members += ["", *self.block(f"private boolean {step.name}()", self.body(step.body))]
        body = [
            f"var call_ = new {name}();",
            *(f"call_.{self(each)} = {self(each)};" for each in function.parameters),
            f"call_.{self(steps.first)};",
            *[f"return call_.{self(steps.result)};"] * bool(function.result),
        ]
        return [
            *self.block(self.signature(function), body),
            *("", "/** One call of the function above, which is too long for one method. */"),
            *self.block(f"private static final class {name}", members),
        ]

    def _local_type(self, type_: Type) -> str:
        return _HANDLES.get(type_) or super()._local_type(type_)

    def literal(self, value: object) -> str:
        if not isinstance(value, str) or len(value) <= _MAX_LITERAL_LENGTH:
            return super().literal(value)
        starts = range(0, len(value), _MAX_LITERAL_LENGTH)
        parts = [value[at : at + _MAX_LITERAL_LENGTH] for at in starts]
        return f'String.join("", {json.dumps(parts)[1:-1]})'
