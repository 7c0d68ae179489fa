"""How Rust spells names, declarations and expressions."""

from typing import ClassVar

from ...ir.expressions import Expr, Ternary, Variable
from ...printers.expressions import ATOM, LOOSEST, SIGN, Code
from ..braces import Braces


class Rust(Braces):
    has_brackets = False
    types: ClassVar[dict[str, str]] = {
        "int": "i32",
        "float": "f64",
        "bool": "bool",
        "str": "String",
    }

    def name(self, words: str) -> str:
        return words

    def declaration(self, variable: Variable) -> str:
        return f"let mut {variable.name} = {self.types[str(variable.kind)]}::default();"

    def to_float(self, inner: Expr) -> Code:
        return f"({self(inner, SIGN)} as f64)", ATOM

    def ternary(self, expr: Ternary) -> Code:
        otherwise = self(expr.otherwise)
        if not isinstance(expr.otherwise, Ternary):
            otherwise = f"{{ {otherwise} }}"
        return f"if {self(expr.condition)} {{ {self(expr.then)} }} else {otherwise}", LOOSEST
