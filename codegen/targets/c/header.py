"""Assembles the C kit's single header from printed IR, hand-written parts and public wrappers."""

from collections.abc import Iterable
from dataclasses import replace
from functools import cached_property
from pathlib import Path

from ...analysis.frames import record_enums
from ...ir.expressions import Constant
from ...ir.passes import constants_in
from ...ir.statements import Function, ReadList
from ...lowering.expressions import lower
from ...lowering.fixed_reader import payload_of
from ...lowering.program import PayloadCode, Program
from ...lowering.ranges import NO_SUCH_KEY
from ...printers.c import CPrinter, wrapped
from ...printers.text import BANNER, block_comment, indented
from .dialect import Dialects

PRODUCER_TYPES = {
    "dlac_text": "uat_text",
    "dlac_word": "uat_text",
    "dlac_records": "uat_texts",
    "expand_runs": "uat_bins",
    "set_bit_numbers": "uat_offsets",
    "addresses_of": "uat_list",
    "ascii_word": "uat_word",
}
"""What each hand-written function in `text.h`, `lists.h`, `blocks.h` and the C core returns."""

_PUBLIC_TABLES = {
    "ALPHABET": "The characters of a callsign, in the order of their codes.",
    "WIDTHS": "The aircraft widths of the size codes from 1 onwards, in metres.",
}
_PUBLIC_CONSTANTS = {
    "stx": "The byte that starts a packet.",
    "etx": "The byte that ends a packet.",
    "dle": "The byte that is stuffed before an STX, ETX or DLE inside a packet.",
    "smallest_size": "The fewest bytes between STX and ETX, before stuffing.",
    "largest_size": "The most bytes between STX and ETX, before stuffing.",
    "fixed_sizes": "The number of those bytes in the packets whose type has a fixed length.",
}


def hand_written(*names: str) -> list[str]:
    texts = (Path(__file__).with_name(name).read_text(encoding="utf-8") for name in names)
    return [line for text in texts for line in ("", text.rstrip())]


