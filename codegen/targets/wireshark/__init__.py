"""A Wireshark dissector in Lua. Its tables and readers are generated between hand-written parts."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

from ...analysis.frames import UplinkFrames, record_enums
from ...analysis.inputs import members_of
from ...analysis.protocol import Protocol
from ...analysis.records import Key, Records
from ...ir.expressions import evaluate
from ...printers.text import BANNER, Files
from ...schema.scope import Scope
from ..brace_readers import has_content
from ..key_order import key_order
from .readers import SPELL, FrameReader, payload_reader

_PLAIN_CLASSES = ("Frame", "ProductRecord")
"""Their keys are fields as they stand. Those of other classes have their holder's key in front."""


def generate(protocol: Protocol) -> Files:
    frames = UplinkFrames(protocol)
    lines = [
        f"-- {BANNER}",
        "-- UAT (978 MHz ADS-B) reports for Wireshark. Not certified for flight.",
        "",
        *_constants(protocol, frames),
        _hand_written("runtime.lua"),
        "local READERS = {}",
        *payload_reader("envelope", protocol.envelope),
        *(
            line
            for each in protocol.base_payloads
            for line in payload_reader(each.name, each.layout)
        ),
        *(line for owner in frames.owners for line in FrameReader(owner, frames).lines()),
        *_payloads(protocol, frames),
        *_fields(protocol, frames),
        "",
        _hand_written("framers.lua"),
        _hand_written("dissector.lua"),
    ]
    return {"uat.lua": "\n".join(lines)}


def _hand_written(name: str) -> str:
    return Path(__file__).with_name(name).read_text(encoding="utf-8")


def _lua(value: Any) -> str:
    if isinstance(value, dict):
        return f"{{{', '.join(f'[{_lua(key)}] = {_lua(each)}' for key, each in value.items())}}}"
    if isinstance(value, list | tuple):
        return f"{{{', '.join(map(_lua, value))}}}"
    return SPELL.literal(value) if isinstance(value, str | bool) else repr(value)


def _constants(protocol: Protocol, frames: UplinkFrames) -> Iterator[str]:
    gdl90 = protocol.model.types["gdl90_message"]
    passed = gdl90.types["passed_through"]
    len_payload = Scope.of_variables(gdl90)["len_payload"]
    lengths = {
        n: evaluate(len_payload, {"message_id": n}) for n in gdl90.enums["message_kind"].labels
    }
    constants: dict[str, Any] = {
        **{
            name: value
            for name, value in protocol.framer_constants.items()
            if name != "fixed_types"
        },
        "head_size": protocol.len_head,
        "fixed_lengths": {
            n: dict.fromkeys(found, True) for n, found in protocol.fixed_lengths.items()
        },
        "tor_unit": protocol.nanoseconds("tor"),
        "port": protocol.model.constants["capture_port"],
        **{
            each.name: each.value
            for each in frames.constants
            if each.name.startswith(("dlac", "bins"))
        },
        "gdl90": {
            **{label: number for number, label in gdl90.enums["delimiter"].labels.items()},
            **{each.name: each.value for each in gdl90.constants},
            "names": gdl90.enums["message_kind"].labels,
            "lengths": {number: length for number, length in lengths.items() if length},
            "tor_size": (passed["raw_tor"].width or 0) // 8,
            "tor_unit": evaluate(Scope.of_variables(passed)["nanoseconds"], {"raw_tor": 1}),
        },
        **{f"{enum.name}_labels": enum.labels for enum in record_enums(protocol)},
    }
    return (f"local {name.upper()} = {_lua(value)}" for name, value in constants.items())


def _payloads(protocol: Protocol, frames: UplinkFrames) -> Iterator[str]:
    content = frames.payload
    is_valid = has_content(frames, SPELL, "bits_of(payload, {}, {})")
    start = content.offset_of(frames.content)
    cursor = f"Cursor.new(payload:sub({start + 1}), {start})"
    reading = [f"return {is_valid} and read_{frames.root.name}({cursor}, {{}}).frames or {{}}"]
    yield from ("", *SPELL.block("local function frames_of(payload)", reading))
    yield from ("", "local PAYLOADS = {")
    for payload in protocol.payloads:
        parts = [
            f"read = READERS.{(payload.base or payload).name}",
            f"least = {payload.lengths[0]}",
        ]
        if payload.content:
            parts.append("frames_of = frames_of")
        yield from (f"  [{number}] = {{{', '.join(parts)}}}," for number in payload.packet_types)
    yield "}"


def _fields(protocol: Protocol, frames: UplinkFrames) -> Iterator[str]:
    keys = Records().of_layout(protocol.envelope)
    keys["payload"] = Key("payload", "bytes", protocol.report["payload"].doc)
    wide = set()
    for payload in protocol.base_payloads:
        keys = {member.key.name: member.key for member in members_of(payload)} | keys
        wide |= {member.key.name for member in members_of(payload) if member.is_wide}
    fields = dict(keys)
    yield from ("", f"local FRAME = {_lua(_members('Frame', 'frames', frames, fields))}")
    yield from ("", "local FIELDS = {")
    for name, key in fields.items():
        kind = "wide" if name in wide and key.kind == "int" else key.kind
        yield f"  [{_lua(name)}] = {_lua([kind, key.unit, key.doc])},"
    yield "}"


def _members(name: str, holder: str, frames: UplinkFrames, fields: dict[str, Key]) -> list[Any]:
    """Each key with its field, or with the members of its own records. It adds to `fields`."""
    members: list[Any] = []
    for key in (frames.classes[name][each] for each in key_order(name, frames)):
        if key.kind in frames.classes:
            members.append([key.name, _members(key.kind, key.name, frames, fields)])
            continue
        is_plain = name in _PLAIN_CLASSES and key.name not in fields
        field = key.name if is_plain else f"{holder}.{key.name}"
        fields[field] = key
        members.append([key.name, field])
    return members
