"""Parses the subset of Kaitai's expression language that the generator supports."""

import re

from ..ir.expressions import LEVELS, Binary, Cast, Expr, Index, ListOf, Literal, Ternary, Unary
from .nodes import EnumLabel, Member, Name

_TOKEN = re.compile(r'0x[0-9a-fA-F]+|\d+\.\d+|\w+|"[^"\\]*"|::|<<|>>|[<>=!]=|\S')
_CASTS = {"u1": "int", "s4": "int", "s8": "int", "f8": "float"}


def parse(text: str) -> Expr:
    """Parse an expression. Unsupported syntax raises ValueError."""
    parser = _Parser(text)
    expr = parser.expression()
    parser.expect("")
    return expr


def parse_type(text: str) -> tuple[str, tuple[Expr, ...]]:
    """Return the name and arguments of a type such as `run(product_id)`."""
    parser = _Parser(text)
    name = parser.take()
    arguments = parser.items(")") if parser.accept("(") else ()
    parser.expect("")
    return name, arguments


class _Parser:
    def __init__(self, text: str) -> None:
        self._tokens: list[str] = ["", *reversed(_TOKEN.findall(text))]

    def take(self) -> str:
        return self._tokens.pop() if len(self._tokens) > 1 else ""

    def accept(self, token: str) -> bool:
        found = self._tokens[-1] == token
        if found:
            self.take()
        return found

    def expect(self, token: str) -> None:
        if not self.accept(token):
            raise _unexpected(self._tokens[-1])

    def items(self, closer: str) -> tuple[Expr, ...]:
        found = [self.expression()]
        while self.accept(","):
            found.append(self.expression())
        self.expect(closer)
        return tuple(found)

    def expression(self) -> Expr:
        condition = self._binary(1)
        if not self.accept("?"):
            return condition
        then = self.expression()
        self.expect(":")
        return Ternary(condition, then, self.expression())

    def _binary(self, lowest: int) -> Expr:
        left = Unary("not", self._binary(LEVELS["not"])) if self.accept("not") else self._signed()
        while self._tokens[-1] != "not" and (level := LEVELS.get(self._tokens[-1], 0)) >= lowest:
            left = Binary(self.take(), left, self._binary(level + 1))
        return left

    def _signed(self) -> Expr:
        if self.accept("-"):
            return Unary("-", self._signed())
        expr = self._atom()
        while self._tokens[-1] in (".", "["):
            if self.accept("["):
                expr = Index(expr, self.expression())
                self.expect("]")
            elif self.accept(".") and self.accept("as"):
                self.expect("<")
                if (target := self.take()) not in _CASTS:
                    raise _unexpected(target)
                self.expect(">")
                expr = Cast(expr, _CASTS[target])
            else:
                expr = Member(expr, self.take())
        return expr

    def _atom(self) -> Expr:
        token = self.take()
        if token == "(":
            inner = self.expression()
            self.expect(")")
            return inner
        if token == "[":
            return ListOf(self.items("]"))
        if token in ("true", "false"):
            return Literal(token == "true")
        if token[:1].isdigit():
            return Literal(float(token) if "." in token else int(token, 0))
        if len(token) > 1 and token[0] == '"':
            return Literal(token[1:-1])
        if not token.isidentifier():
            raise _unexpected(token)
        return EnumLabel(token, self.take()) if self.accept("::") else Name(token)


def _unexpected(token: str) -> ValueError:
    return ValueError(f"`{token}` is not supported here" if token else "the expression ends early")
