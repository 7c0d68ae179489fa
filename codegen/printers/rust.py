"""Prints IR functions as Rust, with one statement on each line.

An optional member is an `Option`, and a function that can fail returns `Result<(), String>`. The
printed code expects its hand-written support in a module `runtime`. `rust_types` declares the
structs and enums, and `rust_layout` breaks the long lines.
"""

import re
from collections import Counter
from collections.abc import Callable
from dataclasses import replace
from itertools import groupby
from typing import ClassVar

from ..ir import statements as s
from ..ir.expressions import (
    COMPARISONS,
    Binary,
    Bits,
    Call,
    Characters,
    Constant,
    Expr,
    Get,
    Has,
    Index,
    Literal,
    Open,
    Ternary,
    Unary,
    Variable,
    bare,
    kind_of,
    terms,
)
from ..ir.names import pascal_case
from ..ir.passes import assignment_counts
from ..ir.types import (
    BOOL,
    CURSOR,
    FLOAT,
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
    SizedBytes,
    Struct,
    Type,
    Window,
    arithmetic_kind,
)
from .base import Lines, Printer
from .expressions import ATOM, COMPARISON, LOOSEST, SIGN, Code, equalities
from .reserved import member as safe_name

_SCALARS: dict[Type, str] = {
    "bool": "bool",
    "int": "i32",
    "long": "i64",
    "float": "f64",
    "str": "String",
    "bytes": "&[u8]",
    "cursor": "runtime::Cursor",
}
_IDENTITIES = {"+": Literal(0), "-": Literal(0), "*": Literal(1), "/": Literal(1)}
_COMPOUND_OPERATORS = ("+", "-", "*", "/", "%", "&", "|")


