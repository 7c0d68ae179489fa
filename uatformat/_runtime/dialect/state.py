"""Errors, limits and the path of the current field."""

from typing import Any

Value = Any

MAX_STEPS = 1 << 17
"""A step is one field, list item or function call, or 16 characters or bytes that are stored."""
MAX_DEPTH = 64
MAX_EMPTY_ITEMS = 1024

MISSING = "it needs a value that is absent"
_MAX_QUOTED_LENGTH = 40


class State:
    def __init__(self) -> None:
        self.error: tuple[str, str] | None = None
        """The path of the field and the reason."""
        self.skipped: list[tuple[str, str]] = []
        """The errors of the instances that were left out of the record."""
        self._is_fatal = False
        self._steps = self._empty_items = 0
        self._path: list[list[Any]] = [["", None]]

    def ok(self) -> bool:
        return self.error is None

    def fail(self, reason: str, value: Value) -> None:
        """Store an error at the current path. The value replaces `{}` in the reason."""
        if self.error is None:
            parts = (str(part) for level in self._path for part in level if part not in ("", None))
            self.error = ".".join(parts), reason.replace("{}", _quoted(value))

    def recover(self) -> bool:
        """Return whether there was an error, and clear it unless it is an exceeded limit."""
        has_failed = self.error is not None
        if not self._is_fatal:
            self.error = None
        return has_failed

    def skip(self) -> bool:
        """Like `recover`, for an instance that is left out. A kit need not keep its error."""
        if self.error and self.error[1] != MISSING:
            self.skipped.append(self.error)
        return self.recover()

    def enter(self) -> bool:
        """Add a level to the path. After an error, add nothing and return false."""
        self._spend(1)
        if len(self._path) > MAX_DEPTH:
            self._exceed(f"its types and instances are nested more than {MAX_DEPTH} deep")
        if self.error is None:
            self._path.append(["", None])
        return self.error is None

    def leave(self) -> None:
        self._path.pop()

    def at(self, name: str) -> None:
        """Name the current level of the path. An empty name is not shown."""
        self._spend(1)
        self._path[-1] = [name, None]

    def at_item(self, index: Value) -> None:
        """Put a list index after the current name. An absent index removes it."""
        self._spend(1)
        self._path[-1][1] = index

    def count_empty_item(self) -> None:
        self._empty_items += 1
        if self._empty_items > MAX_EMPTY_ITEMS:
            self._exceed(f"more than {MAX_EMPTY_ITEMS} list items take no bytes")

    def _spend(self, steps: int) -> None:
        self._steps += steps
        if self._steps > MAX_STEPS:
            self._exceed(f"the payload needs more than {MAX_STEPS} steps")

    def _exceed(self, reason: str) -> None:
        if not self._is_fatal:
            self.error = None
            self.fail(reason, None)
            self._is_fatal = True

    def _are(self, kinds: tuple[type, ...], *values: Value) -> bool:
        """Return whether all values have one of the kinds, and fail otherwise."""
        for value in values:
            if type(value) not in kinds:
                self.fail(MISSING if value is None else "it has a value of the wrong type", None)
                return False
        return True


def _quoted(value: Value) -> str:
    match value:
        case bool():
            text = str(value).lower()
        case bytes():
            text = value.hex() or "no bytes"
        case list() | dict():
            text = "a list" if isinstance(value, list) else "an object"
        case _:
            text = ascii(value)
    return text if len(text) <= _MAX_QUOTED_LENGTH else f"{text[:_MAX_QUOTED_LENGTH]}..."
