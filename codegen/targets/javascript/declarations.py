"""The generated TypeScript declarations of the JavaScript kit."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

from ...ir.expressions import ListOf, bare, kind_of
from ...ir.names import camel_case, pascal_case
from ...ir.types import Struct
from ...lowering.dialect import DialectCode
from ...lowering.program import Program
from ...printers.base import Lines
from ...printers.javascript import DialectTypePrinter, JavaScriptPrinter
from ...printers.text import BANNER
from ...schema.model import Field, Type
from ...schema.scope import Scope

_PRINTER, _DIALECT_PRINTER = JavaScriptPrinter(), DialectTypePrinter()


def records(program: Program) -> str:
    """Return the declarations of the records and messages."""
    protocol, of_layout = program.protocol, program.types.of_layout
    payloads = {each: of_layout(each.name, each.layout) for each in protocol.base_payloads}
    envelope = replace(of_layout("envelope", protocol.envelope), doc="The keys of every record.")
    frames = (each for each in program.frames.structs.values() if each.is_public)
    structs = [*frames, *payloads.values(), envelope]
    uplink = program.uplink.payload
    assert uplink.base
    messages = {each.name: struct.name for each, struct in payloads.items()}
    messages[uplink.name] = "Uplink"
    dialects = {code.name: code.types.root.name for code in program.dialects}
    messages |= dialects
    union = (f'  | {{ type: "{name}"; message: {type_} }}' for name, type_ in messages.items())
    lines = [
        f"// {BANNER}",
        *(line for each in structs for line in _PRINTER.struct(each)),
        *(line for code in program.dialects for line in _dialect_types(code)),
        "",
        "/** The message of each dialect, by the `type` that `decodePacket` gives it. */",
        *_PRINTER.block("export interface DialectMessages", [*map(_property, dialects.items())]),
        "",
        "/** A ground station's uplink message. */",
        f"export interface Uplink extends {payloads[uplink.base].name} {{",
        "  /** The FIS-B frames. The list is empty if the application data is not valid. */",
        "  frames: Array<Frame>;",
        "}",
        "",
        "/** A decoded payload. `type` says which kind of message it is. */",
        "export type DecodedPayload =",
        "\n".join(union) + ";",
        "",
        "/** The name of a packet type. */",
        f'export type PacketKind = Envelope["{protocol.head_keys[0]}"];',
        "",
        "/** The fields of all payloads. */",
        f"export type Fields = {_fields(list(payloads.values()), program.dialects)};",
    ]
    return "\n".join([*lines, ""])


def _property(pair: tuple[str, str]) -> str:
    return "{}: {};".format(*pair)


def _dialect_types(code: DialectCode) -> Lines:
    structs = (each for each in code.types.structs if not each.is_union)
    return [
        *(line for each in code.types.enums for line in _DIALECT_PRINTER.enum(each)),
        *(line for each in structs for line in _DIALECT_PRINTER.struct(each)),
    ]


def _fields(payloads: list[Struct], dialects: Sequence[DialectCode]) -> str:
    """Return the type that has the keys of all payloads, each of them optional.

    An intersection would require a value of every type that a key has in some payload. A key with
    several types is therefore taken out of the intersection, and declared as their union.
    """
    flat = [code.types.root for code in dialects if not code.tree_key]
    types: dict[str, list[str]] = defaultdict(list)
    for printer, structs in ((_PRINTER, payloads), (_DIALECT_PRINTER, flat)):
        for member in (each for struct in structs for each in struct.members.values()):
            types[member.key or member.name].append(printer.member_type(member))
    separate = {key: found for key, found in types.items() if len(set(found)) > 1}
    parts = []
    for struct in payloads + flat:
        keys = (each.key or each.name for each in struct.members.values())
        omitted = " | ".join(_PRINTER.literal(key) for key in keys if key in separate)
        parts.append(f"Omit<{struct.name}, {omitted}>" if omitted else struct.name)
    for code in dialects:
        if code.tree_key:
            separate.setdefault(code.tree_key, []).append(code.types.root.name)
    unions = ((key, " | ".join(dict.fromkeys(found))) for key, found in separate.items())
    parts += [f"{{ {_property(each)} }}" for each in unions]
    return "\n  & ".join(f"Partial<{each}>" for each in parts)


def parser_objects(report: Type) -> str:
    """Return the declarations of the Kaitai parsers' objects, which `Framer` passes to programs.

    A conditional member is not declared optional, because released programs use it unchecked.
    """
    lines, owners = (
        [f"// {BANNER}", "// These are the types of the deprecated `UatReport`."],
        [report],
    )
    for owner in owners:  # The list grows as further types are found.
        scope, fields = Scope.of_variables(owner), [*owner.params, *owner.fields]
        members = [f"readonly {camel_case(each.id)}: {_type_of(each, scope)};" for each in fields]
        members.append("readonly [member: string]: unknown;")
        lines += ["", *_PRINTER.block(f"export interface {_interface(owner)}", members)]
        used = dict.fromkeys(each.type for each in fields if each.type)
        owners += [each for each in used if each not in owners]
    return "\n".join([*lines, ""])


def _interface(owner: Type) -> str:
    names = dict.fromkeys(["kaitai", owner.place.file.removesuffix(".ksy"), owner.name])
    return "".join(map(pascal_case, names))


def _type_of(field: Field, scope: Scope) -> str:
    if field.value is None:
        kind, is_list = replace(field, repeat=None).kind, bool(field.repeat)
    elif isinstance(value := bare(scope[field.id]), ListOf):
        kind, is_list = kind_of(value.items[0]), True
    else:
        kind, is_list = kind_of(value), False
    name = "Uint8Array" if kind == "bytes" else _PRINTER.type_name(kind)
    return (_interface(field.type) if field.type else name) + "[]" * is_list
