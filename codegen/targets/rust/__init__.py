"""The generated files of the Rust kit. Its hand-written ones are in `files`."""

from ...analysis.protocol import Protocol
from ...ir.names import pascal_case
from ...printers.text import Files
from ...schema.model import Derived, Enum, Field, Type
from ..kaitai import kit_parsers
from ..kaitai.dumper import Dumper
from . import encoders, frames


def generate(protocol: Protocol) -> Files:
    parsers = kit_parsers.shipped("rust")
    generated = {f"src/parsers/{name}": text for name, text in parsers.items()}
    modules = "".join(f"pub mod {name.removesuffix('.rs')};\n" for name in parsers)
    generated["src/parsers/mod.rs"] = f"#![allow(warnings, clippy::all)]\n{modules}"
    generated["src/encoders.rs"] = encoders.generate(protocol)
    generated["src/frames.rs"] = frames.generate(protocol)
    generated["src/typed.rs"] = encoders.typed_records(protocol)
    return generated | {"src/format.rs": _Rust(protocol).source()}


class _Rust(Dumper):
    def module(self, declarations: list[str], functions: list[str]) -> list[str]:
        uses = ["use crate::{parsers, record::Record, velocity};", "use kaitai::KResult;"]
        return [*uses, "", *declarations, *functions]

    def source(self) -> str:
        # The framer checks lengths without the parser, whose objects cannot cross threads.
        cases = (
            f"{n} => {list(found)}.contains(&length),"
            for n, found in self.protocol.fixed_lengths.items()
        )
        matching = self.block(
            "match packet_type", [*cases, "_ => length <= LARGEST_SIZE - SMALLEST_SIZE,"]
        )
        function = self.block(
            "pub fn is_valid_length(packet_type: u8, length: usize) -> bool", matching
        )
        return "\n".join([super().source(), *function, ""])

    def constant(self, name: str, value: int | list[int]) -> str:
        kind = "usize" if "size" in name else "u8"
        if isinstance(value, int):
            return f"pub const {name.upper()}: {kind} = {value};"
        return f"pub const {name.upper()}: &[{kind}] = &{value};"

    def names(self, enum: Enum) -> str:
        return f"const {self.table(enum)}: &[&str] = &[{', '.join(self.listed(enum))}];"

    def signature(self, owner: Type) -> str:
        path = self.path(owner)
        node = f"parsers::{path[0]}::{'_'.join(map(pascal_case, path))}"
        return f"pub fn add_{owner.name}(node: &{node}, record: &mut Record) -> KResult<()>"

    def function(self, owner: Type, body: list[str]) -> list[str]:
        return super().function(owner, [*body, "Ok(())"])

    def value(self, field: Field) -> str:
        call = f"*node.{field.id}()"
        return f"{call}?" if field.value or field.position else call

    def number(self, field: Field) -> str:
        return f"i64::from(&{self.value(field)})"

    def presence(self, field: Field) -> str:
        return f"*node.has_{field.id}()?"

    def when(self, condition: str, line: str) -> list[str]:
        return self.block(f"if {condition}", [line])

    def put(self, kind: str, key: str, *arguments: str) -> str:
        first, *rest = arguments
        if kind in ("int", "name", "hex"):
            first += " as i64"
        elif kind in ("str", "bytes"):
            first = f"&{first}"
        return f'record.put_{kind}("{key}", {", ".join([first, *rest])});'

    def descend(self, field: Field, inner: Type) -> str:
        return f"add_{inner.name}(&{self.value(field)}, record)?;"

    def derive(self, derived: Derived, arguments: list[str]) -> str:
        call = f"velocity::{derived.function}({', '.join(arguments)})"
        return self.put("derived", derived.key, call)
