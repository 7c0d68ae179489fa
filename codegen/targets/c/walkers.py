"""C functions that visit a record in the order of its keys, and pass each value to an `output`.

The file that includes them defines `output`. For the kit's `dump` it prints JSON, and in the Python
package's core it builds a dictionary, a line or a row.
"""

from ...ir.expressions import Binary, Variable
from ...ir.names import snake_case
from ...ir.statements import Function
from ...ir.types import EnumType, Flags, Hex, ListType, Member, Struct, arithmetic_kind
from ...lowering.structs import RECORD
from ...printers.text import BANNER
from .header import Header

_PRODUCED_LISTS = {
    "dlac_records": ("uat_texts", "uat_text", "text", "put_text(out, item);"),
    "set_bit_numbers": ("uat_offsets", "int32_t", "offset", "put_int(out, item);"),
    "addresses_of": ("uat_list", "int32_t", "address", "put_hex(out, item, {digits});"),
}


class Walkers:
    def __init__(self, header: Header) -> None:
        self._program, self._printer = header.program, header.printer

    def frames(self) -> str:
        """Define `put_frame_list` and `put_frames`."""
        lines = [f"/* {BANNER} */"]
        for struct in (each for each in self._program.frames.structs.values() if each.is_public):
            lines += self._walker(struct, ["open_record(out);"], ["close_record(out);"])
        putting = ["PUT_KEY(out, frames);", *_list("frames", *_list_of("frame"))]
        signature = "static inline void put_frame_list(output *out, uat_list frames)"
        lines += ["", *self._printer.block(signature, putting)]
        body = [
            "uat_list frames;",
            "if (uat_read_frames(report, &frames)) put_frame_list(out, frames);",
        ]
        return "\n".join([*lines, *self._of_report("frames", body), ""])

    def fields(self) -> str:
        """Define `put_head` and `put_fields`."""
        protocol = self._program.protocol
        name_key, *head_keys = protocol.head_keys
        head = [
            f"const char *kind = uat_{protocol.kinds.name}_name(report->packet_type);",
            f"PUT_KEY(out, {name_key});",
            f'put_name(out, report->packet_type, kind ? kind : "{protocol.unnamed_kind}");',
            *(f"PUT_KEY(out, {name}); put_int(out, report->{name});" for name in head_keys),
            "PUT_KEY(out, payload); put_bytes(out, report->payload, report->len_payload);",
        ]
        lines, body = [f"/* {BANNER} */", *self._of_report("head", head)], []
        for code in self._program.payloads:
            name = code.payload.name
            lines += self._walker(code.struct, [], [])
            body += [
                f"uat_{name} {name};",
                f"if (uat_read_{name}(report, &{name})) put_{name}(out, &{name});",
            ]
        return "\n".join([*lines, *self._of_report("fields", body), ""])

    def record(self, struct: Struct) -> list[str]:
        """Define the function that puts the members of one struct into an open record."""
        return self._walker(struct, [], [])

    def _of_report(self, name: str, body: list[str]) -> list[str]:
        signature = f"static inline void put_{name}(output *out, const uat_report *report)"
        return ["", *self._printer.block(signature, body)]

    def _walker(self, struct: Struct, opening: list[str], closing: list[str]) -> list[str]:
        printer, record = self._printer, Variable(RECORD, struct)
        printer.function, body = Function("", (record,), ()), []
        for member, position in struct.listing:
            lines = [f"PUT_KEY(out, {member.name});", *self._value(member)]
            flag = (
                Variable(f"{RECORD}->{printer.flag_of(member)}", "bool")
                if member.is_optional
                else None
            )
            test = Binary("and", flag, position) if flag and position else flag or position
            body += printer.headed("if", printer(test), lines) if test else lines
        name, kind = snake_case(struct.name), printer.type_name(struct)
        signature = f"put_{name}(output *out, const {kind} *{RECORD})"
        return ["", *printer.block(f"static inline void {signature}", opening + body + closing)]

    def _value(self, member: Member) -> list[str]:
        value = self._printer.get(RECORD, member)[0]
        if member.producer in _PRODUCED_LISTS:
            address = self._program.frames.structs["Client"].members["address"].type
            assert isinstance(address, Hex)
            kind, item, noun, put = _PRODUCED_LISTS[member.producer]
            return _list(value, kind, item, noun, put.format(digits=address.digits))
        match member.type:
            case _ if member.producer.startswith("dlac"):
                return [f"put_text(out, {value});"]
            case _ if member.producer == "expand_runs":
                return [f"put_small_numbers(out, {value}.values, sizeof {value}.values);"]
            case ListType(Struct(name)):
                return _list(value, *_list_of(snake_case(name)))
            case Struct(name):
                return [f"put_{snake_case(name)}(out, &{value});"]
            case Flags(enum):
                names = [
                    f'if ({value} & {n}) put_name(out, 0, "{x}");' for n, x in enum.labels.items()
                ]
                return ["open_list(out);", *names, "close_list(out);"]
            case EnumType(name):
                return [f"put_name(out, {value}, uat_{name}_name({value}));"]
            case Hex(0):
                return [f"put_bytes(out, {value}.data, {value}.size);"]
            case Hex(digits):
                return [f"put_hex(out, {value}, {digits});"]
        return [f"put_{arithmetic_kind(member.type)}(out, {value});"]


def _list_of(noun: str) -> tuple[str, str, str, str]:
    return "uat_list", f"uat_{noun}", noun, f"put_{noun}(out, &item);"


def _list(source: str, kind: str, item: str, noun: str, put: str) -> list[str]:
    lines = [f"{kind} list = {source};", f"{item} item;", "open_list(out);"]
    lines += [f"while (uat_next_{noun}(&list, &item)) {put}", "close_list(out);"]
    return ["{", *(f"    {line}" for line in lines), "}"]
