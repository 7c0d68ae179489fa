"""The Java classes of the dialects: their functions, and the typed API that users call.

The hand-written `DialectType` classes convert the values, so a generated class only lists its
members and declares their accessors.
"""

import json
from collections.abc import Collection
from typing import NamedTuple

from ...ir.names import pascal_case
from ...ir.types import (
    BOOL,
    FLOAT,
    INT,
    LONG,
    TEXT,
    ULONG,
    EnumType,
    Hex,
    ListType,
    Member,
    Struct,
    Type,
)
from ...lowering.dialect import DialectCode
from ...printers.base import Lines
from ...printers.java import javadoc
from ...printers.java_dialects import DialectPrinter
from .classes import PRINTER, USAGE, deprecated_of, method

_LABELS_PER_CLASS = 500
"""So many of the longest labels fit in one string constant, and their constants in one method."""


class _JavaType(NamedTuple):
    name: str
    converter: str
    """The expression of its `DialectType`."""


_SCALARS: dict[Type, _JavaType] = {
    BOOL: _JavaType("Boolean", "DialectTypes.BOOL"),
    INT: _JavaType("Integer", "DialectTypes.INT"),
    LONG: _JavaType("Long", "DialectTypes.LONG"),
    ULONG: _JavaType("BigInteger", "DialectTypes.ULONG"),
    FLOAT: _JavaType("Double", "DialectTypes.FLOAT"),
    TEXT: _JavaType("String", "DialectTypes.TEXT"),
    Hex(0): _JavaType("byte[]", "DialectTypes.BYTES"),
}


def codec_name(code: DialectCode) -> str:
    return f"Dialect{code.dialect.packet_type}"


def dialect_classes(code: DialectCode, adsb_keys: Collection[str]) -> dict[str, Lines]:
    """Return all classes of one dialect by name."""
    classes = {codec_name(code): _codec_class(code, adsb_keys)}
    for struct in code.types.structs:
        classes[struct.name] = _struct_class(struct, code)
    for enum in code.types.enums:
        classes |= {pascal_case(enum.name): PRINTER.enum(enum)} if enum.variants else _open(enum)
    return classes


def _codec_class(code: DialectCode, adsb_keys: Collection[str]) -> Lines:
    name, printer = codec_name(code), DialectPrinter()
    keys = [code.tree_key] if code.tree_key else [m.key for m in code.types.root.members.values()]
    arguments = [code.dialect.packet_type, code.tree_key, *(k for k in keys if k not in adsb_keys)]
    body = [
        *printer.block(f"{name}()", [f"super({json.dumps(arguments)[1:-1]});"]),
        *method(
            ["@Override"],
            "Object decode(DialectContext context, Object payload, boolean named)",
            f"return {printer.call(code.decoder, 'context', 'payload', 'named')};",
        ),
        *method(
            ["@Override"],
            "Object encode(DialectContext context, Object record)",
            f"return {printer.call(code.encoder, 'context', 'record')};",
        ),
        *printer.module(code.printable_functions),
    ]
    doc = javadoc(f"The functions that read and write the dialect `{code.dialect.id}`.")
    return [*doc, *printer.block(f"final class {name} extends Dialect", body)]


def _java_type(type_: Type, hex_bits: int = 0) -> _JavaType:
    """`hex_bits` is the exact width of a hex number, if that is known."""
    match type_:
        case Hex(digits) if digits:
            bits = hex_bits or 4 * digits
            name, integer = _SCALARS[INT if bits < 32 else LONG if bits < 64 else ULONG]
            return _JavaType(name, f"DialectTypes.hex({integer}, {digits})")
        case EnumType():
            name = pascal_case(type_.name)
            closed = f"closedEnum({name}.values(), {name}::label)"
            open_ = f"openEnum({_SCALARS[type_.integer].converter}, {name}::new)"
            return _JavaType(name, f"DialectTypes.{closed if type_.variants else open_}")
        case ListType(item):
            name, converter = _java_type(item)
            return _JavaType(f"List<{name}>", f"DialectTypes.listOf({converter})")
        case Struct(name):
            return _JavaType(name, f"{name}.TYPE")
    return _SCALARS[type_]


def _member_types(struct: Struct, code: DialectCode) -> dict[str, _JavaType]:
    """In the root class, a hex number of 29 to 31 bits is an Integer, as it was when released."""
    keys = code.keys.keys_in(code.dialect.root) if struct is code.types.root else {}
    types = {}
    for member in struct.members.values():
        attributes = keys[member.key].attributes if keys else []
        widths = (case.number.width for each in attributes for case in each.cases if case.number)
        types[member.name] = _java_type(member.type, max(widths, default=0))
    return types


def _struct_class(struct: Struct, code: DialectCode) -> Lines:
    name, types = struct.name, _member_types(struct, code)
    arguments = [f"{name}.class, {name}::new, {json.dumps(struct.is_union)}"]
    arguments += [_description(each, types[each.name]) for each in struct.members.values()]
    body = [
        f"static final DialectStructType<{name}> TYPE = new DialectStructType<>(",
        *(f"        {each}," for each in arguments[:-1]),
        f"        {arguments[-1]});",
        *method(javadoc("Creates an object without values."), f"public {name}()", "super(TYPE);"),
    ]
    if struct is code.types.root:
        body += _payload_methods(name, f"new {codec_name(code)}()")
    for member in struct.members.values():
        body += _accessors(name, member, types[member.name])
    doc = f"{struct.doc.removesuffix('.')}. {USAGE}"
    doc += " A setter that is given a value also removes the previous one." * struct.is_union
    return [*javadoc(doc), *PRINTER.block(f"public final class {name} extends DialectStruct", body)]


