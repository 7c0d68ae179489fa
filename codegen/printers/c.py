"""Prints IR as C99 that also compiles as C++, and never allocates.

An optional member `x` has a flag `has_x`. An error is text in a buffer that all cursors of one read
share. A list is not stored: reading checks it and remembers where it starts, and a generated
`next` function reads each item again on demand.

Writers are printed for small code, since they must fit a microcontroller: numbers that would be
arguments become constant tables, and a refusal's key is stored once for each block.
"""

import re
from collections.abc import Callable, Mapping, Sequence
from typing import ClassVar

from ..ir import statements as s
from ..ir.expressions import (
    Binary,
    Bits,
    Byte,
    Call,
    Characters,
    Constant,
    Expr,
    Length,
    Literal,
    Open,
    Ternary,
    Variable,
    rewrite,
)
from ..ir.names import snake_case
from ..ir.passes import from_bytes, nodes_in, statements_in
from ..ir.types import (
    BOOL,
    CURSOR,
    LONG,
    BoundedText,
    Buffer,
    EnumType,
    Flags,
    Handle,
    Hex,
    ListType,
    Member,
    SizedBytes,
    Struct,
    Type,
    Window,
)
from .base import Lines, Printer
from .expressions import ATOM, SIGN, Code
from .reserved import member as safe_name
from .text import block_comment, indented

_SIZED_HELPERS = ("code", "put")
"""The runtime functions that have a second version, `NAME_long`, for 64-bit integers."""
_MIN_LOOKUP_ROWS = 10
"""From this many comparisons on, a table is smaller than the code."""
_LINE_WIDTH = 100


