"""The part of the C header that writes payloads from their structs."""

import json
from typing import ClassVar

from ...analysis.inputs import KINDS, Member, inputs_of, members_of, precedences_of
from ...analysis.payloads import Payload
from ...analysis.protocol import Protocol
from ...analysis.statements import KIT_REASON_NAMES
from ..brace_encoders import BraceEncoder
from ..emit import indented
from ..reserved import member as member_name
from .spelling import C
from .structs import member_type, presence_flags


class _C(C, BraceEncoder):
    types: ClassVar[dict[str, str]] = C.types | {"int": "int64_t"}

    def signature(self, function: str) -> str:
        return f"static inline int64_t uat_{function}_(uat_values_ *values)"

    def block(self, opening: str, lines: list[str]) -> list[str]:
        is_unused = opening.endswith("*values)") and len(lines) == 1
        return super().block(opening, ["(void)values;", *lines] if is_unused else lines)


def declarations(protocol: Protocol) -> list[str]:
    """What the hand-written `values.h` needs."""
    inputs, spell = inputs_of(protocol), _C().constant
    return [
        "/* Room for any payload that is written from fields. */",
        f"#define UAT_LARGEST_FIELDS {protocol.longest_layout}u",
        *(f"#define {spell(name)} {json.dumps(text)}" for text, name in KIT_REASON_NAMES.items()),
        "enum {",
        *(f"    {spell(f'key_{each.name}')}," for each in inputs),
        "    UAT_KEYS_",
        "};",
        "static const struct { const char *name; int32_t owners; } UAT_INPUTS_[] = {",
        *(f'    {{"{each.name}", {each.owners}}},' for each in inputs),
        "};",
    ]


def functions(protocol: Protocol) -> list[str]:
    writers = (line for payload in protocol.base_payloads for line in _writer(payload))
    readers = (line for each in protocol.payloads if each.dialect for line in _dialect_reader(each))
    return [*_C().functions(protocol), *writers, *readers]


def text_table(protocol: Protocol) -> list[str]:
    """How the kit's `encode` reads each key's value from text."""
    rows = (
        f'    {{KIND_{each.kind.upper()}, "{"".join(f"{name};" for name in each.names)}"}},'
        for each in inputs_of(protocol)
    )
    return [
        f"enum {{ {', '.join(f'KIND_{kind.upper()}' for kind in KINDS)} }};",
        "static const struct { int kind; const char *names; } KEYS[] = {",
        *rows,
        "};",
    ]


def _writer(payload: Payload) -> list[str]:
    members = {member.key.name: member for member in members_of(payload)}
    body = ["uat_values_ values;", "uat_values_init_(&values);"]
    flags = presence_flags(members)
    for first in precedences_of(payload):
        body.append(_given(members[first.key], flags, f"in->{first.name}"))
    body += [_given(member, flags) for member in members.values()]
    name = payload.name
    body.append(f"return uat_finish_(&values, uat_write_{name}_(&values), payload, refusal);")
    return [
        "",
        "/* Writes up to UAT_LARGEST_FIELDS bytes, and returns their number. For values that no",
        " * payload can hold it returns 0, and fills `refusal` unless that is NULL. */",
        f"static inline size_t uat_write_{name}(",
        f"    const uat_{name} *in, uint8_t *payload, uat_refusal *refusal) {{",
        *indented(body),
        "}",
    ]


def _dialect_reader(payload: Payload) -> list[str]:
    name, members = payload.name, {member.key.name: member for member in members_of(payload)}
    flags = presence_flags(members)
    body = [
        "uat_values_ values;",
        "uat_clear_(out, sizeof *out);",
        "uat_load_(&values, report);",
        f"if (!uat_holds_{name}(report->packet_type) || !uat_read_dialect_(&values)) return false;",
    ]
    for key, member in members.items():
        index = _C().constant(f"key_{key}")
        value = f"uat_value_(&values, {index})"
        value = f"{value} > 0" if member.kind == "flag" else f"({member_type(member)}){value}"
        body.append(f"out->{member_name(key)} = {value};")
        if member.is_optional:
            body.append(f"out->{flags[key]} = uat_has_(&values, {index});")
    for first in precedences_of(payload):
        raw = f"uat_bits_(&values, {first.slot.offset}, {first.slot.width})"
        body.append(f"out->{first.name} = {raw} == {first.raw};")
    signature = f"static inline bool uat_read_{name}(const uat_report *report, uat_{name} *out)"
    about = "/* False when the report has another type, or is too short. */"
    return ["", about, *_C().block(signature, [*body, "return true;"])]


def _given(member: Member, flags: dict[str, str], *conditions: str) -> str:
    name, key = member_name(member.key.name), _C().constant(f"key_{member.key.name}")
    call = f"uat_give_(&values, {key}, (double)in->{name});"
    if member.kind == "text":
        call = f"uat_give_text_(&values, {key}, in->{name}, sizeof in->{name});"
    if member.is_optional:
        conditions += (f"in->{flags[member.key.name]}",)
    return f"if ({' && '.join(conditions)}) {call}" if conditions else call
