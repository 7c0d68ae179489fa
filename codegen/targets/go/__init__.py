"""The generated files of the Go kit. The hand-written ones are in `files`."""

import json

from ...analysis.frames import record_enums
from ...ir.expressions import Constant
from ...ir.passes import constants_in
from ...ir.types import INT, TEXT
from ...lowering.program import Program
from ...lowering.ranges import NO_SUCH_KEY
from ...printers.base import Lines
from ...printers.go import GoPrinter
from ...printers.text import BANNER, Files
from ..kaitai import kit_parsers
from .views import Views


def generate(program: Program) -> Files:
    printer, protocol, keyed = GoPrinter(), program.protocol, program.keyed_writers
    views = Views(printer)
    readers = [each for code in program.payloads for each in (code.holds, code.reader)]
    functions = {
        "format.go": [program.is_valid_length],
        "typed.go": readers,
        "encoders.go": [code.writer() for code in program.payloads] + keyed.functions,
        "frames.go": program.frame_functions,
    }
    constants = dict.fromkeys(
        [
            *program.framer_constants,
            *program.frame_constants,
            Constant("largest_fields", INT, protocol.longest_layout),
            Constant("unnamed_kind", TEXT, protocol.unnamed_kind),
            NO_SUCH_KEY,
            *keyed.keys.values(),
            *constants_in(each for found in functions.values() for each in found),
        ]
    )
    enums = [line for e in record_enums(protocol) for line in printer.enum(program.types.enum(e))]
    declarations = {
        "format.go": ["", *map(printer.define_constant, constants), *enums],
        "typed.go": views.of_payloads(program.payloads),
        "encoders.go": _key_table(program),
        "frames.go": views.of_frames(program),
    }
    files = kit_parsers.shipped("go")
    for name, lines in declarations.items():
        definitions = printer.module(functions[name], constants)
        files[name] = "\n".join([f"// {BANNER}", *lines, *definitions, ""])
    return {f"uat/{name}": f"package uat\n\n{text}" for name, text in files.items()}


def _key_table(program: Program) -> Lines:
    """Tell `Values` how to parse each key's value, and which payloads have the key."""
    rows = (
        f'\t{{"{each.name}", {each.kind}Kind, []string{{{json.dumps(each.names)[1:-1]}}}, '
        f"{each.owners}}},"
        for each in program.keyed_writers.inputs
    )
    return ["", "var inputs = [...]input{", *rows, "}"]
