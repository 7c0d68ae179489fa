"""The generated files of the Go kit. Its hand-written ones are in `files`."""

from ...analysis.protocol import Protocol
from ...ir.names import camel_case, pascal_case
from ...printers.text import Files
from ...schema.model import Derived, Enum, Field, Type
from ..kaitai import kit_parsers
from ..kaitai.dumper import Dumper
from . import encoders, frames


def generate(protocol: Protocol) -> Files:
    parsers = kit_parsers.shipped("go")
    parsers["frames.go"] = frames.generate(protocol)
    parsers["format.go"] = _Go(protocol).source()
    parsers["encoders.go"] = encoders.generate(protocol)
    parsers["typed.go"] = encoders.typed_records(protocol)
    return {f"uat/{name}": f"package uat\n\n{text}" for name, text in parsers.items()}


class _Go(Dumper):
    indent = "\t"
    special_puts = (*Dumper.special_puts, "derived")

    def module(self, declarations: list[str], functions: list[str]) -> list[str]:
        return ["", *declarations, *functions]

    def constant(self, name: str, value: int | list[int]) -> str:
        if isinstance(value, int):
            return f"const {camel_case(name)} = {value}"
        return f"var {camel_case(name)} = []int{{{', '.join(map(str, value))}}}"

    def table(self, enum: Enum) -> str:
        return f"{camel_case(enum.name)}Names"

    def names(self, enum: Enum) -> str:
        return f"var {self.table(enum)} = []string{{{', '.join(self.listed(enum))}}}"

    def signature(self, owner: Type) -> str:
        node = "_".join(map(pascal_case, self.path(owner)))
        return f"func add{pascal_case(owner.name)}(node *{node}, record Record)"

    def value(self, field: Field) -> str:
        member = f"node.{pascal_case(field.id)}"
        return f"must({member}())" if field.value or field.position else member

    def presence(self, field: Field) -> str:
        return f"must(node.Has{pascal_case(field.id)}())"

    def when(self, condition: str, line: str) -> list[str]:
        return self.block(f"if {condition}", [line])

    def put(self, kind: str, key: str, *arguments: str) -> str:
        first, *rest = arguments
        if kind in ("int", "name", "hex"):
            first = f"int({first})"
        if kind in ("int", "float", "bool", "str"):
            return f'record["{key}"] = {first}'
        return super().put(kind, key, first, *rest).removesuffix(";")

    def descend(self, field: Field, inner: Type) -> str:
        return super().descend(field, inner).removesuffix(";")

    def derive(self, derived: Derived, arguments: list[str]) -> str:
        call = f"{pascal_case(derived.function)}({', '.join(f'int({a})' for a in arguments)})"
        return self.put("derived", derived.key, call)