class CPrinter(Printer):
    """`prefix` starts every global name. A name that ends in `_` is not for callers.

    `producer_types` names the type that each hand-written producer of a member returns.
    """

    scalars: ClassVar[dict[Type, str]] = {
        "bool": "bool",
        "int": "int32_t",
        "long": "int64_t",
        "float": "double",
        "str": "const char *",
    }

    def __init__(self, prefix: str, producer_types: Mapping[str, str]) -> None:
        self._prefix, self._producer_types = prefix, producer_types
        self._lists: list[tuple[s.ReadList, s.Function]] = []
        self._flags: dict[Member, str] = {}
        self._has_stored_key = False
        self._tables: dict[tuple[str, str], str] = {}

    def type_name(self, type_: Type) -> str:
        match type_:
            case Struct(name):
                return f"{self._prefix}_{snake_case(name)}"
            case Handle(name):
                return f"{self._prefix}_{name.lower()}_"
            case Buffer() | "cursor":
                return f"{self._prefix}_{'cursor' if type_ == CURSOR else 'buffer'}_"
            case SizedBytes() | Hex(0) | "bytes":
                return f"{self._prefix}_bytes"
            case ListType():
                return f"{self._prefix}_list"
            case EnumType() | Flags() | Hex() | Window():
                return "int64_t" if type_ == Hex(8) else "int32_t"
        return self.scalars[type_]

    def _local_type(self, type_: Type) -> str:
        return self.type_name(self.function.integer if type_ == "int" else type_)

    def _enum_name(self, enum: EnumType) -> str:
        # The type of an enum `x_name` must differ from the naming function of an enum `x`.
        return f"{self._prefix}_{enum.name}" + "_" * enum.name.endswith("_name")

    def enum(self, enum: EnumType) -> Lines:
        name = f"{self._prefix}_{enum.name}"
        members, cases = [], []
        for number, label in enum.labels.items():
            constant = f"{name}_{label}".upper()
            members += [*block_comment(enum.docs.get(number, "")), f"{constant} = {number},"]
            cases.append(f'case {constant}: return "{label}";')
        # This makes the type signed and as wide as an `int`, whatever the compiler's options.
        members.append(f"{name.upper()}_INT_WIDTH_ = INT_MIN")
        switch = self.block("switch (number)", [*cases, "default: return NULL;"])
        return [
            *("", f"/** The named values of {enum.name.replace('_', ' ')}. */"),
            *("typedef enum {", *indented(members), f"}} {self._enum_name(enum)};"),
            *("", "/** Returns the name of a value, or NULL if it has none. */"),
            *self.block(f"static inline const char *{name}_name(int32_t number)", switch),
        ]

    def struct(self, struct: Struct) -> Lines:
        lines = []
        for member in struct.members.values():
            name, type_, doc = safe_name(member.name), member.type, member.doc
            if isinstance(type_, Flags):
                doc += f" The bits are those of {self._enum_name(type_.enum)}."
            elif isinstance(type_, ListType) and isinstance(type_.item, Struct):
                doc += f" Read it with {self._prefix}_next_{snake_case(type_.item.name)}."
            lines += block_comment(doc)
            if isinstance(type_, BoundedText):
                lines.append(f"char {name}[{type_.capacity + 1}];")
            elif isinstance(type_, EnumType):
                lines.append(f"{self.constant_name('enum')}({self._enum_name(type_)}) {name};")
            else:
                kind = self._producer_types.get(member.producer) or self.type_name(type_)
                lines.append(f"{kind} {name};")
            if member.is_optional:
                # Another member may already have the flag's usual name.
                flag = f"has_{member.name}"
                self._flags[member] = flag + "_" * (flag in struct.members)
                lines.append(f"bool {self._flags[member]};")
        ending = f"}} {self.type_name(struct)};"
        return ["", *block_comment(struct.doc), "typedef struct {", *indented(lines), ending]

    def signature(self, function: s.Function) -> str:
        self.function = function
        is_writer = any(isinstance(each.kind, Buffer) for each in function.parameters)
        parameters = (
            f"{'const ' * (is_writer and isinstance(each.kind, Struct))}"
            f"{self._local_type(each.kind)} {'*' * _is_object(each)}{self(each)}"
            for each in function.parameters
        )
        result = self._local_type(function.result) if function.result else "void"
        storage = self.constant_name("shared") if is_writer else "static inline"
        return f"{storage} {result} {self.call(function.name, *parameters)}"

    def define(self, function: s.Function) -> Lines:
        known = len(self._tables)
        first, *rest = super().define(function)
        constants = [
            f"static const {self._prefix}_{kind}_ {name}[] = {{{items}}};"
            for (kind, items), name in list(self._tables.items())[known:]
        ]
        used = {node.name for node in nodes_in(function.body) if isinstance(node, Variable)}
        unused = (f"    (void){self(p)};" for p in function.parameters if p.name not in used)
        return wrapped([*constants, *[""] * bool(constants), first, *unused, *rest])

    def define_constant(self, constant: Constant) -> str:
        name, value = self(constant), constant.value
        if isinstance(constant.kind, ListType):
            item = "double" if constant.kind.item == "float" else "int32_t"
            item = "int64_t" if item == "int32_t" and max(map(abs, value)) >> 31 else item
            return f"static const {item} {name}[] = {{{', '.join(map(self.literal, value))}}};"
        if isinstance(value, str) and not value.isprintable():
            return f"static const char {name}[] = {{{', '.join(map(str, value.encode()))}}};"
        return f"#define {name} {self.literal(value)}"

    def declare(self, variable: Variable, value: str | None) -> Lines:
        declaration = f"{self._local_type(variable.kind)} {self(variable)}".replace("* ", "*")
        if value is None and self._local_type(variable.kind).startswith(self._prefix):
            return [f"{declaration};", self._clear(variable)]
        return [f"{declaration} = {value or ('false' if variable.kind == BOOL else 0)};"]

    def _clear(self, variable: Variable) -> str:
        return self.call("clear", f"&{self(variable)}", f"sizeof {self(variable)}") + ";"

    def name(self, words: str) -> str:
        return words

    def constant_name(self, words: str) -> str:
        return f"{self._prefix}_{words}_".upper()

    def literal(self, value: object) -> str:
        # Two question marks could start a trigraph.
        text = super().literal(value).replace("?", r"\?")
        is_long = self.function.integer == "long" and type(value) is int and abs(value) >> 15
        return f"INT64_C({text})" if is_long else text

    def call(self, function: str, *arguments: str) -> str:
        if function in _SIZED_HELPERS and self.function.integer == LONG:
            function += "_long"
        return f"{self._prefix}_{function}_({', '.join(arguments)})"

    def method(self, receiver: str, method: str, *arguments: str) -> str:
        return self.call(method, receiver, *arguments)

    def argument(self, expr: Expr) -> str:
        is_local = isinstance(expr, Variable) and expr not in self.function.parameters
        return f"&{self(expr)}" if is_local and _is_object(expr) else self(expr)

    def branch(self, condition: str, then: Lines, otherwise: Lines, is_chain: bool) -> Lines:
        if condition == "true":
            return ["{", *indented(then), "}"]
        if len(then) == 1 and not otherwise and then[0].startswith(("return", "record->")):
            return [f"if ({condition}) {then[0]}"]
        return super().branch(condition, then, otherwise, is_chain)

    def body(self, block: s.Block) -> Lines:
        """If all refusals in a block name one key, store it once. That makes the code smaller."""
        refusals = [each for each in statements_in(block) if isinstance(each, s.Refuse)]
        if self._has_stored_key or len(refusals) < 2 or len({each.key for each in refusals}) > 1:
            return super().body(block)
        self._has_stored_key = True
        lines = super().body(block)
        self._has_stored_key = False
        storing = f"{self(refusals[0].buffer)}->refusal.key = {self.literal(refusals[0].key)};"
        return [storing, *lines]

    def statement(self, statement: s.Statement) -> Lines:
        match statement:
            case s.Refuse(buffer, _, reason) if self._has_stored_key:
                return [f"return {self.call('refuse_because', self(buffer), self(reason))};"]
            case s.PutBits(buffer, offset, width, value) if offset % 8 + width <= 8:
                shift = 8 - offset % 8 - width
                bits = self(Binary("<<", value, Literal(shift)) if shift else value, SIGN)
                return [f"{self(buffer)}->payload[{offset // 8}] |= (uint8_t){bits};"]
            case s.If(
                Binary(
                    "and",
                    Binary(">=", value, Literal() as start),
                    Binary("<", other, Literal() as stop),
                ),
                [s.Let(Variable(_, "float") as target, Literal() as replacement)],
                [],
            ) if value == other == target:
                wrap = self._table("wrap", [start, stop, replacement])
                return self.assign(target, self.call("wrapped", self(target), wrap))
        return super().statement(statement)

    def checked(self, cursor: Variable, call: str, use: Variable | None = None) -> Lines:
        return [*super().checked(cursor, call, use), self._leave_if_failed(cursor)]

    def _leave_if_failed(self, cursor: Variable) -> str:
        return f"if ({self.call('failed', self.argument(cursor))}) return;"

    def recover(self, statement: s.Recover) -> Lines:
        handler = self.declare(statement.message, "cursor->fault") + self.body(statement.handler)
        failed = self.call("failed", "cursor")
        return [
            f"{self(statement.call)};",
            *self.headed("if", failed, [*handler, "cursor->fault[0] = 0;"]),
        ]

    def _member(self, record: str, name: str) -> str:
        is_pointer = any(each.name == record for each in self.function.parameters)
        return f"{record}{'->' if is_pointer else '.'}{name}"

    def flag_of(self, member: Member) -> str:
        return self._flags[member]

    def has(self, record: str, member: Member) -> Code:
        tests = [self._member(record, self._flags[member])] if member.is_optional else []
        if isinstance(member.type, BoundedText):
            tests.append(f"{self._member(record, safe_name(member.name))}[0]")
        return " && ".join(tests) or "true", ATOM if len(tests) < 2 else 0

    def get(self, record: str, member: Member) -> Code:
        return self._member(record, safe_name(member.name)), ATOM

    def emit(self, statement: s.Emit) -> Lines:
        member, group, value = statement.member, statement.group, statement.value
        path = ".".join(safe_name(each.name) for each in (group, member) if each)
        target, owner = self._member(statement.record.name, path), group or member
        flag = self._member(statement.record.name, self._flags[owner]) if owner.is_optional else ""
        match value:
            case Call(function, arguments, cursor=cursor):
                extra = [*([self.argument(cursor)] if cursor else []), f"&{target}"]
                call = self.call(function, *map(self, arguments), *extra)
                return [f"{flag} = {call};", *([self._leave_if_failed(cursor)] if cursor else [])]
            case Characters(alphabet, codes, length):
                count, table = self(length, SIGN), self(alphabet)
                lines = [
                    f"if ({count} > {n}) {target}[{n}] = {table}[{self(code)}];"
                    for n, code in enumerate(codes)
                ]
            case _ if isinstance(member.type, BoundedText):
                lines = [self.call("copy", target, self(value)) + ";"]
            case _:
                kind = self.type_name(member.type)
                is_narrowed = kind == "int32_t" and self.function.integer == "long"
                lines = [
                    f"{target} = {f'({kind}){self(value, SIGN)}' if is_narrowed else self(value)};"
                ]
        return [*lines, f"{flag} = true;"] if flag else lines

    def read_list(self, statement: s.ReadList) -> Lines:
        items, cursor = statement.target, self.argument(statement.cursor)
        argument = self(self.function.parameters[2]) if self.function.parameters[2:] else "0"
        start = self.call("list", cursor, str(self.list_number(statement, self.function)), argument)
        return self.assign(items, start) + super().read_list(statement)

    def list_number(self, statement: s.ReadList, function: s.Function) -> int:
        """Register a list for `next_function`, and return the number that identifies it."""
        self._lists.append((statement, function))
        return len(self._lists) - 1

    def append(self, items: str, item: str) -> str:
        return f"{items}.count++"

    def next_function(self, struct: Struct) -> Lines:
        """Print the function that takes the next item off any list of this struct."""
        cases, result = [], "true"
        for number, (statement, function) in enumerate(self._lists):
            if statement.item.target.kind is struct:
                names = {statement.item.target: "item", statement.cursor: "(&list->cursor)"}
                names |= dict.fromkeys(function.parameters[2:3], "list->argument")
                call = rewrite(statement.item.call, _renaming(names))
                cases.append(f"if (list->kind == {number}) {self(call)};")
                result = f"item->{self._flags[statement.keep_if]}" if statement.keep_if else result
        body = [
            f"{self._prefix}_fault fault;",
            f"if (list->count == 0 || {self.call('is_at_end', '&list->cursor')}) return false;",
            *("list->count--;", "fault[0] = 0;", "list->cursor.fault = fault;"),
            self.call("clear", "item", "sizeof *item") + ";",
            *(*cases, "list->cursor.fault = NULL;", f"return {result};"),
        ]
        name = f"{self._prefix}_next_{snake_case(struct.name)}"
        parameters = f"{self._prefix}_list *list, {self.type_name(struct)} *item"
        function_lines = self.block(f"static inline bool {name}({parameters})", body)
        doc = "/** Removes the first item from a list. Returns false at the end of the list. */"
        return ["", doc, *function_lines] if cases else []

    def code(self, expr: Expr) -> Code:
        match expr:
            case Open(data, Variable() as parent):
                return self.call("open_cursor", self(data), self.argument(parent)), ATOM
            case Call("code", (value, *numbers)) if self.function.integer != LONG:
                return self.call("code", self(value), self._table("scale", numbers)), ATOM
            case Ternary(Binary("==", Variable(_, "float") as subject, Literal())) if (
                self.function.integer != LONG
                and len(rows := _lookup_rows(expr, subject)) >= _MIN_LOOKUP_ROWS
            ):
                table = self._table("row", *rows)
                return self.call("lookup", self(subject), table), ATOM
            case Bits(Variable(_, Buffer())):
                return self.code(from_bytes(expr))
            case Byte(index, Variable(name, Buffer())):
                return f"({self._local_type('int')}){name}->payload[{index}]", SIGN
            case Length(Variable(name, ListType())):
                return f"{name}.count", ATOM
        return super().code(expr)

    def _table(self, kind: str, *rows: Sequence[Expr]) -> str:
        """Name an array of constant structs, whose address takes less code than its numbers."""
        items = ", ".join(f"{{{', '.join(map(self, row))}}}" for row in rows)
        name = self.constant_name(f"{kind}_{len(self._tables) + 1}")
        return self._tables.setdefault((kind, items), name)

    def length(self, operand: Expr) -> Code:
        return f"(int32_t){self(operand)}.size", SIGN

    def byte(self, data: str, index: int) -> Code:
        # An `int` may have only 16 bits.
        return f"({self._local_type('int')}){data}.data[{index}]", SIGN


