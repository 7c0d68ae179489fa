"""The Java kit's encoders, and the typed records that they take."""

import json

from ...analysis.inputs import Member, enums_of, inputs_of, members_of
from ...analysis.payloads import Payload
from ...analysis.protocol import Protocol
from ...analysis.statements import KIT_REASON_NAMES
from ...schema.expression import Variable
from ...schema.model import camel_case, pascal_case
from ..braces import BraceEncoder
from ..emit import BANNER, Files, block_comment, indented

_TYPES = {"int": "int", "float": "double", "bool": "boolean", "str": "String"}
_BOXES = {"int": "Integer", "double": "Double", "boolean": "Boolean"}


class _Java(BraceEncoder):
    def name(self, words: str) -> str:
        return camel_case(words)

    def signature(self, function: str) -> str:
        return f"static int {self.name(function)}(Values values)"

    def declaration(self, variable: Variable) -> str:
        zero = "false" if variable.kind == "bool" else "0"
        return f"{_TYPES[variable.kind]} {self(variable)} = {zero};"


def generate(protocol: Protocol) -> Files:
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
    return {f"{n}.java": "\n".join([f"// {BANNER}", *lines, ""]) for n, lines in classes.items()}


def _encoders(protocol: Protocol) -> list[str]:
    inputs = inputs_of(protocol)
    longest = max(payload.layout.sizes[-1] for payload in protocol.base_payloads)
    rows = (
        f'    new Input("{each.name}", Input.Kind.{each.kind.upper()}, '
        f"List.of({json.dumps(each.names)[1:-1]}), {each.owners}),"
        for each in inputs
    )
    reasons = KIT_REASON_NAMES.items()
    body = [
        f"static final int LARGEST_FIELDS = {longest};",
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
    views = " && ".join(f"report.{camel_case(p.name)}() == null" for p in protocol.sharing(payload))
    body = [
        "private final Values values;",
        "",
        f"public {name}() {{ this(new Values()); }}",
        "",
        f"private {name}(Values values) {{ this.values = values; }}",
        "",
        "/** Empty for a report of another type. */",
        f"public static Optional<{name}> of(UatReport report) {{",
        f"    return {views} ? Optional.empty() : Optional.of(new {name}(Values.of(report)));",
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
    name, key = camel_case(member.key.name), f"Encoders.KEY_{member.key.name.upper()}"
    kind = "int" if member.kind == "hex" else _TYPES[member.key.kind]
    read = {
        "int": f"values.number({key}).map(Double::intValue)",
        "double": f"values.number({key})",
        "boolean": f"values.number({key}).map(number -> number != 0)",
        "String": f"values.text({key})",
    }[kind]
    if member.key.enum:
        kind = pascal_case(member.key.enum.name)
        read = f"values.number({key}).map(number -> {kind}.values()[number.intValue()])"
    box = _BOXES.get(kind, kind)
    getter = f"public Optional<{box}> {name}() {{ return {read}; }}"
    # A Number lets a caller write 45 for 45.0.
    taken = "Number" if member.kind == "number" else box
    return [
        "",
        *block_comment(member.key.doc_with_unit),
        getter,
        f"public {owner} {name}({taken} value) {{ values.give({key}, value); return this; }}",
    ]
