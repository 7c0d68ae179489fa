"""One C99 header, since Kaitai has no C: structs, readers and the hand-written framer."""

from dataclasses import replace
from pathlib import Path

from ...analysis.frames import record_enums
from ...analysis.inputs import precedences_of
from ...analysis.payloads import Payload
from ...analysis.plan import lowered, plan
from ...analysis.protocol import Protocol
from ...analysis.records import Records
from ...schema.expression import SIZE, walk
from ...schema.model import Enum
from ..braces import holds_condition
from ..emit import BANNER, indented
from ..translate import SIGN
from . import encoders, frames
from .structs import struct_of
from .translate import CTranslator


def generate(protocol: Protocol, is_for_core: bool = False) -> str:
    """The Python package's core gets the readers alone, and brings its own speed and track."""
    translate = CTranslator()
    payloads = protocol.base_payloads
    readers = [
        line for each in payloads if not each.dialect for line in _reader(each, protocol, translate)
    ]
    lines = [
        f"/* {BANNER}",
        " * UAT reports in C99 or C++, without allocation. Not certified for flight. */",
        "#ifndef UATFORMAT_H",
        "#define UATFORMAT_H",
        "",
        *(f"#include <{name}.h>" for name in ("stdbool", "stddef", "stdint")),
        "",
        *(
            _constant(name, value)
            for name, value in protocol.framer_constants.items()
            if name != "fixed_types"
        ),
        *(line for enum in record_enums(protocol) for line in _enum(enum)),
        *_envelope(protocol),
        "",
        "static inline void uat_clear_(void *memory, size_t size) {",
        "    while (size--) ((unsigned char *)memory)[size] = 0;",
        "}",
        "",
        '#include "velocity.h"' if is_for_core else _hand_written("velocity.h"),
        *(_table(name, table) for name, table in translate.tables.items()),
        *(line for payload in payloads for line in struct_of(payload)),
        *readers,
        "",
        *([] if is_for_core else _writers_and_framer(protocol)),
        *frames.constants(protocol),
        "",
        _hand_written("cursor.h"),
        *frames.readers(protocol),
        "",
        _hand_written("blocks.h"),
        "#endif",
        "",
    ]
    return "\n".join(lines)


def _writers_and_framer(protocol: Protocol) -> list[str]:
    values = [*encoders.declarations(protocol), "", _hand_written("values.h")]
    return [*values, *encoders.functions(protocol), "", _hand_written("framing.h")]


def _hand_written(name: str) -> str:
    return Path(__file__).with_name(name).read_text(encoding="utf-8")


def _constant(name: str, value: int | list[int]) -> str:
    if isinstance(value, int):
        return f"#define UAT_{name.upper()} {value}u"
    return f"static const size_t UAT_{name.upper()}[] = {{{', '.join(map(str, value))}}};"


def _table(name: str, table: list[object]) -> str:
    if isinstance(table[0], str):
        # Two question marks could start a trigraph.
        return f'static const char UAT_{name}[] = "{"".join(map(str, table))}";'.replace("?", r"\?")
    return f"static const double UAT_{name}[] = {{{', '.join(map(str, table))}}};"


def _enum(enum: Enum) -> list[str]:
    labels = {f"UAT_{enum.name}_{label}".upper(): (n, label) for n, label in enum.labels.items()}
    return [
        "",
        "enum {",
        ",\n".join(f"    {constant} = {n}" for constant, (n, _) in labels.items()),
        "};",
        "",
        "/* NULL for a number that has no name. */",
        f"static inline const char *uat_{enum.name}_name(int32_t number) {{",
        "    switch (number) {",
        *(f'    case {constant}: return "{label}";' for constant, (_, label) in labels.items()),
        "    default: return NULL;",
        "    }",
        "}",
    ]