def wrapped(lines: Lines) -> Lines:
    return [part for line in lines for part in _wrapped(line)]


def _wrapped(line: str, indent: str = "") -> Lines:
    """Break a long line at the operator or comma that is inside the fewest brackets."""
    indent = indent or " " * (len(line) - len(line.lstrip()) + 8)
    breaks, depth = [], 0
    for token in re.finditer(r'"(?:\\.|[^"\\])*"|[(){}]| (?:\|\||&&|[:|]) |, | return ', line):
        depth += {"(": 1, "{": 1, ")": -1, "}": -1}.get(token[0], 0)
        at = token.start() + (token[0] == ", ")
        if token[0].endswith(" ") and len(indent) < at <= _LINE_WIDTH:
            breaks.append((-depth, at))
    if len(line) <= _LINE_WIDTH or not breaks:
        return [line]
    _, at = max(breaks)
    return [line[:at], *_wrapped(indent + line[at + 1 :], indent)]


def _lookup_rows(expr: Expr, subject: Variable) -> list[tuple[Expr, Expr]]:
    """Return the rows of `subject == a ? m : subject == b ? n : 0`, or none for any other form."""
    match expr:
        case Literal(0):
            return [(expr, expr)]
        case Ternary(Binary("==", left, Literal() as value), Literal(int(n)), rest) if n:
            rows = _lookup_rows(rest, subject) if left == subject else []
            return rows and [(value, Literal(n)), *rows]
    return []


def _is_object(expr: Expr) -> bool:
    """Whether the value is passed by pointer."""
    if not isinstance(expr, Variable) or isinstance(expr, Constant):
        return False
    return isinstance(expr.kind, Struct | Handle | Buffer) or expr.kind == CURSOR


def _renaming(names: Mapping[Variable, str]) -> Callable[[Expr], Expr | None]:
    return lambda node: (
        Variable(names[node], "int") if isinstance(node, Variable) and node in names else None
    )