class RustPrinter(Printer):
    """`field` returns the name of a struct's field for a member's name.

    `names` has the Rust names of the structs whose own names are taken.
    """

    brackets_conditions = False
    allowed_writer_lints: ClassVar[Lines] = [
        "// Conditions keep the form that they have in the schemas.",
        "#![allow(clippy::nonminimal_bool)]",
        "// A negated comparison is how a writer refuses NaN.",
        "#![allow(clippy::neg_cmp_op_on_partial_ord)]",
        "// Every variable has an initial value, even if all paths replace it.",
        "#![allow(unused_assignments)]",
    ]

    def __init__(
        self, field: Callable[[str], str] = safe_name, names: dict[Struct, str] | None = None
    ) -> None:
        self.field, self._names = field, names or {}
        self._later_assignments: Counter[Variable] = Counter()

    # Types.

    def type_name(self, type_: Type) -> str:
        match type_:
            case Hex(0):
                return "Vec<u8>"
            case Hex():
                return "u32"
            case EnumType(name):
                return pascal_case(name)
            case Struct(name):
                return self._names.get(type_, name)
            case Flags(item) | ListType(item):
                return f"Vec<{self.type_name(item)}>"
            case BoundedText(capacity):
                return f"crate::InlineString<{capacity}>"
            case SizedBytes():
                return "&[u8]"
            case Window():
                return "i32"
            case Buffer():
                return "runtime::Buffer"
            case Handle(name):
                return f"runtime::{name}"
        return _SCALARS[type_]

    def _local_type(self, type_: Type) -> str:
        return self.type_name(self.function.integer if type_ == INT else type_)

    # Declarations.

    def signature(self, function: s.Function) -> str:
        is_writer = any(isinstance(each.kind, Buffer) for each in function.parameters)
        parameters = []
        for each in function.parameters:
            is_shared = is_writer and isinstance(each.kind, Struct)
            reference = "&" if is_shared else "&mut " * _is_object(each.kind)
            name = self(each) if each in self._read else f"_{self(each)}"
            parameters.append(f"{name}: {reference}{self._local_type(each.kind)}")
        result = f" -> {self._local_type(function.result)}" if function.result else ""
        result = " -> Result<(), String>" if function.can_fail else result
        return f"pub(crate) fn {self.call(function.name, *parameters)}{result}"

    def define(self, function: s.Function) -> Lines:
        *lines, closing = super().define(function)
        if function.can_fail:
            lines.append(f"{self.indent}Ok(())")
        elif isinstance(function.body[-1], s.Return):
            lines[-1] = lines[-1].replace("return ", "", 1).removesuffix(";")
        return [*lines, closing]

    def define_constant(self, constant: Constant) -> str:
        value = constant.value
        if isinstance(constant.kind, ListType):
            item = constant.kind.item
            item = LONG if item == INT and max(map(abs, value)) >> 31 else item
            items = ", ".join(str(float(each) if item == FLOAT else each).lower() for each in value)
            kind, text = f"&[{self.type_name(item)}]", f"&[{items}]"
        elif isinstance(value, str):
            kind, text = "&str", self.literal(value)
        else:
            kind, text = self.type_name(constant.kind), str(value)
        return f"pub(crate) const {self(constant)}: {kind} = {text};"

    def declare(self, variable: Variable, value: str | None) -> Lines:
        kind = variable.kind
        is_mutable = value is None or self._later_assignments[variable] or _is_object(kind)
        declaration = "mut " * bool(is_mutable) + self(variable)
        if kind == INT or isinstance(kind, ListType):
            declaration += f": {self._local_type(kind)}"
        zeros: dict[Type, str] = {BOOL: "false", INT: "0", FLOAT: "0.0"}
        default = f"{self.type_name(kind)}::default()" if _is_object(kind) else "Default::default()"
        return [f"let {declaration} = {value or zeros.get(kind, default)};"]

    # Statements.

    def body(self, block: s.Block) -> Lines:
        """Track the assignments that follow each statement, since they make a variable `mut`."""
        outer, later, lines = set(self._declared), assignment_counts(block), []
        for statement in block:
            later -= assignment_counts([statement])
            self._later_assignments = later
            lines += self.statement(statement)
        self._declared = outer
        return lines

    def statement(self, statement: s.Statement) -> Lines:
        match statement:
            case s.Let(target, Binary(op, left, right)) if op in _COMPOUND_OPERATORS and (
                left == target
            ):
                return [f"{self(target)} {op}= {self(right)};"]
            case s.If(Has(_, member), then) if _is_always_present(member):
                return self.body(then)
            case s.If(outer, [s.If(inner, then, () | [])], () | []):
                return self.statement(s.If(Binary("and", outer, inner), then))
            case s.IfGiven(record, member, target, then):
                return self._if_given(record, member, target, then)
        return super().statement(statement)

    def _if_given(self, record: Variable, member: Member, target: Variable, then: s.Block) -> Lines:
        field = f"{self(record)}.{self.field(member.name)}"
        value, _ = self._number("given" if member.is_optional else field, member.type, target.kind)
        # `target` is always declared afresh, so that it has the scope of `then`.
        outer = set(self._declared)
        self._declared.add(target)
        self._later_assignments = assignment_counts(then)
        lines = self.declare(target, value) + self.body(then)
        self._declared = outer
        return self.block(f"if let Some(given) = {field}", lines) if member.is_optional else lines

    def checked(self, cursor: Variable, call: str, use: Variable | None = None) -> Lines:
        return super().checked(cursor, f"{call}?", use)

    def recover(self, statement: s.Recover) -> Lines:
        test = f"let Err({self(statement.message)}) = {self(statement.call)}"
        return self.headed("if", test, self.body(statement.handler))

    def emit(self, statement: s.Emit) -> Lines:
        owner, member, value = self(statement.record), statement.member, statement.value
        if statement.group:
            owner += f".{self.field(statement.group.name)}.get_or_insert_with(Default::default)"
        if isinstance(value, Call):
            # The runtime's function returns the member's type, including its `Option`.
            text = self(value) + "?" * bool(value.cursor)
        else:
            text = self._stored(value, member.type)
            text = f"Some({text})" if member.is_optional else text
        return [f"{owner}.{self.field(member.name)} = {text};"]

    def _stored(self, value: Expr, type_: Type) -> str:
        """Convert a value to the type of a member."""
        match type_:
            case Hex(0):
                return f"{self(value, ATOM)}.to_vec()"
            case Flags(enum):
                return f"{self.type_name(enum)}::set_in({self(value)})"
            case EnumType(variants=()):
                return f"{self.type_name(type_)}::from({self(value, SIGN)} as u8)"
            case EnumType():
                return f"{self.type_name(type_)}::ALL[{self(value, SIGN)} as usize]"
            case Hex() | "int" if type_ != self.function.integer:
                return f"{self(value, SIGN)} as {self.type_name(type_)}"
        return self(value)

    # Expressions.

    def has(self, record: str, member: Member) -> Code:
        if isinstance(member.type, BoundedText):
            return f"!{self.get(record, member)[0]}.is_empty()", SIGN
        field = f"{record}.{self.field(member.name)}"
        return f"{field}.is_some()" if member.is_optional else "true", ATOM

    def get(self, record: str, member: Member) -> Code:
        text, kind = f"{record}.{self.field(member.name)}", arithmetic_kind(member.type)
        if kind == "str":
            text += ".as_deref()" if member.is_optional else ".as_str()"
        text += ".unwrap_or_default()" * member.is_optional
        return self._number(text, member.type, INT) if kind == INT else (text, ATOM)

    def _number(self, text: str, type_: Type, wanted: Type) -> Code:
        """Convert the value of a member to the function's integer type, or to a double."""
        source, target = self.type_name(type_), self._local_type(wanted)
        if source == target:
            return text, ATOM
        if isinstance(type_, EnumType) and wanted == FLOAT:
            return f"f64::from({text} as i32)", ATOM
        if isinstance(type_, EnumType) or source == "i64" or (source, target) == ("u32", "i32"):
            return f"{text} as {target}", LOOSEST
        return f"{target}::from({text})", ATOM

    def name(self, words: str) -> str:
        return words

    def variable(self, variable: Variable) -> str:
        return "type_" if variable.name == "type" else safe_name(variable.name)

    def method(self, receiver: str, method: str, *arguments: str) -> str:
        return super().method(receiver.removeprefix("&mut "), method, *arguments)

    def argument(self, expr: Expr) -> str:
        match expr:
            case Variable(_, ListType()) if expr in self.assignments:
                return f"&{self(expr)}"
            case Variable(_, kind) if expr in self.assignments and _is_object(kind):
                return f"&mut {self(expr)}"
        return self(expr)

    def code(self, expr: Expr) -> Code:
        match expr:
            case Call(library=library) if library:
                return f"runtime::{super().code(expr)[0]}", ATOM
            case Open(data):
                return f"runtime::Cursor::new({self(data)})", ATOM
            case Characters(alphabet, codes, length):
                arguments = f"{self(alphabet)}, {self(length)}, &[{', '.join(map(self, codes))}]"
                return f"runtime::text_of({arguments})", ATOM
            case Index(Constant(value=items) as table, index) if kind_of(expr) == INT:
                is_wide = max(map(abs, items)) >> 31
                item = f"{self(table)}[{self(index, SIGN)} as usize]"
                return self._number(item, LONG if is_wide else INT, INT)
            case Index(table, index):
                return f"{self(table, ATOM)}[{self(index, SIGN)} as usize]", ATOM
        return super().code(expr)

    def byte(self, data: str, index: int) -> Code:
        return f"{self._local_type(INT)}::from({data}[{index}])", ATOM

    def length(self, operand: Expr) -> Code:
        return f"{self(operand, ATOM)}.len() as {self._local_type(INT)}", LOOSEST

    def literal(self, value: object) -> str:
        if isinstance(value, str):
            return '"' + re.sub(r'[^ -~]|["\\]', lambda c: f"\\u{{{ord(c[0]):x}}}", value) + '"'
        # Without a suffix, an expression that has only literals would be computed in 32 bits.
        is_long = self.function.integer == LONG and type(value) is int and abs(value) >> 15
        return super().literal(value) + "_i64" * bool(is_long)

    def to_float(self, inner: Expr) -> Code:
        if isinstance(literal := bare(inner), Literal):
            return self.literal(float(literal.value)), ATOM
        if self.function.integer == LONG:
            return f"{self(inner, SIGN)} as f64", LOOSEST
        return f"f64::from({self(inner)})", ATOM

    def negation(self, inner: Expr) -> Code:
        match bare(inner):
            case Has(record, Member(type=BoundedText()) as member):
                return f"{self(Get(record, member))}.is_empty()", ATOM
            case Has(record, member) if member.is_optional:
                return f"{self(record)}.{self.field(member.name)}.is_none()", ATOM
            case Bits(kind="bool") as flag if not isinstance(flag.source.kind, SizedBytes):
                return self.code(Binary("==", replace(flag, kind=INT), Literal(0)))
            case Unary("not", operand):
                return self.code(operand)
        return super().negation(bare(inner))

    def ternary(self, expr: Ternary) -> Code:
        otherwise = self(expr.otherwise)
        if not isinstance(bare(expr.otherwise), Ternary):
            otherwise = f"{{ {otherwise} }}"
        return f"if {self(expr.condition)} {{ {self(expr.then)} }} else {otherwise}", LOOSEST

    def binary(self, expr: Binary) -> Code:
        """Comparisons need no brackets in a condition. Other mixtures of operators get them."""
        if (found := equalities(expr)) and (code := self.membership(*found)):
            return code
        if kind_of(expr) == INT and _IDENTITIES.get(expr.op) == expr.right:
            return self.code(expr.left)
        for flag, other in ((expr.left, expr.right), (expr.right, expr.left)):
            if expr.op in ("==", "!=") and isinstance(other, Literal) and kind_of(other) == BOOL:
                return self.code(flag) if other.value == (expr.op == "==") else self.negation(flag)
        if expr.op not in self.spellings:
            text, level = super().binary(expr)
            return text, COMPARISON if expr.op in COMPARISONS else level
        operands, texts = list(terms(expr, expr.op)), []
        while operands:
            if expr.op == "and" and (test := self._range_test(*operands[:2])):
                texts.append(test)
                del operands[:2]
            else:
                texts.append(self(operands.pop(0), COMPARISON))
        return f" {self.spellings[expr.op]} ".join(texts), LOOSEST if texts[1:] else ATOM

    def _range_test(self, *limits: Expr) -> str | None:
        match list(map(bare, limits)):
            case [
                Binary(">=", subject, Literal(low)),
                Binary("<" | "<=" as op, other, Literal(high)),
            ] if subject == other and type(low).__name__ == type(high).__name__ == kind_of(subject):
                span = f"{self.literal(low)}..{op[1:]}{self.literal(high)}"
                return f"({span}).contains(&{self(subject, SIGN)})"
        return None

    def membership(self, subject: Expr, numbers: list[Expr]) -> Code | None:
        values = {n.value for n in numbers if isinstance(n, Literal) and type(n.value) is int}
        if kind_of(subject) != INT or len(values) < len(numbers):
            return None
        patterns = []
        for _, group in groupby(enumerate(sorted(values)), lambda pair: pair[1] - pair[0]):
            run = [str(value) for _, value in group]
            patterns += [f"{run[0]}..={run[-1]}"] if len(run) > 2 else run
        return f"matches!({self(subject)}, {' | '.join(patterns)})", ATOM


def _is_object(type_: Type) -> bool:
    """Whether a value of this type is passed by reference."""
    return isinstance(type_, Struct | Handle | Buffer) or type_ == CURSOR


def _is_always_present(member: Member) -> bool:
    return not (member.is_optional or isinstance(member.type, BoundedText))
