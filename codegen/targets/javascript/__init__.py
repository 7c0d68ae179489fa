"""The generated files of the JavaScript kit. Its hand-written ones are in `files`."""

from ...analysis.protocol import Protocol
from ...ir.names import camel_case, pascal_case
from ...printers.text import Files
from ...schema.compiler import javascript_runtime
from ...schema.model import Enum, Field, Type
from ..kaitai import kit_parsers
from ..kaitai.dumper import Dumper
from . import declarations, encoders, frames


def generate(protocol: Protocol) -> Files:
    parsers = kit_parsers.shipped("javascript")
    # The compiler looks for a custom process among the installed packages.
    generated = {
        f"parsers/{name}": text.replace("require('DleUnstuff')", "require('./DleUnstuff')")
        for name, text in parsers.items()
    }
    # npm links a folder that it installs, and does not fetch what that folder depends on.
    generated |= {
        f"node_modules/kaitai-struct/{n}": text for n, text in javascript_runtime().items()
    }
    generated["constants.js"] = frames.constants(protocol)
    generated["frames.js"] = frames.generate(protocol)
    generated["records.d.ts"] = declarations.generate(protocol)
    generated["encoders.js"] = encoders.generate(protocol)
    return generated | {"format.js": _JavaScript(protocol).source()}


class _JavaScript(Dumper):
    indent = "  "

    def module(self, declarations: list[str], functions: list[str]) -> list[str]:
        exported = [name.upper() for name in self.constants]
        return [
            'const Velocity = require("./velocity");',
            "",
            *declarations,
            *functions,
            "",
            f"module.exports = {{ {', '.join(exported)}, addUatReport }};",
        ]

    def constant(self, name: str, value: int | list[int]) -> str:
        return f"const {name.upper()} = {value};"

    def names(self, enum: Enum) -> str:
        return f"const {self.table(enum)} = [{', '.join(self.listed(enum))}];"

    def signature(self, owner: Type) -> str:
        return f"function add{pascal_case(owner.name)}(node, record)"

    def value(self, field: Field) -> str:
        return f"node.{camel_case(field.id)}"

    def presence(self, field: Field) -> str:
        return f"{self.value(field)} !== undefined"
