"""Prints IR as Java 17.

A struct is a class with package-private fields. A primitive field `x` has a flag `has_x`, whose
underscore keeps it apart from every member's name. Any other field is null when it is absent.
Functions are static methods, and errors are unchecked exceptions. A function that is too long for
the JIT compiler becomes a nested class with several methods.
"""

import html
import json
import re
from collections.abc import Collection
from dataclasses import replace

from ..ir import statements as s
from ..ir.expressions import (
    Binary,
    Byte,
    Call,
    Constant,
    Expr,
    Get,
    Index,
    Length,
    Literal,
    Open,
    Variable,
    kind_of,
)
from ..ir.names import camel_case, pascal_case
from ..ir.passes import assignment_counts, hoisted_variables, nodes_in, statements_in
from ..ir.types import (
    BYTES,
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
from .text import comment

BOXES = {"int": "Integer", "long": "Long", "double": "Double", "boolean": "Boolean"}
"""The wrapper class of each primitive type."""

MAX_METHOD_NODES = 2500
"""HotSpot only interprets a method with over 8,000 bytes of code. A node takes about two bytes."""
STEP_NODES = 600
_LINE_LENGTH = 120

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


def javadoc(text: str, *tags: str) -> Lines:
    """Print a schema's text as a doc comment in ASCII, followed by ready-made Javadoc tags."""
    escaped = html.escape(text, quote=False).replace("@", "&#64;")
    escaped = escaped.encode("ascii", "xmlcharrefreplace").decode()
    escaped = re.sub(r"`([\w.]+)`", r"{@code \1}", escaped)
    lines = comment(escaped, " *")
    if len(lines) == 1 and not tags:
        return [f"/*{lines[0].lstrip()} */"]
    lines += [" *"] * bool(lines and tags) + [line for tag in tags for line in comment(tag, " *")]
    return ["/**", *lines, " */"] if lines else []


def wrapped(line: str, indent: str = "") -> Lines:
    """Break a long line of code at its outermost operators and commas."""
    if len(line) <= _LINE_LENGTH or line.lstrip().startswith(("/", "*")):
        return [line]
    indent = indent or " " * (len(line) - len(line.lstrip()) + 8)
    depth, breaks = 0, []
    for token in re.finditer(r'"(?:\\.|[^"\\])*"|[()]|(?<=,) | (?=(?:&&|\|\||[?:|+*]) )', line):
        depth += (token[0] == "(") - (token[0] == ")")
        if token[0] == " " and _LINE_LENGTH // 3 < token.start() <= _LINE_LENGTH:
            breaks.append((-depth, token.start()))
    if not breaks or (at := max(breaks)[1]) <= len(indent):
        return [line]
    return [line[:at], *wrapped(indent + line[at + 1 :], indent)]


def node_count(block: s.Block) -> int:
    return sum(1 for _ in nodes_in(block)) + 2 * sum(1 for _ in statements_in(block))


def steps_of(block: s.Block, isolates_returns: bool) -> list[list[s.Statement]]:
    """Divide a block into short runs. A statement that returns can be made a run by itself."""
    steps: list[list[s.Statement]] = []
    room = 0
    for statement in block:
        is_alone = isolates_returns and _returns([statement])
        size = STEP_NODES + 1 if is_alone else node_count([statement])
        if size > room:
            steps.append([])
            room = STEP_NODES
        steps[-1].append(statement)
        room -= size
    return steps


def _returns(block: s.Block) -> bool:
    return any(isinstance(each, s.Return) for each in statements_in(block))


def _inputs_of(function: s.Function) -> list[Variable]:
    """Return the variables that a function may read before it has assigned them."""
    assigned = assignment_counts(function.body)
    read = (each for each in nodes_in(function.body) if isinstance(each, Variable))
    return [*hoisted_variables(function), *(each for each in read if each not in assigned)]


class JavaPrinter(Printer):
    def name(self, words: str) -> str:
        # The base class of the structs has a method `toMap`.
        return camel_case("to_map_" if words == "to_map" else safe_name(words))

    def flag(self, member: Member) -> str:
        return f"has_{self.name(member.name)}"

    def enum(self, enum: EnumType) -> Lines:
        """Declare an enum. It has a constant for each variant, or else for each label."""
        name, names = pascal_case(enum.name), dict(enumerate(enum.variants)) or enum.labels
        body = []
        for number, variant in names.items():
            label = json.dumps(enum.labels.get(number))
            end = ";" if number == next(reversed(names)) else ","
            doc = f"{enum.docs.get(number, '')} Its number is {number}."
            body += [*javadoc(doc), f"{variant.upper()}({number}, {label}){end}"]
        cases = [f"case {number} -> {variant.upper()};" for number, variant in names.items()]
        *switch, _ = self.block("return switch (number)", [*cases, "default -> null;"])
        body += [
            *("", "private final int number;", "private final String label;", ""),
            *self.block(
                f"{name}(int number, String label)",
                ["this.number = number;", "this.label = label;"],
            ),
            *("", "/** Returns the number that stands for this value in a packet. */"),
            *self.block("public int number()", ["return number;"]),
            *("", "/** Returns the constant with this number, or null. */"),
            *self.block(f"static {name} of(int number)", [*switch, "};"]),
            *("", "/** Returns a number's name in a record, or {@code unnamed} if it has none. */"),
            *self.block(
                "static Object label(int number, Object unnamed)",
                [
                    f"{name} constant = of(number);",
                    "return constant == null || constant.label == null ? unnamed : constant.label;",
                ],
            ),
        ]
        heading = javadoc(f"The values of the schema's enum `{enum.name}`.")
        return [*heading, *self.block(f"public enum {name}", body)]

    def flag_functions(self, enum: EnumType) -> Lines:
        """Define the functions that expand a set of flags into constants, and into labels."""
        name = pascal_case(enum.name)
        constants = [
            f"var set = EnumSet.allOf({name}.class);",
            "set.removeIf(flag -> (flag.number() & bits) == 0);",
            "return set;",
        ]
        labels = [
            f"return setOf{name}(bits).stream().map({name}::number).sorted()",
            f"        .map(bit -> {name}.label(bit, bit).toString()).toList();",
        ]
        return [
            *("", *self.block(f"private static Set<{name}> setOf{name}(int bits)", constants)),
            *("", *self.block(f"private static List<String> labelsOf{name}(int bits)", labels)),
        ]

    def fields(self, struct: Struct) -> Lines:
        lines = []
        for member in struct.members.values():
            lines.append(f"{field_type(member)} {self.name(member.name)};")
            if field_type(member) in BOXES:
                lines.append(f"boolean {self.flag(member)};")
        return lines

    def listing(self, struct: Struct, longs: Collection[str] = ()) -> Lines:
        """Define `putMembers`, which fills a map. The integers named in `longs` are put as Long."""
        body = []
        for member, position in struct.listing:
            value = self.shown(member, self.field_as(member), member.name in longs)
            test = self.has("this", member)[0]
            if position:
                test += " && " + self(position, SIGN).replace("record.", "this.")
            body += self.headed("if", test, [f'map.put("{member.name}", {value});'])
        return ["@Override", *self.block("void putMembers(Map<String, Object> map)", body)]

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
                return f"{pascal_case(name)}.label({value}, {unnamed})"
            case Flags(enum):
                return f"labelsOf{pascal_case(enum.name)}({value})"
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

    def define(self, function: s.Function) -> Lines:
        if node_count(function.body) > MAX_METHOD_NODES:
            return self._define_in_steps(function)
        return super().define(function)

    def _define_in_steps(self, function: s.Function) -> Lines:
        """Define a function as a class, whose fields are the variables that its steps share."""
        runs = steps_of(function.body, isolates_returns=True)
        steps = [replace(function, body=each) for each in runs]
        inputs = dict.fromkeys(each for step in steps for each in _inputs_of(step))
        assigned = assignment_counts(function.body).keys() - function.parameters
        shared = [each for each in inputs if each in assigned]
        self.function = function
        arguments = ", ".join(map(self, function.parameters))
        parameters, result = self._parameters(function), self._result(function)
        fields = [f"private {self._local_type(each.kind)} {self(each)};" for each in shared]
        run, methods = [], []
        for number, step in enumerate(steps, 1):
            # Passing the fields as parameters keeps the step from declaring them again.
            _, *body, _ = super().define(replace(step, parameters=(*step.parameters, *shared)))
            body = [line.removeprefix(self.indent) for line in body]
            if _returns(step.body):
                run += body
            else:
                run.append(f"step{number}({arguments});")
                methods += ["", *self.block(f"private void step{number}({parameters})", body)]
        name = pascal_case(function.name)
        call = f"{'return ' * bool(function.result)}new {name}().run({arguments});"
        members = [*fields, "", *self.block(f"{result} run({parameters})", run), *methods]
        return [
            *self.block(self.signature(function), [call]),
            *("", "/** The work is divided because HotSpot does not compile long methods. */"),
            *self.block(f"private static final class {name}", members),
        ]

    def _local_type(self, type_: Type) -> str:
        if type_ == BYTES:
            return "ByteSlice"
        return type_name(self.function.integer if type_ == INT else type_)

    def _parameters(self, function: s.Function) -> str:
        return ", ".join(f"{self._local_type(x.kind)} {self(x)}" for x in function.parameters)

    def _result(self, function: s.Function) -> str:
        return self._local_type(function.result) if function.result else "void"

    def signature(self, function: s.Function) -> str:
        declarator = self.call(function.name, self._parameters(function))
        return f"static {self._result(function)} {declarator}"

    def statement(self, statement: s.Statement) -> Lines:
        if isinstance(statement, s.Refuse):
            key, reason = self.literal(statement.key), self(statement.reason)
            return [f"throw new RecordException({key}, {reason});"]
        if isinstance(statement, s.ReadBits) and statement.target in self.function.parameters:
            # The window is a field of a divided function, so a later step reads it.
            self._read.add(statement.target)
        return super().statement(statement)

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
            lines += self.headed("if", f"{owner} == null", [f"{owner} = {self.empty(group.type)};"])
        kind, target = field_type(member), self.get(owner, member)[0]
        text, is_present = self(value), "true"
        if kind == "double" and isinstance(value, Call):
            # A runtime function returns NaN for no value.
            is_present = f"!Double.isNaN({target})"
        elif kind == "byte[]":
            text += ".toArray()"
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
            case Length(Variable(_, "bytes") as data):
                return f"{self(data)}.length()", ATOM
            case Binary("&", Byte(index, data), Literal(int()) as mask):
                # The mask also removes the byte's sign.
                return f"{self(data)}[{index}] & {self(mask)}", LOOSEST
            case Index(table, index):
                return f"{self(table, ATOM)}[{self._as_int(index)}]", ATOM
        return super().code(expr)

    def to_float(self, inner: Expr) -> Code:
        if isinstance(inner, Get) and field_type(inner.member) == "double":
            return self.code(inner)
        return f"(double) {self(inner, SIGN)}", SIGN

    def length(self, operand: Expr) -> Code:
        is_list = kind_of(operand) == "list"
        return (f"{self(operand)}.size()", ATOM) if is_list else super().length(operand)

    def byte(self, data: str, index: int) -> Code:
        return f"{data}[{index}] & 0xFF{'L' * (self.function.integer == LONG)}", LOOSEST
