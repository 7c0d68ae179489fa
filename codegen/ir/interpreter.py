"""Runs a dialect's IR in Python without generating source code.

A dialect is a stranger's file, so the library never executes text that is derived from it. Each IR
function becomes a flat list of instructions instead, which is several times as fast to run as a
tree. An instruction works on *registers*: a list of the function's variables, constants and
intermediate results.
"""

import operator
from collections.abc import Callable, Iterable, Sequence
from functools import partial
from typing import Any

from . import statements as s
from .expressions import Binary, Call, Expr, Invoke, Literal, Unary, Variable

Instruction = tuple[Callable[..., Any] | None, Callable[[list[Any]], Any], int]
"""A function, the getter of its arguments, and the register for its result.

Without a function, it is a jump: the getter of a condition, and where to go if that is false.
"""

_END = 1 << 30
_OPERATORS: dict[str, Callable[..., Any]] = {
    "+": operator.add,
    "==": operator.eq,
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
}


class Interpreter:
    """`runtime` is the class of the objects whose methods the IR invokes."""

    def __init__(self, functions: Iterable[s.Function], runtime: type) -> None:
        self._functions, self.runtime = {each.name: each for each in functions}, runtime
        self._assembled: dict[str, _Assembly] = {}

    def call(self, name: str, *arguments: Any) -> Any:
        if name not in self._assembled:
            self._assembled[name] = _Assembly(self, self._functions[name])
        assembly = self._assembled[name]
        code, registers = assembly.code, assembly.registers.copy()
        registers[: len(arguments)] = arguments
        index, end = 0, len(code)
        while index < end:
            function, operands, target = code[index]
            if function:
                registers[target] = function(*operands(registers))
                index += 1
            else:
                index = index + 1 if operands(registers) else target
        return registers[assembly.result]


class _Assembly:
    """The instructions of one function, and the initial values of its registers."""

    def __init__(self, interpreter: Interpreter, function: s.Function) -> None:
        self._interpreter = interpreter
        self.code: list[Instruction] = []
        self.registers: list[Any] = []
        self._variables = {each.name: self._register() for each in function.parameters}
        self.result, self._never = self._register(), self._register(False)
        self._block(function.body)

    def _register(self, value: object = None) -> int:
        self.registers.append(value)
        return len(self.registers) - 1

    def _variable(self, name: str) -> int:
        if name not in self._variables:
            self._variables[name] = self._register()
        return self._variables[name]

    def _apply(self, function: Callable[..., Any], operands: Sequence[int], target: int) -> int:
        # With one index, `itemgetter` would not return a sequence.
        indexes = operands if len(operands) > 1 else [slice(operands[0], operands[0] + 1)]
        self.code.append((function, operator.itemgetter(*indexes), target))
        return target

    def _jump(self, unless: int, target: int = _END) -> int:
        """Add a jump and return its index, so that `_land` can set its target later."""
        self.code.append((None, operator.itemgetter(unless), target))
        return len(self.code) - 1

    def _land(self, jump: int) -> None:
        self.code[jump] = None, self.code[jump][1], len(self.code)

    def _block(self, block: s.Block) -> None:
        for statement in block:
            match statement:
                case s.Let(target, value):
                    self._evaluate(value, self._variable(target.name))
                case s.Run(call):
                    self._value(call)
                case s.Return(value):
                    self._evaluate(value or Literal(None), self.result)
                    self._jump(self._never)
                case s.If(condition, then, otherwise):
                    skip = self._jump(self._value(condition))
                    self._block(then)
                    if otherwise:
                        skip, to_otherwise = self._jump(self._never), skip
                        self._land(to_otherwise)
                        self._block(otherwise)
                    self._land(skip)
                case s.While(condition, body):
                    start = len(self.code)
                    leave = self._jump(self._value(condition))
                    self._block(body)
                    self._jump(self._never, start)
                    self._land(leave)
                case _:
                    raise TypeError(f"cannot interpret {statement}")

    def _value(self, expr: Expr) -> int:
        """Add the instructions for an expression, and return the register of its value."""
        if isinstance(expr, Literal):
            return self._register(expr.value)
        if isinstance(expr, Variable):
            return self._variable(expr.name)
        return self._evaluate(expr, self._register())

    def _evaluate(self, expr: Expr, target: int) -> int:
        match expr:
            case Literal() | Variable():
                return self._apply(_identity, [self._value(expr)], target)
            case Binary("and" | "or" as op, left, right):
                # The target may be a variable that the right operand still needs.
                result = self._evaluate(left, self._register())
                goes_on = (
                    result
                    if op == "and"
                    else self._apply(operator.not_, [result], self._register())
                )
                skip = self._jump(goes_on)
                self._evaluate(right, result)
                self._land(skip)
                return self._apply(_identity, [result], target)
        function, operands = self._operation(expr)
        return self._apply(function, list(map(self._value, operands)), target)

    def _operation(self, expr: Expr) -> tuple[Callable[..., Any], Sequence[Expr]]:
        match expr:
            case Unary("not", operand):
                return operator.not_, [operand]
            case Binary(op, left, right):
                return _OPERATORS[op], [left, right]
            case Call(function, arguments):
                return partial(self._interpreter.call, function), arguments
            case Invoke(receiver, method, arguments):
                return getattr(self._interpreter.runtime, method), [receiver, *arguments]
        raise TypeError(f"cannot interpret {expr}")


def _identity(value: Any) -> Any:
    return value
