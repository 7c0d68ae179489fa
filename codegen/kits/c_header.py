"""One C99 header, since Kaitai has no C: structs, readers and the hand-written framer."""

import textwrap
from collections.abc import Sequence
from typing import ClassVar

from codegen.kits.dumpers import constants
from codegen.model.coding import characters_of
from codegen.model.expression import SIZE, Binary, Byte, Call, Expr, Ternary, kind_of
from codegen.model.layout import Layout, Output
from codegen.model.plan import Emit, Let, Step, When, lowered, plan
from codegen.model.protocol import Protocol
from codegen.model.records import Key, Records
from codegen.model.schema import Enum
from codegen.python.source import BANNER, indented
from codegen.translate import ATOM, LOOSEST, SIGN, Code, Translator

_TYPES = {"int": "int32_t", "float": "double", "bool": "bool"}


class _C(Translator):
    spellings: ClassVar[dict[str, str]] = {"and": "&&", "or": "||"}

    def __init__(self) -> None:
        super().__init__()
        self.locals: dict[str, str] = {}

    def code(self, expr: Expr) -> Code:
        match expr:
            case Byte(index):
                # An `int` may have 16 bits.
                return f"(int32_t){self.data}[{index}]", SIGN
            case Call(function, arguments):
                return f"uat_{function}({', '.join(map(self, arguments))})", ATOM
        text, level = super().code(expr)
        return (f"UAT_{text}" if text in self.tables else text), level

    def to_float(self, inner: Expr) -> Code:
        return f"(double){self(inner, SIGN)}", SIGN

    def negation(self, inner: Expr) -> Code:
        return f"!{self(inner, ATOM)}", SIGN

    def ternary(self, expr: Ternary) -> Code:
        condition, then, otherwise = (
            self(e, SIGN) for e in (expr.condition, expr.then, expr.otherwise)
        )
        return f"{condition} ? {then} : {otherwise}", LOOSEST

    def binary(self, expr: Binary) -> Code:
        """Brackets every mixture of operators, as C's order differs and compilers warn."""
        continues = isinstance(expr.left, Binary) and expr.left.op == expr.op
        left = self(expr.left, LOOSEST if continues else SIGN)
        return f"{left} {self.spellings.get(expr.op, expr.op)} {self(expr.right, SIGN)}", LOOSEST

    def steps(self, steps: Sequence[Step], keys: dict[str, Key]) -> list[str]:
        lines = []
        for step in steps:
            match step:
                case Let(name, value):
                    self.locals[name] = _TYPES[kind_of(value)]
                    lines.append(f"{name} = {self(value)};")
                case When(condition, inner):
                    lines += [f"if ({self(condition)}) {{", *indented(self.steps(inner, keys)), "}"]
                case Emit(output, value):
                    lines += self._emit(output, value, keys[output.key])
        return lines

    def _emit(self, output: Output, value: Expr, key: Key) -> list[str]:
        member, presence = f"out->{key.name}", f"out->has_{key.name}"
        if isinstance(value, Call):
            arguments = ", ".join(map(self, value.arguments))
            return [f"{presence} = uat_{value.function}({arguments}, &{member});"]
        lines = [f"{presence} = true;"] * key.is_optional
        if kind_of(value) != "str":
            return [*lines, f"{member} = {self(value)};"]
        for index, (shown, lookup) in enumerate(characters_of(output, value)):
            lines.append(f"if ({self(shown)}) {member}[{index}] = {self(lookup)};")
        return lines


def generate(protocol: Protocol, velocity: str, framing: str) -> str:
    translate = _C()
    layouts = _layouts(protocol)
    readers = [
        line for name, layout in layouts.items() for line in _reader(name, layout, translate)
    ]
    enums = dict.fromkeys(
        output.enum
        for layout in (protocol.envelope, *layouts.values())
        for output in layout.outputs
        if output.enum
    )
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
            for name, value in constants(protocol).items()
            if name != "fixed_types"
        ),
        *(line for enum in enums for line in _enum(enum)),
        *_envelope(protocol),
        "",
        velocity,
        *(_table(name, table) for name, table in translate.tables.items()),
        *readers,
        "",
        framing,
        "#endif",
        "",
    ]
    return "\n".join(lines)


