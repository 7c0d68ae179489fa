"""Prints IR as Go.

A struct holds its members by value, so filling one does not allocate. An optional member is the
runtime's `optional[T]`, which has the fields `Value` and `Valid`. An error is text that all cursors
of one read share, and every call that can fail is followed by a check.
"""

from typing import ClassVar

from ..ir import expressions as e
from ..ir import statements as s
from ..ir import types as t
from ..ir.names import camel_case, pascal_case, snake_case
from .base import Lines, Printer
from .expressions import ATOM, LOOSEST, Code
from .text import comment

_RESERVED = """
append bool break byte case chan const continue default defer else fallthrough false float64 for
func go goto if import int int64 interface len map nil package pick range return select string
struct switch true type var
"""


class GoPrinter(Printer):
    indent, terminator, brackets_conditions = "\t", "", False
    reserved = frozenset(_RESERVED.split())
    scalars: ClassVar[dict[t.Type, str]] = {
        t.BOOL: "bool",
        t.INT: "int",
        t.LONG: "int64",
        t.FLOAT: "float64",
        t.TEXT: "string",
        t.BYTES: "[]byte",
        t.CURSOR: "*cursor",
    }

    def type_name(self, type_: t.Type) -> str:
        match type_:
            case t.Struct(name):
                return f"{camel_case(snake_case(name))}Fields"
            case t.EnumType(name) if type_.variants:
                return pascal_case(name)
            case t.Hex(digits) if digits >= 8:
                return "int64"
            case t.ListType(item):
                return f"[]{self.type_name(item)}"
            case t.Handle(name):
                return f"*{name}"
            case t.Buffer():
                return "*buffer"
            case t.Window():
                return "int"
        return self.scalars.get(type_) or self.scalars[t.arithmetic_kind(type_)]

    def _local_type(self, type_: t.Type) -> str:
        return self.type_name(self.function.integer if type_ == t.INT else type_)

    def _to_local(self, text: str, type_name: str) -> Code:
        """Convert an integer of another type to the width of the function."""
        integer = self._local_type(t.INT)
        return text if type_name == integer else f"{integer}({text})", ATOM

    def labels(self, enum: t.EnumType) -> str:
        return self.constant_name(f"{enum.name}_labels")

    def enum(self, enum: t.EnumType) -> Lines:
        """Print the table of labels, and a type if the possible numbers are known."""
        rows = ", ".join(f'{{{number}, "{label}"}}' for number, label in enum.labels.items())
        lines, name = ["", f"var {self.labels(enum)} = []label{{{rows}}}"], self.type_name(enum)
        if enum.variants:
            lines += ["", f"type {name} int", ""]
            lines += (f"const {name}{pascal_case(x)} {name} = {n}" for n, x in enum.labels.items())
            body = [f"return labelOf(int(number), {self.labels(enum)})"]
            lines += ["", *self.block(f"func (number {name}) String() string", body)]
        return lines

    def struct(self, struct: t.Struct) -> Lines:
        lines = []
        for member in struct.members.values():
            kind = self.type_name(member.type)
            kind = f"optional[{kind}]" if member.is_optional else kind
            lines += [*comment(member.doc), f"{pascal_case(member.name)} {kind}"]
        return ["", *self.block(f"type {self.type_name(struct)} struct", lines)]

    def signature(self, function: s.Function) -> str:
        parameters = (
            f"{self(each)} {'*' * isinstance(each.kind, t.Struct)}{self._local_type(each.kind)}"
            for each in function.parameters
        )
        result = f" {self._local_type(function.result)}" if function.result else ""
        return f"func {self.call(function.name, *parameters)}{result}"

    def define_constant(self, constant: e.Constant) -> str:
        if not isinstance(constant.kind, t.ListType):
            return f"const {self(constant)} = {self.literal(constant.value)}"
        items = ", ".join(map(self.literal, constant.value))
        return f"var {self(constant)} = []{self._item_type(constant)}{{{items}}}"

    def _item_type(self, table: e.Constant) -> str:
        assert isinstance(table.kind, t.ListType)
        is_wide = table.kind.item == t.INT and max(map(abs, table.value)) >> 31
        return self.type_name(t.LONG if is_wide else table.kind.item)

    def declare(self, variable: e.Variable, value: str | None) -> Lines:
        name, kind = self(variable), self._local_type(variable.kind)
        if value is None:
            return [f"var {name} {kind}"]
        # With `:=`, a whole literal would make the variable an `int`.
        is_inferred = kind not in ("int64", "float64")
        return [f"{name} := {value}" if is_inferred else f"var {name} {kind} = {value}"]

    def variable(self, variable: e.Variable) -> str:
        return self.name(variable.name) + "_" * (variable.name in self.reserved)

    def constant_name(self, words: str) -> str:
        return camel_case(words)

    def argument(self, expr: e.Expr) -> str:
        is_record = isinstance(expr, e.Variable) and isinstance(expr.kind, t.Struct)
        return "&" * (is_record and expr not in self.function.parameters) + self(expr)

    def loop(self, condition: str, lines: Lines) -> Lines:
        return self.headed("for", condition, lines)

    def append(self, items: str, item: str) -> str:
        return f"{items} = append({items}, {item})"

    def checked(self, cursor: e.Variable, call: str, use: e.Variable | None = None) -> Lines:
        check = self.headed("if", f"{self(cursor)}.failed()", ["return"])
        return super().checked(cursor, call, use) + check

    def recover(self, statement: s.Recover) -> Lines:
        assert statement.call.cursor
        recovery = f"{self(statement.message)} := {self(statement.call.cursor)}.recover()"
        condition = f'{recovery}; {self(statement.message)} != ""'
        return [self(statement.call), *self.headed("if", condition, self.body(statement.handler))]

    def member(self, record: str, member: t.Member) -> str:
        """Print a member's value, in the member's own type."""
        return f"{record}.{pascal_case(member.name)}{'.Value' * member.is_optional}"

    def store(self, record: str, member: t.Member, value: str) -> str:
        target = f"{record}.{pascal_case(member.name)}"
        return f"{target}.set({value})" if member.is_optional else f"{target} = {value}"

    def has(self, record: str, member: t.Member) -> Code:
        tests = [f"{record}.{pascal_case(member.name)}.Valid"] if member.is_optional else []
        if isinstance(member.type, t.BoundedText):
            return " && ".join([*tests, f'{self.member(record, member)} != ""']), LOOSEST
        return tests[0] if tests else "true", ATOM

    def get(self, record: str, member: t.Member) -> Code:
        if t.arithmetic_kind(member.type) == t.INT:
            return self._to_local(self.member(record, member), self.type_name(member.type))
        return self.member(record, member), ATOM

    def emit(self, statement: s.Emit) -> Lines:
        record, member, value = self(statement.record), statement.member, statement.value
        lines, text, kind = [], self(value), e.kind_of(value)
        if group := statement.group:
            lines.append(f"{record}.{pascal_case(group.name)}.Valid = true")
            record = self.member(record, group)
        if isinstance(value, e.Call):
            # The function returns an `optional`. If it can fail, it takes the cursor last.
            arguments = (*value.arguments, *filter(None, [value.cursor]))
            text = self.call(value.function, *map(self.argument, arguments))
            text = f"{record}.{pascal_case(member.name)} = {text}"
            return lines + (self.checked(value.cursor, text) if value.cursor else [text])
        if kind in (t.INT, t.FLOAT) and self._local_type(kind) != self.type_name(member.type):
            text = f"{self.type_name(member.type)}({text})"
        return [*lines, self.store(record, member, text)]

    def code(self, expr: e.Expr) -> Code:
        match expr:
            case e.Open(data, parent):
                return self.call("open_cursor", self(data), self(parent) if parent else "nil"), ATOM
            case e.Index(e.Constant() as table, _) if e.kind_of(expr) == t.INT:
                return self._to_local(super().code(expr)[0], self._item_type(table))
            case e.Binary("<<" | ">>" as op, e.Literal() as left, right):
                # An untyped constant would take its type from the context, which may be a float.
                return f"{self._local_type(t.INT)}({self(left)}) {op} {self(right, ATOM)}", LOOSEST
        return super().code(expr)

    def byte(self, data: str, index: int) -> Code:
        return self._to_local(f"{data}[{index}]", "byte")

    def length(self, operand: e.Expr) -> Code:
        return self._to_local(f"len({self(operand)})", "int")

    def to_float(self, inner: e.Expr) -> Code:
        return f"float64({self(inner)})", ATOM

    def ternary(self, expr: e.Ternary) -> Code:
        """Go has no conditional expression, and the function `pick` evaluates both branches."""
        kind = self._local_type(e.kind_of(expr))
        condition, then, otherwise = map(self, e.children(expr))
        if any(map(_may_panic, (*e.walk(expr.then), *e.walk(expr.otherwise)))):
            body = f"if {condition} {{ return {then} }}; return {otherwise}"
            return f"func() {kind} {{ {body} }}()", ATOM
        return f"pick[{kind}]({condition}, {then}, {otherwise})", ATOM


def _may_panic(node: e.Expr) -> bool:
    """Whether the node can panic or have an effect when the condition that guards it is false."""
    if isinstance(node, e.Binary):
        return node.op in ("/", "%", "<<", ">>") and not isinstance(node.right, e.Literal)
    return isinstance(node, e.Index | e.Byte | e.Bits | e.Characters | e.Call | e.Invoke)
