"""Computes the range of an expression, and checks that all languages evaluate it equally.

Languages differ in dividing negative numbers, in bits beyond the 31st, and in mixing booleans with
numbers. A dialect may only use expressions on which they all agree.
"""

from collections.abc import Iterable
from itertools import product

from ..ir.expressions import (
    COMPARISONS,
    Binary,
    Cast,
    Expr,
    Index,
    ListOf,
    Literal,
    Named,
    Ternary,
    Unary,
    evaluate,
    kind_of,
)
from ..schema.model import Place
from ..schema.nodes import BitField

Bounds = tuple[float, float]

INT_32 = range(-(2**31), 2**31)
_LARGEST = 2**53
"""A double represents every integer up to this one exactly."""


def check_conditions(guards: Iterable[Expr], place: Place) -> None:
    for guard in guards:
        _of_kind(guard, place, "bool")


def bounds_of(expr: Expr, place: Place) -> Bounds:
    low, high = _bounds(expr, place)
    if not -_LARGEST < low <= high < _LARGEST:
        place.refuse("its values can grow too large")
    return low, high


def _of_kind(expr: Expr, place: Place, *kinds: str) -> Bounds:
    bounds = bounds_of(expr, place)
    if kind_of(expr) not in kinds:
        place.refuse("a flag is needed here" if kinds == ("bool",) else "a number is needed here")
    return bounds


def _number(expr: Expr, place: Place) -> Bounds:
    return _of_kind(expr, place, "int", "float")


def _bounds(expr: Expr, place: Place) -> Bounds:
    match expr:
        case Literal(int() | float() as value):
            return value, value
        case BitField(width=width):
            return 0, (1 << width) - 1
        case Named(_, inner):
            return bounds_of(inner, place)
        case Cast(inner, kind):
            if kind == "int" and kind_of(inner) == "float":
                place.refuse("a fraction cannot be cast to a whole number")
            return _number(inner, place)
        case Unary("not", inner):
            _of_kind(inner, place, "bool")
            return 0, 1
        case Unary(_, inner):
            low, high = _number(inner, place)
            return -high, -low
        case Ternary(condition, then, otherwise):
            _of_kind(condition, place, "bool")
            return _alike((then, otherwise), place)
        case Index(ListOf(items), index):
            _of_kind(index, place, "int")
            return _alike(items, place)
        case Binary():
            return _binary(expr, place)
    place.refuse("only numbers and flags are supported in a dialect")


def _alike(choices: tuple[Expr, ...], place: Place) -> Bounds:
    lows, highs = zip(*(bounds_of(choice, place) for choice in choices), strict=True)
    if len(set(map(kind_of, choices))) > 1:
        place.refuse("its choices must all be flags, all whole numbers, or all have a point")
    return min(lows), max(highs)


def _binary(expr: Binary, place: Place) -> Bounds:
    op = expr.op
    is_of_flags = op in ("==", "!=") and kind_of(expr.left) == "bool"
    if op in ("and", "or") or is_of_flags:
        check_conditions((expr.left, expr.right), place)
        return 0, 1
    left, right = _number(expr.left, place), _number(expr.right, place)
    is_whole = kind_of(expr) == "int"
    if op in COMPARISONS:
        return 0, 1
    if op in ("/", "%") and right[0] <= 0 <= right[1]:
        place.refuse("it can divide by 0")
    if op == "%" or (op == "/" and is_whole):
        if not is_whole or min(left[0], right[0]) < 0:
            place.refuse(
                f"`{op}` takes whole numbers from 0 on; for a fraction, use `.as<f8>` and `/`"
            )
        if op == "%":
            return 0, right[1] - 1
    if op in ("&", "|", "<<", ">>"):
        fits = is_whole and min(left[0], right[0]) >= 0 and max(left[1], right[1]) <= INT_32[-1]
        if op in ("<<", ">>"):
            fits = (
                fits and right[1] < 31 and (op == ">>" or int(left[1]) << int(right[1]) in INT_32)
            )
        if not fits:
            place.refuse(f"`{op}` takes and gives whole numbers from 0 to 2147483647")
        if op in ("&", "|"):
            highest = max(left[1], right[1]) if op == "|" else min(left[1], right[1])
            return 0, (1 << int(highest).bit_length()) - 1
    as_kind = int if is_whole else float
    ends = [
        evaluate(Binary(op, Literal(as_kind(one)), Literal(as_kind(other))), {})
        for one, other in product(left, right)
    ]
    return min(ends), max(ends)