def generate_printer(protocol: Protocol) -> str:
    lines = [f"/* {BANNER} */", "", "static void print_fields(const uat_report *report) {"]
    body = [f"uat_{name} {name};" for name in _layouts(protocol)]
    body += [
        f'put_int("{p.slot.name}", (int32_t)report->{p.slot.name});'
        for p in protocol.envelope.placements
    ]
    body.append('put_bytes("payload", report->payload, report->len_payload);')
    name = f"uat_{protocol.kinds.name}_name(report->packet_type)"
    body.append(
        f'put_str("{protocol.report["kind"].key}", {name} ? {name} : "{protocol.unnamed_kind}");'
    )
    for name, layout in _layouts(protocol).items():
        outputs = {output.key: output for output in layout.outputs}
        puts = []
        for key in Records().of_layout(layout).values():
            member, output = f"{name}.{key.name}", outputs[key.name]
            put = f'put_{key.kind}("{key.name}", {member});'
            if key.enum:
                put = f'put_name("{key.name}", {member}, uat_{key.enum.name}_name({member}));'
            elif output.hex_digits:
                put = f'put_hex("{key.name}", {member}, {output.hex_digits});'
            puts.append(f"if ({name}.has_{key.name}) " * key.is_optional + put)
        body += [f"if (uat_read_{name}(report, &{name})) {{", *indented(puts), "}"]
    return "\n".join([*lines, *indented(body), "}", ""])


def _layouts(protocol: Protocol) -> dict[str, Layout]:
    return {"adsb": protocol.adsb, "uplink_header": protocol.uplink_header}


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
    translate = _C()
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
            f"\nstatic inline bool uat_holds_{name}(uint8_t packet_type) {{\n    return "
            + " || ".join(f"packet_type == {n}" for n in protocol.packet_types_holding(layout.root))
            + ";\n}"
            for name, layout in _layouts(protocol).items()
        ),
    ]


def _reader(name: str, layout: Layout, translate: _C) -> list[str]:
    keys = Records().of_layout(layout)
    translate.locals = {}
    body = translate.steps(plan(layout.outputs), keys)
    members = []
    for key in keys.values():
        output = next(output for output in layout.outputs if output.key == key.name)
        about = key.doc_with_unit
        about += f" One of UAT_{key.enum.name.upper()}_*." if key.enum else ""
        members += textwrap.wrap(f"/* {about} */", 96, subsequent_indent=" * ")
        if kind_of(output.value) == "str":
            members.append(f"char {key.name}[{len(characters_of(output)) + 1}];")
        else:
            members.append(f"{_TYPES[kind_of(output.value)]} {key.name};")
        members += [f"bool has_{key.name};"] * key.is_optional
    size = [f"const size_t {SIZE.name} = report->len_payload;"] * (len(layout.sizes) > 1)
    opening = [
        "const uint8_t *payload = report->payload;",
        *size,
        *(f"{kind} {local} = 0;" for local, kind in translate.locals.items()),
        "size_t index;",
        "for (index = 0; index < sizeof *out; index++) ((unsigned char *)out)[index] = 0;",
        f"if (!uat_holds_{name}(report->packet_type)) return false;",
        "if (!uat_is_valid_length(report->packet_type, report->len_payload)) return false;",
    ]
    return [
        "",
        "/* A member `x` with a `has_x` has a value only when that is true. */",
        "typedef struct {",
        *indented(members),
        f"}} uat_{name};",
        "",
        "/* False when the report has another type. */",
        f"static inline bool uat_read_{name}(const uat_report *report, uat_{name} *out) {{",
        *indented([*opening, *body, "return true;"]),
        "}",
    ]
