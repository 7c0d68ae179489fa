"""Kaitai's rules for combining, assigning and measuring types."""

from collections.abc import Iterable
from functools import reduce

from ...ir.expressions import Binary, Literal, evaluate
from .model import (
    BOOLEAN,
    FLOAT,
    INTEGER,
    MIXED,
    Array,
    Attribute,
    Case,
    Enum,
    Object,
    Term,
    UserType,
    ValueType,
)

NUMBERS = (INTEGER, FLOAT)


def literal(value: int | float | bool, type_: ValueType | None = None) -> Term:
    return Term(
        "literal", type_ or {int: INTEGER, float: FLOAT, bool: BOOLEAN}[type(value)], (), value
    )


def describe(type_: ValueType) -> str:
    """Return the name of a type with its article, for a message."""
    match type_:
        case Enum(name):
            return f"a value of the enum `{name}`"
        case Array():
            return "an array"
        case Object((only,)):
            return f"an object of the type `{only.name}`"
        case Object():
            return "an object of varying type"
    return f"{'an' if type_ == INTEGER else 'a'} {type_}"


def common_type(types: Iterable[ValueType]) -> ValueType | None:
    first, *others = [*types] or [MIXED]
    return reduce(lambda one, other: one and _combined(one, other), others, first)  # type: ignore[arg-type,return-value]


def _combined(one: ValueType, other: ValueType) -> ValueType | None:
    match one, other:
        case _ if one == other:
            return one
        case Object(first), Object(second):
            return Object(tuple(dict.fromkeys(first + second)) if first and second else ())
        case Array(first_item), Array(second_item):
            item = _combined(first_item, second_item)
            return item and Array(item)
    return (
        FLOAT if one in NUMBERS and other in NUMBERS else MIXED if MIXED in (one, other) else None
    )


def is_assignable(given: ValueType, wanted: ValueType) -> bool:
    match given, wanted:
        case Object(), Object(()):
            return True
        case Array(given_item), Array(wanted_item):
            return is_assignable(given_item, wanted_item)
    return wanted in (given, MIXED)


def is_byte(term: Term) -> bool:
    """Return whether Kaitai gives a term a one-byte type. A list of such terms is a byte array."""
    match term:
        case Term("literal", "integer"):
            return bool(0 <= term.data <= 255)
        case Term("attribute", "integer", _, Attribute(value=Term() as value)):
            return is_byte(value)
        case Term("attribute", "integer", _, Attribute() as attribute):
            return _has_byte_type(attribute)
        case Term("[]" | "first" | "last" | "min" | "max", "integer", (items, *_)):
            return not isinstance(items.type, Array) or (
                items.op == "attribute" and _has_byte_type(items.data)
            )
        case Term("?", _, (_, then, otherwise)):
            return is_byte(then) and is_byte(otherwise)
    return term.op == "as" and term.data in ("u1", "s1")


def _has_byte_type(attribute: Attribute) -> bool:
    names = {case.type_name for case in attribute.cases} or {attribute.sources.get("type", "")}
    return names <= {"u1", "s1", "u1[]", "s1[]"}


def constant_of(term: Term | None) -> int | None:
    """Return the value of an integer expression that consists of literals."""
    match term:
        case Term("literal", "integer"):
            return int(term.data)
        case Term("negate", "integer", (operand,)):
            value = constant_of(operand)
            return None if value is None else -value
        case Term("+" | "-" | "*" | "/" | "%" | "&" | "|" | "<<" | ">>" as op, "integer", operands):
            left, right = map(constant_of, operands)
            if left is None or right is None or (op in "/%" and not right):
                return None
            if op in ("<<", ">>") and not 0 <= right <= 64:
                return None
            return int(evaluate(Binary(op, Literal(left), Literal(right)), {}))
    return None


def bits_in(attribute: Attribute, known: dict[UserType, int | None]) -> int | None:
    """Return an attribute's size as `_sizeof` counts it, which ignores `if` and alignment."""
    if len(attribute.cases) != 1 or attribute.switch:
        return None
    bits = _bits_in_case(attribute, attribute.cases[0], known)
    count = constant_of(attribute.count) if attribute.repeat else 1
    return None if bits is None or count is None else bits * count


def _bits_in_case(
    attribute: Attribute, case: Case, known: dict[UserType, int | None]
) -> int | None:
    if case.number:
        return case.number.width
    if case.extent or not case.user_type:
        size = constant_of(attribute.size)
        return None if size is None else 8 * size
    return bits_in_type(case.user_type, known)


def bits_in_type(user_type: UserType, known: dict[UserType, int | None]) -> int | None:
    """`known` caches the results."""
    if user_type not in known:
        known[user_type] = None
        sizes = [bits_in(each, known) for each in user_type.seq]
        known[user_type] = None if None in sizes else sum(filter(None, sizes))
    return known[user_type]
