"""The generated part of the Rust kit's deprecated interface.

Its structs hold a `String` where the current ones hold inline text, an enum or an address. Each of
them is filled by a conversion from its current counterpart, so there is only one set of readers.
"""

from ...ir.types import BoundedText, EnumType, Flags, Hex, ListType, Struct, Type
from ...lowering.program import Program
from ...printers.base import Lines
from ...printers.rust_types import OwnedTextPrinter, RustTypePrinter

_ALLOWED = ["// This module defines the deprecated names.", "#![allow(deprecated)]"]


def has_text(struct: Struct) -> bool:
    return any(isinstance(member.type, BoundedText) for member in struct.members.values())


class _FramePrinter(OwnedTextPrinter):
    def type_name(self, type_: Type) -> str:
        is_text = isinstance(type_, EnumType) or (isinstance(type_, Hex) and type_.digits)
        return "String" if is_text else super().type_name(type_)


def payloads(program: Program, current: RustTypePrinter) -> Lines:
    printer = OwnedTextPrinter()
    lines = ["//! The deprecated structs and methods of the payloads.", "", *_ALLOWED, ""]
    lines += ["use crate::runtime;", "use crate::typed::*;"]
    for code in program.payloads:
        name = current.type_name(code.struct)
        if has_text(code.struct):
            lines += printer.struct(code.struct, [_deprecated(name)])
            lines += _text_conversions(code.struct, name, printer)
        lines += _methods(code.struct, name, printer)
    for dialect in program.dialects:
        lines += _methods(dialect.types.root, dialect.types.root.name, printer, is_inline=False)
    return lines


def _deprecated(replacement: str) -> str:
    return f'#[deprecated(note = "use `{replacement}`")]'


def _text_conversions(struct: Struct, current: str, printer: RustTypePrinter) -> Lines:
    owned, inline = [], []
    for member in struct.members.values():
        name = printer.field(member.name)
        there = back = f"value.{name}"
        if isinstance(member.type, BoundedText):
            there = (
                f"{there}.map(runtime::text)" if member.is_optional else f"runtime::text({there})"
            )
            helper = "optional_inline" if member.is_optional else "inline"
            back = f"runtime::{helper}({printer.literal(member.name)}, &{back})?"
        owned.append(f"{name}: {there}")
        inline.append(f"{name}: {back}")
    signature = f"fn try_from(value: &{struct.name}) -> Result<Self, Self::Error>"
    function = printer.block(signature, [f"Ok(Self {{ {', '.join(inline)} }})"])
    body = ["type Error = crate::EncodeError;", "", *function]
    return [
        *printer.conversion(current, struct.name, [f"Self {{ {', '.join(owned)} }}"]),
        *("", *printer.block(f"impl TryFrom<&{struct.name}> for {current}", body)),
    ]


def _methods(
    struct: Struct, current: str, printer: RustTypePrinter, is_inline: bool = True
) -> Lines:
    """`is_inline` says whether `encode` returns `InlineBytes`, rather than a `Vec`."""
    reading, message = "Self::from_packet(&runtime::packet_of(report)?)", "self"
    if has_text(struct):
        reading = f"{reading.replace('Self', current)}.map(Self::from)"
        message = f"{current}::try_from(self)?"
    writing = [f"let payload = {message}.encode()?;", f"Ok(payload{'.to_vec()' * is_inline})"]
    methods = [
        *(
            "/// Returns `None` for a report of another type.",
            _deprecated(f"{current}::from_packet"),
        ),
        *printer.block("pub fn of(report: &runtime::UatReport) -> Option<Self>", [reading]),
        *("", "/// Rounds each value to its nearest code.", _deprecated(f"{current}::encode")),
        *printer.block("pub fn to_payload(&self) -> Result<Vec<u8>, crate::RecordError>", writing),
    ]
    return ["", *printer.block(f"impl {struct.name}", methods)]


def _converter(type_: Type) -> str | None:
    """Return the runtime function that converts a frame's member, or None if it is unchanged."""
    match type_:
        case EnumType():
            return "runtime::text"
        case Flags():
            return "runtime::texts"
        case Hex(digits) if digits:
            return f"runtime::hex_text::<{digits}>"
        case ListType(Struct() as item) if _converter(item):
            return "runtime::converted"
        case Struct() if any(_converter(member.type) for member in type_.members.values()):
            return f"{type_.name}::from"
    return None


def frames(program: Program) -> Lines:
    printer = _FramePrinter(field=str)
    structs = [each for each in program.frames.structs.values() if each.is_public]
    unchanged = sorted(each.name for each in structs if not _converter(each))
    lines = [
        "//! The deprecated form of an uplink's frames, with names and addresses as text.",
        *("", *_ALLOWED, "", "use crate::{fisb, runtime};", ""),
        f"pub use crate::fisb::{{{', '.join(unchanged)}}};",
        "pub use crate::framer::frames_of;",
    ]
    for struct in filter(_converter, structs):
        fields = []
        for member in struct.members.values():
            value = f"value.{member.name}"
            if function := _converter(member.type):
                value = f"{value}.map({function})" if member.is_optional else f"{function}({value})"
            fields.append(f"{member.name}: {value}")
        current = f"fisb::{struct.name}"
        lines += printer.struct(struct, [_deprecated(current)])
        lines += printer.conversion(current, struct.name, [f"Self {{ {', '.join(fields)} }}"])
        lines += printer.json(struct) + printer.display_as_json(struct)
    return lines
