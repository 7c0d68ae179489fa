"""Lays out Go source as gofmt does, so that generating a kit needs no Go toolchain.

Only the rules that apply to our printer's output are implemented: the spacing of binary operators
within one line, the alignment of columns, and the text that gofmt would change in a comment.
"""

import re
from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from . import text

_LOOSEST_FIRST = ("||", "&&", "== != < <= > >=", "+ - |", "* / % << >> &")
PRECEDENCE = {op: level for level, ops in enumerate(_LOOSEST_FIRST, 1) for op in ops.split()}
_OPERATORS = {f" {op} ": level for op, level in PRECEDENCE.items()}
_SUM, _PRODUCT = PRECEDENCE["+"], PRECEDENCE["*"]

_TOKEN = re.compile(r'"(?:\\.|[^"\\])*"|//.*| [-+*/%&|<>=!:]+ |[,;] |[\w.]+|.')
_SEPARATORS = (", ", "; ", " := ", " = ", " += ", " &= ", " |= ")


class _Group(NamedTuple):
    """The tokens between two brackets. `closing` is empty if the line ends first."""

    opening: str
    items: list["str | _Group"]
    closing: str


_Items = list[str | _Group]


def spaced(line: str) -> str:
    """Respace a line in which every binary operator has a space on each side.

    gofmt removes the spaces around operators that bind tightly or are deeply nested.
    """
    code = line.lstrip("\t}")
    items = _group("", iter(_TOKEN.findall(code))).items
    return line.removesuffix(code) + _list(items, 1)


def _group(opening: str, tokens: Iterator[str]) -> _Group:
    items: _Items = []
    for token in tokens:
        if opening and token in (")", "]", "}"):
            return _Group(opening, items, token)
        items.append(_group(token, tokens) if token in ("(", "[", "{") else token)
    return _Group(opening, items, "")


def _list(items: _Items, depth: int) -> str:
    parts = groupby(items, lambda item: item in _SEPARATORS)
    return "".join(_expression(list(part), depth) for _, part in parts)


def _expression(items: _Items, depth: int) -> str:
    """This follows `binaryExpr` and `cutoff` of Go's package go/printer."""
    levels = [_OPERATORS.get(item, 0) if isinstance(item, str) else 0 for item in items]
    if not any(levels):
        return _operand(items, depth)
    level = min(filter(None, levels))
    at = len(levels) - 1 - levels[::-1].index(level)
    is_mixed = _SUM in levels and _PRODUCT in levels
    has_spaces = level < _SUM or (depth == 1 and not (is_mixed and level == _PRODUCT))
    left = _expression(items[:at], depth + (level not in levels[:at]))
    operator = str(items[at]) if has_spaces else str(items[at]).strip()
    return left + operator + _expression(items[at + 1 :], depth + 1)


def _operand(items: _Items, depth: int) -> str:
    result = ""
    for item in items:
        if isinstance(item, str):
            result += item
            continue
        if item.opening == "{":
            inner = 1
        elif item.opening == "[":
            inner = depth + 1
        elif re.search(r"[\w\])]$", result):
            inner = depth + (", " in item.items)
        else:
            inner = max(depth - 1, 1)
        result += item.opening + _list(item.items, inner) + item.closing
    return result


def aligned(lines: Sequence[str], columns: int = 1) -> list[str]:
    """Pad the first words of consecutive lines to equal widths. A comment starts a new section."""
    result: list[str] = []
    for is_comment, section in groupby(lines, lambda line: line.startswith("//")):
        padded = 0 if is_comment else columns
        rows = [line.split(" ", padded) for line in section]
        widths = [max(len(row[column]) for row in rows) for column in range(padded)]
        result += (" ".join(map(str.ljust, row, [*widths, 0])) for row in rows)
    return result


def comment(words: str) -> list[str]:
    """Return a comment without the doubled quotes and build constraints that gofmt rewrites."""
    return text.comment(re.sub("([`'])\\1+", '"', words).replace("+build", "+ build"))
