"""The Go kit's typed frames, and their readers."""

import json
from collections.abc import Callable

from ...analysis.frames import UplinkFrames
from ...analysis.protocol import Protocol
from ...analysis.records import Key
from ...ir.names import camel_case, pascal_case
from ...printers.text import BANNER, comment
from ...schema.model import Derived, Field
from ..brace_readers import BraceReader, has_content
from .spelling import Go

_SPELL = Go()
_CLASSES = {"Content": "content", "Run": "run"}
"""These are not for callers."""


def _class(name: str) -> str:
    return _CLASSES.get(name, name)


def _is_pointer(key: Key) -> bool:
    """A slice can be nil itself."""
    return key.is_optional and not key.is_list and key.kind != "bytes"


def _type(key: Key) -> str:
    single = "[]byte" if key.kind == "bytes" else Go.types.get(key.kind) or _class(key.kind)
    return f"[]{single}" if key.is_list else f"*{single}" if _is_pointer(key) else single


class _Reader(BraceReader):
    spell = _SPELL

    def signature(self) -> str:
        params = ["cursor *cursor", f"record *{_class(self._class)}"]
        params += [f"{camel_case(each.id)} {Go.types[each.kind]}" for each in self._owner.params]
        return f"func {self.spell.function(f'read_{self._owner.name}', params)}"

    def declaration(self, name: str, field: Field | None) -> str:
        if field and field.type:
            return f"var {camel_case(name)} []{_class(self._frames.class_of[field.type])}"
        return f"{camel_case(name)} := cursor"

    def checked(self, statement: str) -> list[str]:
        return self.spell.when(f"{statement}; cursor.failed()", ["return"])

    def store(self, path: str, key: Key, value: str) -> list[str]:
        group, name = pascal_case(path.rpartition(".")[0]), pascal_case(key.name)
        if group:
            making = self.spell.when(f"record.{group} == nil", [f"record.{group} = &{group}{{}}"])
            return [*making, f"record.{group}.{name} = {value}"]
        return [f"record.{name} = {f'Some({value})' if _is_pointer(key) else value}"]

    def _derivation(self, derived: Derived) -> list[str]:
        call = self.derived_call(derived, "cursor")
        return self.checked(f"record.{pascal_case(derived.key)} = {call}")

    def nested(self, field: Field, call: Callable[[str], str]) -> list[str]:
        assert field.type
        kind, name = _class(self._frames.class_of[field.type]), camel_case(field.id)
        reading = [f"var item {kind}", *self.checked(call("&item"))]
        if not field.repeat:
            return [*reading, *self._kept(field, "item")]
        adding = [f"{name} = append({name}, item)"]
        if mark := self._frames.mark_of(field):
            adding = self.spell.when(f"item.{pascal_case(mark.name)} != nil", adding)
        return [
            f"{name} {'=' if field.id in self._used else ':='} []{kind}{{}}",
            *self.spell.block(f"for {self.more(field, f'len({name})')}", reading + adding),
            *self._kept_as_read(field, name),
        ]

    def recovering(self, call: str) -> list[str]:
        keeping = ["record.Error, record.Data = Some(cursor.recover()), part.bytes()"]
        return self.spell.when(f"{call}; cursor.failed()", keeping)


def generate(protocol: Protocol) -> str:
    frames, lines = UplinkFrames(protocol), [f"// {BANNER}", ""]
    for constant in frames.constants:
        name, value = camel_case(constant.name), json.dumps(constant.value)
        is_list = isinstance(constant.value, list)
        lines.append(
            f"var {name} = []int{{{value[1:-1]}}}" if is_list else f"const {name} = {value}"
        )
    for enum in frames.enums:
        labels = ", ".join(f'{{{number}, "{label}"}}' for number, label in enum.labels.items())
        lines.append(f"var {camel_case(enum.name)}Labels = []label{{{labels}}}")
    for name in frames.classes:
        lines += _struct(name, frames)
    lines += [line for owner in frames.owners for line in _Reader(owner, frames).lines()]
    payload = frames.payload
    start = f"newCursor(report.Payload[{payload.offset_of(frames.content)}:])"
    entry = [
        *_SPELL.when(f"report.PacketType != {payload.packet_types[0]}", ["return nil"]),
        "found := content{Frames: []Frame{}}",
        *_SPELL.when(
            has_content(frames, _SPELL, "bitsOf(report.Payload, {}, {})"),
            [_SPELL.function(f"read_{frames.root.name}", [start, "&found"])],
        ),
        "return found.Frames",
    ]
    lines += ["", "// FramesOf gives an uplink's frames, and nil for any other report."]
    return "\n".join([*lines, *_SPELL.block("func FramesOf(report *UatReport) []Frame", entry), ""])


def _struct(name: str, frames: UplinkFrames) -> list[str]:
    keys, fields, puts = frames.classes[name].values(), [], []
    for key in keys:
        member = pascal_case(key.name)
        fields += [*comment(key.doc_with_unit), f"{member} {_type(key)}"]
        value = f"{'*' if _is_pointer(key) else ''}part.{member}"
        if key.kind in frames.classes:
            value = f"recordsOf({value})" if key.is_list else f"part.{member}.Record()"
        elif key.kind == "bytes" or key.has_unnamed:
            value = f"{'hexOfBytes' if key.kind == 'bytes' else 'labelOrNumber'}({value})"
        put = [f'record["{key.name}"] = {value}']
        puts += _SPELL.when(f"part.{member} != nil", put) if key.is_optional else put
    lines = ["", *_SPELL.block(f"type {_class(name)} struct", fields)]
    if name not in frames.docs:
        return lines
    return [
        "",
        *comment(f"{_class(name)}: {frames.docs[name]} Nil is no value."),
        *lines[1:],
        "",
        "// Record has the keys of uatformat's records.",
        *_SPELL.block(
            f"func (part {_class(name)}) Record() Record",
            ["record := Record{}", *puts, "return record"],
        ),
    ]