class Header:
    def __init__(self, program: Program) -> None:
        self.program, self.protocol = program, program.protocol
        self.printer = CPrinter("uat", PRODUCER_TYPES)
        self.dialects = Dialects(program.dialects, self.protocol.other_lengths[-1])

    def text(self, is_for_core: bool) -> str:
        """The Python package's C core gets only the readers, and brings its own speed and track."""
        program, printer = self.program, self.printer
        enums = map(program.types.enum, record_enums(self.protocol))
        lines = [
            f"/* {BANNER}",
            " * This header reads and writes UAT reports in C99 or C++, without allocating memory.",
            " * It is not certified for flight.",
            " * An optional member `x` has a value only if `has_x` is true. */",
            *("#ifndef UATFORMAT_H", "#define UATFORMAT_H", ""),
            *(f"#include <{name}.h>" for name in ("limits", "stdbool", "stddef", "stdint")),
            *hand_written("base.h"),
            "",
            *(
                line
                for each in program.framer_constants
                if each.name in _PUBLIC_CONSTANTS
                for line in _public(each)
            ),
            "",
            *map(printer.define_constant, program.frame_constants),
            *(line for enum in enums for line in printer.enum(enum)),
            *hand_written("cursor.h", "text.h", "lists.h"),
            *self._envelope(),
            *(['#include "velocity.h"'] if is_for_core else hand_written("velocity.h")),
            *(f"#define uat_{name}_ uat_{name}" for name in ("speed_of", "track_of")),
            *(line for code in program.payloads for line in printer.struct(code.struct)),
            *printer.module([f for code in program.payloads for f in (code.holds, code.reader)]),
            *(
                line
                for name, doc in _PUBLIC_TABLES.items()
                for line in ("", *block_comment(doc), f"#define UAT_{name} UAT_{name}_")
            ),
            *(line for code in program.payloads for line in self._reader(code)),
            *([] if is_for_core else self._writers()),
            *self._frames(),
            *hand_written("blocks.h"),
            *([] if is_for_core else hand_written("framing.h", "reader.h", "payload.h")),
            *self.dialects.library(),
            *("", "#endif", ""),
        ]
        return "\n".join(lines)

    def function(self, comment: str, signature: str, *body: str) -> list[str]:
        definition = self.printer.block(f"static inline {signature}", list(body))
        return ["", *block_comment(comment), *wrapped(definition)]

    def _envelope(self) -> list[str]:
        protocol, printer = self.protocol, self.printer
        fields = [
            (p.bit_field, p.field, 8 if p.bit_field.width <= 8 else 32)
            for p in protocol.envelope.placements
        ]
        printer.function, head = self.program.envelope, payload_of(protocol.envelope, "head")
        reading = ["const uat_bytes head = {content, UAT_HEAD_SIZE};"]
        reading += (
            f"report->{f.name} = (uint{n}_t)({printer(lower(f, head))});" for f, _, n in fields
        )
        writing = [
            f"head[{field.offset // 8 + n}] = (uint8_t)(report->{field.name} >> {shift});"
            for field, _, _ in fields
            for n, shift in enumerate(range(field.width - 8, -1, -8))
        ]
        fits = [f"report->{f.name} >> {f.width} == 0" for f, _, bits in fields if f.width < bits]
        members = [
            line
            for bit_field, field, bits in fields
            for line in (*block_comment(field.doc), f"uint{bits}_t {bit_field.name};")
        ]
        members += ["/** The payload, which the report does not own. */", "const uint8_t *payload;"]
        members += ["/** The size of the payload in bytes. */", "size_t len_payload;"]
        return [
            *("", "/** The number of bytes between a packet's STX and its payload. */"),
            f"#define UAT_HEAD_SIZE {protocol.len_head}u",
            *("", "/** The content of one packet. */", "typedef struct {"),
            *indented(members),
            "} uat_report;",
            *self.function(
                "",
                "uat_bytes uat_payload_(const uat_report *report)",
                "const uat_bytes payload = {report->payload, report->len_payload};",
                "return payload;",
            ),
            *self.function(
                "Returns whether Table J-2 fixes the payload length of a packet type.",
                "bool uat_has_fixed_length(uint8_t packet_type)",
                _is_one_of(protocol.fixed_lengths),
            ),
            *printer.module([self.program.is_valid_length]),
            *self.function(
                "Returns whether Table J-2 allows a payload of `length` bytes for a packet type.",
                "bool uat_is_valid_length(uint8_t packet_type, size_t length)",
                "if (length > UAT_LARGEST_SIZE) return false;",
                "return uat_is_valid_length_(packet_type, (int32_t)length);",
            ),
            *self.function(
                "Reads a report's type, TOA and TOR from UAT_HEAD_SIZE bytes.",
                "void uat_read_head(const uint8_t *content, uat_report *report)",
                *reading,
            ),
            *self.function(
                "Writes a report's type, TOA and TOR as UAT_HEAD_SIZE bytes. Returns false if one "
                "of them is too large.",
                "bool uat_write_head(const uat_report *report, uint8_t *head)",
                *writing,
                f"return {' && '.join(fits) or 'true'};",
            ),
        ]

    def holds(self, code: PayloadCode) -> str:
        """Return the C condition that `report` has this payload."""
        call = self.printer.call(
            code.holds.name, "report->packet_type", "(int32_t)report->len_payload"
        )
        return f"report->len_payload <= UAT_LARGEST_SIZE && {call}"

    def _reader(self, code: PayloadCode) -> list[str]:
        name, types = code.payload.name, self.protocol.packet_types_sharing(code.payload)
        return [
            *self.function(
                f"Returns whether packets of a type can be read with uat_read_{name}.",
                f"bool uat_holds_{name}(uint8_t packet_type)",
                _is_one_of(types),
            ),
            *self.function(
                "Decodes a report's payload into `out`. Returns false, and leaves `out` as zeros, "
                "if the report has another type or a wrong length.",
                f"bool uat_read_{name}(const uat_report *report, uat_{name} *out)",
                "uat_clear_(out, sizeof *out);",
                f"if (!({self.holds(code)})) return false;",
                self.printer.call(code.reader.name, "uat_payload_(report)", "out") + ";",
                "return true;",
            ),
        ]

    @cached_property
    def _typed_writers(self) -> list[Function]:
        # Where 32 bits are enough for the reader, they make the writer far smaller on a 32-bit CPU.
        codes = self.program.payloads
        return [replace(code.writer(), integer=code.reader.integer) for code in codes]

    def _writers(self) -> list[str]:
        largest = max(self.protocol.longest_layout, self.dialects.largest_fields)
        lines = [
            *(
                "",
                "/** The largest payload that a uat_write_ function produces, in bytes. */",
            ),
            f"#define UAT_LARGEST_FIELDS {largest}u",
            *hand_written("values.h"),
            "",
            *self.printer.module(self._typed_writers, defined=self.reader_constants()),
        ]
        for code in self.program.payloads:
            name = code.payload.name
            lines += self.function(
                "Encodes a payload of up to UAT_LARGEST_FIELDS bytes, and returns its size. If no "
                "payload can hold the values, returns 0 and fills `refusal`, which may be NULL.",
                f"size_t uat_write_{name}(const uat_{name} *in, uint8_t *payload, "
                "uat_refusal *refusal)",
                "uat_buffer_ out;",
                "uat_clear_(&out, sizeof out);",
                f"const int32_t size = (int32_t)uat_write_{name}_(in, &out);",
                "return uat_finish_(&out, size, payload, refusal);",
            )
        return lines

    def keyed_writers(self) -> list[str]:
        """Return the writers that take values by key. They must come after the kit's header."""
        printer, keyed = self.printer, self.program.keyed_writers
        keys = list(keyed.keys.values())
        defined = [*keys, *self.reader_constants(), *constants_in(self._typed_writers)]
        return [*self.keyed_values(), *printer.module(keyed.functions, defined)]

    def keyed_values(self) -> list[str]:
        """Return the keys, and the struct that holds the values for a keyed writer."""
        printer, keyed = self.printer, self.program.keyed_writers
        keys = keyed.keys.values()
        return [
            printer.define_constant(NO_SUCH_KEY),
            *("enum {", *(f"    {printer(each)}," for each in keys), "    UAT_KEYS_", "};"),
            "static const struct { const char *name; int32_t owners; } UAT_INPUTS_[] = {",
            *(f'    {{"{each.name}", {each.owners}}},' for each in keyed.inputs),
            "};",
            *hand_written("keyed.h"),
        ]

    def reader_constants(self) -> list[Constant]:
        return constants_in(code.reader for code in self.program.payloads)

    def _frames(self) -> list[str]:
        program, printer = self.program, self.printer
        *functions, root = program.frames.functions
        structs = [s for s in program.frames.structs.values() if s is not root.parameters[1].kind]
        lines = [line for struct in structs for line in printer.struct(struct)]
        lines += printer.module([*functions, program.has_frames], defined=program.frame_constants)
        # The list of frames needs no check, because an error stays inside its frame.
        (frames,) = (each for each in root.body if isinstance(each, ReadList))
        number, uplink = printer.list_number(frames, root), program.uplink
        lines += [line for struct in structs for line in printer.next_function(struct)]
        return lines + self.function(
            "Gets an uplink's list of frames, for uat_next_frame. Returns false if the report is "
            "not an uplink. The frames and all their parts point into the report's payload.",
            "bool uat_read_frames(const uat_report *report, uat_list *frames)",
            "uat_cursor_ cursor = {report->payload, (int32_t)report->len_payload, 0, NULL};",
            f"const bool is_uplink = report->packet_type == {uplink.payload.packet_types[0]}",
            "    && uat_is_valid_length(report->packet_type, report->len_payload);",
            f"uat_seek_(&cursor, {uplink.payload.offset_of(uplink.content)});",
            f"*frames = uat_list_(&cursor, {number}, 0);",
            "if (is_uplink && uat_has_frames_(uat_payload_(report))) frames->count = -1;",
            "return is_uplink;",
        )


def _is_one_of(packet_types: Iterable[int]) -> str:
    return f"return {' || '.join(f'packet_type == {n}' for n in packet_types)};"


def _public(constant: Constant) -> list[str]:
    name, value = f"UAT_{constant.name.upper()}", constant.value
    doc = block_comment(_PUBLIC_CONSTANTS[constant.name])
    if isinstance(value, int):
        return [*doc, f"#define {name} {value}u"]
    return [*doc, f"static const size_t {name}[] = {{{', '.join(map(str, value))}}};"]
