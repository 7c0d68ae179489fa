"""The dissector's readers: of the payloads at fixed places, and of frames."""

from collections.abc import Callable

from ...analysis.conversions import characters_of
from ...analysis.encoding import from_bits
from ...analysis.layout import Layout, Output, own_fields
from ...analysis.records import Key
from ...analysis.statements import Assign, Statement
from ...ir.expressions import Call, Expr, chain, evaluate, kind_of, map_children
from ...schema.model import Field
from ..brace_readers import BraceReader
from ..braces import Verbatim
from .spelling import Lua

SPELL = Lua()


def payload_reader(name: str, layout: Layout) -> list[str]:
    """It calls `put` with each key, its value, and the first and last byte that hold it."""
    lines: list[str] = []
    known: list[Statement] = []

    def text(expr: Expr) -> str:
        count = len(known)
        on_bits = from_bits(expr, Verbatim("#payload", "int"), known)
        for each in known[count:]:
            assert isinstance(each, Assign)
            lines.append(f"local {each.variable.name} = {SPELL(_with_payload(each.value))}")
        return SPELL(_with_payload(on_bits))

    for output in layout.outputs:
        slots = own_fields(output)
        first, last = min(s.offset for s in slots), max(s.offset + s.width - 1 for s in slots)
        putting = [f'put("{output.key}", {_value(output, text)}, {first // 8}, {last // 8})']
        lines += (
            SPELL.when(text(chain("and", output.guards)), putting) if output.guards else putting
        )
    return ["", *SPELL.block(f"function READERS.{name}(payload, put)", lines)]


def _with_payload(expr: Expr) -> Expr:
    if isinstance(expr, Call) and expr.function == "bits":
        return Verbatim(f"bits_of(payload, {', '.join(map(SPELL, expr.arguments))})", "int")
    return map_children(expr, _with_payload)


def _value(output: Output, text: Callable[[Expr], str]) -> str:
    if kind_of(output.value) == "str":
        characters = characters_of(output)
        alphabet = SPELL.literal("".join(evaluate(characters[0][1].table, {})))
        codes = (f"pick({text(shown)}, {text(lookup.index)}, -1)" for shown, lookup in characters)
        return f"text_of({alphabet}, {{{', '.join(codes)}}})"
    value = text(output.value)
    if output.enum:
        unnamed = output.field and output.field.unnamed
        label = f"{output.enum.name.upper()}_LABELS[{value}] or {SPELL.literal(unnamed)}"
        return label if unnamed else f"label_of({value}, {output.enum.name.upper()}_LABELS)"
    return f"hex_of({value}, {output.hex_digits})" if output.hex_digits else value


class FrameReader(BraceReader):
    spell = SPELL

    def signature(self) -> str:
        params = ["cursor", "record", *(each.id for each in self._owner.params)]
        return f"local function {self.spell.function(f'read_{self._owner.name}', params)}"

    def closing(self) -> list[str]:
        return ["return record"]

    def store(self, path: str, key: Key, value: str) -> list[str]:
        group = path.rpartition(".")[0]
        owner = f'group_of(record, "{group}")' if group else "record"
        # A key may be a keyword, as `end` is.
        return [f'{owner}["{key.name}"] = {value}']

    def nested(self, field: Field, call: Callable[[str], str]) -> list[str]:
        value = f"cursor:record_of(function() return {call('{}')} end)"
        if field.repeat:
            more = self.more(field, "count")
            value = f"list_of(function(count) return {more} end, function() return {value} end)"
        if field.id not in self._used:
            return self._kept(field, value)
        return [f"{field.id} = {value}", *self._kept_as_read(field, field.id)]

    def recovering(self, call: str) -> list[str]:
        return [f"recovering(record, part, function() {call} end)"]
