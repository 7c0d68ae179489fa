"""The Go kit's encoders, and the typed records that they take."""

import json

from ...analysis.inputs import Member, enums_of, inputs_of, members_of, precedences_of
from ...analysis.payloads import Payload
from ...analysis.protocol import Protocol
from ...analysis.statements import KIT_REASON_NAMES
from ...ir.names import camel_case, pascal_case
from ...printers.text import BANNER, comment, indented
from ...schema.model import Enum
from ..brace_encoders import BraceEncoder
from ..braces import holds_condition
from .spelling import Go


class _Go(Go, BraceEncoder):
    def signature(self, function: str) -> str:
        return f"func {self.name(function)}(values *Values) int"


def generate(protocol: Protocol) -> str:
    inputs = inputs_of(protocol)
    rows = (
        f'\t{{"{each.name}", {each.kind}Kind, {_strings(each.names)}, {each.owners}, '
        f"{json.dumps(each.has_fraction)}, {each.hex_digits}}},"
        for each in inputs
    )
    lines = [
        f"// {BANNER}",
        "",
        f"const largestFields = {protocol.longest_layout}",
        *(f"const {camel_case(name)} = {json.dumps(t)}" for t, name in KIT_REASON_NAMES.items()),
        *(f"const {_key(each.name)} = {index}" for index, each in enumerate(inputs)),
        "",
        "var inputs = [...]input{",
        *rows,
        "}",
        *_Go().functions(protocol),
        "",
    ]
    return "\n".join(lines)


def typed_records(protocol: Protocol) -> str:
    lines = [f"// {BANNER}"]
    for enum, labels in enums_of(protocol).items():
        lines += _enum(enum, labels)
    for payload in protocol.base_payloads:
        lines += _record(payload, protocol)
    return "\n".join([*lines, ""])


def _key(name: str) -> str:
    return camel_case(f"key_{name}")


def _strings(names: tuple[str, ...] | list[str]) -> str:
    return f"[]string{{{json.dumps(names)[1:-1]}}}" if names else "nil"


def _enum(enum: Enum, labels: list[str]) -> list[str]:
    name = pascal_case(enum.name)
    names = [enum.labels.get(number, "") for number in range(len(labels))]
    return [
        "",
        f"type {name} int",
        "",
        *(f"const {name}{pascal_case(label)} {name} = {n}" for n, label in enum.labels.items()),
        "",
        f"func (number {name}) String() string {{ return nameOf(int(number), {_strings(names)}) }}",
    ]


def _type(member: Member) -> str:
    if member.key.enum:
        return pascal_case(member.key.enum.name)
    return "int" if member.kind == "hex" else Go.types[member.key.kind]


def _record(payload: Payload, protocol: Protocol) -> list[str]:
    name, members = pascal_case(payload.name), members_of(payload)
    fields, reading, writing = [], [], {}
    for member in members:
        field, key = pascal_case(member.key.name), _key(member.key.name)
        kind = {"flag": "Flag", "text": "Text"}.get(member.kind, "Number")
        read = f"read{kind}{f'[{_type(member)}]' if kind == 'Number' else ''}(values, {key})"
        fields += comment(member.key.doc_with_unit)
        fields.append(f"{field} {'*' if member.is_optional else ''}{_type(member)}")
        reading.append(f"record.{field} = {'' if member.is_optional else '*'}{read}")
        pointer = f"{'' if member.is_optional else '&'}record.{field}"
        writing[member.key.name] = f"give{kind}(&values, {key}, {pointer})"
    earlier = []
    for first in precedences_of(payload):
        field, slot = pascal_case(first.name), first.slot
        fields += [*comment(first.doc), f"{field} bool"]
        is_first = f"bitsOf(report.Payload, {slot.offset}, {slot.width}) == {first.raw}"
        reading.append(f"record.{field} = values.has({_key(first.key)}) && {is_first}")
        earlier += [f"if record.{field} {{", f"\t{writing[first.key]}", "}"]
    holds = holds_condition(payload, protocol, "report.PacketType", "len(report.Payload)")
    return [
        "",
        *comment(f"{name} is the typed record of: {payload.root.title}. Nil is no value."),
        f"type {name} struct {{",
        *indented(fields, "\t"),
        "}",
        "",
        f"// {name}Of returns false for a report of another type.",
        f"func {name}Of(report *UatReport) (record {name}, ok bool) {{",
        f"\tif !({holds}) {{",
        "\t\treturn record, false",
        "\t}",
        "\tvalues := valuesOf(report)",
        *indented([*reading, "return record, true"], "\t"),
        "}",
        "",
        "// Payload rounds each value to its nearest code. Its error is a *RecordError.",
        f"func (record {name}) Payload() ([]byte, error) {{",
        *indented(["var values Values", *earlier, *writing.values()], "\t"),
        f"\treturn values.finish({camel_case(f'write_{payload.name}')}(&values))",
        "}",
    ]
