"""Straight-line readers for the payloads of fixed size: the fast path."""

from collections.abc import Sequence

from codegen.model.expression import (
    SIZE,
    Binary,
    Call,
    Expr,
    Literal,
    Slot,
    Ternary,
    Variable,
    map_children,
)
from codegen.model.layout import Layout, Output
from codegen.model.plan import Emit, Let, Step, When, lowered, plan
from codegen.model.protocol import Protocol
from codegen.model.records import Records
from codegen.python.source import constant, docstring, indented
from codegen.translate import Code, Translator

_DECIDE_TOA = ("nic", "nac_p")


class _Reader(Translator):
    def __init__(self) -> None:
        super().__init__()
        self.names: dict[str, object] = {}
        self.functions: set[str] = set()

    def variable(self, variable: Variable) -> str:
        return "len(payload)" if variable == SIZE else variable.name

    def ternary(self, expr: Ternary) -> Code:
        return super().ternary(Ternary(_truth(expr.condition), expr.then, expr.otherwise))

    def function(self, name: str, outputs: Sequence[Output]) -> list[str]:
        return [
            f"def read_{name}(payload: bytes, record: dict[str, Any]) -> None:",
            *indented(self.steps(plan(outputs))),
        ]

    def instance(self, name: str, layout: Layout) -> list[str]:
        return [
            f"def {name}(payload: bytes) -> int:",
            *indented(docstring(layout.root[name].doc)),
            f"    return {self(lowered(layout.scope[name]))}",
        ]

    def steps(self, steps: Sequence[Step]) -> list[str]:
        lines = []
        for step in steps:
            match step:
                case Let(name, value):
                    lines.append(f"{name} = {self(value)}")
                case When(condition, inner):
                    lines += [f"if {self(_truth(condition))}:", *indented(self.steps(inner))]
                case Emit(output, Call(function) as call):
                    self.functions.add(function)
                    lines.append(f"if ({output.key} := {self(call)}) is not None:")
                    lines.append(f"    record[{output.key!r}] = {output.key}")
                case Emit(output):
                    lines.append(f"record[{output.key!r}] = {self._shown(step)}")
        return lines

    def _shown(self, step: Emit) -> str:
        output, value = step.output, self(step.value)
        if output.enum:
            table = f"{output.enum.name.upper()}_NAMES"
            count = 1 << output.value.width if isinstance(output.value, Slot) else None
            if count == len(output.enum.labels):
                self.names[table] = tuple(output.enum.labels[n] for n in range(count))
                return f"{table}[{value}]"
            self.names[table] = output.enum.labels
            return f"{table}.get(number := {value}, number)"
        if not output.hex_digits:
            return value
        slot = output.value
        if isinstance(slot, Slot) and slot.offset % 8 == slot.width % 8 == 0:
            return f"payload[{slot.offset // 8}:{(slot.offset + slot.width) // 8}].hex()"
        return f"format({value}, '0{output.hex_digits}x')"


def _truth(condition: Expr) -> Expr:
    """Where only truth matters, a number needs no `!= 0`."""
    match condition:
        case Binary("!=", number, Literal(0)):
            return number
        case Binary("and" | "or", _, _):
            return map_children(condition, _truth)
    return condition


def generate(protocol: Protocol) -> str:
    reader = _Reader()
    functions = [
        *reader.function("adsb", protocol.adsb.outputs),
        *reader.function("quality", [o for o in protocol.adsb.outputs if o.key in _DECIDE_TOA]),
        *reader.function("uplink_header", protocol.uplink_header.outputs),
        *reader.instance("len_expected", protocol.adsb),
        *reader.instance("slot_start", protocol.uplink_header),
    ]
    keys = Records().of_layout(protocol.adsb) | Records().of_layout(protocol.uplink_header)
    return "\n".join(
        [
            '"""Adds the fields of a payload to a record."""',
            f"from uatformat._velocity import {', '.join(sorted(reader.functions))}",
            "from typing import Any",
            "",
            f"PAYLOAD_KEYS = {tuple(keys)}",
            *(f"{name} = {table!r}" for name, table in reader.names.items()),
            *(f"{name} = {constant(table)}" for name, table in reader.tables.items()),
            *functions,
        ]
    )
