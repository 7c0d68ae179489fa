"""The TypeScript declarations of the records. Those of the functions are written by hand."""

import json

from ...analysis.frames import UplinkFrames
from ...analysis.protocol import Protocol
from ...analysis.records import Key, Keys, Records
from ...ir.names import pascal_case
from ...printers.text import BANNER, block_comment, indented


def generate(protocol: Protocol) -> str:
    frames, lines = UplinkFrames(protocol), [f"// {BANNER}"]
    for name in frames.docs:
        lines += _interface(name, frames.docs[name], frames.classes[name])
    names = [pascal_case(payload.name) for payload in protocol.base_payloads]
    for name, payload in zip(names, protocol.base_payloads, strict=True):
        lines += _interface(name, payload.root.title, Records().of_layout(payload.layout))
    envelope = Records().of_layout(protocol.envelope)
    kind = protocol.head_keys[0]
    types = json.dumps([*protocol.kinds.labels.values(), protocol.unnamed_kind])[1:-1]
    lines += ["", f"export type PacketKind = {types.replace(', ', ' | ')};"]
    envelope[kind] = Key(kind, "PacketKind", envelope[kind].doc)
    lines += _interface("Envelope", "What every record has.", envelope)
    lines += ["", f"export type Fields = {' & '.join(f'Partial<{name}>' for name in names)};", ""]
    return "\n".join(lines)


def _interface(name: str, doc: str, keys: Keys) -> list[str]:
    members = []
    for key in keys.values():
        members += block_comment(key.doc_with_unit)
        members.append(f"{key.name}{'?' if key.is_optional else ''}: {_type(key)};")
    return ["", *block_comment(doc), f"export interface {name} {{", *indented(members, "  "), "}"]


def _type(key: Key) -> str:
    plain = {
        "int": "number",
        "float": "number",
        "bool": "boolean",
        "str": "string",
        "bytes": "string",
    }
    single = plain.get(key.kind, key.kind)
    if key.enum:
        choices = [*map(json.dumps, key.enum.labels.values())]
        single = " | ".join([*choices, "number"] if key.has_unnamed else choices)
    return f"Array<{single}>" if key.is_list else single
