"""The Java kit's public classes, which are the printer's structs with accessors added."""

from ...analysis.inputs import Precedence, members_of, precedences_of
from ...ir.names import camel_case, pascal_case
from ...ir.types import BoundedText, EnumType, Flags, Hex, ListType, Member, Struct
from ...lowering.program import PayloadCode
from ...printers.base import Lines
from ...printers.java import BOXES, JavaPrinter, field_type, javadoc, type_name

PRINTER = JavaPrinter()
USAGE = (
    "A getter returns an empty `Optional` for an absent value. A setter returns this object, and "
    "removes the value if it is given null. Do not call a setter while the object is a key of a "
    "map or an element of a set."
)
"""The documentation that all classes with setters share."""


def part_class(struct: Struct) -> Lines:
    """Print the read-only class of a frame, or of a part of one."""
    body = [*PRINTER.fields(struct), "", f"{struct.name}() {{}}"]
    for member in struct.members.values() if struct.is_public else ():
        body += [*_part_getter(member), *_enum_getter(member)]
    body += ["", *PRINTER.listing(struct), "", *_state(struct, {})]
    for member in struct.members.values():
        if isinstance(member.type, Flags):
            body += PRINTER.flag_functions(member.type.enum)
    opening = f"{'public ' * struct.is_public}final class {struct.name} extends Part"
    return [*javadoc(struct.doc), *PRINTER.block(opening, body)]


def method(doc: Lines, signature: str, *body: str) -> Lines:
    return ["", *doc, *PRINTER.block(signature, list(body))]


def deprecated_of(name: str) -> Lines:
    return method(
        [*javadoc("Decodes a `UatReport`.", "@deprecated Use {@link #of(Packet)}."), "@Deprecated"],
        f"public static Optional<{name}> of(KaitaiReport report)",
        "return of(report.toPacket());",
    )


def _has(member: Member) -> str:
    return PRINTER.has("this", member)[0]


def _doc(member: Member) -> str:
    return member.doc or f"The record's `{member.name}`."


def _part_getter(member: Member) -> Lines:
    # The field's name also avoids the keywords of C++, but the released getter is `operator()`.
    name, kind, value = camel_case(member.name), type_name(member.type), PRINTER.field_as(member)
    match member.type:
        case Flags():
            kind, value = "List<String>", PRINTER.shown(member, value)
        case ListType("int"):
            kind, value = "List<Integer>", PRINTER.shown(member, value)
        case EnumType():
            kind, value = "String", f"{PRINTER.shown(member, value)}.toString()"
        case Hex(0):
            value += ".clone()"
        case Hex():
            kind, value = "String", PRINTER.shown(member, value)
    if kind.startswith("List"):
        value = f"{_has(member)} ? {value} : List.of()"
    elif member.is_optional:
        return _optional_getter(name, member, kind, value)
    return method(javadoc(_doc(member)), f"public {kind} {name}()", f"return {value};")


def _enum_getter(member: Member) -> Lines:
    """Print the typed counterpart of a released getter that returns labels."""
    name, value = camel_case(member.name), PRINTER.field_as(member)
    match member.type:
        case Flags(enum):
            kind = pascal_case(enum.name)
            doc = f"/** Returns {{@link #{name}()}} as a new set of constants. */"
            return method([doc], f"public Set<{kind}> {name}Set()", f"return setOf{kind}({value});")
        case EnumType() as enum:
            kind = pascal_case(enum.name)
            doc = f"/** Returns {{@link #{name}()}} as a constant, or nothing if it has no name. */"
            result = f"{_has(member)} ? Optional.ofNullable({kind}.of({value})) : Optional.empty()"
            return method([doc], f"public Optional<{kind}> {name}Enum()", f"return {result};")
    return []


def _optional_getter(name: str, member: Member, kind: str, value: str) -> Lines:
    return method(
        javadoc(_doc(member)),
        f"public Optional<{BOXES.get(kind, kind)}> {name}()",
        f"return {_has(member)} ? Optional.of({value}) : Optional.empty();",
    )


def _state(struct: Struct, conditions: dict[str, str]) -> Lines:
    """Define `addState`. A member counts when it is present, or else under its given condition."""
    body = []
    for member in struct.members.values():
        value = f"this.{PRINTER.name(member.name)}"
        if field_type(member) in BOXES or isinstance(member.type, BoundedText):
            value = f"{conditions.get(member.name) or _has(member)} ? {value} : null"
        body.append(f"state.add({value});")
    return ["@Override", *PRINTER.block("void addState(List<Object> state)", body)]


