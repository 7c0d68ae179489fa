"""The generated part of the C core's GDL 90 code: traffic reports, and the ADS-B writer.

Each header is included by the file in `uatformat/_backend` that defines the functions it calls.
"""

from dataclasses import replace

from ...ir.expressions import Call, Constant, Expr, Invoke, Literal, Variable, rewrite
from ...ir.passes import constants_in, nodes_in, transform
from ...ir.types import INT, TEXT
from ...lowering.sequential_writer import sequential_writers
from ...printers.text import BANNER, Files
from .header import Header, hand_written
from .walkers import Walkers


class Gdl90:
    def __init__(self, header: Header) -> None:
        self._header, self._printer, program = header, header.printer, header.program
        self._root = program.protocol.model.types["gdl90_message"]
        report = self._root.types["traffic_report"]
        readers = program.readers_of(self._root)
        self._struct = readers.struct_of(report)
        (self._reader,) = (each for each in readers.functions if each.name == f"read_{report.name}")
        (self._writer,) = sequential_writers([report], program.constants, saturates=True)

    @property
    def keys(self) -> list[str]:
        """The keys that the reader stores or the writer asks for."""
        calls = (node for node in nodes_in(self._writer.body) if isinstance(node, Invoke))
        asked = (call.arguments[0] for call in calls if call.method == "has")
        return [*self._struct.members, *(key.value for key in asked if isinstance(key, Literal))]

    def files(self) -> Files:
        printer = self._printer
        parts = {
            "gdl90.h": self._declarations(),
            "gdl90_fields.h": Walkers(self._header).record(self._struct),
            "gdl90_reader.h": [*printer.module([self._reader]), *self._payload_writer()],
            "gdl90_writer.h": self._report_writer(),
        }
        return {name: "\n".join([f"/* {BANNER} */", *lines, ""]) for name, lines in parts.items()}

    def _declarations(self) -> list[str]:
        root, protocol = self._root, self._header.protocol
        numbers = {name: number for number, name in root.enums["delimiter"].labels.items()}
        numbers |= {name: protocol.model.constants[name] for name in ("escape_mask", "len_crc")}
        numbers["len_id"] = (root["message_id"].width or 0) // 8
        numbers["traffic_report"] = root.enums["message_kind"].number("traffic_report")
        sizes = (field.size for field in root.types["traffic_report"].seq)
        longest = max(size.value for size in sizes if isinstance(size, Literal))
        return [
            *(f"#define GDL90_{name.upper()} {number}" for name, number in numbers.items()),
            f"#define UAT_LARGEST_FIELDS {protocol.longest_layout}u",
            *("", f"typedef char uat_word[{longest + 1}];"),
            *self._printer.struct(self._struct),
            *hand_written("values.h"),
        ]

    def _payload_writer(self) -> list[str]:
        """Print the keyed ADS-B writer, and `give_traffic_report`, which supplies its values."""
        printer, keyed = self._printer, self._header.program.keyed_writers
        (writer,) = (each for each in keyed.functions if each.name == "write_adsb_values")
        giving = []
        for member, _ in self._struct.listing:
            if member.name not in keyed.keys:
                continue
            key, value = printer(keyed.keys[member.name]), f"report->{member.name}"
            is_text = member.type == TEXT
            lines = [f"uat_give_(values, {key}, {0 if is_text else value});"]
            lines += [f"values->given[{key}].text = {value};"] if is_text else []
            if member.is_optional:
                lines = printer.headed("if", f"report->{printer.flag_of(member)}", lines)
            giving += lines
        defined = [*keyed.keys.values(), *self._header.reader_constants()]
        return [
            *("", *(f"#define uat_{name}_ uat_{name}" for name in ("north_of", "east_of"))),
            *self._header.keyed_values(),
            *printer.module([writer], defined),
            *self._header.function(
                "Gives the writer each value of a report that has the same key in ADS-B.",
                "void give_traffic_report(const uat_traffic_report *report, uat_values_ *values)",
                *giving,
            ),
        ]

    def _report_writer(self) -> list[str]:
        """Print the writer with numbers for its keys, and naming functions for its enums."""
        keys = self.keys
        tables = {
            each: Variable(f"uat_{each.name.removesuffix('_numbers')}_name", INT)
            for each in constants_in([self._writer])
        }

        def argument(node: Expr) -> Expr:
            if isinstance(node, Literal) and node.value in keys:
                return Variable(f"KEY_{node.value}", INT)
            return tables[node] if isinstance(node, Constant) else rewrite(node, rule)

        def rule(node: Expr) -> Expr | None:
            if isinstance(node, Invoke | Call):
                return replace(node, arguments=tuple(map(argument, node.arguments)))
            return None

        body = transform(self._writer.body, expression_rule=rule)
        return self._printer.module([replace(self._writer, body=body)])
