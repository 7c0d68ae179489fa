"""What the extension offers. A *body* is a packet's unstuffed bytes from type to payload."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any, Protocol


class Core(Protocol):
    """The `take` functions append to `events` a report for each message.

    Without a `report_class`, they append one tuple for all: the bytes of the first three arrays of
    `Rows`, for the messages that have columns. Where none has a source value, the third is empty.
    """

    def take_packets(
        self, data: bytes, at: int, events: list[Any], report_class: type | None, /
    ) -> int:
        """Takes good packets while they follow each other, and gives the place after them."""

    def take_lines(
        self,
        data: bytes,
        at: int,
        events: list[Any],
        report_class: type | None,
        log_start: int | None,
        needs_time: bool,
        /,
    ) -> tuple[int, int]:
        """The same for whole and plain dump978 lines. It also gives their number."""

    def take_traffic_reports(
        self, data: bytes, at: int, events: list[Any], report_class: type, time: int | None, /
    ) -> int:
        """Take consecutive GDL 90 traffic reports, and return the place after the last one's flag.

        `at` must follow a flag. `time` is that of the last heartbeat, in nanoseconds.
        """

    def traffic_frame(self, message_id: int, values: dict[str, Any], /) -> bytes | None:
        """Return a framed GDL 90 traffic or ownship report, or None if a value is unusual."""

    def record_of(
        self, body: bytes, source_values: Mapping[str, Any], frames: bool, /
    ) -> dict[str, Any]: ...

    def fields_of(self, body: bytes, /) -> dict[str, Any]:
        """The payload's keys alone."""

    def json_lines(
        self,
        reports: Sequence[Any],
        report_class: type,
        other: Callable[[int], bytes],
        rebuilt_class: type,
        /,
    ) -> bytes:
        """`other` gives the line of an unusual report, by its index."""

    def csv_rows(
        self, reports: Sequence[Any], report_class: type, other: Callable[[int], bytes], /
    ) -> bytes:
        """The same, with the columns that there are without dialects."""

    def geojson_features(
        self, reports: Sequence[Any], report_class: type, other: Callable[[int], bytes], /
    ) -> bytes:
        """The same for GeoJSON. Each feature follows a comma and a line end."""

    def text_lines(
        self,
        reports: Sequence[Any],
        report_class: type,
        other: Callable[[int], bytes],
        columns: tuple[tuple[tuple[str, str, str | bool | None], ...], ...],
        /,
    ) -> bytes:
        """The same for the text output. `columns` describes the line of an ADS-B report."""

    def fill_columns(
        self, bodies: Any, sizes: Any, is_read: Any, columns: Mapping[str, tuple[Any, Any]], /
    ) -> None:
        """Writes each row's envelope, and where `is_read` its fields, to values and masks."""
