"""Turns a dialect's names, expressions, types and sizes into Markdown."""

import re

from ....schema.dialect.model import (
    BOOLEAN,
    BYTES,
    STRING,
    Array,
    Attribute,
    Dialect,
    Enum,
    Object,
    UserType,
    ValueType,
)
from ..markdown import anchor_of, code, escaped

_STRING_OR_SPACE = re.compile(r"""'[^']*'|"(?:[^"\\]|\\.)*"|\s+""", re.DOTALL)
_TYPE_NAMES = {BOOLEAN: "flag", STRING: "text", BYTES: "bytes"}


def expression(text: str) -> str:
    """Return an expression as code on one line, without changing its string literals."""
    return code(_STRING_OR_SPACE.sub(lambda found: _visible(found[0]), text.strip()))


def _visible(token: str) -> str:
    """Use escapes for the characters of a string literal that a page would lose."""
    if token.isspace():
        return " "
    if token.isprintable() and "  " not in token:
        return token
    text = re.sub(r'["\\]', r"\\\g<0>", token[1:-1]) if token[0] == "'" else token[1:-1]
    text = "".join(each if each.isprintable() else f"\\u{ord(each):04x}" for each in text)
    return '"' + re.sub("(?<= ) ", r"\\u0020", text) + '"'


def source(attribute: Attribute, key: str) -> str:
    """Return the expression under a Kaitai key, or an empty text if there is none."""
    return expression(attribute.sources[key]) if key in attribute.sources else ""


def meaning(attribute: Attribute) -> str:
    title = "" if attribute.title == attribute.id else f"{attribute.title.rstrip('.')}."
    return escaped(f"{title} {attribute.doc}".strip())


def heading_of(part: UserType | Enum) -> str:
    return f"{'Enum' if isinstance(part, Enum) else 'Type'} `{part.name}`"


def link(part: UserType | Enum) -> str:
    return f"[`{part.name}`](#{anchor_of(heading_of(part))})"


def type_text(type_: ValueType, dialect: Dialect) -> str:
    match type_:
        case Enum():
            return f"enum {link(type_)}"
        case Array(item):
            return f"list of {type_text(item, dialect)}"
        case Object(types):
            names = (link(each) if each in dialect.types else code(each.name) for each in types)
            return " or ".join(names) or "object"
    return _TYPE_NAMES.get(type_, type_)


def amount(bits: int, in_bits: bool = False) -> str:
    count, unit = (bits, "bit") if in_bits or bits % 8 else (bits // 8, "byte")
    return f"{count:,} {unit}{'s' * (count != 1)}"


def figure(value: float) -> str:
    """Return an integer exactly, and a float to ten digits."""
    return (f"{value:,}" if isinstance(value, int) else f"{value + 0:,.10g}").replace("-", "−")
