"""Prints straight-line readers as NumPy code that reads many payloads at once.

`byte[n]` is an array of byte n of every payload. A condition narrows the mask `rows`, and a block
that no row reaches is skipped.
"""

from typing import ClassVar

from ..ir import statements as s
from ..ir.expressions import (
    Binary,
    Characters,
    Constant,
    Expr,
    Index,
    Length,
    Ternary,
    Unary,
    Variable,
)
from ..ir.types import BOOL, Hex
from .base import Lines, Printer
from .expressions import ATOM, SIGN, Code, Translator
from .python import PythonPrinter


class NumpyPrinter(PythonPrinter):
    levels: ClassVar[dict[str, int]] = Translator.levels | {"or": 5, "and": 6}
    spellings: ClassVar[dict[str, str]] = {"and": "&", "or": "|"}
    binary = Translator.binary
    _depth = 0

    def define(self, function: s.Function) -> Lines:
        self._declared = set()
        # The caller passes only rows of a valid length, so a length check is not needed.
        body = [each for each in function.body if getattr(each, "then", []) != [s.Return()]]
        parameters = "byte: Array, lengths: Array, rows_0: Array, buffers: ColumnBuffers"
        return self.block(f"def {function.name}({parameters}) -> None", self.body(body))

    def define_constant(self, constant: Constant) -> str:
        if isinstance(constant.value, str):
            return f"{self(constant)} = np.frombuffer({constant.value.encode()!r}, np.uint8)"
        return f"{self(constant)} = np.array({constant.value})"

    def statement(self, statement: s.Statement) -> Lines:
        if not isinstance(statement, s.If):
            return super().statement(statement)
        lines = self._masked(statement.condition, statement.then)
        if statement.otherwise:
            opposite = Unary("not", statement.condition)
            lines += self._masked(opposite, statement.otherwise)
        return lines

    def _masked(self, condition: Expr, block: s.Block) -> Lines:
        narrowed = self(Binary("and", Variable(f"rows_{self._depth}", BOOL), condition))
        self._depth += 1
        lines = self.block(f"if (rows_{self._depth} := {narrowed}).any()", self.body(block))
        self._depth -= 1
        return lines

    def emit(self, statement: s.Emit) -> Lines:
        member, values = statement.member, self(statement.value)
        if isinstance(member.type, Hex):
            values = f"in_hex({values}, {member.type.digits})"
        return [f"buffers.put({member.name!r}, rows_{self._depth}, {values})"]

    def byte(self, data: str, index: int) -> Code:
        return f"byte[{index}]", ATOM

    def code(self, expr: Expr) -> Code:
        match expr:
            case Length():
                return "lengths", ATOM
            case Index(table, index):
                # A row in which the key is absent may hold any index.
                return f"{self(table)}.take({self(index)}, mode='clip')", ATOM
            case Characters(alphabet, codes, length):
                shown = (f"({self(length, SIGN)} > {n})" for n in range(len(codes)))
                parts = (
                    f"{self(Index(alphabet, a))} * {b}" for a, b in zip(codes, shown, strict=True)
                )
                return f"np.stack([{', '.join(parts)}], axis=1)", ATOM
        return Printer.code(self, expr)

    def negation(self, inner: Expr) -> Code:
        return f"~{self(inner, ATOM)}", SIGN

    def ternary(self, expr: Ternary) -> Code:
        return f"choose({self(expr.condition)}, {self(expr.then)}, {self(expr.otherwise)})", ATOM

    def membership(self, subject: Expr, numbers: list[Expr]) -> None:
        return None

    def to_float(self, inner: Expr) -> Code:
        return f"{self(inner, ATOM)}.astype(np.float64)", ATOM
