"""Parses Kaitai's expression language into a syntax tree. Names are resolved later."""

import re

from ..ir.expressions import Binary, Expr, Index, ListOf, Literal, Ternary, Unary, children
from .nodes import EnumLabel, Interpolation, Member, MethodCall, Name, SizeOf, TypeCast

MAX_DEPTH = 64
_TOO_DEEP = f"the expression is nested more than {MAX_DEPTH} deep"

_SINGLE_QUOTED, _DOUBLE_QUOTED = r"'[^']*'", r'"(?:[^"\\]|\\.)*"'
_FLOAT = r"(?:\d*\.\d+|\d+\.(?!\s*[A-Za-z_])|\d+(?=[eE][-+]?\d))(?:[eE][-+]?\d+)?"
_TOKEN = re.compile(
    rf'\s*(f"|{_SINGLE_QUOTED}|{_DOUBLE_QUOTED}|{_FLOAT}|\w+|::|<<|>>|[<>=!]=|\S|$)',
    re.ASCII | re.DOTALL,
)
_ESCAPE = re.compile(r"\\([0-7]+|u[0-9a-fA-F]{4}|.)", re.DOTALL)
_ESCAPES = dict(zip("abtnvfre'\"\\", "\a\b\t\n\v\f\r\x1b'\"\\", strict=True))
_TEMPLATE_TEXT = re.compile(r'(?:[^"\\{]|\\.)*', re.DOTALL)
_LOOSEST_FIRST = ("or", "and", "not", "== != < <= > >=", "|", "^", "&", "<< >>", "+ -", "* / %")
_LEVELS = {op: level for level, ops in enumerate(_LOOSEST_FIRST, 1) for op in ops.split()}


class ExpressionError(ValueError):
    """`token` is the text at which parsing stopped."""

    def __init__(self, message: str, token: str = "") -> None:
        super().__init__(message)
        self.token = token


def parse(text: str) -> Expr:
    parser = _Parser(text)
    expr = parser.expression()
    parser.expect("")
    return _limited(expr)


def parse_type(text: str) -> tuple[str, tuple[Expr, ...]]:
    """Return the name and arguments of a type such as `run(product_id)`."""
    parser = _Parser(text)
    name = parser.type_name()
    arguments = parser.items(")") if parser.accept("(") else ()
    parser.expect("")
    return name, tuple(map(_limited, arguments))


def _limited(expr: Expr) -> Expr:
    """Check the depth of the tree, which chains of operators make greater than the parser's."""
    level = [expr]
    for _ in range(MAX_DEPTH):
        level = [child for node in level for child in children(node)]
    if level:
        raise ExpressionError(_TOO_DEEP)
    return expr


