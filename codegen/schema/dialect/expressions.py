"""Resolves the names in one expression and checks its types, by the rules of Kaitai's compiler."""

import math
from dataclasses import dataclass, replace
from typing import NoReturn, Protocol

from uatformat._runtime.dialect.arithmetic import INTEGER_BITS

from ...ir.expressions import COMPARISONS, Binary, Expr, Index, ListOf, Literal, Ternary, Unary
from ..nodes import EnumLabel, Interpolation, Member, MethodCall, Name, SizeOf, TypeCast
from .attributes import encoding_named, type_named
from .model import (
    BOOLEAN,
    BYTES,
    FLOAT,
    INTEGER,
    MIXED,
    STREAM,
    STRING,
    Array,
    Attribute,
    Enum,
    Object,
    Term,
    UserType,
    ValueType,
)
from .names import BUILT_IN_TYPES, Namespace
from .problems import Location, refuse, suggestion
from .types import NUMBERS, common_type, describe, is_byte, literal

_MAX_LIST_LENGTH = 1024
_ITEM_METHODS = ("first", "last", "min", "max")
# For each type and method: the result's type, then the types of the arguments.
_METHODS: dict[str, dict[str, tuple[ValueType, ...]]] = {
    INTEGER: {"to_s": (STRING,)},
    FLOAT: {"to_i": (INTEGER,)},
    BOOLEAN: {"to_i": (INTEGER,)},
    STRING: {
        "length": (INTEGER,),
        "reverse": (STRING,),
        "to_i": (INTEGER, INTEGER),
        "to_b": (BYTES, STRING),
        "substring": (STRING, INTEGER, INTEGER),
    },
    BYTES: {
        **dict.fromkeys(("length", "size", *_ITEM_METHODS), (INTEGER,)),
        "to_s": (STRING, STRING),
        "index_of": (INTEGER, INTEGER),
    },
    STREAM: {"size": (INTEGER,), "pos": (INTEGER,), "eof": (BOOLEAN,)},
}


class Schema(Protocol):
    """What an expression needs to know about the rest of its dialect."""

    def type_of(self, attribute: Attribute) -> ValueType: ...

    def parent_of(self, user_type: UserType) -> Object: ...

    def bits_in(self, part: Attribute | UserType) -> int | None: ...


