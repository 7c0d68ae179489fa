"""Prints IR as Java 17.

A struct is a class with package-private fields. A primitive field `x` has a flag `has_x`, whose
underscore keeps it apart from every member's name. Any other field is null when it is absent.
Functions are static methods, and errors are unchecked exceptions.
"""

import json
from collections.abc import Collection

from ..ir import statements as s
from ..ir.expressions import Call, Constant, Expr, Index, Open, Variable, kind_of
from ..ir.names import camel_case, pascal_case
from ..ir.types import (
    INT,
    LONG,
    BoundedText,
    Buffer,
    EnumType,
    Flags,
    Handle,
    Hex,
    ListType,
    Member,
    Struct,
    Type,
    Window,
    arithmetic_kind,
)
from .base import Lines, Printer
from .expressions import ATOM, LOOSEST, SIGN, Code
from .reserved import member as safe_name

BOXES = {"int": "Integer", "long": "Long", "double": "Double", "boolean": "Boolean"}
"""The wrapper class of each primitive type."""

_SCALARS = {
    "bool": "boolean",
    "int": "int",
    "float": "double",
    "str": "String",
    "bytes": "byte[]",
    "cursor": "Cursor",
}


def type_name(type_: Type) -> str:
    match type_:
        case Struct(name) | Handle(name):
            return name
        case Buffer():
            return "PayloadBuffer"
        case Window():
            return "int"
        case ListType(item):
            return "int[]" if item == INT else f"List<{type_name(item)}>"
    is_long = type_ == LONG or (isinstance(type_, Hex) and type_.digits >= 8)
    return "long" if is_long else _SCALARS[arithmetic_kind(type_)]


def field_type(member: Member) -> str:
    """A measurement is always a double, so that a writer can round a fraction to its own step."""
    is_measurement = member.has_unit and member.type in (INT, LONG)
    return "double" if is_measurement else type_name(member.type)


