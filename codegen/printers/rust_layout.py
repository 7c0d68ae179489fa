"""Breaks long Rust statements where rustfmt does, so that generating needs no Rust toolchain.

The input has one statement on each line. A line that may need breaking is parsed into a small tree.
Each node then follows rustfmt's rule for its kind of expression, with `use_small_heuristics` set to
"Max". Only the syntax that the Rust printer produces is supported.
"""

import re
from abc import ABC, abstractmethod
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass
from typing import NamedTuple

_WIDTH, _TAB = 100, 4
_SHORT_ITEM = 10
"""Simple items up to this length share the lines of a broken list."""
_LONG_CALL = 5
"""A method call with this many lines always starts on the line of its receiver."""


class _NoFitError(Exception):
    """An expression cannot be laid out in the space that it was given."""


class _Shape(NamedTuple):
    """The space for an expression: its block's indentation, and a part of the current line."""

    indent: int
    offset: int
    width: int

    def narrowed(self, left: int = 0, right: int = 0) -> "_Shape":
        return _Shape(self.indent, self.offset + left, self.width - left - right)

    @property
    def column(self) -> int:
        return self.indent + self.offset

    @property
    def reserved(self) -> int:
        """The number of columns that are kept for what follows the expression."""
        return max(_WIDTH - self.column - self.width, 0)

    @property
    def nested(self) -> "_Shape":
        return _whole_line(self.indent + _TAB)

    @property
    def newline(self) -> str:
        return "\n" + " " * self.indent

    def holds(self, text: str) -> bool:
        first, *others = map(len, text.split("\n"))
        return first <= self.width and (
            not others or (max(others) <= _WIDTH and others[-1] <= self.column + self.width)
        )


def _whole_line(indent: int) -> _Shape:
    return _Shape(indent, 0, _WIDTH - indent)


def _first(text: str) -> str:
    return text.partition("\n")[0]


def _last(text: str) -> str:
    return text.rpartition("\n")[2]


def _is_line(text: str) -> bool:
    return bool(text) and "\n" not in text


def _ends_in_brackets(text: str) -> bool:
    return not _last(text).strip("()]}?> ")


class _Node(ABC):
    @abstractmethod
    def lay_out(self, shape: _Shape) -> str: ...

    def attempt(self, shape: _Shape) -> str:
        """Return an empty text if the node does not fit."""
        try:
            return self.lay_out(shape)
        except _NoFitError:
            return ""


@dataclass
class _Word(_Node):
    text: str

    def lay_out(self, shape: _Shape) -> str:
        if len(self.text) > shape.width:
            raise _NoFitError
        return self.text


@dataclass
class _Wrapped(_Node):
    """An expression in parentheses, or after a unary operator or the name of a field."""

    prefix: str
    inner: _Node
    suffix: str = ""

    def lay_out(self, shape: _Shape) -> str:
        inner = self.inner.lay_out(shape.narrowed(len(self.prefix), len(self.suffix)))
        return self.prefix + inner + self.suffix


@dataclass
class _Operation(_Node):
    operator: str
    operands: list[_Node]

    def lay_out(self, shape: _Shape) -> str:
        first, *others = self.operands
        joint, nested = f" {self.operator} ", shape.nested.narrowed(right=shape.reserved)
        texts = [first.lay_out(shape)]
        texts += [each.attempt(nested.narrowed(len(joint) - 1)) for each in others]
        if all(map(_is_line, texts[:-1])):
            start = joint.join([*texts[:-1], ""])
            end = others[-1].attempt(shape.narrowed(len(start)))
            may_hang = len(start) <= _TAB and not end.startswith("(")
            if end and (_is_line(end) or may_hang) and shape.holds(start + end):
                return start + end
        result = texts[0]
        for operand, text in zip(others, texts[1:], strict=True):
            is_orphan = len(_last(result)) + shape.column * _is_line(result) <= nested.column
            rest = shape.narrowed(len(joint) + len(_last(result).strip()))
            if is_orphan and (beside := operand.attempt(rest)):
                result += joint + beside
            elif text:
                result += f"{nested.newline}{self.operator} {text}"
            else:
                raise _NoFitError
        return result


@dataclass
class _Cast(_Node):
    value: _Node
    suffix: str

    def lay_out(self, shape: _Shape) -> str:
        text = self.value.lay_out(shape._replace(width=_WIDTH - shape.column))
        fits = len(f"{_last(text)} {self.suffix}") <= shape.width
        return text + (" " if fits else shape.nested.newline) + self.suffix