def payload_class(code: PayloadCode, interface: str = "") -> Lines:
    """Print the class of a payload, which has `Optional` getters and fluent setters."""
    struct, name, call = code.struct, code.struct.name, PRINTER.call
    holds = call(code.holds.name, "packet.packetType()", "payload.length")
    body = [
        *PRINTER.fields(struct),
        *("", "/** Creates a record without values. */", f"public {name}() {{}}"),
        *method(
            javadoc("Decodes a packet's payload, or returns nothing for another type or length."),
            f"public static Optional<{name}> of(Packet packet)",
            "byte[] payload = packet.payload();",
            f"return Format.{holds} ? Optional.of(read(payload)) : Optional.empty();",
        ),
        *deprecated_of(name),
        *method(
            [],
            f"static {name} read(byte[] payload)",
            f"var record = new {name}();",
            f"Format.{call(code.reader.name, 'payload', 'record')};",
            "return record;",
        ),
        *method(
            javadoc(
                "Encodes the payload, rounding each value to its nearest code.",
                "@throws RecordException if a value is out of range, or conflicts with another",
            ),
            "public byte[] toPayload()",
            "var out = new PayloadBuffer();",
            f"return out.bytes(Encoders.{call(f'write_{code.payload.name}', 'this', 'out')});",
        ),
    ]
    precedences = precedences_of(code.payload)
    for each in members_of(code.payload):
        member = struct.members[each.key.name]
        body += _accessors(struct, member, _precedence(struct, member, precedences))
    # The order of two competing keys matters only when both are present.
    conditions = {
        each.name: f"{_has(struct.members[each.key])} && {_has(struct.members[each.competitor])}"
        for each in precedences
    }
    body += ["", *PRINTER.listing(struct, _long_keys(code)), "", *_state(struct, conditions)]
    doc = f"{struct.doc}. {USAGE}"
    opening = (
        f"public final class {name} extends Part{f' implements {interface}' * bool(interface)}"
    )
    return [*javadoc(doc), *PRINTER.block(opening, body)]


def _long_keys(code: PayloadCode) -> set[str]:
    """Return the integer keys that callers of the released `Fields.of` receive as Long."""
    return {
        output.key
        for output in code.payload.layout.outputs
        if type_name(code.struct.members[output.key].type) == "int"
        and (output.enum or (output.field and output.field.width))
    }


def _accessors(struct: Struct, member: Member, precedence: Lines) -> Lines:
    """Print a getter and a setter. The setter runs `precedence` before it stores a value."""
    name, stored, kind = PRINTER.name(member.name), field_type(member), type_name(member.type)
    if isinstance(member.type, Hex):
        kind = "int"
    value, taken, given = PRINTER.field_as(member, kind), BOXES.get(kind, kind), "value"
    if isinstance(member.type, EnumType):
        kind = taken = pascal_case(member.type.name)
        value, given = f"{kind}.of({value})", "value.number()"
    elif stored == "double":
        # A Number lets a caller write 45 for 45.0.
        taken, given = "Number", "value.doubleValue()"
    setting = [f"this.{name} = {given};"]
    if stored in BOXES:
        flag = f"this.{PRINTER.flag(member)} = value != null;"
        setting = [
            *PRINTER.headed("if", "value != null", precedence + setting),
            flag,
        ]
    doc = javadoc(f"Sets `{member.name}`, or removes it if the value is null. {member.doc}")
    signature = f"public {struct.name} {name}({taken} value)"
    return [
        *_optional_getter(name, member, kind, value),
        *method(doc, signature, *setting, "return this;"),
    ]


def _precedence(struct: Struct, member: Member, precedences: list[Precedence]) -> Lines:
    """Of two competing keys, the one that has had a value for longer gets the primary field."""
    lines = []
    for each in precedences:
        key, competitor = (_has(struct.members[x]) for x in (each.key, each.competitor))
        flag = f"this.{PRINTER.name(each.name)}"
        if member.name == each.key:
            lines += PRINTER.headed("if", f"!{key}", [f"{flag} = !{competitor};"])
        elif member.name == each.competitor:
            lines += PRINTER.headed("if", f"!{competitor}", [f"{flag} = {key};"])
    return lines
