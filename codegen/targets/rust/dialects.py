"""The module `dialects` of the Rust kit. It has a runtime only if the kit has dialects."""

from pathlib import Path

from ...lowering.dialect import DialectCode
from ...printers.base import Lines
from ...printers.rust_dialects import DialectFunctionPrinter, DialectTypePrinter
from ...printers.text import BANNER, Files

_RUNTIME = Path(__file__).resolve().with_name("dialect_runtime")


def sources(dialects: list[DialectCode]) -> dict[str, Lines]:
    """Return the modules that are formatted as rustfmt does it."""
    printer = DialectTypePrinter()
    found = {"dialects/mod": _table(dialects, printer)}
    if dialects:
        found["dialects/types"] = _types(dialects, printer)
        found["dialects/conversions"] = _conversions(dialects, printer)
    return found


def verbatim_files(dialects: list[DialectCode]) -> Files:
    """Return the runtime, and the functions that call it."""
    if not dialects:
        return {}
    functions = [each for code in dialects for each in code.printable_functions]
    lines = [
        *(f"// {BANNER}", "", "//! The decoders and encoders of the dialects.", ""),
        *("#![allow(unused, clippy::all)]", "", "use super::runtime::{Context, Value};"),
        *DialectFunctionPrinter().module(functions),
    ]
    return {"src/dialects/functions.rs": "\n".join(lines) + "\n"} | {
        f"src/dialects/runtime/{path.name}": path.read_text(encoding="utf-8")
        for path in sorted(_RUNTIME.glob("*.rs"))
    }


def _codec(code: DialectCode) -> str:
    return f"CODEC_{code.dialect.packet_type}"


def _table(dialects: list[DialectCode], printer: DialectTypePrinter) -> Lines:
    lines = ["//! The dialects of this kit.", ""]
    if dialects:
        lines += ["mod conversions;", "#[rustfmt::skip]", "mod functions;", "mod runtime;"]
        lines += ["pub(crate) mod types;", ""]
    codecs = ", ".join(f"&{_codec(code)}" for code in dialects)
    lines += ["use crate::dialect::Dialect;", ""]
    lines.append(f"pub(crate) static DIALECTS: &[&dyn Dialect] = &[{codecs}];")
    for code in dialects:
        members = code.types.root.members.values()
        keys = [code.tree_key] if code.tree_key else [each.key for each in members]
        fields = {
            "packet_type": code.dialect.packet_type,
            "keys": f"&[{', '.join(map(printer.literal, keys))}]",
            "tree_key": f"Some({printer.literal(code.tree_key)})" if code.tree_key else "None",
            "decoder": f"functions::{code.decoder}",
            "encoder": f"functions::{code.encoder}",
        }
        values = ", ".join(f"{name}: {value}" for name, value in fields.items())
        lines += ["", f"static {_codec(code)}: runtime::Codec = runtime::Codec {{ {values} }};"]
    return lines


def _types(dialects: list[DialectCode], printer: DialectTypePrinter) -> Lines:
    lines = ["//! The structs and enums of the dialects.", "", "use crate::DialectError;"]
    for code in dialects:
        for struct in code.types.structs:
            lines += printer.declaration(struct)
        lines += ["", *printer.block(f"impl {code.types.root.name}", _methods(code, printer))]
        for enum in filter(printer.is_declared, code.types.enums):
            lines += printer.enum(enum)
    return lines


def _methods(code: DialectCode, printer: DialectTypePrinter) -> Lines:
    is_other = f"u8::from(packet_type) != {code.dialect.packet_type}"
    return [
        "/// Decodes a packet's payload. Returns `None` for another type, or if it does not fit.",
        *printer.block(
            "pub fn from_packet(packet: &crate::Packet) -> Option<Self>",
            ["Self::read(packet.packet_type(), packet.payload())"],
        ),
        "",
        *printer.block(
            "pub(crate) fn read(packet_type: crate::PacketType, payload: &[u8]) -> Option<Self>",
            [*printer.headed("if", is_other, ["return None;"]), "Self::from_payload(payload).ok()"],
        ),
        *("", "/// Decodes a payload.", "///", "/// # Errors", "///"),
        "/// Fails if the payload does not fit the dialect.",
        *printer.block(
            "pub fn from_payload(payload: &[u8]) -> Result<Self, DialectError>",
            [f"super::{_codec(code)}.decode(payload)"],
        ),
        *("", "/// Encodes a payload. A count or a size that is 0 is derived from the data."),
        *("///", "/// # Errors", "///"),
        "/// Fails if a value is missing, is out of range, or conflicts with another.",
        *printer.block(
            "pub fn encode(&self) -> Result<Vec<u8>, DialectError>",
            [f"super::{_codec(code)}.encode(self)"],
        ),
    ]


def _conversions(dialects: list[DialectCode], printer: DialectTypePrinter) -> Lines:
    lines = [
        *("//! The conversions between the dialects' types and the runtime's values.", ""),
        *("use super::runtime::{Convert, Sink, Source, Value};", "use super::types::*;"),
        *("use crate::json::{Json, ToJson};", "use crate::DialectError;"),
    ]
    for code in dialects:
        for struct in code.types.structs:
            lines += printer.struct_conversion(struct)
        for enum in filter(printer.is_declared, code.types.enums):
            lines += printer.enum_conversion(enum)
        function = printer.block("fn json(&self) -> Json", [f"super::{_codec(code)}.json(self)"])
        lines += ["", *printer.block(f"impl ToJson for {code.types.root.name}", function)]
    return lines
