"""The generated files of the Rust kit. The hand-written ones are in `files`."""

import json

from ...ir.names import pascal_case
from ...lowering.program import PayloadCode, Program
from ...lowering.ranges import NO_SUCH_KEY
from ...printers.base import Lines
from ...printers.rust import RustPrinter
from ...printers.text import BANNER, Files
from ..kaitai import kit_parsers

_IMPORTS = "use crate::{parsers::uat_report::UatReport, runtime, runtime::ToJson as _};"
_HEAD = "(i32::from(*report.packet_type()), report.payload())"


def generate(program: Program) -> Files:
    parsers = kit_parsers.shipped("rust")
    files = {f"src/parsers/{name}": text for name, text in parsers.items()}
    modules = "".join(f"pub mod {name.removesuffix('.rs')};\n" for name in parsers)
    files["src/parsers/mod.rs"] = f"#![allow(warnings, clippy::all)]\n{modules}"
    parts = {"format": _format, "typed": _typed, "encoders": _encoders, "frames": _frames}
    for name, part in parts.items():
        lines = [f"// {BANNER}", RustPrinter.allowed_lints, *part(program), ""]
        files[f"src/{name}.rs"] = "\n".join(lines)
    return files


def _format(program: Program) -> Lines:
    """Print what the framer needs, and the names of the packet types."""
    printer, protocol, lines = RustPrinter(), program.protocol, []
    for constant in program.framer_constants:
        kind, value = "usize" if "size" in constant.name else "u8", constant.value
        if isinstance(value, tuple):
            kind, value = f"&[{kind}]", f"&{list(value)}"
        lines.append(f"pub(crate) const {printer(constant)}: {kind} = {value};")
    return [
        *lines,
        f"pub(crate) const LARGEST_FIELDS: usize = {protocol.longest_layout};",
        f"pub(crate) const UNNAMED_KIND: &str = {printer.literal(protocol.unnamed_kind)};",
        printer.labels(program.types.enum(protocol.kinds)),
        *printer.module([program.is_valid_length]),
    ]


def _typed(program: Program) -> Lines:
    """Print each payload's struct, with its reader and its writer."""
    printer, payloads = RustPrinter(), program.payloads
    functions = [each for code in payloads for each in (code.holds, code.reader, code.writer())]
    choices = [
        f".or_else(|| {code.struct.name}::of(report).map(|fields| fields.to_json()))"
        for code in payloads
    ]
    signature = "pub(crate) fn fields_of(report: &UatReport) -> Option<runtime::Json>"
    return [
        *(_IMPORTS, ""),
        *printer.types(code.struct for code in payloads),
        *(line for code in payloads for line in ("", *_methods(code, printer))),
        *("", *printer.block(signature, ["None", *choices]), ""),
        *printer.module(functions),
    ]


def _methods(code: PayloadCode, printer: RustPrinter) -> Lines:
    reading = [
        f"let (packet_type, payload) = {_HEAD};",
        f"{code.holds.name}(packet_type, payload.len().try_into().ok()?).then_some(())?;",
        "let mut record = Self::default();",
        f"{code.reader.name}(&payload, &mut record);",
        "Some(record)",
    ]
    writing = [f"runtime::Buffer::written(|out| write_{code.payload.name}(self, out))"]
    methods = [
        "/// Returns `None` for a report of another type.",
        *printer.block("pub fn of(report: &UatReport) -> Option<Self>", reading),
        *("", "/// Rounds each value to its nearest code."),
        *printer.block("pub fn to_payload(&self) -> Result<Vec<u8>, crate::RecordError>", writing),
    ]
    return printer.block(f"impl {code.struct.name}", methods)


def _encoders(program: Program) -> Lines:
    """Print the table of record keys, and the writers that `Values` calls."""
    printer, keyed = RustPrinter(), program.keyed_writers
    rows = (
        f'    Input {{ name: "{each.name}", kind: Kind::{pascal_case(each.kind)}, '
        f"names: &{json.dumps(each.names)}, owners: {each.owners} }},"
        for each in keyed.inputs
    )
    return [
        *("use crate::runtime::{self, Input, Kind};", ""),
        *("pub(crate) const INPUTS: &[Input] = &[", *rows, "];"),
        *map(printer.define_constant, [*keyed.keys.values(), NO_SUCH_KEY]),
        *printer.module(keyed.functions, defined=keyed.keys.values()),
    ]


def _frames(program: Program) -> Lines:
    # The released fields have their keys' exact names, even `operator`, which C++ reserves.
    printer, uplink = RustPrinter(stores_text=True, field=str), program.uplink.payload
    structs = program.frames.structs.values()
    reading = [
        f"let (packet_type, payload) = {_HEAD};",
        f"let is_uplink = packet_type == {uplink.packet_types[0]};",
        f"(is_uplink && payload.len() == {uplink.lengths[0]}).then_some(())?;",
        "let mut content = Content::default();",
        f"{program.content_reader.name}(&payload, &mut content).ok()?;",
        "Some(content.frames)",
    ]
    return [
        "//! The frames of an uplink. Each part displays as the JSON of uatformat's records.",
        *(_IMPORTS, ""),
        *map(printer.define_constant, program.frame_constants),
        *printer.types(structs),
        *("", f"runtime::display_as_json!({', '.join(s.name for s in structs if s.is_public)});"),
        *("", "/// Returns `None` for any report but an uplink."),
        *printer.block("pub fn frames_of(report: &UatReport) -> Option<Vec<Frame>>", reading),
        *printer.module(program.frame_functions, defined=program.frame_constants),
    ]
