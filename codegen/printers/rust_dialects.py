"""Prints a dialect's IR functions as Rust, and its public types with their conversions."""

from ..ir import statements as s
from ..ir.expressions import Binary, Expr, Variable
from ..ir.names import pascal_case
from ..ir.types import INT, TEXT, ULONG, EnumType, Handle, Hex, ListType, Member, Struct, Type
from .base import Lines, Printer
from .expressions import Code
from .reserved import member as safe_name
from .rust import RustPrinter
from .rust_types import RustTypePrinter, doc

_U32_DIGITS = 8
_UNION_PATTERNS = {
    "flag": "Value::Flag(_)",
    "large_integer": "Value::Integer(number) if number > i64::MAX.into()",
    "integer": "Value::Integer(_)",
    "real": "Value::Real(_) | Value::Integer(_)",
    "text": "Value::Text(_)",
    "bytes": "Value::Bytes(_)",
    "record": "Value::Map(_)",
    "items": "Value::List(_)",
}
"""The values that each variant of a union takes. The first pattern that matches applies."""


class DialectFunctionPrinter(RustPrinter):
    """Prints statements as they are. Calls have side effects, so no condition is rewritten."""

    def type_name(self, type_: Type) -> str:
        if isinstance(type_, Handle):
            return "&" * (type_.name == "Context") + type_.name
        return "&'static str" if type_ == TEXT else super().type_name(type_)

    def signature(self, function: s.Function) -> str:
        parameters = (f"mut {self(v)}: {self.type_name(v.kind)}" for v in function.parameters)
        result = f" -> {self.type_name(function.result)}" if function.result else ""
        return f"pub(super) fn {self.call(function.name, *parameters)}{result}"

    def declare(self, variable: Variable, value: str | None) -> Lines:
        kind = self.type_name(variable.kind)
        return [f"let mut {self(variable)}: {kind} = {value or 'Default::default()'};"]

    def body(self, block: s.Block) -> Lines:
        return Printer.body(self, block)

    def argument(self, expr: Expr) -> str:
        return self(expr)

    def binary(self, expr: Binary) -> Code:
        return Printer.binary(self, expr)


class DialectTypePrinter(RustTypePrinter):
    """A union becomes an enum. Every type implements the runtime's trait `Convert`."""

    def __init__(self) -> None:
        super().__init__(field=lambda name: "type_" if name == "type" else safe_name(name))

    def type_name(self, type_: Type) -> str:
        match type_:
            case Hex(digits) if digits > _U32_DIGITS:
                return "u64"
            case EnumType() if not self.is_declared(type_):
                return self.code_type(type_)
        return "u64" if type_ == ULONG else super().type_name(type_)

    def is_declared(self, enum: EnumType) -> bool:
        """A wide enum without any name is only its integer."""
        return bool(enum.variants or enum.labels)

    def code_type(self, enum: EnumType) -> str:
        has_both_extremes = enum.integer != ULONG and max(enum.labels, default=0) >= 2**63
        return "i128" if has_both_extremes else self.type_name(enum.integer)

    def declaration(self, struct: Struct) -> Lines:
        if not _is_enum(struct):
            return self.struct(struct)
        name, variants = self.type_name(struct), []
        for member in struct.members.values():
            variants.append(f"/// The value is of the kind `{member.name}`.")
            variants.append(f"{pascal_case(member.name)}({self.type_name(member.type)}),")
        first = f"Self::{pascal_case(next(iter(struct.members)))}(Default::default())"
        default = self.block("fn default() -> Self", [first])
        return [
            *("", *doc(struct.doc), self.derives(struct, has_default=False)),
            "#[allow(clippy::large_enum_variant)] // The schema decides the sizes.",
            *self.block(f"pub enum {name}", variants),
            *("", *self.block(f"impl Default for {name}", default)),
        ]

    def enum_conversion(self, enum: EnumType) -> Lines:
        if enum.variants:
            loading, number = "source.variant(&Self::ALL)", f"*self as {self.type_name(INT)}"
        else:
            code = self.code_type(enum)
            loading, number = f"source.load::<{code}>().map(Self::from)", f"{code}::from(*self)"
        return self._convert(enum, [loading], [f"sink.label(self, {number})"])

    def struct_conversion(self, struct: Struct) -> Lines:
        if _is_enum(struct):
            return self._union_conversion(struct)
        fields, entries = [], []
        for member in struct.members.values():
            field, key = self.field(member.name), self.literal(member.key)
            role = "computed" if member.is_computed else "length" if member.is_length else "member"
            fields.append(f"{field}: source.member({key})?")
            entries.append(f"{_sink(member)}.{role}({key}, &self.{field})")
        loading = f"Ok(Self {{ {', '.join(fields)} }})" if fields else "Ok(Self {})"
        storing = f"sink.record(&[{', '.join(entries)}])"
        return self._convert(struct, [loading], [storing], "source" if fields else "_")

    def _union_conversion(self, union: Struct) -> Lines:
        loading = [
            f"{pattern} => source.load().map(Self::{pascal_case(name)}),"
            for name, pattern in _UNION_PATTERNS.items()
            if name in union.members
        ]
        if "integer" in union.members:
            loading = [line.replace(" | Value::Integer(_)", "") for line in loading]
        storing = [
            f"Self::{pascal_case(name)}(value) => value.store({_sink(member)}),"
            for name, member in union.members.items()
        ]
        return self._convert(
            union,
            self.block("match source.value", [*loading, "_ => source.mismatch(),"]),
            self.block("match self", storing),
        )

    def _convert(self, type_: Type, load: Lines, store: Lines, source: str = "source") -> Lines:
        functions = [
            *self.block(f"fn load({source}: Source) -> Result<Self, DialectError>", load),
            *("", *self.block("fn store(&self, sink: Sink) -> Value", store)),
        ]
        return ["", *self.block(f"impl Convert for {self.type_name(type_)}", functions)]


def _is_enum(struct: Struct) -> bool:
    return struct.is_union and bool(struct.members)


def _sink(member: Member) -> str:
    type_ = member.type.item if isinstance(member.type, ListType) else member.type
    return f"sink.hex({type_.digits})" if isinstance(type_, Hex) and type_.digits else "sink"
