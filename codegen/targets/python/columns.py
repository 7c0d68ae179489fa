"""NumPy readers: each field of many payloads at once."""

from collections.abc import Sequence
from typing import ClassVar

from ...analysis.coding import characters_of, sources_in
from ...analysis.layout import Layout, Output
from ...analysis.plan import Emit, Let, Step, When, plan
from ...analysis.protocol import Protocol
from ...analysis.records import flat_keys
from ...schema.expression import (
    SIZE,
    Binary,
    Call,
    Expr,
    Index,
    Slot,
    Ternary,
    Variable,
    kind_of,
)
from ..emit import indented
from ..translate import ATOM, SIGN, Code, Translator

_WIDEST_SMALL_NUMBER = 8
_DTYPES = {"int": "int32", "float": "float64", "bool": "bool"}


class _Arrays(Translator):
    levels: ClassVar[dict[str, int]] = Translator.levels | {"or": 5, "and": 6}
    spellings: ClassVar[dict[str, str]] = {"and": "&", "or": "|"}

    def __init__(self) -> None:
        super().__init__("byte")

    def code(self, expr: Expr) -> Code:
        match expr:
            case Index(table, index):
                # Rows where the key is absent may hold any index.
                return f"{self(table)}.take({self(index)}, mode='clip')", ATOM
            case Call(function, arguments):
                return f"{function}({', '.join(map(self, arguments))})", ATOM
        return super().code(expr)

    def negation(self, inner: Expr) -> Code:
        return f"~{self(inner, ATOM)}", SIGN

    def ternary(self, expr: Ternary) -> Code:
        return f"choose({self(expr.condition)}, {self(expr.then)}, {self(expr.otherwise)})", ATOM

    def membership(self, subject: Expr, numbers: list[Expr]) -> None:
        return None

    def to_float(self, inner: Expr) -> Code:
        return f"{self(inner, ATOM)}.astype(np.float64)", ATOM

    def steps(self, steps: Sequence[Step], depth: int) -> list[str]:
        """A condition narrows the rows. What no row has is not worked out."""
        rows, lines = f"rows_{depth}" if depth else "rows", []
        for step in steps:
            match step:
                case Let(name, value):
                    lines.append(f"{name} = {self(value)}")
                case When(condition, inner):
                    narrowed = self(Binary("and", Variable(rows, "bool"), condition))
                    lines.append(f"if (rows_{depth + 1} := {narrowed}).any():")
                    lines += indented(self.steps(inner, depth + 1))
                case Emit(output, value):
                    lines.append(f"cells.put({output.key!r}, {rows}, {self._cells(output, value)})")
        return lines

    def _cells(self, output: Output, value: Expr) -> str:
        if output.hex_digits:
            return f"in_hex({self(value)}, {output.hex_digits})"
        if kind_of(value) == "str":
            pairs = characters_of(output, value)
            codes = (f"{self(lookup)} * {self(shown, ATOM)}" for shown, lookup in pairs)
            return f"np.stack([{', '.join(codes)}], axis=1)"
        return self(value)


def generate(protocol: Protocol) -> str:
    arrays = _Arrays()
    layouts = {"head": protocol.envelope} | {p.name: p.layout for p in protocol.base_payloads}
    functions = [
        line for name, layout in layouts.items() for line in _function(name, layout, arrays)
    ]
    types = _types(protocol)
    left_out = {o.key for p in protocol.payloads for o in p.layout.outputs}
    left_out -= {o.key for p in protocol.payloads if p.view.has_columns for o in p.layout.outputs}
    readers = (f"{p.name!r}: read_{(p.base or p).name}" for p in protocol.payloads)
    return "\n".join(
        [
            '"""Reads many payloads at once. `byte[n]` is byte n of each."""',
            "import numpy as np",
            "from uatformat._runtime.column_buffers import (",
            "    Array, ColumnBuffers, ColumnReader, Types, choose, in_hex, speed_of, track_of,",
            ")",
            "",
            f"TYPES: Types = {{{', '.join(f'{key!r}: {kind}' for key, kind in types.items())}}}",
            f"READ_COLUMNS_KEYS = [key for key in TYPES if key not in {sorted(left_out)}]",
            f"LONGEST_LAYOUT = {protocol.longest_layout}",
            *(f"{name} = np.array({_listed(table)})" for name, table in arrays.tables.items()),
            *functions,
            f"READERS: dict[str, ColumnReader] = {{{', '.join(readers)}}}",
        ]
    )


def _function(name: str, layout: Layout, arrays: _Arrays) -> list[str]:
    return [
        f"def read_{name}(byte: Array, {SIZE.name}: Array, rows: Array,",
        "        cells: ColumnBuffers) -> None:",
        *indented(arrays.steps(plan(layout.outputs), 0)),
    ]


def _types(protocol: Protocol) -> dict[str, str]:
    """The source of each column's type, in the order of the columns."""
    types = {key.name: repr(_DTYPES[key.kind]) for key in protocol.told_keys}
    types["payload"] = repr("object")
    for layout in (protocol.envelope, *(payload.layout for payload in protocol.base_payloads)):
        for output in layout.outputs:
            # Where payloads share a key, the wider type serves both.
            candidates = (_type(output), types.get(output.key, ""))
            types[output.key] = max(candidates, key=lambda source: (len(source), source))
    return {key: types[key] for key in (*protocol.head_keys, "payload", *flat_keys(protocol))}


def _type(output: Output) -> str:
    kind = kind_of(output.value)
    if output.enum and output.field:
        # A number without a name is given as its digits, so that the column has one type.
        labels, count = output.enum.labels, sources_in(output.value)[0].count
        if len(labels) == count:
            return repr([labels[n] for n in range(count)])
        unnamed = repr(output.field.unnamed) if output.field.unnamed else "str(n)"
        return f"[{labels}.get(n, {unnamed}) for n in range({count})]"
    if output.hex_digits or kind == "str":
        return f"'U{output.hex_digits or len(characters_of(output))}'"
    is_code = isinstance(output.value, Slot) and output.value.width <= _WIDEST_SMALL_NUMBER
    return repr("int16" if kind == "int" and is_code else _DTYPES[kind])


def _listed(table: list[object]) -> str:
    if all(isinstance(item, str) for item in table):
        return f"list({''.join(map(str, table)).encode()!r}), np.uint8"
    return repr(table)
