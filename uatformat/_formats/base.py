"""What a format is made of: a parser, a writer, or both."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from typing import IO, NamedTuple

from uatformat._common.errors import FrameError, Notice
from uatformat._formats.losses import Loss
from uatformat._generated.payloads import SOURCE_KEYS
from uatformat._packet.checksum import ChecksumMode
from uatformat._packet.report import Report
from uatformat._payloads.dialects import NO_DIALECTS, Dialects

Event = Report | FrameError | Notice

STORED_KEYS = ("packet_type", "toa", "tor", "payload", *SOURCE_KEYS)
"""All other keys of a record follow from these, unless it is rebuilt."""


class Settings(NamedTuple):
    checksum: ChecksumMode = "unstuffed"
    clock: Callable[[], int | None] | None = None
    """Gives Unix nanoseconds, where messages without a time are to be stamped."""
    offset: int = 0
    """Of the first byte, when that is not the start of the file."""
    traffic_reports: bool = True
    """Whether GDL 90's traffic and ownship reports are given, as rebuilt reports."""
    formats: Sequence["Format"] = ()
    """What a dump or a capture may hold."""
    needs_strong_evidence: bool = False
    """Whether the bytes are more likely something else, so that proof must be stronger."""
    live_speed: float | None = None
    """For an output that goes out as time passes, the seconds of the input in one second."""
    dialects: Dialects = NO_DIALECTS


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


class Writer:
    """Each method returns the next bytes of the output."""

    losses: Sequence[Loss] = ()
    """The values of a report that the format cannot hold."""

    def __init__(self, settings: Settings) -> None:
        self.settings = settings
        self.tally: Counter[tuple[str, str]] = Counter()
        """The counts behind `notices`, by cause and kind of report. A recording adds up those of
        all its files."""

    def start(self) -> bytes:
        return b""

    def write(self, reports: Sequence[Report]) -> bytes | bytearray:
        raise NotImplementedError

    def tick(self) -> bytes:
        """What is due by the clock. A live output asks several times a second."""
        return b""

    def close(self) -> bytes:
        return b""

    def notices(self) -> list[str]:
        """What the output could not carry."""
        return []


class FileReader(NamedTuple):
    """For a format that cannot be read as a stream."""

    signature: bytes
    read: Callable[[IO[bytes], Settings], Iterator[Sequence[Event]]]


class Format(NamedTuple):
    name: str
    parser: Callable[[Settings], Parser] | None = None
    file_reader: FileReader | None = None
    packet_writer: Callable[[Settings], Writer] | None = None
    """For `convert`."""
    record_writer: Callable[[Settings], Writer] | None = None
    """For `decode`."""
    is_binary: bool = False
    is_container: bool = False
    """Whether it only holds the bytes of other formats."""
    other_endings: tuple[str, ...] = ()
    """Of file names, besides the format's name."""
    range_context: int | None = None
    """How many bytes before a byte range the parser needs. None if it needs them all."""
