"""The Go kit's public structs, as views of the structs that the printed functions read and write.

In a view, an optional member is a pointer or a slice, and nil means that it is absent. The view of
a frame also holds enums and addresses as text.
"""

from ...ir.names import pascal_case
from ...ir.types import LONG, EnumType, Flags, Hex, ListType, Struct, Type
from ...lowering.program import PayloadCode, Program
from ...printers.base import Lines
from ...printers.go import GoPrinter
from ...printers.text import comment

_ENVELOPE = "int(report.PacketType), len(report.Payload)"


class Views:
    def __init__(self, printer: GoPrinter) -> None:
        self._printer = printer

    def of_payloads(self, payloads: list[PayloadCode]) -> Lines:
        lines, adding = [], []
        for code in payloads:
            lines += [*self._printer.struct(code.struct), *self._view(code.struct, is_frame=False)]
            lines += self._reader(code) + self._writer(code)
            condition = f"view, ok := {code.struct.name}Of(report); ok"
            adding += self._printer.headed("if", condition, ["view.addTo(record)"])
        return lines + self._function("addPayload(report *UatReport, record Record)", adding)

    def of_frames(self, program: Program) -> Lines:
        printer, lines = self._printer, []
        for struct in program.frames.structs.values():
            lines += printer.struct(struct)
            if struct.is_public:
                lines += self._view(struct, is_frame=True) + self._function(
                    f"(view {struct.name}) Record() Record",
                    ["record := Record{}", "view.addTo(record)", "return record"],
                    "Record returns the values under the keys of uatformat's records.",
                )
        (packet_type,) = program.uplink.payload.packet_types
        is_other = f"report.PacketType != {packet_type} || !isValidLength({_ENVELOPE})"
        body = [
            *printer.headed("if", is_other, ["return nil"]),
            "var content contentFields",
            printer.call(program.content_reader.name, "report.Payload", "&content"),
            "return mapped(content.Frames, frameFields.view)",
        ]
        doc = "FramesOf returns an uplink's frames, and nil for any other report."
        return lines + self._function("FramesOf(report *UatReport) []Frame", body, doc)

    def _function(self, signature: str, body: Lines, doc: str = "") -> Lines:
        return ["", *comment(doc), *self._printer.block(f"func {signature}", body)]

    def _conversions(self, type_: Type, is_frame: bool) -> tuple[str, str, str]:
        """Return the type in a view, and templates for a value in the view and in a `Record`."""
        printer = self._printer
        match type_:
            case Struct(name):
                return name, "{}.view()", "({}).Record()"
            case ListType(Struct(name) as item):
                viewed = f"mapped({{}}, {printer.type_name(item)}.view)"
                return f"[]{name}", viewed, f"mapped({{}}, {name}.Record)"
            case Flags(enum):
                return "[]string", f"flagsOf({{}}, {printer.labels(enum)})", "{}"
            case EnumType():
                label = f"labelOf(int({{}}), {printer.labels(type_)})"
                fallback = printer.literal(type_.fallback or "").replace("{", r"\x7b")
                shown = "labelOrNumber({}, " + fallback.replace("}", r"\x7d") + ")"
                if is_frame:
                    return "string", label, shown
                return printer.type_name(type_), "{}", shown.format(label)
            case Hex(0):
                return "[]byte", "copyOf({})", "hexOfBytes({})"
            case Hex(digits) if is_frame:
                return "string", f"hexOf({{}}, {digits})", "{}"
            case Hex(digits):
                return "int", "int({})", f"hexOf({{}}, {digits})"
        return ("int", "int({})", "{}") if type_ == LONG else (printer.type_name(type_), "{}", "{}")

    def _view(self, struct: Struct, is_frame: bool) -> Lines:
        """Print the public type, the method `view` that creates it, and its method `addTo`."""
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
                copy = printer.headed("if", f"fields.{name}.Valid", copy)
                put = printer.headed("if", f"view.{name} != nil", put)
            viewing += copy
            adding += put if member in listed else []
        signature = f"(fields {printer.type_name(struct)}) view() (view {struct.name})"
        return [
            "",
            *comment(f"{struct.name}: {struct.doc.rstrip('.')}. An absent value is nil."),
            *printer.block(f"type {struct.name} struct", fields),
            *self._function(signature, [*viewing, "return view"]),
            *self._function(f"(view {struct.name}) addTo(record Record)", adding),
        ]

    def _reader(self, code: PayloadCode) -> Lines:
        printer, name = self._printer, code.struct.name
        lacks_it = f"!{printer.call(code.holds.name, _ENVELOPE)}"
        body = [
            *printer.headed("if", lacks_it, ["return record, false"]),
            f"var fields {printer.type_name(code.struct)}",
            printer.call(code.reader.name, "report.Payload", "&fields"),
            "return fields.view(), true",
        ]
        doc = f"{name}Of returns false if the report does not have this payload."
        return self._function(f"{name}Of(report *UatReport) (record {name}, ok bool)", body, doc)

    def _writer(self, code: PayloadCode) -> Lines:
        printer = self._printer
        body = [f"var fields {printer.type_name(code.struct)}", "var out buffer"]
        for member in code.struct.members.values():
            field = f"record.{pascal_case(member.name)}"
            value = f"{printer.type_name(member.type)}({'*' * member.is_optional}{field})"
            copy = [printer.store("fields", member, value)]
            body += printer.headed("if", f"{field} != nil", copy) if member.is_optional else copy
        writing = printer.call(f"write_{code.payload.name}", "&fields", "&out")
        return self._function(
            f"(record {code.struct.name}) Payload() ([]byte, error)",
            [*body, f"return out.finish({writing})"],
            "Payload rounds each value to its nearest code. Its error is a *RecordError.",
        )
