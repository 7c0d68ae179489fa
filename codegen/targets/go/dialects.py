"""The generated code of the dialects, in the packages `internal/dialect`, `uat978` and `uat`.

The structs only declare their fields. Each field has a tag, which the runtime's `structs.go`
describes and uses to convert between structs and records.
"""

import json
from collections.abc import Callable

from ...ir import types as t
from ...ir.names import pascal_case
from ...lowering.dialect import DialectCode
from ...lowering.program import Program
from ...printers.base import Lines
from ...printers.go import GoPrinter
from ...printers.go_dialect import GoDialectPrinter
from ...printers.go_layout import aligned, comment
from .views import aliases, deprecated

_METHODS = ("AppendBinary", "MarshalBinary", "MarshalJSON", "UnmarshalBinary")


class Dialects:
    def __init__(self, program: Program, printer: GoPrinter) -> None:
        self._program, self._printer, self._codes = program, printer, program.dialects
        # Different names in a schema can give the same Go name. The later one gets an underscore.
        labels = program.protocol.kinds.labels.values()
        self._taken = {f"PacketType{pascal_case(label)}" for label in labels}
        self._names: dict[t.Type, str] = {}
        for code in self._codes:
            name = self._names[code.types.root] = self._unique(code.types.root.name)
            self._taken.add(f"{name}Of")
        enums = [enum for code in self._codes for enum in code.types.enums]
        self._names |= {enum: self._unique(pascal_case(enum.name)) for enum in enums}
        self._constants = {
            enum: {
                n: self._unique(self._names[enum] + pascal_case(x)) for n, x in enum.labels.items()
            }
            for enum in enums
        }
        for struct in (each for code in self._codes for each in code.types.structs):
            if struct not in self._names:
                self._names[struct] = self._unique(struct.name)

    def _unique(self, name: str) -> str:
        while name in self._taken:
            name += "_"
        self._taken.add(name)
        return name

    def layouts(self) -> Lines:
        """Print the table of codecs, and the functions of each."""
        printer, rows = GoDialectPrinter(), []
        for code in self._codes:
            keys = [code.tree_key] if code.tree_key else [*code.keys.keys_in(code.dialect.root)]
            parts = f"{code.dialect.packet_type}, []string{{{json.dumps(keys)[1:-1]}}}"
            layout = f'Layout{{{parts}, "{code.tree_key or ""}"}}'
            functions = map(printer.name, (code.decoder, code.encoder))
            rows.append(f"\t{printer.call('new_codec', layout, *functions)},")
        table = "var Codecs = [...]Codec{"
        return [
            "",
            f"const maxPayloadSize = {self._program.protocol.other_lengths[-1]}",
            "",
            "// Codecs has a codec for each dialect.",
            *([table, *rows, "}"] if rows else [table + "}"]),
            *printer.module([each for code in self._codes for each in code.printable_functions]),
        ]

    def declarations(self) -> Lines:
        """Print the public types of `uat978`, and the function that chooses among them."""
        printer, choosing = self._printer, []
        lines = ["", 'import "strconv"'] if self._constants else []
        for code in self._codes:
            lines += self._root(code)
            for struct in code.types.structs:
                lines += self._inner(struct) if struct is not code.types.root else []
            lines += (line for enum in code.types.enums for line in self._enum(enum))
            creation = [f"return new({self._names[code.types.root]})"]
            choosing += printer.headed("if", f"packetType == {code.dialect.packet_type}", creation)
        return lines + printer.func(
            "newDialectMessage(packetType int) Message",
            [*choosing, "return nil"],
            "newDialectMessage returns nil if the packet type has no dialect.",
        )

    def _type_name(self, type_: t.Type) -> str:
        match type_:
            case t.Struct() | t.EnumType():
                return self._names[type_]
            case t.ListType(item):
                return f"[]{self._type_name(item)}"
        return "uint64" if _is_unsigned(type_) else self._printer.type_name(type_)

    def _field_type(self, member: t.Member) -> str:
        name = self._type_name(member.type)
        return f"Optional[{name}]" if member.is_optional else name

    def _struct(
        self, struct: t.Struct, type_of: Callable[[t.Member], str], methods: tuple[str, ...]
    ) -> Lines:
        fields = []
        for member in struct.members.values():
            name = pascal_case(member.name)
            name += "_" * (name in methods)
            fields += [*comment(member.doc), f"{name} {type_of(member)} {_tag(member, struct)}"]
        return self._printer.block(f"type {self._names[struct]} struct", aligned(fields, columns=2))

    def _public_struct(self, struct: t.Struct, marshalling: str) -> Lines:
        name = self._names[struct]
        return [
            "",
            *comment(f"{name}: {struct.doc.rstrip('.')}."),
            *self._struct(struct, self._field_type, _METHODS),
            *self._printer.func(
                f"(record {name}) MarshalJSON() ([]byte, error)",
                [f"return {marshalling}"],
                "MarshalJSON returns the values that are present, as a uatformat record has them.",
            ),
        ]

    def _inner(self, struct: t.Struct) -> Lines:
        return self._public_struct(struct, "marshalDialectPart(record)")

    def _root(self, code: DialectCode) -> Lines:
        func, name = self._printer.func, self._names[code.types.root]
        number = code.dialect.packet_type
        return [
            *self._public_struct(code.types.root, "marshalObject(record.addTo)"),
            *func(
                f"(record *{name}) addTo(object *jsonObject)",
                [f"object.addDialect({number}, *record)"],
            ),
            *func(
                f"(record *{name}) UnmarshalBinary(payload []byte) error",
                [f"return unmarshalDialect({number}, payload, record)"],
                "UnmarshalBinary decodes a payload, and replaces every field. If the payload does "
                "not fit the dialect, it changes nothing and returns a *PayloadError.",
            ),
            *func(
                f"(record {name}) AppendBinary(data []byte) ([]byte, error)",
                [f"return appendDialect(data, {number}, record)"],
                "AppendBinary encodes the payload and appends it to data. It derives each count "
                "or size that is 0, and returns a *RecordError if a value cannot be written.",
            ),
            *func(
                f"(record {name}) MarshalBinary() ([]byte, error)",
                ["return record.AppendBinary(nil)"],
                "MarshalBinary is like AppendBinary, but returns the payload in a new slice.",
            ),
        ]

    def _enum(self, enum: t.EnumType) -> Lines:
        name, constants, cases = self._names[enum], [], []
        for number, constant in self._constants[enum].items():
            constants += [*comment(enum.docs.get(number, "")), f"{constant} {name} = {number}"]
            cases += [f"case {constant}:", f'\treturn "{enum.labels[number]}"']
        digits = "FormatUint(uint64" if enum.integer == t.ULONG else "FormatInt(int64"
        lines = ["", f"// {name} is an enum. It can also hold a number that has no name."]
        lines.append(f"type {name} {self._type_name(enum.integer)}")
        if constants:
            lines += ["", f"// The named values of {name}."]
            lines += ["const (", *(f"\t{line}" for line in aligned(constants)), ")"]
        return lines + self._printer.func(
            f"(value {name}) String() string",
            ["switch value {", *cases, "}", f"return strconv.{digits}(value), 10)"],
            "String returns the value's name, or its digits if it has no name.",
        )

    def views(self) -> Lines:
        """Print the types of the deprecated package, which has only flat records of numbers."""
        codes = list(filter(_has_view, self._codes))
        enums = [enum for code in codes for enum in code.types.enums if enum.variants]
        lines = ["", 'import "uatformat/uat978"'] if enums else []
        for enum in enums:
            lines += aliases(self._names[enum], list(self._constants[enum].values()))
        return lines + [line for code in codes for line in self._view(code)]

    def _view_type(self, member: t.Member) -> str:
        type_ = member.type
        is_kept = type_ in (t.BOOL, t.FLOAT) or (isinstance(type_, t.EnumType) and type_.variants)
        return "*" * member.is_optional + (self._type_name(type_) if is_kept else "int")

    def _view(self, code: DialectCode) -> Lines:
        block, name = self._printer.block, self._names[code.types.root]
        number = code.dialect.packet_type
        return [
            *deprecated(
                f"{name} holds decoded values. An absent value is nil.",
                name,
                self._struct(code.types.root, self._view_type, ("Payload",)),
            ),
            *deprecated(
                f"{name}Of decodes a report's payload. It returns false for any other payload.",
                "Packet.Decode",
                block(
                    f"func {name}Of(report *UatReport) (record {name}, ok bool)",
                    [f"ok = readDialect({number}, report, &record)", "return record, ok"],
                ),
            ),
            *deprecated(
                "Payload encodes the values. Its error is a *RecordError.",
                f"{name}.MarshalBinary",
                block(
                    f"func (record {name}) Payload() ([]byte, error)",
                    [f"return writeDialect({number}, record)"],
                ),
            ),
        ]


def _tag(member: t.Member, owner: t.Struct) -> str:
    item = member.type.item if isinstance(member.type, t.ListType) else member.type
    digits = item.digits if isinstance(item, t.Hex) else 0
    options = {
        "optional": member.is_optional,
        "choice": owner.is_union,
        "computed": member.is_computed,
        "length": member.is_length,
        f"hex={digits}": digits > 0,
    }
    parts = [member.key, *(option for option, applies in options.items() if applies)]
    return f'`dialect:"{",".join(parts)}"`'


def _is_unsigned(type_: t.Type) -> bool:
    """Return whether a type holds numbers that are too large for an `int64`."""
    if isinstance(type_, t.Hex):
        return 4 * type_.digits > 63
    return (type_.integer if isinstance(type_, t.EnumType) else type_) == t.ULONG


def _has_view(code: DialectCode) -> bool:
    types = (member.type for member in code.types.root.members.values())
    return not code.tree_key and all(
        t.arithmetic_kind(each) in (t.BOOL, t.INT, t.FLOAT) and not _is_unsigned(each)
        for each in types
    )
