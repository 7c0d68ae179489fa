"""Prints the IR's structs and enums as Rust declarations, and their conversions to JSON."""

import re
from collections.abc import Iterable

from ..ir.names import pascal_case
from ..ir.types import FLOAT, BoundedText, EnumType, Flags, Hex, ListType, Struct, Type
from .base import Lines
from .rust import RustPrinter
from .text import comment

_ENUM_TRAITS = "Clone, Copy, Debug, Default, PartialEq, Eq, Hash"


def enums_of(structs: Iterable[Struct]) -> list[EnumType | Flags]:
    types = (member.type for struct in structs for member in struct.members.values())
    return list(dict.fromkeys(each for each in types if isinstance(each, EnumType | Flags)))


def doc(text: str) -> Lines:
    """Return a doc comment. Rustdoc reads Markdown, so anything like markup is escaped."""
    lines = comment(text.replace("`", "'"), "///")
    lines = [re.sub(r"^(/// \d+)(?=[.)] )", r"\1\\", line) for line in lines]
    return [re.sub(r"[<\[]|(?<=^/// )[-+*>#~]", r"\\\g<0>", line) for line in lines]


class RustTypePrinter(RustPrinter):
    # Enums.

    def enum(self, type_: EnumType | Flags, summary: str = "") -> Lines:
        """Declare an enum. If its possible numbers are unknown, one variant holds all others."""
        enum = type_.enum if isinstance(type_, Flags) else type_
        name, is_flags = self.type_name(enum), isinstance(type_, Flags)
        words = dict(enumerate(enum.variants)) if enum.variants and not is_flags else enum.labels
        variants = {n: re.sub("^Self$", "Self_", pascal_case(each)) for n, each in words.items()}
        other = "" if enum.variants or is_flags else "Other"
        while other in variants.values():
            other += "Code"
        body: Lines = []
        arms: Lines = []
        for number, variant in variants.items():
            label = enum.labels.get(number, enum.fallback or str(number))
            body += doc(enum.docs.get(number) or f"Code {number}.")
            body += ["#[default]"] * (not arms)
            body.append(f"{variant}," if other else f"{variant} = {number},")
            arms.append(f"Self::{variant} => out.pad({self.literal(label)}),")
        if other:
            body += ["/// A code that has no name.", f"{other}({self.code_type(enum)}),"]
            arms.append(
                f"Self::{other}(_) => out.pad({self.literal(enum.fallback)}),"
                if enum.fallback
                else f"Self::{other}(code) => core::fmt::Display::fmt(code, out),"
            )
        summary = summary or f"The {'flags' if is_flags else 'codes'} of `{enum.name}`."
        return [
            *("", f"/// {summary}", "///", "/// It displays as the name that records use."),
            f"#[derive({_ENUM_TRAITS})]",
            *["#[non_exhaustive]"] * bool(other),
            *self.block(f"pub enum {name}", body),
            *(self._codes(enum, variants, other) if other else self._table(type_, variants)),
            *self._display(name, self.block("match self", arms)),
        ]

    def code_type(self, enum: EnumType) -> str:
        """Return the integer type to and from which an enum with unknown numbers converts."""
        return "u8"

    def _table(self, type_: EnumType | Flags, variants: dict[int, str]) -> Lines:
        items = f"[{', '.join(f'Self::{each}' for each in variants.values())}]"
        if isinstance(type_, EnumType):
            body = [f"pub(crate) const ALL: [Self; {len(variants)}] = {items};"]
            return ["", *self.block(f"impl {self.type_name(type_)}", body)]
        selection = "all.into_iter().filter(|&flag| bits & flag as i32 != 0).collect()"
        signature = "pub(crate) fn set_in(bits: i32) -> Vec<Self>"
        body = self.block(signature, [f"let all = {items};", selection])
        return ["", *self.block(f"impl {self.type_name(type_.enum)}", body)]

    def _codes(self, enum: EnumType, variants: dict[int, str], other: str) -> Lines:
        name, code = self.type_name(enum), self.code_type(enum)
        naming = [f"{number} => Self::{variant}," for number, variant in variants.items()]
        numbering = [f"{name}::{variant} => {number}," for number, variant in variants.items()]
        naming.append(f"code => Self::{other}(code),")
        numbering.append(f"{name}::{other}(code) => code,")
        return [
            *self.conversion(code, name, self.block("match value", naming)),
            *self.conversion(name, code, self.block("match value", numbering)),
        ]

    def conversion(self, source: str, target: str, body: Lines) -> Lines:
        function = self.block(f"fn from(value: {source}) -> Self", body)
        return ["", *self.block(f"impl From<{source}> for {target}", function)]

    def _display(self, name: str, body: Lines) -> Lines:
        signature = "fn fmt(&self, out: &mut core::fmt::Formatter) -> core::fmt::Result"
        return ["", *self.block(f"impl core::fmt::Display for {name}", self.block(signature, body))]

    # Structs.

    def struct(self, struct: Struct, attributes: Iterable[str] = ()) -> Lines:
        name, fields = self.type_name(struct), []
        for member in struct.members.values():
            kind = self.type_name(member.type)
            kind = f"Option<{kind}>" if member.is_optional else kind
            fields += doc(member.doc) or [f"/// The record key `{member.name}`."]
            fields.append(f"pub {self.field(member.name)}: {kind},")
        visibility = "pub" if struct.is_public else "pub(crate)"
        opening = f"{visibility} struct {name}"
        return [
            "",
            *(doc(struct.doc) or [f"/// The values of one `{name}`."]),
            *(*attributes, self.derives(struct)),
            *(self.block(opening, fields) if fields else [f"{opening} {{}}"]),
        ]

    def derives(self, struct: Struct, has_default: bool = True) -> str:
        leaves = list(self._leaf_types(struct, set()))
        is_copy = not any(each.startswith(("Vec", "String")) for each in leaves)
        traits = ["Clone", *["Copy"] * is_copy, "Debug", *["Default"] * has_default, "PartialEq"]
        traits += ["Eq", "Hash"] * (self.type_name(FLOAT) not in leaves)
        return f"#[derive({', '.join(traits)})]"

    def _leaf_types(self, type_: Type, seen: set[Struct]) -> Iterable[str]:
        """Yield the names of all types within a type, except for those of structs."""
        if not isinstance(type_, Struct):
            yield self.type_name(type_)
            yield from self._leaf_types(type_.item, seen) if isinstance(type_, ListType) else ()
        elif type_ not in seen:
            seen.add(type_)
            for member in type_.members.values():
                yield from self._leaf_types(member.type, seen)

    # JSON.

    def json(self, struct: Struct) -> Lines:
        body = ["let (record, mut object) = (self, runtime::Object::default());"]
        for member, position in struct.listing:
            field = f"&record.{self.field(member.name)}"
            match member.type:
                case Hex(0):
                    method, extra = "add_bytes", ""
                case Hex(digits) if self.type_name(member.type) != "String":
                    method, extra = "add_hex", f", {digits}"
                case EnumType():
                    method, extra = "add_label", ""
                case Flags():
                    method, extra = "add_labels", ""
                case _:
                    method, extra = "add", ""
            value = "value" if member.is_optional else field
            lines = [f"object.{method}({self.literal(member.name)}, {value}{extra});"]
            if member.is_optional:
                lines = self.block(f"if let Some(value) = {field}", lines)
            body += self.headed("if", self(position), lines) if position else lines
        function = self.block("fn json(&self) -> runtime::Json", [*body, "object.into()"])
        return ["", *self.block(f"impl runtime::ToJson for {self.type_name(struct)}", function)]

    def display_as_json(self, struct: Struct) -> Lines:
        body = ['write!(out, "{}", runtime::ToJson::json(self))']
        return self._display(self.type_name(struct), body)


class OwnedTextPrinter(RustTypePrinter):
    """Stores every text as a `String`, even if its length is bounded."""

    def type_name(self, type_: Type) -> str:
        return "String" if isinstance(type_, BoundedText) else super().type_name(type_)