class _Parser:
    def __init__(self, text: str) -> None:
        self._text, self._position, self._depth = text, 0, 0

    def _next(self) -> re.Match[str]:
        found = _TOKEN.match(self._text, self._position)
        assert found
        return found

    def _peek(self) -> str:
        return self._next()[1]

    def _take(self) -> str:
        found = self._next()
        self._position = found.end()
        return found[1]

    def accept(self, token: str) -> bool:
        found = self._peek() == token
        if found:
            self._take()
        return found

    def expect(self, token: str) -> None:
        if not self.accept(token):
            raise _unexpected(self._peek())

    def _name(self) -> str:
        if not re.fullmatch(r"[A-Za-z_]\w*", token := self._take(), re.ASCII):
            raise _unexpected(token)
        return token

    def type_name(self) -> str:
        name = "::" * self.accept("::") + self._name()
        while self.accept("::"):
            name += f"::{self._name()}"
        if self.accept("["):
            self.expect("]")
            name += "[]"
        return name

    def _bracketed_type(self) -> str:
        self.expect("<")
        name = self.type_name()
        # The closing bracket may be the start of a token such as `>>` or `>=`.
        if not self._peek().startswith(">"):
            raise _unexpected(self._peek())
        self._position = self._next().start(1) + 1
        return name

    def items(self, closer: str) -> tuple[Expr, ...]:
        found = []
        while not self.accept(closer):
            found.append(self.expression())
            if self._peek() != closer:
                self.expect(",")
        return tuple(found)

    def _descend(self) -> None:
        self._depth += 1
        if self._depth > MAX_DEPTH:
            raise ExpressionError(_TOO_DEEP)

    def expression(self) -> Expr:
        depth = self._depth
        self._descend()
        expr = self._binary(1)
        if self.accept("?"):
            then = self.expression()
            self.expect(":")
            expr = Ternary(expr, then, self.expression())
        self._depth = depth
        return expr

    def _binary(self, lowest: int) -> Expr:
        depth = self._depth
        if self.accept("not"):
            self._descend()
            left: Expr = Unary("not", self._binary(_LEVELS["not"]))
        else:
            left = self._signed()
        self._depth = depth
        while self._peek() != "not" and (level := _LEVELS.get(self._peek(), 0)) >= lowest:
            self._descend()
            left = Binary(self._take(), left, self._binary(level + 1))
        self._depth = depth
        return left

    def _signed(self) -> Expr:
        if self._peek() in ("-", "+", "~"):
            self._descend()
            op, operand = self._take(), self._signed()
            return operand if op == "+" else Unary(op, operand)
        expr = self._atom()
        while self._peek() in (".", "["):
            self._descend()
            if self._take() == "[":
                expr = Index(expr, self.expression())
                self.expect("]")
            elif (name := self._name()) == "as" and self._peek() == "<":
                expr = TypeCast(expr, self._bracketed_type())
            elif self.accept("("):
                expr = MethodCall(expr, name, self.items(")"))
            else:
                expr = Member(expr, name)
        return expr

    def _atom(self) -> Expr:
        token = self._peek()
        if self.accept("("):
            inner = self.expression()
            self.expect(")")
            return inner
        if self.accept("["):
            return ListOf(self.items("]"))
        if self.accept('f"'):
            return self._interpolation()
        if _is_string(token):
            return Literal(self._strings())
        if re.match(r"\.?\d", token, re.ASCII):
            return Literal(_number(self._take()))
        name = "::" * self.accept("::") + self._name()
        if name in ("true", "false"):
            return Literal(name == "true")
        if name in ("sizeof", "bitsizeof") and self._peek() == "<":
            return SizeOf(self._bracketed_type(), is_in_bits=name == "bitsizeof")
        while self.accept("::"):
            name += f"::{self._name()}"
        enum, _, label = name.rpartition("::")
        return EnumLabel(enum, label) if enum else Name(name)

    def _strings(self) -> str:
        """Join adjacent string literals. Only double quotes have escape sequences."""
        text = ""
        while _is_string(self._peek()):
            token = self._take()
            text += _unescaped(token[1:-1]) if token[0] == '"' else token[1:-1]
        return text

    def _interpolation(self) -> Expr:
        parts: list[Expr] = []
        while True:
            found = _TEMPLATE_TEXT.match(self._text, self._position)
            assert found
            parts.append(Literal(_unescaped(found[0])))
            self._position = found.end() + 1
            if (ending := self._text[found.end() : self._position]) == '"':
                return Interpolation(tuple(parts))
            if ending != "{":
                raise _unexpected("")
            self._descend()
            parts.append(self.expression())
            self.expect("}")


def _is_string(token: str) -> bool:
    return len(token) > 1 and token[0] in "'\""


def _number(token: str) -> int | float:
    try:
        if re.fullmatch(_FLOAT, token):
            return float(token)
        return int(token.replace("_", ""), 0)
    except ValueError:
        raise ExpressionError(f"`{token[:40]}` is not a number", token) from None


def _unescaped(text: str) -> str:
    def character(found: re.Match[str]) -> str:
        code = found[1]
        if code in _ESCAPES:
            return _ESCAPES[code]
        if len(code) == 1 and code not in "01234567":
            raise ExpressionError(f"`{found[0]}` is not an escape sequence", found[0])
        return chr(int(code[1:], 16) if code[0] == "u" else int(code, 8) & 0xFFFF)

    # A character beyond U+FFFF is written as a pair of UTF-16 escapes.
    units = _ESCAPE.sub(character, text).encode("utf-16", "surrogatepass")
    try:
        return units.decode("utf-16")
    except UnicodeError:
        raise ExpressionError("a string has half of a surrogate pair") from None


def _unexpected(token: str) -> ExpressionError:
    message = f"`{token[:40]}` is not expected here" if token else "the expression ends early"
    return ExpressionError(message, token)
