"""Prints expressions with as few brackets as possible, in Python's syntax unless overridden."""

from typing import ClassVar

from ..ir.expressions import (
    COMPARISONS,
    LEVELS,
    Binary,
    Call,
    Cast,
    Expr,
    Index,
    Length,
    Literal,
    Named,
    Ternary,
    Unary,
    Variable,
    bare,
    kind_of,
    terms,
)

Code = tuple[str, int]
"""Source text, and the precedence level of its outermost operator, from `LOOSEST` to `ATOM`."""

LOOSEST, COMPARISON, SIGN, ATOM = 0, LEVELS["=="], LEVELS["*"] + 1, LEVELS["*"] + 2


class Translator:
    levels: ClassVar[dict[str, int]] = LEVELS
    spellings: ClassVar[dict[str, str]] = {}

    def __call__(self, expr: Expr, at_least: int = LOOSEST) -> str:
        """Print an expression, in brackets if its precedence is lower than `at_least`."""
        text, level = self.code(expr)
        return text if level >= at_least else f"({text})"

    def code(self, expr: Expr) -> Code:
        match expr:
            case Literal(value):
                return self.literal(value), ATOM
            case Variable():
                return self.variable(expr), ATOM
            case Named(_, inner) | Cast(inner, "int"):
                return self.code(inner)
            case Cast(inner, _):
                return self.to_float(inner)
            case Unary("-", inner):
                # Two minus signs in a row would be an operator in C, and a comment in Lua.
                return f"-{self(inner, ATOM if isinstance(bare(inner), Unary) else SIGN)}", SIGN
            case Unary(_, inner):
                return self.negation(inner)
            case Binary():
                return self.binary(expr)
            case Ternary():
                return self.ternary(expr)
            case Index(table, index):
                return f"{self(table, ATOM)}[{self(index)}]", ATOM
            case Length(inner):
                return f"len({self(inner)})", ATOM
            case Call(function, arguments, _):
                return f"{function}({', '.join(map(self, arguments))})", ATOM
        raise TypeError(f"cannot translate {expr}")

    def literal(self, value: object) -> str:
        is_round_in_hex = isinstance(value, int) and value > 0xFFFF and value % 0x100 in (0, 0xFF)
        return f"0x{value:X}" if is_round_in_hex else repr(value)

    def variable(self, variable: Variable) -> str:
        return variable.name

    def to_float(self, inner: Expr) -> Code:
        return f"float({self(inner)})", ATOM

    def negation(self, inner: Expr) -> Code:
        match bare(inner):
            case Binary("==" | "!=" as op, left, right):
                return self.binary(Binary("!=" if op == "==" else "==", left, right))
        return f"not {self(inner, COMPARISON)}", self.levels["not"]

    def ternary(self, expr: Ternary) -> Code:
        then, condition = self(expr.then, LOOSEST + 1), self(expr.condition, LOOSEST + 1)
        return f"{then} if {condition} else {self(expr.otherwise)}", LOOSEST

    def membership(self, subject: Expr, numbers: list[Expr]) -> Code | None:
        return f"{self(subject, COMPARISON + 1)} in ({', '.join(map(self, numbers))})", COMPARISON

    def binary(self, expr: Binary) -> Code:
        if (found := equalities(expr)) and (code := self.membership(*found)):
            return code
        op, left, level = expr.op, expr.left, self.levels[expr.op]
        if isinstance(left, Cast) and kind_of(expr.right) == "float":
            left = left.operand  # The other operand already makes the result a float.
        if op == "/" and kind_of(expr) == "int":
            op = "//"
        tighter = level + 1
        # `and` inside `or` gets brackets although it needs none.
        first = tighter if op in COMPARISONS else level
        if op == "or":
            first, tighter = (self._in_or(left), self._in_or(expr.right))
        if op == "&" and isinstance(expr.right, Literal):
            return (
                f"{self(left, first)} {self.spellings.get(op, op)} 0x{expr.right.value:02X}",
                level,
            )
        right = self(expr.right, level if op == "and" else tighter)
        return f"{self(left, first)} {self.spellings.get(op, op)} {right}", level

    def _in_or(self, operand: Expr) -> int:
        is_and = len(terms(operand, "and")) > 1
        return self.levels["and"] + 1 if is_and else self.levels["or"]


def equalities(expr: Binary) -> tuple[Expr, list[Expr]] | None:
    """The subject and the numbers of `x == 1 or x == 3`."""
    if expr.op != "or":
        return None
    tests = [bare(term) for term in terms(expr, "or")]
    found = [(t.left, t.right) for t in tests if isinstance(t, Binary) and t.op == "=="]
    if len(found) < len(tests) or len({subject for subject, _ in found}) > 1:
        return None
    return found[0][0], [number for _, number in found]