@dataclass
class _If(_Node):
    condition: _Node
    then: _Node
    otherwise: _Node
    """An `_If` here continues the chain as `else if`."""

    def lay_out(self, shape: _Shape) -> str:
        if not any(isinstance(each, _If) for each in (self.then, self.otherwise)):
            parts = [each.attempt(shape) for each in (self.condition, self.then, self.otherwise)]
            line = "if {} {{ {} }} else {{ {} }}".format(*parts)
            if all(map(_is_line, parts)) and shape.holds(line):
                return line
        return self.as_blocks("if ", shape)

    def as_blocks(self, keyword: str, shape: _Shape) -> str:
        def block(value: _Node) -> str:
            return shape.nested.newline + _tail(value, shape.nested) + shape.newline

        start = _header(keyword, self.condition, shape) + block(self.then)
        if isinstance(self.otherwise, _If):
            return start + self.otherwise.as_blocks("} else if ", _whole_line(shape.indent))
        return f"{start}}} else {{{block(self.otherwise)}}}"


@dataclass
class _List(_Node):
    """A call or an array. `opening` includes the name of the function."""

    opening: str
    items: list[_Node]

    def lay_out(self, shape: _Shape) -> str:
        closing = ")" if self.opening.endswith("(") else "]"
        inside = shape.narrowed(len(self.opening), 1)
        if inside.width < -1:
            raise _NoFitError
        nested = shape.nested.narrowed(right=1)
        if len(self.items) == 1 and (text := self._hanging(self.items[0], inside, nested)):
            if len(_first(text)) <= inside.width + 1:
                return self.opening + text + closing
            texts = [text]
        else:
            texts = [each.lay_out(nested) for each in self.items]
        line = ", ".join(texts)
        if "\n" not in line and len(line) <= inside.width:
            return self.opening + line + closing
        rows = [f"{text}," for text in texts]
        if all(map(_is_simple, self.items)) and all(len(text) <= _SHORT_ITEM for text in texts):
            rows = _filled(rows, nested.width)
        body = "".join(nested.newline + row for row in rows)
        is_macro = self.opening.endswith("!(")
        return self.opening + (body[:-1] if is_macro else body) + shape.newline + closing

    def _hanging(self, item: _Node, inside: _Shape, nested: _Shape) -> str:
        """Lay out an only item that starts on the line of the opening bracket, if it may."""
        if len(self.opening) > _TAB and not _may_hang(item):
            return ""
        text = item.attempt(inside)
        has_long_condition = isinstance(item, _If) and not _first(text).endswith(("{", "}"))
        if has_long_condition or len(_first(text)) > inside.width:
            return ""
        if text.count("\n") == 1 and _is_line(alone := item.attempt(nested)):
            return alone
        return text


@dataclass
class _StructLiteral(_Node):
    name: str
    fields: list[_Node]

    def lay_out(self, shape: _Shape) -> str:
        texts = [each.lay_out(shape.nested.narrowed(right=1)) for each in self.fields]
        line = f"{self.name} {{ {', '.join(texts)} }}"
        if _is_line(line) and shape.holds(line):
            return line
        body = "".join(f"{shape.nested.newline}{text}," for text in texts)
        return f"{self.name} {{{body}{shape.newline}}}"


@dataclass
class _Index(_Node):
    table: _Node
    index: _Node

    def lay_out(self, shape: _Shape) -> str:
        table = self.table.lay_out(shape)
        beside = self.index.attempt(shape.narrowed(len(_last(table)) + 1, 1 + shape.reserved))
        below = self.index.attempt(shape.nested.narrowed(1, 1 + shape.reserved))
        if _is_line(beside) or (beside and not _is_line(below)):
            return f"{table}[{beside}]"
        if not below:
            raise _NoFitError
        return f"{table}{shape.nested.newline}[{below}]"


