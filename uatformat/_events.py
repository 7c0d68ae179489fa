"""What parsers give besides reports."""

from typing import Any

KEPT_BYTES = 4096


class FrameError(ValueError):
    """A stretch of input that holds no report.

    `kind` names its first fault: `noise`, `truncated`, `escape`, `length` or `checksum` in binary
    input, `syntax` in text, `compression` in a compressed file, and `format` when the whole input
    is something else. The stretch has `length` bytes from `offset`, and `data` holds the first
    4,096 of them. `line` counts from 1 in text, and is None elsewhere.
    """

    def __init__(
        self,
        kind: str,
        offset: int,
        data: bytes,
        reason: str = "",
        length: int | None = None,
        line: int | None = None,
    ) -> None:
        super().__init__()
        self.kind = kind
        self.offset = offset
        self.data = data[:KEPT_BYTES]
        self.reason = reason
        self.length = len(data) if length is None else length
        self.line = line

    def _values(self) -> tuple[Any, ...]:
        return self.kind, self.offset, self.data, self.reason, self.length, self.line

    def __str__(self) -> str:
        if self.line is not None:
            return f"line {self.line}: {self.reason}"
        skipped = f" ({counted(self.length, 'byte')} skipped)" if self.length else ""
        return f"offset {self.offset}: {self.reason}{skipped}"

    def __repr__(self) -> str:
        return f"FrameError(kind={self.kind!r}, offset={self.offset}, length={self.length})"

    def __eq__(self, other: object) -> bool:
        return isinstance(other, FrameError) and self._values() == other._values()

    def __hash__(self) -> int:
        return hash((self.kind, self.offset))

    def __reduce__(self) -> tuple[Any, ...]:
        return FrameError, self._values()


def extend(error: FrameError, data: bytes, length: int) -> None:
    """Adds the next bytes to a stretch of damage."""
    error.data += data[: KEPT_BYTES - len(error.data)]
    error.length += length


class Notice(str):
    """Something that the user should know, and that is no damage."""


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"
