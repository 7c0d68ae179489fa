"""The generated files of the Java kit. Its hand-written ones are in `files`."""

from ...analysis.protocol import Protocol
from ...ir.names import camel_case, pascal_case
from ...printers.text import BANNER, Files
from ...schema.model import Enum, Field, Type
from ..kaitai import kit_parsers
from ..kaitai.dumper import Dumper
from . import encoders, frames


def generate(protocol: Protocol) -> Files:
    parsers = kit_parsers.shipped("java")
    classes = {name.rpartition("/")[2]: text for name, text in parsers.items()}
    classes["Format.java"] = _Java(protocol).source()
    for name, lines in (encoders.generate(protocol) | frames.generate(protocol)).items():
        classes[f"{name}.java"] = "\n".join([f"// {BANNER}", *lines, ""])
    return {
        f"src/main/java/uatformat/{name}": f"package uatformat;\n\n{text}"
        for name, text in classes.items()
    }


class _Java(Dumper):
    def module(self, declarations: list[str], functions: list[str]) -> list[str]:
        return self.block("final class Format", declarations + functions)

    def constant(self, name: str, value: int | list[int]) -> str:
        if isinstance(value, int):
            return f"static final int {name.upper()} = {value};"
        return f"static final int[] {name.upper()} = {{{', '.join(map(str, value))}}};"

    def names(self, enum: Enum) -> str:
        return f"static final String[] {self.table(enum)} = {{{', '.join(self.listed(enum))}}};"

    def signature(self, owner: Type) -> str:
        node = ".".join(map(pascal_case, self.path(owner)))
        return f"static void add{pascal_case(owner.name)}({node} node, Fields record)"

    def value(self, field: Field) -> str:
        return f"node.{camel_case(field.id)}()"

    def number(self, field: Field) -> str:
        return f"{self.value(field)}.id()"

    def presence(self, field: Field) -> str:
        return f"{self.value(field)} != null"
