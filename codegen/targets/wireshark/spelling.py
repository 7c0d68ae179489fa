"""How Lua spells expressions and blocks, in what its versions 5.1 to 5.4 share."""

from typing import ClassVar

from ...ir.expressions import Binary, Expr, Ternary, Variable, kind_of
from ...printers.expressions import ATOM, SIGN, Code
from ...printers.text import indented
from ..braces import Braces

_BIT_FUNCTIONS = {"&": "band", "|": "bor", "<<": "lshift", ">>": "rshift"}


class Lua(Braces):
    indent, end = "  ", ""
    spellings: ClassVar[dict[str, str]] = {"!=": "~="}

    def name(self, words: str) -> str:
        return words

    def method(self, receiver: str, function: str, arguments: list[str]) -> str:
        return f"{receiver}:{function}({', '.join(arguments)})"

    def declaration(self, variable: Variable) -> str:
        return f"local {variable.name} = {'false' if variable.kind == 'bool' else 0}"

    def block(self, opening: str, lines: list[str]) -> list[str]:
        return [opening, *indented(lines, self.indent), "end"]

    def when(self, condition: str, lines: list[str]) -> list[str]:
        return self.block(f"if {condition} then", lines)

    def literal(self, value: object) -> str:
        if not isinstance(value, str):
            return super().literal(value)
        is_plain = (32 <= byte < 127 and byte not in b'"\\' for byte in value.encode())
        pairs = zip(value.encode(), is_plain, strict=True)
        return '"' + "".join(chr(byte) if plain else f"\\{byte:03}" for byte, plain in pairs) + '"'

    def to_float(self, inner: Expr) -> Code:
        return self.code(inner)

    def negation(self, inner: Expr) -> Code:
        text, level = super().negation(inner)
        return (f"not {text[1:]}", SIGN) if text.startswith("!") else (text, level)

    def ternary(self, expr: Ternary) -> Code:
        return f"pick({self(expr.condition)}, {self(expr.then)}, {self(expr.otherwise)})", ATOM

    def binary(self, expr: Binary) -> Code:
        if function := _BIT_FUNCTIONS.get(expr.op):
            return f"bit.{function}({self(expr.left)}, {self(expr.right)})", ATOM
        text, level = super().binary(expr)
        is_whole_division = expr.op == "/" and kind_of(expr) == "int"
        return (f"math.floor({text})", ATOM) if is_whole_division else (text, level)
