"""The Java kit's encoders, and the typed records that they take."""

import json
from typing import ClassVar

from ...analysis.bounds import INT_32
from ...analysis.inputs import Member, enums_of, inputs_of, members_of
from ...analysis.payloads import Payload
from ...analysis.protocol import Protocol
from ...analysis.statements import KIT_REASON_NAMES
from ...ir.expressions import Binary, Variable, kind_of
from ...ir.names import camel_case, pascal_case
from ...printers.expressions import Code
from ...printers.reserved import member as member_name
from ...printers.text import block_comment, indented
from ..brace_encoders import BraceEncoder
from ..braces import holds_condition
from .spelling import BOXES, Java


class _Java(Java, BraceEncoder):
    types: ClassVar[dict[str, str]] = Java.types | {"int": "long"}

    def signature(self, function: str) -> str:
        return f"static long {self.name(function)}(Values values)"

    def binary(self, expr: Binary) -> Code:
        """Of two small literals, the product would be an `int`."""
        text, level = super().binary(expr)
        is_product = expr.op == "*" and kind_of(expr) == "int"
        return (
            f"1L * {text}" if is_product and not isinstance(expr.left, Variable) else text
        ), level

    def literal(self, value: object) -> str:
        is_long = type(value) is int and value not in INT_32
        return f"{value}L" if is_long else super().literal(value)


def generate(protocol: Protocol) -> dict[str, list[str]]:
    """The lines of each class."""
    classes = {"Encoders": _encoders(protocol)}
    for enum, labels in enums_of(protocol).items():
        name = pascal_case(enum.name)
        classes[name] = [
            "/** A constant's ordinal is its number. */",
            f"public enum {name} {{",
            *(f"    {label.upper()}," for label in labels),
            "}",
        ]
    for payload in protocol.base_payloads:
        classes[pascal_case(payload.name)] = _record(payload, protocol)
    return classes


def _encoders(protocol: Protocol) -> list[str]:
    inputs = inputs_of(protocol)
    rows = (
        f'    new Input("{each.name}", Input.Kind.{each.kind.upper()}, '
        f"List.of({json.dumps(each.names)[1:-1]}), {each.owners}, "
        f"{json.dumps(each.has_fraction)}, {each.hex_digits}),"
        for each in inputs
    )
    reasons = KIT_REASON_NAMES.items()
    body = [
        f"static final int LARGEST_FIELDS = {protocol.longest_layout};",
        *(f"static final String {name.upper()} = {json.dumps(text)};" for text, name in reasons),
        *(f"static final int KEY_{each.name.upper()} = {n};" for n, each in enumerate(inputs)),
        "static final Input[] INPUTS = {",
        *rows,
        "};",
        *_Java().functions(protocol),
    ]
    imports = ["static uatformat.Values.code", "static uatformat.Velocity.*", "java.util.List"]
    return [
        *(f"import {each};" for each in imports),
        "",
        "final class Encoders {",
        *indented(body),
        "}",
    ]


def _record(payload: Payload, protocol: Protocol) -> list[str]:
    name = pascal_case(payload.name)
    holds = holds_condition(payload, protocol, "report.packetType()", "report.payload().length")
    body = [
        "private final Values values;",
        "",
        f"public {name}() {{ this(new Values()); }}",
        "",
        f"private {name}(Values values) {{ this.values = values; }}",
        "",
        "/** Empty for a report of another type. */",
        f"public static Optional<{name}> of(UatReport report) {{",
        f"    boolean holds = {holds};",
        f"    return holds ? Optional.of(new {name}(Values.of(report))) : Optional.empty();",
        "}",
        "",
        "/** Each value is rounded to its nearest code. Throws a RecordException. */",
        "public byte[] toPayload() {",
        f"    return values.payload(Encoders::{camel_case(f'write_{payload.name}')});",
        "}",
        *(line for member in members_of(payload) for line in _accessors(name, member)),
    ]
    return [
        "import java.util.Optional;",
        "",
        *block_comment(f"The typed record of: {payload.root.title}. Null takes a value away."),
        f"public final class {name} {{",
        *indented(body),
        "}",
    ]


def _accessors(owner: str, member: Member) -> list[str]:
    name, key = camel_case(member_name(member.key.name)), f"Encoders.KEY_{member.key.name.upper()}"
    kind = "int" if member.kind == "hex" else Java.types[member.key.kind]
    if member.is_wide:
        kind = "long"
    read = {
        "int": f"values.number({key}).map(Double::intValue)",
        "long": f"values.number({key}).map(Double::longValue)",
        "double": f"values.number({key})",
        "boolean": f"values.number({key}).map(number -> number != 0)",
        "String": f"values.text({key})",
    }[kind]
    if member.key.enum:
        kind = pascal_case(member.key.enum.name)
        read = f"values.number({key}).map(number -> {kind}.values()[number.intValue()])"
    box = BOXES.get(kind, kind)
    getter = f"public Optional<{box}> {name}() {{ return {read}; }}"
    # A Number lets a caller write 45 for 45.0.
    taken = "Number" if member.kind == "number" or member.is_wide else box
    return [
        "",
        *block_comment(member.key.doc_with_unit),
        getter,
        f"public {owner} {name}({taken} value) {{ values.give({key}, value); return this; }}",
    ]
