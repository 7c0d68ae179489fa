"""How JavaScript spells declarations and expressions."""

from ...ir.expressions import Binary, Expr, Variable, kind_of
from ...printers.expressions import ATOM, Code
from ..braces import Braces


class JavaScript(Braces):
    indent = "  "
    spellings = Braces.spellings | {"==": "===", "!=": "!=="}

    def declaration(self, variable: Variable) -> str:
        return f"let {self(variable)};"

    def to_float(self, inner: Expr) -> Code:
        return self.code(inner)

    def binary(self, expr: Binary) -> Code:
        text, level = super().binary(expr)
        is_whole_division = expr.op == "/" and kind_of(expr) == "int"
        return (f"Math.floor({text})", ATOM) if is_whole_division else (text, level)