def _description(member: Member, java_type: _JavaType) -> str:
    traits = {
        "OPTIONAL": member.is_optional,
        "COMPUTED": member.is_computed,
        "LENGTH": member.is_length,
    }
    listed = "".join(f", DialectStructType.Trait.{name}" for name, holds in traits.items() if holds)
    return f"new DialectStructType.Member({json.dumps(member.key)}, {java_type.converter}{listed})"


def _payload_methods(name: str, codec: str) -> Lines:
    return [
        *method(
            javadoc(
                "Decodes a packet's payload. Returns nothing for a packet of another type, and for "
                "a payload that `fromPayload` refuses."
            ),
            f"public static Optional<{name}> of(Packet packet)",
            f"return {codec}.readStruct(packet, TYPE);",
        ),
        *deprecated_of(name),
        *method(
            javadoc(
                "Decodes a payload.", "@throws DialectException if it does not fit the dialect"
            ),
            f"public static {name} fromPayload(byte[] payload) throws DialectException",
            f"return {codec}.readStruct(payload, TYPE);",
        ),
        *method(
            javadoc(
                "Encodes the payload. Counts and sizes that are absent or 0 are derived.",
                "@throws RecordException if a value is out of range, or conflicts with another",
            ),
            "public byte[] toPayload()",
            f"return {codec}.writeStruct(this);",
        ),
    ]


def _accessors(owner: str, member: Member, java_type: _JavaType) -> Lines:
    name, (kind, converter), key = PRINTER.name(member.name), java_type, json.dumps(member.key)
    # These setters would have the same signatures as other methods of the class.
    if (name, kind.partition("<")[0]) in (("fromPayload", "byte[]"), ("addState", "List")):
        name += "_"
    taken, given = kind, "value"
    if kind == "Double" or (member.has_unit and member.type in (INT, LONG, ULONG)):
        # A Number lets a caller write 45 for 45.0, or a fraction that the writer rounds.
        taken = "Number"
    elif kind in ("Long", "BigInteger"):
        taken, given = "Number", "DialectTypes.rounded(value)"
    return [
        *method(
            javadoc(member.doc or f"The record's `{member.key}`."),
            f"public Optional<{kind}> {name}()",
            f"return {converter}.get(this, {key});",
        ),
        *method(
            javadoc(f"Sets `{member.key}`, or removes it if the value is null. {member.doc}"),
            f"public {owner} {name}({taken} value)",
            f"{converter}.set(this, {key}, {given});",
            "return this;",
        ),
    ]


def _open(enum: EnumType) -> dict[str, Lines]:
    """Return the class of a wide enum. Interfaces hold the constants that do not fit in it."""
    name, numbers = pascal_case(enum.name), list(enum.labels)
    starts = range(0, len(numbers) or 1, _LABELS_PER_CLASS)
    groups = [numbers[at : at + _LABELS_PER_CLASS] for at in starts]
    classes = {}
    for index, group in enumerate(groups[1:], 2):
        opening = f"interface {name}_{index}"
        doc = f"/** Further constants of {{@link {name}}}. */"
        classes[f"{name}_{index}"] = [doc, *PRINTER.block(opening, _constants(enum, group)[1:])]
    # The name has lower-case letters, so that no constant has it.
    body = ["private static final Map<BigInteger, String> labelTable = parseLabels("]
    for group in groups:
        rows = ['"""', *(f"{number}={enum.labels[number]}" for number in group)]
        body += [f"        {row}" for row in (*rows, '""");' if group is groups[-1] else '""",')]
    primitive = {INT: "int", LONG: "long"}.get(enum.integer)
    body += [
        *_constants(enum, groups[0]),
        *method([], f"{name}(BigInteger number)", "super(number, labelTable);"),
        *method(
            javadoc("Returns the value with this number, which need not have a label."),
            f"public static {name} of({primitive or 'BigInteger'} number)",
            f"return new {name}({'BigInteger.valueOf(number)' if primitive else 'number'});",
        ),
        *method(
            javadoc("Returns the number that stands for this value in a packet."),
            f"public {primitive or 'BigInteger'} number()",
            f"return value.{primitive}Value();" if primitive else "return value;",
        ),
    ]
    opening = f"public final class {name} extends DialectEnum"
    opening += f" implements {', '.join(classes)}" * bool(classes)
    heading = javadoc(f"A number of the schema's enum `{enum.name}`. Compare it with `equals`.")
    return classes | {name: [*heading, *PRINTER.block(opening, body)]}


def _constants(enum: EnumType, numbers: list[int]) -> Lines:
    name, lines = pascal_case(enum.name), []
    for number in numbers:
        declaration = f"public static final {name} {enum.labels[number].upper()}"
        lines += ["", *javadoc(f"{enum.docs.get(number, '')} Its number is {number}.")]
        lines.append(f'{declaration} = new {name}(new BigInteger("{number}"));')
    return lines
