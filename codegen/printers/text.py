"""Indentation and comments for generated text."""

import textwrap
from collections.abc import Iterable

from ..ir.names import on_one_line

BANNER = "Generated from the schemas of uatformat. Do not edit."

Files = dict[str, str]
"""Contents by path."""


def indented(lines: Iterable[str], by: str = "    ") -> list[str]:
    return [by + line if line else line for line in lines]


def comment(text: str, opening: str = "//", closing: str = "", middle: str = "") -> list[str]:
    """A schema's text as a comment, which nothing in that text can end or continue."""
    # Java reads `\\u` even in a comment, and C a backslash or a trigraph at the end of a line.
    safe = on_one_line(text)
    for danger, harmless in (
        ("\\", "/"),
        ("*/", "* /"),
        ("/*", "/ *"),
        ("??", "? ?"),
        ("??", "? ?"),
    ):
        safe = safe.replace(danger, harmless)
    return textwrap.wrap(
        f"{safe} {closing}".strip() if safe else "",
        96,
        initial_indent=f"{opening} ",
        subsequent_indent=f"{middle or opening} ",
        break_long_words=False,
        break_on_hyphens=False,
    )


def block_comment(text: str, opening: str = "/**") -> list[str]:
    return comment(text, opening, "*/", " *")


def docstring(text: str) -> list[str]:
    escaped = text.replace("\\", "\\\\").replace('"', '\\"')
    return textwrap.wrap(f'"""{escaped}"""', 92, break_long_words=False) if text else []
