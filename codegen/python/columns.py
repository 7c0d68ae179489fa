"""NumPy readers: each field of many payloads at once."""

from typing import ClassVar

from codegen.model.coding import characters_of
from codegen.model.expression import (
    SIZE,
    Binary,
    Call,
    Expr,
    Index,
    Named,
    Slot,
    Ternary,
    Variable,
    kind_of,
)
from codegen.model.layout import Layout, Output, extraction
from codegen.model.protocol import Protocol
from codegen.model.records import Records
from codegen.python.source import indented
from codegen.translate import ATOM, SIGN, Code, Translator


class _Arrays(Translator):
    """Gives each slot and instance a variable at its first use: nothing here is conditional."""

    levels: ClassVar[dict[str, int]] = Translator.levels | {"or": 5, "and": 6}
    spellings: ClassVar[dict[str, str]] = {"and": "&", "or": "|"}

    def __init__(self) -> None:
        super().__init__("byte")
        self.lines: list[str] = []
        self._names: dict[Expr, str] = {}
        self._rows: dict[tuple[Expr, ...], str] = {}

    def code(self, expr: Expr) -> Code:
        match expr:
            case Slot(name):
                return self._named(expr, name, extraction(expr)), ATOM
            case Named(name, value) if kind_of(value) != "list":
                return self._named(expr, name, value), ATOM
            case Index(table, index):
                # Rows where the key is absent may hold any index.
                return f"{self(table)}.take({self(index)}, mode='clip')", ATOM
            case Call(function, arguments):
                return f"_cells.{function}({', '.join(map(self, arguments))})", ATOM
        return super().code(expr)

    def _named(self, expr: Expr, name: str, value: Expr) -> str:
        if expr not in self._names:
            text = self(value)
            while name in self._names.values():
                name += "_"
            self._names[expr] = name
            self.lines.append(f"{name} = {text}")
        return self._names[expr]

    def negation(self, inner: Expr) -> Code:
        return f"~{self(inner, ATOM)}", SIGN

    def ternary(self, expr: Ternary) -> Code:
        return f"np.where({self(expr.condition)}, {self(expr.then)}, {self(expr.otherwise)})", ATOM

    def membership(self, subject: Expr, numbers: list[Expr]) -> None:
        return None

    def to_float(self, inner: Expr) -> Code:
        return f"{self(inner, ATOM)}.astype(np.float64)", ATOM

    def present(self, guards: tuple[Expr, ...]) -> str:
        """Shares the work for guards that start alike."""
        if not guards:
            return "None"
        if guards not in self._rows:
            *earlier, last = guards
            if earlier:
                last = Binary("and", Variable(self.present(tuple(earlier)), "bool"), last)
            name = self(last)
            if not name.isidentifier():
                name, test = f"rows_{len(self._rows)}", name
                self.lines.append(f"{name} = {test}")
            self._rows[guards] = name
        return self._rows[guards]

    def output(self, output: Output) -> None:
        present = self.present(output.guards)
        if output.enum and output.field:
            unnamed = f", {output.field.unnamed!r}" * bool(output.field.unnamed)
            method, value = "put_names", f"{self(output.value)}, {output.enum.labels}{unnamed}"
        elif output.hex_digits:
            method, value = "put_hex", f"{self(output.value)}, {output.hex_digits}"
        elif kind_of(output.value) == "str":
            characters = characters_of(output)
            pairs = ", ".join(f"({self(shown)}, {self(lookup)})" for shown, lookup in characters)
            method, value = "put_text", f"[{pairs}]"
        else:
            method, value = "put", self(output.value)
        self.lines.append(f"cells.{method}({output.key!r}, {present}, {value})")


def generate(protocol: Protocol) -> str:
    layouts = {
        "head": protocol.envelope,
        "adsb": protocol.adsb,
        "uplink_header": protocol.uplink_header,
    }
    tables: dict[str, list[object]] = {}
    kinds: dict[str, str] = {}
    functions = []
    for name, layout in layouts.items():
        functions += _function(name, layout, tables)
        kinds |= {key.name: key.kind for key in Records().of_layout(layout).values()}
    return "\n".join(
        [
            '"""Reads many payloads at once: `byte[n]` is byte n of each, `size` its length."""',
            "import numpy as np",
            "from uatformat._columns import cells as _cells",
            "from uatformat._columns.cells import Array, Cells",
            "",
            f"KINDS = {kinds}",
            *(f"{name} = np.array({_listed(table)})" for name, table in tables.items()),
            *functions,
        ]
    )


def _function(name: str, layout: Layout, tables: dict[str, list[object]]) -> list[str]:
    arrays = _Arrays()
    for output in layout.outputs:
        arrays.output(output)
    tables |= arrays.tables
    size = f"{SIZE.name}: Array, " * (len(layout.sizes) > 1)
    return [f"def read_{name}(byte: Array, {size}cells: Cells) -> None:", *indented(arrays.lines)]


def _listed(table: list[object]) -> str:
    if all(isinstance(item, str) for item in table):
        return f"list({''.join(map(str, table)).encode()!r}), np.uint8"
    return repr(table)
