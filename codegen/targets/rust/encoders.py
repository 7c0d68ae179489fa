"""The Rust kit's encoders, and the typed records that they take."""

import json
from typing import ClassVar

from ...analysis.bounds import INT_32
from ...analysis.inputs import Member, enums_of, inputs_of, members_of, precedences_of
from ...analysis.payloads import Payload
from ...analysis.protocol import Protocol
from ...analysis.statements import KIT_REASON_NAMES
from ...ir.expressions import Expr
from ...ir.names import pascal_case
from ...printers.expressions import ATOM, Code
from ...printers.reserved import member as member_name
from ...printers.text import BANNER, comment, indented
from ...schema.model import Enum
from ..brace_encoders import BraceEncoder
from ..braces import holds_condition
from .spelling import Rust


class _Rust(Rust, BraceEncoder):
    types: ClassVar[dict[str, str]] = Rust.types | {"int": "i64"}

    def signature(self, function: str) -> str:
        return f"pub(crate) fn {function}(values: &mut Values) -> i64"

    def to_float(self, inner: Expr) -> Code:
        """Without the inner cast, numbers among themselves would have 32 bits."""
        return f"(i64::from({self(inner)}) as f64)", ATOM

    def literal(self, value: object) -> str:
        is_long = type(value) is int and value not in INT_32
        return f"{value}_i64" if is_long else super().literal(value)


def generate(protocol: Protocol) -> str:
    inputs = inputs_of(protocol)
    rows = (
        f'    Input {{ name: "{each.name}", kind: Kind::{pascal_case(each.kind)}, '
        f"names: &{json.dumps(each.names)}, owners: {each.owners}, "
        f"has_fraction: {json.dumps(each.has_fraction)}, hex_digits: {each.hex_digits} }},"
        for each in inputs
    )
    reasons = KIT_REASON_NAMES.items()
    lines = [
        f"// {BANNER}",
        "#![allow(dead_code, unused_assignments, unused_parens, unused_variables, clippy::all)]",
        "use crate::values::{code, Input, Kind, Values};",
        "use crate::velocity::{east_of, north_of, speed_gap, track_gap};",
        "",
        f"pub const LARGEST_FIELDS: usize = {protocol.longest_layout};",
        *(f"pub const {name.upper()}: &str = {json.dumps(text)};" for text, name in reasons),
        *(f"pub const KEY_{each.name.upper()}: usize = {n};" for n, each in enumerate(inputs)),
        "pub(crate) const INPUTS: &[Input] = &[",
        *rows,
        "];",
        *_Rust().functions(protocol),
        "",
    ]
    return "\n".join(lines)


def typed_records(protocol: Protocol) -> str:
    lines = [
        f"// {BANNER}",
        "#![allow(non_camel_case_types)]",
        "use crate::encoders::*;",
        "use crate::parsers::uat_report::UatReport;",
        "use crate::values::{bits_of, RecordError, Values};",
    ]
    for enum, labels in enums_of(protocol).items():
        lines += _enum(enum, labels)
    for payload in protocol.base_payloads:
        lines += _record(payload, protocol)
    return "\n".join([*lines, ""])


def _enum(enum: Enum, labels: list[str]) -> list[str]:
    name, variants = (
        pascal_case(enum.name),
        [pascal_case(n) if n != "self" else "Self_" for n in labels],
    )
    return [
        "",
        "/// A variant's discriminant is its number.",
        "#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]",
        f"pub enum {name} {{",
        "    #[default]",
        *(f"    {variant}," for variant in variants),
        "}",
        "",
        f"impl {name} {{",
        f"    const ALL: &'static [Self] = &[{', '.join(f'Self::{each}' for each in variants)}];",
        "}",
    ]


def _conversions(member: Member) -> tuple[str, str, str]:
    """The member's type, how it is made from a `number`, and how a `value` becomes one."""
    if enum := member.key.enum:
        name = pascal_case(enum.name)
        return name, f"{name}::ALL[number as usize]", "f64::from(value as i32)"
    if member.kind == "flag":
        return "bool", "number != 0.0", "f64::from(u8::from(value))"
    if member.is_wide and member.kind != "hex":
        return "i64", "number as i64", "value as f64"
    if member.key.kind == "float":
        return "f64", "number", "value"
    return (
        ("u32", "number as u32", "value.into()")
        if member.kind == "hex"
        else ("i32", "number as i32", "value.into()")
    )


def _record(payload: Payload, protocol: Protocol) -> list[str]:
    name = pascal_case(payload.name)
    fields, reading, writing = [], [], {}
    for member in members_of(payload):
        field, key = member_name(member.key.name), f"KEY_{member.key.name.upper()}"
        kind, read, written = _conversions(member)
        given = f"self.{field}" if member.is_optional else f"Some(self.{field})"
        if kind != "f64":
            read, given = f".map(|number| {read})", f"{given}.map(|value| {written})"
        read = f"values.number({key}){'' if kind == 'f64' else read}"
        writing[field] = f"values.give_some({key}, {given});"
        if member.kind == "text":
            kind, read = "String", f"values.text({key})"
            given = f"self.{field}.as_deref()" if member.is_optional else f"Some(&self.{field})"
            writing[field] = f"values.give_text({key}, {given});"
        fields += comment(member.key.doc_with_unit.replace("`", "'"), "///")
        fields.append(f"pub {field}: {f'Option<{kind}>' if member.is_optional else kind},")
        reading.append(f"{field}: {read}{'' if member.is_optional else '.unwrap_or_default()'},")
    earlier = []
    for first in precedences_of(payload):
        slot = first.slot
        fields += [*comment(first.doc, "///"), f"pub {first.name}: bool,"]
        is_first = f"bits_of(&report.payload(), {slot.offset}, {slot.width}) == {first.raw}"
        reading.append(f"{first.name}: values.has(KEY_{first.key.upper()}) && {is_first},")
        earlier += [f"if self.{first.name} {{", f"    {writing[member_name(first.key)]}", "}"]
    holds = holds_condition(payload, protocol, "*report.packet_type()", "report.payload().len()")
    methods = [
        "/// `None` for a report of another type.",
        "pub fn of(report: &UatReport) -> Option<Self> {",
        f"    let holds = {holds};",
        "    let values = Values::of(report)?;",
        "    holds.then(|| Self {",
        *indented(indented(reading)),
        "    })",
        "}",
        "",
        "/// Each value is rounded to its nearest code.",
        "pub fn to_payload(&self) -> Result<Vec<u8>, RecordError> {",
        *indented(["let mut values = Values::default();", *earlier, *writing.values()]),
        f"    values.written(write_{payload.name})",
        "}",
    ]
    return [
        "",
        *comment(f"The typed record of: {payload.root.title}.".replace("`", "'"), "///"),
        "#[derive(Clone, Debug, Default, PartialEq)]",
        f"pub struct {name} {{",
        *indented(fields),
        "}",
        "",
        f"impl {name} {{",
        *indented(methods),
        "}",
    ]
