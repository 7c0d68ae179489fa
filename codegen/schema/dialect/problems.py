"""Collects the problems of dialect files, and formats them as a compiler does."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from difflib import get_close_matches
from typing import NoReturn

from uatformat._common.wording import counted, listed, printable

from ... import CodegenError

_MAX_SHOWN = 50
_LINE_WIDTH = 100
_MAX_MESSAGE_LENGTH = 300
_MAX_LISTED_CHOICES = 8


@dataclass(frozen=True)
class Location:
    """A place in a file. Lines and columns count from 0."""

    file: str
    lines: list[str] = field(compare=False, repr=False)
    line: int = 0
    column: int = 0
    path: str = ""
    """The YAML keys that lead there, such as `/seq/4/type`."""

    def at_text(self, text: str) -> "Location":
        """Move to the next occurrence of a text in the same line, if there is one."""
        column = self._source_line().find(text, self.column) if text else -1
        return replace(self, column=column) if column >= 0 else self

    def _source_line(self) -> str:
        return self.lines[self.line] if self.line < len(self.lines) else ""

    def excerpt(self) -> list[str]:
        """Return the source line, and a line with a caret under the column."""
        start = max(0, self.column - _LINE_WIDTH + 20)
        text = self._source_line().replace("\t", " ")[start : start + _LINE_WIDTH]
        before = printable(text[: self.column - start])
        return [f"{self.line + 1:5} | {printable(text)}", f"{'':5} | {' ' * len(before)}^"]


class ProblemError(Exception):
    """Abandons one part of a schema. `Problems.catch` records it and continues with the next."""

    def __init__(self, location: Location, message: str, hint: str) -> None:
        super().__init__(location, message, hint)


def refuse(location: Location, message: str, hint: str) -> NoReturn:
    raise ProblemError(location, message, hint)


def suggestion(word: str, choices: Iterable[str], otherwise: str = "") -> str:
    """Return a hint that names the closest choice, or else all choices if they are few."""
    choices = list(choices)
    if close := get_close_matches(word[:100], choices, n=1, cutoff=0.6):
        return f"did you mean `{close[0]}`?"
    if otherwise and not 0 < len(choices) <= _MAX_LISTED_CHOICES:
        return otherwise
    return f"use {listed(f'`{each}`' for each in choices)}" if choices else "remove it"


class Problems:
    def __init__(self) -> None:
        self._found: dict[tuple[Location, str], str] = {}

    def __len__(self) -> int:
        return len(self._found)

    def add(self, location: Location, message: str, hint: str) -> None:
        self._found.setdefault((location, message), hint)

    def catch(self) -> "Problems":
        """Return a context manager that records a `ProblemError` instead of raising it."""
        return self

    def __enter__(self) -> None:
        pass

    def __exit__(self, kind: object, error: BaseException | None, traceback: object) -> bool:
        if isinstance(error, ProblemError):
            self.add(*error.args)
        return isinstance(error, ProblemError)

    def raise_if_any(self) -> None:
        if not self._found:
            return
        found = sorted(self._found, key=lambda each: (each[0].file, each[0].line, each[0].column))
        lines = []
        for at, message in found[:_MAX_SHOWN]:
            place = f"{at.file}:{at.line + 1}:{at.column + 1}: {at.path or '/'}"
            lines.append(printable(f"{place}: {message[:_MAX_MESSAGE_LENGTH]}"))
            hint = printable(self._found[at, message][:_MAX_MESSAGE_LENGTH])
            lines += [*at.excerpt(), f"{'':5} = hint: {hint}"]
        if len(found) > 1:
            shown = f"; the first {_MAX_SHOWN} are shown" * (len(found) > _MAX_SHOWN)
            lines.append(f"{counted(len(found), 'problem')} found{shown}")
        raise CodegenError("\n".join(lines))


@contextmanager
def limited_recursion() -> Iterator[None]:
    """Report a dialect that is within each limit on depth, but too deep in their combination."""
    try:
        yield
    except RecursionError:
        raise CodegenError("a dialect's expressions are nested too deeply; simplify them") from None