class JavaPrinter(Printer):
    def name(self, words: str) -> str:
        return camel_case(safe_name(words))

    def flag(self, member: Member) -> str:
        return f"has_{self.name(member.name)}"

    def enum(self, enum: EnumType) -> Lines:
        constants = [f"{variant.upper()}," for variant in enum.variants]
        doc = "/** A constant's ordinal is its number. */"
        return [doc, *self.block(f"public enum {pascal_case(enum.name)}", constants)]

    def fields(self, struct: Struct) -> Lines:
        lines = []
        for member in struct.members.values():
            lines.append(f"{field_type(member)} {self.name(member.name)};")
            if field_type(member) in BOXES:
                lines.append(f"boolean {self.flag(member)};")
        return lines

    def labels(self, struct: Struct) -> Lines:
        """Define the tables from which `shown` takes the labels of the struct's enums."""
        lines = {}
        for member in struct.members.values():
            enum = member.type.enum if isinstance(member.type, Flags) else member.type
            if isinstance(enum, EnumType):
                entries = ", ".join(f'Map.entry({n}, "{x}")' for n, x in enum.labels.items())
                lines[enum] = f"{enum.name.upper()}_LABELS = Map.ofEntries({entries});"
        return [f"private static final Map<Integer, Object> {each}" for each in lines.values()]

    def listing(self, struct: Struct, longs: Collection[str] = ()) -> Lines:
        """Define `putMembers`, which fills a map. The integers named in `longs` are put as Long."""
        body = []
        for member, position in struct.listing:
            value = self.shown(member, self.field_as(member), member.name in longs)
            test = self.has("this", member)[0]
            if position:
                test += " && " + self(position, SIGN).replace("record.", "this.")
            body.append(f'if ({test}) map.put("{member.name}", {value});')
        return self.block("void putMembers(Map<String, Object> map)", body)

    def field_as(self, member: Member, kind: str = "") -> str:
        """Print a field of `this` as the type `kind`, or else as the member's own type."""
        value, kind = f"this.{self.name(member.name)}", kind or type_name(member.type)
        return value if kind == field_type(member) else f"({kind}) {value}"

    def shown(self, member: Member, value: str, is_long: bool = False) -> str:
        """Convert a member's value to the form that it has in a record."""
        plain = f"(long) {value}" if is_long else value
        match member.type:
            case EnumType(name, fallback=fallback):
                unnamed = json.dumps(fallback) if fallback else plain
                return f"{name.upper()}_LABELS.getOrDefault({value}, {unnamed})"
            case Flags(enum):
                return f"Part.flagsOf({value}, {enum.name.upper()}_LABELS)"
            case Hex(0):
                return f"HexFormat.of().formatHex({value})"
            case Hex(digits):
                return f"HexFormat.of().toHexDigits({value}, {digits})"
            case ListType(Struct()):
                return f"{value}.stream().map(Part::toMap).toList()"
            case ListType("int"):
                return f"Arrays.stream({value}).boxed().toList()"
            case Struct():
                return f"{value}.toMap()"
        return plain

    def _local_type(self, type_: Type) -> str:
        return type_name(self.function.integer if type_ == INT else type_)

    def signature(self, function: s.Function) -> str:
        parameters = (f"{self._local_type(each.kind)} {self(each)}" for each in function.parameters)
        result = self._local_type(function.result) if function.result else "void"
        return f"static {result} {self.call(function.name, *parameters)}"

    def define_constant(self, constant: Constant) -> str:
        name, value = self(constant), constant.value
        if not isinstance(constant.kind, ListType):
            kind = "String" if isinstance(value, str) else "int"
            return f"static final {kind} {name} = {json.dumps(value)};"
        is_long = constant.kind.item == INT and max(map(abs, value)) >> 31
        items = ", ".join(json.dumps(each) + "L" * bool(is_long) for each in value)
        item = type_name(LONG if is_long else constant.kind.item)
        return f"static final {item}[] {name} = {{{items}}};"

    def declare(self, variable: Variable, value: str | None) -> Lines:
        kind = self._local_type(variable.kind)
        zero = "false" if kind == "boolean" else "0" if kind in BOXES else "null"
        return [f"{kind} {self(variable)} = {value or zero};"]

    def empty(self, type_: Type) -> str:
        return "new ArrayList<>()" if isinstance(type_, ListType) else f"new {type_name(type_)}()"

    def append(self, items: str, item: str) -> str:
        return self.method(items, "add", item)

    def has(self, record: str, member: Member) -> Code:
        if field_type(member) in BOXES:
            return f"{record}.{self.flag(member)}", ATOM
        field = self.get(record, member)[0]
        is_text = isinstance(member.type, BoundedText)
        return f"{field} != null" + f" && !{field}.isEmpty()" * is_text, LOOSEST

    def get(self, record: str, member: Member) -> Code:
        return f"{record}.{self.name(member.name)}", ATOM

    def emit(self, statement: s.Emit) -> Lines:
        member, value, owner = statement.member, statement.value, self(statement.record)
        lines = []
        if group := statement.group:
            owner = self.get(owner, group)[0]
            lines.append(f"if ({owner} == null) {owner} = {self.empty(group.type)};")
        kind, target = field_type(member), self.get(owner, member)[0]
        text, is_present = self(value), "true"
        if kind == "double" and isinstance(value, Call):
            text = f"Objects.requireNonNullElse({text}, Double.NaN)"
            is_present = f"!Double.isNaN({target})"
        elif kind == "int":
            text = self._as_int(value)
        lines.append(f"{target} = {text};")
        return [*lines, f"{owner}.{self.flag(member)} = {is_present};"] if kind in BOXES else lines

    def recover(self, statement: s.Recover) -> Lines:
        message = self.declare(statement.message, "malformed.getMessage()")
        handler = message + self.body(statement.handler)
        attempt = self.block("try", [f"{self(statement.call)};"])
        return attempt[:-1] + self.block("} catch (Cursor.Malformed malformed)", handler)

    def literal(self, value: object) -> str:
        # Without the suffix, a product or a shift of literals would have only 32 bits.
        return super().literal(value) + "L" * (self.function.integer == LONG and type(value) is int)

    def _as_int(self, expr: Expr) -> str:
        return f"(int) {self(expr, SIGN)}" if self.function.integer == LONG else self(expr)

    def code(self, expr: Expr) -> Code:
        match expr:
            case Open(data):
                return f"new Cursor({self(data)})", ATOM
            case Index(table, index):
                return f"{self(table, ATOM)}[{self._as_int(index)}]", ATOM
        return super().code(expr)

    def length(self, operand: Expr) -> Code:
        is_list = kind_of(operand) == "list"
        return (f"{self(operand)}.size()", ATOM) if is_list else super().length(operand)

    def byte(self, data: str, index: int) -> Code:
        return f"{data}[{index}] & 0xFF{'L' * (self.function.integer == LONG)}", LOOSEST
