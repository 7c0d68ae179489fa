"""The Java kit's typed frames, and their readers."""

import json
from collections.abc import Callable

from ...analysis.frames import UplinkFrames
from ...analysis.protocol import Protocol
from ...analysis.records import Key
from ...ir.names import camel_case, pascal_case
from ...printers.text import block_comment
from ...schema.model import Field
from ..brace_readers import BraceReader, has_content
from .spelling import BOXES, Java

_SPELL = Java()


class _Reader(BraceReader):
    spell = _SPELL

    def signature(self) -> str:
        params = ["Cursor cursor", f"{self._class} record"]
        params += [f"{Java.types[each.kind]} {camel_case(each.id)}" for each in self._owner.params]
        return f"static {self._class} {self.spell.function(f'read_{self._owner.name}', params)}"

    def declaration(self, name: str, field: Field | None) -> str:
        kind = f"List<{self._frames.class_of[field.type]}>" if field and field.type else "Cursor"
        return f"{kind} {camel_case(name)} = null;"

    def closing(self) -> list[str]:
        return ["return record;"]

    def store(self, path: str, key: Key, value: str) -> list[str]:
        group = path.rpartition(".")[0]
        owner = f'record.group("{group}", new {pascal_case(group)}())' if group else "record"
        return [f'{owner}.put("{key.name}", {value});']

    def nested(self, field: Field, call: Callable[[str], str]) -> list[str]:
        assert field.type
        kind, name = self._frames.class_of[field.type], camel_case(field.id)
        if not field.repeat:
            return self._kept(field, call(f"new {kind}()"))
        lines = [
            f"{'' if field.id in self._used else 'var '}{name} = new ArrayList<{kind}>();",
            f"while ({self.more(field, f'{name}.size()')}) {name}.add({call(f'new {kind}()')});",
        ]
        if self._frames.mark_of(field):
            lines.append(f"{name}.removeIf(Part::isEmpty);")
        return lines + self._kept_as_read(field, name)

    def recovering(self, call: str) -> list[str]:
        keeping = ['record.put("error", error.getMessage());', 'record.put("data", part.bytes());']
        catching = self.spell.block("} catch (Cursor.Malformed error)", keeping)
        return ["try {", f"    {call};", *catching]


def generate(protocol: Protocol) -> dict[str, list[str]]:
    """The lines of each class."""
    frames = UplinkFrames(protocol)
    classes = {name: _class(name, frames) for name in frames.classes}
    return classes | {"Frames": _readers(frames)}


def _class(name: str, frames: UplinkFrames) -> list[str]:
    body = [f"{name}() {{}}"]
    for key in frames.classes[name].values():
        kind = "byte[]" if key.kind == "bytes" else Java.types.get(key.kind, key.kind)
        box = BOXES.get(kind, kind)
        stored = f"List<{box}>" if key.is_list else box
        found = f'{"label" if key.has_unnamed else f"this.<{stored}>get"}("{key.name}")'
        if key.is_list:
            kind, found = f"List<{box}>", f"{found}.orElse(List.of())"
        elif key.is_optional:
            kind = f"Optional<{box}>"
        else:
            found += ".orElseThrow()"
        getter = f"public {kind} {camel_case(key.name)}() {{ return {found}; }}"
        body += ["", *block_comment(key.doc_with_unit), getter]
    return [
        "import java.util.*;",
        "",
        *block_comment(frames.docs.get(name, "")),
        *_SPELL.block(
            f"{'public ' if name in frames.docs else ''}final class {name} extends Part", body
        ),
    ]


def _readers(frames: UplinkFrames) -> list[str]:
    body = ["private UplinkFrames() {}", ""]
    for constant in frames.constants:
        value = json.dumps(constant.value).replace("[", "{").replace("]", "}")
        kind = {str: "String", list: "int[]", int: "int"}[type(constant.value)]
        body.append(f"static final {kind} {constant.name.upper()} = {value};")
    for enum in frames.enums:
        entries = ", ".join(f'Map.entry({n}, "{label}")' for n, label in enum.labels.items())
        table = f"new TreeMap<>(Map.ofEntries({entries}))"
        body.append(f"static final Map<Integer, String> {enum.name.upper()}_LABELS = {table};")
    payload = frames.payload
    is_valid = has_content(frames, _SPELL, "cursor.bitsAt({}, {})")
    reading = _SPELL.function(f"read_{frames.root.name}", ["cursor.rest()", "new Content()"])
    entry = [
        f"if (report.packetType() != {payload.packet_types[0]}) return Optional.empty();",
        "var cursor = new Cursor(report.payload());",
        f"cursor.seek({payload.offset_of(frames.content)});",
        f"return Optional.of({is_valid} ? {reading}.frames() : List.of());",
    ]
    body += ["", "/** An uplink's frames. Empty for any other report. */"]
    body += _SPELL.block("public static Optional<List<Frame>> of(UatReport report)", entry)
    body += [line for owner in frames.owners for line in _Reader(owner, frames).lines()]
    imports = ["static uatformat.Cursor.*", "static uatformat.Products.*", "java.util.*"]
    return [
        *(f"import {each};" for each in imports),
        "",
        *_SPELL.block("public final class Frames", body),
    ]
