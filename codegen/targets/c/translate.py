"""Writes expressions and planned steps as C."""

from collections.abc import Sequence
from typing import ClassVar

from codegen.analysis.coding import characters_of
from codegen.analysis.layout import Output
from codegen.analysis.plan import Emit, Let, Step, When
from codegen.analysis.records import Key
from codegen.schema.expression import Binary, Byte, Call, Expr, Ternary, kind_of
from codegen.targets.emit import indented
from codegen.targets.translate import ATOM, LOOSEST, SIGN, Code, Translator

C_TYPES = {"int": "int32_t", "float": "double", "bool": "bool"}


class CTranslator(Translator):
    spellings: ClassVar[dict[str, str]] = {"and": "&&", "or": "||"}

    def __init__(self) -> None:
        super().__init__()
        self.locals: dict[str, str] = {}

    def code(self, expr: Expr) -> Code:
        match expr:
            case Byte(index):
                # An `int` may have 16 bits.
                return f"(int32_t){self.data}[{index}]", SIGN
            case Call(function, arguments):
                return f"uat_{function}({', '.join(map(self, arguments))})", ATOM
        text, level = super().code(expr)
        return (f"UAT_{text}" if text in self.tables else text), level

    def literal(self, value: object) -> str:
        return str(value).lower() if isinstance(value, bool) else super().literal(value)

    def to_float(self, inner: Expr) -> Code:
        return f"(double){self(inner, SIGN)}", SIGN

    def negation(self, inner: Expr) -> Code:
        return f"!{self(inner, ATOM)}", SIGN

    def ternary(self, expr: Ternary) -> Code:
        condition, then, otherwise = (
            self(e, SIGN) for e in (expr.condition, expr.then, expr.otherwise)
        )
        return f"{condition} ? {then} : {otherwise}", LOOSEST

    def binary(self, expr: Binary) -> Code:
        """Brackets every mixture of operators, as C's order differs and compilers warn."""
        continues = isinstance(expr.left, Binary) and expr.left.op == expr.op
        left = self(expr.left, LOOSEST if continues else SIGN)
        return f"{left} {self.spellings.get(expr.op, expr.op)} {self(expr.right, SIGN)}", LOOSEST

    def steps(self, steps: Sequence[Step], keys: dict[str, Key]) -> list[str]:
        lines = []
        for step in steps:
            match step:
                case Let(name, value):
                    self.locals[name] = C_TYPES[kind_of(value)]
                    lines.append(f"{name} = {self(value)};")
                case When(condition, inner):
                    lines += [f"if ({self(condition)}) {{", *indented(self.steps(inner, keys)), "}"]
                case Emit(output, value):
                    lines += self._emit(output, value, keys[output.key])
        return lines

    def _emit(self, output: Output, value: Expr, key: Key) -> list[str]:
        member, presence = f"out->{key.name}", f"out->has_{key.name}"
        if isinstance(value, Call):
            arguments = ", ".join(map(self, value.arguments))
            return [f"{presence} = uat_{value.function}({arguments}, &{member});"]
        lines = [f"{presence} = true;"] if key.is_optional else []
        if kind_of(value) != "str":
            return [*lines, f"{member} = {self(value)};"]
        for index, (shown, lookup) in enumerate(characters_of(output, value)):
            lines.append(f"if ({self(shown)}) {member}[{index}] = {self(lookup)};")
        return lines