def _envelope(protocol: Protocol) -> list[str]:
    translate = CTranslator()
    translate.data = "content"
    fields = [
        (p.slot, p.field, 8 if p.slot.width <= 8 else 32) for p in protocol.envelope.placements
    ]
    cases = [
        f"    case {number}: return {' || '.join(f'length == {n}u' for n in lengths)};"
        for number, lengths in protocol.fixed_lengths.items()
    ]
    head_bytes = []
    for index in range(protocol.len_head):
        parts = [
            f"report->{slot.name}"
            + (f" {'>>' if shift > 0 else '<<'} {abs(shift)}" if shift else "")
            for slot, _, _ in fields
            if -8 < (shift := slot.offset + slot.width - 8 * (index + 1)) < slot.width
        ]
        head_bytes.append(f"    head[{index}] = (uint8_t)({' | '.join(parts)});")
    fits = [
        f"report->{slot.name} >> {slot.width} == 0" for slot, _, bits in fields if slot.width < bits
    ]
    return [
        "",
        f"#define UAT_HEAD_SIZE {protocol.len_head}u",
        "",
        "typedef struct {",
        *(f"    uint{bits}_t {slot.name}; /* {field.doc} */" for slot, field, bits in fields),
        "    const uint8_t *payload;",
        "    size_t len_payload;",
        "} uat_report;",
        "",
        "static inline bool uat_has_fixed_length(uint8_t packet_type) {",
        f"    return {' || '.join(f'packet_type == {n}' for n in protocol.fixed_lengths)};",
        "}",
        "",
        "/* Table J-2. */",
        "static inline bool uat_is_valid_length(uint8_t packet_type, size_t length) {",
        "    switch (packet_type) {",
        *cases,
        f"    default: return length <= {protocol.other_lengths[-1]}u;",
        "    }",
        "}",
        "",
        "static inline void uat_read_head(const uint8_t *content, uat_report *report) {",
        *(
            f"    report->{slot.name} = (uint{bits}_t)({translate(lowered(slot))});"
            for slot, _, bits in fields
        ),
        "}",
        "",
        "/* False when a field does not fit its width. */",
        "static inline bool uat_write_head(const uat_report *report, uint8_t *head) {",
        *head_bytes,
        f"    return {' && '.join(fits) or 'true'};",
        "}",
        *(
            f"\nstatic inline bool uat_holds_{payload.name}(uint8_t packet_type) {{\n    return "
            + " || ".join(f"packet_type == {n}" for n in protocol.packet_types_sharing(payload))
            + ";\n}"
            for payload in protocol.base_payloads
        ),
    ]


def _reader(payload: Payload, protocol: Protocol, translate: CTranslator) -> list[str]:
    name, layout = payload.name, payload.layout
    keys = Records().of_layout(layout)
    translate.locals = {}
    body = translate.steps(plan(layout.outputs), keys)
    if selector := next((o.key for o in layout.outputs if o.value == layout.selector), None):
        body.append(f"out->has_{selector} = true;")
    for first in precedences_of(payload):
        either = f"out->has_{first.key} || out->has_{first.rival}"
        raw = translate(lowered(replace(first.slot, kind="int")), SIGN)
        body.append(f"out->{first.name} = ({either}) && {raw} == {first.raw};")
    opening = ["const uint8_t *payload = report->payload;"]
    used = (expr for output in layout.outputs for expr in (*output.guards, output.value))
    if any(node == SIZE for expr in used for node in walk(expr)):
        opening.append(f"const size_t {SIZE.name} = report->len_payload;")
    opening += [
        *(f"{kind} {local} = 0;" for local, kind in translate.locals.items()),
        "uat_clear_(out, sizeof *out);",
        f"if (!uat_holds_{name}(report->packet_type)) return false;",
        "if (!uat_is_valid_length(report->packet_type, report->len_payload)) return false;",
    ]
    if not protocol.is_always_present(payload):
        holds = holds_condition(payload, protocol, "report->packet_type", "report->len_payload")
        opening.append(f"if (!({holds})) return false;")
    return [
        "",
        "/* False when the report has another type. */",
        f"static inline bool uat_read_{name}(const uat_report *report, uat_{name} *out) {{",
        *indented([*opening, *body, "return true;"]),
        "}",
    ]
