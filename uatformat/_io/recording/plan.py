"""What a recording is to write, and how."""

from collections.abc import Callable
from typing import NamedTuple

from uatformat._formats.base import Format, Writer


class Plan(NamedTuple):
    make_writer: Callable[[], Writer]
    format: Format | None
    """None for a view, which cannot be read back."""
    notify: Callable[[str], object]
    append: bool = False
    period: str | None = None


class CannotAppendError(Exception):
    """Its message says why a file cannot be continued."""
