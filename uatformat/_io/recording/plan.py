"""The settings that all files of a recording share."""

from collections.abc import Callable
from typing import NamedTuple

from uatformat._formats.base import Format, Writer


class Plan(NamedTuple):
    make_writer: Callable[[], Writer]
    format: Format | None
    """The output format, or None for a view, which cannot be read back."""
    notify: Callable[[str], object]
    append: bool = False
    period: str | None = None


class CannotAppendError(Exception):
    """A file cannot be continued. The message gives the reason."""
