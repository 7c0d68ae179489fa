"""Prints IR as C99 that also compiles as C++, and never allocates.

An optional member `x` has a flag `has_x`. An error is text in a buffer that all cursors of one read
share. A list is not stored: reading checks it and remembers where it starts, and a generated
`next` function reads each item again on demand.
"""

from collections.abc import Callable, Mapping
from typing import ClassVar

from ..ir import statements as s
from ..ir.expressions import Call, Characters, Constant, Expr, Length, Open, Variable, rewrite
from ..ir.names import snake_case
from ..ir.passes import nodes_in
from ..ir.types import (
    CURSOR,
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

    def enum(self, enum: EnumType) -> Lines:
        name = f"{self._prefix}_{enum.name}"
        labels = {f"{name}_{label}".upper(): (n, label) for n, label in enum.labels.items()}
        cases = [f'case {constant}: return "{label}";' for constant, (_, label) in labels.items()]
        switch = self.block("switch (number)", [*cases, "default: return NULL;"])
        return [
            *(
                "",
                "enum {",
                ",\n".join(f"    {each} = {n}" for each, (n, _) in labels.items()),
                "};",
            ),
            *("", "/* Returns NULL for a number that has no name. */"),
            *self.block(f"static inline const char *{name}_name(int32_t number)", switch),
        ]

    def struct(self, struct: Struct) -> Lines:
        lines = []
        for member in struct.members.values():
            name, type_, doc = safe_name(member.name), member.type, member.doc
            if isinstance(type_, EnumType | Flags):
                word, enum = ("Bits", type_.enum) if isinstance(type_, Flags) else ("One", type_)
                doc += f" {word} of {self._prefix.upper()}_{enum.name.upper()}_*."
            elif isinstance(type_, ListType) and isinstance(type_.item, Struct):
                doc += f" Read it with {self._prefix}_next_{snake_case(type_.item.name)}."
            lines += block_comment(doc, "/*")
            if isinstance(type_, BoundedText):
                lines.append(f"char {name}[{type_.capacity + 1}];")
            else:
                kind = self._producer_types.get(member.producer) or self.type_name(type_)
                lines.append(f"{kind} {name};")
            if member.is_optional:
                # Another member may already have the flag's usual name.
                flag = f"has_{member.name}"
                self._flags[member] = flag + "_" * (flag in struct.members)
                lines.append(f"bool {self._flags[member]};")
        ending = f"}} {self.type_name(struct)};"
        return ["", *block_comment(struct.doc, "/*"), "typedef struct {", *indented(lines), ending]

    def signature(self, function: s.Function) -> str:
        self.function = function
        is_writer = any(isinstance(each.kind, Buffer) for each in function.parameters)
        parameters = (
            f"{'const ' * (is_writer and isinstance(each.kind, Struct))}"
            f"{self._local_type(each.kind)} {'*' * _is_object(each)}{self(each)}"
            for each in function.parameters
        )
        result = self._local_type(function.result) if function.result else "void"
        return f"static inline {result} {self.call(function.name, *parameters)}"

    def define(self, function: s.Function) -> Lines:
        first, *rest = super().define(function)
        used = {node.name for node in nodes_in(function.body) if isinstance(node, Variable)}
        unused = (f"    (void){self(p)};" for p in function.parameters if p.name not in used)
        return [first, *unused, *rest]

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
        declaration = f"{self._local_type(variable.kind)} {self(variable)}"
        if value is None and self._local_type(variable.kind).startswith(self._prefix):
            return [f"{declaration};", self._clear(variable)]
        return [f"{declaration} = {value or 0};"]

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
        return f"{self._prefix}_{function}_({', '.join(arguments)})"

    def method(self, receiver: str, method: str, *arguments: str) -> str:
        is_buffer = method == "bits_at" and receiver == "out"
        return self.call("written_bits" if is_buffer else method, receiver, *arguments)

    def argument(self, expr: Expr) -> str:
        is_local = isinstance(expr, Variable) and expr not in self.function.parameters
        return f"&{self(expr)}" if is_local and _is_object(expr) else self(expr)

    def branch(self, condition: str, then: Lines, otherwise: Lines, is_chain: bool) -> Lines:
        if len(then) == 1 and not otherwise and then[0].startswith(("return", "record->")):
            return [f"if ({condition}) {then[0]}"]
        return super().branch(condition, then, otherwise, is_chain)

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
        return ["", "/* Returns false at the end of the list. */", *function_lines] if cases else []

    def code(self, expr: Expr) -> Code:
        match expr:
            case Open(data, Variable() as parent):
                return self.call("open_cursor", self(data), self.argument(parent)), ATOM
            case Length(Variable(name, ListType())):
                return f"{name}.count", ATOM
        return super().code(expr)

    def length(self, operand: Expr) -> Code:
        return f"(int32_t){self(operand)}.size", SIGN

    def byte(self, data: str, index: int) -> Code:
        # An `int` may have only 16 bits.
        return f"({self._local_type('int')}){data}.data[{index}]", SIGN


def _is_object(expr: Expr) -> bool:
    """Whether the value is passed by pointer."""
    if not isinstance(expr, Variable) or isinstance(expr, Constant):
        return False
    return isinstance(expr.kind, Struct | Handle | Buffer) or expr.kind == CURSOR


def _renaming(names: Mapping[Variable, str]) -> Callable[[Expr], Expr | None]:
    return lambda node: (
        Variable(names[node], "int") if isinstance(node, Variable) and node in names else None
    )
