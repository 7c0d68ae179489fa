"""The generated part of the package `uat978`: its types, readers, writers and JSON methods."""

import json
from dataclasses import replace

from ...analysis.frames import record_enums
from ...ir import types as t
from ...ir.expressions import Constant
from ...ir.passes import constants_in
from ...lowering.program import PayloadCode, Program
from ...lowering.ranges import NO_SUCH_KEY
from ...printers.base import Lines
from ...printers.go import GoPrinter


class Codec:
    def __init__(self, program: Program, printer: GoPrinter) -> None:
        self._program, self._printer = program, printer

    def files(self) -> dict[str, Lines]:
        """Return the lines that follow the package clause in each file."""
        program, printer, keyed = self._program, self._printer, self._program.keyed_writers
        functions = {
            "format.go": [program.is_valid_length],
            "payloads.go": [f for code in program.payloads for f in (code.holds, code.reader)],
            "encoders.go": [code.writer() for code in program.payloads],
            "keys.go": keyed.functions,
            "frames.go": program.frame_functions,
        }
        constants = dict.fromkeys(
            [
                *program.framer_constants,
                *program.frame_constants,
                program.constants["no_tor"],
                Constant("largest_fields", t.INT, program.protocol.longest_layout),
                Constant("unnamed_kind", t.TEXT, program.protocol.unnamed_kind),
                NO_SUCH_KEY,
                *keyed.keys.values(),
                *constants_in(each for found in functions.values() for each in found),
            ]
        )
        # gofmt separates the constants from the variables.
        definitions = list(map(printer.define_constant, constants))
        payloads = [line for code in program.payloads for line in self._payload(code)]
        declarations = {
            "format.go": [
                line
                for keyword in ("const", "var")
                for line in ("", *(each for each in definitions if each.startswith(keyword)))
            ],
            "payloads.go": payloads + self._dispatch(),
            "encoders.go": [],
            "keys.go": self._key_table(),
            "frames.go": self._frames(),
        }
        return {"enums.go": self._enums()} | {
            name: lines + printer.module(functions[name], constants)
            for name, lines in declarations.items()
        }

    def _enums(self) -> Lines:
        program, printer = self._program, self._printer
        structs = [*(code.struct for code in program.payloads), *program.frames.structs.values()]
        members = [(struct, each) for struct in structs for each in struct.members.values()]
        kinds = replace(program.types.enum(program.protocol.kinds), name="packet_type")
        doc = "PacketType says what kind of payload a packet has."
        lines = printer.enum(kinds, doc, is_flags=False)
        for each in record_enums(program.protocol):
            enum = program.types.enum(each)
            uses = [(struct, m) for struct, m in members if m.type in (enum, t.Flags(enum))]
            if uses:
                struct, member = uses[0]
                field = f"{struct.name}.{printer.field(member)}"
                doc = f"{printer.type_name(enum)} is the type of {field}. {member.doc}"
                lines += printer.enum(enum, doc, isinstance(member.type, t.Flags))
        return lines

    def _frames(self) -> Lines:
        program, printer, lines = self._program, self._printer, []
        for struct in program.frames.structs.values():
            lines += self._struct(struct) if struct.is_public else printer.struct(struct)
        address = program.types.by_name["Client"].members["address"].type
        assert isinstance(address, t.Hex)
        return [*lines, "", f"const addressDigits = {address.digits}"]

    def _struct(self, struct: t.Struct) -> Lines:
        """Print a public struct and the methods that give its JSON form."""
        printer, name, body = self._printer, struct.name, []
        for member, condition in struct.listing:
            value = self._json_value(member.type, printer.member("record", member))
            adding = [f'object.add("{member.name}", {value})']
            tests = [printer(condition)] if condition else []
            tests += [f"record.{printer.field(member)}.Valid"] * member.is_optional
            body += printer.headed("if", " && ".join(tests), adding) if tests else adding
        return [
            *printer.struct(struct, f"{name}: {struct.doc.rstrip('.')}."),
            *printer.func(
                f"(record {name}) MarshalJSON() ([]byte, error)",
                ["return marshalObject(record.addTo)"],
                "MarshalJSON returns the values that are present, under uatformat's record keys.",
            ),
            *printer.func(f"(record *{name}) addTo(object *jsonObject)", body),
        ]

    def _json_value(self, type_: t.Type, value: str) -> str:
        match type_:
            case t.ListType():
                return f"listOf({value})"
            case t.Flags():
                return f"{value}.Names()"
            case t.EnumType():
                fallback = self._printer.literal(type_.fallback or "")
                return f"nameOrNumber({value}, {fallback})"
            case t.Hex(0):
                return f"hexOfBytes({value})"
            case t.Hex(digits):
                return f"hexOf({value}, {digits})"
        return value

    def _payload(self, code: PayloadCode) -> Lines:
        printer, name = self._printer, code.struct.name
        sharing = self._program.protocol.sharing(code.payload)
        span = code.payload.length_span
        lengths = [str(length) for each in sharing for length in each.lengths]
        expected = f"{span[0]} to {span[-1]}" if span else " or ".join(sorted(lengths, key=int))
        is_wrong = " && ".join(
            "!" + printer.call(code.holds.name, str(each.packet_types[0]), "len(payload)")
            for each in sharing
        )
        writing = printer.call(f"write_{code.payload.name}", "&record", "&out")
        return [
            *self._struct(code.struct),
            *printer.func(
                f"(record *{name}) UnmarshalBinary(payload []byte) error",
                [
                    *printer.headed(
                        "if", is_wrong, [f'return &LengthError{{len(payload), "{expected}"}}']
                    ),
                    f"*record = {name}{{}}",
                    printer.call(code.reader.name, "payload", "record"),
                    "return nil",
                ],
                f"UnmarshalBinary decodes a payload of {expected} bytes, and replaces every field. "
                "For any other length it returns a *LengthError.",
            ),
            *printer.func(
                f"(record {name}) AppendBinary(data []byte) ([]byte, error)",
                ["var out buffer", f"return out.appendTo(data, {writing})"],
                "AppendBinary encodes the payload and appends it to data. It rounds each value to "
                "the nearest one that can be sent, and returns a *RecordError if there is none.",
            ),
            *printer.func(
                f"(record {name}) MarshalBinary() ([]byte, error)",
                ["return record.AppendBinary(nil)"],
                "MarshalBinary is like AppendBinary, but returns the payload in a new slice.",
            ),
        ]

    def _dispatch(self) -> Lines:
        """Print the function that chooses a packet's message type."""
        program, printer = self._program, self._printer
        (uplink,) = program.uplink.payload.packet_types
        targets = {f"packetType == {uplink}": "new(Uplink)"}
        for code in program.payloads:
            holds, name = (
                printer.call(code.holds.name, "packetType", "len(payload)"),
                code.struct.name,
            )
            targets[holds] = "adsb" if name == "Adsb" else f"new({name})"
        body = []
        for test, target in targets.items():
            decoding = [f"message := {target}", "return message, message.UnmarshalBinary(payload)"]
            body += printer.headed("if", test, decoding)
        return printer.func(
            "decodeMessage(packetType int, payload []byte, adsb *Adsb) (Message, error)",
            [*body, "return decodeDialect(packetType, payload)"],
            "decodeMessage decodes a payload of a valid length. It puts an ADS-B message in adsb.",
        )

    def _key_table(self) -> Lines:
        """Tell `Values` how to parse each key's value, and which payloads have the key."""
        rows = []
        for each in self._program.keyed_writers.inputs:
            names = f"[]string{{{json.dumps(each.names)[1:-1]}}}" if each.names else "nil"
            rows.append(f'{{"{each.name}", {each.kind}Kind, {names}, {each.owners}}},')
        return ["", "var inputs = [...]input{", *(f"\t{row}" for row in rows), "}"]
