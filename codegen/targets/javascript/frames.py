"""The JavaScript kit's readers of frames. Their records are plain objects."""

import json
from collections.abc import Callable

from ...analysis.frames import UplinkFrames
from ...analysis.protocol import Protocol
from ...analysis.records import Key
from ...printers.text import BANNER
from ...schema.model import Derived, Field
from ..brace_readers import BraceReader, has_content
from .spelling import JavaScript


class _Reader(BraceReader):
    spell = JavaScript()

    def signature(self) -> str:
        params = ["cursor", "record", *(self.spell.name(each.id) for each in self._owner.params)]
        return f"function {self.spell.function(f'read_{self._owner.name}', params)}"

    def closing(self) -> list[str]:
        return ["return record;"]

    def store(self, path: str, key: Key, value: str) -> list[str]:
        group = path.rpartition(".")[0]
        return [f"{f'(record.{group} ??= {{}})' if group else 'record'}.{key.name} = {value};"]

    def _derivation(self, derived: Derived) -> list[str]:
        return [f'putSome(record, "{derived.key}", {self.derived_call(derived)});']

    def nested(self, field: Field, call: Callable[[str], str]) -> list[str]:
        value = call("{}")
        if field.repeat:
            value = f"listOf((count) => {self.more(field, 'count')}, () => {value})"
        if field.id in self._used:
            name = self.spell.name(field.id)
            return [f"{name} = {value};", *self._kept_as_read(field, name)]
        return self._kept(field, value)

    def recovering(self, call: str) -> list[str]:
        return [f"recovering(record, part, () => {call});"]


def constants(protocol: Protocol) -> str:
    members = (
        f"  {c.name.upper()}: {json.dumps(c.value)}," for c in UplinkFrames(protocol).constants
    )
    return "\n".join([f"// {BANNER}", "module.exports = {", *members, "};", ""])


def generate(protocol: Protocol) -> str:
    frames, spell = UplinkFrames(protocol), JavaScript()
    payload = frames.payload
    functions = dict.fromkeys(d.function for owner in frames.owners for d in owner.derived)
    used = dict.fromkeys(
        n for o in frames.owners for d in o.derived for n in d.constants if "." not in n
    )
    is_valid = has_content(frames, spell, "new Cursor(payload).bitsAt({}, {})")
    reading = spell.function(
        f"read_{frames.root.name}",
        [f"new Cursor(payload.subarray({payload.offset_of(frames.content)}))", "{}"],
    )
    entry = [
        "const payload = report.payload;",
        f"if (report.packetType !== {payload.packet_types[0]}) return undefined;",
        f"return {is_valid} ? {reading}.frames : [];",
    ]
    lines = [
        f"// {BANNER}",
        f'const {{ {", ".join(map(str.upper, used))} }} = require("./constants");',
        "const { Cursor, flagsOf, hexOf, labelOf, listOf, putSome, recovering } =",
        '  require("./cursor");',
        f'const {{ {", ".join(map(spell.name, functions))} }} = require("./products");',
        "",
        *(f"const {e.name.upper()}_LABELS = {json.dumps(e.labels)};" for e in frames.enums),
        *(line for owner in frames.owners for line in _Reader(owner, frames).lines()),
        "",
        "/** An uplink's frames, as records. Any other report gives undefined. */",
        *spell.block("function framesOf(report)", entry),
        "",
        "module.exports = { framesOf };",
        "",
    ]
    return "\n".join(lines)
