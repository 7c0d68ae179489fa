"""Prints IR as Go.

A struct holds its members by value, so filling one does not allocate. An optional member is the
runtime's `Optional[T]`, which has the fields `Value` and `Valid`. An error is text that all cursors
of one read share, and every call that can fail is followed by a check. The finished lines must pass
through `go_layout.spaced`.
"""

from itertools import count
from typing import ClassVar

from ..ir import expressions as e
from ..ir import statements as s
from ..ir import types as t
from ..ir.names import camel_case, pascal_case, snake_case
from .base import Lines, Printer
from .expressions import ATOM, SIGN, Code
from .go_conditionals import without_conditionals
from .go_layout import PRECEDENCE, aligned, comment

_RESERVED = """
append bool break byte case chan const continue default defer else fallthrough false float64 for
func go goto if import int int64 interface len map nil package pick range return select string
struct switch true type var
"""
_BITWISE = ("&", "|", "<<", ">>")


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
                return name if type_.is_public else f"{camel_case(snake_case(name))}Fields"
            case t.EnumType(name) | t.Flags(t.EnumType(name)):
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

    def enum(self, enum: t.EnumType, doc: str, is_flags: bool) -> Lines:
        """Print a type with its constants, its table of labels and its methods."""
        name, labels = self.type_name(enum), self.labels(enum)
        constants, rows = [], []
        for number, label in enum.labels.items():
            constant = name + pascal_case(label)
            constants += [*comment(enum.docs.get(number, "")), f"{constant} {name} = {number}"]
            rows.append(f'\t{{{number}, "{label}"}},')
        lines = ["", *comment(doc), f"type {name} int", "", f"// The named values of {name}."]
        lines += ["const (", *(f"\t{line}" for line in aligned(constants)), ")"]
        lines += ["", f"var {labels} = []label{{", *rows, "}"]
        doc = "String returns the value's name, or its digits if it has no name."
        text = f"labelOf(int(value), {labels})"
        if is_flags:
            lines += self.func(
                f"(value {name}) Names() []string",
                [f"return flagsOf(int(value), {labels})"],
                "Names returns the names of the flags that are set.",
            )
            doc, text = "String joins the names of the flags with |.", "joinFlags(value.Names())"
        return lines + self.func(f"(value {name}) String() string", [f"return {text}"], doc)

    def struct(self, struct: t.Struct, doc: str = "") -> Lines:
        lines = []
        for member in struct.members.values():
            kind = self.type_name(member.type)
            kind = f"Optional[{kind}]" if member.is_optional else kind
            lines += [*comment(member.doc), f"{self.field(member)} {kind}"]
        opening = f"type {self.type_name(struct)} struct"
        return ["", *comment(doc), *self.block(opening, aligned(lines))]

    def field(self, member: t.Member) -> str:
        return pascal_case(member.name)

    def func(self, signature: str, body: Lines, doc: str = "") -> Lines:
        return ["", *comment(doc), *self.block(f"func {signature}", body)]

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
        return f"var {self(constant)} = [...]{self._item_type(constant)}{{{items}}}"

    def _item_type(self, table: e.Constant) -> str:
        assert isinstance(table.kind, t.ListType)
        return self.type_name(table.kind.item)

    def declare(self, variable: e.Variable, value: str | None) -> Lines:
        name, kind = self(variable), self._local_type(variable.kind)
        return [f"var {name} {kind}" if value is None else f"{name} := {value}"]

    def _typed(self, value: e.Expr, type_: t.Type) -> str:
        """Print a value so that Go infers this type, which it would not for a constant."""
        kind, inferred = self._local_type(type_), self.scalars.get(e.kind_of(value))
        return f"{kind}({self(value)})" if _is_untyped(value) and kind != inferred else self(value)

    def statement(self, statement: s.Statement) -> Lines:
        if block := without_conditionals(statement, self._temporary):
            return [line for each in block for line in self.statement(each)]
        match statement:
            case s.Let(target, e.Literal(None)):
                return self.assign(target, None)
            case s.Let(target, e.Binary("+" | "&" | "|" as op, left, right)) if left == target:
                return [f"{self(target)} {op}= {self(right)}"]
            case s.Let(target, value) if target not in self._declared:
                return self.assign(target, self._typed(value, target.kind))
            case s.If(e.Has(_, member), then, ()) if self.has("", member)[0] == "true":
                return ["{", *self.block("", self.body(then))[1:]]
        return super().statement(statement)

    def _temporary(self, kind: str) -> e.Variable:
        taken = {self(each) for each in (*self._declared, *self.assignments)}
        name = next(name for number in count(1) if (name := f"choice{number}") not in taken)
        self.assignments[variable := e.Variable(name, kind)] += 1
        return variable

    def branch(self, condition: str, then: Lines, otherwise: Lines, is_chain: bool) -> Lines:
        # The inner statement may have needed a temporary variable before its `if`.
        is_chain = is_chain and otherwise[0].startswith("if ")
        return super().branch(condition, then, otherwise, is_chain)

    def read_list(self, statement: s.ReadList) -> Lines:
        """Reserve room for the items where their number is known, or the list stays local."""
        items = statement.target
        assert isinstance(items.kind, t.ListType)
        is_local = isinstance(items.kind.item, t.Struct) and not items.kind.item.is_public
        if not (statement.count or is_local):
            return super().read_list(statement)
        capacity = f"capacityFor({self(statement.count)})" if statement.count else "maxCapacity"
        creation = self.assign(items, f"make({self.type_name(items.kind)}, 0, {capacity})")
        return creation + super().read_list(statement)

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
        return f"{record}.{self.field(member)}{'.Value' * member.is_optional}"

    def store(self, record: str, member: t.Member, value: str) -> str:
        target = f"{record}.{self.field(member)}"
        return f"{target}.set({value})" if member.is_optional else f"{target} = {value}"

    def has(self, record: str, member: t.Member) -> Code:
        tests = [f"{record}.{self.field(member)}.Valid"] if member.is_optional else []
        if isinstance(member.type, t.BoundedText):
            return " && ".join([*tests, f'{self.member(record, member)} != ""']), PRECEDENCE["&&"]
        return tests[0] if tests else "true", ATOM

    def get(self, record: str, member: t.Member) -> Code:
        if t.arithmetic_kind(member.type) == t.INT:
            return self._to_local(self.member(record, member), self.type_name(member.type))
        return self.member(record, member), ATOM

    def emit(self, statement: s.Emit) -> Lines:
        record, member, value = self(statement.record), statement.member, statement.value
        lines, text, kind = [], self(value), e.kind_of(value)
        if group := statement.group:
            lines.append(f"{record}.{self.field(group)}.Valid = true")
            record = self.member(record, group)
        if isinstance(value, e.Call):
            # The function returns an `Optional`. If it can fail, it takes the cursor last.
            arguments = (*value.arguments, *filter(None, [value.cursor]))
            text = self.call(value.function, *map(self.argument, arguments))
            text = f"{record}.{self.field(member)} = {text}"
            return lines + (self.checked(value.cursor, text) if value.cursor else [text])
        if kind in (t.INT, t.FLOAT) and self._local_type(kind) != self.type_name(member.type):
            text = f"{self.type_name(member.type)}({text})"
        elif kind == t.BYTES:
            text = f"copyOf({text})"
        return [*lines, self.store(record, member, text)]

    def code(self, expr: e.Expr) -> Code:
        match expr:
            case e.Open(data, parent):
                return self.call("open_cursor", self(data), self(parent) if parent else "nil"), ATOM
            case e.Unary("-", inner) if self(inner).startswith("-"):
                return f"-({self(inner)})", SIGN
            case e.Index(e.Constant() as table, _) if e.kind_of(expr) == t.INT:
                return self._to_local(super().code(expr)[0], self._item_type(table))
        return super().code(expr)

    def byte(self, data: str, index: int) -> Code:
        return self._to_local(f"{data}[{index}]", "byte")

    def length(self, operand: e.Expr) -> Code:
        return self._to_local(f"len({self(operand)})", "int")

    def to_float(self, inner: e.Expr) -> Code:
        if isinstance(inner, e.Get):
            return f"float64({self.member(self(inner.record), inner.member)})", ATOM
        return f"float64({self(inner)})", ATOM

    def binary(self, expr: e.Binary) -> Code:
        op, operands = self.spellings.get(expr.op, expr.op), [expr.left, expr.right]
        if set(map(e.kind_of, operands)) == {t.INT, t.FLOAT}:
            operands = [x if e.kind_of(x) == t.FLOAT else e.Cast(x, t.FLOAT) for x in operands]
        left, right = self._operand(operands[0], op, False), self._operand(operands[1], op, True)
        if op in ("<<", ">>") and _is_untyped(operands[0]):
            # An untyped constant would take its type from the context, which may be a float.
            left = f"{self._local_type(t.INT)}({self(operands[0])})"
        return f"{left} {op} {right}", PRECEDENCE[op]

    def _operand(self, operand: e.Expr, op: str, is_right: bool) -> str:
        """Add brackets where Go needs them, and between bitwise operators of equal precedence."""
        (text, level), inner = self.code(operand), e.bare(operand)
        inner_op = inner.op if isinstance(inner, e.Binary) else ""
        if op in ("+", "-") and inner_op == "*" and e.kind_of(inner) == t.FLOAT:
            # The conversion prevents a fused multiply-add, which would round differently.
            return f"float64({text})"
        if is_right and op == "-" and text.startswith("-"):
            is_bracketed = True
        elif level == PRECEDENCE[op]:
            is_unclear = op != inner_op and (op in _BITWISE or inner_op in _BITWISE)
            is_bracketed = op not in ("&&", "||") and (
                is_right or is_unclear or op in e.COMPARISONS
            )
        else:
            is_bracketed = level < PRECEDENCE[op] or (op, inner_op) == ("||", "and")
        return f"({text})" if is_bracketed else text

    def ternary(self, expr: e.Ternary) -> Code:
        """`statement` has replaced each conditional whose branches must not both be evaluated."""
        condition, then, otherwise = e.children(expr)
        kind = e.kind_of(expr)
        first = self._typed(then, kind) if _is_untyped(otherwise) else self(then)
        return f"pick({self(condition)}, {first}, {self(otherwise)})", ATOM


def _is_untyped(value: e.Expr) -> bool:
    """Return whether a value is a numeric constant, which has no type of its own in Go."""
    parts = e.Literal | e.Constant | e.Named | e.Unary | e.Binary
    nodes = (
        node for node in e.walk(value) if not (isinstance(node, e.Cast) and node.kind == t.INT)
    )
    return e.kind_of(value) in (t.INT, t.FLOAT) and all(isinstance(node, parts) for node in nodes)
