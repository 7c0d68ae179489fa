"""How Go spells declarations and expressions."""

from typing import ClassVar

from ...ir.expressions import Expr, Ternary, Variable
from ...ir.names import camel_case
from ...printers.expressions import ATOM, Code
from ..braces import Braces


class Go(Braces):
    indent, end, has_brackets = "\t", "", False
    types: ClassVar[dict[str, str]] = {
        "int": "int",
        "float": "float64",
        "bool": "bool",
        "str": "string",
    }

    def constant(self, words: str) -> str:
        return camel_case(words)

    def declaration(self, variable: Variable) -> str:
        return f"var {self(variable)} {self.types[str(variable.kind)]}"

    def to_float(self, inner: Expr) -> Code:
        return f"float64({self(inner)})", ATOM

    def ternary(self, expr: Ternary) -> Code:
        return f"pick({self(expr.condition)}, {self(expr.then)}, {self(expr.otherwise)})", ATOM