@dataclass(frozen=True)
class Binder:
    schema: Schema
    namespace: Namespace
    location: Location
    item: ValueType | None = None
    """The type of `_`, where that name is defined."""
    has_index: bool = False

    def _refuse(self, message: str, hint: str, token: str = "") -> NoReturn:
        refuse(self.location.at_text(token), message, hint)

    def expect(self, term: Term, wanted: ValueType) -> Term:
        if term.type != wanted:
            hint = f"write an expression that gives {describe(wanted)}"
            if wanted == BOOLEAN and term.type == INTEGER:
                hint = "compare it, as in `x != 0`"
            elif wanted == INTEGER and (
                isinstance(term.type, Enum) or term.type in (BOOLEAN, FLOAT)
            ):
                hint = "convert it with `.to_i`"
            self._refuse(f"expected {describe(wanted)}, but this is {describe(term.type)}", hint)
        return term

    def bind(self, expr: Expr) -> Term:
        match expr:
            case Literal(str() as text):
                return Term("literal", STRING, (), text)
            case Literal(value):
                if (
                    not math.isfinite(min(value, 1e300))
                    or value == math.inf
                    or (type(value) is int and value >> INTEGER_BITS - 1)
                ):
                    self._refuse("the number is too large", f"use at most {INTEGER_BITS - 1} bits")
                return literal(value)
            case Name(name):
                return self._name(name)
            case EnumLabel(path, label):
                enum = self.namespace.find_enum(path, self.location)
                numbers = {name: number for number, name in enum.labels.items()}
                if label not in numbers:
                    hint = suggestion(label, numbers, "add it to the enum")
                    self._refuse(f"the enum `{path}` has no `{label}`", hint, label)
                return literal(numbers[label], enum)
            case Unary(op, operand):
                return self._unary(op, self.bind(operand))
            case Binary(op, left, right):
                return self.binary(op, self.bind(left), self.bind(right))
            case Ternary(condition, then, otherwise):
                type_, choices = self._alike([self.bind(then), self.bind(otherwise)])
                return Term("?", type_, (self.expect(self.bind(condition), BOOLEAN), *choices))
            case ListOf():
                return self._list(expr, None)
            case Index(table, index):
                return self._subscript(self.bind(table), self.expect(self.bind(index), INTEGER))
            case TypeCast(operand, name):
                return self._cast(operand, name)
            case Member(owner, "_sizeof"):
                return self._size_of_value(self.bind(owner))
            case Member(owner, name):
                return self._member(self.bind(owner), name, ())
            case MethodCall(owner, name, arguments):
                return self._member(self.bind(owner), name, tuple(map(self.bind, arguments)))
            case SizeOf(name, is_in_bits):
                return self._size(self._bits_in_type(name), is_in_bits)
        assert isinstance(expr, Interpolation)
        joined, *parts = (self._as_string(self.bind(part)) for part in expr.parts)
        for part in parts:
            joined = Term("+", STRING, (joined, part)) if part.data != "" else joined
        return joined

    def _name(self, name: str) -> Term:
        own = Term("self", Object((self.namespace.type,)))
        if name == "_" and self.item:
            return Term("_", self.item)
        if name == "_index" and self.has_index:
            return Term("_index", INTEGER)
        if name in ("_", "_index"):
            places = "`valid` and `repeat-until`" if name == "_" else "a repeated field"
            self._refuse(f"`{name}` is not defined here", f"it is available only in {places}", name)
        return self._size_of_value(own) if name == "_sizeof" else self._member(own, name, ())

    def _member(self, owner: Term, name: str, arguments: tuple[Term, ...]) -> Term:
        if isinstance(owner.type, Object) and not arguments:
            return self._attribute(owner, owner.type, name)
        methods = _methods_of(owner.type)
        if name not in methods:
            otherwise = "cast it with `.as<type>`" if owner.type == MIXED else "remove the call"
            hint = suggestion(name, methods, otherwise)
            self._refuse(f"{describe(owner.type)} has no `{name}`", hint, name)
        result, *wanted = methods[name]
        if (owner.type, name) == (STRING, "to_i") and not arguments:
            arguments = (literal(10),)
        if len(arguments) != len(wanted):
            names = " and ".join(map(describe, wanted)) or "no arguments"
            self._refuse(f"`{name}` has the wrong number of arguments", f"it takes {names}", name)
        for argument, type_ in zip(arguments, wanted, strict=True):
            self.expect(argument, type_)
        if wanted != [STRING]:
            return Term(name, result, (owner, *arguments))
        if arguments[0].op != "literal":
            self._refuse("the encoding must be a string literal", 'write `"UTF-8"`', name)
        return Term(name, result, (owner,), encoding_named(arguments[0].data, self.location))

    def _attribute(self, owner: Term, type_: Object, name: str) -> Term:
        if name == "_io":
            return Term(name, STREAM, (owner,))
        if name == "_root":
            return Term(name, Object((self.namespace.root.type,)), (owner,))
        if name == "_parent":
            parent = self.schema.parent_of(type_.types[0]) if len(type_.types) == 1 else Object(())
            return Term(name, parent, (owner,))
        if len(type_.types) != 1:
            hint = f"cast it first, as in `.as<type>.{name}`, or pass the value as a parameter"
            self._refuse(f"`{name}` is taken from an object of varying type", hint, name)
        attributes = type_.types[0].attributes
        if name not in attributes:
            hint = suggestion(name, attributes, "declare it, or use `_parent` or `_root`")
            self._refuse(f"the type `{type_.types[0].name}` has no field `{name}`", hint, name)
        return Term("attribute", self.schema.type_of(attributes[name]), (owner,), attributes[name])

    def _unary(self, op: str, operand: Term) -> Term:
        if op == "not":
            return Term(op, BOOLEAN, (self.expect(operand, BOOLEAN),))
        if op == "~":
            return Term("-", INTEGER, (literal(-1), self.expect(operand, INTEGER)))
        self.expect(operand, FLOAT if operand.type == FLOAT else INTEGER)
        is_literal = operand.op == "literal"
        return literal(-operand.data) if is_literal else Term("negate", operand.type, (operand,))

    def binary(self, op: str, left: Term, right: Term) -> Term:
        types = {left.type, right.type}
        result: ValueType | None = None
        are_numbers = types.issubset(NUMBERS)
        if op in ("and", "or"):
            result = BOOLEAN if types == {BOOLEAN} else None
        elif op in COMPARISONS:
            is_ordered = are_numbers or types in ({STRING}, {BYTES}, {BOOLEAN})
            is_enum = len(types) == 1 and isinstance(left.type, Enum) and op in ("==", "!=")
            result = BOOLEAN if is_ordered or is_enum else None
        elif types == {INTEGER} or (op, types) == ("+", {STRING}):
            result = left.type
        elif are_numbers and op in ("+", "-", "*", "/", "%"):
            result = FLOAT
        if result is None:
            can_convert = BOOLEAN in types or FLOAT in types or any(type(t) is Enum for t in types)
            hint = "convert an operand with `.to_i`" if can_convert else "use operands of one type"
            hint = "compare each operand, as in `x != 0`" if op in ("and", "or") else hint
            both = f"{describe(left.type)} and {describe(right.type)}"
            self._refuse(f"`{op}` cannot combine {both}", hint, op)
        if op in ("/", "%") and right.op == "literal" and right.data == 0:
            self._refuse("this divides by zero", "use another divisor", op)
        # A switch between an integer and a float has the type float, whichever it holds.
        is_real_division = (
            op == "/"
            and result == FLOAT
            and FLOAT not in (_literal_type(left), _literal_type(right))
        )
        return Term(op, result, (_as_float(left) if is_real_division else left, right))

    def _alike(self, terms: list[Term]) -> tuple[ValueType, tuple[Term, ...]]:
        if (type_ := common_type(term.type for term in terms)) is None:
            found = " and ".join(dict.fromkeys(describe(term.type) for term in terms))
            self._refuse(f"the choices differ in type: {found}", "give them all one type")
        return type_, tuple(
            _as_float(t) if (type_, t.type) == (FLOAT, INTEGER) else t for t in terms
        )

    def _list(self, expr: ListOf, wanted: ValueType | None) -> Term:
        if len(expr.items) > _MAX_LIST_LENGTH:
            self._refuse("the list is too long", f"use at most {_MAX_LIST_LENGTH:,} items")
        if not expr.items and not wanted:
            self._refuse("an empty list has no type", "write `[].as<bytes>` or `[].as<u1[]>`", "[")
        item, items = self._alike(list(map(self.bind, expr.items)))
        if wanted == BYTES or (not wanted and all(map(is_byte, items))):
            if all(self.expect(each, INTEGER).op == "literal" and is_byte(each) for each in items):
                return Term("literal", BYTES, (), bytes(each.data for each in items))
            return Term("bytes", BYTES, items)
        return Term("array", wanted if wanted and not items else Array(item), items)

    def _subscript(self, table: Term, index: Term) -> Term:
        if table.type != BYTES and not isinstance(table.type, Array):
            self._refuse(f"{describe(table.type)} has no items", "index an array or bytes", "[")
        item = table.type.item if isinstance(table.type, Array) else INTEGER
        return Term("[]", item, (table, index))

    def _cast(self, operand: Expr, name: str) -> Term:
        wanted = type_named(name, self.namespace, self.location)
        if isinstance(operand, ListOf) and (wanted == BYTES or isinstance(wanted, Array)):
            return self._list(operand, wanted)
        term = self.bind(operand)
        if wanted == FLOAT and term.type in (*NUMBERS, MIXED):
            return _as_float(term)
        if wanted == INTEGER and isinstance(term.type, Enum):
            return Term("to_i", INTEGER, (term,))
        if (wanted, term.type) == (INTEGER, FLOAT) or not common_type([term.type, wanted]):
            hint = "convert it with `.to_i`" if wanted == INTEGER else "remove the cast"
            self._refuse(f"{describe(term.type)} cannot be cast to `{name}`", hint, name)
        return Term("as", wanted, (term,), name)

    def _as_string(self, term: Term) -> Term:
        return self._member(term, "to_s", ()) if term.type == INTEGER else self.expect(term, STRING)

    def _size_of_value(self, term: Term) -> Term:
        if term.op == "attribute" and term.data.cases:
            return self._size(self.schema.bits_in(term.data), is_in_bits=False)
        is_object = isinstance(term.type, Object) and len(term.type.types) == 1
        bits = self.schema.bits_in(term.type.types[0]) if is_object else None  # type: ignore[union-attr]
        return self._size(bits, is_in_bits=False)

    def _bits_in_type(self, name: str) -> int | None:
        if name in BUILT_IN_TYPES[:10] or (name[0] == "b" and name[1:].isdigit()):
            return int(name[1:]) * (1 if name[0] == "b" else 8)
        return self.schema.bits_in(self.namespace.find_type(name, self.location).type)

    def _size(self, bits: int | None, is_in_bits: bool) -> Term:
        if bits is None:
            self._refuse("the size is not constant", "use `.size` or `_io.pos` instead", "sizeof")
        return self.bind(Literal(bits if is_in_bits else -(-bits // 8)))


def _methods_of(type_: ValueType) -> dict[str, tuple[ValueType, ...]]:
    match type_:
        case Array(item):
            names = _ITEM_METHODS if item in (*NUMBERS, STRING, BYTES) else _ITEM_METHODS[:2]
            return {"size": (INTEGER,), **dict.fromkeys(names, (item,))}
        case Enum():
            return {"to_i": (INTEGER,)}
        case Object():
            return {}
    return _METHODS.get(type_, {})


def _literal_type(term: Term) -> ValueType | None:
    return term.type if term.op in ("literal", "as_float") else None


def _as_float(term: Term) -> Term:
    if term.op == "literal":
        return replace(term, type=FLOAT, data=float(term.data))
    return Term("as_float", FLOAT, (term,))
