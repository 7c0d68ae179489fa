"""The generated part of the deprecated package `uat`, whose structs are views of the codec's.

In a view, an optional member is a pointer or a slice, and nil means that it is absent. The view of
a frame also holds enums and addresses as text.
"""

from ...analysis.frames import record_enums
from ...ir.expressions import Constant
from ...ir.names import pascal_case
from ...ir.types import TEXT, EnumType, Flags, Hex, ListType, Struct, Type
from ...lowering.program import PayloadCode, Program
from ...printers.base import Lines
from ...printers.go import GoPrinter
from ...printers.go_layout import aligned, comment

_IMPORT = ["", 'import "uatformat/uat978"']


def deprecated(doc: str, replacement: str, lines: Lines) -> Lines:
    return ["", *comment(doc), "//", f"// Deprecated: Use [uat978.{replacement}].", *lines]


def aliases(name: str, constants: list[str]) -> Lines:
    """Print aliases of an enum type of `uat978` and of its constants."""
    lines = deprecated(f"{name} is an alias.", name, [f"type {name} = uat978.{name}"])
    rows = aligned([f"{each} = uat978.{each}" for each in constants])
    block = ["const (", *(f"\t{row}" for row in rows), ")"]
    return lines + (deprecated(f"The named values of {name}.", name, block) if rows else [])


class Views:
    def __init__(self, program: Program, printer: GoPrinter) -> None:
        self._program, self._printer = program, printer

    def files(self) -> dict[str, Lines]:
        """Return the lines that follow the package clause in each file."""
        writers = [line for code in self._program.payloads for line in self._writer(code)]
        files = {
            "format.go": self._enums(),
            "typed.go": self._payloads(),
            "encoders.go": writers,
            "frames.go": self._frames(),
        }
        return {name: _IMPORT + lines for name, lines in files.items()}

    def _enums(self) -> Lines:
        program, printer = self._program, self._printer
        unnamed = Constant("unnamed_kind", TEXT, program.protocol.unnamed_kind)
        dle = next(each for each in program.framer_constants if each.name == "dle")
        lines = ["", *map(printer.define_constant, (dle, unnamed))]
        for enum in map(program.types.enum, record_enums(program.protocol)):
            if enum.variants:
                name = printer.type_name(enum)
                lines += aliases(name, [name + pascal_case(each) for each in enum.labels.values()])
        return lines

    def _payloads(self) -> Lines:
        printer, lines, adding = self._printer, [], []
        for code in self._program.payloads:
            lines += self._view(code.struct, is_frame=False) + self._reader(code)
            condition = f"view, ok := {code.struct.name}Of(report); ok"
            adding += printer.headed("if", condition, ["view.addTo(record)"])
        return lines + printer.func("addPayload(report *UatReport, record Record)", adding)

    def _frames(self) -> Lines:
        lines: Lines = []
        for struct in self._program.frames.structs.values():
            if struct.is_public:
                lines += self._view(struct, is_frame=True) + deprecated(
                    "Record returns the values under uatformat's record keys.",
                    f"{struct.name}.MarshalJSON",
                    self._printer.block(
                        f"func (view {struct.name}) Record() Record",
                        ["record := Record{}", "view.addTo(record)", "return record"],
                    ),
                )
        return lines

    def _conversions(self, type_: Type, is_frame: bool) -> tuple[str, str, str]:
        """Return the type in a view, and templates for a value in the view and in a `Record`."""
        printer = self._printer
        match type_:
            case Struct(name):
                return name, f"view{name}({{}})", "({}).Record()"
            case ListType(Struct(name)):
                return f"[]{name}", f"mapped({{}}, view{name})", f"mapped({{}}, {name}.Record)"
            case Flags():
                return "[]string", "{}.Names()", "{}"
            case EnumType():
                fallback = printer.literal(type_.fallback or "").replace("{", r"\x7b")
                shown = "labelOrNumber({}, " + fallback.replace("}", r"\x7d") + ")"
                if is_frame:
                    return "string", "{}.String()", shown
                name = printer.type_name(type_)
                kind = name if type_.variants else "int"
                viewed = "{}" if type_.variants else "int({})"
                return kind, viewed, shown.format(f"uat978.{name}({{}}).String()")
            case Hex(0):
                return "[]byte", "{}", "hexOfBytes({})"
            case Hex(digits) if is_frame:
                return "string", f"hexOf({{}}, {digits})", "{}"
            case Hex(digits):
                return "int", "int({})", f"hexOf({{}}, {digits})"
        return printer.type_name(type_), "{}", "{}"

    def _view(self, struct: Struct, is_frame: bool) -> Lines:
        """Print the public type, the function that creates it, and its method `addTo`."""
        printer, listed = self._printer, {member for member, _ in struct.listing}
        fields, viewing, adding = [], [], []
        for member in struct.members.values():
            kind, viewed, shown = self._conversions(member.type, is_frame)
            name, value = pascal_case(member.name), viewed.format(printer.member("fields", member))
            star = "*" * (member.is_optional and not kind.startswith("[]"))
            if star:
                value = f"&{value}" if viewed == "{}" else f"Some({value})"
            fields += [*comment(member.doc), f"{name} {star}{kind}"]
            copy = [f"view.{name} = {value}"]
            put = [f'record["{member.name}"] = {shown.format(f"{star}view.{name}")}']
            if member.is_optional:
                copy = printer.headed("if", f"fields.{printer.field(member)}.Valid", copy)
                put = printer.headed("if", f"view.{name} != nil", put)
            viewing += copy
            adding += put if member in listed else []
        name = struct.name
        doc = f"{name} holds decoded values. An absent value is nil."
        signature = f"view{name}(fields uat978.{name}) (view {name})"
        return [
            *deprecated(doc, name, printer.block(f"type {name} struct", aligned(fields))),
            *printer.func(signature, [*viewing, "return view"]),
            *printer.func(f"(view {name}) addTo(record Record)", adding),
        ]

    def _reader(self, code: PayloadCode) -> Lines:
        printer, name = self._printer, code.struct.name
        holds = printer.call(code.holds.name, "int(report.PacketType)", "len(report.Payload)")
        lacks_it = f"!{holds} || fields.UnmarshalBinary(report.Payload) != nil"
        body = [
            f"var fields uat978.{name}",
            *printer.headed("if", lacks_it, ["return record, false"]),
            f"return view{name}(fields), true",
        ]
        signature = f"func {name}Of(report *UatReport) (record {name}, ok bool)"
        doc = f"{name}Of decodes a report's payload. It returns false for any other payload."
        reader = deprecated(doc, "Packet.Decode", printer.block(signature, body))
        return [*reader, "", *printer.define(code.holds)]

    def _writer(self, code: PayloadCode) -> Lines:
        printer, name = self._printer, code.struct.name
        body = [f"var fields uat978.{name}"]
        for member in code.struct.members.values():
            field, target = f"record.{pascal_case(member.name)}", f"fields.{printer.field(member)}"
            package = "uat978." * isinstance(member.type, EnumType)
            value = f"{package}{printer.type_name(member.type)}({'*' * member.is_optional}{field})"
            if member.is_optional:
                copy = [f"{target} = uat978.Some({value})"]
                body += printer.headed("if", f"{field} != nil", copy)
            else:
                body.append(f"{target} = {value}")
        signature = f"func (record {name}) Payload() ([]byte, error)"
        return deprecated(
            "Payload encodes the values. Its error is a *RecordError.",
            f"{name}.MarshalBinary",
            printer.block(signature, [*body, "return fields.MarshalBinary()"]),
        )
