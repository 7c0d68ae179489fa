"""The generated files of the JavaScript kit. The hand-written ones are in `files`."""

import json
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

from ...ir.expressions import Call, Constant
from ...ir.passes import nodes_in
from ...ir.statements import Function
from ...ir.types import INT, TEXT, Handle
from ...lowering.program import Program
from ...lowering.ranges import NO_SUCH_KEY, OUT_OF_RANGE
from ...printers.javascript import JavaScriptPrinter
from ...printers.text import BANNER, Files
from ..kaitai import kit_parsers

_PRINTER = JavaScriptPrinter()
_RUNTIME = "flagsOf, hexOf, hexOfBytes, labelOf, messageOf, openCursor, putDefined, textOf"
_MODULES = {"validation": "code"}
"""The runtime libraries whose file was released under another name."""

# Released programs load `kaitai-struct` from the kit's folder, so this package stands in for it.
_KAITAI_PACKAGE = {
    "package.json": '{ "name": "kaitai-struct", "version": "0.11.0", "private": true }\n',
    "index.js": 'exports.KaitaiStream = require("./KaitaiStream");\n',
    "KaitaiStream.js": 'module.exports = require("../../parsers/KaitaiStream");\n',
}


def generate(program: Program) -> Files:
    files = {f"node_modules/kaitai-struct/{name}": text for name, text in _KAITAI_PACKAGE.items()}
    for name, text in kit_parsers.shipped("javascript").items():
        # The compiler expects its runtime and a custom process to be installed packages.
        text = text.replace("require('kaitai-struct/", "require('./")
        files[f"parsers/{name}"] = text.replace("require('DleUnstuff')", "require('./DleUnstuff')")
    return files | {
        "constants.js": _module(program.frame_constants),
        "format.js": _format(program),
        "frames.js": _module([], program.frame_functions, [program.content_reader]),
        "encoders.js": _encoders(program),
        "records.d.ts": _declarations(program),
    }


def _module(
    constants: Sequence[Constant],
    functions: Sequence[Function] = (),
    public: Sequence[Function] = (),
    other_exports: Sequence[str] = (),
) -> str:
    """Return a CommonJS module that exports the constants and the public functions."""
    imports = defaultdict(set, {"cursor": {_RUNTIME}} if functions else {})
    for node in (node for each in functions for node in nodes_in(each.body)):
        if isinstance(node, Call) and node.library:
            imports[_MODULES.get(node.library, node.library)].add(_PRINTER.name(node.function))
    names = [*map(_PRINTER, constants), *(_PRINTER.name(each.name) for each in public)]
    lines = [
        f"// {BANNER}",
        *(f'const {{ {", ".join(sorted(n))} }} = require("./{m}");' for m, n in imports.items()),
        *("", *map(_PRINTER.define_constant, constants), *_PRINTER.module(functions, constants)),
        *("", *_PRINTER.block("module.exports =", [f"{n}," for n in (*names, *other_exports)])),
    ]
    return "\n".join(lines) + ";\n"


def _format(program: Program) -> str:
    protocol, name = program.protocol, _PRINTER.name
    constants = [
        *program.framer_constants,
        Constant("packet_kinds", Handle("Labels"), protocol.kinds.labels),
        Constant("unnamed_kind", TEXT, protocol.unnamed_kind),
        Constant("uplink_type", INT, program.uplink.payload.packet_types[0]),
    ]
    pairs = [(each.holds, each.reader) for each in program.payloads]
    table = ", ".join(f"[{name(holds.name)}, {name(reader.name)}]" for holds, reader in pairs)
    public = [program.is_valid_length]
    return _module(constants, [*public, *sum(pairs, ())], public, [f"PAYLOADS: [{table}]"])


def _encoders(program: Program) -> str:
    writers = program.keyed_writers
    rows = (
        json.dumps([each.name, {"kind": each.kind, "owners": each.owners, "names": each.names}])
        for each in writers.inputs
    )
    table = "".join(f"\n    {row}," for row in rows)
    # `Values` looks a key up by its name.
    keys = [replace(constant, value=name) for name, constant in writers.keys.items()]
    constants, functions = [NO_SUCH_KEY, OUT_OF_RANGE, *keys], writers.functions
    return _module(constants, functions, functions[-1:], [f"KEYS: new Map([{table}\n  ])"])


def _declarations(program: Program) -> str:
    """Return the TypeScript declarations of the records."""
    protocol, of_layout = program.protocol, program.types.of_layout
    payloads = [of_layout(each.name, each.layout) for each in protocol.base_payloads]
    envelope = replace(of_layout("envelope", protocol.envelope), doc="The keys of every record.")
    structs = [*(s for s in program.frames.structs.values() if s.is_public), *payloads, envelope]
    lines = [
        f"// {BANNER}",
        *(line for each in structs for line in _PRINTER.struct(each)),
        *("", f'export type PacketKind = Envelope["{protocol.head_keys[0]}"];', ""),
        f"export type Fields = {' & '.join(f'Partial<{each.name}>' for each in payloads)};",
    ]
    return "\n".join([*lines, ""])
