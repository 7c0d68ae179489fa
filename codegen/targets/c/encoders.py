"""The part of the C header that writes payloads from their structs."""

import json

from ...analysis.inputs import KINDS, Member, inputs_of, members_of, precedences_of
from ...analysis.payloads import Payload
from ...analysis.protocol import Protocol
from ...analysis.statements import KIT_REASON_NAMES
from ...schema.expression import Variable
from ..braces import BraceEncoder
from ..emit import indented
from .translate import C_TYPES


class _C(BraceEncoder):
    def name(self, words: str) -> str:
        return words

    def constant(self, words: str) -> str:
        return f"UAT_{words.upper()}_"

    def literal(self, value: object) -> str:
        # Two question marks could start a trigraph.
        return super().literal(value).replace("?", r"\?")

    def method(self, function: str, arguments: list[str]) -> str:
        return self.function(function, ["values", *arguments])

    def function(self, function: str, arguments: list[str]) -> str:
        return f"uat_{function}_({', '.join(arguments)})"

    def signature(self, function: str) -> str:
        return f"static inline int32_t uat_{function}_(uat_values_ *values)"

    def declaration(self, variable: Variable) -> str:
        return f"{C_TYPES[variable.kind]} {variable.name} = 0;"


def declarations(protocol: Protocol) -> list[str]:
    """What the hand-written `values.h` needs."""
    inputs, spell = inputs_of(protocol), _C().constant
    longest = max(payload.layout.sizes[-1] for payload in protocol.base_payloads)
    return [
        "/* Room for any payload that is written from fields. */",
        f"#define UAT_LARGEST_FIELDS {longest}u",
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
    return [*_C().functions(protocol), *writers]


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
    for first in precedences_of(payload):
        body.append(_given(members[first.key], f"in->{first.name}"))
    body += map(_given, members.values())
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


def _given(member: Member, *conditions: str) -> str:
    name = member.key.name
    key = _C().constant(f"key_{name}")
    call = f"uat_give_(&values, {key}, (double)in->{name});"
    if member.kind == "text":
        call = f"uat_give_text_(&values, {key}, in->{name}, sizeof in->{name});"
    if member.is_optional:
        conditions += (f"in->has_{name}",)
    return f"if ({' && '.join(conditions)}) {call}" if conditions else call
