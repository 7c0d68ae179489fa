"""The modules that read and write the dialects. Their runtime is in `dialect_runtime`."""

from collections.abc import Sequence
from pathlib import Path

from ...ir.types import ListType, Member, Struct, Type
from ...lowering.dialect import DialectCode
from ...printers.base import Lines
from ...printers.javascript import JavaScriptPrinter
from ...printers.text import BANNER, Files, indented

_PRINTER = JavaScriptPrinter()
_RUNTIME = Path(__file__).with_name("dialect_runtime")


def modules(dialects: Sequence[DialectCode]) -> Files:
    """Return `dialects.js`, which lists the dialects, and the modules that it needs."""
    files = {f"dialect/{code.name}.js": _dialect(code) for code in dialects}
    entries = indented((f'require("./dialect/{code.name}"),' for code in dialects), "  ")
    files["dialects.js"] = _source(
        ["/** @type {Array<any>} The `Codec` of each dialect. */", "const DIALECTS = [", *entries],
        ["];", "", "module.exports = { DIALECTS };"],
    )
    for path in sorted(_RUNTIME.glob("*.js")) if dialects else ():
        files[f"dialect/{path.name}"] = path.read_text(encoding="utf-8")
    return files


def _source(*parts: Lines) -> str:
    lines = (line for part in parts for line in part)
    return "\n".join([f"// {BANNER}", '"use strict";', "", *lines, ""])


def _dialect(code: DialectCode) -> str:
    settings = [
        f"type: {_PRINTER.literal(code.name)},",
        f"packetType: {code.dialect.packet_type},",
        *([f"treeKey: {_PRINTER.literal(code.tree_key)},"] if code.tree_key else []),
        f"members: {_table_name(code.types.root)},",
        f"decoder: {_PRINTER.name(code.decoder)},",
        f"encoder: {_PRINTER.name(code.encoder)},",
    ]
    return _source(
        ['const { Codec } = require("./codec");'],
        *(_table(each) for each in code.types.structs if not each.is_union),
        _PRINTER.module(code.printable_functions),
        ["", "module.exports = new Codec({", *indented(settings, "  "), "});"],
    )


def _table_name(struct: Struct) -> str:
    return f"membersOf{struct.name}"


def _table(struct: Struct) -> Lines:
    """Return the shapes of a struct's members, which `dialect_runtime/records.js` describes."""
    rows = [f"  {each.key}: {_member_shape(each)}," for each in struct.members.values()]
    return ["", f"const {_table_name(struct)} = new Map(Object.entries({{", *rows, "}));"]


def _member_shape(member: Member) -> str:
    flags = {
        "isOptional": member.is_optional,
        "isComputed": member.is_computed,
        "isLength": member.is_length,
    }
    properties = [f"{name}: true" for name, is_set in flags.items() if is_set]
    return _object(properties + _shape(member.type, member.is_wide))


def _shape(type_: Type, is_wide: bool) -> list[str]:
    """Return the properties of a type's shape. A union has those of all its alternatives."""
    match type_:
        case Struct(is_union=True):
            shapes = (_shape(each.type, is_wide) for each in type_.members.values())
            return list(dict.fromkeys(part for shape in shapes for part in shape))
        case Struct():
            return [f"members: {_table_name(type_)}"]
        case ListType(item):
            return [f"items: {_object(_shape(item, is_wide))}"]
    return ["isWide: true"] if is_wide else []


def _object(properties: list[str]) -> str:
    return f"{{ {', '.join(properties)} }}" if properties else "{}"