@dataclass
class _Chain(_Node):
    """A receiver with its fields and method calls. `suffix` is the final `?`, if there is one."""

    root: _Node
    links: list[_Node]
    suffix: str = ""

    def lay_out(self, shape: _Shape) -> str:
        tries, links = len(self.suffix), list(self.links)
        start = self.root.lay_out(shape.narrowed(right=0 if links else tries))
        while links and _is_line(start) and len(start) <= _TAB - shape.offset:
            start += links.pop(0).lay_out(shape.narrowed(len(start), 0 if links else tries))
        if not links:
            return start + self.suffix
        child = shape.nested if _is_line(start) else _whole_line(shape.indent)
        texts = [start, *(each.lay_out(child) for each in links[:-1])]
        last, head = _Wrapped("", links[-1], self.suffix), "".join(texts)
        below = last.attempt(child.narrowed(right=shape.reserved + tries))
        beside = last.attempt(shape.narrowed(len(head) + tries, tries)) if _is_line(head) else ""
        if beside and len(head + _first(beside)) + tries <= shape.width:
            count = beside.count("\n") + 1
            if count >= _LONG_CALL or not below or below.count("\n") + 1 >= count:
                return head + beside
        if not below:
            raise _NoFitError
        return child.newline.join([*texts, below])


def _may_hang(node: _Node) -> bool:
    match node:
        case _Wrapped(_, inner, "") | _Cast(inner) | _Chain(inner, []):
            return _may_hang(inner)
        case _Chain(_, [*_, last]):
            return isinstance(last, _List)
    return isinstance(node, _If | _List | _StructLiteral)


def _is_simple(node: _Node) -> bool:
    match node:
        case _Wrapped(_, inner, "") | _Cast(inner):
            return _is_simple(inner)
        case _Chain(root, links):
            return all(map(_is_simple, (root, *links)))
    return isinstance(node, _Word) and "::" not in node.text


def _filled(items: list[str], width: int) -> list[str]:
    rows = items[:1]
    for index, item in enumerate(items[1:], 2):
        # rustfmt does not count the last comma while all items are on one line.
        is_exempt = index == len(items) and len(rows) == 1
        if len(rows[-1]) + 1 + len(item) <= width + is_exempt:
            rows[-1] += f" {item}"
        else:
            rows.append(item)
    return rows


def _tail(value: _Node, shape: _Shape) -> str:
    """Lay out the last expression of a block, where an `if` never stays on one line."""
    return value.as_blocks("if ", shape) if isinstance(value, _If) else value.lay_out(shape)


def _header(keyword: str, condition: _Node, shape: _Shape) -> str:
    """Lay out the start of an `if` or a `while`, including its opening brace."""
    inside = shape._replace(width=_WIDTH - shape.column).narrowed(len(keyword))
    text = condition.lay_out(inside)
    is_long = not _is_line(text) or len(text) > inside.width - len(" {")
    margin = len(_last(text)) - len(_last(text).lstrip())
    is_apart = is_long and (not _ends_in_brackets(text) or margin > shape.column)
    return f"{keyword}{text}{shape.newline if is_apart else ' '}{{"


@dataclass
class _Assignment(_Node):
    target: str
    """Everything up to and including the equals sign."""
    value: _Node

    def lay_out(self, shape: _Shape) -> str:
        beside = self.value.attempt(shape.narrowed(len(self.target) + 1))
        if not _is_line(beside):
            nested = shape.nested.narrowed(right=shape.reserved)
            below = self.value.attempt(nested) if beside else self.value.lay_out(nested)
            opener = _first(beside)[-1:]
            is_better = (
                _is_line(below)
                or beside.count("\n") > below.count("\n") + 1
                or (opener in "({[" and not _first(below).endswith(opener))
            )
            if not beside or (below and nested.holds(below) and is_better):
                return self.target + nested.newline + below
        return f"{self.target} {beside}"


_NUMBER = r"\d\w*(?:\.\d\w*)?(?:[-+](?<=\de.)\d+)?"
_TOKEN = re.compile(
    rf'"[^"]*"|-?{_NUMBER}\.\.=?-?{_NUMBER}|{_NUMBER}|&mut |\.?\w+(?:::\w+|::<\w+>)*(?:!(?=\())?'
    r"|[<>=!]=|<<|>>|&&|\|\||\S"
)
_LOOSEST_FIRST = ("||", "&&", "== != < <= > >=", "|", "&", "<< >>", "+ -", "* / %", "as")
_LEVELS = {op: level for level, ops in enumerate(_LOOSEST_FIRST) for op in ops.split()}


