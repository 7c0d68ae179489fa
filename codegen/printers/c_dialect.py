"""Prints a dialect's IR as C that calls the runtime in `targets/c/dialect`.

C does not fix the order in which it evaluates arguments and operands. Where that order matters, the
earlier ones are first assigned to temporary variables, with the comma operator. This keeps an
expression in its place, so that a loop's condition and `&&` still evaluate it when they should.
"""

import re
from collections.abc import Callable, Iterable, Sequence

from ..ir import statements as s
from ..ir.expressions import (
    Binary,
    Call,
    Constant,
    Expr,
    Invoke,
    Literal,
    Variable,
    kind_of,
    walk,
)
from ..ir.passes import assignment_counts
from ..ir.types import BOOL, INT, Handle, Type
from .base import Lines
from .c import CPrinter, wrapped
from .expressions import ATOM, Code
from .reserved import member as safe_name

_VALUE = Handle("Value")
_CONSTANT_METHODS = {"absent", "flag", "integer", "real", "text", "from_hex"} | {
    *("has", "is_true", "is_text", "is_map", "is_list", "equal", "is_close"),
}
"""The result of these methods depends only on their arguments."""
_READING_METHODS = _CONSTANT_METHODS | {"peek", "peek_item", "ok"}
"""These methods change nothing."""
_CONTEXT_FREE_METHODS = _CONSTANT_METHODS | {"peek", "peek_item", "put_item"}


def string_literal(text: str | bytes) -> str:
    """Return a literal of plain ASCII. It escapes `?` too, which could start a trigraph."""
    data = text.encode() if isinstance(text, str) else text
    characters = (chr(b) if 32 <= b < 127 and b not in b'"\\?' else f"\\{b:03o}" for b in data)
    return f'"{"".join(characters)}"'


class CDialectPrinter(CPrinter):
    def __init__(self) -> None:
        super().__init__("uat", {})
        self._temporaries: dict[Variable, None] = {}
        self._used_temporaries = 0
        """Their number in the current statement. The next statement uses them again."""

    def module(self, functions: Sequence[s.Function], defined: Iterable[Constant] = ()) -> Lines:
        prototypes = wrapped([f"{self.signature(each)};" for each in functions])
        return ["", *prototypes, *super().module(functions, defined)]

    def signature(self, function: s.Function) -> str:
        parameters = (self._declaration(each.kind, self(each)) for each in function.parameters)
        head = self.call(function.name, *parameters)
        result = self._declaration(function.result, head) if function.result else f"void {head}"
        return f"UAT_RT_CALLED_ {result}"

    def define(self, function: s.Function) -> Lines:
        """Declare all variables at the top, because one may be unused in the block that sets it."""
        self.function, self._temporaries = function, {}
        variables = [v for v in assignment_counts(function.body) if v not in function.parameters]
        self._declared = {*function.parameters, *variables}
        body = self.body(function.body)
        words = set(re.findall(r"\w+", re.sub(r'"[^"]*"', "", "\n".join(body))))
        head = [line for each in variables for line in self.declare(each, None)]
        head += [f"{self._declaration(each.kind, self(each))};" for each in self._temporaries]
        head += [f"(void){self(p)};" for p in function.parameters if self(p) not in words]
        return wrapped(self.block(self.signature(function), head + body))

    def declare(self, variable: Variable, value: str | None) -> Lines:
        zeros: dict[Type, str] = {_VALUE: "{0, {{0, 0}}}", BOOL: "false"}
        initial = value or zeros.get(variable.kind, "0")
        return [f"{self._declaration(variable.kind, self(variable))} = {initial};"]

    def _declaration(self, type_: Type, name: str) -> str:
        if isinstance(type_, Handle):
            return f"uat_rt_{type_.name.lower()}_ {'*' * (type_ != _VALUE)}{name}"
        return f"{self.type_name(type_)} {name}".replace("* ", "*", 1)

    def variable(self, variable: Variable) -> str:
        return safe_name(variable.name)

    def literal(self, value: object) -> str:
        return string_literal(value) if isinstance(value, str) else super().literal(value)

    def statement(self, statement: s.Statement) -> Lines:
        self._used_temporaries = 0
        return super().statement(statement)

    def code(self, expr: Expr) -> Code:
        match expr:
            case Invoke(_, "from_hex", (Literal(str(digits)),)):
                data = bytes.fromhex(digits)
                return self.call("rt_bytes", string_literal(data), str(len(data))), ATOM
            case Invoke(context, method, arguments):
                first = () if method in _CONTEXT_FREE_METHODS else (context,)
                return self._call_in_order(f"rt_{method}", (*first, *arguments))
            case Call(function, arguments):
                return self._call_in_order(function, arguments)
            case Binary(op, left, right) if op not in ("and", "or"):
                return self._in_order((left, right), lambda both: self.binary(Binary(op, *both)))
        return super().code(expr)

    def _call_in_order(self, function: str, arguments: Sequence[Expr]) -> Code:
        return self._in_order(arguments, lambda each: (self.call(function, *map(self, each)), ATOM))

    def _in_order(self, operands: Sequence[Expr], print_: Callable[[list[Expr]], Code]) -> Code:
        """Print an operation whose operands must be evaluated from left to right."""
        ordered = list(operands)
        places = [n for n, each in enumerate(ordered) if _calls_other_than(_CONSTANT_METHODS, each)]
        if len(places) < 2 or not any(_calls_other_than(_READING_METHODS, e) for e in ordered):
            return print_(ordered)
        steps = []
        for place in places[:-1]:
            value = self(ordered[place])
            ordered[place] = self._temporary(ordered[place])
            steps.append(f"{self(ordered[place])} = {value}")
        return f"({', '.join(steps)}, {print_(ordered)[0]})", ATOM

    def _temporary(self, value: Expr) -> Variable:
        self._used_temporaries += 1
        kind = kind_of(value) if kind_of(value) in (BOOL, INT) else _VALUE
        name = f"earlier_{'value' if kind == _VALUE else kind}{self._used_temporaries}"
        self._temporaries[temporary := Variable(name, kind)] = None
        return temporary


def _calls_other_than(methods: set[str], expr: Expr) -> bool:
    return any(
        isinstance(node, Call) or (isinstance(node, Invoke) and node.method not in methods)
        for node in walk(expr)
    )
