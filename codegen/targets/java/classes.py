"""The Java kit's public classes, which are the printer's structs with accessors added."""

from ...analysis.inputs import members_of, precedences_of
from ...ir.names import camel_case, pascal_case
from ...ir.types import EnumType, Flags, Hex, ListType, Member, Struct
from ...lowering.program import PayloadCode
from ...printers.base import Lines
from ...printers.java import BOXES, JavaPrinter, field_type, type_name
from ...printers.text import block_comment

PRINTER = JavaPrinter()


def part_class(struct: Struct) -> Lines:
    """Print the read-only class of a frame, or of a part of one."""
    body = [*PRINTER.labels(struct), *PRINTER.fields(struct), "", f"{struct.name}() {{}}"]
    for member in struct.members.values() if struct.is_public else ():
        body += ["", *block_comment(member.doc), _part_getter(member)]
    body += ["", "@Override", *PRINTER.listing(struct)]
    opening = f"{'public ' * struct.is_public}final class {struct.name} extends Part"
    return [*block_comment(struct.doc), *PRINTER.block(opening, body)]


def _part_getter(member: Member) -> str:
    # The field's name also avoids the keywords of C++, but the released getter is `operator()`.
    name, kind, value = camel_case(member.name), type_name(member.type), PRINTER.field_as(member)
    match member.type:
        case Flags():
            kind, value = "List<String>", PRINTER.shown(member, value)
        case ListType("int"):
            kind, value = "List<Integer>", PRINTER.shown(member, value)
        case EnumType():
            kind, value = "String", f"{PRINTER.shown(member, value)}.toString()"
        case Hex(digits) if digits:
            kind, value = "String", PRINTER.shown(member, value)
    if kind.startswith("List"):
        value = f"{PRINTER.has('this', member)[0]} ? {value} : List.of()"
    elif member.is_optional:
        return _optional_getter(name, member, kind, value)
    return f"public {kind} {name}() {{ return {value}; }}"


def _optional_getter(name: str, member: Member, kind: str, value: str) -> str:
    result = f"{PRINTER.has('this', member)[0]} ? Optional.of({value}) : Optional.empty()"
    return f"public Optional<{BOXES.get(kind, kind)}> {name}() {{ return {result}; }}"


def payload_class(code: PayloadCode) -> Lines:
    """Print the class of a payload, which has `Optional` getters and fluent setters."""
    name, call = code.struct.name, PRINTER.call
    holds = call(code.holds.name, "report.packetType()", "report.payload().length")
    reading = [
        f"if (!Format.{holds}) return Optional.empty();",
        f"var record = new {name}();",
        f"Format.{call(code.reader.name, 'report.payload()', 'record')};",
        "return Optional.of(record);",
    ]
    writing = [
        "var out = new PayloadBuffer();",
        f"return out.bytes(Encoders.{call(f'write_{code.payload.name}', 'this', 'out')});",
    ]
    body = [
        *PRINTER.labels(code.struct),
        *PRINTER.fields(code.struct),
        *("", f"public {name}() {{}}", ""),
        "/** Returns the report's values, or nothing for a report of another type. */",
        *PRINTER.block(f"public static Optional<{name}> of(UatReport report)", reading),
        *("", "/** Rounds each value to its nearest code. Throws a RecordException. */"),
        *PRINTER.block("public byte[] toPayload()", writing),
    ]
    for each in members_of(code.payload):
        body += _accessors(code, code.struct.members[each.key.name], each.is_wide)
    body += ["", *PRINTER.listing(code.struct, _long_keys(code))]
    doc = f"The typed record of: {code.struct.doc}. Passing null to a setter removes the value."
    return [*block_comment(doc), *PRINTER.block(f"public final class {name}", body)]


def _long_keys(code: PayloadCode) -> set[str]:
    """Return the integer keys that callers of the released `Fields.of` receive as Long."""
    return {
        output.key
        for output in code.payload.layout.outputs
        if type_name(code.struct.members[output.key].type) == "int"
        and (code.payload.dialect or output.enum or (output.field and output.field.width))
    }


def _accessors(code: PayloadCode, member: Member, is_wide: bool) -> Lines:
    name, stored, kind = PRINTER.name(member.name), field_type(member), type_name(member.type)
    if isinstance(member.type, Hex) and not is_wide:
        kind = "int"
    value, taken, given = PRINTER.field_as(member, kind), BOXES.get(kind, kind), "value"
    if isinstance(member.type, EnumType):
        kind = taken = pascal_case(member.type.name)
        value, given = f"{kind}.values()[{value}]", "value.ordinal()"
    elif stored == "double":
        # A Number lets a caller write 45 for 45.0.
        taken, given = "Number", "value.doubleValue()"
    elif is_wide:
        taken, given = "Number", "PayloadBuffer.wholeOf(value)"
    setting = [f"this.{name} = {given};"]
    if stored in BOXES:
        flag = f"this.{PRINTER.flag(member)} = value != null;"
        setting = [*_precedence(code, member), f"if (value != null) {setting[0]}", flag]
    signature = f"public {code.struct.name} {name}({taken} value)"
    return [
        *("", *block_comment(member.doc), _optional_getter(name, member, kind, value), ""),
        *PRINTER.block(signature, [*setting, "return this;"]),
    ]


def _precedence(code: PayloadCode, member: Member) -> Lines:
    """Of two competing keys, the one that has had a value for longer gets the better place."""
    lines = []
    for each in precedences_of(code.payload):
        key, competitor = (
            PRINTER.has("this", code.struct.members[name])[0]
            for name in (each.key, each.competitor)
        )
        flag = f"this.{PRINTER.name(each.name)}"
        if member.name == each.key:
            lines.append(f"if (value != null && !{key}) {flag} = !{competitor};")
        elif member.name == each.competitor:
            lines.append(f"if (value != null && !{competitor}) {flag} = {key};")
    return lines
