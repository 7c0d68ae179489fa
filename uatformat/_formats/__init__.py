"""The formats, without I/O: bytes in and events out, or reports in and bytes out."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from uatformat._events import FrameError, Notice
from uatformat._report import Report
from uatformat._stuffing import Checksum

Event = Report | FrameError | Notice

INPUT_FORMATS = ("uat", "dump978", "gdl90", "hex", "jsonl")


class Settings(NamedTuple):
    checksum: Checksum = "unstuffed"
    clock: Callable[[], int] | None = None
    """Gives Unix nanoseconds, where messages without a time are to be stamped."""
    offset: int = 0
    """Of the first byte, when that is not the start of the file."""


class Parser:
    """By itself it finds nothing."""

    is_confirmed = False
    """Whether the bytes so far prove that the input has this format."""

    def __init__(self, settings: Settings) -> None:
        self.settings = settings

    def feed(self, chunk: bytes) -> Sequence[Event]:
        return []

    def pause(self) -> Sequence[Event]:
        """No more bytes are at hand for now, so nothing should wait for them."""
        return []

    def close(self) -> Sequence[Event]:
        return []
