"""The generated files of the Rust kit. The hand-written ones are in `files`."""

import json
from dataclasses import replace

from ...ir.names import pascal_case
from ...ir.types import EnumType
from ...lowering.program import PayloadCode, Program
from ...lowering.ranges import NO_SUCH_KEY, OUT_OF_RANGE
from ...printers.base import Lines
from ...printers.rust import RustPrinter
from ...printers.rust_layout import formatted
from ...printers.rust_types import OwnedTextPrinter, RustTypePrinter, enums_of
from ...printers.text import BANNER, Files
from ..kaitai import kit_parsers
from . import deprecated, dialects

_NEEDS_STD = '#[cfg(feature = "std")]'


def generate(program: Program) -> Files:
    parsers = kit_parsers.shipped("rust")
    files = {f"src/parsers/{name}": text for name, text in parsers.items()}
    modules = "".join(f"pub mod {name.removesuffix('.rs')};\n" for name in parsers)
    files["src/parsers/mod.rs"] = f"#![allow(warnings, missing_docs, clippy::all)]\n{modules}"
    # The plain name of a struct with text belongs to its deprecated form, which allocates.
    with_text = filter(deprecated.has_text, (code.struct for code in program.payloads))
    printer = RustTypePrinter(names={each: f"{each.name}Message" for each in with_text})
    # The fields of frames have their keys' exact names, even `operator`, which C++ reserves.
    frame_printer = OwnedTextPrinter(field=str)
    sources = {
        "format": _format(program, printer),
        "typed": _typed(program, printer),
        "typed_json": _typed_json(program, printer),
        "message": _message(program, printer),
        "readers": _readers(program, printer),
        "writers": _writers(program, printer),
        "encoders": _encoders(program, printer),
        "fisb": _fisb(program, frame_printer),
        "fisb_readers": _fisb_readers(program, frame_printer),
        "typed_deprecated": deprecated.payloads(program, printer),
        "frames": deprecated.frames(program),
    }
    for name, lines in (sources | dialects.sources(program.dialects)).items():
        files[f"src/{name}.rs"] = formatted([f"// {BANNER}", "", *lines])
    return files | dialects.verbatim_files(program.dialects)


def _format(program: Program, printer: RustTypePrinter) -> Lines:
    protocol, lines = program.protocol, ["//! The constants and packet types of the framing.", ""]
    for constant in program.framer_constants:
        kind, value = "usize" if "size" in constant.name else "u8", constant.value
        if isinstance(value, tuple):
            kind, value = f"[{kind}; {len(value)}]", list(value)
        lines.append(f"pub(crate) const {printer(constant)}: {kind} = {value};")
    kinds = program.types.enum(protocol.kinds)
    kinds = replace(kinds, name="packet_type", variants=(), fallback=protocol.unnamed_kind)
    return [
        *lines,
        f"pub(crate) const LARGEST_FIELDS: usize = {protocol.longest_layout};",
        printer.define_constant(OUT_OF_RANGE),
        *printer.enum(kinds, "What a packet carries. It converts to and from its code, a `u8`."),
        *printer.module([program.is_valid_length]),
    ]


def _typed(program: Program, printer: RustTypePrinter) -> Lines:
    lines = ["//! The struct of each payload with a fixed layout, and their enums.", ""]
    lines.append("use crate::{readers, runtime, writers};")
    if program.dialects:
        lines += ["", _NEEDS_STD, "pub use crate::dialects::types::*;"]
    for code in program.payloads:
        methods = printer.block(f"impl {printer.type_name(code.struct)}", _methods(code, printer))
        lines += [*printer.struct(code.struct), "", *methods]
    enums = enums_of(code.struct for code in program.payloads)
    return lines + [line for enum in enums for line in printer.enum(enum)]


def _methods(code: PayloadCode, printer: RustPrinter) -> Lines:
    reading = [
        "let (code, size) = (u8::from(packet_type).into(), payload.len().try_into().ok()?);",
        *printer.headed("if", f"!readers::{code.holds.name}(code, size)", ["return None;"]),
        "let mut record = Self::default();",
        f"readers::{code.reader.name}(payload, &mut record);",
        "Some(record)",
    ]
    writing = [
        "let mut out = runtime::Buffer::default();",
        f"let size = writers::write_{code.payload.name}(self, &mut out);",
        "out.finish(size)",
    ]
    payload = f"crate::InlineBytes<{code.payload.layout.sizes[-1]}>"
    return [
        "/// Decodes a packet's payload. Returns `None` if the packet carries something else.",
        "#[inline]",
        *printer.block(
            "pub fn from_packet(packet: &crate::Packet) -> Option<Self>",
            ["Self::read(packet.packet_type(), packet.payload())"],
        ),
        *("", "#[inline]"),
        *printer.block(
            "pub(crate) fn read(packet_type: crate::PacketType, payload: &[u8]) -> Option<Self>",
            reading,
        ),
        *("", "/// Encodes a payload, and rounds each value to its nearest code.", "///"),
        *(
            "/// # Errors",
            "///",
            "/// Fails if a value is out of range, or conflicts with another.",
        ),
        *printer.block(f"pub fn encode(&self) -> Result<{payload}, crate::EncodeError>", writing),
    ]


