"""Writes expressions and planned steps as C."""

from collections.abc import Sequence

from ...analysis.coding import characters_of
from ...analysis.layout import Output
from ...analysis.plan import Emit, Let, Step, When
from ...analysis.records import Key
from ...schema.expression import Byte, Call, Expr, kind_of
from ..emit import indented
from ..translate import ATOM, SIGN, Code
from .spelling import C


class CTranslator(C):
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

    def steps(self, steps: Sequence[Step], keys: dict[str, Key]) -> list[str]:
        lines = []
        for step in steps:
            match step:
                case Let(name, value):
                    self.locals[name] = self.types[kind_of(value)]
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
