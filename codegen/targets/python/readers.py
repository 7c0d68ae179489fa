"""Straight-line readers for the payloads of fixed size: the fast path."""

import re
from collections.abc import Sequence

from ...analysis.coding import characters_of
from ...analysis.layout import Output
from ...analysis.payloads import Payload
from ...analysis.plan import Emit, Let, Step, When, lowered, plan
from ...analysis.protocol import Protocol
from ...schema.expression import (
    SIZE,
    Binary,
    Byte,
    Call,
    Cast,
    Expr,
    Literal,
    Slot,
    Ternary,
    Unary,
    Variable,
    kind_of,
    map_children,
    walk,
)
from ..emit import indented
from ..translate import ATOM, SIGN, Code, Translator
from .source import constant, docstring

INSTANCE_FUNCTIONS = ("len_expected", "slot_start")
"""The instances of a payload that the library asks for by name, where a payload has them."""


class FastTranslator(Translator):
    """Spells each expression in the way that CPython runs fastest."""

    def ternary(self, expr: Ternary) -> Code:
        return super().ternary(Ternary(_truth(expr.condition), expr.then, expr.otherwise))

    def binary(self, expr: Binary) -> Code:
        match expr:
            # Sums and products of integers have short cuts, and shifts have none.
            case Binary("<<", part, Literal(int(shift))):
                expr = Binary("*", part, Literal(1 << shift))
            case Binary("|", Binary("<<" | "|", _, _) as high, low) if _is_one_field(expr):
                expr = Binary("+", high, low)
            case Binary("/", Binary("*", Cast(raw), Literal(scale)), Literal(float(divisor))) if (
                int(divisor).bit_count() == 1
            ):
                # A power of two divides exactly, so the compiler may fold the two constants.
                return f"{self(raw, SIGN)} * ({scale} / {divisor})", self.levels["*"]
        return super().binary(expr)


class _Reader(FastTranslator):
    def __init__(self) -> None:
        super().__init__()
        self.names: dict[str, object] = {}
        self.functions: set[str] = set()

    def code(self, expr: Expr) -> Code:
        return (f"b{expr.index + 1}", ATOM) if isinstance(expr, Byte) else super().code(expr)

    def function(
        self, name: str, payload: Payload, outputs: Sequence[Output], is_always_present: bool
    ) -> list[str]:
        body = self.steps(plan(outputs))
        used = set(re.findall(r"\bb\d+\b", "\n".join(body)))

        def unpacking(size: int, source: str) -> str:
            names = (f"b{n}" if f"b{n}" in used else "_" for n in range(1, size + 1))
            return f"{', '.join(names)}{',' if size == 1 else ''} = {source}"

        opening = []
        if not is_always_present:
            opening = [
                f"if len(payload) not in {payload.length_span or payload.lengths}:",
                "    return",
            ]
        *shorter, longest = payload.layout.sizes
        if shorter:
            opening.append(f"{SIZE.name} = len(payload)")
            for index, size in enumerate(shorter):
                opening.append(f"{'elif' if index else 'if'} {SIZE.name} == {size}:")
                opening += indented([unpacking(size, "payload")])
            opening += ["else:", *indented([unpacking(longest, "payload")])]
        else:
            # The payload may be longer than its layout, as an uplink is than its header.
            opening.append(unpacking(longest, f"payload[:{longest}]"))
            if re.search(rf"\b{SIZE.name}\b(?!')", "\n".join(body)):
                opening.append(f"{SIZE.name} = {longest}")
        return [
            f"def read_{name}(payload: bytes, record: dict[str, Any]) -> None:",
            *indented(opening + body),
        ]

    def steps(self, steps: Sequence[Step]) -> list[str]:
        lines = []
        open_if: Expr | None = None
        for step in steps:
            is_else = isinstance(step, When) and open_if and _are_opposites(open_if, step.value)
            open_if = step.value if isinstance(step, When) and not is_else else None
            match step:
                case Let(name, value):
                    lines.append(f"{name} = {self(value)}")
                case When(condition, inner):
                    lines.append("else:" if is_else else f"if {self(_truth(condition))}:")
                    lines += indented(self.steps(inner))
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
            if output.field and output.field.unnamed:
                return f"{table}.get({value}, {output.field.unnamed!r})"
            return f"{table}.get(number := {value}, number)"
        if kind_of(step.value) == "str":
            return self._text(step)
        if not output.hex_digits:
            return value
        slot = output.value
        if isinstance(slot, Slot) and slot.offset % 8 == slot.width % 8 == 0:
            return f"payload[{slot.offset // 8}:{(slot.offset + slot.width) // 8}].hex()"
        return f"format({value}, '0{output.hex_digits}x')"

    def _text(self, step: Emit) -> str:
        """Where character n is shown while a length is above n, one slice does all."""
        characters = characters_of(step.output, step.value)
        length = getattr(characters[0][0], "left", Literal(0))
        if any(shown != Binary(">", length, Literal(n)) for n, (shown, _) in enumerate(characters)):
            return self(step.value)
        return f"({' + '.join(self(lookup) for _, lookup in characters)})[:{self(length)}]"


def _is_one_field(expr: Expr) -> bool:
    """Whether this joins bytes alone, whose parts then share no bit."""
    return not any(isinstance(node, Variable) for node in walk(expr))


def _are_opposites(one: Expr, other: Expr) -> bool:
    return one == Unary("not", other) or other == Unary("not", one)


def _truth(condition: Expr) -> Expr:
    """Where only truth matters, a number needs no `!= 0`."""
    match condition:
        case Binary("!=", number, Literal(0)):
            return number
        case Binary("and" | "or", _, _):
            return map_children(condition, _truth)
    return condition


def _instance(name: str, payload: Payload) -> list[str]:
    layout = payload.layout
    return [
        f"def {payload.name}_{name}(payload: bytes) -> int:",
        *indented(docstring(layout.root[name].doc)),
        f"    return {Translator()(lowered(layout.scope[name]))}",
    ]


def generate(protocol: Protocol) -> str:
    reader, functions = _Reader(), []
    for payload in protocol.base_payloads:
        outputs, root = payload.layout.outputs, payload.root
        is_always_present = protocol.is_always_present(payload)
        functions += reader.function(payload.name, payload, outputs, is_always_present)
        if chosen := [output for output in outputs if output.key in root.epoch_keys]:
            name = f"{payload.name}_epoch_keys"
            functions += reader.function(name, payload, chosen, is_always_present)
        for name in INSTANCE_FUNCTIONS:
            if name in root:
                functions += _instance(name, payload)
    return "\n".join(
        [
            '"""Adds the fields of a payload to a record. `b1` is its first byte."""',
            f"from uatformat._runtime.velocity import {', '.join(sorted(reader.functions))}",
            "from typing import Any",
            "",
            *(f"{name} = {table!r}" for name, table in reader.names.items()),
            *(f"{name} = {_table(table)}" for name, table in reader.tables.items()),
            *functions,
        ]
    )


def _table(items: list[object]) -> str:
    # A tuple is indexed faster than a string.
    text = constant(items)
    return text if text.startswith("(") else f"tuple({text})"