def _typed_json(program: Program, printer: RustTypePrinter) -> Lines:
    lines = ["//! The conversion of each payload to JSON.", ""]
    lines += ["use crate::runtime;", "use crate::typed::*;"]
    return lines + [line for code in program.payloads for line in printer.json(code.struct)]


def _message(program: Program, printer: RustPrinter) -> Lines:
    """Print the enum of all payloads, and the packet types that a bare payload can have."""
    uplink = program.uplink.payload
    variants = ["/// A ground station's uplink, with its frames.", "Uplink(crate::Uplink),"]
    choices, arms = [], ["Self::Uplink(uplink) => uplink.json(),"]
    payloads = [(code.payload.name, code.struct, False) for code in program.payloads]
    payloads += [(code.name, code.types.root, True) for code in program.dialects]
    for title, struct, needs_std in payloads:
        variant, name, gate = struct.name, printer.type_name(struct), [_NEEDS_STD] * needs_std
        variants += [f"/// The payload `{title}`.", *gate, f"{variant}(typed::{name}),"]
        test = f"let Some(value) = typed::{name}::read(packet_type, payload)"
        choices += gate + printer.headed("if", test, [f"return Some(Self::{variant}(value));"])
        arms.append(f"Self::{variant}(value) => value.json(),")
    is_uplink = f"u8::from(packet_type) == {uplink.packet_types[0]}"
    reading = [
        *printer.headed(
            "if", is_uplink, ["return crate::Uplink::read(packet_type, payload).map(Self::Uplink);"]
        ),
        *choices,
        "None",
    ]
    signature = "pub(crate) fn read(packet_type: crate::PacketType, payload: &[u8]) -> Option<Self>"
    to_json = printer.block("fn json(&self) -> Json", printer.block("match self", arms))
    # Radios receive the first payload, which is ADS-B, and uplinks.
    bare = [(each.packet_types[0], each.lengths) for each in (program.payloads[0].payload, uplink)]
    rows = ", ".join(f"({size}, {number})" for number, sizes in bare for size in sizes)
    return [
        *("//! The enum of all payloads.", "", _NEEDS_STD),
        *("use crate::json::{Json, ToJson};", "use crate::typed;", ""),
        "/// Each length of a payload that is sent by radio, with the code of its packet type.",
        f"pub(crate) const BARE_PAYLOADS: &[(usize, u8)] = &[{rows}];",
        *("", "/// A decoded payload.", "#[derive(Clone, Debug, PartialEq)]", "#[non_exhaustive]"),
        "#[allow(clippy::large_enum_variant)] // A box would allocate for each ADS-B message.",
        *printer.block("pub enum Message", variants),
        *("", *printer.block("impl Message", printer.block(signature, reading))),
        *("", _NEEDS_STD, *printer.block("impl ToJson for Message", to_json)),
    ]


def _readers(program: Program, printer: RustPrinter) -> Lines:
    functions = [each for code in program.payloads for each in (code.holds, code.reader)]
    return [
        *("//! The readers of the fixed layouts.", ""),
        *("use crate::runtime;", "use crate::typed::*;", ""),
        *printer.module(functions),
    ]


def _writers(program: Program, printer: RustPrinter) -> Lines:
    return [
        *("//! The writers of the fixed layouts.", "", *printer.allowed_writer_lints, ""),
        *("use crate::format::OUT_OF_RANGE;", "use crate::runtime;", "use crate::typed::*;", ""),
        *printer.module([code.writer() for code in program.payloads], defined=[OUT_OF_RANGE]),
    ]


def _encoders(program: Program, printer: RustPrinter) -> Lines:
    keyed = program.keyed_writers
    rows = ", ".join(
        f'Input {{ name: "{each.name}", kind: Kind::{pascal_case(each.kind)}, '
        f"names: &{json.dumps(each.names)}, owners: {each.owners} }}"
        for each in keyed.inputs
    )
    return [
        *("//! The table of record keys, and the writers that `Values` calls.", ""),
        *(*printer.allowed_writer_lints, "", "use crate::runtime::{self, Input, Kind};", ""),
        f"pub(crate) const INPUTS: &[Input] = &[{rows}];",
        printer.define_constant(NO_SUCH_KEY),
        *printer.module(keyed.functions, defined=[NO_SUCH_KEY]),
    ]


def _fisb(program: Program, printer: RustTypePrinter) -> Lines:
    lines = [
        "//! The frames of an uplink: FIS-B weather, report lists and service status.",
        *("//!", "//! Each struct displays as the JSON of uatformat's records.", ""),
        "use crate::runtime;",
    ]
    structs = program.frames.structs.values()
    for struct in structs:
        lines += printer.struct(struct)
        if struct.is_public:
            lines += printer.json(struct) + printer.display_as_json(struct)
    declared = enums_of(code.struct for code in program.payloads)
    known = [(each.name, each.labels) for each in declared if isinstance(each, EnumType)]
    for enum in enums_of(structs):
        if isinstance(enum, EnumType) and (enum.name, enum.labels) in known:
            lines += ["", f"pub use crate::typed::{printer.type_name(enum)};"]
        else:
            lines += printer.enum(enum)
    return lines


def _fisb_readers(program: Program, printer: RustPrinter) -> Lines:
    return [
        *("//! The readers of an uplink's frames.", ""),
        *("use crate::fisb::*;", "use crate::runtime;", ""),
        *map(printer.define_constant, program.frame_constants),
        *printer.module(program.frame_functions, defined=program.frame_constants),
    ]
