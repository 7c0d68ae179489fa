"""The Rust kit's typed frames, and their readers."""

import json
from collections.abc import Callable

from ...analysis.frames import UplinkFrames
from ...analysis.protocol import Protocol
from ...analysis.records import Key
from ...printers.text import BANNER, comment
from ...schema.model import Derived, Field
from ..brace_readers import BraceReader, has_content
from .spelling import Rust

_SPELL = Rust()


class _Reader(BraceReader):
    spell = _SPELL

    def signature(self) -> str:
        params = ["cursor: &mut Cursor", f"record: &mut {self._class}"]
        params += [f"{each.id}: {Rust.types[each.kind]}" for each in self._owner.params]
        return f"fn read_{self._owner.name}({', '.join(params)}) -> Result<(), String>"

    def declaration(self, name: str, field: Field | None) -> str:
        return f"let mut {name} = {'Vec::new()' if field else 'Cursor::default()'};"

    def reference(self, cursor: str) -> str:
        return f"(&mut {cursor})"

    def passed(self, field: Field) -> str:
        return f"&{field.id}" if field.repeat else field.id

    def checked(self, statement: str) -> list[str]:
        return [f"{statement}?;"]

    def closing(self) -> list[str]:
        return ["Ok(())"]

    def store(self, path: str, key: Key, value: str) -> list[str]:
        group = path.rpartition(".")[0]
        owner = f"record.{group}.get_or_insert_with(Default::default)" if group else "record"
        return [f"{owner}.{key.name} = {f'Some({value})' if key.is_optional else value};"]

    def _derivation(self, derived: Derived) -> list[str]:
        return [f"record.{derived.key} = {self.derived_call(derived)}?;"]

    def nested(self, field: Field, call: Callable[[str], str]) -> list[str]:
        assert field.type
        kind, name = self._frames.class_of[field.type], field.id
        reading = [f"let mut item = {kind}::default();", *self.checked(call("&mut item"))]
        if not field.repeat:
            return [*reading, *self._kept(field, "item")]
        adding = [f"{name}.push(item);"]
        if mark := self._frames.mark_of(field):
            adding = self.spell.when(f"item.{mark.name}.is_some()", adding)
        return [
            *([] if name in self._used else [self.declaration(name, field)]),
            *self.spell.block(
                f"while {self.more(field, f'({name}.len() as i32)')}", reading + adding
            ),
            *self._kept_as_read(field, name),
        ]

    def recovering(self, call: str) -> list[str]:
        keeping = ["(record.error, record.data) = (Some(fault), Some(part.bytes()));"]
        return self.spell.when(f"let Err(fault) = {call}", keeping)


def generate(protocol: Protocol) -> str:
    frames = UplinkFrames(protocol)
    lines = [
        f"// {BANNER}",
        "//! The frames of an uplink. Each part displays as the JSON of uatformat's records.",
        "#![allow(dead_code, unused_assignments, unused_mut, unused_parens, clippy::all)]",
        "use crate::cursor::{flags_of, hex_of, label_of, Cursor};",
        "use crate::json::{Hex, Json, Label, Object};",
        "use crate::{parsers::uat_report::UatReport, products::*, values::bits_of};",
        "use std::fmt;",
        "",
    ]
    for constant in frames.constants:
        kind = {str: "&[u8]", list: "&[i32]", int: "i32"}[type(constant.value)]
        value = constant.value
        items = list(value.encode()) if isinstance(value, str) else value
        text = f"&{items}" if isinstance(items, list) else items
        lines.append(f"pub(crate) const {constant.name.upper()}: {kind} = {text};")
    for enum in frames.enums:
        labels = ", ".join(f'({number}, "{label}")' for number, label in enum.labels.items())
        lines.append(f"const {enum.name.upper()}_LABELS: &[(i32, &str)] = &[{labels}];")
    for name in frames.classes:
        lines += _struct(name, frames)
    lines += [line for owner in frames.owners for line in _Reader(owner, frames).lines()]
    payload = frames.payload
    start = f"&mut Cursor::new(&payload[{payload.offset_of(frames.content)}..])"
    entry = [
        "let (payload, mut found) = (report.payload(), Content::default());",
        *_SPELL.when(f"*report.packet_type() != {payload.packet_types[0]}", ["return None;"]),
        *_SPELL.when(
            has_content(frames, _SPELL, "bits_of(&payload, {}, {})"),
            [f"read_{frames.root.name}({start}, &mut found).ok()?;"],
        ),
        "Some(found.frames)",
    ]
    lines += ["", "/// `None` for any report but an uplink."]
    signature = "pub fn frames_of(report: &UatReport) -> Option<Vec<Frame>>"
    return "\n".join([*lines, *_SPELL.block(signature, entry), ""])


def _struct(name: str, frames: UplinkFrames) -> list[str]:
    fields, puts = [], []
    for key in frames.classes[name].values():
        kind = "Vec<u8>" if key.kind == "bytes" else Rust.types.get(key.kind, key.kind)
        kind = f"Vec<{kind}>" if key.is_list else kind
        fields += comment(key.doc_with_unit, "///")
        fields.append(f"pub {key.name}: {f'Option<{kind}>' if key.is_optional else kind},")
        value = f"self.{key.name}.as_ref()" if key.is_optional else f"Some(&self.{key.name})"
        if key.kind == "bytes" or key.has_unnamed:
            value += f".map(|value| {'Hex' if key.kind == 'bytes' else 'Label'}(value)).as_ref()"
        puts.append(f"object.put({json.dumps(key.name)}, {value})?;")
    is_public = name in frames.docs
    lines = [
        "",
        *comment(frames.docs.get(name, ""), "///"),
        "#[derive(Clone, Debug, Default, PartialEq)]",
        *_SPELL.block(f"pub{'' if is_public else '(crate)'} struct {name}", fields),
    ]
    if not is_public:
        return lines
    signature = "(&self, out: &mut fmt::Formatter) -> fmt::Result"
    writing = ["let mut object = Object::new(out)?;", *puts, "object.close()"]
    return [
        *lines,
        "",
        *_SPELL.block(f"impl Json for {name}", _SPELL.block(f"fn write{signature}", writing)),
        "",
        *_SPELL.block(
            f"impl fmt::Display for {name}", [f"fn fmt{signature} {{ self.write(out) }}"]
        ),
    ]
