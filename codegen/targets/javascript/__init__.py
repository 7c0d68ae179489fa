"""The generated files of the JavaScript kit. The hand-written ones are in `files`."""

import json
import re
import textwrap
from collections import defaultdict
from collections.abc import Sequence
from pathlib import Path

from ...analysis.inputs import Precedence, precedences_of
from ...ir.expressions import Binary, Bits, Call, Constant, Literal
from ...ir.passes import nodes_in
from ...ir.statements import Function
from ...ir.types import INT, TEXT, Handle, ListType
from ...lowering.program import PayloadCode, Program
from ...lowering.ranges import NO_SUCH_KEY, OUT_OF_RANGE
from ...printers.base import Lines
from ...printers.javascript import JavaScriptPrinter
from ...printers.text import BANNER, Files, indented
from ..kaitai import kit_parsers
from . import bundle, declarations, dialects

_PRINTER = JavaScriptPrinter()
_RUNTIME = ("flagsOf", "hexOf", "hexOfBytes", "labelOf", "messageOf", "openCursor", "textOf")
"""The functions of `cursor.js` that printed code may call."""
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
    modules = {
        "constants.js": _module(program.frame_constants),
        "format.js": _format(program),
        "fisb.js": _module([], program.frame_functions, [program.content_reader]),
        "encoders.js": _encoders(program),
        **dialects.modules(program.dialects),
    }
    types = {
        "records.d.ts": declarations.records(program),
        "kaitai.d.ts": declarations.parser_objects(program.protocol.report),
    }
    return files | modules | types | _es_module(modules)


def _es_module(generated: Files) -> Files:
    """Return `core.js` and its imports as one ES module, with its declarations."""
    paths = Path(__file__).with_name("files").glob("*.js")
    modules = generated | {path.name: path.read_text(encoding="utf-8") for path in paths}
    exported = bundle.exported_names(modules["core.js"])
    names = "\n".join(_PRINTER.block("", [f"{name}," for name in exported])).strip()
    exports = f"export const {names} = {bundle.variable_of('core')};"
    declared = f'export type * from "./index.js";\nexport {names} from "./index.js";'
    return {
        "uatformat.mjs": f"// {BANNER}\n\n{bundle.script(modules, 'core')}\n{exports}\n",
        "uatformat.d.mts": f"// {BANNER}\n{declared}\n",
    }


def _module(
    constants: Sequence[Constant],
    functions: Sequence[Function] = (),
    public: Sequence[Function] = (),
    tables: dict[str, Lines] | None = None,
) -> str:
    """Return a CommonJS module that exports the constants, the public functions and the tables.

    `tables` has the lines that define each further name.
    """
    tables = tables or {}
    body = [*map(_PRINTER.define_constant, constants), *_PRINTER.module(functions, constants)]
    body += [line for lines in tables.values() for line in ("", *lines)]
    called = set(re.findall(r"(\w+)\(", "\n".join(body)))
    imports = defaultdict(set, cursor=called.intersection(_RUNTIME))
    for node in (node for each in functions for node in nodes_in(each.body)):
        if isinstance(node, Call) and node.library:
            imports[_MODULES.get(node.library, node.library)].add(_PRINTER.name(node.function))
    requires = [
        f'const {{ {", ".join(sorted(names))} }} = require("./{module}");'
        for module, names in sorted(imports.items())
        if names
    ]
    names = [*map(_PRINTER, constants), *(_PRINTER.name(each.name) for each in public), *tables]
    exports = _PRINTER.block("module.exports =", [f"{name}," for name in names])
    sections = [[f"// {BANNER}", '"use strict";'], requires, body, exports]
    return "\n\n".join("\n".join(lines) for lines in sections if lines) + ";\n"


def _format(program: Program) -> str:
    protocol = program.protocol
    adsb, uplink = protocol.base_payloads[0], program.uplink.payload
    constants = [
        *program.framer_constants,
        Constant("head_size", INT, protocol.len_head),
        Constant("packet_kinds", Handle("Labels"), protocol.kinds.labels),
        Constant("unnamed_kind", TEXT, protocol.unnamed_kind),
        Constant("adsb_type", INT, adsb.packet_types[0]),
        Constant("uplink_type", INT, uplink.packet_types[0]),
        Constant("bare_sizes", ListType(INT), (*adsb.lengths, *uplink.lengths)),
    ]
    public = [program.is_valid_length, program.envelope]
    readers = [function for each in program.payloads for function in (each.holds, each.reader)]
    rows = [line for each in program.payloads for line in _row(each, each.payload is adsb)]
    table = [
        "// `create` returns an empty message. Declaring all of its properties at once gives every",
        "// message the same hidden class, which is much faster than adding them one by one. The",
        "// order of two competing keys tells the encoder which of them had the preferred field.",
        *("const PAYLOADS = [", *indented(rows, "  "), "];"),
    ]
    return _module(constants, [*public, *readers], public, {"PAYLOADS": table})


def _row(code: PayloadCode, has_fixed_shape: bool) -> Lines:
    """Return a payload's entry in the table `PAYLOADS`."""
    create = ["create: () => ({}),"]
    if has_fixed_shape:
        body = _creation(code, list(code.struct.members), precedences_of(code.payload))
        *create, last = _PRINTER.block("create(payload)", body)
        create.append(f"{last},")
    members = [
        f"type: {_PRINTER.literal(code.payload.name)},",
        f"holds: {_PRINTER.name(code.holds.name)},",
        f"read: {_PRINTER.name(code.reader.name)},",
    ]
    return ["{", *indented([*members, *create], "  "), "},"]


def _creation(code: PayloadCode, keys: list[str], precedences: Sequence[Precedence]) -> Lines:
    """Return statements that return an object with these keys, in the order for the payload."""
    if not precedences:
        pairs = textwrap.wrap(" ".join(f"{key}:undefined," for key in keys), 90)
        return ["return {", *(f"  {line.replace(':', ': ')}" for line in pairs), "};"]
    first, *others = precedences
    low, high = sorted(map(keys.index, (first.key, first.competitor)))
    usual, preferred = list(keys), list(keys)
    usual[low], usual[high] = preferred[high], preferred[low] = first.competitor, first.key
    bits = Bits(code.reader.parameters[0], first.bit_field.offset, first.bit_field.width, INT)
    is_preferred = _PRINTER(Binary("==", bits, Literal(first.raw)))
    branch = _PRINTER.headed("if", is_preferred, _creation(code, preferred, others))
    return branch + _creation(code, usual, others)


def _encoders(program: Program) -> str:
    writers, rows = program.keyed_writers, []
    for index, key in enumerate(writers.inputs):
        values = {"name": key.name, "kind": key.kind, "owners": key.owners, "names": key.names}
        members = ", ".join(f"{name}: {json.dumps(value)}" for name, value in values.items())
        rows.append(f"  {{ index: {index}, {members} }},")
    table = ["const KEYS = new Map([", *rows, "].map((key) => [key.name, key]));"]
    constants = [
        # These are the bits in a key's `owners`. ADS-B is the first payload.
        Constant("envelope_owner", INT, 1),
        Constant("adsb_owner", INT, 2),
        NO_SUCH_KEY,
        OUT_OF_RANGE,
        Constant("longest_layout", INT, program.protocol.longest_layout),
        *(writers.keys[name] for name in program.protocol.head_keys),
    ]
    return _module(constants, writers.functions, writers.functions[-1:], {"KEYS": table})
