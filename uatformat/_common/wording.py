"""Formatting helpers that messages and the specification share."""

from collections.abc import Iterable


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


def listed(words: Iterable[object], conjunction: str = "or") -> str:
    """Join words into a phrase such as `1, 2 or 3`."""
    *rest, last = map(str, words)
    return f"{', '.join(rest)} {conjunction} {last}" if rest else last


def printable(text: str) -> str:
    """Escape the control characters in a text, so that none reaches a terminal."""
    if text.isprintable():
        return text
    return "".join(c if c.isprintable() else ascii(c)[1:-1] for c in text)