class _Parser:
    def __init__(self, text: str) -> None:
        self._tokens = ["", *reversed(_TOKEN.findall(text))]

    def _accept(self, token: str) -> bool:
        return self._tokens[-1] == token and bool(self._tokens.pop())

    def expression(self, lowest: int = 0) -> _Node:
        left = self._operand()
        while (level := _LEVELS.get(self._tokens[-1], -1)) >= lowest:
            operator = self._tokens.pop()
            if operator == "as":
                left = _Cast(left, f"as {self._tokens.pop()}")
                continue
            right = self.expression(level + 1)
            if isinstance(left, _Operation) and left.operator == operator:
                left.operands.append(right)
            else:
                left = _Operation(operator, [left, right])
        return left

    def _items(self, closing: str) -> list[_Node]:
        items = []
        while not self._accept(closing):
            is_field = self._tokens[-2] == ":"
            name = f"{self._tokens.pop()}{self._tokens.pop()} " if is_field else ""
            items.append(_Wrapped(name, self.expression()) if name else self.expression())
            self._accept(",")
        return items

    def _block(self) -> _Node:
        return self._items("}")[0] if self._accept("{") else self._operand()

    def _operand(self) -> _Node:
        token = self._tokens.pop()
        if token in ("!", "-", "&", "&mut ", "*"):
            return _Wrapped(token, self._operand())
        if token == "if":
            condition, then = self.expression(), self._block()
            self._accept("else")
            return _If(condition, then, self._block())
        node = self._primary(token)
        while True:
            if self._accept("["):
                node = _Index(node, self._items("]")[0])
            elif self._tokens[-1].startswith((".", "?")):
                node = node if isinstance(node, _Chain) else _Chain(node, [])
                if self._accept("?"):
                    node.suffix = "?"
                else:
                    node.links.append(self._primary(self._tokens.pop()))
            else:
                return node

    def _primary(self, token: str) -> _Node:
        if token == "(":
            items = self._items(")")
            return _Wrapped("(", items[0], ")") if len(items) == 1 else _List("(", items)
        if token == "[":
            return _List("[", self._items("]"))
        if self._accept("("):
            return _List(f"{token}(", self._items(")"))
        if self._tokens[-3:][::-2] == ["{", ":"]:
            self._tokens.pop()
            return _StructLiteral(token, self._items("}"))
        return _Word(token)


def _parsed(text: str) -> _Node:
    if found := re.fullmatch(r'([^"{]*? [-+*/%&|]?=) (.*)', text):
        return _Assignment(found[1], _Parser(found[2]).expression())
    return _Parser(text).expression()


def _statement(text: str, shape: _Shape) -> str:
    if found := re.fullmatch(r"((?:pub\S* )?fn \w+\()(.*?)(\)(?: -> .*)? \{)", text):
        rows = "".join(f"{shape.nested.newline}{each}," for each in found[2].split(", "))
        return text if shape.holds(text) else found[1] + rows + shape.newline + found[3]
    if found := re.fullmatch(r"(pub \w+:) (.*,)", text):
        return text if shape.holds(text) else found[1] + shape.nested.newline + found[2]
    if found := re.fullmatch(r"((?:\} else )?if |while )(.*) \{", text):
        return _header(found[1], _parsed(found[2]), shape)
    if found := re.fullmatch(r"(.* =>) (.*),", text):
        body = shape.nested.newline + _parsed(found[2]).lay_out(shape.nested)
        return text if shape.holds(text) else f"{found[1]} {{{body}{shape.newline}}}"
    if text.startswith("return "):
        # rustfmt reserves the column of the semicolon twice here.
        value = _parsed(text.removeprefix("return ")[:-1])
        return _Wrapped("return ", value, ";").lay_out(shape.narrowed(right=1))
    if text.endswith(";"):
        return _Wrapped("", _parsed(text[:-1]), ";").lay_out(shape)
    return text if text.endswith(("{", ",")) else _tail(_parsed(text), shape)


def formatted(lines: Iterable[str]) -> str:
    """Return the text of a source file."""
    result = []
    for line in lines:
        text = line.lstrip()
        margin = line.removesuffix(text)
        may_break = len(line) > _WIDTH - _TAB or "} else {" in text[1:]
        if may_break and not text.startswith(("//", "#", "use ")):
            # Like rustfmt, leave a statement as it is if no layout fits.
            with suppress(_NoFitError):
                text = _statement(text, _whole_line(len(margin)))
        result.append(f"{margin}{text}\n")
    return "".join(result)
